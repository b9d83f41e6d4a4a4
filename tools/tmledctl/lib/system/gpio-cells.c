// SPDX-License-Identifier: GPL-2.0-only
/* How the device tree names GPIO lines: a controller's phandle, then that controller's cells. */

#include <errno.h>
#include <fnmatch.h>
#include <string.h>

#include "lib/system/gpio.h"
#include "lib/util/files.h"

#define MAX_CELLS	256
#define BANK_SIZE	32

/* The node of the line's controller, or NULL. */
const struct tree_node *gpio_node(const struct gpio_line *line)
{
	char *link = format(GPIO_DIR "/%s/of_node", line->device);
	const struct tree_node *node = tree_find(link);

	free(link);
	return node;
}

/* Whether the controller's node counts lines as a bank of 32 and a pin, as Allwinner's do. */
bool gpio_has_banks(const char *controller)
{
	unsigned int cells;

	return read_cells(controller, "#gpio-cells", &cells, 1) == 1 && cells == 3 &&
	       tree_is(controller, "allwinner,*");
}

/*
 * Decode one line of @controller from the @count cells at @cells. The property @size says how
 * many it takes. Returns that number, or -1. *@offset is -1 if the cells' meaning is not known.
 */
static int decode(const struct tree_node *controller, const char *size, const unsigned int *cells,
		  int count, int *offset)
{
	unsigned int used;

	if (!controller || tree_cells(controller, size, &used, 1) != 1 || !used ||
	    used > (unsigned int)count)
		return -1;
	if (used == 3 && gpio_has_banks(controller->path))
		*offset = cells[0] * BANK_SIZE + cells[1];
	else
		*offset = used <= 2 ? (int)cells[0] : -1;
	return used;
}

/* As gpio_find(), for "@pin-gpios" of @node. -ENOENT if there is no such property. */
int gpio_from_node(const char *node, const char *pin, struct gpio_line *line)
{
	char *property = format("%s-gpios", pin);
	unsigned int cells[MAX_CELLS];
	int count = read_cells(node, property, cells, MAX_CELLS), ret = -ESRCH, offset;
	const struct tree_node *controller;
	const char *device;
	size_t cursor = 0;

	free(property);
	if (count < 2)
		return -ENOENT;
	controller = tree_by_phandle(cells[0]);
	if (decode(controller, "#gpio-cells", cells + 1, count - 1, &offset) < 0)
		return -EINVAL;

	while ((device = tree_next_device(controller, &cursor))) {
		if (strncmp(device, GPIO_DIR "/", strlen(GPIO_DIR "/")))
			continue;
		/* Where banks share a node, only their driver knows which the cells mean. */
		ret = ret != -ESRCH ? -EINVAL : gpio_at(basename(device), offset, line);
		if (ret == -ESRCH)
			ret = -EINVAL;
	}
	return ret;
}

/* Whether a list of lines has line @offset of @controller. With a @parent, it has no phandles. */
static bool list_has(const struct tree_node *node, const char *property, const char *size,
		     const struct tree_node *parent, const struct tree_node *controller, int offset)
{
	unsigned int cells[MAX_CELLS];
	int count = tree_cells(node, property, cells, MAX_CELLS), used, found;

	for (int i = 0; i < count; i += used) {
		const struct tree_node *named = parent ?: tree_by_phandle(cells[i++]);

		/* A phandle of 0 is a gap in the list. */
		if (!parent && !cells[i - 1]) {
			used = 0;
			continue;
		}
		used = decode(named, size, cells + i, count - i, &found);
		if (used < 0)
			break;
		if (named == controller && found == offset)
			return true;
	}
	return false;
}

static bool is_gpio_list(const char *property)
{
	static const char *const patterns[] = { "gpio", "gpios", "*-gpio", "*-gpios" };

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], property, 0))
			return true;
	return false;
}

/* Whether @node takes line @offset of @controller, as a GPIO or as an interrupt. */
bool gpio_named_by(const struct tree_node *node, const struct tree_node *controller, int offset)
{
	unsigned int parent;

	/* A hog's cells have no phandle, and gpiolib holds its line from the start. */
	if (tree_has(node, "gpio-hog"))
		return false;

	for (char **name = node->properties; *name; name++) {
		if (is_gpio_list(*name) &&
		    list_has(node, *name, "#gpio-cells", NULL, controller, offset))
			return true;
		if (!strcmp(*name, "interrupts-extended") &&
		    list_has(node, *name, "#interrupt-cells", NULL, controller, offset))
			return true;
	}
	return tree_cells(node, "interrupt-parent", &parent, 1) == 1 &&
	       parent == controller->phandle &&
	       list_has(node, "interrupts", "#interrupt-cells", controller, controller, offset);
}
