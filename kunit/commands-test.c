// SPDX-License-Identifier: GPL-2.0-only
/* The frames that each chip is sent, against the bytes in its datasheet. */

#include "fake-wire.h"

#define BLANK_TM1650 "68 00, 6a 00, 6c 00, 6e 00, 48 11, 68 00, 6a 00, 6c 00, 6e 00"
#define ONE_TM1628 "c0 06 00 00 00 00 00 00 00 00 00 00 00 00 00"

static const struct frames_row frames_rows[] = {
	/* A change or a refresh follows a blank picture at level 1. */
	{ "tm1650 setup", "tm1650", 0, SETUP, { { 0x86, 0xdb, 0xcf, 0xe6 }, 8 },
	  "68 86, 6a db, 6c cf, 6e e6, 48 01, 68 86, 6a db, 6c cf, 6e e6" },
	{ "tm1650 nothing", "tm1650", 0, CHANGE, { { }, 1 }, "" },
	{ "tm1650 one digit", "tm1650", 0, CHANGE, { { 0, 0, 0x4f }, 1 }, "6c 4f" },
	{ "tm1650 off", "tm1650", 0, CHANGE, { }, "48 00" },
	{ "tm1650 standby", "tm1650", 0, CHANGE, { .standby = true }, "48 04" },
	{ "tm1650 refresh", "tm1650", 0, REFRESH, { { }, 1 }, BLANK_TM1650 },
	{ "tm1650 setup, dark", "tm1650", 0, SETUP, { }, "68 00, 6a 00, 6c 00, 6e 00, 48 00" },
	{ "fd6551 setup", "fd6551", 0, SETUP, { { 1, 2, 3, 4, 5 }, 8 },
	  "66 01, 68 02, 6a 03, 6c 04, 6e 05, 48 01" },

	{ "tm1641 4x14", "tm1641", 0, SETUP, { { 0x3fff, 0, 0, 0x0201 }, 8 },
	  "00, 40, c0 ff 3f 00 00 00 00 01 02 00 00 00 00 00 00, 8f" },
	{ "tm1641 5x13", "tm1641", 1, SETUP, { { [4] = 0x1fff }, 1 },
	  "01, 40, c0 00 00 00 00 00 00 00 00 ff 1f 00 00 00 00, 88" },
	{ "tm1641 6x12, dark", "tm1641", 2, SETUP, { { [5] = 0x0fff } },
	  "02, 40, c0 00 00 00 00 00 00 00 00 00 00 ff 0f 00 00, 80" },
	{ "tm1641 7x11", "tm1641", 3, REFRESH, { { 1, 1, 1, 1, 1, 1 }, 1 },
	  "40, c0 01 00 01 00 01 00 01 00 01 00 01 00 00 00, 03, 88" },
	{ "tm1641 nothing", "tm1641", 3, CHANGE, { { }, 1 }, "" },
	{ "tm1641 one digit", "tm1641", 3, CHANGE, { { 0, 0x3f }, 1 }, "c2 3f" },
	{ "tm1641 runs", "tm1641", 3, CHANGE, { { 0x0100, 0x02, 0x03, [6] = 0x0400 }, 1 },
	  "c1 01 02, c4 03, cd 04" },
	{ "tm1641 off", "tm1641", 3, CHANGE, { }, "80" },

	{ "tm1617 2x8", "tm1617", 0, SETUP, { { 0x03f0 }, 8 },
	  "00, 40, c0 f0 03 00 00, cc 00 00, 8f" },
	{ "tm1617 3x7", "tm1617", 1, SETUP, { { [6] = 0x03f0 }, 8 },
	  "03, 40, c0 00 00 00 00, cc f0 03, 8f" },
	{ "tm1617 refresh", "tm1617", 0, REFRESH, { { }, 1 },
	  "40, c0 00 00 00 00, cc 00 00, 00, 88, c0 00 00 00 00, cc 00 00" },

	{ "tm1628 hole", "tm1628", 0, CHANGE, { { 0x3bff }, 1 }, "c0 ff 3b" },
	{ "tm1628 refresh", "tm1628", 1, REFRESH, { { 0x06 }, 1 },
	  "40, " ONE_TM1628 ", 01, 88, " ONE_TM1628 },
	{ "tm1618 holes", "tm1618", 0, CHANGE, { { 0xff, 0x20 }, 1 }, "c0 1f 38, c3 08" },
	{ "tm1638 has no mode", "tm1638", 0, SETUP, { { [7] = 0x3ff }, 1 },
	  "40, c0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 ff 03, 88" },
	{ "tm1638 refresh", "tm1638", 0, REFRESH, { { 0x06 }, 1 },
	  "40, c0 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 88" },
};

KUNIT_ARRAY_PARAM_DESC(frames_rows, frames_rows, name);

static const struct tmled_picture blank = { .level = 1 };

static int show(struct fake_wire *w, const struct tmled_picture *want,
		const struct tmled_picture *shadow, bool whole)
{
	w->log[0] = 0;
	return w->port.chip->ops->show(&w->port, want, shadow, whole);
}

static int show_row(struct fake_wire *w, const struct frames_row *row, unsigned int frames)
{
	if (row->kind != SETUP)
		show(w, &blank, NULL, true);
	w->frames_left = frames;
	return show(w, &row->want, row->kind == SETUP ? NULL : &blank, row->kind != CHANGE);
}

void tmled_test_frames_match(struct kunit *test)
{
	const struct frames_row *row = test->param_value;
	struct fake_wire *w = fake_wire_new(test, row->chip, row->mode);
	unsigned int count, i;

	KUNIT_EXPECT_EQ(test, show_row(w, row, UINT_MAX), 0);
	KUNIT_EXPECT_STREQ(test, w->log, row->frames);

	/* Whichever frame fails, the error comes back. */
	count = UINT_MAX - w->frames_left;
	for (i = 0; i < count; i++) {
		w = fake_wire_new(test, row->chip, row->mode);
		KUNIT_EXPECT_EQ_MSG(test, show_row(w, row, i), -EIO, "frame %u", i);
	}
}

static const struct levels_row {
	const char *name;
	const char *frames[8];
} levels_rows[] = {
	{ "tm1650", { "48 11", "48 21", "48 31", "48 41", "48 51", "48 61", "48 71", "48 01" } },
	{ "fd6551", { "48 0f", "48 0d", "48 0b", "48 09", "48 07", "48 05", "48 03", "48 01" } },
	{ "tm1641", { "88", "89", "8a", "8b", "8c", "8d", "8e", "8f" } },
	{ "tm1617", { "88", "89", "8a", "8b", "8c", "8d", "8e", "8f" } },
};

KUNIT_ARRAY_PARAM_DESC(levels_rows, levels_rows, name);

static void levels_take_one_frame(struct kunit *test)
{
	const struct levels_row *row = test->param_value;
	struct fake_wire *w = fake_wire_new(test, row->name, 0);
	struct tmled_picture shadow = { .level = 2 }, want = { };

	show(w, &shadow, NULL, true);
	for (want.level = 1; want.level <= 8 && row->frames[want.level - 1]; want.level++) {
		show(w, &want, &shadow, false);
		KUNIT_EXPECT_STREQ(test, w->log, row->frames[want.level - 1]);
		shadow = want;
	}
	KUNIT_EXPECT_EQ(test, w->port.chip->num_levels, shadow.level);
}

static void tm1650_is_set_up_after_off(struct kunit *test)
{
	static const struct tmled_picture off, standby = { .standby = true };
	struct fake_wire *w = fake_wire_new(test, "tm1650", 0);

	show(w, &off, NULL, true);
	show(w, &blank, &off, false);
	KUNIT_EXPECT_STREQ(test, w->log, BLANK_TM1650);

	show(w, &standby, &blank, false);
	show(w, &blank, NULL, true);
	KUNIT_EXPECT_STREQ(test, w->log, "48 00, " BLANK_TM1650);
}

static void write_command_follows_a_key_read(struct kunit *test)
{
	static const struct tmled_picture one = { { 0x06 }, 1 };
	struct fake_wire *w = fake_wire_new(test, "tm1641", 3);
	u64 keys;

	show(w, &blank, NULL, true);
	w->port.chip->ops->read_keys(&w->port, 10, &keys);
	show(w, &one, &blank, false);
	KUNIT_EXPECT_STREQ(test, w->log, "40, c0 06");
	show(w, &blank, &one, false);
	KUNIT_EXPECT_STREQ(test, w->log, "c0 00");
}

static struct kunit_case commands_cases[] = {
	KUNIT_CASE_PARAM(tmled_test_frames_match, frames_rows_gen_params),
	KUNIT_CASE_PARAM(levels_take_one_frame, levels_rows_gen_params),
	KUNIT_CASE(tm1650_is_set_up_after_off),
	KUNIT_CASE(write_command_follows_a_key_read),
	{ }
};

static struct kunit_suite commands_suite = {
	.name = "tmled-commands",
	.test_cases = commands_cases,
};

kunit_test_suite(commands_suite);
