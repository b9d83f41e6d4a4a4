// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian builds libevdev for glibc alone. Its archive links against musl once
 * these exist, which are the names that _FORTIFY_SOURCE gives to four calls.
 */

#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>

int __vfprintf_chk(FILE *out, int level, const char *fmt, va_list args)
{
	return vfprintf(out, fmt, args);
}

int __fprintf_chk(FILE *out, int level, const char *fmt, ...)
{
	va_list args;
	int len;

	va_start(args, fmt);
	len = vfprintf(out, fmt, args);
	va_end(args);
	return len;
}

int __snprintf_chk(char *buf, size_t size, int level, size_t room, const char *fmt, ...)
{
	va_list args;
	int len;

	va_start(args, fmt);
	len = vsnprintf(buf, size, fmt, args);
	va_end(args);
	return len;
}

int __asprintf_chk(char **text, int level, const char *fmt, ...)
{
	va_list args;
	int len;

	va_start(args, fmt);
	len = vasprintf(text, fmt, args);
	va_end(args);
	return len;
}
