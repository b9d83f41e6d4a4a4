/* SPDX-License-Identifier: GPL-2.0-only */
/* From characters to strokes. These pure functions also build on a host. */
#ifndef TMLED_FONT_H
#define TMLED_FONT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "core/map.h"

/* A symbol is what gets a glyph: a character of ASCII, or one of these. */
#define TMLED_DEGREE		0x80
#define TMLED_HARD_BLANK	0x81
#define TMLED_UNKNOWN		0x82
/* The most symbols that one character stands for. */
#define TMLED_MAX_FOLD		3

/**
 * struct tmled_font - glyphs for ASCII, in the kernel's formats
 * @strokes: 7 or 14; a digit has a bit for each, then one for its point
 * @map: the table of that kind
 */
struct tmled_font {
	unsigned int strokes;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

static inline size_t tmled_font_size(unsigned int strokes)
{
	return strokes == 7 ? sizeof(struct seg7_conversion_map) :
			      sizeof(struct seg14_conversion_map);
}

void tmled_font_init(struct tmled_font *font, unsigned int strokes);
u16 tmled_glyph(const struct tmled_font *font, u8 symbol);
unsigned int tmled_fold(const char **text, const char *end, u8 symbols[TMLED_MAX_FOLD]);

#endif
