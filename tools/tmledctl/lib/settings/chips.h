/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips of Documentation/chips.rst, from which the Makefile writes chips.def. */
#ifndef TMLEDCTL_CHIPS_H
#define TMLEDCTL_CHIPS_H

#include "lib/util/tmledctl.h"

struct chip {
	const char *name;
	int wires;			/* 3 if it has STB, else 2 */
	const char *vendor;		/* its prefix in the device tree */
	const char *like;		/* the Titan Micro chip that is its fallback, or NULL */
	unsigned int grids, segments;	/* a bit for each number that exists in any mode */
	int shared;			/* pins that are either a top grid or a top segment */
	int row_shift;			/* of its scan codes; 0 if it has no keys */
};

const struct chip *chip_find(const char *name);
char *chip_unknown(const char *name);
const struct chip *chip_get(const char *name);
void chip_mode(const struct chip *chip, int mode, unsigned int *grids, unsigned int *segments);

#endif
