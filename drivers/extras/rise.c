// SPDX-License-Identifier: GPL-2.0-only
/*
 * Timing a line's rise, with interrupts on. A reading of low shows that the rise
 * is longer than some time, and one of high that it is shorter than another.
 * Being preempted only leaves these bounds apart, and more tries close them.
 */

#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "extras/lines.h"

#define TMLED_RISE_TRIES	16
/* This empties 10 nF through a resistor of 1 kOhm. */
#define TMLED_DRAIN_US		50
/* Bounds that are this close, besides a quarter of the rise, will do. */
#define TMLED_CLOSE_NS		2000
/* A first reading that comes later than this says too little about the line. */
#define TMLED_BLIND_NS		20000

/* Return: 0, -ETIMEDOUT if the line does not rise, or a GPIO call's error. */
static int tmled_rise_try(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level high,
			  struct tmled_rise *rise)
{
	u64 before, after, waited = 0, next;
	bool up = false;

	tmled_gpio_set(gpio, pin, TMLED_OFF);
	usleep_range(TMLED_DRAIN_US, 2 * TMLED_DRAIN_US);

	before = ktime_get_ns();
	tmled_gpio_set(gpio, pin, high);
	after = ktime_get_ns();

	while (!up && !gpio->err) {
		if (rise->least_ns > TMLED_MAX_RISE_NS)
			return -ETIMEDOUT;

		/* The next reading goes on from what is known, in steps that grow. */
		next = rise->least_ns + rise->least_ns / 16;
		if (next > waited) {
			ndelay((unsigned long)(next - waited));
			waited = next;
		}

		up = tmled_gpio_get(gpio, pin);
		if (!up) {
			rise->seen_low = true;
			rise->least_ns = min_t(u64, waited, TMLED_MAX_RISE_NS + 1);
		}
		waited = ktime_get_ns() - after;
	}

	/* A clock source that has not moved is too coarse to tell. */
	if (after - before + waited)
		rise->ns = min_t(u64, rise->ns, after - before + waited);
	return tmled_gpio_take_error(gpio);
}

/*
 * Pulse a line from low to the level @high a few times, and fit the clock to its
 * rise. The caller sees to it that no chip takes notice of the pulses.
 */
void tmled_time_rise(struct tmled_fitted *w, enum tmled_pin pin, enum tmled_level high)
{
	struct tmled_shared_line *line = tmled_line_of(w, pin);
	struct tmled_rise rise = { .ns = UINT_MAX };
	int i, err = 0;

	for (i = 0; i < TMLED_RISE_TRIES && !err && !line->untimeable; i++) {
		err = tmled_rise_try(&w->gpio, pin, high, &rise);
		if (rise.ns <= rise.least_ns + rise.least_ns / 4 + TMLED_CLOSE_NS)
			break;
	}

	if (!err && (rise.seen_low || rise.ns <= TMLED_BLIND_NS)) {
		rise.ns = min_t(unsigned int, rise.ns, TMLED_MAX_RISE_NS);
		line->rise = rise;
	} else {
		line->rise = (struct tmled_rise) { };
		/* Some fast controllers claim to sleep. One that does gets no more pulses. */
		line->untimeable |= err != -ETIMEDOUT && gpiod_cansleep(line->line.desc);
	}

	/* The chip sees the last rise later than the host. */
	tmled_fit_clock(w);
	tmled_gpio_delay(w->gpio.half_ns);
	tmled_line_of(w, TMLED_CLK)->half_ns = w->gpio.half_ns;
}
