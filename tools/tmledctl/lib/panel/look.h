/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's look: the settings that style its text, and its icons. */
#ifndef TMLEDCTL_LOOK_H
#define TMLEDCTL_LOOK_H

#include "lib/panel/panel.h"

enum style { ALIGN, BLINK_MS, BLINK, SCROLL_MODE, SCROLL_MS, NUM_STYLES };

extern const char *const style_files[NUM_STYLES];

/* A member that is zero or empty leaves that part of the panel as it is. */
struct look {
	char styles[NUM_STYLES][16];
	enum { ICON_ANY, ICON_OFF, ICON_ON } icons[MAX_GRIDS * MAX_SEGMENTS];
};

void look_save(const struct panel *panel, struct look *look, bool with_icons);
void look_restore(const struct panel *panel, const struct look *look);

#endif
