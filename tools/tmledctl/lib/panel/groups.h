/* SPDX-License-Identifier: GPL-2.0-only */
/* Icons that go by one name: the parts of a symbol, or a row of LEDs. */
#ifndef TMLEDCTL_GROUPS_H
#define TMLEDCTL_GROUPS_H

#include "lib/panel/panel.h"

struct icon_group {
	glob_t all;	/* the panel's icons, for the caller to pass to globfree() */
	const char *icons[MAX_GRIDS * MAX_SEGMENTS];
	int count;
};

bool group_lookup(const struct panel *panel, const char *name, struct icon_group *group);
void group_get(const struct panel *panel, const char *name, struct icon_group *group);
bool group_find_row(const struct panel *panel, struct icon_group *row);

#endif
