/* SPDX-License-Identifier: GPL-2.0-only */
/* Wires that are made of GPIOs. */
#ifndef TMLED_GPIO_H
#define TMLED_GPIO_H

#include <linux/gpio/consumer.h>

#include "wire.h"

enum tmled_pin { TMLED_CLK, TMLED_DIO, TMLED_STB, TMLED_DOUT, TMLED_NUM_PINS };

/* These are logical levels. STB is active low, so TMLED_ON selects the chip. */
enum tmled_level { TMLED_UNSET, TMLED_RELEASED, TMLED_OFF, TMLED_ON };

struct tmled_line {
	struct gpio_desc *desc;
	enum tmled_level level;	/* as last set, or TMLED_UNSET if that is unknown */
};

struct tmled_gpio {
	struct tmled_wire wire;
	struct tmled_line *lines[TMLED_NUM_PINS];	/* NULL for a pin that the chip lacks */
	unsigned int half_ns;				/* half a clock period */
	bool posted;					/* a write may reach the controller late */
	int err;					/* the first failure in this frame */
};

#define to_tmled_gpio(w)	container_of(w, struct tmled_gpio, wire)

/* gpio.c */
void tmled_gpio_set_clock(struct tmled_gpio *gpio, u32 hz);
void tmled_gpio_delay(unsigned int ns);
void tmled_gpio_set(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level level);
void tmled_gpio_begin(struct tmled_gpio *gpio, enum tmled_pin pin, enum tmled_level level);
bool tmled_gpio_get(struct tmled_gpio *gpio, enum tmled_pin pin);
void tmled_gpio_reset(struct tmled_gpio *gpio);
int tmled_gpio_take_error(struct tmled_gpio *gpio);

/* 2wire.c */
void tmled_2wire_low(struct tmled_gpio *gpio, bool bit);
void tmled_2wire_put_bit(struct tmled_gpio *gpio, bool bit);
int tmled_2wire_stop(struct tmled_gpio *gpio);
int tmled_2wire_prepare(struct tmled_wire *wire);
int tmled_2wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len);

/* 3wire.c */
int tmled_3wire_prepare(struct tmled_wire *wire);
int tmled_3wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len);

#endif
