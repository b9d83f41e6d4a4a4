// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's SPI wire, with care for the habits of real controllers.
 *
 * The datasheets draw mode 3, in which the clock rests high. But many controllers
 * raise it only after they have selected the chip, which takes that edge for a bit,
 * and nothing tells which ones do. So probe chooses one of three ways:
 *
 * - A clock that stays where it is left is raised by a spare frame, once.
 * - One that may fall between frames is left low, in mode 0. The chip samples on
 *   the same edge there, and a late move to rest is an edge that it ignores.
 * - If that cannot be, as keys need a slow clock in mode 0, a spare byte leads
 *   every frame.
 */

#include <linux/bitrev.h>
#include <linux/pm_runtime.h>

#include "core/spi.h"
#include "extras/extras.h"

/* In mode 0, the wait between a read command and its data is half a clock. */
#define TMLED_SPI_MODE_0_READ_HZ	(NSEC_PER_SEC / 2 / TMLED_READ_WAIT_NS)

/*
 * A spare byte that gains a bit in front loses its last, since STB ends the frame.
 * The first is then "display off" in place of "write", which the picture after it
 * undoes. The lead is an address with no data either way, at the price of a bit that
 * the datasheets call irrelevant and would rather have 0.
 */
#define TMLED_SPI_FIRST			0x40
#define TMLED_SPI_LEAD			0xe0

struct tmled_careful_spi {
	struct tmled_spi plain;
	u32 old_max_hz;		/* the device's, from before probe */
	bool is_gpio;		/* spi-gpio keeps to no rate, but can clock with STB high */
	bool sck_may_idle_low;
	bool sck_raised;	/* a frame has been sent, and nothing has happened since */
	u8 *spare;
};

#define to_careful_spi(w)	container_of(w, struct tmled_careful_spi, plain.wire)

static int tmled_spi_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			  u8 *rx, size_t rx_len)
{
	struct tmled_careful_spi *w = to_careful_spi(wire);
	/* Other controllers would hang with STB high, or select the chip all the same. */
	struct spi_transfer spare = {
		.tx_buf = w->spare, .len = 1, .cs_off = w->is_gpio, .cs_change = !w->is_gpio,
	};
	struct spi_message msg;
	int err;

	/* The spare byte goes in its frame's message, so that nothing comes between the two. */
	spi_message_init(&msg);
	if (w->plain.spi->mode & SPI_CPOL && (w->sck_may_idle_low || !w->sck_raised))
		spi_message_add_tail(&spare, &msg);

	err = tmled_spi_frame(&w->plain, &msg, tx, tx_len, rx, rx_len);
	w->sck_raised = !err;
	return err;
}

/* A controller may forget the clock's polarity in a suspend. */
static void tmled_spi_stop(struct tmled_wire *wire, bool unpowered)
{
	to_careful_spi(wire)->sck_raised = false;
}

/* A controller may forget the polarity while it sleeps, or set it for another driver's device. */
static bool tmled_spi_may_idle_low(struct spi_device *spi)
{
	struct spi_controller *ctlr = spi->controller;
	bool may = ctlr->auto_runtime_pm || pm_runtime_enabled(ctlr->dev.parent);
	struct fwnode_handle *node;

	/* Without a device tree, or with a chip select to spare, any neighbour may yet come. */
	may |= device_get_child_node_count(&ctlr->dev) < ctlr->num_chipselect;
	device_for_each_child_node(&ctlr->dev, node)
		may |= !of_match_node(spi->dev.driver->of_match_table, to_of_node(node));
	return may;
}

/* Return: whether key bits can come back. If they may not, the log says why. */
static bool tmled_spi_can_read(const struct tmled_careful_spi *w, bool has_mode_3)
{
	struct spi_device *spi = w->plain.spi;
	struct spi_controller *ctlr = spi->controller;

	if (!has_mode_3 && ctlr->min_speed_hz > TMLED_SPI_MODE_0_READ_HZ) {
		dev_warn(&spi->dev,
			 "keys need mode 3 or at most %ld Hz, and the controller has neither\n",
			 TMLED_SPI_MODE_0_READ_HZ);
		return false;
	}
	if (spi->mode & SPI_3WIRE)
		return true;

	if (w->is_gpio && !device_property_present(ctlr->dev.parent, "miso-gpios") &&
	    !device_property_present(ctlr->dev.parent, "gpio-miso")) {
		dev_warn(&spi->dev, "keys need spi-3wire, since the controller has no miso-gpios\n");
		return false;
	}

	/* Keys do work if MOSI rests high, or if the chip answers on a pin of its own. */
	if (ctlr->flags & SPI_CONTROLLER_HALF_DUPLEX)
		dev_warn(&spi->dev,
			 "the controller is half duplex: keys are dead if MOSI holds DIO low while it receives; use spi-3wire or GPIOs\n");
	return true;
}

/* Return: the clock in Hz, or -EINVAL after logging why. */
static int tmled_spi_hz(struct spi_device *spi, const struct tmled_chip *chip)
{
	int hz = tmled_read_hz(&spi->dev, chip, "spi-max-frequency");
	u32 least = spi->controller->min_speed_hz;

	if (hz < 0)
		return hz;
	if (least > chip->max_hz)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "the controller cannot go below %u Hz, nor the chip above %u Hz; use GPIOs\n",
				     least, chip->max_hz);
	if (hz < least && device_property_present(&spi->dev, "spi-max-frequency"))
		dev_warn(&spi->dev,
			 "spi-max-frequency: exceeded, the controller cannot go below %u Hz\n",
			 least);

	return max(least, min_not_zero((u32)hz, spi->max_speed_hz));
}

/* The rate becomes the device's, since some controllers ignore that of a transfer. */
static int tmled_spi_set_mode(struct tmled_careful_spi *w, u32 mode, u32 hz)
{
	struct spi_device *spi = w->plain.spi;

	w->plain.wire.hz = w->is_gpio ? 0 : hz;
	spi->max_speed_hz = hz;
	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | mode;
	return spi_setup(spi);
}

static void tmled_spi_restore(void *data)
{
	struct tmled_careful_spi *w = data;

	w->plain.spi->max_speed_hz = w->old_max_hz;
}

static int tmled_spi_choose_mode(struct tmled_careful_spi *w, u32 hz, bool has_keys)
{
	struct spi_device *spi = w->plain.spi;
	bool has_mode_3 = (spi->controller->mode_bits & SPI_MODE_3) == SPI_MODE_3;
	struct tmled_wire *wire = &w->plain.wire;
	u32 mode_0_hz;
	bool mode_0;

	wire->write_only = wire->write_only || !has_keys || !tmled_spi_can_read(w, has_mode_3);
	mode_0_hz = wire->write_only ? hz : min_t(u32, hz, TMLED_SPI_MODE_0_READ_HZ);

	w->sck_may_idle_low = tmled_spi_may_idle_low(spi);
	*w->spare = w->sck_may_idle_low ? TMLED_SPI_LEAD : TMLED_SPI_FIRST;
	if (!(spi->mode & SPI_LSB_FIRST))
		*w->spare = bitrev8(*w->spare);

	mode_0 = w->sck_may_idle_low && !w->is_gpio && mode_0_hz >= spi->controller->min_speed_hz;
	if ((mode_0 || !has_mode_3) && !tmled_spi_set_mode(w, SPI_MODE_0, mode_0_hz))
		return 0;
	return tmled_spi_set_mode(w, SPI_MODE_3, hz);
}

/* No frame may have more than @max_len bytes. Return: the wire, or an error pointer. */
struct tmled_wire *tmled_spi_wire(struct spi_device *spi, const struct tmled_chip *chip,
				  size_t max_len, bool has_keys)
{
	int err, hz = tmled_spi_hz(spi, chip);
	struct device *dev = &spi->dev;
	struct tmled_careful_spi *w;

	if (hz < 0)
		return ERR_PTR(hz);

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	w->spare = devm_kzalloc(dev, 1, GFP_KERNEL);
	w->old_max_hz = spi->max_speed_hz;
	if (!w->spare || tmled_spi_init(&w->plain, spi, max_len) ||
	    devm_add_action(dev, tmled_spi_restore, w))
		return ERR_PTR(-ENOMEM);

	w->is_gpio = device_property_match_string(spi->controller->dev.parent, "compatible",
						  "spi-gpio") >= 0;
	w->plain.wire.xfer = tmled_spi_xfer;
	w->plain.wire.stop = tmled_spi_stop;

	err = tmled_spi_choose_mode(w, hz, has_keys);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "cannot set the controller up\n"));
	return &w->plain.wire;
}
