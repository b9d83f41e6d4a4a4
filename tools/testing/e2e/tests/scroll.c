// SPDX-License-Identifier: GPL-2.0-only
/* Text that is longer than the panel. */

#include "e2e.h"

/* Each write of a step time moves the text once, and this one never comes round by itself. */
#define step(p) set((p)->dir, "scroll_step_ms", "1000000")

static const struct {
	const char *name, *text, *windows[8];
} laps[] = {
	{ "blank_added", "12345", { "06 5b 4f 66", "5b 4f 66 6d", "4f 66 6d 00", "66 6d 00 06",
				    "6d 00 06 5b", "00 06 5b 4f", "06 5b 4f 66" } },
	{ "blank_at_end", "12345 ", { "06 5b 4f 66", "5b 4f 66 6d", "4f 66 6d 00", "66 6d 00 06",
				      "6d 00 06 5b", "00 06 5b 4f", "06 5b 4f 66" } },
	{ "only_blanks_overflow", "1234 ", { "06 5b 4f 66", "06 5b 4f 66" } },
	{ "blank_at_start", " 1234", { "00 06 5b 4f", "06 5b 4f 66", "5b 4f 66 00", "4f 66 00 06",
				       "66 00 06 5b", "00 06 5b 4f" } },
	{ "points_travel", "12.345", { "06 db 4f 66", "db 4f 66 6d", "4f 66 6d 00" } },
	{ "text_that_fits", "1.2.3.4.", { "86 db cf e6", "86 db cf e6" } },
};

TEST_ROWS(lap, laps, QUICK)
{
	struct panel *p = attach("tm1650", "");

	step(p);
	show(p, row->text);
	for (const char * const *window = row->windows; *window; window++) {
		shows(p, *window);
		expect(p->dir, "segments", *window);
		step(p);
	}
	expect(p->dir, "message", row->text);
}

TEST(only_new_text_restarts, 0)
{
	struct panel *p = attach("tm1650", "");

	step(p);
	show(p, "12345");
	step(p);
	show(p, "12345\n");
	shows(p, "5b 4f 66 6d");
	show(p, "12346");
	shows(p, "06 5b 4f 66");
}

static const struct {
	const char *name, *file, *value;
} stops[] = {
	{ "step_0", "scroll_step_ms", "0" },
	{ "short_text", "message", "12" },
	{ "segments", "segments", "01 02" },
	{ "grids", "grids", "01 02" },
};

TEST_ROWS(stopped_by, stops, 0)
{
	struct panel *p = attach("tm1650", "");

	set(p->dir, "scroll_step_ms", "20");
	show(p, "12345");
	start_counting(p);
	until(counter(p, "ram_writes") > 12);

	set(p->dir, row->file, row->value);
	start_counting(p);
	sleep_ms(100);
	equal(counter(p, "clocks"), 0);
}

TEST(twice_a_second, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");

	show(p, "12345");
	sleep_ms(450);
	shows(p, "06 5b 4f 66");
	sleep_ms(100);
	shows(p, "5b 4f 66 6d");
	sleep_ms(400);
	shows(p, "5b 4f 66 6d");
	sleep_ms(150);
	shows(p, "4f 66 6d 00");
}

TEST(once_stops_at_the_end, QUICK)
{
	struct panel *p = attach("tm1650", "");

	step(p);
	set(p->dir, "scroll_mode", "once");
	for (int run = 0; run < 2; run++) {
		show(p, "123456  ");
		shows(p, "06 5b 4f 66");
		step(p);
		/* While it moves, the same text changes nothing. */
		show(p, "123456  ");
		expect(p->dir, "scrolling", "1");
		step(p);
		expect(p->dir, "scrolling", "0");
		step(p);
		shows(p, "4f 66 6d 7d");
	}

	set(p->dir, "scroll_mode", "loop");
	expect(p->dir, "scrolling", "1");
	step(p);
	shows(p, "66 6d 7d 00");
}

/* Turned, the points take digits, so the end is further on. */
TEST(once_keeps_its_end_when_turned, 0)
{
	struct panel *p = attach("tm1650", "");

	step(p);
	set(p->dir, "scroll_mode", "once");
	show(p, "1.2.345");
	step(p);
	set(p->dir, "rotation", "180");
	expect(p->dir, "segments", "08 4f 66 6d");
	expect(p->dir, "scrolling", "0");
}

TEST(once_goes_on_after_a_suspend, 0)
{
	struct panel *p = attach("tm1650", "");

	need_suspend();
	set(p->dir, "scroll_step_ms", "50");
	set(p->dir, "scroll_mode", "once");
	show(p, "12345678");
	equal(suspend_devices(), 0);
	await(p->dir, "scrolling", "0");
	shows(p, "6d 7d 07 7f");

	equal(suspend_devices(), 0);
	expect(p->dir, "scrolling", "0");
	shows(p, "6d 7d 07 7f");
	start_counting(p);
	sleep_ms(200);
	equal(counter(p, "calls"), 0);
}

static long long idle_ms(void)
{
	return atof(strchr(get("/proc", "uptime"), ' ')) * 1000;
}

static const struct {
	const char *name, *options, *cost, *file, *text;
	int least_writes, least_idle_ms;
} haste[] = {
	{ "fast_wire", "", "cost 0", "scroll_step_ms", "12345", 1000, 9450 },
	{ "spinning_wire", "", "cost 100000", "scroll_step_ms", "12345", 40, 6900 },
	{ "sleeping_wire", "sleeping", "cost 100000", "scroll_step_ms", "12345", 400, 9450 },
	{ "blinking", "", "cost 100000", "blink_ms", "1234", 40, 6900 },
};

/* Virtual time passes only in delays and sleeps, so the figures are the same everywhere. */
TEST_ROWS(share_of_the_cpu, haste, VIRTUAL)
{
	struct panel *p = new_chip("tm1650", row->options);
	long long idle;

	connect_panel(p, "clock_frequency=100000");
	sim(p, row->cost);
	set(p->dir, "blink", "f");
	set(p->dir, "blink_ms", "0");
	set(p->dir, row->file, "1");
	show(p, row->text);
	start_counting(p);
	idle = idle_ms();
	sleep_ms(10000);
	between(idle_ms() - idle, row->least_idle_ms, 10100);
	between(counter(p, "ram_writes"), row->least_writes, 4000);
	expect(p->dir, row->file, "1");
}
