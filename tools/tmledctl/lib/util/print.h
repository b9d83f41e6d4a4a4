/* SPDX-License-Identifier: GPL-2.0-only */
/* Printing text that may hold control characters. */
#ifndef TMLEDCTL_PRINT_H
#define TMLEDCTL_PRINT_H

#include <stdio.h>

char *printable(const char *text);
void print_lines(FILE *out, const char *text);

#endif
