/* SPDX-License-Identifier: GPL-2.0-only */
/* A time as text. */
#ifndef TMLEDCTL_TIMETEXT_H
#define TMLEDCTL_TIMETEXT_H

#include <time.h>

#include "lib/util/tmledctl.h"

void format_time(const char *pattern, time_t time, char text[MAX_TEXT + 1]);

#endif
