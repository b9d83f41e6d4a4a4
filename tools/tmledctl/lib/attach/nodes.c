// SPDX-License-Identifier: GPL-2.0-only
/* A device tree's own node for a panel, which may be wrong, and holds the panel's lines. */

#include <string.h>

#include "lib/attach/nodes.h"
#include "lib/util/files.h"

#define BUS_DIR	"/sys/bus/platform"

/* A panel on plain lines, or a bus that is made of them. No other device is ours to judge. */
static bool may_be_panel(const char *device)
{
	static const char *const drivers[] = { "tm1641", "tm1650", "spi_gpio", "i2c-gpio" };
	char *link = format("%s/driver", device), *driver = realpath(link, NULL);
	bool found = false;

	for (size_t i = 0; driver && i < ARRAY_SIZE(drivers); i++)
		found |= !strcmp(basename(driver), drivers[i]);
	free(driver);
	free(link);
	return found;
}

/* Three cells are a bank of 32, a pin and flags. */
static bool names_line(const char *device, unsigned int phandle, unsigned int num_cells,
		       unsigned int offset)
{
	bool named = false;
	glob_t found;

	find_paths(device, "of_node/*gpio*", &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		unsigned int cells[32];
		int count = read_cells("", found.gl_pathv[i], cells, ARRAY_SIZE(cells));

		for (int n = 0; n + (int)num_cells < count; n += 1 + num_cells)
			named |= cells[n] == phandle &&
				 (num_cells == 3 ? cells[n + 1] * 32 + cells[n + 2] :
						   cells[n + 1]) == offset;
	}
	globfree(&found);
	return named;
}

/* The name of the device whose node takes @line for a panel, for the caller to free, or NULL. */
char *node_holding(const struct gpio_line *line)
{
	char *controller = format(GPIO_DIR "/%s/of_node", line->device), *name = NULL;
	unsigned int phandle = 0, num_cells = 0;
	glob_t found;

	read_cells(controller, "phandle", &phandle, 1);
	read_cells(controller, "#gpio-cells", &num_cells, 1);
	free(controller);
	if (num_cells != 2 && num_cells != 3)
		return NULL;

	find_paths(BUS_DIR, "devices/*", &found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++)
		if (may_be_panel(found.gl_pathv[i]) &&
		    names_line(found.gl_pathv[i], phandle, num_cells, line->offset))
			name = format("%s", basename(found.gl_pathv[i]));
	globfree(&found);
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
