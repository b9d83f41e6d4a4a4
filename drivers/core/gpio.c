// SPDX-License-Identifier: GPL-2.0-only
/* Moving and reading a wire's lines. A frame runs on after an error, to end with an idle bus. */

#include <linux/delay.h>

#include "gpio.h"

#define TMLED_MAX_SPIN_NS	10000
/* ndelay() can fall short by two ticks of its timer, which may run at only 19.2 MHz. */
#define TMLED_SPIN_MARGIN_NS	105

/* At each chip's top clock, half a period is enough for its pulse widths and set-up times. */
void tmled_gpio_set_clock(struct tmled_gpio *gpio, u32 hz)
{
	gpio->wire.hz = hz;
	gpio->half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
	/* With shorter sleeps, the waking up takes much of the time. */
	gpio->wire.sleeps = gpio->half_ns >= 10 * TMLED_MAX_SPIN_NS;
}

/* Wait at least @ns. No datasheet sets an upper limit between two edges, so this may sleep. */
void tmled_gpio_delay(unsigned int ns)
{
	unsigned int us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (ns <= TMLED_MAX_SPIN_NS)
		ndelay(ns + TMLED_SPIN_MARGIN_NS);
	else
		usleep_range(us, us + us / 4);
}

/* A call that would change nothing is left out, since an expander's calls are slow. */
void tmled_gpio_set(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level level)
{
	struct tmled_line *line = gpio->lines[pin];
	int err;

	if (!line || line->level == level)
		return;

	if (level == TMLED_RELEASED)
		err = gpiod_direction_input(line->desc);
	else if (line->level >= TMLED_OFF)
		err = gpiod_set_value_cansleep(line->desc, level == TMLED_ON);
	else if (line->level == TMLED_RELEASED && level == TMLED_OFF)
		/* gpiod_direction_output() would set the drive mode anew for each 0 bit. */
		err = gpiod_direction_output_raw(line->desc, gpiod_is_active_low(line->desc));
	else
		err = gpiod_direction_output(line->desc, level == TMLED_ON);

	line->level = err ? TMLED_UNSET : level;
	gpio->err = gpio->err ?: err;
}

/*
 * Make the edge that begins a frame, and wait half a clock. Across PCIe, as on a
 * Raspberry Pi 5, the first write after a pause is late, and would arrive together
 * with the next. A read waits until it has arrived.
 */
void tmled_gpio_begin(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level level)
{
	tmled_gpio_set(gpio, pin, level);
	if (gpio->posted)
		gpiod_get_value_cansleep(gpio->lines[pin]->desc);
	tmled_gpio_delay(gpio->half_ns);
}

bool tmled_gpio_get(struct tmled_gpio *gpio, enum tmled_pin pin)
{
	int ret = gpiod_get_value_cansleep(gpio->lines[pin]->desc);

	gpio->err = gpio->err ?: min(ret, 0);
	return ret;
}

/* Forget the lines' levels, which the controller may have lost in a suspend. */
void tmled_gpio_reset(struct tmled_gpio *gpio)
{
	enum tmled_pin pin;

	for (pin = 0; pin < TMLED_NUM_PINS; pin++)
		if (gpio->lines[pin])
			gpio->lines[pin]->level = TMLED_UNSET;
}

/* Return: the first error since the last call, or 0. */
int tmled_gpio_take_error(struct tmled_gpio *gpio)
{
	int err = gpio->err;

	gpio->err = 0;
	return err;
}
