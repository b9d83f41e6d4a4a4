// SPDX-License-Identifier: GPL-2.0-only
/* Panels on GPIOs that have lines in common. */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "e2e.h"

#define NUM_MIXED 6
/* What gpiolib logs when it is asked which pin a new name for a taken one stands for. */
#define LOOKED_UP "nonexclusive access"

static void check_panel(struct panel *p)
{
	show(p, "\n");
	show(p, p->chip->is->text);
	expect(p->sim, "ram", p->chip->is->ram);
	if (!keypad(p))
		return;
	open_keys(p);
	try_key(p, 0, 1, CODE(0, 1));
	close_file(p->keys);
}

/* One CLK for all, named in two ways, and one DIO for the first two. */
static void attach_mixed(struct panel **p, int rise_ns)
{
	static const char * const kinds[NUM_MIXED] = {
		"tm1638", "tm1641", "tm1628", "tm1650", "tm1637", "tm1640",
	};

	for (int i = 0; i < NUM_MIXED; i++)
		p[i] = new_chip(kinds[i], i < 2 ? "bus=mixed" : "clock=mixed");
	sim(p[0], fmt("rise %d", rise_ns));
	log_ignore(LOOKED_UP);
	for (int i = 0; i < NUM_MIXED; i++)
		connect_panel(p[i], fmt("clk=%s%s;dio=%s-dio;%s", p[0]->id, i % 2 ? ":0" : "-clk",
					p[i < 2 ? 0 : i]->id,
					p[i]->chip->is->traits & KEYS ? TWO_KEYS : ""));
}

TEST(each_hears_only_its_own, QUICK)
{
	struct panel *p[NUM_MIXED];

	attach_mixed(p, 0);
	for (int i = 0; i < NUM_MIXED; i++) {
		for (int j = 0; j < NUM_MIXED; j++)
			start_counting(p[j]);
		check_panel(p[i]);
		for (int j = 0; j < NUM_MIXED; j++)
			check(j == i || !counter(p[j], "starts"));
	}
}

static void rewrite(void *panel)
{
	struct panel *p = panel;

	show(p, "8888");
	show(p, p->chip->is->text);
}

/* Slow lines make the delays sleep, so that writers meet even on one CPU. */
TEST(frames_never_interleave, 0)
{
	struct panel *p[NUM_MIXED];

	attach_mixed(p, virtual_time ? 20000 : 0);
	for (int i = 0; i < NUM_MIXED; i++) {
		start_counting(p[i]);
		if (keypad(p[i]))
			open_keys(p[i]);
	}
	for (int i = 0; i < NUM_MIXED; i++)
		start_thread(rewrite, p[i]);
	for (int i = 0; i < NUM_MIXED; i++)
		until(counter(p[i], "ram_writes") > 24);
	stop_threads();
	for (int i = 0; i < NUM_MIXED; i++)
		expect(p[i]->sim, "ram", p[i]->chip->is->ram);
}

TEST(come_and_go_in_any_order, 0)
{
	struct panel *p[NUM_MIXED];

	attach_mixed(p, 0);
	for (int i = 0; i < NUM_MIXED; i++) {
		struct panel *other = p[(i + 1) % NUM_MIXED];

		set(p[i]->config, "live", "0");
		check_panel(other);
		start_counting(other);
		equal(go_live(p[i]), 0);
		check_panel(p[i]);
		equal(counter(other, "starts"), 0);
	}
	for (int i = 0; i < NUM_MIXED; i++) {
		check_panel(p[i]);
		starts(state(p[0], "requested"), "clk");
		set(p[i]->config, "live", "0");
	}
	same(state(p[0], "requested"), "");
}

TEST(suspend, 0)
{
	struct panel *p[NUM_MIXED];

	need_suspend();
	attach_mixed(p, 0);
	for (int i = 0; i < NUM_MIXED; i++)
		show(p[i], p[i]->chip->is->text);
	equal(suspend_devices(), 0);
	for (int i = 0; i < NUM_MIXED; i++) {
		expect(p[i]->sim, "ram", p[i]->chip->is->ram);
		expect(p[i]->sim, "brightness", "8");
	}
}

TEST(one_dio_and_two_clocks, 0)
{
	struct panel *first = new_chip("tm1638", "bus=pair");
	struct panel *second = new_chip("tm1628", "bus=pair");

	connect_panel(first, TWO_KEYS);
	connect_panel(second, fmt(TWO_KEYS "dio=%s-dio", first->id));
	check_panel(first);
	check_panel(second);
	check_panel(first);
}

static const struct {
	const char *name, *lines;
	int least_hz, most_hz;
} neighbours[] = {
	{ "loads_clk", "lag 150; rise 50000", 2000, 4000 },
	{ "loads_only_its_dio", "lag 150; dio-rise 50000", 250000, 250000 },
};

TEST_ROWS(slow_neighbour, neighbours, VIRTUAL)
{
	struct panel *fast = new_chip("tm1638", "clock=pair");
	struct panel *slow = new_chip("tm1637", "clock=pair");

	connect_panel(fast, TWO_KEYS);
	sim(slow, "unplug");
	connect_panel(slow, fmt(TWO_KEYS "clk=%s-clk", fast->id));
	logged("chip does not answer");
	sim(slow, fmt("%s; plug", row->lines));
	logged("chip answers again");

	check_panel(fast);
	check_panel(slow);
	check_panel(fast);
	between(atoi(get(fast->dir, "clock_frequency")), row->least_hz, row->most_hz);
}

/* On an expander nothing is timed, so each goes by the clock that it was given. */
TEST(start_waits_for_a_neighbours_last_clock, VIRTUAL)
{
	struct panel *fast = new_chip("tm1638", "clock=pair sleeping");
	struct panel *slow = new_chip("tm1637", "clock=pair sleeping");

	sim(fast, "cost 50000");
	sim(slow, "cost 50000");
	connect_panel(fast, "");
	connect_panel(slow, fmt("clk=%s-clk", fast->id));
	sim(fast, "cost 0");
	sim(slow, "cost 0");

	/* Only the slow chip is to see CLK rise late, so the other must not listen. */
	sim(fast, "disconnect");
	sim(slow, "rise 80000");
	show(fast, "1");
	check_panel(slow);
}

TEST(eight_cost_eight_times_one, VIRTUAL)
{
	struct panel *p[8];
	long long start, one_us = 0;

	for (size_t i = 0; i < ARRAY_SIZE(p); i++)
		p[i] = new_chip("tm1637", "clock=eight");
	for (size_t i = 0; i < ARRAY_SIZE(p); i++)
		connect_panel(p[i], fmt("clk=%s-clk", p[0]->id));

	start_counting(p[0]);
	start = now_us();
	for (size_t i = 0; i < ARRAY_SIZE(p); i++) {
		show(p[i], "1234");
		one_us = one_us ?: now_us() - start;
	}
	between(now_us() - start, 1, 8 * one_us + 8);
	equal(counter(p[0], "clocks"), 8 * 46);
	for (size_t i = 0; i < ARRAY_SIZE(p); i++)
		shows(p[i], "06 5b 4f 66");
}

static const struct {
	const char *name, *owner, *chip, *pin, *use;
	int offset;
} clashes[] = {
	{ "two_wire_dio_twice", "tm1650", "tm1637", "dio", "dio", 1 },
	{ "two_wire_dio_on_three", "tm1637", "tm1638", "dio", "dio", 1 },
	{ "three_wire_dio_on_two", "tm1638", "tm1640", "dio", "dio", 1 },
	{ "stb_twice", "tm1638", "tm1628", "stb", "stb", 2 },
	{ "clk_as_dio", "tm1638", "tm1628", "dio", "clk", 0 },
	{ "dio_as_clk", "tm1638", "tm1650", "clk", "dio", 1 },
	{ "stb_as_clk", "tm1638", "tm1650", "clk", "stb", 2 },
};

TEST_ROWS(refused, clashes, 0)
{
	struct panel *owner = attach(row->owner, "");
	struct panel *p = new_chip(row->chip, "");

	start_counting(owner);
	configure(p, fmt("clk=%s-clk;%s=%s-%s", owner->id, row->pin, owner->id, row->use));
	if (!strcmp(row->use, "clk"))
		set(p->config, "clk", fmt("%s-clk", p->id));
	equal(go_live(p), -ENXIO);
	logged(fmt("-EBUSY: %s-gpios: %s:%d is in use as the %s of %s", row->pin, owner->id,
		   row->offset, row->use, basename(owner->parent)));
	equal(counter(owner, "calls") + counter(p, "calls"), 0);
	same(state(p, "requested"), "");
	check_panel(owner);
}

TEST(one_pin_twice_in_a_panel, 0)
{
	struct panel *p = new_chip("tm1641", "");

	log_ignore(LOOKED_UP);
	configure(p, "dout=@:1");
	equal(go_live(p), -ENXIO);
	logged(fmt("dout-gpios: %s:1 is in use as the dio of", p->id));
	same(state(p, "requested"), "");
}

static int open_controller(struct panel *p)
{
	return open_file(fmt("/dev/%s", basename(find(fmt("%s/gpiochip*", p->sim)))), O_RDONLY);
}

TEST(pin_of_another_driver, 0)
{
	struct gpio_v2_line_request request = { .consumer = "doorbell", .num_lines = 1 };
	struct panel *p = new_chip("tm1650", "");

	check(!ioctl(open_controller(p), GPIO_V2_GET_LINE_IOCTL, &request));
	configure(p, "");
	equal(go_live(p), -ENXIO);
	same(state(p, "requested"), "clk");
	close(request.fd);
	log_ignore(LOOKED_UP);
	logged(fmt("-EBUSY: clk-gpios: %s:0 is in use by doorbell", p->id));
	equal(counter(p, "calls"), 0);
}

TEST(consumer_labels, 0)
{
	static const char * const pins[] = { "clk", "dio", "stb", "dout" };
	struct panel *p = new_chip("tm1641", "separate-dout");
	int fd = open_controller(p);

	connect_panel(p, "dout=@-dout");
	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		struct gpio_v2_line_info info = { .offset = i };

		check(!ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info));
		same(info.consumer, fmt("tmled-%s", pins[i]));
	}
}

TEST(controller_goes_away, TREE)
{
	struct panel *first, *second;

	if (!exists(PLATFORM, "drivers/gpio-sim"))
		skip("this kernel lacks CONFIG_GPIO_SIM");
	probe_device("spare-lines");
	first = attach("tm1640", "clk=spare:0");
	second = attach("tm1640", "clk=spare:0");
	show(first, "a text that is long enough to scroll");
	show(second, "a text that is long enough to scroll");

	set(PLATFORM, "drivers/gpio-sim/unbind", "spare-lines");
	expect(first->config, "live", "0");
	expect(second->config, "live", "0");

	set(PLATFORM, "drivers_probe", "spare-lines");
	equal(go_live(second), 0);
	equal(go_live(first), 0);
}

/* The boards of shared.dtsi all have the CLK of the first of these. */
static void tree_chips(struct panel **p)
{
	p[0] = tree_chip("tm1637-one");
	p[1] = tree_chip("tm1650-two");
}

TEST(tree, TREE | QUICK)
{
	struct panel *p[2];

	tree_chips(p);
	check(probe_board(p[0], "shared-one"));
	check(probe_board(p[1], "shared-two"));
	check_panel(p[0]);
	equal(unbind_panel(p[0]), 0);
	check_panel(p[1]);
	equal(bind_panel(p[0]), 0);
	check_panel(p[0]);
}

TEST(tree_and_configfs, TREE)
{
	struct panel *p = new_chip("tm1638", "clock=tree");
	struct panel *node = board("tm1637-one", "shared-one");

	/* The panel by configfs is the second to come, and then the first. */
	log_ignore(LOOKED_UP);
	connect_panel(p, TWO_KEYS "clk=tm1637-one:0");
	rebind(node);
	check_panel(p);
	check_panel(node);
}

static const struct {
	const char *name, *words;
} bad_nodes[] = {
	{ "shared-dio", "dio-gpios: tm1637-one:1 is in use as the dio of shared-one" },
	{ "shared-inverted", "clk-gpios: tm1637-one:0 is in use as the clk of shared-one" },
};

TEST_ROWS(tree_refused, bad_nodes, TREE)
{
	struct panel *p[2];

	tree_chips(p);
	check(probe_board(p[0], "shared-one"));
	check(!probe_board(p[1], row->name));
	logged(row->words);
	check_panel(p[0]);
}

TEST(flags_differ, TREE)
{
	struct panel *p[2];

	tree_chips(p);
	check(probe_board(p[0], "shared-one"));
	check(probe_board(p[1], "shared-pulled"));
	logged("clk-gpios: the flags differ from those of shared-one");
	check_panel(p[1]);
}

/* Some pin controllers make a pin an input when a state that has it is given up. */
TEST(neighbour_with_a_pin_state_leaves, TREE)
{
	struct panel *p[2];

	tree_chips(p);
	check(probe_board(p[0], "shared-one"));
	check(probe_board(p[1], "shared-muxed"));
	equal(unbind_panel(p[1]), 0);
	check_panel(p[0]);
	sim(p[0], "drop-clk");
	check_panel(p[0]);
}

TEST(supply_of_one_is_cut, TREE | VIRTUAL)
{
	struct panel *p[2];

	tree_chips(p);
	probe_device("shared-supply");
	check(probe_board(p[1], "shared-supplied"));
	check(probe_board(p[0], "shared-one"));

	/* Driven, CLK would feed the chip that is off. */
	sim(p[0], "after 1000 snapshot");
	suspend_for(3);
	same(snapshot(p[0], "outputs"), "");
	check_panel(p[1]);

	equal(unbind_panel(p[1]), 0);
	same(state(p[1], "powered"), "0");
	same(state(p[0], "outputs"), "clk");
	check_panel(p[0]);
}

TEST(supply_of_both_is_cut, TREE | VIRTUAL)
{
	struct panel *three = tree_chip("tm1638-three"), *p[2];

	tree_chips(p);
	probe_device("shared-supply");
	check(probe_board(p[1], "shared-supplied"));
	check(probe_board(three, "shared-supplied-too"));

	/* Whichever suspends first finds the supply still on. */
	sim(three, "after 1000 snapshot");
	sim(p[0], "after 1000 snapshot");
	suspend_for(3);
	same(snapshot(three, "outputs"), "");
	same(snapshot(p[0], "outputs"), "");
	check_panel(p[1]);
	check_panel(three);
}
