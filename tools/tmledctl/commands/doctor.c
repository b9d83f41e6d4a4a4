// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl doctor */

#include <stdio.h>
#include <sys/utsname.h>

#include "commands/command.h"
#include "doctor/checks.h"
#include "doctor/report.h"
#include "lib/system/gpio.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

static void print_machine(void)
{
	struct utsname system;
	char board[128];

	/* Not the model, to which some boot loaders add a serial number. */
	read_attr(TREE_DIR, "compatible", board, sizeof(board));
	uname(&system);
	printf("tmledctl " VERSION " on Linux %s, %s%s%s\n", system.release, system.machine,
	       *board ? ", " : "", board);
}

static int cmd_doctor(char **args)
{
	struct panel *panels;
	size_t count;
	bool chosen;

	take_operands(args, 0);
	count = panel_list(&panels);
	chosen = chosen_panel && panel_lookup(chosen_panel, panels);
	if (chosen)
		count = 1;

	print_machine();
	check_modules();
	check_rivals(count);
	if (!chosen) {
		check_overlays();
		check_sources(count);
	}
	if (chosen_panel && !chosen) {
		report_fault("panel", "See which there are:\n    tmledctl list",
			     "no panel is called '%s'", chosen_panel);
		count = 0;
	}

	for (size_t i = 0; i < count; i++) {
		check_chip(&panels[i]);
		check_light(&panels[i]);
		check_permissions(&panels[i]);
	}
	free(panels);
	report_end();
	return report_faults() ? EXIT_FAILURE : 0;
}

const struct command doctor_command = {
	.name = "doctor",
	.run = cmd_doctor,
	.operands = "",
	.summary = "find out why a panel is dark",
	.details =
		"It checks all from the modules to the chip, and changes nothing. With sudo it\n"
		"also sees the pins and the kernel's log. The exit status is 1 for a fault.\n",
};
