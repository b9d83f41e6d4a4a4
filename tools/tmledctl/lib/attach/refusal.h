/* SPDX-License-Identifier: GPL-2.0-only */
/* Saying why a panel was refused, and keeping that for doctor. */
#ifndef TMLEDCTL_REFUSAL_H
#define TMLEDCTL_REFUSAL_H

#include "lib/settings/settings.h"

#define RUN_DIR	"/run/tmled"

int run_open(const char *path, int flags, int mode);
void refusal_record(const char *command);
__printf(1, 2) void refuse(const char *fmt, ...);
__printf(3, 4) void refuse_setting(const struct settings *settings, enum setting which,
				   const char *fmt, ...);
void refusal_clear(void);
char *refusal_last(void);

#endif
