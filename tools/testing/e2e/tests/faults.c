// SPDX-License-Identifier: GPL-2.0-only
/* Chips that forget, go missing or misbehave. */

#include <poll.h>

#include "e2e.h"

#define LOST	"chip does not answer"
#define BACK	"chip answers again"

static struct panel *attach_with_key(const struct chip *chip)
{
	if (!(chip->is->traits & KEYS))
		return attach(chip->name, "");
	return attach(chip->name, fmt("keymap=0:%d=%d", chip->is->first_column, KEY_MACRO1));
}

TEST_CHIPS(refresh_heals, UNIQUE, 0)
{
	static const char * const faults[] = { "corrupt", "reset" };
	struct panel *p = attach(chip->name, "");
	int mode = atoi(state(p, "mode"));

	/* A refresh may fall into the time for which a chip is deaf after a reset. */
	log_ignore(LOST);
	log_ignore(BACK);
	show(p, chip->is->text);
	dim(p, "2");
	set(p->dir, "refresh_ms", "50");
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		sim(p, faults[i]);
		await(p->sim, "ram", chip->is->ram);
		await(p->sim, "brightness", "2");
		equal(atoi(state(p, "mode")), mode);
	}
}

TEST_CHIPS(refresh_does_not_flicker, UNIQUE, 0)
{
	struct panel *p = attach_with_key(chip);

	show(p, chip->is->text);
	start_counting(p);
	set(p->dir, "refresh_ms", "20");
	until(counter(p, "ram_writes") >= 48);
	set(p->dir, "refresh_ms", "0");

	/* Some chips go dark at each mode command; no eye sees a tenth of a millisecond. */
	if (strcmp(chip->name, "tm1617") && strcmp(chip->name, "tm1630"))
		equal(counter(p, "changes"), 0);
	else if (virtual_time)
		between(counter(p, "dark_max_ns"), 1, 100000);
}

TEST(refresh_keeps_its_period, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");

	start_counting(p);
	set(p->dir, "refresh_ms", "1000");
	/* Each is up to 80 ms late on the timer wheel, and then waits for the next wake-up. */
	for (int i = 0; i < 59; i++)
		sleep_ms(100);
	between(counter(p, "frames"), 5 * 5, 6 * 9);

	set(p->dir, "refresh_ms", "0");
	start_counting(p);
	for (int i = 0; i < 120; i++)
		sleep_ms(100);
	equal(counter(p, "clocks"), 0);
}

/* A timer that woke the CPU would fire 250 times. Other wake-ups carry a few refreshes along. */
TEST(refresh_lets_the_cpu_idle, VIRTUAL)
{
	struct panel *p = attach("tm1638", "");

	start_counting(p);
	set(p->dir, "refresh_ms", "40");
	sleep_ms(10000);
	between(counter(p, "ram_writes") / 16, 0, 60);
}

static void status_changes(int fd, const char *want)
{
	struct pollfd change = { fd, POLLPRI };
	char text[32] = "";

	equal(poll(&change, 1, 30000), 1);
	check(pread(fd, text, sizeof(text) - 1, 0) > 0);
	same(text, want);
	equal(poll(&change, 1, 0), 0);
}

TEST_CHIPS(lost_and_back, KEYS | UNIQUE, 0)
{
	struct panel *p = attach_with_key(chip);
	int status = open_file(fmt("%s/status", p->dir), O_RDONLY);
	long long plugged;
	char text[8];

	equal(read(status, text, sizeof(text)), strlen("ok\n"));
	open_keys(p);
	sim(p, fmt("press 0 %d", chip->is->first_column));
	key_event(p, KEY_MACRO1, 1);

	sim(p, "unplug");
	status_changes(status, "no-response\n");
	logged(LOST);
	key_event(p, KEY_MACRO1, 0);
	refuse(p->dir, "message", chip->is->text, ENXIO);
	expect(p->dir, "message", chip->is->text);

	sim(p, fmt("release 0 %d; plug", chip->is->first_column));
	plugged = now_us();
	status_changes(status, "ok\n");
	logged(BACK);
	await(p->sim, "ram", chip->is->ram);
	await(p->sim, "brightness", "8");
	if (virtual_time)
		between(now_us() - plugged, 0, 1000000);
	no_key_event(p);
}

TEST_CHIPS(absent_at_probe, ACK | UNIQUE, 0)
{
	struct panel *p = new_chip(chip->name, "");
	long long plugged;

	sim(p, "unplug");
	connect_panel(p, "");
	logged(LOST);
	expect(p->dir, "status", "no-response");
	refuse(p->dir, "message", chip->is->text, ENXIO);
	if (virtual_time)
		sleep_ms(100000);

	sim(p, "plug");
	plugged = now_us();
	await(p->sim, "ram", chip->is->ram);
	await(p->dir, "status", "ok");
	logged(BACK);
	if (virtual_time)
		between(now_us() - plugged, 0, 5000000);
}

TEST(settings_wait_for_the_chip, QUICK)
{
	struct panel *p = attach("tm1650", CLOCK_FACE);

	sim(p, "unplug");
	refuse(p->dir, "grids", "1", ENXIO);
	refuse(p->dir, "segments", "1", ENXIO);
	refuse(p->dir, "message", "1234", ENXIO);
	dim(p, "3");
	set(p->dir, "rotation", "180");
	set(icon(p, "usb"), "brightness", "1");
	logged(LOST);

	sim(p, "plug");
	will_show(p, "f4 79 5b 30");
	expect(p->sim, "brightness", "3");
	logged(BACK);
}

static const struct {
	const char *name, *settings;
} mute[] = {
	{ "tm1640", "" },
	{ "tm1620", "" },
	{ "tm1641", "" },
	{ "tm1650-no-ack", "no_ack=1" },
	{ "tm1637-no-ack", "no_ack=1" },
};

TEST_ROWS(cannot_be_missed, mute, 0)
{
	struct panel *p = new_chip(find_chip(row->name)->name, "");

	sim(p, "ack never");
	connect_panel(p, row->settings);
	sim(p, "unplug");
	show(p, p->chip->is->text);
	start_counting(p);
	set(p->dir, "refresh_ms", "20");
	until(counter(p, "clocks") > 400);
	expect(p->dir, "status", "ok");
	sim(p, "plug");
	await(p->sim, "ram", p->chip->is->ram);
}

static const struct {
	const char *name;
	int clocks;	/* up to the last ACK of four new digits */
} cuts[] = {
	{ "tm1650", 74 },
	{ "tm1637", 44 },
};

TEST_ROWS(cut_at_every_clock, cuts, VIRTUAL)
{
	struct panel *p = attach(row->name, "");

	/* The log tells only of the first few losses in a minute. */
	log_ignore(LOST);
	log_ignore(BACK);
	for (int clock = 1; clock < row->clocks; clock++) {
		show(p, "8888");
		sim(p, fmt("disconnect %d", clock));
		refuse(p->dir, "message", p->chip->is->text, ENXIO);
		same(state(p, "idle"), "1");
		expect(p->dir, "status", "no-response");

		sim(p, "plug");
		sleep_ms(1000);
		expect(p->sim, "ram", p->chip->is->ram);
		expect(p->dir, "status", "ok");
	}
}

/* An expander's own bus can fail. Whatever the write returns, the text must arrive. */
TEST_ROWS(gpio_call_fails, cuts, VIRTUAL)
{
	struct panel *p = attach(row->name, "");

	log_ignore(LOST);
	log_ignore(BACK);
	for (int call = 1; call <= 20; call++) {
		show(p, "8888");
		start_counting(p);
		sim(p, fmt("fail %d", call));
		put(p->dir, "message", p->chip->is->text);
		sleep_ms(1000);
		expect(p->sim, "ram", p->chip->is->ram);
		expect(p->sim, "brightness", "8");
		same(state(p, "idle"), "1");
		/* The frame that the failure hit could not keep to the protocol. */
		sim(p, "clear");
	}
}

TEST_CHIPS(shorted_line_presses_no_key, KEYS | UNIQUE, VIRTUAL)
{
	struct panel *p = new_chip(chip->name, "");

	log_ignore(LOST);
	log_ignore(BACK);
	connect_panel(p, full_keymap(chip));
	show(p, chip->is->text);
	open_keys(p);
	sim(p, "stuck on");
	no_key_event(p);
	check(!any_key_down(p));
	sim(p, "stuck off");
	no_key_event(p);
	set(p->dir, "refresh_ms", "100");
	await(p->sim, "ram", chip->is->ram);
}

static const struct {
	const char *name, *ack, *settings;
} clones[] = {
	{ "early_ack", "ack early", TWO_KEYS },
	{ "no_ack", "ack never", TWO_KEYS "no_ack=1" },
};

TEST_ROWS(tm1650_clone, clones, 0)
{
	struct panel *p = new_chip("tm1650", "");

	sim(p, row->ack);
	connect_panel(p, row->settings);
	show(p, "1234");
	shows(p, "06 5b 4f 66");
	open_keys(p);
	try_key(p, 0, 1, CODE(0, 1));
}

/* Behind a one-way level shifter, a released line would float. */
TEST(no_ack_drives_dio_as_flagged, TREE)
{
	struct panel *p = tree_chip("tm1650");
	char *line;

	sim(p, "ack never");
	check(probe_board(p, "one-way"));
	show(p, "1234");
	shows(p, "06 5b 4f 66");

	line = strstr(get("/sys/kernel/debug", "gpio"), "tm1650-dio");
	check(line);
	check(strstr(strsep(&line, "\n"), " out hi"));
}

/* A pin that is released even briefly would leave the buffer's input floating. */
TEST(no_ack_never_releases_dio, TREE | VIRTUAL)
{
	struct panel *p = tree_chip("tm1650");

	/* With no pull-up, a DIO that was released to be timed would never be seen to rise. */
	sim(p, "ack never; pull-up off");
	check(probe_board(p, "one-way"));
	check(*get(p->dir, "rise_ns"));
	/* Taking the pull-up away was itself a start. */
	sim(p, "pull-up on; clear");
}
