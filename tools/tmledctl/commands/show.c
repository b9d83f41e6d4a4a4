// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl show */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "display/feed.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"
#include "lib/util/text.h"

static const struct {
	const char *option, *syntax;
} styles[NUM_STYLES] = {
	[ALIGN] = { "--align", "left, right or center" },
	[BLINK_MS] = { "--blink-ms", "a number of milliseconds" },
	[BLINK] = { "--blink", "a hex mask of the panel's digits, 1 for the leftmost, or all" },
	[SCROLL_MODE] = { "--scroll-mode", "loop or once" },
	[SCROLL_MS] = { "--scroll-ms", "a number of milliseconds" },
};

static const char *values[NUM_STYLES];
static uint64_t blinking;

static bool parse_style(enum style style, const char *text, int digits)
{
	char *end;
	int ms;

	if (style == ALIGN)
		return !strcmp(text, "left") || !strcmp(text, "right") || !strcmp(text, "center");
	if (style == SCROLL_MODE)
		return !strcmp(text, "loop") || !strcmp(text, "once");
	if (style != BLINK)
		return parse_number(text, INT_MAX, &ms);

	if (!strcmp(text, "all")) {
		blinking = UINT64_MAX;
		return true;
	}
	blinking = strtoull(text, &end, 16);
	return end != text && !*end && (digits == 64 || !(blinking >> digits));
}

/* All are checked before any is set, so that a mistake changes nothing. */
static void check_styles(const struct display *display)
{
	const struct panel *panel = &display->parts->panel;

	for (int i = 0; i < NUM_STYLES; i++) {
		char *value = values[i] ? format("%s", values[i]) : NULL;

		if (!value)
			continue;
		trim(value);
		panel_need_sys(panel);
		if (panel->old_modules && i != SCROLL_MS)
			die("the loaded modules are too old to have %s; reboot, or see '%s'",
			    style_files[i], "tmledctl doctor");
		if (!parse_style(i, value, display->shape.digits))
			die_usage("%s: '%s' is not %s", styles[i].option, value, styles[i].syntax);
		free(value);
	}
}

static void set_styles(const struct part *part)
{
	char mask[24];

	if (values[BLINK])
		snprintf(mask, sizeof(mask), "%llx",
			 blinking >> part->first & ((1ULL << part->panel.digits) - 1));
	for (int i = 0; i < NUM_STYLES; i++)
		if (values[i] &&
		    !write_attr(part->panel.dir, style_files[i], i == BLINK ? mask : values[i]))
			panel_fail(&part->panel);
}

static int cmd_show(char **args)
{
	static struct feed feed = { .draw = display_write, .dress = set_styles };
	char *text = NULL;

	feed_take_options(&feed, args);
	feed.once = take_flag(args, "--once");
	for (int i = 0; i < NUM_STYLES; i++)
		values[i] = take_option(args, styles[i].option);
	take_operands(args, INT_MAX);
	if (feed.once && values[SCROLL_MODE] && strcmp(values[SCROLL_MODE], "once"))
		die_usage("--once sets the scroll mode itself; leave --scroll-mode out");
	if (feed.once)
		values[SCROLL_MODE] = "once";

	display_find(&feed.display, chosen_panel, true);
	check_styles(&feed.display);
	for (; *args; args++)
		append(&text, text ? " %s" : "%s", *args);
	if (text && (feed.display.count > 1 || feed.display.parts->panel.old_modules))
		keep_last_line(text);
	return feed_run(&feed, text);
}

const struct command show_command = {
	.name = "show",
	.run = cmd_show,
	.operands = "[OPTION]... [TEXT...]",
	.summary = "show TEXT, or each line of standard input",
	.details =
		"Text that is too long scrolls. An empty TEXT clears the panel.\n"
		"Put -- before a TEXT that looks like an option.\n"
		FEED_HELP
		"  --once              scroll it once, and return when it has been seen\n"
		"After a plain text, the panel keeps these settings for later ones:\n"
		"  --align SIDE        left, right or center\n"
		"  --blink MASK        the digits that blink: all, or in hex, 1 for the leftmost\n"
		"  --blink-ms MS       the time on, and the time off\n"
		"  --scroll-mode MODE  loop or once\n"
		"  --scroll-ms MS      the time between two steps of scrolling\n",
};
