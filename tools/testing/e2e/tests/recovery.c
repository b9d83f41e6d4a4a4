// SPDX-License-Identifier: GPL-2.0-only
/* A fault that has passed leaves nothing behind. */

#include "e2e.h"

#define REFRESH_MS	5000
/* A timer that long may fire an eighth late. */
#define NEXT_REFRESH_MS	(REFRESH_MS + REFRESH_MS / 8 + 300)

/* In naps, since a refresh does not wake an idle CPU. */
static void stay_awake_ms(long ms)
{
	for (long long end = now_us() + ms * 1000; now_us() < end;)
		sleep_ms(100);
}

TEST(full_clock_after_a_second_break, VIRTUAL)
{
	struct panel *p = attach("tm1637", "");

	log_ignore("chip ");
	log_ignore("held back");
	set(p->dir, "refresh_ms", fmt("%d", REFRESH_MS));
	for (int clocks = 15; clocks <= 80; clocks += 13) {
		long long plugged_us;

		sim(p, "unplug");
		refuse(p->dir, "message", clocks % 2 ? "1234" : "4321", ENXIO);
		sim(p, fmt("clear; plug; disconnect %d", clocks));
		until(counter(p, "clocks") > clocks);
		sleep_ms(50);
		sim(p, "plug");
		plugged_us = now_us();
		will_show(p, clocks % 2 ? "06 5b 4f 66" : "66 4f 5b 06");
		await(p->dir, "status", "ok");
		await(p->dir, "clock_frequency", "100000");
		between(now_us() - plugged_us, 0, 30000000);
	}
}

static void forget_breaches(void *panel)
{
	struct panel *p = panel;

	sim(p, "clear");
}

/* Behind a level shifter, a line can be fast at the host and slow at the chip. */
static struct panel *behind_a_slow_shifter(void)
{
	struct panel *p = new_chip("tm1637", "");

	log_ignore("chip does not answer");
	log_ignore("chip answers again");
	/* Each try of the full clock breaks the chip's timing, which the host cannot see. */
	defer(forget_breaches, p);
	sim(p, "lag 1000; rise 1200");
	connect_panel(p, "");
	set(p->dir, "refresh_ms", fmt("%d", REFRESH_MS));
	await(p->dir, "status", "ok");
	return p;
}

TEST(clock_that_stays_held_back_is_logged, VIRTUAL)
{
	struct panel *p = behind_a_slow_shifter();

	stay_awake_ms(60000);
	logged("held back");
	between(log_claim_all(), 0, 3);
	show(p, "1234");
	shows(p, "06 5b 4f 66");
	expect(p->dir, "clock_frequency", "5000");
}

TEST(doctor_tells_of_a_held_back_clock, VIRTUAL)
{
	struct panel *p = behind_a_slow_shifter();

	log_ignore("held back");
	stay_awake_ms(60000);
	shell(fmt("tmledctl -d %s doctor | grep 'held back' >/dev/null", p->name));
}

static const struct {
	const char *name, *chip, *settings, *before, *after;
} slowdowns[] = {
	{ "tm1638", "tm1638", "", "rise 0", "rise 12000" },
	{ "tm1638_with_keys", "tm1638", TWO_KEYS, "rise 0", "rise 12000" },
	{ "tm1638_dio_alone", "tm1638", "", "rise 0", "dio-rise 12000" },
	{ "tm1638_plugged_in_late", "tm1638", "", "unplug", "rise 100000; plug" },
	{ "tm1640", "tm1640", "", "rise 0", "rise 12000" },
	{ "tm1640_dio_alone", "tm1640", "", "rise 0", "dio-rise 12000" },
	{ "tm1640_plugged_in_late", "tm1640", "", "unplug", "rise 100000; plug" },
};

/* These chips give no ACK, so no transfer fails. */
TEST_ROWS(lines_get_slower, slowdowns, VIRTUAL)
{
	struct panel *p = new_chip(row->chip, "");

	log_ignore("chip ");
	sim(p, row->before);
	connect_panel(p, row->settings);
	sim(p, fmt("lag 150; %s", row->after));
	show(p, p->chip->is->text);
	set(p->dir, "refresh_ms", fmt("%d", REFRESH_MS));
	stay_awake_ms(NEXT_REFRESH_MS);
	sim(p, "clear");
	expect(p->sim, "ram", p->chip->is->ram);
	expect(p->sim, "brightness", "8");
	expect(p->dir, "status", "ok");

	show(p, "\n");
	check(blank(get(p->sim, "ram")));
}

/* The attach may fail or succeed, by which of its requests finds the line taken. */
TEST(clk_is_taken_and_freed_during_an_attach, 0)
{
	struct panel *p = new_chip("tm1650", "");

	log_ignore("-gpios: ");
	log_ignore("nonexclusive access");
	configure(p, "");
	for (int requests = 1; requests <= 3; requests++) {
		sim(p, fmt("busy %d", requests));
		if (!go_live(p))
			set(p->config, "live", "0");
		sim(p, "busy 0");
		same(state(p, "requested"), "");
	}
	equal(go_live(p), 0);
	show(p, "1234");
	shows(p, "06 5b 4f 66");
}

static const struct {
	const char *name;
	int rebinds;
} histories[] = { { "never_rebound", 0 }, { "rebound", 1 }, { "rebound_twice", 2 } };

/* Each unbind cuts the supply. In the suspend, another device keeps it on. */
TEST_ROWS(shared_clk_is_driven_while_powered, histories, TREE | VIRTUAL)
{
	struct panel *first = tree_chip("tm1637-one"), *second = tree_chip("tm1650-two");

	probe_device("shared-supply");
	check(probe_board(second, "shared-supplied"));
	check(probe_board(first, "shared-one"));
	for (int i = 0; i < row->rebinds; i++)
		rebind(second);
	probe_device("shared-supply-user");

	sim(first, "after 1000 snapshot");
	sim(second, "after 1000 snapshot");
	suspend_for(3);
	same(snapshot(second, "powered"), "1");
	starts(snapshot(first, "outputs"), "clk");
}
