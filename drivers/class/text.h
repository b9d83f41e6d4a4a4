/* SPDX-License-Identifier: GPL-2.0-only */
/* From written bytes to segments. These pure functions also build on a host. */
#ifndef TMLED_TEXT_H
#define TMLED_TEXT_H

#include <linux/types.h>

#include "class/font.h"

#define TMLED_MAX_TEXT		2048

/**
 * struct tmled_shape - what a panel can show, as its reader sees it
 * @num_digits: number of digits
 * @points: bit n says that a point follows digit n, counted from the left
 * @colons: likewise for colons
 */
struct tmled_shape {
	unsigned int num_digits;
	u32 points;
	u32 colons;
};

/**
 * struct tmled_face - what a panel shows, as its reader sees it
 * @digits: segments from the left; a is bit 0, and the point follows the last stroke
 * @colons: bit n lights the colon after digit n
 */
struct tmled_face {
	u16 digits[TMLED_MAX_DIGITS];
	u32 colons;
};

enum tmled_align { TMLED_ALIGN_LEFT, TMLED_ALIGN_RIGHT, TMLED_ALIGN_CENTER };

/**
 * struct tmled_style - how text is to be drawn
 * @font: the glyphs
 * @shape: the panel
 * @align: where text goes that leaves digits to spare
 */
struct tmled_style {
	struct tmled_font font;
	struct tmled_shape shape;
	enum tmled_align align;
};

/**
 * struct tmled_lap - the way that a text scrolls; all 0 if it fits
 * @steps: the number of steps after which it repeats
 * @last: the step that brings its end into view
 */
struct tmled_lap {
	unsigned int steps;
	unsigned int last;
};

bool tmled_text_is_blank(const char *text, size_t len);
int tmled_text_line(const char *buf, size_t count, const char **line);
struct tmled_lap tmled_text_render(const char *text, size_t len, const struct tmled_style *style,
				   unsigned int step, struct tmled_face *face);

#endif
