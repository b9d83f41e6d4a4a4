// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which part of a text goes on which digit, by the rules of text.rst. The driver
 * does this for one panel; numbers and rows of panels must know it beforehand.
 */

#include <stdio.h>
#include <string.h>

#include "display/cells.h"
#include "lib/panel/scroll.h"

static bool has_bit(uint64_t bits, int digit)
{
	return digit >= 0 && digit < 64 && bits >> digit & 1;
}

static void add_cell(struct cells *cells, const char *glyph, int len)
{
	struct cell *cell = &cells->list[cells->count];

	*cell = (struct cell){};
	memcpy(cell->glyph, glyph, len);
	cells->count += cells->count < MAX_CELLS - 1;
}

static void add_mark(struct cells *cells, const struct shape *shape, int indent, char mark)
{
	int last = cells->count - 1;
	bool needs_blank = last < indent || last < 0 || cells->list[last].mark;
	/* Scrolling text visits every digit, so all must have a point. */
	bool has_point = indent >= 0 ? has_bit(shape->points, last + needs_blank) :
				       __builtin_popcountll(shape->points) == shape->digits;

	if (mark == ':' && indent >= 0 && has_bit(shape->colons, last) &&
	    !cells->list[last].colon) {
		cells->list[last].colon = true;
		return;
	}
	if (mark == ':')
		cells->misses += has_point ? 1 : 2;
	if (!has_point || needs_blank)
		add_cell(cells, has_point ? " " : mark == ':' ? ":" : "_", 1);
	if (has_point)
		cells->list[cells->count - 1].mark = mark;
}

/* Lay @text out after @indent blank digits, or for scrolling if that is -1. */
void cells_lay_out(struct cells *cells, const struct shape *shape, const char *text, int indent)
{
	cells->misses = 0;
	for (cells->count = 0; cells->count < indent;)
		add_cell(cells, " ", 1);

	for (const char *c = text; *c; c++) {
		int width = char_width(text, c), len = 1;

		while (len < 4 && *c & 0x80 && (c[len] & 0xc0) == 0x80)
			len++;
		if (strchr(MARKS, *c) || width == 3) {
			while (width--)
				add_mark(cells, shape, indent, *c == ':' ? ':' : '.');
		} else if (width == 2) {
			add_cell(cells, "°", strlen("°"));
			add_cell(cells, strncmp(c, "℃", len) ? "F" : "C", 1);
		} else if (width) {
			add_cell(cells, c, len);
		}
	}

	for (struct cell *last; cells->count; cells->count--) {
		last = &cells->list[cells->count - 1];
		if (*last->glyph != ' ' || last->mark || last->colon)
			break;
	}
}

/* Lay @text out where it stands best, or else to scroll. @align is 'l', 'r' or 'c'. */
void cells_place(struct cells *cells, const struct shape *shape, const char *text, char align)
{
	int best = -1, least = INT_MAX;

	for (int left = 0; left < shape->digits; left++) {
		int right, cost;

		cells_lay_out(cells, shape, text, left);
		right = shape->digits - cells->count;
		cost = align == 'r' ? right : align == 'c' ? abs(left - right) : left;
		cost += cells->misses * shape->digits;
		if (right >= 0 && cost < least) {
			least = cost;
			best = left;
		}
	}
	cells_lay_out(cells, shape, text, best);
}
