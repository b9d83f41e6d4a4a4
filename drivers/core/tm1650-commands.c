// SPDX-License-Identifier: GPL-2.0-only
/* Pictures and keys in the TM1650's commands. port->last_sent is the last control byte. */

#include "tm1650.h"

static int tm1650_write(struct tmled_port *port, u8 command, u8 data)
{
	const u8 frame[] = { command, data };

	return port->wire->xfer(port->wire, frame, sizeof(frame), NULL, 0);
}

static int tm1650_write_control(struct tmled_port *port, u8 control)
{
	int err = tm1650_write(port, TM1650_CMD_CONTROL, control);

	/* After a failure the chip may have either byte, so keep the standby bit of both. */
	port->last_sent = err ? port->last_sent | control : control;
	return err;
}

/* Write the grids that differ from @shadow, or all if that is NULL. */
static int tm1650_write_ram(struct tmled_port *port, const struct tmled_picture *want,
			    const struct tmled_picture *shadow)
{
	int grid, err = 0;

	for (grid = 0; grid < fls(port->mode->grids) && !err; grid++)
		if (!shadow || shadow->grids[grid] != want->grids[grid])
			err = tm1650_write(port, to_tm1650_chip(port->chip)->first_ram + 2 * grid,
					   want->grids[grid]);
	return err;
}

static int tm1650_show(struct tmled_port *port, const struct tmled_picture *want,
		       const struct tmled_picture *shadow, bool whole)
{
	const struct tm1650_chip *chip = to_tm1650_chip(port->chip);
	u8 control = want->standby ? chip->standby : 0;
	int err = 0;

	if (want->level)
		control = chip->levels[want->level - 1];

	/* Section 6.5: in standby the chip stops working. Wake it, still dark, to take RAM. */
	if (port->last_sent & chip->standby)
		err = tm1650_write_control(port, 0);

	/* Section 6.6: after "display off" the chip needs setting up again. */
	whole = whole || (want->level && !shadow->level);

	/* RAM goes first, so that what the chip held before is never lit. */
	if (!err)
		err = tm1650_write_ram(port, want, whole ? NULL : shadow);
	if (!err && (whole || control != port->last_sent))
		err = tm1650_write_control(port, control);
	if (!err && whole && want->level && chip->ram_after_on)
		err = tm1650_write_ram(port, want, NULL);
	return err;
}

int tm1650_read_keys(struct tmled_port *port, unsigned int cols, u64 *keys)
{
	u8 code, command = TM1650_CMD_READ_KEYS;
	int err;

	err = port->wire->xfer(port->wire, &command, 1, &code, 1);
	if (err)
		return err;
	/* All ones mean that nothing drove the line, unless an ACK has shown otherwise. */
	if (code == 0xff && !port->wire->acks)
		return -ENXIO;

	*keys = code & TM1650_KEY_PRESSED ? tm1650_decode_key(port->chip, code) : 0;
	return 0;
}

const struct tmled_ops tm1650_ops = {
	.show = tm1650_show,
	.read_keys = tm1650_read_keys,
};

const struct tm1650_chip tm1650_chip = {
	TM1650_LIKE,
	.base.ops = &tm1650_ops,
	.base.flags = TMLED_KEYS_NEED_DISPLAY,
};

/* FD6551 datasheet, sections 7, "Electrical parameters", and 10.2, "Commands" */
const struct tm1650_chip fd6551_chip = {
	.base = {
		.ops = &tm1650_ops,
		.default_hz = 100000,
		.max_hz = 1000000,
		.modes = { { .grids = 0x1f, .segs = 0x7f } },
		.num_digits = 5,
		.num_levels = 8,
		.power_on_ms = 50,	/* its datasheet states none; this is a relative's */
	},
	.first_ram = 0x66,
	.levels = { 0x0f, 0x0d, 0x0b, 0x09, 0x07, 0x05, 0x03, 0x01 },
};
