/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a panel's strokes and colons are on its chip, from configfs or its node. */
#ifndef TMLEDCTL_LAYOUT_H
#define TMLEDCTL_LAYOUT_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

#define MAX_STROKES	15

struct layout {
	struct {
		unsigned int pairs[2 * MAX_STROKES];	/* grid, segment, grid... */
		int strokes;
	} digits[MAX_DIGITS];
	int num_digits;		/* 0 for the chip's default digits */
	struct led colons[MAX_DIGITS];
	int num_colons;
};

void layout_read(const struct panel *panel, struct layout *layout);
unsigned int layout_strokes(const struct layout *layout, int digit, const unsigned int *grids);
unsigned int layout_colons(const struct layout *layout, const unsigned int *grids);

#endif
