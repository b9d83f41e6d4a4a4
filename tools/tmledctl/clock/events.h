/* SPDX-License-Identifier: GPL-2.0-only */
/* All that wakes the clock. */
#ifndef TMLEDCTL_EVENTS_H
#define TMLEDCTL_EVENTS_H

#include <poll.h>
#include <time.h>

#include "lib/util/tmledctl.h"

/* WRITTEN is the caller's to fill in and to read. */
enum { TIMER, FILES, STOP, WRITTEN, NUM_EVENTS };

void events_open(struct pollfd *events);
void events_watch_node(struct pollfd *events, const char *name);
bool events_wait(struct pollfd *events, struct timespec since, struct timespec due);

#endif
