// SPDX-License-Identifier: GPL-2.0-only
/*
 * CLK and DIO on GPIOs. Start, stop, bit order and ACK are as on I2C, but there
 * is no address (TM1650 datasheet, section 5, "Communication sequence format").
 * Between frames both lines are high.
 */

#include "gpio.h"

/* Section 5.4: DIO may move only while CLK is low, so it waits for CLK to have fallen. */
#define TMLED_2WIRE_HOLD_NS	300
/* A half period over this, at under 100 kHz, suggests a CLK that also falls slowly. */
#define TMLED_2WIRE_SLOW_NS	5000
/* This is the longest pause that a chip of the family needs after a stop. */
#define TMLED_2WIRE_FREE_NS	1000

/* Where the chip may drive DIO, the host sends a 1 by releasing it. */
static enum tmled_level tmled_2wire_level(const struct tmled_gpio *gpio, bool bit)
{
	if (!bit)
		return TMLED_OFF;
	return gpio->wire.acks || !gpio->wire.write_only ? TMLED_RELEASED : TMLED_ON;
}

/* Make the low half of a clock, with DIO at @bit. */
void tmled_2wire_low(struct tmled_gpio *gpio, bool bit)
{
	enum tmled_level level = tmled_2wire_level(gpio, bit);
	int slack_ns = max((int)gpio->half_ns - TMLED_2WIRE_SLOW_NS, 0);

	/* Lines that are there already have had their wait, and a second would be a pause. */
	if (gpio->lines[TMLED_CLK]->level == TMLED_OFF && gpio->lines[TMLED_DIO]->level == level)
		return;

	tmled_gpio_set(gpio, TMLED_CLK, TMLED_OFF);
	if (gpio->lines[TMLED_DIO]->level != level) {
		/* A long half period is a pause, after which a posted fall of CLK is late. */
		tmled_gpio_delay(TMLED_2WIRE_HOLD_NS + (gpio->posted ? slack_ns : slack_ns / 2));
		tmled_gpio_set(gpio, TMLED_DIO, level);
	}
	tmled_gpio_delay(gpio->half_ns);
}

static void tmled_2wire_high(struct tmled_gpio *gpio)
{
	tmled_gpio_set(gpio, TMLED_CLK, TMLED_ON);
	tmled_gpio_delay(gpio->half_ns);
}

void tmled_2wire_put_bit(struct tmled_gpio *gpio, bool bit)
{
	tmled_2wire_low(gpio, bit);
	tmled_2wire_high(gpio);
}

/* Section 5.2: the ACK may end as the ninth clock rises, so it is read before. */
static void tmled_2wire_ack(struct tmled_gpio *gpio, bool check)
{
	/* The chip pulls DIO low now. Release the line, or else drive it low too, never high. */
	tmled_2wire_low(gpio, tmled_2wire_level(gpio, true) == TMLED_RELEASED);
	if (check && tmled_gpio_get(gpio, TMLED_DIO))
		gpio->err = gpio->err ?: -ENXIO;
	tmled_2wire_high(gpio);
}

/* Return: the frame's first error, or 0. */
int tmled_2wire_stop(struct tmled_gpio *gpio)
{
	tmled_2wire_put_bit(gpio, false);
	tmled_gpio_set(gpio, TMLED_DIO, tmled_2wire_level(gpio, true));
	tmled_gpio_delay(max_t(unsigned int, gpio->half_ns, TMLED_2WIRE_FREE_NS));
	return tmled_gpio_take_error(gpio);
}

static bool tmled_2wire_is_held(struct tmled_gpio *gpio)
{
	return gpio->lines[TMLED_DIO]->level == TMLED_RELEASED && !tmled_gpio_get(gpio, TMLED_DIO);
}

int tmled_2wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len)
{
	struct tmled_gpio *gpio = to_tmled_gpio(wire);
	int i, bit;

	/* A DIO that is held low would hide the start, and pass for an ACK. */
	if (tmled_2wire_is_held(gpio))
		return -EBUSY;

	tmled_gpio_begin(gpio, TMLED_DIO, TMLED_OFF);
	for (i = 0; i < tx_len && !gpio->err; i++) {
		for (bit = 7; bit >= 0; bit--)
			tmled_2wire_put_bit(gpio, tx[i] & BIT(bit));
		tmled_2wire_ack(gpio, wire->acks);
	}
	for (i = 0; i < rx_len && !gpio->err; i++) {
		/* Chips put a bit out at either edge of CLK, so it is read after both. */
		for (rx[i] = 0, bit = 7; bit >= 0; bit--) {
			tmled_2wire_put_bit(gpio, true);
			rx[i] |= tmled_gpio_get(gpio, TMLED_DIO) << bit;
		}
		tmled_2wire_ack(gpio, false);
	}
	return tmled_2wire_stop(gpio);
}

int tmled_2wire_prepare(struct tmled_wire *wire)
{
	struct tmled_gpio *gpio = to_tmled_gpio(wire);
	int i;

	/* DIO goes first, since in the other order its rise would be a stop. */
	tmled_gpio_reset(gpio);
	tmled_gpio_set(gpio, TMLED_DIO, tmled_2wire_level(gpio, true));
	tmled_gpio_delay(gpio->half_ns);
	tmled_2wire_high(gpio);

	/* A chip that has lost a clock may hold DIO low. It lets go within one byte. */
	for (i = 0; i <= BITS_PER_BYTE && tmled_2wire_is_held(gpio); i++)
		tmled_2wire_put_bit(gpio, true);
	return tmled_gpio_take_error(gpio);
}
