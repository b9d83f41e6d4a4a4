/* SPDX-License-Identifier: GPL-2.0-only */
/* All that wakes the clock. */
#ifndef TMLEDCTL_EVENTS_H
#define TMLEDCTL_EVENTS_H

#include <poll.h>
#include <time.h>

#include "display/display.h"

/* The events before TIMER are the display's. */
enum { TIMER = MAX_PARTS, FILES, STOP, NUM_EVENTS };

void events_open(struct pollfd *events);
bool events_wait(struct pollfd *events, struct display *display, struct timespec since,
		 struct timespec due);

#endif
