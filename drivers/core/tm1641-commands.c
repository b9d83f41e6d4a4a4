// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures and keys in the TM1641's commands. The chip is set either to write or
 * to read, and port->last_sent is the command that last chose between the two.
 */

#include <linux/string.h>

#include "tm1641.h"

/* TM1641 datasheet, section 6, "Key scan registers" */
#define TM1641_MAX_KEY_BYTES	5

static int tm1641_command(struct tmled_port *port, u8 command)
{
	return port->wire->xfer(port->wire, &command, 1, NULL, 0);
}

/* Return: the byte of RAM at @address that shows @picture (section 5, "Display registers"). */
static u8 tm1641_ram_byte(const struct tm1641_chip *chip, const struct tmled_picture *picture,
			  unsigned int address)
{
	u16 segs = picture->grids[address / chip->grid_bytes];
	u16 low = segs & (BIT(chip->gap_at) - 1);

	return (low | (segs - low) << chip->gap) >> (8 * (address % chip->grid_bytes));
}

/*
 * Write the bytes that differ from @shadow, or all if that is NULL, in a frame for
 * each run. A new frame costs one byte, so sending an unchanged byte never pays.
 */
static int tm1641_write_ram(struct tmled_port *port, const struct tmled_picture *want,
			    const struct tmled_picture *shadow)
{
	const struct tm1641_chip *chip = to_tm1641_chip(port->chip);
	unsigned int i, start, end, grids = 0;
	u8 frame[TM1641_MAX_FRAME];
	unsigned long owed = 0;
	int err = 0;

	/* RAM is random at power-on, so even the grids of other modes are cleared. */
	for (i = 0; i < TMLED_MAX_MODES; i++)
		grids |= chip->base.modes[i].grids;
	for (i = 0; i < TM1641_RAM_SIZE; i++)
		if (grids & BIT(i / chip->grid_bytes) &&
		    (!shadow || tm1641_ram_byte(chip, shadow, i) != tm1641_ram_byte(chip, want, i)))
			owed |= BIT(i);

	if (owed && port->last_sent != TM1641_CMD_WRITE) {
		port->last_sent = TM1641_CMD_WRITE;
		err = tm1641_command(port, TM1641_CMD_WRITE);
	}
	for_each_set_bitrange(start, end, &owed, TM1641_RAM_SIZE) {
		frame[0] = TM1641_CMD_ADDRESS + start;
		for (i = start; i < end; i++)
			frame[1 + i - start] = tm1641_ram_byte(chip, want, i);
		err = err ?: port->wire->xfer(port->wire, frame, 1 + end - start, NULL, 0);
	}
	return err;
}

int tm1641_show(struct tmled_port *port, const struct tmled_picture *want,
		const struct tmled_picture *shadow, bool whole)
{
	u8 control = want->level ? TM1641_CMD_ON + want->level - 1 : TM1641_CMD_OFF;
	const struct tm1641_chip *chip = to_tm1641_chip(port->chip);
	bool set_mode = whole && !chip->no_mode_command;
	int err;

	if (whole)
		port->last_sent = 0;

	/*
	 * Even the mode that a chip is in may darken it (TM1617 datasheet, section
	 * 5.1), so a lit chip is turned on again with the very next byte. RAM comes
	 * before, in case the chip was reset, and after, in case the mode was new.
	 */
	if (set_mode && shadow && shadow->level) {
		err = tm1641_write_ram(port, want, NULL) ?:
		      tm1641_command(port, port->mode->command) ?: tm1641_command(port, control);
		return err || chip->mode_keeps_ram ? err : tm1641_write_ram(port, want, NULL);
	}

	/* RAM goes before "on", so that what the chip held before is never lit. */
	err = set_mode ? tm1641_command(port, port->mode->command) : 0;
	if (!err)
		err = tm1641_write_ram(port, want, whole ? NULL : shadow);
	if (!err && (whole || want->level != shadow->level))
		err = tm1641_command(port, control);
	return err;
}

static int tm1641_read_keys(struct tmled_port *port, unsigned int cols, u64 *keys)
{
	const struct tm1641_chip *chip = to_tm1641_chip(port->chip);
	unsigned int row, col, count = DIV_ROUND_UP(cols, 2);
	u8 bytes[TM1641_MAX_KEY_BYTES];
	int err;

	port->last_sent = TM1641_CMD_READ_KEYS;
	err = port->wire->xfer(port->wire, &port->last_sent, 1, bytes, count);
	if (err)
		return err;
	/* All ones mean that nothing drove the line. */
	if (!memchr_inv(bytes, 0xff, count))
		return -ENXIO;

	*keys = 0;
	for (row = 0; row < chip->base.keys.rows; row++)
		for (col = chip->base.keys.first_col; col < cols; col++)
			if (bytes[col / 2] & BIT(chip->key_bits[row] + col % 2 * chip->key_stride))
				*keys |= tmled_key_bit(&chip->base.keys, row, col);
	return 0;
}

const struct tmled_ops tm1641_ops = {
	.show = tm1641_show,
	.read_keys = tm1641_read_keys,
};

/* Sections 5 to 7 of its datasheet. Each mode is { command, grids, segments }. */
const struct tm1641_chip tm1641_chip = {
	TM1641_3WIRE(7), .mode_keeps_ram = true,
	.base.modes = { { 0, 0x0f, 0x3fff }, { 1, 0x1f, 0x1fff },
			{ 2, 0x3f, 0x0fff }, { 3, 0x7f, 0x07ff } },
	.base.keys = { .rows = 3, .cols = 10 }, .key_bits = { 0, 1, 2 }, .key_stride = 3,
	.base.flags = TMLED_KEYS_BOUNCE,
};

/* Sections 5, 6 and 8 of its datasheet. It has GRID1, 2 and 7, and SEG5 to 12. */
const struct tm1641_chip tm1617_chip = {
	TM1641_3WIRE(2),
	.base.modes = { { 0, 0x03, 0x0ff0 }, { 3, 0x43, 0x07f0 } },
	.base.keys = { .rows = 1, .cols = 10, .first_col = 4 }, .key_stride = 3,
	.base.flags = TMLED_KEYS_BOUNCE,
};

/* Sections V, VI and VIII of its datasheet, V1.1. There is no SEG11, but it has a number. */
const struct tm1641_chip tm1628_chip = {
	TM1641_3WIRE(7),
	.base.modes = { { 0, 0x0f, 0x3bff }, { 1, 0x1f, 0x1bff },
			{ 2, 0x3f, 0x0bff }, { 3, 0x7f, 0x03ff } },
	.base.keys = { .rows = 2, .cols = 10 }, .key_bits = { 0, 1 }, .key_stride = 3,
	.base.flags = TMLED_KEYS_BOUNCE | TMLED_KEYS_NEED_DISPLAY,
};

/*
 * Sections V to VII of its datasheet, V2.1. Its table omits mode 3, which is taken
 * from the AiP1618's datasheet. Segments 5 to 7 are SEG12 to 14, and the row is K2.
 */
const struct tm1641_chip tm1618_chip = {
	TM1641_3WIRE(4), .gap_at = 5, .gap = 6,
	.base.modes = { { 0, 0x0f, 0xff }, { 1, 0x1f, 0x7f },
			{ 2, 0x3f, 0x3f }, { 3, 0x7f, 0x1f } },
	.base.keys = { .rows = 1, .cols = 5 }, .key_bits = { 1 }, .key_stride = 3,
	.base.flags = TMLED_KEYS_BOUNCE | TMLED_KEYS_NEED_DISPLAY,
};

/* Sections V, VI and VIII of its datasheet, V2.2 */
const struct tm1641_chip tm1638_chip = {
	TM1641_3WIRE(8), .no_mode_command = true,
	.base.modes = { { .grids = 0xff, .segs = 0x3ff } },
	.base.keys = { .rows = 3, .cols = 8 }, .key_bits = { 2, 1, 0 }, .key_stride = 4,
	.base.flags = TMLED_KEYS_BOUNCE | TMLED_KEYS_NEED_DISPLAY,
};
