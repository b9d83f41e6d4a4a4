// SPDX-License-Identifier: GPL-2.0-only
/* A device tree's own node for a panel, which may be wrong, and may hold the panel's lines. */

#include <string.h>

#include "lib/attach/nodes.h"
#include "lib/settings/chips.h"
#include "lib/system/claims.h"
#include "lib/util/files.h"

#define BUS_DIR	"/sys/bus/platform"

/* Whether the node is for one of our chips, or for openvfd. */
bool node_is_panel(const struct tree_node *node)
{
	char list[256] = "";
	ssize_t len = read_raw(node->path, "compatible", list, sizeof(list) - 1);

	for (const char *name = list; name - list < len; name += strlen(name) + 1) {
		const char *comma = strchr(name, ',');

		if (comma && (chip_find(comma + 1) || !strcmp(comma, ",vfd")))
			return true;
	}
	return false;
}

bool node_is_gpio_bus(const struct tree_node *node)
{
	return tree_is(node->path, "i2c-gpio") || tree_is(node->path, "spi-gpio");
}

/* A Raspberry Pi's tree has a spidev node for each chip select, whatever is connected. */
static bool is_passenger(const struct tree_node *node)
{
	return node->enabled && tree_has(node, "compatible") && !node_is_panel(node) &&
	       !tree_is(node->path, "*spidev") &&
	       strncmp(basename(node->path), "spidev", strlen("spidev"));
}

/* HDMI and I2C multiplexers use a bus without being below it. */
static bool refers_to(const struct tree_node *node, const struct tree_node *bus)
{
	static const char *const properties[] = { "ddc-i2c-bus", "i2c-bus", "i2c-parent" };
	unsigned int phandle;

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		if (node->enabled && tree_has(node, properties[i]) &&
		    read_cells(node->path, properties[i], &phandle, 1) == 1 &&
		    phandle == bus->phandle)
			return true;
	return false;
}

/* An I2C device that was added through new_device has no node. */
static char *added_client(const char *device)
{
	char *client = NULL, name[64];
	glob_t found;

	find_paths(device, "i2c-*/*-[0-9a-f][0-9a-f][0-9a-f][0-9a-f]", &found);
	for (size_t i = 0; i < found.gl_pathc && !client; i++)
		if (read_raw(found.gl_pathv[i], "of_node/name", name, 1) < 0 &&
		    read_attr(found.gl_pathv[i], "name", name, sizeof(name)) && !chip_find(name) &&
		    strcmp(name, "dummy"))
			client = format("%s", name);
	globfree(&found);
	return client;
}

/*
 * The name of something on a bus that is no panel, for the caller to free, or NULL. The bus
 * is given by its node and its device's folder, and may lack either.
 */
char *node_passenger(const struct tree_node *bus, const char *device)
{
	const struct tree_node *nodes = NULL;
	size_t count = bus ? tree_nodes(&nodes) : 0;

	for (size_t i = 0; i < count; i++) {
		const struct tree_node *node = &nodes[i];

		if (node > bus && node <= bus + bus->descendants ? is_passenger(node) :
								   refers_to(node, bus))
			return format("%s", basename(node->path));
	}
	return device ? added_client(device) : NULL;
}

/*
 * The name of the device that has @line and serves a panel at most, for the caller to free,
 * or NULL. Unbinding it harms nothing else.
 */
char *node_holding(const struct gpio_line *line)
{
	struct claims claims;
	char *name = NULL;

	claims_find(line, &claims);
	for (int i = 0; i < claims.count && !name; i++) {
		const struct tree_node *node = claims.list[i].node;
		char *device = node ? tree_device(node->path) : NULL;
		char *other = device ? node_passenger(node, device) : NULL;

		if (device && !other && !strncmp(device, BUS_DIR, strlen(BUS_DIR)) &&
		    (node_is_panel(node) || node_is_gpio_bus(node)))
			name = format("%s", basename(device));
		free(other);
		free(device);
	}
	return name;
}

/*
 * Take its driver off @device, and keep off one that loads later. Returns whether that
 * changed anything: the device may have gone with a newer tree, or be held off already.
 */
bool node_unbind(const char *device)
{
	char *dir = format(BUS_DIR "/devices/%s", device), override[16];
	bool changed = read_attr(dir, "driver_override", override, sizeof(override)) &&
		       strcmp(override, "none") && write_attr(dir, "driver_override", "none");

	write_attr(dir, "driver/unbind", device);
	free(dir);
	return changed;
}

void node_rebind(const char *device)
{
	char *dir = format(BUS_DIR "/devices/%s", device);

	write_attr(dir, "driver_override", "");
	write_attr(BUS_DIR, "drivers_probe", device);
	free(dir);
}
