// SPDX-License-Identifier: GPL-2.0-only
/* Saving a panel's look and putting it back. Icons that a trigger drives are left to it. */

#include <string.h>

#include "lib/panel/look.h"
#include "lib/system/triggers.h"
#include "lib/util/files.h"

const char *const style_files[NUM_STYLES] = {
	[ALIGN] = "align",
	[BLINK_MS] = "blink_ms",
	[BLINK] = "blink",
	[SCROLL_MODE] = "scroll_mode",
	[SCROLL_MS] = "scroll_step_ms",
};

void look_save(const struct panel *panel, struct look *look, bool with_icons)
{
	char trigger[TRIGGER_SIZE];
	glob_t icons;

	*look = (struct look){};
	for (int i = 0; i < NUM_STYLES; i++)
		read_attr(panel->dir, style_files[i], look->styles[i], sizeof(look->styles[i]));

	panel_icons(panel, &icons);
	for (size_t i = 0; with_icons && i < icons.gl_pathc; i++) {
		const char *icon = icons.gl_pathv[i];

		trigger_get(icon, trigger);
		if (!strcmp(trigger, "none"))
			look->icons[i] = read_number(icon, "brightness") > 0 ? ICON_ON : ICON_OFF;
	}
	globfree(&icons);
}

/* Only what differs is written, since a write to scroll_step_ms moves the text. */
void look_restore(const struct panel *panel, const struct look *look)
{
	struct look now;
	glob_t icons;

	look_save(panel, &now, true);
	for (int i = 0; i < NUM_STYLES; i++)
		if (*look->styles[i] && strcmp(look->styles[i], now.styles[i]))
			write_attr(panel->dir, style_files[i], look->styles[i]);

	panel_icons(panel, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++)
		if (look->icons[i] && now.icons[i] && look->icons[i] != now.icons[i])
			write_attr(icons.gl_pathv[i], "brightness",
				   look->icons[i] == ICON_ON ? "1" : "0");
	globfree(&icons);
}
