// SPDX-License-Identifier: GPL-2.0-only
/* From written bytes to segments. The rules are in Documentation/text.rst. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "class/text.h"

/* A mark that misses its LED costs more than any distance from the alignment's place. */
#define TMLED_MISS_COST		(4 * TMLED_MAX_DIGITS)

/*
 * This is one pass over the text. It yields a row of cells, a digit's worth each, and
 * keeps those that are in view, so that long text needs no buffer.
 */
struct tmled_layout {
	const struct tmled_font *font;
	const struct tmled_shape *shape;
	struct tmled_face *face;
	bool scrolling;
	unsigned int indent;	/* blank cells before the text */
	unsigned int start;	/* the cell on the leftmost digit */
	unsigned int cycle;	/* cells in one round; needed if start is not 0 */
	unsigned int count;	/* cells so far */
	unsigned int end;	/* the same, less the dark ones at the end */
	unsigned int misses;	/* a penalty for each colon or hard blank that found no place */
	u16 first;		/* the first and the latest cell */
	u16 last;
};

/* Ctrl-Z ends the text files of DOS. */
static bool tmled_is_space(u8 symbol)
{
	return symbol == ' ' || symbol == TMLED_HARD_BLANK ||
	       symbol == '\v' || symbol == '\f' || symbol == 0x1a;
}

bool tmled_text_is_blank(const char *text, size_t len)
{
	const char *end = text + len;
	u8 symbols[TMLED_MAX_FOLD];

	while (text < end)
		if (tmled_fold(&text, end, symbols) && !tmled_is_space(symbols[0]))
			return false;
	return true;
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_text_is_blank);

static bool tmled_ends_line(char c)
{
	return c == '\n' || c == '\r';
}

/**
 * tmled_text_line() - find the line that counts in one write
 * @buf: the bytes written
 * @count: how many
 * @line: set to the last line with more than blanks, else to the last with any
 *
 * Return: the length of that line, 0 if there is none, -EMSGSIZE or -EILSEQ.
 */
int tmled_text_line(const char *buf, size_t count, const char **line)
{
	const char *start, *end;
	int len = 0;

	if (count > TMLED_MAX_TEXT)
		return -EMSGSIZE;
	if (count >= 2 && (!memcmp(buf, "\xff\xfe", 2) || !memcmp(buf, "\xfe\xff", 2)))
		return -EILSEQ;

	end = buf + strnlen(buf, count);
	if (end - buf >= 3 && !memcmp(buf, "\xef\xbb\xbf", 3))
		buf += 3;

	for (*line = buf; end > buf; end = start) {
		while (end > buf && tmled_ends_line(end[-1]))
			end--;
		start = end;
		while (start > buf && !tmled_ends_line(start[-1]))
			start--;

		if (!tmled_text_is_blank(start, end - start)) {
			*line = start;
			return end - start;
		}
		if (!len) {
			*line = start;
			len = end - start;
		}
	}
	return len;
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_text_line);

static void tmled_set_last(struct tmled_layout *l, u16 glyph)
{
	unsigned int cell = l->count - 1;
	unsigned int digit = cell - l->start + (cell < l->start ? l->cycle : 0);

	l->last = glyph;
	if (!cell)
		l->first = glyph;
	if (glyph)
		l->end = l->count;
	if (digit < l->shape->num_digits)
		l->face->digits[digit] = glyph;
}

static void tmled_add_cell(struct tmled_layout *l, u16 glyph)
{
	l->count++;
	tmled_set_last(l, glyph);
}

static bool tmled_has_point(const struct tmled_layout *l, unsigned int cell)
{
	/* A scrolling cell visits every digit. */
	if (l->scrolling)
		return l->shape->points == BIT(l->shape->num_digits) - 1;

	return cell < l->shape->num_digits && l->shape->points & BIT(cell);
}

static bool tmled_light_colon(struct tmled_layout *l)
{
	if (l->scrolling || !l->count || l->count > l->shape->num_digits ||
	    !(BIT(l->count - 1) & l->shape->colons & ~l->face->colons))
		return false;

	l->face->colons |= BIT(l->count - 1);
	l->end = l->count;
	return true;
}

static void tmled_add_mark(struct tmled_layout *l, u8 mark)
{
	u16 point = BIT(l->font->strokes);
	bool needs_blank = l->count == l->indent || l->last & point;
	bool has_point = tmled_has_point(l, needs_blank ? l->count : l->count - 1);

	if (mark == ':') {
		if (tmled_light_colon(l))
			return;
		l->misses += has_point ? 1 : 2;
	}

	if (!has_point)
		tmled_add_cell(l, tmled_glyph(l->font, mark));
	else if (needs_blank)
		tmled_add_cell(l, point);
	else
		tmled_set_last(l, l->last | point);
}

static void tmled_add_symbol(struct tmled_layout *l, u8 symbol)
{
	if (symbol == '.' || symbol == ',' || symbol == ':')
		tmled_add_mark(l, symbol);
	else
		tmled_add_cell(l, tmled_glyph(l->font, symbol));

	/* Other blanks at the end of a text take no digit. A hard one does, if a digit is left. */
	if (symbol == TMLED_HARD_BLANK && l->count <= l->shape->num_digits)
		l->end = l->count;
	else if (symbol == TMLED_HARD_BLANK)
		l->misses++;
}

static void tmled_lay_out(struct tmled_layout *l, const char *text, const char *end)
{
	memset(l->face, 0, sizeof(*l->face));
	l->count = l->indent;
	l->end = l->indent;
	l->misses = 0;

	/* A trial of text that stands still ends as soon as the text overflows. */
	while (text < end && (l->scrolling || l->end <= l->shape->num_digits)) {
		u8 symbols[TMLED_MAX_FOLD];
		unsigned int i, count = tmled_fold(&text, end, symbols);

		for (i = 0; i < count; i++)
			tmled_add_symbol(l, symbols[i]);
	}
}

/* Return: how far text that stands still is from the place that @align asks for. */
static unsigned int tmled_distance(const struct tmled_layout *l, enum tmled_align align)
{
	unsigned int left = l->indent, right = l->shape->num_digits - l->end;

	if (align == TMLED_ALIGN_LEFT)
		return left;
	if (align == TMLED_ALIGN_RIGHT)
		return right;
	/* An odd digit to spare goes to the right. */
	return left > right ? 2 * (left - right) + 1 : 2 * (right - left);
}

/*
 * How wide a text is depends on the LEDs that its marks meet, so each place is
 * tried. Return: whether it fits in any.
 */
static bool tmled_place(const char *text, const char *end, const struct tmled_style *style,
			struct tmled_face *face)
{
	struct tmled_face trial;
	struct tmled_layout l = { .font = &style->font, .shape = &style->shape, .face = &trial };
	unsigned int cost, least = ~0U;

	for (; l.indent <= l.shape->num_digits; l.indent++) {
		tmled_lay_out(&l, text, end);
		cost = l.misses * TMLED_MISS_COST + tmled_distance(&l, style->align);
		if (l.end <= l.shape->num_digits && cost <= least) {
			least = cost;
			*face = trial;
		}
	}
	return least != ~0U;
}

/**
 * tmled_text_render() - draw one line of text
 * @text: the line, without its ending
 * @len: its length in bytes
 * @style: the font and the panel
 * @step: how far the text has scrolled, if it is too long to fit
 * @face: the result
 *
 * Return: how the text scrolls.
 */
struct tmled_lap tmled_text_render(const char *text, size_t len, const struct tmled_style *style,
				   unsigned int step, struct tmled_face *face)
{
	struct tmled_layout l = {
		.font = &style->font, .shape = &style->shape, .face = face, .scrolling = true,
	};

	if (tmled_place(text, text + len, style, face))
		return (struct tmled_lap) { };

	tmled_lay_out(&l, text, text + len);
	if (l.end <= l.shape->num_digits || !l.shape->num_digits)
		return (struct tmled_lap) { };

	/* One blank parts the end from the start, unless the text has its own. */
	l.cycle = l.count + (l.first && l.last);
	l.start = step % l.cycle;
	if (l.start)
		tmled_lay_out(&l, text, text + len);

	return (struct tmled_lap) { .steps = l.cycle, .last = l.end - l.shape->num_digits };
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_text_render);
