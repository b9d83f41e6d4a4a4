// SPDX-License-Identifier: GPL-2.0-only
/* What it costs to change the display, on every bus. */

#include <stdio.h>

#include "bench.h"

#define COUNT_TO 1000

struct cost {
	double digit_clocks, digit_calls, digit_most_calls, digit_us;
	double four_clocks, count_clocks, count_calls, dim_clocks, same_clocks;
};

enum {
	TM1650_GPIO = 1,
	TM1628_GPIO = 5,
};

static const char * const names[] = {
	"tm1650-baseline", [TM1650_GPIO] = "tm1650-gpio", "tm1650-i2c-gpio", "tm1650-i2c",
	"tm1628-baseline", [TM1628_GPIO] = "tm1628-gpio", "tm1628-spi-gpio", "tm1628-spi",
	"tm1637-baseline", "tm1637-gpio", "tm1637-i2c-gpio", "tm1640-gpio",
};

static __u64 clocks_to_show(const struct panel *panel, unsigned int number)
{
	tell(panel, "clear");
	panel_show(panel, number);
	panel_expect(panel, number);

	return counter(panel, "clocks");
}

/* Calls depend on the bits, so each place takes each value. The rest is the mean. */
static void measure_digits(const struct panel *panel, struct cost *cost)
{
	const double changes = 40;
	__u64 start, calls;

	for (unsigned int place = 1; place < 10000; place *= 10) {
		for (unsigned int value = 1; value <= 10; value++) {
			/* Back to back, the writes would be paced as a flood is. */
			sleep_ms(5);
			tell(panel, "clear");
			start = now_ns();
			panel_show(panel, value % 10 * place);
			cost->digit_us += (counter(panel, "ram_write_ns") - start) / US / changes;
			panel_expect(panel, value % 10 * place);
			cost->digit_clocks += counter(panel, "clocks") / changes;
			calls = counter(panel, "calls");
			cost->digit_calls += calls / changes;
			if (calls > cost->digit_most_calls)
				cost->digit_most_calls = calls;
		}
	}
}

static void measure(const char *name, struct cost *cost)
{
	struct panel panel;

	panel_open(&panel, name);
	panel_show(&panel, 0);
	measure_digits(&panel, cost);

	tell(&panel, "clear");
	for (unsigned int number = 1; number <= COUNT_TO; number++)
		panel_show(&panel, number);
	panel_expect(&panel, COUNT_TO);
	cost->count_clocks = counter(&panel, "clocks");
	cost->count_calls = counter(&panel, "calls");

	cost->four_clocks = clocks_to_show(&panel, 2345);
	cost->same_clocks = clocks_to_show(&panel, 2345);

	tell(&panel, "clear");
	panel_dim(&panel, 3);
	cost->dim_clocks = counter(&panel, "clocks");
	check_breaches(&panel);
}

static void targets(const char *title, const struct cost *cost, const struct cost *limit)
{
	heading(title);
	target("One digit changes", cost->digit_clocks, "clocks", limit->digit_clocks);
	target("One digit changes, at worst", cost->digit_most_calls, "calls",
	       limit->digit_most_calls);
	target("Counting 0000 to 1000", cost->count_clocks, "clocks", limit->count_clocks);
	target("Brightness changes", cost->dim_clocks, "clocks", limit->dim_clocks);
	target("The same text again", cost->same_clocks, "clocks", 0);
}

void bench_updates(void)
{
	struct cost costs[ARRAY_SIZE(names)] = { };

	heading("Updates (virtual time)");
	printf("%-16s %20s %8s %16s %8s %8s\n", "", "One digit", "Four", "0000 to 1000",
	       "Dimming", "Same");
	printf("%-16s %6s %6s %6s %8s %8s %7s %8s %8s\n", "", "clocks", "calls", "us", "clocks",
	       "clocks", "calls", "clocks", "clocks");
	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct cost *c = &costs[i];

		measure(names[i], c);
		printf("%-16s %6.0f %6.0f %6.0f %8.0f %8.0f %7.0f %8.0f %8.0f\n", names[i],
		       c->digit_clocks, c->digit_calls, c->digit_us, c->four_clocks,
		       c->count_clocks, c->count_calls, c->dim_clocks, c->same_clocks);
	}

	targets("TM1650 on GPIOs", &costs[TM1650_GPIO], &(struct cost){
		.digit_clocks = 19, .digit_most_calls = 60, .count_clocks = 21200, .dim_clocks = 19,
	});
	targets("Three wires on GPIOs", &costs[TM1628_GPIO], &(struct cost){
		.digit_clocks = 16, .digit_most_calls = 50, .count_clocks = 18000, .dim_clocks = 8,
	});
}
