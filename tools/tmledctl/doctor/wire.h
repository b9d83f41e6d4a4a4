/* SPDX-License-Identifier: GPL-2.0-only */
/* How a panel is connected, whether attach made it or the device tree did. */
#ifndef TMLEDCTL_WIRE_H
#define TMLEDCTL_WIRE_H

#include "lib/panel/panel.h"
#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/system/gpio.h"

struct wire {
	const struct panel *panel;
	char chip_name[32];
	const struct chip *chip;	/* NULL if it is newer than this tool */
	char *folder;			/* in configfs; NULL for a panel of the device tree */
	char *node;			/* the path of its node, if it has one */
	struct settings settings;	/* of the folder */
};

void wire_open(struct wire *wire, const struct panel *panel);
void wire_close(struct wire *wire);
int wire_line(const struct wire *wire, enum setting pin, struct gpio_line *line);
bool wire_has(const struct wire *wire, enum setting setting, const char *property);
int wire_count(const struct wire *wire);

#endif
