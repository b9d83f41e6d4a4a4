// SPDX-License-Identifier: GPL-2.0-only
/* Wiring maps, rotation, and the words of "segments" and "grids". */

#include <kunit/test.h>

#include "class/view.h"
#include "class/words.h"

/* Digit n on grid grids[n], its strokes on the segments from @first up. */
static void wire_digits(struct tmled_map *map, const char *grids, int first, int parts)
{
	int part;

	map->strokes = parts < 14 ? 7 : 14;
	for (; *grids; grids++, map->num_digits++)
		for (part = 0; part < parts; part++)
			map->roles[*grids - '0'][first + part] =
				(struct tmled_role) { TMLED_PART_A + part, map->num_digits };
}

static void plain(struct tmled_map *map)
{
	wire_digits(map, "0123", 0, 8);
}

static void tm1617(struct tmled_map *map)
{
	wire_digits(map, "01", 4, 8);
}

static void odd_order(struct tmled_map *map)
{
	wire_digits(map, "210543", 0, 8);
}

static void fourteen(struct tmled_map *map)
{
	wire_digits(map, "01234567", 0, 15);
}

/* No points; a colon after the first digit and an icon, both on grid 4. */
static void early_colon(struct tmled_map *map)
{
	wire_digits(map, "0123", 0, 7);
	map->roles[4][0] = (struct tmled_role) { TMLED_PART_COLON, 0 };
	map->roles[4][1] = (struct tmled_role) { TMLED_PART_ICON, 0 };
}

static void common_anode(struct tmled_map *map)
{
	int digit, part;

	map->num_digits = 2;
	map->strokes = 7;
	for (digit = 0; digit < 2; digit++)
		for (part = 0; part < 7; part++)
			map->roles[part][digit] =
				(struct tmled_role) { TMLED_PART_A + part, digit };
}

static const struct map_row {
	const char *name;
	void (*wire)(struct tmled_map *map);
	bool turned;
	struct tmled_face face;
	u16 grids[TMLED_MAX_GRIDS];
	u32 points;
	u32 colons;
} map_rows[] = {
	{ "plain", plain, false, { { 0x86, 0xdb, 0xcf, 0xe6 } }, { 0x86, 0xdb, 0xcf, 0xe6 }, 0xf },
	{ "12.34 turned", plain, true, { { 0x06, 0xdb, 0x4f, 0x66 } },
	  { 0x74, 0xf9, 0x5b, 0x30 }, 0x7 },
	{ "1.2 turned", plain, true, { { 0x86, 0x5b } }, { 0, 0, 0xdb, 0x30 }, 0x7 },
	{ "0 on a TM1617", tm1617, false, { { 0x3f } }, { 0x03f0 }, 0x3 },
	{ "odd order", odd_order, false, { { 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d } },
	  { 0x4f, 0x5b, 0x06, 0x7d, 0x6d, 0x66 }, 0x3f },
	{ "0 on common anode", common_anode, false, { { 0x3f } }, { 1, 1, 1, 1, 1, 1, 0 } },
	{ "01 on common anode", common_anode, false, { { 0x3f, 0x06 } }, { 1, 3, 3, 1, 1, 1, 0 } },
	{ "14 strokes", fourteen, false, { { 0x7fff, 0x2136 } }, { 0x7fff, 0x2136 }, 0xff },
	{ "g1 to m turned", fourteen, true,
	  { { 0x0040, 0x0080, 0x0100, 0x0200, 0x0400, 0x0800, 0x1000, 0x2000 } },
	  { 0x0100, 0x0200, 0x0400, 0x0800, 0x1000, 0x2000, 0x0040, 0x0080 }, 0x7f },
	{ "a to f and a point turned", fourteen, true, { { 0x4001, 0x02, 0x04, 0x08, 0x10, 0x20 } },
	  { 0, 0, 0x04, 0x02, 0x01, 0x20, 0x4010, 0x08 }, 0x7f },
	{ "colon", early_colon, false, { { 0x06 }, 0x1 }, { 0x06, 0, 0, 0, 1 }, 0, 0x1 },
	{ "colon turned", early_colon, true, { { 0x07 }, 0x4 }, { 0, 0, 0, 0x38, 1 }, 0, 0x4 },
};

KUNIT_ARRAY_PARAM_DESC(map_rows, map_rows, name);

static void map_draws_and_reads(struct kunit *test)
{
	struct tmled_map *map = kunit_kzalloc(test, sizeof(*map), GFP_KERNEL);
	const struct map_row *row = test->param_value;
	u16 grids[TMLED_MAX_GRIDS];
	struct tmled_shape shape;
	struct tmled_face face;
	int i;

	KUNIT_ASSERT_NOT_NULL(test, map);
	row->wire(map);

	tmled_map_draw(map, row->turned, &row->face, grids);
	for (i = 0; i < TMLED_MAX_GRIDS; i++)
		KUNIT_EXPECT_EQ_MSG(test, grids[i], row->grids[i], "grid %d", i);

	tmled_map_read(map, row->turned, row->grids, &face);
	for (i = 0; i < TMLED_MAX_DIGITS; i++)
		KUNIT_EXPECT_EQ_MSG(test, face.digits[i], row->face.digits[i], "digit %d", i);
	KUNIT_EXPECT_EQ(test, face.colons, row->face.colons);

	tmled_map_shape(map, row->turned, &shape);
	KUNIT_EXPECT_EQ(test, shape.points, row->points);
	KUNIT_EXPECT_EQ(test, shape.colons, row->colons);
}

static const struct words_row {
	const char *name;
	const char *text;
	int err;
	u16 words[3];
} words_rows[] = {
	{ "all", "3f 06 abcd\n", 0, { 0x3f, 0x06, 0xabcd } },
	{ "none", "\n", 0, { } },
	{ "missing ones are 0", "F", 0, { 0x0f } },
	{ "white space", " \t1  2\r\n", 0, { 1, 2 } },
	{ "byte order mark", "\357\273\2771 2\r\n", 0, { 1, 2 } },
	{ "prefix and zeros", "0x3f 0X1 00000ffff", 0, { 0x3f, 1, 0xffff } },
	{ "extra", "1 2 3 0", -EINVAL },
	{ "bit with no LED", "0 80", -EINVAL },
	{ "over a byte", "100", -EINVAL },
	{ "over a word", "0 0 10000", -EINVAL },
	{ "not hex", "3g", -EINVAL },
	{ "bare prefix", "0x", -EINVAL },
	{ "sign", "-1", -EINVAL },
	{ "commas", "1,2", -EINVAL },
};

KUNIT_ARRAY_PARAM_DESC(words_rows, words_rows, name);

static void words_parse(struct kunit *test)
{
	const struct words_row *row = test->param_value;
	static const u16 masks[] = { 0xff, 0x7f, 0xffff };
	u16 words[] = { 0xeeee, 0xeeee, 0xeeee };
	int i;

	KUNIT_ASSERT_EQ(test, tmled_parse_words(row->text, masks, 3, words), row->err);
	for (i = 0; i < 3 && !row->err; i++)
		KUNIT_EXPECT_EQ(test, words[i], row->words[i]);
}

static struct kunit_case map_cases[] = {
	KUNIT_CASE_PARAM(map_draws_and_reads, map_rows_gen_params),
	KUNIT_CASE_PARAM(words_parse, words_rows_gen_params),
	{ }
};

static struct kunit_suite map_suite = {
	.name = "tmled-map",
	.test_cases = map_cases,
};

kunit_test_suite(map_suite);
