// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl doctor */

#include <stdio.h>
#include <sys/utsname.h>

#include "commands/command.h"
#include "doctor/checks.h"
#include "doctor/report.h"
#include "lib/panel/hold.h"
#include "lib/panel/keys.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

static void print_machine(void)
{
	struct utsname system;
	char board[128];

	/* The model is left out, since some boot loaders add a serial number to it. */
	read_attr(TREE_DIR, "compatible", board, sizeof(board));
	uname(&system);
	printf("tmledctl " VERSION " on Linux %s, %s%s%s\n", system.release, system.machine,
	       *board ? ", " : "", board);
}

static void check_panel(const struct panel *panel, int64_t started_ms)
{
	static struct wire wire;

	wire_open(&wire, panel);
	printf("\n%s: %s, %d digits of %d strokes, %s\n", panel->name, wire.chip_name,
	       panel->digits, panel_has_14(panel) ? 14 : 7, keys_exist(panel) ? "keys" : "no keys");
	check_held_pins(&wire);
	check_chip(&wire, started_ms);
	check_light(panel);
	check_permissions(panel);
	wire_close(&wire);
}

static int cmd_doctor(char **args)
{
	int64_t started_ms = uptime_ms();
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

	for (size_t i = 0; i < count; i++)
		check_panel(&panels[i], started_ms);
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
