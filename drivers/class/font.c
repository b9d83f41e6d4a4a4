// SPDX-License-Identifier: GPL-2.0-only
/* Which symbols a character stands for, and the strokes of each symbol. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "class/font.h"

#define TMLED_LATIN_FIRST	0xc0
#define TMLED_LATIN_LAST	0x17f

/* The base of each accented letter; '_' where the character has none. */
static const char tmled_latin[] =
	"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__"	/* U+00C0 */
	"aaaaaa_ceeeeiiii_nooooo_ouuuuy_y"	/* U+00E0 */
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"	/* U+0100 */
	"GgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL"	/* U+0120 */
	"lLlNnNnNnn__OoOoOo__RrRrRrSsSsSs"	/* U+0140 */
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_";	/* U+0160 */

/* Each of these runs of characters stands for a run of ASCII. */
static const struct {
	u16 first;
	u16 last;
	u8 symbol;	/* of the first */
} tmled_runs[] = {
	{ 0x00b2, 0x00b3, '2' },	/* superscripts */
	{ 0x0660, 0x0669, '0' },	/* Arabic */
	{ 0x06f0, 0x06f9, '0' },	/* Persian */
	{ 0x0966, 0x096f, '0' },	/* Devanagari */
	{ 0x09e6, 0x09ef, '0' },	/* Bengali */
	{ 0x0e50, 0x0e59, '0' },	/* Thai */
	{ 0x1040, 0x1049, '0' },	/* Myanmar */
	{ 0x2074, 0x2079, '4' },	/* superscripts */
	{ 0x207d, 0x207e, '(' },
	{ 0x2080, 0x2089, '0' },	/* subscripts */
	{ 0x208d, 0x208e, '(' },
	{ 0xff01, 0xff5e, '!' },	/* full-width forms */
};

/* Characters that take no digit. */
static const struct {
	u16 first;
	u16 last;
} tmled_unseen[] = {
	/* Combining marks and variation selectors */
	{ 0x0300, 0x036f }, { 0x0483, 0x0489 }, { 0x0591, 0x05bd }, { 0x064b, 0x065f },
	{ 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff }, { 0x20d0, 0x20ff }, { 0x3099, 0x309a },
	{ 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f },
	/* The soft hyphen, direction marks, joiners and spaces of no width */
	{ 0x00ad, 0x00ad }, { 0x061c, 0x061c }, { 0x180e, 0x180e }, { 0x200b, 0x200f },
	{ 0x202a, 0x202e }, { 0x2060, 0x206f }, { 0xfeff, 0xfeff },
};

#define TMLED_ALIKE(symbols, ...)	{ symbols, (const u16 []) { __VA_ARGS__, 0 } }

/* Look-alikes. Those from 0x80 to 0x9f are bytes of Windows-1252. */
static const struct {
	const char *symbols;	/* \200 is TMLED_DEGREE, \201 TMLED_HARD_BLANK */
	const u16 *chars;
} tmled_alikes[] = {
	TMLED_ALIKE(" ", '\t', 0x1680, 0x2000, 0x2001, 0x2002, 0x2003, 0x2004, 0x2005, 0x2006,
		    0x2008, 0x2009, 0x200a, 0x2028, 0x2029, 0x202f, 0x205f, 0x2800, 0x3000),
	TMLED_ALIKE("\201", 0x00a0, 0x2007),
	TMLED_ALIKE("\200", 0x00b0, 0x00ba, 0x02da, 0x1d52, 0x2218, 0x25e6, 0x309c, 0xff9f),
	TMLED_ALIKE("\200C", 0x2103),
	TMLED_ALIKE("\200F", 0x2109),
	TMLED_ALIKE("-", 0x96, 0x97, 0x02d7, 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015,
		    0x2043, 0x207b, 0x208b, 0x2212, 0x2796, 0x2e3a, 0x2e3b, 0x30fc, 0xfe58,
		    0xfe63, 0xff70),
	TMLED_ALIKE("'", 0x91, 0x92, 0x00b4, 0x02b9, 0x02bb, 0x02bc, 0x02c8, 0x2018, 0x2019,
		    0x201a, 0x201b, 0x2032, 0x2035, 0x2039, 0x203a),
	TMLED_ALIKE("\"", 0x93, 0x94, 0x00ab, 0x00bb, 0x02ba, 0x02dd, 0x02ee, 0x201c, 0x201d,
		    0x201e, 0x201f, 0x2033, 0x2036, 0x301d, 0x301e),
	TMLED_ALIKE(".", 0x00b7, 0x066b, 0x2024, 0x3002, 0xfe52, 0xff61),
	TMLED_ALIKE("..", 0x2025),
	TMLED_ALIKE("...", 0x85, 0x2026, 0x22ef),
	TMLED_ALIKE(",", 0x060c, 0x066c, 0x3001, 0xfe50, 0xff64),
	TMLED_ALIKE(":", 0x02d0, 0x02f8, 0x0589, 0x2236, 0xa789, 0xfe13, 0xfe30, 0xfe55),
	TMLED_ALIKE("%", 0x066a, 0xfe6a),
	TMLED_ALIKE("*", 0x2217),
	TMLED_ALIKE("+", 0x207a, 0x208a, 0x2795, 0xfe62),
	TMLED_ALIKE("/", 0x2044, 0x2215),
	TMLED_ALIKE("=", 0x207c, 0x208c),
	TMLED_ALIKE("^", 0x02c6),
	TMLED_ALIKE("~", 0x02dc, 0x223c, 0x301c),
	TMLED_ALIKE("0", 0x2070),
	TMLED_ALIKE("1", 0x00b9),
	TMLED_ALIKE("A", 0x212b),		/* angstrom */
	TMLED_ALIKE("K", 0x212a),		/* kelvin */
	TMLED_ALIKE("S", 0x0218),		/* with a comma below */
	TMLED_ALIKE("T", 0x021a),
	TMLED_ALIKE("s", 0x0219),
	TMLED_ALIKE("t", 0x021b),
	TMLED_ALIKE("a", 0x00aa),		/* raised */
	TMLED_ALIKE("i", 0x2071),
	TMLED_ALIKE("n", 0x207f),
	TMLED_ALIKE("l", 0x2113),		/* litre */
	TMLED_ALIKE("u", 0x00b5, 0x03bc),	/* micro, mu */
};

/* In the kernel's font these characters look like others. Seven strokes can do better. */
static const u8 tmled_redrawn[][2] = {
	{ 'B', 0x7c }, { 'D', 0x5e }, { 'G', 0x3d }, { 'g', 0x3d }, { 'I', 0x30 },
	{ 'K', 0x75 }, { 'k', 0x75 }, { 'N', 0x54 }, { 'Q', 0x67 }, { 'R', 0x50 },
	{ 'V', 0x62 }, { 'v', 0x62 }, { 'X', 0x36 }, { 'x', 0x36 }, { 'Y', 0x6e },
	{ 'Z', 0x1b }, { 'z', 0x1b }, { '!', 0x0a }, { '#', 0x5d }, { '*', 0x63 },
	{ '.', 0x08 }, { ',', 0x08 },
};

void tmled_font_init(struct tmled_font *font, unsigned int strokes)
{
	static const SEG14_DEFAULT_MAP(seg14);
	static const SEG7_DEFAULT_MAP(seg7);
	unsigned int i;

	font->strokes = strokes;
	if (strokes == 14) {
		/* A point with no LED is a low bar here too. */
		font->map.seg14 = seg14;
		font->map.seg14.table['.'] = seg14.table['_'];
		font->map.seg14.table[','] = seg14.table['_'];
		return;
	}

	font->map.seg7 = seg7;
	for (i = 0; i < ARRAY_SIZE(tmled_redrawn); i++)
		font->map.seg7.table[tmled_redrawn[i][0]] = tmled_redrawn[i][1];
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_font_init);

u16 tmled_glyph(const struct tmled_font *font, u8 symbol)
{
	bool seven = font->strokes == 7;

	/* A raised square */
	if (symbol == TMLED_DEGREE)
		return seven ? 0x63 : 0xe3;
	/* Three bars */
	if (symbol == TMLED_UNKNOWN)
		return seven ? 0x49 : 0xc9;
	if (symbol == TMLED_HARD_BLANK)
		symbol = ' ';

	return seven ? font->map.seg7.table[symbol] : __be16_to_cpu(font->map.seg14.table[symbol]);
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_glyph);

/*
 * Take one character off @text: a valid UTF-8 sequence, else one byte as
 * Latin-1. utf8_to_utf32() would need CONFIG_NLS.
 */
static u32 tmled_next_char(const char **text, const char *end)
{
	static const u32 shortest[] = { 0, 0x80, 0x800, 0x10000 };
	const u8 *bytes = (const u8 *)(*text)++;
	unsigned int i, more;
	u32 c;

	if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
		return bytes[0];

	more = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
	if (end - *text < more)
		return bytes[0];

	c = bytes[0] & (0x3f >> more);
	for (i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return bytes[0];
		c = c << 6 | (bytes[i] & 0x3f);
	}
	if (c < shortest[more] || c > 0x10ffff || (c >= 0xd800 && c <= 0xdfff))
		return bytes[0];

	*text += more;
	return c;
}

static const char *tmled_find_alike(u32 c)
{
	const u16 *alike;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tmled_unseen); i++)
		if (c >= tmled_unseen[i].first && c <= tmled_unseen[i].last)
			return "";

	for (i = 0; i < ARRAY_SIZE(tmled_alikes); i++)
		for (alike = tmled_alikes[i].chars; *alike; alike++)
			if (*alike == c)
				return tmled_alikes[i].symbols;
	return NULL;
}

static u8 tmled_find_symbol(u32 c)
{
	unsigned int i;

	if (c < 0x80)
		return c;

	if (c >= TMLED_LATIN_FIRST && c <= TMLED_LATIN_LAST &&
	    tmled_latin[c - TMLED_LATIN_FIRST] != '_')
		return tmled_latin[c - TMLED_LATIN_FIRST];

	for (i = 0; i < ARRAY_SIZE(tmled_runs); i++)
		if (c >= tmled_runs[i].first && c <= tmled_runs[i].last)
			return tmled_runs[i].symbol + c - tmled_runs[i].first;
	return TMLED_UNKNOWN;
}

/* Take one character off @text. Return: how many @symbols it stands for. */
unsigned int tmled_fold(const char **text, const char *end, u8 symbols[TMLED_MAX_FOLD])
{
	u32 c = tmled_next_char(text, end);
	const char *alike = c >= ' ' && c <= '~' ? NULL : tmled_find_alike(c);

	if (!alike) {
		symbols[0] = tmled_find_symbol(c);
		return 1;
	}
	memcpy(symbols, alike, strlen(alike));
	return strlen(alike);
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_fold);
