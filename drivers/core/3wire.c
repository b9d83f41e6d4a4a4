// SPDX-License-Identifier: GPL-2.0-only
/*
 * STB, CLK and DIO on GPIOs, lowest bit first. CLK idles high; the chip takes a
 * bit as it rises and puts one out as it falls (TM1641 datasheet, section 8,
 * "Serial data transfer format"). Some chips answer on a fourth pin, DOUT.
 */

#include <linux/string.h>

#include "gpio.h"

static void tmled_3wire_clock(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level level)
{
	tmled_gpio_set(gpio, TMLED_CLK, TMLED_OFF);
	tmled_gpio_set(gpio, pin, level);
	tmled_gpio_delay(gpio->half_ns);
	tmled_gpio_set(gpio, TMLED_CLK, TMLED_ON);
	tmled_gpio_delay(gpio->half_ns);
}

/* The pause is at least half a clock, since a slow clock suggests that STB rises slowly too. */
static void tmled_3wire_deselect(struct tmled_gpio *gpio)
{
	tmled_gpio_set(gpio, TMLED_STB, TMLED_OFF);
	tmled_gpio_delay(max_t(unsigned int, gpio->half_ns, TMLED_STROBE_NS));
}

int tmled_3wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len)
{
	struct tmled_gpio *gpio = to_tmled_gpio(wire);
	enum tmled_pin input = gpio->lines[TMLED_DOUT] ? TMLED_DOUT : TMLED_DIO;
	size_t i;

	tmled_gpio_begin(gpio, TMLED_STB, TMLED_ON);

	for (i = 0; i < tx_len * 8 && !gpio->err; i++)
		tmled_3wire_clock(gpio, TMLED_DIO, tx[i / 8] & BIT(i % 8) ? TMLED_ON : TMLED_OFF);

	/* The line stays released until the next frame's first bit. */
	if (rx_len) {
		memset(rx, 0, rx_len);
		tmled_gpio_set(gpio, input, TMLED_RELEASED);
		tmled_gpio_delay(TMLED_READ_WAIT_NS);
	}
	for (i = 0; i < rx_len * 8 && !gpio->err; i++) {
		tmled_3wire_clock(gpio, input, TMLED_RELEASED);
		rx[i / 8] |= tmled_gpio_get(gpio, input) << (i % 8);
	}

	tmled_gpio_delay(TMLED_STROBE_NS);
	tmled_3wire_deselect(gpio);
	return tmled_gpio_take_error(gpio);
}

int tmled_3wire_prepare(struct tmled_wire *wire)
{
	struct tmled_gpio *gpio = to_tmled_gpio(wire);

	/* STB goes first, since a chip that is not selected ignores the other lines. */
	tmled_gpio_reset(gpio);
	tmled_3wire_deselect(gpio);
	tmled_gpio_set(gpio, TMLED_CLK, TMLED_ON);
	tmled_gpio_set(gpio, TMLED_DIO, TMLED_ON);
	tmled_gpio_set(gpio, TMLED_DOUT, TMLED_RELEASED);
	tmled_gpio_delay(gpio->half_ns);
	return tmled_gpio_take_error(gpio);
}
