// SPDX-License-Identifier: GPL-2.0-only
/* The two-wire chips with the TM1641's commands report one key at a time, as a code. */

#include "core/tm1641.h"
#include "extras/extras.h"

/* The codes are those of the TM1637's datasheet, V2.4, read lowest bit first. */
#define TM1637_KEY_COL		GENMASK(2, 0)	/* counts down from the last column */
#define TM1637_KEY_K1		0xf0
#define TM1637_KEY_K2		0xe8
/* This is in no datasheet. The Arduino library TM16xx has seen it on some TM1637s. */
#define TM1637_KEY_OTHER_K1	0xc0

static int tm1637_read_keys(struct tmled_port *port, unsigned int cols, u64 *keys)
{
	const struct tmled_matrix *matrix = &port->chip->keys;
	u8 code, line, command = TM1641_CMD_WRITE;
	unsigned int row, col;
	int err = 0;

	/* TM16xx has also seen two reads with no command between them miss a held key. */
	if (port->last_sent != TM1641_CMD_WRITE)
		err = port->wire->xfer(port->wire, &command, 1, NULL, 0);
	port->last_sent = TM1641_CMD_READ_KEYS;
	err = err ?: port->wire->xfer(port->wire, &port->last_sent, 1, &code, 1);
	if (err)
		return err;

	line = code & ~TM1637_KEY_COL;
	row = line == TM1637_KEY_K2;
	col = ~code & TM1637_KEY_COL;
	*keys = 0;
	if ((row || line == TM1637_KEY_K1 || line == TM1637_KEY_OTHER_K1) &&
	    row < matrix->rows && col < matrix->cols)
		*keys = tmled_key_bit(matrix, row, col);
	return 0;
}

const struct tmled_ops tm1637_ops = {
	.show = tm1641_show,
	.read_keys = tm1637_read_keys,
};
