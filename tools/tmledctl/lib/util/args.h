/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line: @args is what is left of it, ended by NULL. */
#ifndef TMLEDCTL_ARGS_H
#define TMLEDCTL_ARGS_H

#include "lib/util/tmledctl.h"

bool take_flag(char **args, const char *name);
const char *take_first_option(char **args, const char *name);
const char *take_option(char **args, const char *name);
int take_operands(char **args, int max);
bool parse_number(const char *text, int max, int *value);

#endif
