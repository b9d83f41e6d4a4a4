/* SPDX-License-Identifier: GPL-2.0-only */
/* What the datasheets say each chip must receive. Nothing here comes from the drivers. */

#ifndef E2E_CHIPS_H
#define E2E_CHIPS_H

#include <stdbool.h>
#include <stddef.h>

enum {
	STROBE	= 0x01,	/* three wires, and so SPI */
	ACK	= 0x02,	/* acknowledges, and so fits i2c-gpio */
	SET_B	= 0x04,	/* the TM1650's commands, which fit any I2C adapter */
	KEYS	= 0x08,
	UNIQUE	= 0x10,	/* not another name for an earlier chip */
	MODES	= 0x20,	/* takes a mode command */
	RARE	= 0x40,	/* differs from an earlier chip in its tables alone */
};

struct chip_facts {
	unsigned int traits;
	int digits;		/* with no digits node */
	const char *text;	/* fills those digits; the second is a 1 */
	const char *ram;	/* holds that text */
	const char *seven;	/* the frame that turns the second digit into a 7 */
	const char *levels[9];	/* the frame for each level, from dim to bright */
	int rows, first_column, last_column;
	int row_shift;		/* of MATRIX_SCAN_CODE() */
};

struct chip {
	const char *name;
	const struct chip_facts *is;
};

/* A display mode. In a list, "2x01 02,03" stands for "01 02 01 02 03". */
struct mode {
	const char *name;	/* the chip's, and after a dash its size */
	const char *wiring;	/* makes the driver choose this mode */
	const char *mode;	/* its number, or -1 */
	const char *grids;	/* every LED that the mode has */
	const char *ram;	/* with all of those lit */
};

extern const struct chip chips[];
extern const struct mode modes[];
extern const size_t chip_count, mode_count;

const struct chip *find_chip(const char *name);
bool chip_has(const struct chip *chip, unsigned int traits);
const char *driver_of(const struct chip *chip);

#endif /* E2E_CHIPS_H */
