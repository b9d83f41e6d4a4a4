// SPDX-License-Identifier: GPL-2.0-only
/* The keypad. */

#include <sys/ioctl.h>

#include "e2e.h"

static void try_every_key(struct panel *p)
{
	const struct chip_facts *is = p->chip->is;

	open_keys(p);
	for (int row = 0; row < is->rows; row++)
		for (int column = is->first_column; column <= is->last_column; column++)
			try_key(p, row, column, CODE(row, column));
	no_key_event(p);
}

TEST_CHIPS(every_key, KEYS, VIRTUAL)
{
	struct panel *p = new_chip(chip->name, "");

	connect_panel(p, full_keymap(chip));
	try_every_key(p);
}

TEST(every_key_on_separate_dout, VIRTUAL)
{
	struct panel *p = new_chip("tm1641", "separate-dout");

	connect_panel(p, fmt("dout=@-dout;%s", full_keymap(p->chip)));
	try_every_key(p);
}

TEST(every_key_in_other_tm1637_codes, VIRTUAL)
{
	struct panel *p = new_chip("tm1637", "");

	sim(p, "alt-codes on");
	connect_panel(p, full_keymap(p->chip));
	try_every_key(p);
}

TEST_CHIPS(in_the_dark, KEYS, 0)
{
	int column = chip->is->first_column;
	struct panel *p = attach(chip->name, fmt("keymap=0:%d=%d", column, KEY_MACRO1));

	show(p, chip->is->text);
	dim(p, "0");
	open_keys(p);
	try_key(p, 0, column, KEY_MACRO1);
	check(blank(get(p->sim, "grids")));
	dim(p, "1");
	expect(p->sim, "ram", chip->is->ram);
}

/* Each wiring needs another mode than the chip wakes up in, which may halt its scan. */
static const struct {
	const char *name, *wiring;
} mode_changes[] = {
	{ "fd620", "digits=" PLAIN(4) },
	{ "fd628", FOUR_PLAIN },
	{ "tm1641", FOUR_PLAIN },
};

TEST_ROWS(dark_from_the_start, mode_changes, 0)
{
	struct panel *p = attach(row->name, fmt(TWO_KEYS "default_brightness=0;%s", row->wiring));

	show(p, "8");
	open_keys(p);
	try_key(p, 0, 1, CODE(0, 1));
	check(blank(get(p->sim, "grids")));
}

TEST_CHIPS(held_key_stays_down, KEYS | UNIQUE, 0)
{
	int column = chip->is->last_column;
	struct panel *p = attach(chip->name, fmt("keymap=0:%d=%d", column, KEY_MACRO1));

	open_keys(p);
	sim(p, fmt("press 0 %d", column));
	key_event(p, KEY_MACRO1, 1);
	show(p, chip->is->text);
	no_key_event(p);
	expect(p->sim, "ram", chip->is->ram);
}

TEST(unmapped_combination_is_both_keys, 0)
{
	struct panel *p = attach("tm1650", TWO_KEYS);

	open_keys(p);
	sim(p, "press 0 7");
	key_event(p, CODE(0, 0), 1);
	key_event(p, CODE(0, 1), 1);
	sim(p, "release 0 7");
	key_event(p, CODE(0, 0), 0);
	key_event(p, CODE(0, 1), 0);
}

TEST(one_code_follows_another, 0)
{
	struct panel *p = attach("tm1650", TWO_KEYS);
	int changes = 0;

	open_keys(p);
	sim(p, "press 0 1");
	key_event(p, CODE(0, 1), 1);
	sim(p, "release 0 1; press 0 0");
	for (int i = 0; i < 2; i++) {
		struct input_event event = next_event(p, EV_KEY);

		equal(event.code, CODE(0, !event.value));
		changes |= 1 << event.value;
	}
	equal(changes, 3);
}

TEST(three_keys_at_once, 0)
{
	struct panel *p = attach("tm1641", "keymap=0:9=665 1:9=681 2:9=697");

	open_keys(p);
	sim(p, "press 0 9; press 1 9; press 2 9");
	for (int row = 0; row < 3; row++)
		key_event(p, CODE(row, 9), 1);
	check(strstr(get(p->sim, "frames"), "42 <00 00 00 00 38") ||
	      strstr(get(p->sim, "frames"), "42 <00 <00 <00 <00 <38"));
}

static const struct {
	const char *name;
	int row, column;
} strangers[] = {
	{ "tm1650", 3, 6 },
	{ "tm1641", 2, 9 },
};

TEST_ROWS(unmapped_key_can_be_mapped, strangers, QUICK)
{
	struct panel *p = attach(row->name, TWO_KEYS);
	unsigned int entry[] = { (row->row << p->chip->is->row_shift) + row->column, KEY_MACRO30 };

	open_keys(p);
	try_key(p, row->row, row->column, 0);
	check(!ioctl(p->keys, EVIOCSKEYCODE, entry));
	try_key(p, row->row, row->column, KEY_MACRO30);
}

static const struct {
	const char *name, *keymap;
} remaps[] = {
	{ "only_key", TWO_KEYS },
	{ "code_on_two_keys", "keymap=0:0=656 0:1=656" },
};

TEST_ROWS(remapped_while_held, remaps, 0)
{
	struct panel *p = attach("tm1641", row->keymap);
	unsigned int entry[] = { 0, KEY_MACRO30 };

	open_keys(p);
	sim(p, "press 0 0");
	key_event(p, KEY_MACRO1, 1);
	check(!ioctl(p->keys, EVIOCSKEYCODE, entry));
	key_event(p, KEY_MACRO1, 0);
	sim(p, "release 0 0");
	no_key_event(p);
	check(!any_key_down(p));
	try_key(p, 0, 0, KEY_MACRO30);
}

TEST(code_is_down_while_either_key_is, 0)
{
	struct panel *p = attach("tm1641", "keymap=0:0=656 0:1=656");

	open_keys(p);
	sim(p, "press 0 0; press 0 1");
	key_event(p, KEY_MACRO1, 1);
	no_key_event(p);
	sim(p, "release 0 0");
	no_key_event(p);
	sim(p, "release 0 1");
	key_event(p, KEY_MACRO1, 0);
}

TEST(poll_file_takes_any_interval, 0)
{
	struct panel *p = attach("tm1641", TWO_KEYS);

	set(keypad(p), "poll", "20");
	expect(keypad(p), "poll", "20");
	set(keypad(p), "poll", "1000");
	expect(keypad(p), "poll", "1000");
}

TEST(brief_contact_is_no_press, VIRTUAL)
{
	struct panel *p = attach("tm1641", TWO_KEYS);

	/* One more than two polls, so that the contact meets a poll at every phase. */
	open_keys(p);
	for (int i = 0; i < 20; i++) {
		sim(p, "press 0 0; after 3 release 0 0");
		sleep_ms(41);
	}
	no_key_event(p);
}

TEST(autorepeat, 0)
{
	struct panel *p = attach("tm1641", TWO_KEYS "autorepeat=1");

	open_keys(p);
	sim(p, "press 0 0");
	key_event(p, CODE(0, 0), 1);
	key_event(p, CODE(0, 0), 2);
}

TEST(no_repeat_by_default, 0)
{
	struct panel *p = attach("tm1641", TWO_KEYS);

	equal(strtol(get(keypad(p), "capabilities/ev"), NULL, 16),
	      1 << EV_SYN | 1 << EV_KEY | 1 << EV_MSC);
}

TEST(released_while_closed, 0)
{
	struct panel *p = attach("tm1641", TWO_KEYS);

	open_keys(p);
	sim(p, "press 0 0");
	key_event(p, CODE(0, 0), 1);
	close_file(p->keys);
	sim(p, "release 0 0; press 0 1");

	open_keys(p);
	until(any_key_down(p));
	sim(p, "release 0 1");
	until(!any_key_down(p));
}

static const struct {
	const char *name, *settings;
	int ms;
} intervals[] = {
	{ "default", TWO_KEYS, 20 },
	{ "100_ms", TWO_KEYS "poll_interval=100", 100 },
};

TEST_ROWS(poll_interval, intervals, VIRTUAL)
{
	struct panel *p = attach("tm1641", row->settings);

	open_keys(p);
	start_counting(p);
	sleep_ms(2000);
	between(counter(p, "key_reads"), 2000 / row->ms - 1, 2000 / row->ms + 1);
}

static const struct {
	const char *name;
} kp_boards[] = { { "kp" }, { "kp-i2c" } };

TEST_ROWS(kp_interrupt, kp_boards, TREE | QUICK)
{
	struct panel *p = board("tm1650", row->name);

	/* KP is the point's pin, so a point takes a digit. */
	show(p, "1.2");
	shows(p, "06 08 5b 00");
	same(state(p, "seven_segment"), "1");
	refuse(p->dir, "grids", "80", EINVAL);

	open_keys(p);
	try_key(p, 0, 0, CODE(0, 0));
	try_key(p, 3, 6, CODE(3, 6));
	dim(p, "0");
	try_key(p, 0, 0, CODE(0, 0));
}

/* Nobody read that press, so KP may still be low and would never fall again. */
TEST(kp_press_before_open, TREE)
{
	struct panel *p = board("tm1650", "kp");

	sim(p, "press 0 0");
	until(counter(p, "kp_fall_ns"));
	sim(p, "release 0 0");
	sleep_ms(200);
	open_keys(p);
	try_key(p, 3, 6, CODE(3, 6));
}

static const struct {
	const char *name;
} triggers[] = { { "kp" }, { "kp-level" } };

TEST_ROWS(kp_after_reset, triggers, TREE)
{
	struct panel *p = board("tm1650", row->name);

	log_ignore("chip ");
	open_keys(p);
	try_key(p, 3, 6, CODE(3, 6));
	sim(p, "reset");
	set(p->dir, "refresh_ms", "100");
	until(atoi(state(p, "seven_segment")));
	try_key(p, 0, 0, CODE(0, 0));
}

/* With DIO shorted no read gets through, so KP stays low. A storm would be 100000 clocks. */
TEST(kp_held_low_is_no_storm, TREE | VIRTUAL)
{
	struct panel *p = board("tm1650", "kp-level");

	log_ignore("chip ");
	open_keys(p);
	sleep_ms(100);
	sim(p, "stuck on; press 0 0");
	until(counter(p, "kp_fall_ns"));
	start_counting(p);
	sleep_ms(1000);
	same(state(p, "kp"), "0");
	between(counter(p, "clocks"), 1, 30000);

	sim(p, "stuck off");
	key_event(p, CODE(0, 0), 1);
}

TEST(fd655_has_no_keypad, 0)
{
	struct panel *p = attach("fd655", TWO_KEYS);

	logged("linux,keymap");
	check(!keypad(p));
	show(p, "1");
	shows(p, "06 00 00 00 00");
}

TEST_CHIPS(held_keys_need_no_keymap, KEYS | UNIQUE, 0)
{
	struct panel *p = attach(chip->name, "");
	const struct chip_facts *is = chip->is;
	char text[8];

	expect(p->dir, "held_keys", "");
	sim(p, fmt("press %d %d", is->rows - 1, is->last_column));
	await(p->dir, "held_keys", fmt("%d:%d", is->rows - 1, is->last_column));
	show(p, is->text);
	expect(p->sim, "ram", is->ram);

	sim(p, "unplug");
	equal(get_bytes(p->dir, "held_keys", text, sizeof(text)), -ENXIO);
	expect(p->dir, "status", "ok");
	sim(p, "plug");
	log_ignore("chip ");
}

TEST(held_keys_lists_each, 0)
{
	struct panel *p = attach("tm1641", TWO_KEYS);

	sim(p, "press 0 9; press 2 9");
	expect(p->dir, "held_keys", "0:9 2:9");
}

static void read_held_keys(void *panel)
{
	struct panel *p = panel;

	expect(p->dir, "held_keys", "");
}

TEST(held_keys_are_read_100_times_a_second_at_most, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");

	start_counting(p);
	for (int i = 0; i < 3; i++)
		start_thread(read_held_keys, p);
	sleep_ms(500);
	between(counter(p, "key_reads"), 10, 51);
}

TEST(poll_interval_outlasts_a_long_absence, VIRTUAL)
{
	struct panel *p = attach("tm1650", TWO_KEYS "poll_interval=500");

	log_ignore("chip ");
	open_keys(p);
	sim(p, "unplug");
	sleep_ms(63000);
	expect(keypad(p), "poll", "2000");
	set(keypad(p), "poll", "300");
	sim(p, "plug");
	await(p->dir, "status", "ok");
	await(keypad(p), "poll", "300");
}

static const struct {
	const char *name, *settings;
} unreadable[] = {
	{ "tm1640", "" },
	{ "tm1620", "" },
	{ "fd655", "" },
	{ "tm1637", "no_ack=1" },
};

TEST_ROWS(held_keys_cannot_be_read, unreadable, 0)
{
	struct panel *p = new_chip(row->name, "");
	char text[8];

	if (*row->settings)
		sim(p, "ack never");
	connect_panel(p, row->settings);
	equal(get_bytes(p->dir, "held_keys", text, sizeof(text)), -EOPNOTSUPP);
}
