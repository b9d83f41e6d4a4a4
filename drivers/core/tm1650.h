/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The TM1650's command set, in which a frame is one command byte and one data
 * byte. Section numbers are those of the TM1650's Chinese datasheet.
 */
#ifndef TM1650_H
#define TM1650_H

#include <linux/bitfield.h>
#include <linux/i2c.h>

#include "chip.h"

/* Section 6.1, "Data commands". It also allows 0x49 for the read, which some clones ignore. */
#define TM1650_CMD_CONTROL	0x48
#define TM1650_CMD_READ_KEYS	0x4f

/* Section 5.8, "Keyboard scan": in a key byte, bit 7 is always 0 and bit 2 always 1. */
#define TM1650_KEY_FIXED	(BIT(7) | BIT(2))
#define TM1650_KEY_VALID	BIT(2)
#define TM1650_KEY_KI		GENMASK(5, 3)
#define TM1650_KEY_DIG		GENMASK(1, 0)
#define TM1650_KEY_PRESSED	BIT(6)

struct tm1650_chip {
	struct tmled_chip base;
	u8 first_ram;		/* the command that writes grid 0; each further grid adds 2 */
	u8 levels[8];		/* the control byte for each level, from dim to bright */
	u8 standby;		/* the control byte for standby, or 0 if that is merely off */
	bool ram_after_on;	/* some chips of this name take RAM only while the display is on */
};

#define to_tm1650_chip(chip)	container_of(chip, struct tm1650_chip, base)

/* Sections 6.2, "System parameters", 6.3, "RAM addresses", and 9, "Electrical parameters" */
#define TM1650_LIKE								\
	.base.default_hz = 100000, .base.max_hz = 4000000,			\
	.base.modes = { { .grids = 0x0f, .segs = 0xff } },			\
	.base.keys = { .rows = 4, .cols = 8, .chord_cols = BIT(0) | BIT(1) },	\
	.base.num_digits = 4, .base.num_levels = 8, .base.power_on_ms = 60,	\
	.levels = { 0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01 },		\
	.first_ram = 0x68, .standby = 0x04, .ram_after_on = true

int tm1650_reserve_addresses(struct i2c_client *client, const struct tmled_chip *chip);
int tm1650_read_keys(struct tmled_port *port, unsigned int cols, u64 *keys);

extern const struct tmled_ops tm1650_ops;
extern const struct tm1650_chip fd6551_chip, tm1650_chip;

/* Return: the key that a key byte names, whether it is pressed or not, or 0. */
static inline u64 tm1650_decode_key(const struct tmled_chip *chip, u8 code)
{
	if ((code & TM1650_KEY_FIXED) != TM1650_KEY_VALID)
		return 0;

	return tmled_key_bit(&chip->keys, FIELD_GET(TM1650_KEY_DIG, code),
			     FIELD_GET(TM1650_KEY_KI, code));
}

#endif
