/* SPDX-License-Identifier: GPL-2.0-only */
/* The wiring map says what each of a panel's LEDs is for. */
#ifndef TMLED_MAP_H
#define TMLED_MAP_H

#include <linux/types.h>

/* Each LED joins one of the chip's grid pins to one of its segment pins. */
#define TMLED_MAX_GRIDS		16
#define TMLED_MAX_SEGS		16
/* The largest chip has 128 LEDs, and a digit takes at least 7. */
#define TMLED_MAX_DIGITS	18
#define TMLED_MAX_STROKES	14

enum tmled_part {
	TMLED_PART_NONE,
	TMLED_PART_A,		/* a digit's other strokes follow, and then its point */
	TMLED_PART_ICON = TMLED_PART_A + TMLED_MAX_STROKES + 1,
};

struct tmled_role {
	u8 part;	/* an enum tmled_part */
	u8 digit;	/* the one that it is part of, counted from the left */
};

struct tmled_map {
	struct tmled_role roles[TMLED_MAX_GRIDS][TMLED_MAX_SEGS];
	u16 grids;		/* masks of the pins that have an LED */
	u16 segs;
	u8 num_digits;
	u8 strokes;		/* of each digit: 7 or 14 */
	bool default_digits;	/* the node lists no digits */
};

#endif
