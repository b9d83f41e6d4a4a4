// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's GPIO wires, wrapped so that each frame holds its lines' locks and runs
 * at a fitted clock. The lines are timed anew before each whole picture.
 */

#include <linux/bitrev.h>

#include "core/tm1641.h"
#include "extras/extras.h"
#include "extras/lines.h"

/* The TM1650's datasheet advises this clock (section 9), and it suits the other two-wire chips. */
#define TMLED_ADVISED_HZ	100000
/* The TM1637's datasheet, V2.4, wants keys read below 250 kHz. Its relatives state no limit. */
#define TMLED_LSB_READ_HZ	240000
/* Any whole picture takes at least this many frames. */
#define TMLED_TRIAL_FRAMES	3

static int tmled_fitted_3wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
				   u8 *rx, size_t rx_len)
{
	struct tmled_fitted *w = to_tmled_fitted(wire);
	int err;

	guard(tmled_lines)(w);

	tmled_lines_begin_frame(w);
	err = tmled_3wire_xfer(wire, tx, tx_len, rx, rx_len);

	/* STB is likely to rise as slowly as the other lines. */
	if (w->slow_ns)
		tmled_gpio_delay(TMLED_AT_CHIP(w->slow_ns));
	return err;
}

/* A TM1640 takes its bytes with no ninth clock, and sends none. */
static int tmled_8clock_write(struct tmled_gpio *gpio, const u8 *tx, size_t len)
{
	size_t i;

	tmled_gpio_begin(gpio, TMLED_DIO, TMLED_OFF);
	for (i = 0; i < len * 8 && !gpio->err; i++)
		tmled_2wire_put_bit(gpio, tx[i / 8] & BIT(7 - i % 8));
	return tmled_2wire_stop(gpio);
}

static int tmled_2wire_frame(struct tmled_fitted *w, const u8 *tx, size_t tx_len,
			     u8 *rx, size_t rx_len)
{
	bool eight = w->chip_flags & TMLED_NO_NINTH_CLOCK;
	struct tmled_gpio *gpio = &w->gpio;
	bool listens = gpio->wire.acks || !gpio->wire.write_only;

	tmled_lines_begin_frame(w);

	/*
	 * Between a start and the first clock, DIO may move as it likes. CLK stays
	 * low after that, so the chip ignores the start that the core then repeats.
	 * With "titanmec,no-ack", DIO may lead to a one-way buffer and is not released.
	 */
	if (w->dio_untimed && (!listens || tmled_gpio_get(gpio, TMLED_DIO))) {
		w->dio_untimed = false;
		tmled_gpio_begin(gpio, TMLED_DIO, TMLED_OFF);
		tmled_2wire_low(gpio, false);
		tmled_time_rise(w, TMLED_DIO, listens || eight ? TMLED_RELEASED : TMLED_ON);
	}

	/* A chip that lets go of DIO as it sees CLK rise needs time for a second rise. */
	if (rx_len)
		gpio->half_ns += w->slow_ns;

	return eight ? tmled_8clock_write(gpio, tx, tx_len) :
		       tmled_2wire_xfer(&gpio->wire, tx, tx_len, rx, rx_len);
}

/*
 * A level shifter can make a line look fast at our pin while it is slow at the chip.
 * So a clock above the default is on trial in the first frames of a whole picture,
 * and a frame that gets no ACK is repeated at the default. A brief glitch would give
 * the same verdict, so that is final only if the next whole picture agrees.
 */
static int tmled_2wire_trial(struct tmled_fitted *w, const u8 *tx, size_t tx_len,
			     u8 *rx, size_t rx_len)
{
	bool first = w->trial_frames == TMLED_TRIAL_FRAMES, on_trial = w->trial_frames;
	struct tmled_wire *wire = &w->gpio.wire;
	int err;

	/* A write finds out if the chip gives an ACK. A read that is cut short would jam DIO. */
	if (w->ack_untried && !rx_len) {
		w->ack_untried = false;
		wire->acks = true;
		wire->acks = !tmled_2wire_frame(w, tx, tx_len, NULL, 0);
		if (wire->acks)
			return 0;
	}

	w->trial_frames -= on_trial;
	err = tmled_2wire_frame(w, tx, tx_len, rx, rx_len);
	if (err == -ENXIO && on_trial && wire->hz > w->default_hz) {
		w->force_default_hz = true;
		w->force_for_good = w->second_trial;
		tmled_gpio_delay(TMLED_SETTLE_NS);
		err = tmled_2wire_frame(w, tx, tx_len, rx, rx_len);
		if (!err && !w->warned_held_back) {
			w->warned_held_back = true;
			dev_warn(w->dev, "chip answers only at %u Hz, so its clock is held back\n",
				 wire->hz);
		}
		/* The frames before this one are in doubt too, so all must be sent again. */
		if (!err && !first)
			return -EAGAIN;
	}

	/* A chip that fails at any clock is missing, and the next one deserves a new trial. */
	if (err) {
		w->force_default_hz = false;
		w->force_for_good = false;
	}
	return err;
}

static int tmled_fitted_2wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
				   u8 *rx, size_t rx_len)
{
	struct tmled_fitted *w = to_tmled_fitted(wire);
	bool lsb = w->chip_flags & TMLED_2WIRE_LSB;
	u8 frame[TM1641_MAX_FRAME];
	int i, err;

	for (i = 0; i < tx_len; i++)
		frame[i] = lsb ? bitrev8(tx[i]) : tx[i];

	guard(tmled_lines)(w);

	err = tmled_2wire_trial(w, frame, tx_len, rx, rx_len);
	for (i = 0; i < rx_len && lsb && !err; i++)
		rx[i] = bitrev8(rx[i]);

	w->failed = err;
	if (!err && w->clk_untimed) {
		w->clk_untimed = false;
		tmled_time_rise(w, TMLED_CLK, TMLED_ON);
	}
	return err;
}

static int tmled_fitted_prepare(struct tmled_wire *wire)
{
	struct tmled_fitted *w = to_tmled_fitted(wire);
	bool has_stb = w->gpio.lines[TMLED_STB];
	int err;

	guard(tmled_lines)(w);

	tmled_lines_set_state(w, true, false);
	w->ack_untried = w->chip_flags & TMLED_ACK_OPTIONAL;
	wire->acks &= !w->ack_untried;
	w->second_trial = w->force_default_hz;
	w->force_default_hz = w->force_for_good;
	w->trial_frames = TMLED_TRIAL_FRAMES;

	/* The lines may have become slower, so these few edges allow for the slowest. */
	w->gpio.half_ns = max_t(unsigned int, w->gpio.half_ns, TMLED_SETTLE_NS);
	err = has_stb ? tmled_3wire_prepare(wire) : tmled_2wire_prepare(wire);
	if (err)
		return err;

	/* A chip that is missing costs no pulses of CLK, which its neighbours would wait for. */
	w->dio_untimed = true;
	w->clk_untimed = w->failed;
	if (!w->failed)
		tmled_time_rise(w, TMLED_CLK, TMLED_ON);
	if (has_stb) {
		tmled_time_rise(w, TMLED_DIO, TMLED_RELEASED);
		tmled_gpio_set(&w->gpio, TMLED_DIO, TMLED_ON);
	}
	return tmled_gpio_take_error(&w->gpio);
}

/* Claim a device's pins until it is unbound. Return: their wire, or an error pointer. */
struct tmled_wire *tmled_gpio_wire(struct device *dev, const struct tmled_chip *chip,
				   bool has_keys)
{
	int err, hz = tmled_read_hz(dev, chip, "clock-frequency");
	int read_hz = chip->flags & TMLED_2WIRE_LSB ? TMLED_LSB_READ_HZ : INT_MAX;
	struct tmled_fitted *w;
	struct tmled_wire *wire;

	if (hz < 0)
		return ERR_PTR(hz);

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	wire = &w->gpio.wire;
	wire->prepare = tmled_fitted_prepare;
	wire->xfer = chip->has_stb ? tmled_fitted_3wire_xfer : tmled_fitted_2wire_xfer;
	wire->stop = tmled_lines_stop;
	wire->acks = !chip->has_stb && !(chip->flags & TMLED_NO_NINTH_CLOCK) &&
		     !device_property_present(dev, "titanmec,no-ack");
	wire->write_only = !has_keys && !chip->has_stb && (!wire->acks || hz > read_hz);

	w->dev = dev;
	w->chip_flags = wire->acks ? chip->flags : chip->flags & ~TMLED_ACK_OPTIONAL;
	w->default_hz = has_keys ? min(hz, read_hz) : hz;
	/* Only an ACK would tell if a level shifter hid a slow line, so only then go faster. */
	if (!device_property_present(dev, "clock-frequency"))
		w->top_hz = wire->acks ? max(hz, TMLED_ADVISED_HZ) : hz;
	tmled_gpio_set_clock(&w->gpio, w->default_hz);

	err = tmled_lines_claim(w, chip->has_stb);
	return err ? ERR_PTR(err) : wire;
}

/* Return: how long DIO took to rise when it was last timed, or 0 if that is unknown. */
unsigned int tmled_wire_rise_ns(struct tmled_wire *wire)
{
	struct tmled_fitted *w = to_tmled_fitted(wire);

	return wire->prepare == tmled_fitted_prepare ?
	       READ_ONCE(tmled_line_of(w, TMLED_DIO)->rise.ns) : 0;
}
