// SPDX-License-Identifier: GPL-2.0-only
/* The wiring questions, in order. Each lights something, asks, and takes the answer. */

#include <string.h>

#include "lib/panel/draw.h"
#include "lib/util/args.h"
#include "wiring/answers.h"
#include "wiring/complain.h"
#include "wiring/prompt.h"
#include "wiring/questions.h"

#define say(...)	fprintf(stderr, __VA_ARGS__)

enum stage { MODE, DIGITS, ICONS, LINE, LED, COLON, CHECK, KEY, KEY_NAME, DONE };

struct state {
	const struct probe *probe;
	enum stage stage;
	int mode;
	enum axis axis;
	int grid, segment;	/* that is lit, in LINE and LED */
	int colon;
	struct key key;		/* that is being named */
	struct board board;
};

static const char legend[] =
	"Answer with all that is lit. Digits count from 1 at the left.\n"
	"     aaa       2         the whole second digit\n"
	"    f   b      a         the top stroke of every digit\n"
	"     ggg       2a 3cd    just those strokes of those digits\n"
	"    e   c      p, 2p     every digit's point, or the second digit's\n"
	"     ddd  p    2 usb     a digit and an icon\n"
	"               -         nothing\n";

static void light(unsigned int grid_mask, unsigned int segment_mask)
{
	unsigned int grids[MAX_GRIDS];

	for (int grid = 0; grid < MAX_GRIDS; grid++)
		grids[grid] = grid_mask & BIT(grid) ? segment_mask : 0;
	probe_light(grids);
}

static const char *parse_yes(const char *answer, bool *yes)
{
	*yes = !strcmp(answer, "y") || !strcmp(answer, "yes");
	return *yes || !strcmp(answer, "n") || !strcmp(answer, "no") ? NULL : "Type y or n.";
}

/* Step to the next grid, then the next segment; false after the last. */
static bool next_line(struct state *state)
{
	for (;; state->axis = SEGMENT) {
		int *line = state->axis == GRID ? &state->grid : &state->segment;

		while (state->board.lines[state->axis] >> ++*line)
			if (state->board.lines[state->axis] & BIT(*line))
				return true;
		if (state->axis == SEGMENT)
			return false;
	}
}

static void begin_lines(struct state *state)
{
	board_forget(&state->board);
	state->stage = LINE;
	state->axis = GRID;
	state->grid = NOWHERE;
	state->segment = NOWHERE;
	next_line(state);

	say("\nNext, the chip's %d grids and %d segments light one at a time.\n%s",
	    __builtin_popcount(state->board.lines[GRID]),
	    __builtin_popcount(state->board.lines[SEGMENT]), legend);
}

static void next_colon(struct state *state)
{
	const struct board *board = &state->board;

	state->stage = COLON;
	for (state->colon = 0; state->colon < board->num_icons; state->colon++)
		if (is_colon(&board->icons[state->colon]) &&
		    board->icons[state->colon].after_digit == NOWHERE &&
		    board_has(board, ICON_PART(state->colon)))
			return;
	state->stage = CHECK;
}

static void next_doubt(struct state *state)
{
	const struct board *board = &state->board;

	if (board_next_doubt(board, &state->grid, &state->segment)) {
		if (state->stage != LED)
			say("\nThose answers leave a gap or a clash, so single LEDs follow.\n");
		state->stage = LED;
		return;
	}

	for (int i = 0; i < STROKE_PART(board->digits, 0); i++) {
		if (i % 8 != POINT_STROKE && !board_has(board, i)) {
			say("\nStroke %s was never lit. Go back with u, or answer once more.\n",
			    part_name(board, i));
			begin_lines(state);
			return;
		}
	}
	for (int i = 0; i < board->num_icons; i++)
		if (!board_has(board, ICON_PART(i)))
			say("\nThe icon %s was never lit; it is left out.\n", board->icons[i].name);
	next_colon(state);
}

static void ask_mode(struct state *state)
{
	light(~0U, ~0U);
	say("Display mode %d of %d. Is everything lit, all digits 8 and all icons on? (y/n)",
	    state->mode + 1, state->probe->modes);
}

static const char *take_mode(struct state *state, char *answer)
{
	bool yes;
	const char *wrong = parse_yes(answer, &yes);

	if (wrong)
		return wrong;
	if (yes) {
		state->stage = DIGITS;
	} else if (++state->mode == state->probe->modes) {
		say("That was the last mode. Take the one that lights most; if none lights\n"
		    "anything, quit with q and check the chip's name, its power and its wires.\n");
		state->mode = 0;
	}
	return NULL;
}

static void ask_digits(struct state *state)
{
	(void)state;
	light(~0U, ~0U);
	say("Every LED is on. How many digits are there?");
}

static const char *take_digits(struct state *state, char *answer)
{
	struct board *board = &state->board;
	int most = __builtin_popcount(board->lines[GRID]) *
		   __builtin_popcount(board->lines[SEGMENT]) / 7;

	if (most > BOARD_DIGITS)
		most = BOARD_DIGITS;
	if (!parse_number(answer, most, &board->digits) || !board->digits)
		return complain("Give a number from 1 to %d.", most);
	state->stage = ICONS;
	return NULL;
}

static void ask_icons(struct state *state)
{
	(void)state;
	light(~0U, ~0U);
	say("What is lit besides digits and their decimal points?\n"
	    "Give each icon a name, as in: colon usb wifi. Type - if there is none.");
}

static const char *take_icons(struct state *state, char *answer)
{
	const char *wrong = parse_icons(&state->board, answer);

	if (!wrong)
		begin_lines(state);
	return wrong;
}

static void ask_line(struct state *state)
{
	if (state->axis == GRID) {
		light(BIT(state->grid), ~0U);
		say("Grid %d: what is lit?", state->grid);
	} else {
		light(~0U, BIT(state->segment));
		say("Segment %d: what is lit?", state->segment);
	}
}

static const char *take_line(struct state *state, char *answer)
{
	int line = state->axis == GRID ? state->grid : state->segment;
	enum seen seen[NUM_PARTS];
	const char *wrong = parse_seen(&state->board, answer, seen) ?:
			    board_note_line(&state->board, state->axis, line, seen);

	if (!wrong && !next_line(state)) {
		board_settle_points(&state->board);
		next_doubt(state);
	}
	return wrong;
}

static void ask_led(struct state *state)
{
	light(BIT(state->grid), BIT(state->segment));
	say("LED %d:%d: what is lit?", state->grid, state->segment);
}

static const char *take_led(struct state *state, char *answer)
{
	enum seen seen[NUM_PARTS];
	const char *wrong = parse_seen(&state->board, answer, seen) ?:
			    board_note_led(&state->board, state->grid, state->segment, seen);

	if (!wrong)
		next_doubt(state);
	return wrong;
}

/* The digits show their own numbers, with every point and every colon that has a place. */
static struct picture numbered_digits(const struct board *board)
{
	static const unsigned char numerals[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f
	};
	struct picture picture = { .digits = board->digits, .brightness = 1 };

	for (int i = 0; i < board->digits; i++)
		picture.segments[i] = numerals[(i + 1) % 10] |
				      (board_has(board, STROKE_PART(i, POINT_STROKE)) ? POINT : 0);
	for (int i = 0; i < board->num_icons; i++)
		if (board->icons[i].after_digit != NOWHERE)
			picture.colons |= BIT(board->icons[i].after_digit);
	return picture;
}

static void ask_colon(struct state *state)
{
	struct picture picture = numbered_digits(&state->board);
	const signed char *line = state->board.parts[ICON_PART(state->colon)].line;
	unsigned int grids[MAX_GRIDS] = {};

	picture.colons = 0;
	board_picture(&state->board, &picture, grids);
	grids[(int)line[GRID]] |= BIT(line[SEGMENT]);
	probe_light(grids);
	say("A colon is lit. How many digits are to its left?");
}

static const char *take_colon(struct state *state, char *answer)
{
	struct board *board = &state->board;
	int left;

	if (!parse_number(answer, board->digits, &left) || !left)
		return complain("Give a number from 1 to %d.", board->digits);
	if (numbered_digits(board).colons & BIT(left - 1))
		return "That place has a colon. Go back with u, and give this dot another name.";
	board->icons[state->colon].after_digit = left - 1;
	next_colon(state);
	return NULL;
}

static void ask_check(struct state *state)
{
	struct picture picture = numbered_digits(&state->board);
	char *drawing = draw(&picture, DRAW_PLAIN);
	unsigned int grids[MAX_GRIDS] = {};

	board_picture(&state->board, &picture, grids);
	probe_light(grids);
	say("\n%s\nDoes the panel look like this, points included? (y/n)", drawing);
	free(drawing);
}

static const char *take_check(struct state *state, char *answer)
{
	bool yes;
	const char *wrong = parse_yes(answer, &yes);

	if (wrong)
		return wrong;
	if (!yes) {
		say("Then an answer was mistaken. Go back with u, or answer once more.\n");
		begin_lines(state);
	} else if (state->probe->has_keys && probe_keys()) {
		state->stage = KEY;
	} else {
		if (state->probe->chip->row_shift)
			say("Keys are left out: the panel has no keymap, or cannot be read.\n");
		state->stage = DONE;
	}
	return NULL;
}

static void ask_key(struct state *state)
{
	say("Press %s key on the panel, or type - if there is none.",
	    state->board.num_keys ? "another" : "a");
}

static const char *take_key(struct state *state, char *answer)
{
	if (strcmp(answer, "-") && strcmp(answer, "none") && strcmp(answer, "done"))
		return "No key has been pressed yet. Type - to finish.";
	state->stage = DONE;
	return NULL;
}

static const char *take_press(struct state *state, int scan)
{
	const struct board *board = &state->board;
	int shift = state->probe->chip->row_shift;

	state->key = (struct key){ .row = scan >> shift, .column = scan & (BIT(shift) - 1) };
	for (int i = 0; i < board->num_keys; i++)
		if (board->keys[i].row == state->key.row &&
		    board->keys[i].column == state->key.column)
			return "That key has its name already.";
	if (board->num_keys == BOARD_KEYS)
		return "There is no room for more keys.";
	state->stage = KEY_NAME;
	return NULL;
}

static void ask_key_name(struct state *state)
{
	say("Key %d:%d: what is it called? (power, ok, up, menu, 1 ...)", state->key.row,
	    state->key.column);
}

static const char *take_key_name(struct state *state, char *answer)
{
	const char *wrong = parse_key(answer, &state->key.code);

	state->board.keys[state->board.num_keys++] = state->key;
	state->stage = KEY;
	return wrong;
}

static const struct question {
	void (*ask)(struct state *state);
	const char *(*take)(struct state *state, char *answer);
	const char *help;
} questions[] = {
	[MODE] = { ask_mode, take_mode,
		"Some of the chip's pins have two uses. In the wrong mode, parts stay dark.\n" },
	[DIGITS] = { ask_digits, take_digits,
		"Count the 8s. If all is dark, check the chip's name, its power and its wires.\n" },
	[ICONS] = { ask_icons, take_icons,
		"The names are yours to choose, but a colon must be colon, or colon1 and\n"
		"colon2 if there are two. A lamp beside a digit is an icon too.\n" },
	[LINE] = { ask_line, take_line, legend },
	[LED] = { ask_led, take_led, legend },
	[COLON] = { ask_colon, take_colon, "In 12:34 there are 2.\n" },
	[CHECK] = { ask_check, take_check, "Compare each stroke and point. An o is a colon.\n" },
	[KEY] = { ask_key, take_key, "Hold one key for a moment, and let it go.\n" },
	[KEY_NAME] = { ask_key_name, take_key_name,
		"Any name in linux/input-event-codes.h will do, with or without KEY_.\n" },
};

static void help(const struct state *state)
{
	say("%s", questions[state->stage].help);
	if (questions[state->stage].help == legend && state->board.num_icons) {
		say("Your icons:");
		for (int i = 0; i < state->board.num_icons; i++)
			say(" %s", state->board.icons[i].name);
		say("\n");
	}
	say("Type u to take the last answer back, or q to quit.\n");
}

/* Put one question. Returns 1 if @state has moved on, -1 to go back, 0 to ask again. */
static int put_question(struct state *state)
{
	const struct question *question = &questions[state->stage];
	const char *wrong = NULL;
	char *answer;
	int scan;

	probe_mode(state->mode, state->board.lines);
	question->ask(state);
	say(" ");

	switch (prompt(state->stage == KEY ? probe_keys() : NULL, &answer, &scan)) {
	case REPLY_UNDO:
		return -1;
	case REPLY_HELP:
		help(state);
		return 0;
	case REPLY_KEY:
		wrong = take_press(state, scan);
		break;
	case REPLY_TEXT:
		wrong = *answer ? question->take(state, answer) : "Type an answer, or ? for help.";
		break;
	}
	if (wrong)
		say("  %s\n", wrong);
	return !wrong;
}

/* Each question works on a copy of the state, so neither a bad answer nor u leaves a trace. */
void interview(const struct probe *probe, struct board *board)
{
	enum stage first = probe->modes > 1 ? MODE : DIGITS;
	struct state *history = NULL;
	int now = 0;

	say("Look at the panel the right way up. At any question, u takes the last answer\n"
	    "back, ? explains and q quits.\n\n");

	do {
		struct state *longer = reallocarray(history, now + 2, sizeof(*history));
		int move;

		if (!longer)
			die("out of memory");
		history = longer;
		if (!now)
			history[0] = (struct state){ probe, .stage = first };

		history[now + 1] = history[now];
		move = put_question(&history[now + 1]);
		if (now + move < 0)
			say("  There is no answer to take back.\n");
		else
			now += move;
	} while (history[now].stage != DONE);

	*board = history[now].board;
	free(history);
}
