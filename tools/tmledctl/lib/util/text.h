/* SPDX-License-Identifier: GPL-2.0-only */
/* Building and tidying strings. */
#ifndef TMLEDCTL_TEXT_H
#define TMLEDCTL_TEXT_H

#include <stdarg.h>

#include "lib/util/tmledctl.h"

#define BLANKS	" \t\r\n"
#define UTF8_BOM	"\xef\xbb\xbf"

__printf(1, 2) char *format(const char *fmt, ...);
__printf(2, 3) void append(char **text, const char *fmt, ...);
__printf(2, 0) void vappend(char **text, const char *fmt, va_list args);
void append_in_quotes(char **text, const char *word);
void append_quoted(char **text, const char *word);
char *skip_blanks(char *text);
char *skip_export(char *text);
int quote_length(const char *text);
void trim(char *text);
void lower(char *text);

#endif
