/* SPDX-License-Identifier: GPL-2.0-only */
/* A command and its help. main.c lists them. */
#ifndef TMLEDCTL_COMMAND_H
#define TMLEDCTL_COMMAND_H

#include "lib/util/tmledctl.h"

struct command {
	const char *name;
	int (*run)(char **args);	/* returns the exit status */
	const char *operands;
	const char *summary;
	const char *details;		/* or NULL */
};

extern const struct command attach_command;
extern const struct command brightness_command;
extern const struct command clock_command;
extern const struct command detach_command;
extern const struct command doctor_command;
extern const struct command icon_command;
extern const struct command import_command;
extern const struct command keys_command;
extern const struct command level_command;
extern const struct command list_command;
extern const struct command number_command;
extern const struct command overlay_command;
extern const struct command show_command;
extern const struct command watch_command;
extern const struct command wiring_command;

#endif
