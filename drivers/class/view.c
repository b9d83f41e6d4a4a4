// SPDX-License-Identifier: GPL-2.0-only
/* Between what a reader sees and the LEDs of the wiring map. */

#include <linux/bits.h>
#include <linux/string.h>

#include "class/view.h"

/* Turn @role into what the reader sees. Return: whether text can light it. */
static bool tmled_map_view(const struct tmled_map *map, bool turned,
			   struct tmled_role *role)
{
	/* Each stroke changes places with the one across the digit's centre. */
	static const u8 opposite7[] = { 3, 4, 5, 0, 1, 2, 6 };
	static const u8 opposite14[] = { 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 };
	const u8 *opposite = map->strokes == 7 ? opposite7 : opposite14;

	if (role->part == TMLED_PART_NONE || role->part == TMLED_PART_ICON)
		return false;
	if (!turned)
		return true;

	role->digit = map->num_digits - 1 - role->digit;
	if (role->part < TMLED_PART_A + map->strokes) {
		role->part = TMLED_PART_A + opposite[role->part - TMLED_PART_A];
		return true;
	}

	/* A mark that followed its digit now follows the one before, if any. */
	if (!role->digit)
		return false;
	role->digit--;
	return true;
}

/* Find the TMLED_MAX_GRIDS words that show @face. A panel that is @turned is upside down. */
void tmled_map_draw(const struct tmled_map *map, bool turned,
		    const struct tmled_face *face, u16 *grids)
{
	unsigned int grid, seg;

	for (grid = 0; grid < TMLED_MAX_GRIDS; grid++) {
		grids[grid] = 0;
		for (seg = 0; seg < TMLED_MAX_SEGS; seg++) {
			struct tmled_role role = map->roles[grid][seg];
			bool lit;

			if (!tmled_map_view(map, turned, &role))
				continue;
			if (role.part == TMLED_PART_COLON)
				lit = face->colons & BIT(role.digit);
			else
				lit = face->digits[role.digit] & BIT(role.part - TMLED_PART_A);
			grids[grid] |= lit << seg;
		}
	}
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_map_draw);

/* This is the inverse of tmled_map_draw(). */
void tmled_map_read(const struct tmled_map *map, bool turned,
		    const u16 *grids, struct tmled_face *face)
{
	unsigned int grid, seg;

	memset(face, 0, sizeof(*face));
	for (grid = 0; grid < TMLED_MAX_GRIDS; grid++) {
		for (seg = 0; seg < TMLED_MAX_SEGS; seg++) {
			struct tmled_role role = map->roles[grid][seg];

			if (!(grids[grid] & BIT(seg)) || !tmled_map_view(map, turned, &role))
				continue;
			if (role.part == TMLED_PART_COLON)
				face->colons |= BIT(role.digit);
			else
				face->digits[role.digit] |= BIT(role.part - TMLED_PART_A);
		}
	}
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_map_read);

/* Find where the reader has points and colons. */
void tmled_map_shape(const struct tmled_map *map, bool turned,
		     struct tmled_shape *shape)
{
	u16 all_lit[TMLED_MAX_GRIDS];
	struct tmled_face face;
	unsigned int i;

	memset(all_lit, 0xff, sizeof(all_lit));
	tmled_map_read(map, turned, all_lit, &face);

	shape->num_digits = map->num_digits;
	shape->colons = face.colons;
	shape->points = 0;
	for (i = 0; i < map->num_digits; i++)
		if (face.digits[i] & BIT(map->strokes))
			shape->points |= BIT(i);
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_map_shape);
