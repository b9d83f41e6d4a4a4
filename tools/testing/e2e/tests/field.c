// SPDX-License-Identifier: GPL-2.0-only
/* Faults that users of other drivers for these chips have met. */

#include "e2e.h"

static const struct {
	const char *name, *text, *segments;
} texts[] = {
	{ "temperature", "21\u00b0C", "5b 06 63 39" },
	{ "negative_fraction", "-3.1", "40 cf 06 00" },
	{ "ellipsis", "1...", "86 80 80 00" },
	{ "leading_point", ".5", "80 6d 00 00" },
	{ "saved_on_windows", "\ufeff21\u00b0C\r\n", "5b 06 63 39" },
	{ "saved_in_latin1", "21\260C\n", "5b 06 63 39" },
};

TEST_ROWS(text, texts, QUICK)
{
	struct panel *p = attach("tm1650", "");

	show(p, row->text);
	/* This would move the text if it were taken for a long one. */
	set(p->dir, "scroll_step_ms", "10");
	shows(p, row->segments);
}

TEST(clock_upside_down, 0)
{
	struct panel *points = attach("tm1650", "rotation=180");
	struct panel *colon = attach("tm1650", CLOCK_FACE "rotation=180");

	show(points, "12:34");
	shows(points, "74 f9 5b 30");
	show(colon, "12:34");
	shows(colon, "74 f9 5b 30");
}

TEST(empty_and_huge_writes, 0)
{
	static const char * const fills[][2] = {
		{ "..", "0180 0080 0080 0080" },
		{ "8.", "01ff 00ff 00ff 00ff" },
		{ "11", "0106 0006 0006 0006" },
	};
	struct panel *p = attach("tm1641", FOUR_POINTS "leds=0:8=usb 1:8=power");
	char text[2049] = "";

	set(icon(p, "usb"), "brightness", "1");
	set(p->dir, "scroll_step_ms", "0");
	for (size_t i = 0; i < ARRAY_SIZE(fills); i++) {
		for (int at = 0; at < 2048; at++)
			text[at] = fills[i][0][at % 2];
		set("/dev", p->name, text);
		set("/dev", p->name, "");
		show(p, "");
		expect(p->dir, "message", text);
		await(p->sim, "grids", fills[i][1]);
	}
}

TEST(status_line_written_every_second, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");
	bool seen = false;

	for (int tenth = 0; tenth < 100 && !seen; tenth++) {
		if (tenth % 10 == 0)
			show(p, "load 0.42 up 1234\n");
		seen = !strcmp(get(p->sim, "segments"), "06 5b 4f 66");
		sleep_ms(100);
	}
	check(seen);
}

TEST(six_digits_out_of_order, 0)
{
	struct panel *p = attach("tm1637",
				 "digits=" POINT(2) POINT(1) POINT(0) POINT(5) POINT(4) POINT(3));

	show(p, "123456");
	expect(p->sim, "ram", "4f 5b 06 7d 6d 66");
	set(p->dir, "scroll_step_ms", "0");
	show(p, "1234567");
	set(p->dir, "scroll_step_ms", "1000000");
	expect(p->sim, "ram", "66 4f 5b 07 7d 6d");
}

TEST(icons_in_the_grids_of_transposed_digits, 0)
{
	struct panel *p = attach("tm1641", "digits=" ACROSS(0) ACROSS(1) ACROSS(3)
				 ";leds=1:2=usb 6:2=power");

	set(icon(p, "usb"), "brightness", "1");
	await(p->sim, "grids", "0000 0004 0000 0000 0000 0000 0000");
	show(p, "888");
	expect(p->sim, "grids", "000b 000f 000b 000b 000b 000b 000b");
	set(icon(p, "usb"), "brightness", "0");
	set(icon(p, "power"), "brightness", "1");
	await(p->sim, "grids", "000b 000b 000b 000b 000b 000b 000f");
	show(p, "\n");
	expect(p->sim, "grids", "0000 0000 0000 0000 0000 0000 0004");
}

TEST(pin_held_by_another_driver, 0)
{
	struct panel *owner = attach("tm1650", "");
	struct panel *p = new_chip("tm1641", "");

	start_counting(owner);
	configure(p, fmt("stb=%s-dio", owner->id));
	equal(go_live(p), -ENXIO);
	check(strstr(logged("-EBUSY"), "stb"));
	equal(counter(p, "calls"), 0);
	equal(counter(owner, "calls"), 0);
}

static const struct {
	const char *name;
} wires[] = { { "tm1650" }, { "tm1637" }, { "tm1641" } };

static void check_text_and_key(struct panel *p)
{
	show(p, p->chip->is->text);
	expect(p->sim, "ram", p->chip->is->ram);
	open_keys(p);
	try_key(p, 0, 0, CODE(0, 0));
}

TEST_ROWS(lines_that_rise_in_80_us, wires, 0)
{
	struct panel *p = new_chip(row->name, "");
	long long before;

	sim(p, "rise 80000");
	connect_panel(p, TWO_KEYS "clock_frequency=2000");
	start_counting(p);
	before = context_switches();
	show(p, "8888");
	/* An emulated CPU may take longer to fall asleep than the delay lasts. */
	if (virtual_time)
		check(context_switches() - before >= counter(p, "clocks"));
	check_text_and_key(p);
}

TEST_ROWS(expander_that_sleeps_1_ms, wires, 0)
{
	struct panel *p = new_chip(row->name, "sleeping");

	connect_panel(p, TWO_KEYS);
	sim(p, "cost 1000000");
	check_text_and_key(p);
}

TEST_ROWS(push_pull_dio, wires, TREE)
{
	check_text_and_key(board(row->name, fmt("push-pull-%s", row->name)));
}

TEST(thousand_updates_back_to_back, 0)
{
	struct panel *p = attach("tm1641", "clock_frequency=1000000");
	int fd = open_file(p->node, O_WRONLY);

	/* Two digits far apart, so that one frame follows another with nothing between. */
	start_counting(p);
	for (int n = 0; n < 1000; n++)
		equal(write_text(fd, n % 2 ? "1  1" : "2  2"), 0);
	equal(counter(p, "frames"), 2000);
	expect(p->sim, "breaches", "");
}

TEST(no_ack_for_a_minute, VIRTUAL)
{
	struct panel *p = attach("tm1650", TWO_KEYS);

	open_keys(p);
	sim(p, "unplug");
	for (int second = 1; second <= 60; second++) {
		long long start = now_us();

		refuse(p->dir, "message", fmt("%d", second), ENXIO);
		between(now_us() - start, 0, 100000);
		sleep_ms(1000);
	}
	sim(p, "plug");
	will_show(p, "7d 3f 00 00");
	logged("chip does not answer");
	logged("chip answers again");
}

TEST_ROWS(keys_at_brightness_0, wires, QUICK)
{
	struct panel *p = attach(row->name, TWO_KEYS);

	show(p, "8888");
	open_keys(p);
	dim(p, "0");
	try_key(p, 0, 1, CODE(0, 1));
	check(blank(get(p->sim, "grids")));
}

TEST_ROWS(cable_pulled, wires, 0)
{
	struct panel *p = attach(row->name, full_keymap(find_chip(row->name)));

	open_keys(p);
	sim(p, "press 0 1");
	key_event(p, CODE(0, 1), 1);
	sim(p, "disconnect");
	key_event(p, CODE(0, 1), 0);
	no_key_event(p);
	logged("chip does not answer");
}

/* The chip goes in the middle of an answer, whose remaining bits then read as ones. */
TEST_ROWS(cable_pulled_during_a_key_read, wires, VIRTUAL)
{
	struct panel *p = attach(row->name, full_keymap(find_chip(row->name)));

	open_keys(p);
	log_ignore("chip ");
	for (int clock = 1; clock <= 48; clock++) {
		sim(p, fmt("disconnect %d", clock));
		await(p->dir, "status", "no-response");
		sim(p, "plug");
		await(p->dir, "status", "ok");
	}
	no_key_event(p);
}

TEST(two_keys_overlap, 0)
{
	struct panel *p = attach("tm1641", "keymap=0:0=656 1:0=672");

	open_keys(p);
	for (int step = 0; step < 4; step++) {
		sim(p, fmt("%s %d 0", step < 2 ? "press" : "release", step % 2));
		key_event(p, CODE(step % 2, 0), step < 2);
	}
}

TEST(two_keys_overlap_on_a_tm1650, 0)
{
	struct panel *p = attach("tm1650", "keymap=0:0=656 1:0=672");

	open_keys(p);
	sim(p, "press 0 0");
	key_event(p, CODE(0, 0), 1);
	sim(p, "press 1 0");
	no_key_event(p);
	sim(p, "release 0 0");
	next_event(p, EV_KEY);
	next_event(p, EV_KEY);
	sim(p, "release 1 0");
	key_event(p, CODE(1, 0), 0);
	check(!any_key_down(p));
}

TEST(contact_bounces_for_5_ms, VIRTUAL)
{
	struct panel *p = attach("tm1641", TWO_KEYS "poll_interval=1");

	open_keys(p);
	sim(p, "bounce 5");
	for (int phase = 0; phase < 20; phase++) {
		sleep_ms(40 + phase);
		sim(p, "press 0 0");
		sleep_ms(40 + phase);
		key_event(p, CODE(0, 0), 1);
		sim(p, "release 0 0");
		key_event(p, CODE(0, 0), 0);
	}
	no_key_event(p);
}

static const struct {
	const char *name, *settings;
} darkenings[] = {
	{ "tm1650", "" },
	{ "tm1650-keys", TWO_KEYS },
	{ "tm1641", FOUR_POINTS },
	{ "tm1637-keys", TWO_KEYS },
};

TEST_ROWS(new_text_in_the_dark, darkenings, 0)
{
	struct panel *p = attach(find_chip(row->name)->name, row->settings);

	show(p, "8888");
	dim(p, "0");
	start_counting(p);
	show(p, "1234");
	check(blank(get(p->sim, "grids")));
	equal(counter(p, "changes"), 0);
	dim(p, "3");
	starts(get(p->sim, "segments"), "06 5b 4f 66");
	expect(p->sim, "brightness", "3");
}

TEST_CHIPS(boot_loader_left_text, UNIQUE, 0)
{
	struct panel *p = new_chip(chip->name, "");

	sim(p, fmt("preset 3 %s", chip->is->ram));
	connect_panel(p, "");
	check(blank(get(p->sim, "ram")));
	equal(counter(p, "garbage"), 0);
}

TEST(relay_resets_the_chip, VIRTUAL)
{
	struct panel *p = attach("tm1641", FOUR_POINTS);

	rebind(p);
	show(p, "1234");
	dim(p, "3");
	sim(p, "reset");
	expect(p->sim, "brightness", "0");

	/* The refresh waits for a CPU that is awake anyway. */
	for (int tenth = 0; tenth < 55; tenth++)
		sleep_ms(100);
	same(state(p, "mode"), "0");
	expect(p->sim, "brightness", "3");
	expect(p->sim, "grids", "0006 005b 004f 0066");
}

TEST(supply_cut_during_suspend, TREE | VIRTUAL)
{
	struct panel *unannounced = attach("tm1641", FOUR_POINTS);
	struct panel *p = tree_chip("tm1650");
	struct panel *both[] = { p, unannounced };

	probe_device("supply");
	check(probe_board(p, "supplied"));
	for (int i = 0; i < 2; i++) {
		show(both[i], "1234");
		dim(both[i], "3");
	}
	sim(p, "after 1000 snapshot");
	sim(unannounced, "after 1000 reset");
	suspend_for(3);
	same(snapshot(p, "powered"), "0");
	same(snapshot(p, "outputs"), "vcc");
	for (int i = 0; i < 2; i++) {
		await(both[i]->sim, "grids", "0006 005b 004f 0066");
		expect(both[i]->sim, "brightness", "3");
	}
}

static atomic_int early_writes;

static void write_every_file(void *panel)
{
	struct panel *p = panel;
	const char * const writes[][3] = {
		{ p->dir, "message", "123456789" }, { p->dir, "scroll_step_ms", "1" },
		{ p->dir, "map_seg7", fmt("%128s", "") }, { p->dir, "segments", "1" },
		{ p->dir, "grids", "1" }, { p->dir, "rotation", "180" },
		{ p->dir, "refresh_ms", "1" }, { "/dev", p->name, "1" },
		{ p->light, "brightness", "1" }, { p->light, "bl_power", "4" },
		{ "/sys/class/leds", "early::usb/brightness", "1" },
	};
	static atomic_uint turn;
	const char * const *write = writes[turn++ % ARRAY_SIZE(writes)];

	early_writes += !put(write[0], write[1], write[2]);
	usleep(virtual_time ? 100 : 1000);
}

TEST(files_written_as_they_appear, 0)
{
	/* With one CPU and no preemption, the writer runs only if the probe's delays sleep. */
	struct panel *p = attach("tm1641", fmt(CLOCK_FACE TWO_KEYS "label=early;clock_frequency=%d",
					       virtual_time ? 40000 : 1000000));

	log_ignore("Setting an LED's brightness failed");
	start_thread(write_every_file, p);
	for (int n = 0; n < 200; n++) {
		equal(unbind_panel(p), 0);
		equal(bind_panel(p), 0);
	}
	stop_threads();
	check(early_writes);
}

TEST(unbind_while_busy, QUICK)
{
	struct panel *p = attach("tm1650", CLOCK_FACE);
	int fd = open_file(p->node, O_RDWR);
	char text[8];

	set(p->dir, "scroll_step_ms", "10");
	set(icon(p, "usb"), "trigger", "timer");
	set(icon(p, "usb"), "delay_on", "10");
	set(icon(p, "usb"), "delay_off", "10");
	equal(write_text(fd, "123456"), 0);
	until(counter(p, "ram_writes") > 20);

	equal(unbind_panel(p), 0);
	equal(write_text(fd, "1"), -ENODEV);
	check(read(fd, text, sizeof(text)) < 0 && errno == ENODEV);
	check(fsync(fd) && errno == ENODEV);
	same(state(p, "requested"), "");
	sim(p, "clear");
	sleep_ms(100);
	equal(counter(p, "calls"), 0);
}
