// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl list */

#include <string.h>
#include <sys/param.h>

#include "commands/command.h"
#include "lib/panel/panel.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/print.h"

/* The columns that are as wide as their longest entry */
enum { LABEL, NAME, NUM_FITTED };

/* For the caller to free. */
static char *cell(const struct panel *panel, int column)
{
	char *name = column == NAME ? panel_given_name(panel) : NULL;
	const char *text = column == NAME ? name : panel->label;
	char *safe = printable(text && *text ? text : "-");

	free(name);
	return safe;
}

static void widen(int *widths, const struct panel *panel)
{
	for (int column = 0; column < NUM_FITTED; column++) {
		char *text = cell(panel, column);

		widths[column] = MAX(widths[column], (int)strlen(text));
		free(text);
	}
}

static void print_panel(const struct panel *panel, const int *widths)
{
	char *label = cell(panel, LABEL), *name = cell(panel, NAME), *text;
	char chip[32], status[32], message[ATTR_SIZE];

	panel_chip(panel, chip, sizeof(chip));
	read_attr(panel->dir, "status", status, sizeof(status));
	read_attr(panel->dir, "message", message, sizeof(message));
	text = printable(message);
	printf("%-8s %-*s %-8s %-6d %-11s %-*s %s\n", panel->name, widths[LABEL], label, chip,
	       panel->digits, status, widths[NAME], name, text);
	free(text);
	free(name);
	free(label);
}

static int cmd_list(char **args)
{
	int widths[NUM_FITTED] = { [LABEL] = strlen("LABEL"), [NAME] = strlen("NAME") };
	struct panel *panels;
	size_t count;

	take_operands(args, 0);
	count = panel_list(&panels);
	if (chosen_panel) {
		panel_get(chosen_panel, panels);
		count = 1;
	}

	for (size_t i = 0; i < count; i++)
		widen(widths, &panels[i]);
	if (count)
		printf("PANEL    %-*s CHIP     DIGITS STATUS      %-*s TEXT\n", widths[LABEL],
		       "LABEL", widths[NAME], "NAME");
	else
		warnx("no panel found; make one with 'tmledctl attach'");
	for (size_t i = 0; i < count; i++)
		print_panel(&panels[i], widths);
	free(panels);
	return 0;
}

const struct command list_command = {
	.name = "list",
	.run = cmd_list,
	.operands = "",
	.summary = "list the panels",
};
