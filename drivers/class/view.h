/* SPDX-License-Identifier: GPL-2.0-only */
/* Between what a reader sees and the LEDs of the wiring map. These are pure functions. */
#ifndef TMLED_VIEW_H
#define TMLED_VIEW_H

#include "class/text.h"

/* An icon that also shows the text's colon. Its role has the digit that it follows. */
#define TMLED_PART_COLON	(TMLED_PART_ICON + 1)

void tmled_map_shape(const struct tmled_map *map, bool turned, struct tmled_shape *shape);
void tmled_map_draw(const struct tmled_map *map, bool turned,
		    const struct tmled_face *face, u16 *grids);
void tmled_map_read(const struct tmled_map *map, bool turned,
		    const u16 *grids, struct tmled_face *face);

#endif
