// SPDX-License-Identifier: GPL-2.0-only
/* Digits as rows of text. */

#include <stdio.h>
#include <string.h>

#include "lib/panel/draw.h"

/*
 * The cells of a digit, in the order of their bits. Of 14 strokes, g is the left
 * half of the middle one and G the right. Then come the point, the colon after
 * the digit, and the centre, which is lit when strokes meet there.
 */
#define CELLS	"abcdefgGhijklm.:x"
#define COLON	BIT(15)
#define CENTRE	BIT(16)
#define MIDDLE	(BIT(6) | BIT(7))
#define STEM	(BIT(9) | BIT(12))

static const char *const small_rows[] = { " a   ", "fgb :", "edc.:", NULL };
static const char *const rows_7[] = { " aaa   ", "f   b :", " ggg   ", "e   c :", " ddd . ", NULL };
static const char *const rows_14[] = {
	" aaa   ", "fhijb :", " gxG   ", "eklmc :", " ddd . ", NULL
};

static const char *const small_ink[] = {
	"_", "|", "|", "_", "|", "|", "_", [14] = ".", "o", NULL
};

static const char *const ascii_ink[] = {
	"-", "|", "|", "-", "|", "|", "-", "-", "\\", "|", "/", "/", "|", "\\", ".", "o", "+"
};

static const char *const unicode_ink[] = {
	"━", "┃", "┃", "━", "┃", "┃", "━", "━",
	"╲", "┃", "╱", "╱", "┃", "╲", "●", "●", "╋"
};

static unsigned int lit_cells(const struct picture *picture, int digit)
{
	unsigned int lit = picture->segments[digit];

	if (!picture->brightness)
		return 0;
	if (picture->fourteen)
		lit &= POINT_14 | (POINT_14 - 1);
	else
		lit = (lit & (POINT - 1)) | (lit & POINT ? POINT_14 : 0);
	if ((lit & MIDDLE) == MIDDLE || (lit & STEM) == STEM)
		lit |= CENTRE;
	return lit | (picture->colons & BIT(digit) ? COLON : 0);
}

static void draw_row(FILE *out, const struct picture *picture, const char *row,
		     const char *const *ink)
{
	for (int digit = 0; digit < picture->digits; digit++) {
		unsigned int lit = lit_cells(picture, digit);

		for (const char *cell = row; *cell; cell++) {
			int n = strchrnul(CELLS, *cell) - CELLS;
			const char *mark = lit & BIT(n) ? ink[n] : " ";

			/* A stroke that runs straight through the centre has no cross. */
			if (lit & BIT(n) & CENTRE && !(lit & MIDDLE && lit & STEM))
				mark = ink[lit & MIDDLE ? 0 : 1];
			fputs(mark, out);
		}
	}
}

/* The rows, each ended by a newline, for the caller to free. */
char *draw(const struct picture *picture, enum draw_style style)
{
	/* Of the 256-colour palette, from dark red to orange. */
	static const int colours[] = { 52, 52, 88, 124, 160, 196, 202, 208, 214 };
	bool unicode = style == DRAW_UNICODE;
	const char *const *row = picture->fourteen ? rows_14 : unicode ? rows_7 : small_rows;
	const char *const *ink = unicode ? unicode_ink : picture->fourteen ? ascii_ink : small_ink;
	int level = picture->brightness < 8 ? picture->brightness : 8;
	char *text;
	size_t len;
	FILE *out = open_memstream(&text, &len);

	if (!out)
		die("out of memory");
	for (; *row; row++) {
		if (style != DRAW_PLAIN)
			fprintf(out, "\033[1;38;5;%dm", colours[level]);
		draw_row(out, picture, *row, ink);
		fputs(style != DRAW_PLAIN ? "\033[m\n" : "\n", out);
	}
	fclose(out);
	return text;
}
