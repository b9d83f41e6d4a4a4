/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TMLED_SPI_H
#define TMLED_SPI_H

#include <linux/spi/spi.h>

#include "wire.h"

struct tmled_spi {
	struct tmled_wire wire;
	struct spi_device *spi;
	u8 *tx;		/* each is an allocation of its own, which makes it safe for DMA */
	u8 *rx;
};

int tmled_spi_init(struct tmled_spi *w, struct spi_device *spi, size_t max_len);
int tmled_spi_frame(struct tmled_spi *w, struct spi_message *msg,
		    const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len);

#endif
