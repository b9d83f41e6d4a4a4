// SPDX-License-Identifier: GPL-2.0-only
/* Text encoding. The glyphs for 0 to F are the TM1650 datasheet's. */

#include <kunit/test.h>
#include <linux/ctype.h>

#include "class/text.h"

static const struct tmled_shape points = { 4, 0xf, 0 };
static const struct tmled_shape bare = { 4, 0, 0 };
static const struct tmled_shape colon = { 4, 0, 0x2 };
static const struct tmled_shape both = { 4, 0xf, 0x2 };
static const struct tmled_shape middle_point = { 4, 0x2, 0 };
static const struct tmled_shape two_colons = { 6, 0, 0xa };
static const struct tmled_shape sixteen = { 16, 0xffff, 0 };
static const struct tmled_shape no_digits;

static const struct render_row {
	const char *name;
	const struct tmled_shape *shape;
	const char *text;
	const char *digits;
	u32 colons;
	unsigned int cycle;
	unsigned int step;
	enum tmled_align align;
} render_rows[] = {
	{ "hex", &sixteen, "0123456789ABCDEF", "3f 06 5b 4f 66 6d 7d 07 7f 6f 77 7c 39 5e 79 71" },
	{ "ERR", &points, "ERR", "79 50 50 00" },
	{ "GO", &points, "GO", "3d 3f 00 00" },
	{ "YES", &points, "YES", "6e 79 6d 00" },
	{ "ON", &points, "ON", "3f 54 00 00" },
	{ "empty", &points, "", "00 00 00 00" },
	{ "short text is padded", &points, "12", "06 5b 00 00" },
	{ "no digits", &no_digits, "12.3", "" },

	{ "a point each", &points, "1.2.3.4.", "86 db cf e6" },
	{ "12.34", &points, "12.34", "06 db 4f 66" },
	{ "comma", &points, "12,34", "06 db 4f 66" },
	{ "negative", &points, "-3.1", "40 cf 06 00" },
	{ "dots", &points, "1...", "86 80 80 00" },
	{ "leading point", &points, ".5", "80 6d 00 00" },
	{ "point on a space", &points, "1 .", "06 80 00 00" },
	{ "point with no LED", &bare, "12.5", "06 5b 08 6d" },
	{ "comma with no LED", &colon, "21,5", "5b 06 08 6d" },
	{ "leading point with no LED", &bare, ".5", "08 6d 00 00" },
	{ "point where there is one", &middle_point, "12.34", "06 db 4f 66" },
	{ "point where there is none", &middle_point, "1.23", "06 08 5b 4f" },
	{ "second point with no LED", &middle_point, "12..", "06 db 08 00" },

	{ "colon as a point", &points, "12:34", "06 db 4f 66" },
	{ "colon LED", &colon, "12:34", "06 5b 4f 66", 0x2 },
	{ "colon LED before a point", &both, "12:34", "06 5b 4f 66", 0x2 },
	{ "colon LED and its point", &both, "12.:34", "06 db 4f 66", 0x2 },
	{ "second colon", &both, "12::34", "06 db 4f 66", 0x2 },
	{ "9:05", &colon, "9:05", "00 6f 3f 6d", 0x2 },
	{ "9:05 and blanks", &colon, "9:05  ", "00 6f 3f 6d", 0x2 },
	{ "9:05 on points stays", &points, "9:05", "ef 3f 6d 00" },
	{ "9:05 to the only point", &middle_point, "9:05", "00 ef 3f 6d" },
	{ "colon LED before any point", &both, "1:23", "00 06 5b 4f", 0x2 },
	{ "leading colon", &colon, ":05", "00 00 3f 6d", 0x2 },
	{ "21:5 degrees", &colon, "21:5°", "5b 06 6d 63", 0x2 },
	{ "9:05:30", &two_colons, "9:05:30", "00 6f 3f 6d 4f 3f", 0xa },
	{ "first colon that serves", &two_colons, "9:05", "00 6f 3f 6d 00 00", 0x2 },
	{ "no room to move", &both, "1:234", "86 5b 4f 66" },
	{ "colon with no LED", &bare, "1:23", "06 48 5b 4f" },
	{ "colon past its LED", &colon, "123:", "06 5b 4f 48" },
	{ "a point leaves the colon", &colon, "12.3", "06 5b 08 4f" },
	{ "two colons", &two_colons, "12:34:56", "06 5b 4f 66 6d 7d", 0xa },

	{ "degrees", &points, "21°C", "5b 06 63 39" },
	{ "degrees in Latin-1", &points, "21\260C", "5b 06 63 39" },
	{ "Celsius sign", &points, "21℃", "5b 06 63 39" },
	{ "ordinal sign", &points, "21\u00baC", "5b 06 63 39" },
	{ "ring", &points, "21\u02daC", "5b 06 63 39" },
	{ "Fahrenheit sign", &points, "70\u2109", "07 3f 63 71" },
	{ "single quotes", &points, "\u2018\u2019\u2032\u00b4", "20 20 20 20" },
	{ "double quotes", &points, "\u201c\u201d\u201e\u2033", "22 22 22 22" },
	{ "Windows-1252", &points, "\x92\x93\x96\x85", "20 22 c0 80", 0, 6 },
	{ "full width", &points, "\uff11\uff0e\uff12\uff0c\uff21\uff5e", "86 db 77 01" },
	{ "full-width colon", &colon, "12\uff1a34", "06 5b 4f 66", 0x2 },
	{ "ratio", &colon, "12\u223634", "06 5b 4f 66", 0x2 },
	{ "superscripts", &sixteen, "⁰¹²³⁴⁹⁻ⁿ₀₂₉₋",
	  "3f 06 5b 4f 66 6f 40 54 3f 5b 6f 40 00 00 00 00" },
	{ "micro and mu", &points, "\u00b5\u03bc\xb5", "1c 1c 1c 00" },
	{ "ellipsis", &points, "1\u2026", "86 80 80 00" },
	{ "digits of other scripts", &points, "\u0661\u066b\u06f2\u0969\u0e54", "86 5b 4f 66" },
	{ "spaces", &points, "\u2002\u2009\u30001", "00 00 00 06" },
	{ "no width", &points, "\u200e1\u200b2\u2060.\ufeff3\u00ad4\u202c", "06 db 4f 66" },
	{ "dashes", &points, "\u2010\u2013\u2014\u2212", "40 40 40 40" },
	{ "blanks", &points, "\t\u00a0\u202f1", "00 00 00 06" },
	{ "accents", &points, "ÀÇĎŐ", "77 39 5e 3f" },
	{ "first and last accents", &points, "\u00c0\u00ff\u0100\u017e", "77 6e 77 1b" },
	{ "accent in Latin-1", &points, "\3111", "79 06 00 00" },
	{ "combining mark", &points, "E\u0301.1", "f9 06 00 00" },
	{ "marks of other scripts", &points, "1\u0483\u05b0\u064e\u30992", "06 5b 00 00" },
	{ "not a letter", &points, "×÷ß\u0180", "49 49 49 49" },
	{ "other scripts", &points, "€中\U0001f600", "49 49 49 00" },
	{ "cut sequence", &points, "1\xe2\x84", "06 77 49 00" },
	{ "overlong point", &points, "1\xc0\xae", "06 77 49 00" },
	{ "surrogate", &points, "\xed\xa0\x80", "04 00 49 00" },
	{ "past Unicode", &points, "\xf4\x90\x80\x80", "5c 49 49 49" },

	{ "right", &points, "42", "00 00 66 5b", .align = TMLED_ALIGN_RIGHT },
	{ "right with a point", &points, "-3.1", "00 40 cf 06", .align = TMLED_ALIGN_RIGHT },
	{ "right, leading point", &points, ".5", "00 00 80 6d", .align = TMLED_ALIGN_RIGHT },
	{ "right drops blanks", &points, "42 \t", "00 00 66 5b", .align = TMLED_ALIGN_RIGHT },
	{ "right, hard blank", &points, "42\u00a0", "00 66 5b 00", .align = TMLED_ALIGN_RIGHT },
	{ "right, colon first", &colon, "12:3", "06 5b 4f 00", 0x2, .align = TMLED_ALIGN_RIGHT },
	{ "right, last colon", &two_colons, "9:05", "00 00 00 6f 3f 6d", 0x8,
	  .align = TMLED_ALIGN_RIGHT },
	{ "right finds the point", &middle_point, "1.23", "00 86 5b 4f",
	  .align = TMLED_ALIGN_RIGHT },
	{ "center", &points, "42", "00 66 5b 00", .align = TMLED_ALIGN_CENTER },
	{ "center of one", &points, "4", "00 66 00 00", .align = TMLED_ALIGN_CENTER },
	{ "center of three", &points, "123", "06 5b 4f 00", .align = TMLED_ALIGN_CENTER },
	{ "center, leading blanks", &points, "  4", "00 00 66 00", .align = TMLED_ALIGN_CENTER },
	{ "long text has no alignment", &points, "12345", "06 5b 4f 66", 0, 6,
	  .align = TMLED_ALIGN_RIGHT },

	{ "blanks at the end", &points, "1234 \t\u00a0\u3000", "06 5b 4f 66", 0, 0, 1 },
	{ "many blanks", &both, "1234                                        ", "06 5b 4f 66" },
	{ "blanks alone", &points, "      ", "00 00 00 00" },
	{ "a point after blanks", &points, "1234 .", "06 5b 4f 66", 0, 6 },
	{ "blanks at the start", &points, " 1234", "00 06 5b 4f", 0, 5 },

	{ "scroll start", &points, "12345", "06 5b 4f 66", 0, 6 },
	{ "scroll step", &points, "12345", "5b 4f 66 6d", 0, 6, 1 },
	{ "scroll gap", &points, "12345", "66 6d 00 06", 0, 6, 3 },
	{ "scroll from the gap", &points, "12345", "00 06 5b 4f", 0, 6, 5 },
	{ "scroll round", &points, "12345", "06 5b 4f 66", 0, 6, 6 },
	{ "own gap at the end", &points, "12345 ", "66 6d 00 06", 0, 6, 3 },
	{ "own gap at the start", &points, " 12345", "66 6d 00 06", 0, 6, 4 },
	{ "still text ignores the step", &points, "1234", "06 5b 4f 66", 0, 0, 3 },
	{ "scroll folds points", &points, "12.345.", "db 4f 66 ed", 0, 6, 1 },
	{ "scroll needs every point", &middle_point, "12.345", "06 5b 08 4f", 0, 7 },
	{ "scroll leaves the colon", &both, "12:345", "06 db 4f 66", 0, 6 },
	{ "a mark can make it scroll", &bare, "12.34", "06 5b 08 4f", 0, 6 },
};

KUNIT_ARRAY_PARAM_DESC(render_rows, render_rows, name);

static void expect_digits(struct kunit *test, const struct tmled_face *face,
			  unsigned int count, int width, const char *want)
{
	char digits[5 * TMLED_MAX_DIGITS] = "";
	int i, len = 0;

	for (i = 0; i < count; i++)
		len += scnprintf(digits + len, sizeof(digits) - len, "%s%0*x", i ? " " : "",
				 width, face->digits[i]);
	KUNIT_EXPECT_STREQ(test, digits, want);
}

static void text_renders(struct kunit *test)
{
	const struct render_row *row = test->param_value;
	struct tmled_style style = { .shape = *row->shape, .align = row->align };
	struct tmled_face face;
	struct tmled_lap lap;

	tmled_font_init(&style.font, 7);
	lap = tmled_text_render(row->text, strlen(row->text), &style, row->step, &face);

	expect_digits(test, &face, row->shape->num_digits, 2, row->digits);
	KUNIT_EXPECT_EQ(test, face.colons, row->colons);
	KUNIT_EXPECT_EQ(test, lap.steps, row->cycle);
}

static void text_follows_the_font(struct kunit *test)
{
	struct tmled_style style = {
		.shape = bare,
		.font.strokes = 7,
		.font.map.seg7.table = { ['e'] = 0x11, ['C'] = 0x22, ['.'] = 0x33 },
	};
	static const char text[] = "é℃.";
	struct tmled_face face;

	tmled_text_render(text, strlen(text), &style, 0, &face);
	expect_digits(test, &face, 4, 2, "11 63 22 33");
}

/* Whether a letter may share its glyph with @c: they have one shape on paper too. */
static bool same_shape(unsigned int strokes, char letter, char c)
{
	static const char *const shapes[] = { "C[", "C(", "C{", "I|", "O0", "S5", "S$" };
	unsigned int i;

	for (i = 0; i < (strokes == 7 ? ARRAY_SIZE(shapes) : 1); i++)
		if (shapes[i][0] == toupper(letter) && shapes[i][1] == c)
			return true;
	return tolower(letter) == tolower(c);
}

static void expect_unique(struct kunit *test, const struct tmled_font *font, char letter)
{
	int c;

	for (c = ' '; c <= '~'; c++)
		if (!same_shape(font->strokes, letter, c))
			KUNIT_EXPECT_NE_MSG(test, tmled_glyph(font, letter), tmled_glyph(font, c),
					    "%u strokes: %c as %c", font->strokes, letter, c);
}

static void letters_look_like_nothing_else(struct kunit *test)
{
	struct tmled_font font;
	int strokes, letter, c;

	for (strokes = 7; strokes <= 14; strokes += 7) {
		tmled_font_init(&font, strokes);
		for (letter = 'A'; letter <= 'z'; letter++)
			if (isalpha(letter))
				expect_unique(test, &font, letter);
		for (c = '!'; c <= '~'; c++)
			KUNIT_EXPECT_NE_MSG(test, tmled_glyph(&font, c), 0, "%c is dark", c);
	}
}

static const struct line_row {
	const char *name;
	const char *buf;
	size_t count;
	const char *line;
	int err;
} line_rows[] = {
	{ "nothing", "", 0, "" },
	{ "no ending", "12", 2, "12" },
	{ "LF", "12\n", 3, "12" },
	{ "CRLF", "12\r\n", 4, "12" },
	{ "CR", "12\r34", 5, "34" },
	{ "bare newline", "\n", 1, "" },
	{ "last line with text", "12\n34\r\n\r\n\n", 10, "34" },
	{ "a line of blanks", "12\n\x20\t\r\n", 7, "12" },
	{ "a line of other blanks", "12\n\u00a0\u200b\n\u3000", 12, "12" },
	{ "end of a DOS file", "12\r\n\x1a", 5, "12" },
	{ "blanks stay on their line", " 12\x20\n\x20", 6, " 12 " },
	{ "blanks alone", "\x20\n\x20\x20\n\n", 6, "  " },
	{ "NUL", "12\0\n34", 6, "12" },
	{ "BOM", "\357\273\27712\r\n", 7, "12" },
	{ "BOM alone", "\xef\xbb\xbf", 3, "" },
	{ "half a BOM", "\xef\xbb", 2, "\xef\xbb" },
	{ "UTF-16LE", "\377\376T\0", 4, NULL, -EILSEQ },
	{ "UTF-16BE", "\376\377\0T", 4, NULL, -EILSEQ },
};

KUNIT_ARRAY_PARAM_DESC(line_rows, line_rows, name);

static void text_finds_the_line(struct kunit *test)
{
	const struct line_row *row = test->param_value;
	const char *line;
	int len;

	len = tmled_text_line(row->buf, row->count, &line);
	KUNIT_ASSERT_EQ(test, len, row->err ?: (int)strlen(row->line));
	if (!row->err)
		KUNIT_EXPECT_EQ(test, memcmp(line, row->line, len), 0);
}

static void text_has_a_limit(struct kunit *test)
{
	char *buf = kunit_kmalloc(test, 2049, GFP_KERNEL);
	const char *line;

	KUNIT_ASSERT_NOT_NULL(test, buf);
	memset(buf, '1', 2049);
	KUNIT_EXPECT_EQ(test, tmled_text_line(buf, 2048, &line), 2048);
	KUNIT_EXPECT_EQ(test, tmled_text_line(buf, 2049, &line), -EMSGSIZE);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(text_renders, render_rows_gen_params),
	KUNIT_CASE(text_follows_the_font),
	KUNIT_CASE(letters_look_like_nothing_else),
	KUNIT_CASE_PARAM(text_finds_the_line, line_rows_gen_params),
	KUNIT_CASE(text_has_a_limit),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "tmled-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
