/* SPDX-License-Identifier: GPL-2.0-only */
/* A wire carries frames of bytes to a chip, and knows nothing of what they mean. */
#ifndef TMLED_WIRE_H
#define TMLED_WIRE_H

#include <linux/device.h>

/*
 * Three-wire timing, from the TM1641 and TM1617 datasheets, section 13,
 * "Electrical parameters". Where the two differ, this is the longer time.
 */
#define TMLED_STROBE_NS		1000	/* last clock to STB rising, and STB high */
#define TMLED_READ_WAIT_NS	2000	/* read command to the first data clock */

/**
 * struct tmled_wire - a way to reach one chip; only the panel's worker calls it
 * @prepare: Optional. Bring the bus to idle from any state. It is called
 *	before each whole picture, and no pin moves before the first call.
 * @xfer: Send @tx and then read @rx_len bytes, in one frame. The bus is idle
 *	afterwards, even on failure.
 * @stop: Optional. No frame comes before the next @prepare. If the chip is
 *	@unpowered, release the pins, which would otherwise feed it.
 * @hz: the clock, or 0 if the bus does not tell
 * @acks: @xfer fails if no chip is there
 * @sleeps: @xfer sleeps through nearly all of its time
 * @write_only: @xfer cannot read
 */
struct tmled_wire {
	int (*prepare)(struct tmled_wire *wire);
	int (*xfer)(struct tmled_wire *wire, const u8 *tx, size_t tx_len, u8 *rx, size_t rx_len);
	void (*stop)(struct tmled_wire *wire, bool unpowered);
	u32 hz;
	bool acks;
	bool sleeps;
	bool write_only;
};

#endif
