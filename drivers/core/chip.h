/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip as data, and the two calls of its command set. */
#ifndef TMLED_CHIP_H
#define TMLED_CHIP_H

#include <linux/bitops.h>

#include "map.h"
#include "wire.h"

#define TMLED_MAX_MODES		4

#define TMLED_KEYS_BOUNCE	BIT(0)	/* the chip promises no debouncing */
#define TMLED_KEYS_NEED_DISPLAY	BIT(1)	/* it may scan keys only while the display is on */

/* A picture is all that a chip is told. */
struct tmled_picture {
	u16 grids[TMLED_MAX_GRIDS];	/* for each grid, bit n lights segment n */
	u8 level;			/* brightness from 1 up, or 0 for display off */
	bool standby;			/* with level 0, also save power if the chip can */
};

/* Some pins can be a grid or a segment. A display mode is one way to divide them. */
struct tmled_mode {
	u8 command;	/* selects this mode, if the chip has such a command */
	u16 grids;	/* masks of the pins */
	u16 segs;
};

struct tmled_matrix {
	u8 rows;	/* 0 if the chip has no keys */
	u8 cols;
	u8 first_col;	/* the columns before this one have no pin */
	u8 chord_cols;	/* mask of columns that, held together, read as the last column */
};

/* A port is one chip on its wire, as the command set sees it. */
struct tmled_port {
	const struct tmled_chip *chip;
	struct tmled_wire *wire;
	const struct tmled_mode *mode;	/* the one that the board's wiring needs */
	u8 last_sent;			/* its command set says which byte; 0 at first */
};

/**
 * struct tmled_ops - a command set; only the panel's worker calls it
 * @show: Make the chip hold @want. @shadow is what it was last sent, or NULL if
 *	that is unknown. With @whole, which a NULL @shadow implies, send all that
 *	a reset would lose; a chip that does hold @shadow must not flicker.
 * @read_keys: Read at least the first @cols columns into @keys, as a
 *	tmled_key_bit() for each key that is down.
 */
struct tmled_ops {
	int (*show)(struct tmled_port *port, const struct tmled_picture *want,
		    const struct tmled_picture *shadow, bool whole);
	int (*read_keys)(struct tmled_port *port, unsigned int cols, u64 *keys);
};

struct tmled_chip {
	const struct tmled_ops *ops;
	u32 default_hz;			/* the clock, if the node gives none */
	u32 max_hz;
	struct tmled_mode modes[TMLED_MAX_MODES];	/* fewest grids first */
	struct tmled_matrix keys;
	u8 num_digits;			/* on the chip's usual module */
	u8 num_levels;			/* of brightness */
	u8 power_on_ms;			/* how long it ignores the bus after power-on */
	bool has_stb;			/* it has three wires, not two */
	u8 flags;
};

/* A key's bit number is its MATRIX_SCAN_CODE() at the chip's full width. */
static inline u64 tmled_key_bit(const struct tmled_matrix *keys, unsigned int row, unsigned int col)
{
	return BIT_ULL((row << get_count_order(keys->cols)) + col);
}

#endif
