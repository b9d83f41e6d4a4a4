// SPDX-License-Identifier: GPL-2.0-only
/*
 * CLK and DIO on GPIOs: start, stop and ACK as on I2C, but no address.
 * Between frames both lines are high; within one, each step ends with CLK high.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "wires/gpio.h"

/* DIO must not move together with CLK's falling edge. */
#define TMLED_2WIRE_HOLD_NS	300
#define TMLED_2WIRE_FAST_NS	5000	/* half a period at 100 kHz */
/* The longest pause that any chip needs after a stop. */
#define TMLED_2WIRE_FREE_NS	1000
/* As many as a whole picture takes, at least. */
#define TMLED_2WIRE_TRIAL_FRAMES 3

struct tmled_2wire {
	struct tmled_gpio gpio;
	unsigned int flags;
	bool listens;	/* the chip may drive DIO, so we only ever pull it low */
	bool fresh;	/* no frame since start() */
	bool timing;	/* the next frame is to time the lines */
	u8 trial;	/* frames left in which a failure is blamed on the clock */
	int err;	/* the first failure in this frame */
};

static void tmled_2wire_note(struct tmled_2wire *w, int ret)
{
	if (ret < 0 && !w->err)
		w->err = ret;
}

static void tmled_2wire_set_clk(struct tmled_2wire *w, bool high)
{
	tmled_2wire_note(w, tmled_line_drive(w->gpio.lines[TMLED_CLK], high));
}

static void tmled_2wire_set_dio(struct tmled_2wire *w, bool high)
{
	struct tmled_line *dio = w->gpio.lines[TMLED_DIO];

	if (!w->listens)
		tmled_2wire_note(w, tmled_line_drive(dio, high));
	else
		tmled_2wire_note(w, high ? tmled_line_release(dio) : tmled_line_pull_low(dio));
}

static bool tmled_2wire_get_dio(struct tmled_2wire *w)
{
	int level = gpiod_get_value_cansleep(w->gpio.lines[TMLED_DIO]->desc);

	tmled_2wire_note(w, level);
	return level;
}

/* Below 100 kHz, the hold grows by a quarter of what the period does. */
static unsigned int tmled_2wire_hold_ns(unsigned int half_ns)
{
	return TMLED_2WIRE_HOLD_NS + max((int)half_ns - TMLED_2WIRE_FAST_NS, 0) / 2;
}

/* The low half of a clock, with DIO at @high. */
static void tmled_2wire_low(struct tmled_2wire *w, bool high)
{
	enum tmled_level level = !high ? TMLED_LOW : w->listens ? TMLED_RELEASED : TMLED_HIGH;

	tmled_2wire_set_clk(w, false);
	if (w->gpio.lines[TMLED_DIO]->level != level) {
		tmled_gpio_delay(tmled_2wire_hold_ns(w->gpio.half_ns));
		tmled_2wire_set_dio(w, high);
	}
	tmled_gpio_delay(w->gpio.half_ns);
}

static void tmled_2wire_high(struct tmled_2wire *w)
{
	tmled_2wire_set_clk(w, true);
	tmled_gpio_delay(w->gpio.half_ns);
}

static void tmled_2wire_put_bit(struct tmled_2wire *w, bool high)
{
	tmled_2wire_low(w, high);
	tmled_2wire_high(w);
}

/* Some chips shift on the falling edge, and some on the rising one. */
static bool tmled_2wire_get_bit(struct tmled_2wire *w)
{
	tmled_2wire_put_bit(w, true);
	/* One that lets go as it sees CLK rise needs a second rise, of DIO. */
	if (w->gpio.slow_ns)
		tmled_gpio_delay(w->gpio.slow_ns);
	return tmled_2wire_get_dio(w);
}

/* The ninth clock. Some chips end their ACK at its rising edge. */
static void tmled_2wire_ack(struct tmled_2wire *w, bool check)
{
	if (w->flags & TMLED_2WIRE_8_CLOCKS)
		return;

	/* If DIO cannot be released, agree with the chip's ACK. */
	tmled_2wire_low(w, w->listens);
	if (check && tmled_2wire_get_dio(w))
		tmled_2wire_note(w, -ENXIO);
	tmled_2wire_high(w);
}

static u8 tmled_2wire_mask(const struct tmled_2wire *w, unsigned int nth)
{
	return BIT(w->flags & TMLED_2WIRE_LSB_FIRST ? nth : 7 - nth);
}

static void tmled_2wire_write(struct tmled_2wire *w, u8 byte)
{
	unsigned int i;

	for (i = 0; i < BITS_PER_BYTE; i++)
		tmled_2wire_put_bit(w, byte & tmled_2wire_mask(w, i));
	tmled_2wire_ack(w, w->gpio.wire.acks);
}

static u8 tmled_2wire_read(struct tmled_2wire *w)
{
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < BITS_PER_BYTE; i++)
		if (tmled_2wire_get_bit(w))
			byte |= tmled_2wire_mask(w, i);
	tmled_2wire_ack(w, false);
	return byte;
}

/* A low DIO would hide our start, and pass for an ACK. */
static int tmled_2wire_free(struct tmled_2wire *w)
{
	unsigned int i;

	if (!w->listens || tmled_2wire_get_dio(w))
		return 0;

	/* If it rises late, the last frame was garbled. Failing has it timed again. */
	if (w->gpio.top_hz && w->gpio.wire.timed) {
		tmled_gpio_delay(TMLED_MAX_RISE_NS);
		if (tmled_2wire_get_dio(w))
			return -ETIMEDOUT;
	}

	/* A chip that lost a clock may still hold it. It lets go within one byte. */
	for (i = 0; i <= BITS_PER_BYTE; i++)
		if (tmled_2wire_get_bit(w))
			return 0;
	return -EBUSY;
}

/* After a start and before the first clock, DIO may move as it likes. */
static void tmled_2wire_time_dio(struct tmled_2wire *w)
{
	tmled_2wire_set_clk(w, false);
	tmled_gpio_delay(tmled_2wire_hold_ns(w->gpio.half_ns));
	tmled_gpio_time(&w->gpio, TMLED_DIO);
}

static int tmled_2wire_frame(struct tmled_2wire *w, const u8 *tx, size_t tx_len,
			     u8 *rx, size_t rx_len)
{
	size_t i;
	int err;

	w->err = 0;
	tmled_gpio_begin_frame(&w->gpio);
	err = tmled_2wire_free(w);
	if (err)
		return err;

	tmled_2wire_set_dio(w, false);
	tmled_gpio_delay(w->gpio.half_ns);
	if (w->timing)
		tmled_2wire_time_dio(w);

	for (i = 0; i < tx_len && !w->err; i++)
		tmled_2wire_write(w, tx[i]);
	for (i = 0; i < rx_len && !w->err; i++)
		rx[i] = tmled_2wire_read(w);

	tmled_2wire_put_bit(w, false);
	tmled_2wire_set_dio(w, true);
	tmled_gpio_delay(max_t(unsigned int, w->gpio.half_ns, TMLED_2WIRE_FREE_NS));

	/* A module that has come back may slow CLK for its neighbours too. */
	if (w->timing && !w->fresh && !w->err)
		tmled_gpio_time(&w->gpio, TMLED_CLK);
	w->timing = false;
	w->fresh = false;
	return w->err;
}

/*
 * A buffer can hide a slow line from us. So a clock above the default is on
 * trial at first, and a chip that answers only at the default is kept to that.
 */
static int tmled_2wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			    u8 *rx, size_t rx_len)
{
	struct tmled_2wire *w = container_of(wire, struct tmled_2wire, gpio.wire);
	bool first = w->timing, on_trial = w->trial;
	int err;

	guard(tmled_gpio)(&w->gpio);

	w->trial -= on_trial;
	err = tmled_2wire_frame(w, tx, tx_len, rx, rx_len);
	if (err == -ENXIO && on_trial && wire->hz > w->gpio.plain_hz) {
		w->gpio.held_back = true;
		/* The frames before this one are in doubt too, so all must come again. */
		if (!first)
			return err;
		tmled_gpio_delay(TMLED_SETTLE_NS);
		err = tmled_2wire_frame(w, tx, tx_len, rx, rx_len);
	}
	if (err)
		w->gpio.held_back = false;
	return err;
}

static void tmled_2wire_tune(struct tmled_wire *wire)
{
	struct tmled_2wire *w = container_of(wire, struct tmled_2wire, gpio.wire);

	/* The last edges may have been made at too fast a clock. */
	tmled_gpio_delay(TMLED_SETTLE_NS);

	guard(tmled_gpio)(&w->gpio);

	if (w->fresh)
		tmled_gpio_time(&w->gpio, TMLED_CLK);
	w->timing = true;
	w->trial = TMLED_2WIRE_TRIAL_FRAMES;
}

static int tmled_2wire_start(struct tmled_wire *wire)
{
	struct tmled_2wire *w = container_of(wire, struct tmled_2wire, gpio.wire);

	guard(tmled_gpio)(&w->gpio);

	w->err = 0;
	w->fresh = true;
	tmled_gpio_wake(&w->gpio);

	/* DIO first: in the other order a low DIO would end in a stop. */
	tmled_2wire_set_dio(w, true);
	if (w->err)
		return w->err;
	tmled_gpio_delay(TMLED_SETTLE_NS);

	tmled_2wire_high(w);
	return w->err;
}

/**
 * tmled_2wire_get() - claim a device's two pins as its wire
 * @dev: the device that is being probed; the wire is freed when it is unbound
 * @limits: the chip's
 * @flags: how the chip differs from I2C, TMLED_2WIRE_*
 *
 * Return: the wire, or an error pointer.
 */
struct tmled_wire *tmled_2wire_get(struct device *dev, const struct tmled_clock_limits *limits,
				   unsigned int flags)
{
	struct tmled_2wire *w;
	int err;

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	w->flags = flags;
	w->gpio.wire.start = tmled_2wire_start;
	w->gpio.wire.tune = tmled_2wire_tune;
	w->gpio.wire.xfer = tmled_2wire_xfer;
	w->gpio.wire.acks = !(flags & TMLED_2WIRE_8_CLOCKS) &&
			    !device_property_present(dev, "titanmec,no-ack");
	w->listens = w->gpio.wire.acks || device_property_present(dev, "linux,keymap");
	w->gpio.wire.write_only = !w->listens;

	err = tmled_gpio_init(&w->gpio, dev, limits, false);
	return err ? ERR_PTR(err) : &w->gpio.wire;
}
EXPORT_SYMBOL_GPL(tmled_2wire_get);
