// SPDX-License-Identifier: GPL-2.0-only
/* The rows of commands-test.c and keys-test.c for the chips that the core lacks. */

#include "fake-wire.h"

static const struct frames_row frames_rows[] = {
	{ "fd655 setup", "fd655", 0, SETUP, { { 1, 2, 3, 4, 5 }, 3 },
	  "66 01, 68 02, 6a 03, 6c 04, 6e 05, 48 01, 66 01, 68 02, 6a 03, 6c 04, 6e 05" },
	{ "fd655 has no standby", "fd655", 0, CHANGE, { .standby = true }, "48 00" },
	{ "fd620 holes", "fd620", 0, SETUP, { { 0xff }, 1 },
	  "00, 40, c0 7f 20 00 00 00 00 00 00 00 00, 88" },
	{ "fd620 refresh", "fd620", 1, REFRESH, { { 0x06 }, 1 },
	  "40, c0 06 00 00 00 00 00 00 00 00 00, 01, 88, c0 06 00 00 00 00 00 00 00 00 00" },
	{ "tm1620 holes", "tm1620", 0, SETUP, { { 0x3ff, 0x100 }, 1 },
	  "00, 40, c0 ff 30 00 10 00 00 00 00 00 00 00 00, 88" },
	{ "tm1637", "tm1637", 0, SETUP, { { 1, 2, 3, 4, 5, 6 }, 8 },
	  "40, c0 01 02 03 04 05 06, 8f" },
	{ "tm1640", "tm1640", 0, CHANGE, { { [15] = 0xff }, 1 }, "cf ff" },
	{ "hbs658", "hbs658", 0, SETUP, { { 1, 2, 3, 4, 5 }, 8 }, "40, c0 01 02 03 04 05, 8f" },
	{ "tm1616 needs its one mode", "tm1616", 0, SETUP, { { 0x3f, 0, 0, 0x7f }, 8 },
	  "00, 40, c0 3f 00 00 00 00 00 7f 00, 8f" },
	{ "tm1616 refresh", "tm1616", 0, REFRESH, { { }, 1 },
	  "40, c0 00 00 00 00 00 00 00 00, 00, 88" },
	{ "tm1620b holes", "tm1620b", 0, CHANGE, { { 0x1ff, 0x40 }, 1 }, "c0 3f 38, c3 08" },
	{ "tm1620b 5x8", "tm1620b", 1, SETUP, { { [4] = 0xff }, 1 },
	  "01, 40, c0 00 00 00 00 00 00 00 00 3f 18 00 00 00 00, 88" },
	{ "tm1623 4x14", "tm1623", 0, CHANGE, { { [3] = 0x3fff }, 1 }, "c6 ff 3f" },
	{ "tm1624 7x11", "tm1624", 3, SETUP, { { [6] = 0x07ff }, 1 },
	  "03, 40, c0 00 00 00 00 00 00 00 00 00 00 00 00 ff 07, 88" },
	{ "tm1629a has no mode", "tm1629a", 0, SETUP, { { 0x3f, [7] = 0xffff }, 8 },
	  "40, c0 3f 00 00 00 00 00 00 00 00 00 00 00 00 00 ff ff, 8f" },
	{ "tm1630 4x8", "tm1630", 0, SETUP, { { 0x7e, 0x100 }, 5 },
	  "00, 40, c0 7e 00 00 20 00 00 00 00 00 00, 8c" },
	{ "tm1630 5x7", "tm1630", 1, SETUP, { { [4] = 0xfe }, 5 },
	  "03, 40, c0 00 00 00 00 00 00 00 00 fe 00, 8c" },
	{ "tm1636", "tm1636", 0, SETUP, { { 1, 2, 3, 0xff }, 8 }, "40, c0 01 02 03 ff, 8f" },
	{ "tm1651", "tm1651", 0, SETUP, { { 0x7f }, 1 }, "40, c0 7f 00 00 00, 88" },
	{ "ch455", "ch455", 0, CHANGE, { { [2] = 0x79 }, 4 }, "6c 79, 48 41" },
	{ "et6226 standby", "et6226", 0, CHANGE, { .standby = true }, "48 04" },
};

KUNIT_ARRAY_PARAM_DESC(frames_rows, frames_rows, name);

static const struct code_row code_rows[] = {
	{ "tm1637", "40, 42 <1", {
		{ 0xf7, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0 },
		{ 0xef, 0xee, 0xed, 0xec, 0xeb, 0xea, 0xe9, 0xe8 },
	}, { 0xc7, 0xc6, 0xc5, 0xc4, 0xc3, 0xc2, 0xc1, 0xc0 } },
	{ "tm1636", "40, 42 <1", {
		{ 0xf7, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0 },
		{ 0xef, 0xee, 0xed, 0xec, 0xeb, 0xea, 0xe9, 0xe8 },
	}, { 0xc7, 0xc6, 0xc5, 0xc4, 0xc3, 0xc2, 0xc1, 0xc0 } },
	{ "tm1651", "40, 42 <1", {
		{ 0xf7, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1 },
	}, { 0xc7, 0xc6, 0xc5, 0xc4, 0xc3, 0xc2, 0xc1 } },
	{ "hbs658", "40, 42 <1", {
		{ 0xf7, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0 },
	}, { 0xc7, 0xc6, 0xc5, 0xc4, 0xc3, 0xc2, 0xc1, 0xc0 } },
};

KUNIT_ARRAY_PARAM_DESC(code_rows, code_rows, name);

static const struct bitmap_row bitmap_rows[] = {
	{ "tm1620b", 6, 3, "42 <3", {
		"-- 00 -- -- 01 -- -- --",
		"-- 02 -- -- 03 -- -- --",
		"-- 04 -- -- 05 -- -- --",
	} },
	{ "tm1630", 8, 3, "42 <4", {
		"-- -- -- -- 01 -- -- --",
		"-- 02 -- -- 03 -- -- --",
		"-- 04 -- -- 05 -- -- --",
		"-- 06 -- -- 07 -- -- --",
	} },
	{ "tm1629", 8, 3, "42 <4", {
		"30 20 10 00 31 21 11 01",
		"32 22 12 02 33 23 13 03",
		"34 24 14 04 35 25 15 05",
		"36 26 16 06 37 27 17 07",
	} },
	{ "tm1629c", 8, 3, "42 <4", {
		"-- -- -- 00 -- -- -- 01",
		"-- -- -- 02 -- -- -- 03",
		"-- -- -- 04 -- -- -- 05",
		"-- -- -- 06 -- -- -- 07",
	} },
	{ "fd620", 7, 3, "42 <4", {
		"00 -- -- 01 -- -- -- --",
		"02 -- -- 03 -- -- -- --",
		"04 -- -- 05 -- -- -- --",
		"06 -- -- -- -- -- -- --",
	} },
};

KUNIT_ARRAY_PARAM_DESC(bitmap_rows, bitmap_rows, name);

static struct kunit_case extras_cases[] = {
	KUNIT_CASE_PARAM(tmled_test_frames_match, frames_rows_gen_params),
	KUNIT_CASE_PARAM(tmled_test_all_256_codes, code_rows_gen_params),
	KUNIT_CASE_PARAM(tmled_test_every_bit_of_a_bitmap, bitmap_rows_gen_params),
	{ }
};

static struct kunit_suite extras_suite = {
	.name = "tmled-extras",
	.test_cases = extras_cases,
};

kunit_test_suite(extras_suite);
