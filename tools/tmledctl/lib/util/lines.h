/* SPDX-License-Identifier: GPL-2.0-only */
/* Standard input, a line at a time. */
#ifndef TMLEDCTL_LINES_H
#define TMLEDCTL_LINES_H

#include "lib/util/tmledctl.h"

bool line_buffered(void);
bool line_ready(void);
void trim_blanks(char *text);
void keep_last_line(char *text);
char *read_line(bool *too_long);

#endif
