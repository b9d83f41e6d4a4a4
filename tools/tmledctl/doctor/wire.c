// SPDX-License-Identifier: GPL-2.0-only
/* How a panel is connected, whether attach made it or the device tree did. */

#include "doctor/evidence.h"
#include "doctor/wire.h"
#include "lib/attach/configfs.h"
#include "lib/util/files.h"

void wire_open(struct wire *wire, const struct panel *panel)
{
	*wire = (struct wire){
		.panel = panel,
		.folder = configfs_find(panel),
		.node = format("%s/device/of_node", panel->dir),
	};
	panel_chip(panel, wire->chip_name, sizeof(wire->chip_name));
	wire->chip = chip_find(wire->chip_name);
	if (wire->folder)
		configfs_read(wire->folder, &wire->settings);
}

void wire_close(struct wire *wire)
{
	free(wire->node);
	free(wire->folder);
}

/* As gpio_find(), but -ENOENT if the panel has no such GPIO. An i2c-gpio bus's lines count. */
int wire_line(const struct wire *wire, enum setting pin, struct gpio_line *line)
{
	const char *name = wire->settings.value[pin];
	char *bus;
	int ret;

	if (wire->folder)
		return *name ? gpio_find(name, line) : -ENOENT;

	ret = gpio_from_node(wire->node, setting_info[pin].name, line);
	if (ret != -ENOENT || pin > SET_DIO)
		return ret;
	bus = format("%s/..", wire->node);
	if (tree_is(bus, "i2c-gpio"))
		ret = gpio_from_node(bus, pin == SET_CLK ? "scl" : "sda", line);
	free(bus);
	return ret;
}

/* Whether the panel was given a setting, which a node calls @property. */
bool wire_has(const struct wire *wire, enum setting setting, const char *property)
{
	return wire->folder ? *wire->settings.value[setting] : path_exists(wire->node, property);
}

/* 2 or 3; 0 if the chip is not known. */
int wire_count(const struct wire *wire)
{
	return wire->chip ? wire->chip->wires : 0;
}
