// SPDX-License-Identifier: GPL-2.0-only
/* Key bytes to scan codes, against the tables in the datasheets. */

#include <linux/input.h>
#include <linux/input/matrix_keypad.h>

#include "fake-wire.h"

static int read_keys(struct fake_wire *w, unsigned int cols, u64 *keys)
{
	w->log[0] = 0;
	*keys = U64_MAX;
	return w->port.chip->ops->read_keys(&w->port, cols, keys);
}

static const struct code_row code_rows[] = {
	{ "tm1650", "4f <1", {
		{ 0x44, 0x4c, 0x54, 0x5c, 0x64, 0x6c, 0x74, 0x7c },
		{ 0x45, 0x4d, 0x55, 0x5d, 0x65, 0x6d, 0x75, 0x7d },
		{ 0x46, 0x4e, 0x56, 0x5e, 0x66, 0x6e, 0x76, 0x7e },
		{ 0x47, 0x4f, 0x57, 0x5f, 0x67, 0x6f, 0x77, 0x7f },
	} },
};

KUNIT_ARRAY_PARAM_DESC(code_rows, code_rows, name);

void tmled_test_all_256_codes(struct kunit *test)
{
	const struct code_row *row = test->param_value;
	struct fake_wire *w = fake_wire_new(test, row->name, 0);
	unsigned int code, r, c;
	u64 keys, expected;

	w->wire.acks = true;
	for (code = 0; code < 256; code++) {
		expected = 0;
		for (r = 0; r < 4 && code; r++)
			for (c = 0; c < 8; c++)
				if (row->codes[r][c] == code || (!r && row->other_k1[c] == code))
					expected = BIT_ULL(MATRIX_SCAN_CODE(r, c, 3));

		w->reply[0] = code;
		KUNIT_ASSERT_EQ(test, read_keys(w, 8, &keys), 0);
		KUNIT_EXPECT_EQ_MSG(test, keys, expected, "code %02x", code);
		KUNIT_EXPECT_STREQ(test, w->log, row->frames);
	}
}

static const struct bitmap_row bitmap_rows[] = {
	{ "tm1641", 10, 4, "42 <5", {
		"00 10 20 01 11 21 -- --",
		"02 12 22 03 13 23 -- --",
		"04 14 24 05 15 25 -- --",
		"06 16 26 07 17 27 -- --",
		"08 18 28 09 19 29 -- --",
	} },
	{ "tm1617", 10, 4, "42 <5", {
		"-- -- -- -- -- -- -- --",
		"-- -- -- -- -- -- -- --",
		"04 -- -- 05 -- -- -- --",
		"06 -- -- 07 -- -- -- --",
		"08 -- -- 09 -- -- -- --",
	} },
	{ "tm1628", 10, 4, "42 <5", {
		"00 10 -- 01 11 -- -- --",
		"02 12 -- 03 13 -- -- --",
		"04 14 -- 05 15 -- -- --",
		"06 16 -- 07 17 -- -- --",
		"08 18 -- 09 19 -- -- --",
	} },
	{ "tm1618", 5, 3, "42 <3", {
		"-- 00 -- -- 01 -- -- --",
		"-- 02 -- -- 03 -- -- --",
		"-- 04 -- -- -- -- -- --",
	} },
	{ "tm1638", 8, 3, "42 <4", {
		"20 10 00 -- 21 11 01 --",
		"22 12 02 -- 23 13 03 --",
		"24 14 04 -- 25 15 05 --",
		"26 16 06 -- 27 17 07 --",
	} },
};

KUNIT_ARRAY_PARAM_DESC(bitmap_rows, bitmap_rows, name);

void tmled_test_every_bit_of_a_bitmap(struct kunit *test)
{
	const struct bitmap_row *row = test->param_value;
	struct fake_wire *w = fake_wire_new(test, row->name, 0);
	unsigned int byte, bit;
	u64 keys;

	KUNIT_ASSERT_EQ(test, w->port.chip->keys.cols, row->cols);
	for (byte = 0; byte < 5 && row->bytes[byte]; byte++) {
		for (bit = 0; bit < 8; bit++) {
			const char *key = &row->bytes[byte][3 * bit];
			u64 expected = *key == '-' ? 0 :
				BIT_ULL(MATRIX_SCAN_CODE(key[0] - '0', key[1] - '0', row->shift));

			memset(w->reply, 0, sizeof(w->reply));
			w->reply[byte] = BIT(bit);
			KUNIT_ASSERT_EQ(test, read_keys(w, row->cols, &keys), 0);
			KUNIT_EXPECT_EQ_MSG(test, keys, expected, "byte %u bit %u", byte, bit);
			KUNIT_EXPECT_STREQ(test, w->log, row->frames);
		}
	}
}

static const struct read_row {
	const char *name;
	const char *chip;
	unsigned int cols;
	u8 reply[5];
	const char *frames;
	int err;
	u64 keys;
} read_rows[] = {
	{ "all of KS10", "tm1641", 10, { [4] = 0x38 }, "42 <5", 0, 0x020002000200 },
	{ "two columns", "tm1641", 2, { 0x09, 0x01 }, "42 <1", 0, 0x3 },
	{ "three columns", "tm1641", 3, { 0x00, 0x09 }, "42 <2", 0, 0x4 },
	{ "tm1641 unplugged", "tm1641", 10, { 0xff, 0xff, 0xff, 0xff, 0xff }, "42 <5", -ENXIO },
	{ "short read unplugged", "tm1641", 1, { 0xff }, "42 <1", -ENXIO },
	{ "tm1650 with no ACK unplugged", "tm1650", 8, { 0xff }, "4f <1", -ENXIO },
};

KUNIT_ARRAY_PARAM_DESC(read_rows, read_rows, name);

static void whole_reads(struct kunit *test)
{
	const struct read_row *row = test->param_value;
	struct fake_wire *w = fake_wire_new(test, row->chip, 0);
	u64 keys;

	memcpy(w->reply, row->reply, sizeof(w->reply));
	KUNIT_EXPECT_EQ(test, read_keys(w, row->cols, &keys), row->err);
	KUNIT_EXPECT_STREQ(test, w->log, row->frames);
	if (!row->err)
		KUNIT_EXPECT_EQ(test, keys, row->keys);
}

static struct kunit_case keys_cases[] = {
	KUNIT_CASE_PARAM(tmled_test_all_256_codes, code_rows_gen_params),
	KUNIT_CASE_PARAM(tmled_test_every_bit_of_a_bitmap, bitmap_rows_gen_params),
	KUNIT_CASE_PARAM(whole_reads, read_rows_gen_params),
	{ }
};

static struct kunit_suite keys_suite = {
	.name = "tmled-keys",
	.test_cases = keys_cases,
};

kunit_test_suite(keys_suite);
