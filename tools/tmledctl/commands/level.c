// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl level */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "display/feed.h"
#include "display/number.h"
#include "lib/panel/groups.h"
#include "lib/panel/icons.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

/* On seven strokes and on fourteen: e and f, and b and c. */
#define LEFT_STROKES	0x30
#define RIGHT_STROKES	0x06
/* A TM1651's bars are the strokes of its first digit. */
#define BATTERY_BARS	7

static struct icon_group row;
static bool is_battery;

static bool parse_percent(const char *line, struct number *percent)
{
	int len = strlen(line);
	char *digits = format("%.*s", len - (len && line[len - 1] == '%'), line);
	bool valid = number_parse(digits, 1, percent);

	free(digits);
	return valid;
}

/* How many of a bar's @steps are lit. A meter may overshoot, which counts as the bar's end. */
static int count_lit(const char *line, int steps)
{
	struct number percent;

	if (!parse_percent(line, &percent) || percent.value < 0)
		return 0;
	return percent.value > 100 ? steps : percent.value * steps / 100 + 0.5;
}

/* LEDs do not wait for the chip, so its absence is read from `status`. */
static bool draw_row(struct display *display, const char *line)
{
	int lit = count_lit(line, row.count);
	static bool triggers_stopped;
	char status[32];

	for (int i = 0; i < row.count; i++) {
		if (!triggers_stopped && !icon_set(row.icons[i], i < lit ? "on" : "off", NULL))
			return false;
		if (!write_attr(row.icons[i], "brightness", i < lit ? "1" : "0"))
			return false;
	}
	triggers_stopped = true;
	read_attr(display->parts->panel.dir, "status", status, sizeof(status));
	errno = ENXIO;
	return !strcmp(status, "ok");
}

static void erase_row(struct display *display)
{
	draw_row(display, "0");
}

static bool draw_strokes(struct display *display, const char *line)
{
	int lit = count_lit(line, is_battery ? BATTERY_BARS : 2 * display->shape.digits), error = 0;

	for (struct part *part = display->parts; part < display->end; part++) {
		char words[3 * MAX_DIGITS + 1] = "";

		for (int digit = 0; digit < part->panel.digits; digit++, lit -= 2)
			sprintf(words + 3 * digit, "%02x ",
				is_battery ? (digit ? 0 : (BIT(lit) - 1) & 0x7f) :
				(lit > 0 ? LEFT_STROKES : 0) | (lit > 1 ? RIGHT_STROKES : 0));
		if (!part_is_ours(part))
			continue;
		if (!write_attr(part->panel.dir, "segments", words)) {
			error = errno;
			display->failed = &part->panel;
		}
		if (display->rank)
			claim_wrote(&part->claim, "");
	}
	errno = error;
	return !error;
}

static int cmd_level(char **args)
{
	static struct feed feed = { .parse = parse_percent, .draw = draw_strokes,
				    .expected = "a level; give a percentage, 0 to 100" };
	const struct panel *panel = &feed.display.parts->panel;
	char chip[32];

	feed_take_options(&feed, args);
	take_operands(args, 1);
	display_find(&feed.display, chosen_panel, true);
	panel_need_sys(panel);

	panel_chip(panel, chip, sizeof(chip));
	is_battery = feed.display.count == 1 && !strcmp(chip, "tm1651");
	if (feed.display.count == 1 && group_find_row(panel, &row)) {
		feed.draw = draw_row;
		feed.erase = erase_row;
	}
	return feed_run(&feed, *args);
}

const struct command level_command = {
	.name = "level",
	.run = cmd_level,
	.operands = "[OPTION]... [PERCENT]",
	.summary = "draw a bar for PERCENT, or for each line",
	.details =
		"The bar is the panel's row of LEDs if it has one, a TM1651's battery, or else\n"
		"the upright strokes of the digits.\n"
		FEED_HELP,
};
