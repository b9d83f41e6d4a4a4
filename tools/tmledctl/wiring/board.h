/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finding out how a board is wired. Every LED joins one grid to one segment.
 * Each grid is lit once and each segment once, and a part of the panel lies
 * where the two lines that lit it cross.
 */
#ifndef TMLEDCTL_BOARD_H
#define TMLEDCTL_BOARD_H

#include "lib/panel/draw.h"
#include "lib/settings/settings.h"

#define BOARD_DIGITS	16
#define BOARD_ICONS	64
#define BOARD_KEYS	32
#define ICON_NAME_SIZE	24

/* A part is a stroke or point of a digit, or an icon. */
#define STROKES			"abcdefgp"
#define POINT_STROKE		7
#define STROKE_PART(digit, n)	((digit) * 8 + (n))
#define ICON_PART(n)		(STROKE_PART(BOARD_DIGITS, 0) + (n))
#define NUM_PARTS		ICON_PART(BOARD_ICONS)

#define NOWHERE		(-1)

enum axis { GRID, SEGMENT, NUM_AXES };

/* "All of digit 2" leaves open whether its point is lit too. */
enum seen { UNSEEN, MAYBE, SEEN };

struct part {
	signed char line[NUM_AXES];	/* or NOWHERE */
	signed char guess[NUM_AXES];	/* a point's: the line that lit its whole digit */
};

struct icon {
	char name[ICON_NAME_SIZE];
	int after_digit;		/* of a colon, once known; else NOWHERE */
};

/* All that the answers have told. It has no pointers, so a copy can undo an answer. */
struct board {
	unsigned int lines[NUM_AXES];	/* those of the display mode */
	int digits, num_icons, num_keys;
	struct icon icons[BOARD_ICONS];
	struct part parts[NUM_PARTS];
	unsigned int lit_alone[MAX_GRIDS];
	struct key keys[BOARD_KEYS];
};

const char *part_name(const struct board *board, int part);
bool is_colon(const struct icon *icon);
bool board_has(const struct board *board, int part);
void board_forget(struct board *board);
const char *board_note_line(struct board *board, enum axis axis, int line, const enum seen *seen);
void board_settle_points(struct board *board);
bool board_next_doubt(const struct board *board, int *grid, int *segment);
const char *board_note_led(struct board *board, int grid, int segment, const enum seen *seen);
void board_picture(const struct board *board, const struct picture *picture, unsigned int *grids);
void board_to_settings(const struct board *board, struct settings *settings);

#endif
