/* SPDX-License-Identifier: GPL-2.0-only */
/* Choosing among the readings of an openvfd file whose pin numbers are in doubt. */
#ifndef TMLEDCTL_READINGS_H
#define TMLEDCTL_READINGS_H

#include "lib/settings/settings.h"

const char *reading_next(const char *reading);
char *reading_apply(struct settings *settings, const char *reading);
bool readings_settle(struct settings *settings, const char *readings, const char *doubt,
		     const char *command, bool may_try);

#endif
