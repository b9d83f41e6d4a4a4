// SPDX-License-Identifier: GPL-2.0-only
/* Reading a panel's firmware node. Each mistake gets one message that says what is wrong. */

#include "tmled.h"

/* At a slower clock, one picture would hold up a suspend for many seconds. */
#define TMLED_MIN_HZ	100

/* Read an optional property. Without it, @value keeps its default. */
int tmled_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: not a number\n", name);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: %u is outside the limits, %u to %u\n",
				     name, *value, min, max);
	return 0;
}

/* Return: the clock in Hz that the property @name gives, the chip's default, or -EINVAL. */
int tmled_read_hz(struct device *dev, const struct tmled_chip *chip, const char *name)
{
	u32 hz = chip->default_hz;

	return tmled_read_u32(dev, name, TMLED_MIN_HZ, chip->max_hz, &hz) ?: hz;
}
EXPORT_SYMBOL_GPL(tmled_read_hz);

/*
 * Return: an address from @first to @last that another node on @dev's bus has, or 0.
 * The nodes are asked, since the bus may not have made their devices yet.
 */
u32 tmled_neighbour_at(struct device *dev, u32 first, u32 last)
{
	struct fwnode_handle *node, *bus = fwnode_get_parent(dev_fwnode(dev));
	u32 addr, found = 0;

	fwnode_for_each_available_child_node(bus, node)
		if (node != dev_fwnode(dev) && !fwnode_property_read_u32(node, "reg", &addr) &&
		    addr >= first && addr <= last)
			found = addr;
	fwnode_handle_put(bus);
	return found;
}
EXPORT_SYMBOL_GPL(tmled_neighbour_at);

/* Return: the mode that has all these pins and the fewest grids, so the most light, or NULL. */
static const struct tmled_mode *tmled_find_mode(const struct tmled_chip *chip, u16 grids, u16 segs)
{
	const struct tmled_mode *mode;

	for (mode = chip->modes; mode < chip->modes + TMLED_MAX_MODES; mode++)
		if (mode->grids && !(grids & ~mode->grids) && !(segs & ~mode->segs))
			return mode;
	return NULL;
}

/* Give an LED its role, and choose a mode that has it. Return: NULL, or why that cannot be. */
const char *tmled_map_add(struct tmled *panel, u32 grid, u32 seg, u8 part, u8 digit)
{
	const struct tmled_chip *chip = panel->port.chip;
	struct tmled_map *map = &panel->map;

	if (grid >= TMLED_MAX_GRIDS || !tmled_find_mode(chip, BIT(grid), 0))
		return "names a grid that the chip lacks";
	if (seg >= TMLED_MAX_SEGS || !tmled_find_mode(chip, 0, BIT(seg)))
		return "names a segment that the chip cannot drive";
	if (map->roles[grid][seg].part)
		return "is claimed twice";

	map->roles[grid][seg] = (struct tmled_role) { .part = part, .digit = digit };
	map->grids |= BIT(grid);
	map->segs |= BIT(seg);
	panel->port.mode = tmled_find_mode(chip, map->grids, map->segs);
	return panel->port.mode ? NULL : "needs a shared pin as both grid and segment";
}

/* By default digit n is grid n, with its strokes and its point on the segments in order. */
static void tmled_default_digits(struct tmled *panel)
{
	const struct tmled_chip *chip = panel->port.chip;
	unsigned long segs = tmled_find_mode(chip, BIT(chip->num_digits) - 1, 0)->segs;
	unsigned int digit, seg, part;

	for (digit = 0; digit < chip->num_digits; digit++) {
		part = TMLED_PART_A;
		for_each_set_bit(seg, &segs, TMLED_MAX_SEGS)
			if (part <= TMLED_PART_A + panel->map.strokes)
				tmled_map_add(panel, digit, seg, part++, digit);
	}
	panel->map.num_digits = chip->num_digits;
	panel->map.default_digits = true;
}

/* @seen is the mask of the digits that have been read. */
static int tmled_read_digit(struct tmled *panel, struct fwnode_handle *node, u32 *seen)
{
	int i, count = fwnode_property_count_u32(node, "segments");
	u32 digit, cells[2 * (TMLED_MAX_STROKES + 1)];
	unsigned int strokes = count < 2 * 14 ? 7 : 14;
	const char *objection = NULL;

	if (fwnode_property_read_u32(node, "reg", &digit) || digit >= TMLED_MAX_DIGITS)
		objection = "reg: missing, or leaves a gap in the digits";
	else if (*seen & BIT(digit))
		objection = "reg: that digit is given twice";
	else if ((count != 2 * strokes && count != 2 * (strokes + 1)) ||
		 fwnode_property_read_u32_array(node, "segments", cells, count))
		objection = "segments: needs 7 or 8 pairs, or 14 or 15";
	else if (*seen && strokes != panel->map.strokes)
		objection = strokes == 7 ? "segments: 7 strokes, but other digits have 14" :
					   "segments: 14 strokes, but other digits have 7";
	if (objection)
		return dev_err_probe(panel->dev, -EINVAL, "digits/%pfwP: %s\n", node, objection);

	panel->map.strokes = strokes;
	*seen |= BIT(digit);
	for (i = 0; i < count / 2; i++) {
		u32 grid = cells[2 * i], seg = cells[2 * i + 1];

		objection = tmled_map_add(panel, grid, seg, TMLED_PART_A + i, digit);
		if (objection)
			return dev_err_probe(panel->dev, -EINVAL,
					     "digits/%pfwP: segments: <%u %u> %s\n",
					     node, grid, seg, objection);
	}
	return 0;
}

int tmled_read_digits(struct tmled *panel)
{
	struct fwnode_handle *node, *digits = device_get_named_child_node(panel->dev, "digits");
	u32 seen = 0;
	int err = 0;

	if (!digits) {
		tmled_default_digits(panel);
		return 0;
	}

	fwnode_for_each_available_child_node(digits, node)
		err = err ?: tmled_read_digit(panel, node, &seen);
	fwnode_handle_put(digits);

	panel->map.num_digits = ffz(seen);
	if (!err && seen >> panel->map.num_digits)
		return dev_err_probe(panel->dev, -EINVAL,
				     "digits: reg: a gap, digit %u is missing\n",
				     panel->map.num_digits);
	return err;
}

static void tmled_put_node(void *node)
{
	fwnode_handle_put(node);
}

/* Put an icon in the map and on the panel's list. tmled_start() registers it. */
int tmled_add_icon(struct tmled *panel, struct fwnode_handle *node, u32 grid, u32 seg)
{
	const char *objection = tmled_map_add(panel, grid, seg, TMLED_PART_ICON, 0);
	struct tmled_icon *icon;

	if (objection)
		return dev_err_probe(panel->dev, -EINVAL, "leds/%pfwP: reg: <%u %u> %s%s\n",
				     node, grid, seg, objection,
				     panel->map.default_digits ? " (default digits in use)" : "");

	icon = devm_kzalloc(panel->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->panel = panel;
	icon->fwnode = node;
	icon->grid = grid;
	icon->seg = seg;
	/* No chip's RAM can be read back, so "keep" is off. */
	icon->lit = !fwnode_property_match_string(node, "default-state", "on");
	snprintf(icon->place, sizeof(icon->place), ":led-%u-%u", icon->grid, icon->seg);
	icon->init.fwnode = node;
	icon->init.default_label = icon->place;
	icon->init.devicename = panel->label ?: panel->name;
	icon->init.devname_mandatory = true;
	list_add_tail(&icon->node, &panel->icons);
	return devm_add_action_or_reset(panel->dev, tmled_put_node, fwnode_handle_get(node));
}

/* Read an icon's grid and segment into @reg. */
int tmled_read_icon_reg(struct device *dev, struct fwnode_handle *node, u32 *reg)
{
	if (fwnode_property_count_u32(node, "reg") == 2 &&
	    !fwnode_property_read_u32_array(node, "reg", reg, 2))
		return 0;

	return dev_err_probe(dev, -EINVAL, "leds/%pfwP: reg: needs a grid and a segment\n", node);
}
