/* SPDX-License-Identifier: GPL-2.0-only */
/* Which part of a text goes on which digit. */
#ifndef TMLEDCTL_CELLS_H
#define TMLEDCTL_CELLS_H

#include <stdint.h>

#include "lib/util/tmledctl.h"

#define MAX_CELLS	(MAX_TEXT + 64)

/* Bit n tells whether digit n has a point, or a colon after it. */
struct shape {
	int digits;
	uint64_t points, colons;
};

struct cell {
	char glyph[5];	/* one character */
	char mark;	/* the '.' or ':' that lights the point, or 0 */
	bool colon;	/* the colon LED after it is lit */
};

struct cells {
	struct cell list[MAX_CELLS];
	int count;	/* up to the last that is not blank */
	int misses;	/* colons that have met no colon LED */
};

void cells_lay_out(struct cells *cells, const struct shape *shape, const char *text, int indent);
void cells_place(struct cells *cells, const struct shape *shape, const char *text, char align);

#endif
