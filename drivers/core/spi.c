// SPDX-License-Identifier: GPL-2.0-only
/* Three wires through an SPI controller, whose chip select is STB. */

#include <linux/bitrev.h>

#include "spi.h"

/* The chips take the lowest bit first, which not all controllers can do. */
static void tmled_spi_copy(const struct tmled_spi *w, u8 *to, const u8 *from, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		to[i] = w->spi->mode & SPI_LSB_FIRST ? from[i] : bitrev8(from[i]);
}

/* Add a frame to @msg, and send the message. */
int tmled_spi_frame(struct tmled_spi *w, struct spi_message *msg,
		    const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len)
{
	struct spi_transfer write = { .tx_buf = w->tx, .len = tx_len, .speed_hz = w->wire.hz };
	struct spi_transfer read = { .rx_buf = w->rx, .len = rx_len, .speed_hz = w->wire.hz };
	int err;

	tmled_spi_copy(w, w->tx, tx, tx_len);
	spi_message_add_tail(&write, msg);
	if (rx_len) {
		write.delay = (struct spi_delay) { TMLED_READ_WAIT_NS, SPI_DELAY_UNIT_NSECS };
		/* A MOSI that cannot be released serves, behind its resistor, as the pull-up. */
		if (!(w->spi->mode & SPI_3WIRE) &&
		    !(w->spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX))
			read.tx_buf = memset(w->tx + tx_len, 0xff, rx_len);
		spi_message_add_tail(&read, msg);
	}

	err = spi_sync(w->spi, msg);
	tmled_spi_copy(w, rx, w->rx, rx_len);
	return err;
}

static void tmled_spi_stretch(struct spi_delay *delay)
{
	if (spi_delay_to_ns(delay, NULL) < TMLED_STROBE_NS)
		*delay = (struct spi_delay) { TMLED_STROBE_NS, SPI_DELAY_UNIT_NSECS };
}

/* Get ready for frames of up to @max_len bytes. The caller sets the mode and the clock. */
int tmled_spi_init(struct tmled_spi *w, struct spi_device *spi, size_t max_len)
{
	spi->bits_per_word = 8;
	tmled_spi_stretch(&spi->cs_setup);
	tmled_spi_stretch(&spi->cs_hold);
	tmled_spi_stretch(&spi->cs_inactive);

	w->spi = spi;
	w->wire.write_only = spi->controller->flags & SPI_CONTROLLER_NO_RX || spi->mode & SPI_NO_RX;
	w->tx = devm_kzalloc(&spi->dev, max_len, GFP_KERNEL);
	w->rx = devm_kzalloc(&spi->dev, max_len, GFP_KERNEL);
	return w->tx && w->rx ? 0 : -ENOMEM;
}
