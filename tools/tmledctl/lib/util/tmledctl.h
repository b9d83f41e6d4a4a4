/* SPDX-License-Identifier: GPL-2.0-only */
/* What every part of tmledctl needs. */
#ifndef TMLEDCTL_H
#define TMLEDCTL_H

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1U << (n))

#define ATTRIBUTE(what)	__attribute__((what))
#define __printf(a, b)	ATTRIBUTE(__format__(printf, a, b))
#define __noreturn	ATTRIBUTE(__noreturn__)

/* These do what <err.h> does, but print control characters as text. See print.c. */
__printf(2, 3) void print_error(int error, const char *fmt, ...);
#define warn(...)		print_error(errno, __VA_ARGS__)
#define warnx(...)		print_error(0, __VA_ARGS__)
#define err(status, ...)	(warn(__VA_ARGS__), exit(status))
#define errx(status, ...)	(warnx(__VA_ARGS__), exit(status))

#define die(...)		errx(EXIT_FAILURE, __VA_ARGS__)
#define die_usage(...)		errx(2, __VA_ARGS__)
__noreturn void out_of_memory(void);

#define MAX_DIGITS	32
#define MAX_GRIDS	16
#define MAX_SEGMENTS	16
#define MAX_TEXT	2048
#define ATTR_SIZE	4096
#define POINT		BIT(7)
#define POINT_14	BIT(14)

#endif
