// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl list */

#include <string.h>
#include <sys/param.h>

#include "commands/command.h"
#include "lib/panel/panel.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/print.h"

/* What -d takes besides tmledN: the label, or else the name from attach. The caller frees it. */
static char *known_as(const struct panel *panel)
{
	char *name = panel_given_name(panel);
	char *safe = printable(*panel->label ? panel->label : name ?: "-");

	free(name);
	return safe;
}

static void print_panel(const struct panel *panel, int label_width)
{
	char chip[32], status[32], message[ATTR_SIZE];
	char *label = known_as(panel), *text;

	panel_chip(panel, chip, sizeof(chip));
	read_attr(panel->dir, "status", status, sizeof(status));
	read_attr(panel->dir, "message", message, sizeof(message));
	text = printable(message);
	printf("%-8s %-*s %-8s %-6d %-11s %s\n", panel->name, label_width, label, chip,
	       panel->digits, status, text);
	free(text);
	free(label);
}

static int cmd_list(char **args)
{
	int label_width = strlen("LABEL");
	struct panel *panels;
	size_t count;

	take_operands(args, 0);
	count = panel_list(&panels);
	if (chosen_panel) {
		panel_get(chosen_panel, panels);
		count = 1;
	}

	for (size_t i = 0; i < count; i++) {
		char *label = known_as(&panels[i]);

		label_width = MAX(label_width, (int)strlen(label));
		free(label);
	}
	if (count)
		printf("PANEL    %-*s CHIP     DIGITS STATUS      TEXT\n", label_width, "LABEL");
	else
		warnx("no panel found; make one with 'tmledctl attach'");
	for (size_t i = 0; i < count; i++)
		print_panel(&panels[i], label_width);
	free(panels);
	return 0;
}

const struct command list_command = {
	.name = "list",
	.run = cmd_list,
	.operands = "",
	.summary = "list the panels",
};
