// SPDX-License-Identifier: GPL-2.0-only
/* Suspend, the supply, and power-off. */

#include <poll.h>
#include <sys/reboot.h>

#include "e2e.h"

TEST_CHIPS(resume, UNIQUE, 0)
{
	struct panel *p;

	need_suspend();
	p = attach(chip->name, "");
	show(p, chip->is->text);
	dim(p, "2");
	start_counting(p);
	equal(suspend_devices(), 0);
	await(p->sim, "ram", chip->is->ram);
	await(p->sim, "brightness", "2");
	between(counter(p, "darkenings"), 1, 2);
	equal(counter(p, "garbage"), 0);
}

static const struct {
	const char *name, *chip;
} buses[] = {
	{ "gpio-tm1650", "tm1650" },
	{ "i2c-gpio-tm1650", "tm1650" },
	{ "spi-gpio-tm1628", "tm1628" },
};

TEST_ROWS(everything_goes_on_after_resume, buses, TREE | QUICK)
{
	struct panel *p;

	need_suspend();
	p = board(row->chip, row->name);
	set(p->dir, "scroll_step_ms", "20");
	show(p, "123456789");
	open_keys(p);
	start_counting(p);
	equal(suspend_devices(), 0);
	check(counter(p, "darkenings"));

	start_counting(p);
	until(counter(p, "ram_writes") > 40);
	try_key(p, 0, 0, CODE(0, 0));
}

TEST(dark_panel_stays_dark, 0)
{
	struct panel *p;

	need_suspend();
	p = attach("tm1650", "");
	show(p, "1234");
	dim(p, "0");
	start_counting(p);
	equal(suspend_devices(), 0);
	show(p, "4321");
	equal(counter(p, "changes"), 0);
}

TEST(chip_goes_missing_in_suspend, 0)
{
	struct panel *p;

	need_suspend();
	p = attach("tm1650", "");
	show(p, "1234");
	sim(p, "unplug");
	equal(suspend_devices(), 0);
	await(p->dir, "status", "no-response");
	logged("chip does not answer");
	sim(p, "plug");
	will_show(p, "06 5b 4f 66");
	logged("chip answers again");
}

/* The status changes in the resume itself, and a retry is still pending from before. */
TEST(chip_comes_back_in_suspend, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");
	int fd = open_file(p->node, O_WRONLY | O_NONBLOCK);
	struct pollfd status = { open_file(fmt("%s/status", p->dir), O_RDONLY), POLLPRI };
	char text[16];

	log_ignore("chip ");
	sim(p, "disconnect");
	refuse(p->dir, "message", "1", ENXIO);
	sleep_ms(61000);
	check(read(status.fd, text, sizeof(text)) > 0);
	refuse(p->dir, "message", "1", ENXIO);
	sim(p, "after 1000 plug");
	suspend_for(2);
	equal(poll(&status, 1, 20), 1);
	equal(write_text(fd, "1234"), 0);
	sleep_ms(20);
	shows(p, "06 5b 4f 66");
}

static const struct {
	const char *name, *field, *value;
} sleepers[] = {
	{ "tm1650", "standby", "1" },
	{ "tm1641", "on", "0" },
};

TEST_ROWS(asleep, sleepers, VIRTUAL)
{
	struct panel *p = attach(row->name, TWO_KEYS);

	set(p->dir, "scroll_step_ms", "20");
	set(p->dir, "refresh_ms", "20");
	show(p, "123456789");
	open_keys(p);
	sim(p, "after 500 clear; after 1500 snapshot");
	suspend_for(3);
	same(snapshot(p, row->field), row->value);
	check(blank(snapshot(p, "grids")));
	same(snapshot(p, "calls"), "0");
	same(state(p, "standby"), "0");
	expect(p->sim, "brightness", "8");
}

/* Work that is queued while frozen, and then cancelled, would stall a freezable workqueue. */
TEST(step_falls_due_on_the_way_down, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");

	/* This one is suspended first, and takes a second over it. */
	show(attach("tm1650", "clock_frequency=100"), "8888");
	set(p->dir, "scroll_step_ms", "4000");
	show(p, "88888");
	sleep_ms(3600);
	suspend_for(3);
	set(p->dir, "scroll_step_ms", "500");
	show(p, "12345");
	will_show(p, "5b 4f 66 6d");
}

TEST(supply_follows_the_driver, TREE)
{
	struct panel *p = tree_chip("tm1650");

	probe_device("supply");
	same(state(p, "powered"), "0");
	check(probe_board(p, "supplied"));
	show(p, "1234");
	shows(p, "06 5b 4f 66");
	equal(unbind_panel(p), 0);
	same(state(p, "powered"), "0");
}

TEST(pin_fails_at_resume, TREE | VIRTUAL)
{
	struct panel *p = tree_chip("tm1650");

	probe_device("supply");
	check(probe_board(p, "supplied"));
	show(p, "1234");
	sim(p, "after 1000 fail 1");
	suspend_for(3);
	logged("chip does not answer");
	will_show(p, "06 5b 4f 66");
	logged("chip answers again");
}

TEST(key_wakes_the_system, TREE | VIRTUAL)
{
	struct panel *p = board("tm1650", "kp");
	long long start = now_us();

	expect(p->parent, "power/wakeup", "enabled");
	show(p, "1234");
	open_keys(p);
	sim(p, "after 1000 snapshot; after 2000 press 0 0");
	suspend_for(30);
	between(now_us() - start, 2000000, 4000000);
	same(snapshot(p, "segments"), "00 00 00 00");
	key_event(p, CODE(0, 0), 1);
	will_show(p, "06 5b 4f 66");
}

/* On a real machine, the chip cannot be read until long after such a tap is over. */
TEST(tap_that_wakes_is_reported, TREE | VIRTUAL)
{
	struct panel *slow = new_chip("tm1650", "");
	struct panel *p;

	/* This one resumes first, and takes two seconds over it. */
	connect_panel(slow, "clock_frequency=100");
	p = board("tm1650", "kp");
	open_keys(p);
	sim(p, "after 3000 tap 3 6");
	suspend_for(30);
	key_event(p, CODE(3, 6), 1);
	key_event(p, CODE(3, 6), 0);
	no_key_event(p);
}

/* A press that nobody read holds KP low, and the next one then has no edge. */
TEST(key_wakes_with_keypad_closed, TREE | VIRTUAL)
{
	struct panel *p = board("tm1650", "kp");

	for (int i = 0; i < 2; i++) {
		long long start;

		sim(p, "tap 0 0");
		sleep_ms(500);
		start = now_us();
		sim(p, "after 2000 tap 0 0");
		suspend_for(30);
		between(now_us() - start, 2000000, 4000000);
		sleep_ms(500);
	}
}

/* With DIO shorted the key byte cannot be read, so KP stays low. */
TEST(stuck_kp_does_not_end_the_sleep, TREE | VIRTUAL)
{
	struct panel *p = board("tm1650", "kp-level");
	long long start;

	log_ignore("chip ");
	sim(p, "stuck on; tap 0 0");
	await(p->dir, "status", "no-response");
	sleep_ms(500);
	equal(atoi(get(p->parent, "power/wakeup_active_count")), 0);
	start = now_us();
	suspend_for(10);
	between(now_us() - start, 8000000, 12000000);
	sim(p, "stuck off");
}

TEST(wakeup_can_be_disabled, TREE | VIRTUAL)
{
	struct panel *p = board("tm1650", "kp");
	long long start = now_us();

	set(p->parent, "power/wakeup", "disabled");
	open_keys(p);
	sim(p, "after 1000 snapshot; after 2000 tap 0 0");
	suspend_for(10);
	between(now_us() - start, 8000000, 12000000);
	same(snapshot(p, "standby"), "1");
}

/* Powers the guest off. tools/testing/e2e/shutdown reads the outcome from its console. */
TEST(shutdown, TREE | MANUAL)
{
	static const char * const boards[][2] = {
		{ "tm1650", "gpio-tm1650" }, { "tm1641", "gpio-tm1641" },
		{ "fd6551", "i2c-gpio-fd6551" }, { "tm1628", "spi-gpio-tm1628" },
		{ "tm1637", "retained" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		struct panel *p = board(boards[i][0], boards[i][1]);

		sim(p, "log-power-off on");
		set(p->dir, "scroll_step_ms", "10");
		set(p->dir, "refresh_ms", "10");
		show(p, "123456789");
		expect(p->sim, "brightness", "8");
	}
	reboot(RB_POWER_OFF);
	fail("the guest did not power off: %m");
}
