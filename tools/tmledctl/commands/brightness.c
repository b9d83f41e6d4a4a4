// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl brightness */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "lib/panel/panel.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

static int parse_level(const char *text, int now, int max)
{
	int number;

	if (!strcmp(text, "max"))
		return max;
	if (*text == '+' && parse_number(text + 1, INT_MAX, &number))
		return number > max - now ? max : now + number;
	if (*text == '-' && parse_number(text + 1, INT_MAX, &number))
		return number > now ? 0 : now - number;
	if (parse_number(text, max, &number))
		return number;
	die_usage("'%s' is not a brightness; give 0 to %d, +N, -N or max", text, max);
}

static int cmd_brightness(char **args)
{
	int count = take_operands(args, 1);
	struct panel panel;
	char level[16];
	int now, max;

	panel_get(chosen_panel, &panel);
	now = read_number(panel.backlight, "brightness");
	max = read_number(panel.backlight, "max_brightness");
	if (now < 0 || max < 0)
		panel_fail(&panel);

	if (!count) {
		printf("%d\n", now);
		return 0;
	}

	snprintf(level, sizeof(level), "%d", parse_level(args[0], now, max));
	if (!write_attr(panel.backlight, "brightness", level))
		panel_fail(&panel);
	if (read_number(panel.backlight, "bl_power") > 0)
		warnx("the panel stays dark until 0 is written to %s/bl_power", panel.backlight);
	return 0;
}

const struct command brightness_command = {
	.name = "brightness",
	.run = cmd_brightness,
	.operands = "[LEVEL|+N|-N|max]",
	.summary = "print or set the brightness",
	.details =
		"Level 0 is dark. Steps stop at 0 and at the top level.\n",
};
