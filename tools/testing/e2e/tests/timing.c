// SPDX-License-Identifier: GPL-2.0-only
/* A clock that fits the lines, and edges that suit every reading of the chips. */

#include "e2e.h"

/* The chip sees each rise 2.5 times later than the host. */
#define LATE	"lag 150;"

static long number(struct panel *p, const char *file)
{
	return atol(get(p->dir, file));
}

static struct panel *attach_on(const char *chip, const char *lines, const char *settings)
{
	struct panel *p = new_chip(chip, "");

	sim(p, lines);
	connect_panel(p, settings);
	return p;
}

static void check_text_and_key(struct panel *p)
{
	int column = p->chip->is->first_column;

	show(p, p->chip->is->text);
	expect(p->sim, "ram", p->chip->is->ram);
	if (!keypad(p))
		return;
	open_keys(p);
	try_key(p, 0, column, CODE(0, column));
	close_file(p->keys);
}

static void check_fit(struct panel *p, long rise_ns)
{
	long top_hz = p->chip->is->traits & STROBE ? 250000 : 100000;
	long best_hz = rise_ns * 5 * top_hz > 1000000000 ? 200000000 / rise_ns : top_hz;

	between(number(p, "rise_ns"), rise_ns, rise_ns * 9 / 8 + 1000);
	between(number(p, "clock_frequency"), rise_ns ? best_hz / 2 : top_hz, best_hz);
}

TEST_CHIPS(any_rise, UNIQUE, VIRTUAL)
{
	static const char * const lines[] = { "rise", "dio-rise" };
	static const long rises[] = { 0, 250, 700, 1900, 4000, 12000, 100000 };
	struct panel *p = new_chip(chip->name, "");

	connect_panel(p, chip->is->traits & KEYS ? full_keymap(chip) : "");
	for (size_t i = 0; i < ARRAY_SIZE(rises) * ARRAY_SIZE(lines); i++) {
		long rise_ns = rises[i / 2];

		set(p->config, "live", "0");
		start_counting(p);
		sim(p, fmt(LATE "rise 0; %s %ld", lines[i % 2], rise_ns));
		equal(go_live(p), 0);
		check_fit(p, rise_ns);
		check_text_and_key(p);
		equal(counter(p, "starts"), counter(p, "frames"));
	}
}

static const struct {
	const char *name;
	long default_hz;
} kinds[] = {
	{ "tm1650", 100000 },
	{ "tm1637", 5000 },
	{ "tm1641", 250000 },
};

TEST_ROWS(slow_lines_in_real_time, kinds, QUICK)
{
	check_text_and_key(attach_on(row->name, LATE "rise 100000", TWO_KEYS));
}

TEST_ROWS(push_pull_dio, kinds, TREE | VIRTUAL)
{
	struct panel *p = tree_chip(row->name);

	sim(p, LATE "cost 0; rise 12000");
	check(probe_board(p, fmt("push-pull-%s", row->name)));
	check_fit(p, 12000);
	check_text_and_key(p);
}

TEST_ROWS(another_module_is_plugged_in, kinds, VIRTUAL)
{
	static const long rises[] = { 50000, 0 };
	struct panel *p = attach(row->name, TWO_KEYS);

	show(p, p->chip->is->text);
	open_keys(p);
	for (size_t i = 0; i < ARRAY_SIZE(rises); i++) {
		sim(p, "unplug");
		logged("chip does not answer");
		sim(p, fmt(LATE "rise %ld; plug", rises[i]));
		logged("chip answers again");
		check_fit(p, rises[i]);
		await(p->sim, "ram", p->chip->is->ram);
	}
}

static const struct {
	const char *name, *chip;
	long rise_ns;
} swaps[] = {
	{ "tm1650_12_us", "tm1650", 12000 },
	{ "tm1637_12_us", "tm1637", 12000 },
	{ "tm1637_30_us", "tm1637", 30000 },
};

/* A slow DIO passes for an ACK, so no frame fails for want of one. */
TEST_ROWS(module_is_swapped_between_frames, swaps, VIRTUAL)
{
	struct panel *p = attach(row->chip, "");

	log_ignore("chip ");
	show(p, p->chip->is->text);
	sim(p, fmt(LATE "dio-rise %ld; corrupt", row->rise_ns));
	set(p->dir, "refresh_ms", "100");
	await(p->sim, "ram", p->chip->is->ram);
	check_fit(p, row->rise_ns);
	sim(p, "clear");
}

TEST_ROWS(timed_again_on_resume, kinds, VIRTUAL)
{
	struct panel *p = attach(row->name, "");

	sim(p, LATE "after 1000 rise 30000");
	suspend_for(3);
	check_fit(p, 30000);
	check_text_and_key(p);
}

TEST_ROWS(preempted, kinds, VIRTUAL)
{
	static const long rises[] = { 0, 12000 };

	for (size_t i = 0; i < ARRAY_SIZE(rises); i++) {
		struct panel *p = attach_on(row->name, fmt(LATE "rise %ld", rises[i]), "");

		/* Sooner or later, each call of the measurement is the one that is hit. */
		for (int every = 7; every < 40; every++) {
			set(p->config, "live", "0");
			sim(p, fmt("preempt %d", every));
			equal(go_live(p), 0);
			sim(p, "preempt 0");
			between(number(p, "rise_ns"), rises[i], rises[i] * 5 / 4 + 2000);
		}
		check_text_and_key(p);
	}
}

static const struct {
	const char *name, *chip, *options, *lines, *hz;
} untimed[] = {
	{ "sleeping_tm1637", "tm1637", "sleeping", "cost 50000", "5000" },
	{ "sleeping_tm1641", "tm1641", "sleeping", "cost 50000", "250000" },
	{ "slow_tm1637", "tm1637", "", "cost 20000", "5000" },
	{ "slow_tm1650", "tm1650", "", "cost 20000", "100000" },
	{ "no_pull_up_tm1640", "tm1640", "", "pull-up off", "100000" },
	{ "no_pull_up_tm1620", "tm1620", "", "pull-up off", "250000" },
};

TEST_ROWS(cannot_be_timed, untimed, 0)
{
	struct panel *p = new_chip(row->chip, row->options);

	sim(p, row->lines);
	connect_panel(p, "");
	expect(p->dir, "rise_ns", "");
	expect(p->dir, "clock_frequency", row->hz);
	check_text_and_key(p);
}

/* The time that the calls take is no reason to go below the default. */
TEST_ROWS(calls_that_take_3_us, kinds, VIRTUAL)
{
	struct panel *p = attach_on(row->name, LATE "cost 3000; rise 1500", TWO_KEYS);
	long least_hz = row->default_hz < 40000 ? 40000 : row->default_hz;

	between(number(p, "clock_frequency"), least_hz, 250000);
	check_text_and_key(p);
}

TEST(stuck_low_at_probe, VIRTUAL)
{
	struct panel *p = attach_on("tm1637", "stuck on", "");

	logged("chip does not answer");
	expect(p->dir, "rise_ns", "");
	expect(p->dir, "clock_frequency", "5000");
	sim(p, "stuck off");
	logged("chip answers again");
	check_fit(p, 0);
}

static const struct {
	const char *name, *lines;
} buffers[] = {
	{ "both_lines", "lag 1000; rise 1200" },
	{ "dio_alone", "lag 1000; dio-rise 1200" },
};

/* Behind a level shifter, a line can be fast at the host and slow at the chip. */
TEST_ROWS(falls_back_to_the_default, buffers, VIRTUAL)
{
	struct panel *p = attach_on("tm1637", row->lines, TWO_KEYS);

	log_ignore("chip ");
	await(p->dir, "status", "ok");
	expect(p->dir, "clock_frequency", "5000");
	sim(p, "clear");
	check_text_and_key(p);

	sim(p, "unplug");
	refuse(p->dir, "message", "1", ENXIO);
	sim(p, "rise 0; plug");
	await(p->dir, "status", "ok");
	check_fit(p, 0);
}

TEST(clk_that_cannot_be_timed, VIRTUAL)
{
	struct panel *expander = new_chip("tm1640", "clock=pair sleeping");
	struct panel *p = new_chip("tm1637", "clock=pair");

	sim(expander, "cost 50000");
	connect_panel(p, fmt("clk=%s-clk", expander->id));
	expect(p->dir, "clock_frequency", "5000");
}

/* Behind a one-way buffer, the line that can be timed is not the chip's. */
TEST(no_ack_is_never_hurried, VIRTUAL)
{
	struct panel *p = attach_on("tm1637", "ack never", "no_ack=1");

	expect(p->dir, "clock_frequency", "5000");
}

TEST_ROWS(given_clock_is_obeyed, kinds, VIRTUAL)
{
	struct panel *p = attach_on(row->name, "rise 12000", "clock_frequency=25000");

	logged("clock-frequency");
	equal(suspend_devices(), 0);
	expect(p->dir, "clock_frequency", "25000");
	between(number(p, "rise_ns"), 12000, 14000);
	check_text_and_key(p);

	p = attach_on(row->name, LATE "rise 12000", "clock_frequency=12500");
	expect(p->dir, "clock_frequency", "12500");
	check_text_and_key(p);
}

static const struct {
	const char *name, *chip, *reading;
} readings[] = {
	{ "on_fall", "tm1637", "keys-on-rise off" },
	{ "on_rise", "tm1637", "keys-on-rise on" },
	{ "on_rise_slowly", "tm1637", LATE "keys-on-rise on; rise 20000" },
	{ "on_rise_early_ack", "tm1637", "keys-on-rise on; ack early" },
	{ "tm1650_early_ack", "tm1650", "ack early" },
};

TEST_ROWS(key_bits, readings, 0)
{
	struct panel *p = attach_on(row->chip, row->reading, full_keymap(find_chip(row->chip)));

	open_keys(p);
	for (int column = 0; column < 8; column++)
		try_key(p, column % 2, column, CODE(column % 2, column));
}

static const struct {
	const char *name, *chip, *lines, *settings;
} falls[] = {
	{ "2_us", "tm1650", "clk-fall 2000", TWO_KEYS "clock_frequency=50000" },
	{ "20_us", "tm1637", "clk-fall 20000", TWO_KEYS "clock_frequency=10000" },
	{ "200_us", "tm1640", "clk-fall 200000", "clock_frequency=1000" },
};

TEST_ROWS(clk_falls_slowly, falls, 0)
{
	check_text_and_key(attach_on(row->chip, row->lines, row->settings));
}

/* Since Linux 6.18, Amlogic's controller claims to sleep, though its calls are fast. */
TEST_ROWS(controller_only_claims_to_sleep, kinds, VIRTUAL)
{
	struct panel *p = new_chip(row->name, "claims-sleep");

	sim(p, LATE "rise 12000");
	connect_panel(p, TWO_KEYS);
	check_fit(p, 12000);
	check_text_and_key(p);
}

TEST(expander_is_timed_only_once, VIRTUAL)
{
	struct panel *p = new_chip("tm1637", "sleeping");

	sim(p, "cost 50000");
	connect_panel(p, "");
	start_counting(p);
	set(p->dir, "refresh_ms", "1000");
	until(counter(p, "frames"));
	set(p->dir, "refresh_ms", "0");
	/* 40, then c0 and six bytes, then 8f: nine clocks a byte and one a stop. */
	equal(counter(p, "clocks"), 9 * 9 + 3);
}

static const struct {
	const char *name, *settings;
} posted[] = {
	{ "tm1641", TWO_KEYS },
	{ "tm1620", "" },
	{ "tm1650", TWO_KEYS },
	{ "tm1650-slow", TWO_KEYS "clock_frequency=45000" },
	{ "tm1640", "" },
};

/* A Raspberry Pi 5's GPIOs are across PCIe, where a write after a pause arrives late. */
TEST_ROWS(writes_are_posted, posted, VIRTUAL)
{
	struct panel *p = attach_on(find_chip(row->name)->name, "posted 5000", row->settings);

	sleep_ms(10);
	check_text_and_key(p);
}
