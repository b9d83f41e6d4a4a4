// SPDX-License-Identifier: GPL-2.0-only
/* Working out from what was seen where each part of a panel is wired. */

#include <libevdev/libevdev.h>
#include <string.h>

#include "lib/panel/draw.h"
#include "lib/settings/settings.h"
#include "wiring/board.h"
#include "wiring/complain.h"

static bool is_point(int part)
{
	return part < ICON_PART(0) && part % 8 == POINT_STROKE;
}

/* Whether the panel is known to have @part: a digit need not have a point. */
static bool is_expected(const struct board *board, int part)
{
	const signed char *line = board->parts[part].line;

	if (part >= ICON_PART(0))
		return part < ICON_PART(board->num_icons);
	if (is_point(part))
		return line[GRID] != NOWHERE || line[SEGMENT] != NOWHERE;
	return part < STROKE_PART(board->digits, 0);
}

/* As the user would type it. The text lasts until the next call. */
const char *part_name(const struct board *board, int part)
{
	static char name[16];

	if (part >= ICON_PART(0))
		return board->icons[part - ICON_PART(0)].name;
	snprintf(name, sizeof(name), "%d%c", part / 8 + 1, STROKES[part % 8]);
	return name;
}

/* "colon", or "colon1", "colon2" where there are several. */
bool is_colon(const struct icon *icon)
{
	const char *rest = icon->name + strlen("colon");

	return !strncmp(icon->name, "colon", strlen("colon")) && !rest[strspn(rest, "0123456789")];
}

/* Whether @part has been found. */
bool board_has(const struct board *board, int part)
{
	return board->parts[part].line[GRID] != NOWHERE &&
	       board->parts[part].line[SEGMENT] != NOWHERE;
}

static void forget_part(struct part *part)
{
	memset(part, NOWHERE, sizeof(*part));
}

/* Forget where the parts are, but not which there are. */
void board_forget(struct board *board)
{
	for (int i = 0; i < NUM_PARTS; i++)
		forget_part(&board->parts[i]);
	for (int i = 0; i < board->num_icons; i++)
		board->icons[i].after_digit = NOWHERE;
	memset(board->lit_alone, 0, sizeof(board->lit_alone));
}

const char *board_note_line(struct board *board, enum axis axis, int line, const enum seen *seen)
{
	for (int i = 0; i < NUM_PARTS; i++) {
		struct part *part = &board->parts[i];

		if (seen[i] == MAYBE)
			part->guess[axis] = line;
		if (seen[i] != SEEN)
			continue;
		if (part->line[axis] != NOWHERE)
			return complain("You saw %s at %s %d already. Leave it out, or type u.",
					part_name(board, i), axis == GRID ? "grid" : "segment",
					part->line[axis]);
		part->line[axis] = line;
	}
	return NULL;
}

/* A point that was named on one axis only lies, on the other, with its digit. */
void board_settle_points(struct board *board)
{
	for (int i = 0; i < NUM_PARTS; i++) {
		struct part *part = &board->parts[i];

		if (!is_expected(board, i))
			continue;
		for (int axis = 0; axis < NUM_AXES; axis++)
			if (part->line[axis] == NOWHERE)
				part->line[axis] = part->guess[axis];
	}
}

static bool may_be_at(const struct part *part, int grid, int segment)
{
	return (part->line[GRID] == grid || part->line[GRID] == NOWHERE) &&
	       (part->line[SEGMENT] == segment || part->line[SEGMENT] == NOWHERE);
}

/* Several parts claim this LED, or none does and a missing one could be here. */
static bool in_doubt(const struct board *board, int grid, int segment)
{
	int claims = 0, missing = 0;

	for (int i = 0; i < NUM_PARTS; i++) {
		if (!is_expected(board, i) || !may_be_at(&board->parts[i], grid, segment))
			continue;
		if (board_has(board, i))
			claims++;
		else
			missing++;
	}
	return claims > 1 || (!claims && missing);
}

/* Find an LED that is worth lighting alone. */
bool board_next_doubt(const struct board *board, int *grid, int *segment)
{
	for (*grid = 0; *grid < MAX_GRIDS; ++*grid) {
		unsigned int left = board->lines[SEGMENT] & ~board->lit_alone[*grid];

		if (!(board->lines[GRID] & BIT(*grid)))
			continue;
		for (*segment = 0; *segment < MAX_SEGMENTS; ++*segment)
			if (left & BIT(*segment) && in_doubt(board, *grid, *segment))
				return true;
	}
	return false;
}

/* One LED alone is hard to mistake, so it overrules what the lines said. */
const char *board_note_led(struct board *board, int grid, int segment, const enum seen *seen)
{
	int count = 0;

	for (int i = 0; i < NUM_PARTS; i++) {
		struct part *part = &board->parts[i];

		if (seen[i] == SEEN) {
			part->line[GRID] = grid;
			part->line[SEGMENT] = segment;
			count++;
		} else if (board_has(board, i) && may_be_at(part, grid, segment)) {
			forget_part(part);
		}
	}
	board->lit_alone[grid] |= BIT(segment);
	return count > 1 ? "Only one LED is lit. Name a stroke, such as 2a, or an icon." : NULL;
}

static void light_part(const struct board *board, int part, unsigned int *grids)
{
	const signed char *line = board->parts[part].line;

	if (board_has(board, part))
		grids[(int)line[GRID]] |= BIT(line[SEGMENT]);
}

/* Add to @grids the LEDs that show @picture. */
void board_picture(const struct board *board, const struct picture *picture, unsigned int *grids)
{
	for (int i = 0; i < STROKE_PART(board->digits, 0); i++)
		if (picture->segments[i / 8] & BIT(i % 8))
			light_part(board, i, grids);

	for (int i = 0; i < board->num_icons; i++)
		if (board->icons[i].after_digit != NOWHERE &&
		    picture->colons & BIT(board->icons[i].after_digit))
			light_part(board, ICON_PART(i), grids);
}

static void append_pair(struct settings *settings, enum setting which, const char *separator,
			int first, int second)
{
	settings_append(settings, which, "%s%d:%d", *settings->value[which] ? separator : "", first,
			second);
}

void board_to_settings(const struct board *board, struct settings *settings)
{
	*settings->value[SET_DIGITS] = '\0';
	*settings->value[SET_LEDS] = '\0';
	/* A panel whose keys were left out keeps the keymap that it has. */
	if (board->num_keys)
		*settings->value[SET_KEYMAP] = '\0';

	for (int i = 0; i < STROKE_PART(board->digits, 0); i++)
		if (board_has(board, i))
			append_pair(settings, SET_DIGITS, i % 8 ? "," : " ",
				    board->parts[i].line[GRID], board->parts[i].line[SEGMENT]);

	for (int i = 0; i < board->num_icons; i++) {
		const signed char *line = board->parts[ICON_PART(i)].line;
		const struct icon *icon = &board->icons[i];

		if (!board_has(board, ICON_PART(i)))
			continue;
		append_pair(settings, SET_LEDS, " ", line[GRID], line[SEGMENT]);
		if (is_colon(icon))
			settings_append(settings, SET_LEDS, "=colon@%d", icon->after_digit);
		else
			settings_append(settings, SET_LEDS, "=%s", icon->name);
	}

	for (const struct key *key = board->keys; key < board->keys + board->num_keys; key++) {
		append_pair(settings, SET_KEYMAP, " ", key->row, key->column);
		settings_append(settings, SET_KEYMAP, "=%s",
				libevdev_event_code_get_name(EV_KEY, key->code));
	}
}
