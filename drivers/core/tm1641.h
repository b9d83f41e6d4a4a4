/* SPDX-License-Identifier: GPL-2.0-only */
/* The TM1641's command set, in which a frame is a command byte and any data for it. */
#ifndef TM1641_H
#define TM1641_H

#include "chip.h"

/* TM1641 datasheet, section 7, "Commands". The mode commands are in each chip's table. */
#define TM1641_CMD_WRITE	0x40	/* with auto-increment */
#define TM1641_CMD_READ_KEYS	0x42
#define TM1641_CMD_OFF		0x80
#define TM1641_CMD_ON		0x88	/* plus the level, 0 to 7 */
#define TM1641_CMD_ADDRESS	0xc0	/* plus the address; data follows */

#define TM1641_RAM_SIZE		16
#define TM1641_MAX_FRAME	(1 + TM1641_RAM_SIZE)

struct tm1641_chip {
	struct tmled_chip base;
	u8 grid_bytes;		/* of RAM */
	bool no_mode_command;
	bool mode_keeps_ram;	/* its datasheet promises that a new mode leaves RAM alone */
	u8 key_bits[4];		/* in a key byte, each row's bit for the even column */
	u8 key_stride;		/* how much higher the odd column's bits lie */
	u8 gap_at;		/* the first segment after a gap in a grid's bits */
	u8 gap;			/* the width of that gap, or 0 */
};

#define to_tm1641_chip(chip)	container_of(chip, struct tm1641_chip, base)

/* All three-wire chips have this in common. */
#define TM1641_3WIRE(digits)						\
	.base.ops = &tm1641_ops, .base.num_digits = (digits),		\
	.base.default_hz = 250000, .base.max_hz = 1000000,		\
	.base.num_levels = 8, .base.has_stb = true, .grid_bytes = 2

extern const struct tmled_ops tm1641_ops;
extern const struct tm1641_chip tm1617_chip, tm1618_chip, tm1628_chip, tm1638_chip, tm1641_chip;

int tm1641_show(struct tmled_port *port, const struct tmled_picture *want,
		const struct tmled_picture *shadow, bool whole);

#endif
