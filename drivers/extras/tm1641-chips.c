// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with the TM1641's commands that the core lacks, and the match tables of
 * all. A mode is { command, grids, segments }. Each chip names its source. Where
 * that has no section number, the figures are as Documentation/chips.rst records them.
 */

#include <linux/module.h>

#include "core/tm1641.h"
#include "extras/extras.h"

/* No source promises that these chips debounce their keys, or scan them in the dark. */
#define TM1641_KEYS	(TMLED_KEYS_BOUNCE | TMLED_KEYS_NEED_DISPLAY)

#define TM1641_2WIRE(digits, default_clock, max_clock)				\
	.base.ops = &tm1637_ops, .base.num_digits = (digits),			\
	.base.default_hz = (default_clock), .base.max_hz = (max_clock),		\
	.base.num_levels = 8, .grid_bytes = 1, .no_mode_command = true

/* From other drivers */
static const struct tm1641_chip tm1623 = {
	TM1641_3WIRE(7), .base.flags = TM1641_KEYS,
	.base.modes = { { 0, 0x0f, 0x3fff }, { 1, 0x1f, 0x1fff },
			{ 2, 0x3f, 0x0fff }, { 3, 0x7f, 0x07ff } },
	.base.keys = { .rows = 3, .cols = 10 }, .key_bits = { 0, 1, 2 }, .key_stride = 3,
};

/* From other drivers */
static const struct tm1641_chip tm1624 = {
	TM1641_3WIRE(7),
	.base.modes = { { 0, 0x0f, 0x3fff }, { 1, 0x1f, 0x1fff },
			{ 2, 0x3f, 0x0fff }, { 3, 0x7f, 0x07ff } },
};

/* From its datasheet. It has a single mode, but needs the command for it all the same. */
static const struct tm1641_chip tm1616 = {
	TM1641_3WIRE(4), .mode_keeps_ram = true,
	.base.modes = { { 0, 0x0f, 0x7f } },
};

/* Sections V and VI of its datasheet, V2.1. Segments 8 and 9 are SEG13 and SEG14. */
static const struct tm1641_chip tm1620 = {
	TM1641_3WIRE(6), .gap_at = 8, .gap = 4,
	.base.modes = { { 0, 0x0f, 0x3ff }, { 1, 0x1f, 0x1ff }, { 2, 0x3f, 0x0ff } },
};

/* From other drivers. Segments 6 to 8 are SEG12 to 14, and the row is K2. */
static const struct tm1641_chip tm1620b = {
	TM1641_3WIRE(4), .base.flags = TM1641_KEYS, .gap_at = 6, .gap = 5,
	.base.modes = { { 0, 0x0f, 0x1ff }, { 1, 0x1f, 0x0ff },
			{ 2, 0x3f, 0x07f }, { 3, 0x7f, 0x03f } },
	.base.keys = { .rows = 1, .cols = 6 }, .key_bits = { 1 }, .key_stride = 3,
};

/* From its datasheet. There is no SEG1, segment 8 is SEG14, and the row is K2. */
static const struct tm1641_chip tm1630 = {
	TM1641_3WIRE(4), .base.flags = TM1641_KEYS, .gap_at = 8, .gap = 5,
	.base.modes = { { 0, 0x0f, 0x1fe }, { 3, 0x1f, 0x0fe } },
	.base.keys = { .rows = 1, .cols = 8, .first_col = 1 }, .key_bits = { 1 }, .key_stride = 3,
};

/* From other drivers, as are the TM1629B, C and D */
static const struct tm1641_chip tm1629 = {
	TM1641_3WIRE(8), .base.flags = TM1641_KEYS, .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0xffff } },
	.base.keys = { .rows = 4, .cols = 8 }, .key_bits = { 3, 2, 1, 0 }, .key_stride = 4,
};

/* From its datasheet */
static const struct tm1641_chip tm1629a = {
	TM1641_3WIRE(8), .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0xffff } },
};

static const struct tm1641_chip tm1629b = {
	TM1641_3WIRE(8), .base.flags = TMLED_KEYS_UNKNOWN, .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0x3fff } },
	.base.keys = { .rows = 2, .cols = 8 },
};

static const struct tm1641_chip tm1629c = {
	TM1641_3WIRE(8), .base.flags = TM1641_KEYS, .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0x7fff } },
	.base.keys = { .rows = 1, .cols = 8 }, .key_bits = { 3 }, .key_stride = 4,
};

static const struct tm1641_chip tm1629d = {
	TM1641_3WIRE(8), .base.flags = TM1641_KEYS, .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0x0fff } },
	.base.keys = { .rows = 4, .cols = 8 }, .key_bits = { 3, 2, 1, 0 }, .key_stride = 4,
};

/* Section 8 of its datasheet. After a change of mode it scans no keys until it has been on. */
static const struct tm1641_chip fd620 = {
	TM1641_3WIRE(4), .base.flags = TM1641_KEYS, .gap_at = 7, .gap = 6,
	.base.modes = { { 0, 0x0f, 0xff }, { 1, 0x1f, 0x7f } },
	.base.keys = { .rows = 1, .cols = 7 }, .key_stride = 3,
};

/*
 * From its datasheet, V2.4. Many modules load each line with far more than the 100 pF
 * that it advises, and 100 us a step suits those.
 */
static const struct tm1641_chip tm1637 = {
	TM1641_2WIRE(4, 5000, 500000), .base.flags = TMLED_2WIRE_LSB | TM1641_KEYS,
	.base.modes = { { .grids = 0x3f, .segs = 0xff } },
	.base.keys = { .rows = 2, .cols = 8 },
};

/* From its datasheet */
static const struct tm1641_chip tm1636 = {
	TM1641_2WIRE(4, 5000, 1000000), .base.flags = TMLED_2WIRE_LSB | TM1641_KEYS,
	.base.modes = { { .grids = 0x0f, .segs = 0xff } },
	.base.keys = { .rows = 2, .cols = 8 },
};

/* From its datasheet */
static const struct tm1641_chip tm1651 = {
	TM1641_2WIRE(4, 5000, 500000), .base.flags = TMLED_2WIRE_LSB | TM1641_KEYS,
	.base.modes = { { .grids = 0x0f, .segs = 0x7f } },
	.base.keys = { .rows = 1, .cols = 7 },
};

/* From its datasheet, V1.6 */
static const struct tm1641_chip tm1640 = {
	TM1641_2WIRE(16, 100000, 1000000), .base.flags = TMLED_2WIRE_LSB | TMLED_NO_NINTH_CLOCK,
	.base.modes = { { .grids = 0xffff, .segs = 0xff } },
};

/* No datasheet is known. This is from openvfd, and sections 5 and 7 of the HBS-588's. */
static const struct tm1641_chip hbs658 = {
	TM1641_2WIRE(5, 100000, 1000000), .base.flags = TMLED_2WIRE_LSB | TM1641_KEYS,
	.base.modes = { { .grids = 0x1f, .segs = 0xff } },
	.base.keys = { .rows = 1, .cols = 8 },
};

/* A chip that can use I2C goes in the first list, and any other in the second. */
#define TM1641_I2C_CHIPS(X)			\
	X("titanmec", "tm1637", tm1637)		\
	X("titanmec", "tm1636", tm1636)		\
	X("titanmec", "tm1651", tm1651)		\
	X("winrise", "hbs658", hbs658)

#define TM1641_CHIPS(X)				\
	X("titanmec", "tm1641", tm1641_chip)	\
	X("titanmec", "tm1623", tm1623)		\
	X("titanmec", "tm1624", tm1624)		\
	X("titanmec", "tm1616", tm1616)		\
	X("titanmec", "tm1617", tm1617_chip)	\
	X("titanmec", "tm1628", tm1628_chip)	\
	X("titanmec", "tm1628a", tm1628_chip)	\
	X("titanmec", "tm1668", tm1628_chip)	\
	X("fdhisi", "fd628", tm1628_chip)	\
	X("wxicore", "aip1628", tm1628_chip)	\
	X("princeton", "pt6964", tm1628_chip)	\
	X("titanmec", "tm1618", tm1618_chip)	\
	X("wxicore", "aip1618", tm1618_chip)	\
	X("titanmec", "tm1620", tm1620)		\
	X("titanmec", "tm1620b", tm1620b)	\
	X("titanmec", "tm1630", tm1630)		\
	X("titanmec", "tm1629", tm1629)		\
	X("titanmec", "tm1629a", tm1629a)	\
	X("titanmec", "tm1629b", tm1629b)	\
	X("titanmec", "tm1629c", tm1629c)	\
	X("titanmec", "tm1629d", tm1629d)	\
	X("titanmec", "tm1638", tm1638_chip)	\
	X("fdhisi", "fd620", fd620)		\
	TM1641_I2C_CHIPS(X)			\
	X("titanmec", "tm1640", tm1640)		\
	X("titanmec", "tm1640b", tm1640)

/* An entry takes 200 bytes, so one table serves all buses. Each bus's probe checks the chip. */
const struct of_device_id tm1641_of_match[] = { TM1641_CHIPS(TMLED_OF) { } };
MODULE_DEVICE_TABLE(of, tm1641_of_match);

const struct platform_device_id tm1641_ids[] = { TM1641_CHIPS(TMLED_ID) { } };
EXPORT_SYMBOL_GPL(tm1641_ids);
MODULE_DEVICE_TABLE(platform, tm1641_ids);

/* The SPI core wants an ID for each compatible, even of a chip that cannot use SPI. */
const struct spi_device_id tm1641_spi_ids[] = { TM1641_CHIPS(TMLED_ID) { } };
MODULE_DEVICE_TABLE(spi, tm1641_spi_ids);

const struct i2c_device_id tm1637_i2c_ids[] = { TM1641_I2C_CHIPS(TMLED_ID) { } };
MODULE_DEVICE_TABLE(i2c, tm1637_i2c_ids);
