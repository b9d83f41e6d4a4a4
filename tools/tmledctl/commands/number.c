// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl number */

#include "commands/command.h"
#include "display/feed.h"
#include "display/number.h"
#include "lib/util/args.h"

static double scale;
static const char *unit;

static bool parse_scaled(const char *line, struct number *number)
{
	return number_parse(line, scale, number);
}

static bool draw_number(struct display *display, const char *line)
{
	char text[MAX_TEXT + 1] = "";
	struct number number;

	do {
		if (parse_scaled(line, &number))
			number_fit(number, "", unit, &display->shape, text);
		if (!display_write(display, text))
			return false;
	} while (display_lacks_points(display));
	return true;
}

static int cmd_number(char **args)
{
	static struct feed feed = { .parse = parse_scaled, .draw = draw_number,
				    .expected = "a number; give one such as -21.5 or 1e3" };

	unit = take_option(args, "--unit") ?: "";
	scale = number_parse_scale(take_option(args, "--scale") ?: "1");
	feed_take_options(&feed, args);
	take_operands(args, 1);

	display_find(&feed.display, chosen_panel, true);
	panel_need_sys(&feed.display.parts->panel);
	return feed_run(&feed, *args);
}

const struct command number_command = {
	.name = "number",
	.run = cmd_number,
	.operands = "[OPTION]... [VALUE]",
	.summary = "show a number, or each line's, rounded to fit",
	.details =
		"It stands at the right and never scrolls. What cannot fit shows as dashes.\n"
		"  --scale F           multiply it by F, such as 0.001\n"
		"  --unit TEXT         put TEXT after it\n"
		FEED_HELP,
};
