/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's settings as a device tree overlay. */
#ifndef TMLEDCTL_OVERLAY_H
#define TMLEDCTL_OVERLAY_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

#define GPIO_HELP	"  --gpio LABEL  the device tree's label for the GPIO controller\n"

char *overlay_pins(const struct settings *settings, const char *label);
void overlay_print(const struct settings *settings, const char *head);
void overlay_print_changes(const struct settings *settings, const struct panel *panel);

#endif
