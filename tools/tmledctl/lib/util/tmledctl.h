/* SPDX-License-Identifier: GPL-2.0-only */
/* What every part of tmledctl needs. */
#ifndef TMLEDCTL_H
#define TMLEDCTL_H

#include <err.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1U << (n))

#define ATTRIBUTE(what)	__attribute__((what))
#define __printf(a, b)	ATTRIBUTE(__format__(printf, a, b))
#define __noreturn	ATTRIBUTE(__noreturn__)

#define die(...)	errx(EXIT_FAILURE, __VA_ARGS__)
#define die_usage(...)	errx(2, __VA_ARGS__)

#define MAX_DIGITS	32
#define MAX_GRIDS	16
#define MAX_SEGMENTS	16
#define MAX_TEXT	2048
#define ATTR_SIZE	4096
#define POINT		BIT(7)
#define POINT_14	BIT(14)

#endif
