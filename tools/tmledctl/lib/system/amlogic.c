// SPDX-License-Identifier: GPL-2.0-only
/* What an Amlogic tree means, where only the kernel's drivers have the numbers. */

#include "lib/system/amlogic.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define MAX_CELLS	16

/*
 * Amlogic's trees name groups, whose pins only debugfs lists. Without it, these functions of
 * the main bank are still known. The lines are those of dt-bindings/gpio/meson-*-gpio.h.
 */
static const struct {
	const char *compatible, *group;
	int first, last;
} groups[] = {
	{ "amlogic,meson-gxbb-periphs-pinctrl", "emmc_*", 20, 37 },
	{ "amlogic,meson-gxbb-periphs-pinctrl", "sdcard_*", 38, 43 },
	{ "amlogic,meson-gxbb-periphs-pinctrl", "sdio_*", 92, 97 },
	{ "amlogic,meson-gxl-periphs-pinctrl", "emmc_*", 26, 41 },
	{ "amlogic,meson-gxl-periphs-pinctrl", "sdcard_*", 42, 47 },
	{ "amlogic,meson-gxl-periphs-pinctrl", "sdio_*", 79, 84 },
	{ "amlogic,meson-g12a-periphs-pinctrl", "emmc_*", 25, 40 },
	{ "amlogic,meson-g12a-periphs-pinctrl", "sdcard_*_c", 41, 46 },
	{ "amlogic,meson-g12a-periphs-pinctrl", "sdcard_*_z", 2, 7 },
	{ "amlogic,meson-g12a-periphs-pinctrl", "sdio_*", 65, 70 },
	{ "amlogic,meson-g*-periphs-pinctrl", "eth_mdio", 0, 13 },
};

/* One interrupt controller counts the pins of the always-on bank, then those of the main one. */
static const struct {
	const char *compatible;
	unsigned int first_main;
} families[] = {
	{ "amlogic,meson-gxbb-*", 14 },
	{ "amlogic,meson-gxl-*", 10 },
	{ "amlogic,meson-g12a-*", 12 },
};

/* Add a line to *@names for each pattern of groups that may hold the line at @offset. */
void amlogic_groups(const struct tree_node *pinctrl, int offset, char **names)
{
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++)
		if (offset >= groups[i].first && offset <= groups[i].last &&
		    tree_is(pinctrl->path, groups[i].compatible))
			append(names, "%s\n", groups[i].group);
}

static int interrupt_number(const struct tree_node *pinctrl, unsigned int offset)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		if (!tree_is(pinctrl->path, families[i].compatible))
			continue;
		if (tree_is(pinctrl->path, "*-periphs-pinctrl"))
			return families[i].first_main + offset;
		return offset < families[i].first_main ? (int)offset : -1;
	}
	return -1;
}

/* Whether @node takes an interrupt from the line at @offset, as an Ethernet PHY does. */
bool amlogic_interrupts(const struct tree_node *node, const struct tree_node *pinctrl, int offset)
{
	const struct tree_node *parent;
	unsigned int cells[MAX_CELLS];
	int count;

	if (!tree_has(node, "interrupt-parent") ||
	    read_cells(node->path, "interrupt-parent", cells, 1) != 1)
		return false;
	parent = tree_by_phandle(*cells);
	if (!parent || !tree_is(parent->path, "amlogic,*gpio-intc"))
		return false;

	count = read_cells(node->path, "interrupts", cells, MAX_CELLS);
	for (int i = 0; i < count; i += 2)
		if ((int)cells[i] == interrupt_number(pinctrl, offset))
			return true;
	return false;
}
