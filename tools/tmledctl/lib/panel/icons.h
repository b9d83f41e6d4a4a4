/* SPDX-License-Identifier: GPL-2.0-only */
/* What drives a panel's icons. @icon is an LED's folder. */
#ifndef TMLEDCTL_ICONS_H
#define TMLEDCTL_ICONS_H

#include "lib/panel/panel.h"

bool icon_set(const char *icon, const char *state, const char *interface);
bool icon_is_known(const char *icon);
int icon_auto(const char *icon);
int icons_auto(const struct panel *panel);
int icons_refresh(const struct panel *panel);

#endif
