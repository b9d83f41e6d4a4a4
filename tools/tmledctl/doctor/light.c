// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel has been told to light. */

#include "doctor/checks.h"
#include "doctor/report.h"
#include "lib/util/files.h"

static bool is_blank(const struct panel *panel)
{
	unsigned int grids[MAX_GRIDS] = {}, lit = 0;
	char text[8];

	read_hex(panel->dir, "grids", grids, MAX_GRIDS);
	for (int i = 0; i < MAX_GRIDS; i++)
		lit |= grids[i];
	/* Text that blinks lights nothing half of the time, so ask for the text too. */
	read_attr(panel->dir, "message", text, sizeof(text));
	return !lit && !*text;
}

void check_light(const struct panel *panel)
{
	int level = read_number(panel->backlight, "brightness");
	char *cure = NULL;

	if (read_number(panel->backlight, "bl_power") > 0) {
		cure = format("Switch it on:\n    echo 0 | sudo tee %s/bl_power", panel->backlight);
		report_fault("brightness", cure, "%s is switched off by bl_power", panel->name);
	} else if (!level) {
		cure = format("Unless the clock's --night did that, raise it:\n"
			      "    tmledctl -d %s brightness max", panel->name);
		report_fault("brightness", cure, "the brightness of %s is 0", panel->name);
	} else {
		report_ok("brightness", "%d of %d", level,
			  read_number(panel->backlight, "max_brightness"));
	}
	free(cure);

	if (is_blank(panel)) {
		report_note("text", "none, so the panel is dark");
		report_if_dark("A panel is dark until something is written to it:\n"
			       "    tmledctl show 8888");
	}
}
