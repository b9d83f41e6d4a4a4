// SPDX-License-Identifier: GPL-2.0-only
/*
 * Who has a line's pin. A pin controller that is not strict gives any pin away, and gpiolib
 * calls its line free. So debugfs is asked for the devices that have their driver, and the
 * device tree for those that have none yet.
 */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "lib/system/amlogic.h"
#include "lib/system/claims.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define MAX_CELLS	256
/* The function that makes a pin a plain GPIO, whatever its controller calls that */
#define PLAIN		"gpio"

/* A pin, by all that a pin state of the tree may call it. */
struct target {
	const struct gpio_line *line;
	const struct tree_node *gpio, *pinctrl;	/* its controllers' nodes, or NULL */
	char *names;				/* patterns for it and its groups, a line each */
	bool names_known;
};

/* Name the pin as its kind of tree does. Allwinner's second controller begins at port L. */
static void name_from_tree(struct target *target)
{
	const char *path = target->pinctrl->path;
	int offset = target->line->offset;

	if (tree_is(path, "allwinner,*"))
		append(&target->names, "P%c%d\n",
		       (tree_is(path, "*-r-pinctrl") ? 'L' : 'A') + offset / 32, offset % 32);
	else if (gpio_is_pi(target->line))
		append(&target->names, "gpio%d\n", offset);
	else if (!tree_is(target->gpio->path, "rockchip,gpio-bank"))
		return;
	target->names_known = true;
}

static void find_controllers(struct target *target)
{
	char *parent = format(GPIO_DIR "/%s/../of_node", target->line->device);
	unsigned int phandle;

	target->gpio = gpio_node(target->line);
	if (target->gpio && tree_cells(target->gpio, "gpio-ranges", &phandle, 1) == 1)
		target->pinctrl = tree_by_phandle(phandle);
	if (target->gpio && !target->pinctrl)
		target->pinctrl = tree_find(parent) ?: target->gpio;
	free(parent);
}

/* rockchip,pins has a bank, a pin, a function and a configuration for each pin. */
static const char *rockchip_function(const struct tree_node *node, const struct gpio_line *line)
{
	unsigned int cells[MAX_CELLS], bank;
	int count = tree_cells(node, "rockchip,pins", cells, MAX_CELLS);
	char rest;

	if (sscanf(line->label, "gpio%u%c", &bank, &rest) != 1)
		return NULL;
	for (int i = 0; i + 3 < count; i += 4)
		if (cells[i] == bank && (int)cells[i + 1] == line->offset)
			return cells[i + 2] ? "" : PLAIN;
	return NULL;
}

/* brcm,function has one entry, or one for each of brcm,pins. 0 and 1 are input and output. */
static const char *broadcom_function(const struct tree_node *node, const struct gpio_line *line)
{
	unsigned int pins[MAX_CELLS], functions[MAX_CELLS] = {};
	int count = tree_cells(node, "brcm,pins", pins, MAX_CELLS);
	bool each = tree_cells(node, "brcm,function", functions, MAX_CELLS) > 1;

	for (int i = 0; i < count; i++)
		if ((int)pins[i] == line->offset)
			return functions[each ? i : 0] > 1 ? "" : PLAIN;
	return NULL;
}

static const char *named_function(const struct tree_node *node, const struct target *target)
{
	static const char *const lists[] = { "groups", "pins", "allwinner,pins" };
	static char function[PINCTRL_NAME_SIZE];
	char *names = format("%s", target->names ?: ""), *rest = names, *name;
	bool named = false;

	while ((name = strsep(&rest, "\n")) && *name)
		for (size_t i = 0; i < ARRAY_SIZE(lists); i++)
			named |= tree_has(node, lists[i]) && tree_lists(node->path, lists[i], name);
	free(names);
	if (!named)
		return NULL;

	/* A state with no function sets only a pull or a drive strength. */
	if (!read_attr(node->path, "function", function, sizeof(function)) &&
	    !read_attr(node->path, "allwinner,function", function, sizeof(function)))
		return PLAIN;
	return function;
}

/* The function that a pin state gives the pin: empty if it has no name, NULL if it has none. */
static const char *state_function(const struct tree_node *state, const struct target *target)
{
	const struct tree_node *pinctrl = target->pinctrl;
	bool ours = state > pinctrl && state <= pinctrl + pinctrl->descendants;
	const char *function = NULL;

	for (const struct tree_node *node = state; node <= state + state->descendants && !function;
	     node++) {
		/* Rockchip's banks are children of their pin controller, beside the states. */
		if (tree_has(node, "rockchip,pins"))
			function = rockchip_function(node, target->line);
		else if (ours && tree_has(node, "brcm,pins"))
			function = broadcom_function(node, target->line);
		else if (ours)
			function = named_function(node, target);
	}
	return function;
}

/* The same for all states of a device, since it may change to any of them later. */
static const char *node_function(const struct tree_node *node, const struct target *target)
{
	unsigned int phandles[MAX_CELLS];

	for (char **name = node->properties; *name; name++) {
		int count = fnmatch("pinctrl-[0-9]*", *name, 0) ? 0 :
			    tree_cells(node, *name, phandles, MAX_CELLS);

		for (int i = 0; i < count; i++) {
			const struct tree_node *state = tree_by_phandle(phandles[i]);
			const char *function = state ? state_function(state, target) : NULL;

			if (function)
				return function;
		}
	}
	return NULL;
}

/* A key or an LED is a part of the device above it. */
static const struct tree_node *device_node(const struct tree_node *node)
{
	const struct tree_node *root;

	tree_nodes(&root);
	for (const struct tree_node *above = node; above > root; above--)
		if (above + above->descendants >= node &&
		    (tree_has(above, "compatible") || tree_has(above, "pinctrl-0")))
			return above;
	return node;
}

static void add_claim(struct claims *claims, const struct tree_node *node, const char *name,
		      const char *function, bool hog)
{
	struct claim *claim = &claims->list[claims->count];

	for (int i = 0; i < claims->count; i++)
		if (node && claims->list[i].node == node)
			return;
	if (claims->count == MAX_CLAIMS)
		return;
	*claim = (struct claim){ .node = node, .hog = hog };
	snprintf(claim->name, sizeof(claim->name), "%s", node ? basename(node->path) : name);
	snprintf(claim->function, sizeof(claim->function), "%s", function);
	claims->count++;
}

static bool is_plain(const char *function)
{
	return !strncasecmp(function, PLAIN, strlen(PLAIN));
}

/* A controller's own state that leaves a pin a GPIO, as for a pull-up, keeps it from nobody. */
static void add_from_tree(struct claims *claims, const struct target *target)
{
	const struct tree_node *nodes;
	size_t count = tree_nodes(&nodes);
	int offset = target->line->offset;

	for (const struct tree_node *node = nodes; node < nodes + count; node++) {
		const char *function = node->enabled ? node_function(node, target) : NULL;
		bool hog = node <= target->pinctrl && node + node->descendants >= target->pinctrl;

		if (function && !(hog && is_plain(function)))
			add_claim(claims, node, NULL, function, hog);
		else if (node->enabled && (gpio_named_by(node, target->gpio, offset) ||
					   amlogic_interrupts(node, target->pinctrl, offset)))
			add_claim(claims, device_node(node), NULL, PLAIN, false);
	}
}

/* The tree tells what a hog does. Rockchip's functions are named after nodes, and do not. */
static void add_from_debugfs(struct claims *claims, const struct target *target,
			     const struct pinctrl_pin *pin)
{
	char *pattern = format("*/devices/%s/of_node", pin->owner);
	const struct tree_node *node = NULL;
	glob_t found;

	if (find_paths("/sys/bus", pattern, &found))
		node = tree_find(found.gl_pathv[0]);
	globfree(&found);
	free(pattern);

	if (!pin->hog ||
	    !(is_plain(pin->function) || (node && target->gpio && node_function(node, target))))
		add_claim(claims, node, pin->owner, pin->function, pin->hog);
}

/*
 * A Raspberry Pi's firmware sets up some pins that no node claims, such as all of a Pi 4's
 * Ethernet. Only the names of their lines tell.
 */
static void add_from_name(struct claims *claims, const struct gpio_line *line)
{
	static const struct {
		const char *pattern, *function;
	} names[] = {
		{ "RGMI*", "eth" }, { "ETH_*", "eth" }, { "LAN_RUN*", "eth" },
		{ "SD1_*", "sdio" }, { "WIFI_*", "sdio" }, { "WL_*", "sdio" },
		{ "SD_*", "sdcard" }, { "EMMC_*", "emmc" },
		{ "USB_*", "" }, { "SMPS_*", "" }, { "RP1_*", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!fnmatch(names[i].pattern, line->own_name, 0) &&
		    (gpio_is_pi(line) || tree_is(TREE_DIR, "raspberrypi,*")))
			add_claim(claims, NULL, line->own_name, names[i].function,
				  !*names[i].function);
}

void claims_find(const struct gpio_line *line, struct claims *claims)
{
	struct target target = { .line = line };
	static struct pinctrl_pin pin;
	int error = pinctrl_find(line, &pin);

	*claims = (struct claims){};
	if (!error) {
		target.names = pinctrl_groups(&pin);
		append(&target.names, "%s%s", pin.name, *pin.name ? "\n" : "");
	}

	find_controllers(&target);
	if (target.gpio) {
		name_from_tree(&target);
		if (error == -EACCES)
			amlogic_groups(target.pinctrl, line->offset, &target.names);
		add_from_tree(claims, &target);
	}
	if (*pin.owner)
		add_from_debugfs(claims, &target, &pin);
	add_from_name(claims, line);

	claims->complete = error != -EACCES || target.names_known;
	free(target.names);
}
