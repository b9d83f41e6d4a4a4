// SPDX-License-Identifier: GPL-2.0-only
/*
 * Nodes that were written for other drivers. The legacy forms list a grid for each
 * digit and a segment for each stroke, and their icons are the node's own children.
 */

#include "extras/extras.h"

static const struct tmled_form {
	const char *grids;
	const char *segments;
	const char *transposed;
	u8 first;		/* the number of the first grid and segment */
} tmled_forms[] = {
	{ "titanmec,grid", "titanmec,segment-mapping", "titanmec,transposed", 1 },
	{ "titanmec,digits", "titanmec,segment-mapping", "titanmec,transposed", 0 },
	{ "tm16xx,digits", "tm16xx,segment-mapping", "tm16xx,transposed", 0 },
};

struct tmled_legacy {
	struct tmled *panel;
	const struct tmled_form *form;		/* NULL for today's form */
	struct fwnode_handle *icons;		/* the icons' parent, or NULL */
	u16 icon_segs[TMLED_MAX_GRIDS];		/* for each grid, the segments of its icons */
};

static const struct tmled_form *tmled_find_form(struct device *dev)
{
	struct fwnode_handle *digits = device_get_named_child_node(dev, "digits");
	const struct tmled_form *form, *partial = NULL;

	/* An overlay cannot delete properties, so a "digits" node overrules them. */
	fwnode_handle_put(digits);
	for (form = tmled_forms; !digits && form < tmled_forms + ARRAY_SIZE(tmled_forms); form++) {
		if (device_property_present(dev, form->grids))
			return form;
		if (!partial && (device_property_present(dev, form->segments) ||
				 device_property_present(dev, form->transposed)))
			partial = form;
	}
	return partial;
}

/* Turn a grid and segment of @form into today's. What is out of range stays so. */
static void tmled_convert(struct device *dev, const struct tmled_form *form, u32 *pair)
{
	if (!form)
		return;

	pair[0] -= form->first;
	pair[1] -= form->first;
	if (device_property_present(dev, form->transposed)) {
		swap(pair[0], pair[1]);
		pair[1] = 7 - pair[1];
	}
}

/* Note where the icons are, and with @add also put them in the map. */
static int tmled_walk_icons(struct tmled_legacy *l, bool add)
{
	struct device *dev = l->panel->dev;
	struct fwnode_handle *node;
	int err = 0;
	u32 pair[2];

	fwnode_for_each_available_child_node(l->icons, node) {
		err = err ?: tmled_read_icon_reg(dev, node, pair);
		if (err)
			continue;
		/* Icons under a "leds" node are in today's form, whatever the digits are in. */
		tmled_convert(dev, l->icons == dev_fwnode(dev) ? l->form : NULL, pair);
		if (add)
			err = tmled_add_icon(l->panel, node, pair[0], pair[1]);
		else if (pair[0] < TMLED_MAX_GRIDS && pair[1] < TMLED_MAX_SEGS)
			l->icon_segs[pair[0]] |= BIT(pair[1]);
	}
	return err;
}

static bool tmled_is_icon(const struct tmled_legacy *l, u32 grid, u32 seg)
{
	return grid < TMLED_MAX_GRIDS && seg < TMLED_MAX_SEGS && l->icon_segs[grid] & BIT(seg);
}

static int tmled_add_legacy_digit(struct tmled_legacy *l, u8 grid, const u8 *segments)
{
	struct tmled *panel = l->panel;
	const char *objection;
	u32 i, pairs[7][2];

	for (i = 0; i < 7; i++) {
		pairs[i][0] = grid;
		pairs[i][1] = segments[i];
		tmled_convert(panel->dev, l->form, pairs[i]);

		/* The T95Z Plus's node, for one, lists the icons' grid among the digits. */
		if (tmled_is_icon(l, pairs[i][0], pairs[i][1])) {
			dev_warn(panel->dev, "%s: grid %u has icons, so it is no digit\n",
				 l->form->grids, grid);
			return 0;
		}
	}

	for (i = 0; i < 7; i++) {
		objection = tmled_map_add(panel, pairs[i][0], pairs[i][1], TMLED_PART_A + i,
					  panel->map.num_digits);
		if (objection)
			return dev_err_probe(panel->dev, -EINVAL,
					     "%s: <%d %d> %s (counted from 0)\n", l->form->grids,
					     pairs[i][0], pairs[i][1], objection);
	}
	panel->map.num_digits++;
	return 0;
}

static bool tmled_read_bytes(struct device *dev, const char *name, u8 *bytes, int count, u8 first)
{
	return device_property_count_u8(dev, name) == count &&
	       !device_property_read_u8_array(dev, name, bytes, count) &&
	       !(first && memchr(bytes, 0, count));
}

static int tmled_read_legacy_digits(struct tmled_legacy *l)
{
	const struct tmled_form *form = l->form;
	struct device *dev = l->panel->dev;
	int i, err = 0, count = device_property_count_u8(dev, form->grids);
	u8 grids[TMLED_MAX_DIGITS], segments[7];

	if (count <= 0 || count > sizeof(grids) ||
	    !tmled_read_bytes(dev, form->grids, grids, count, form->first))
		return dev_err_probe(dev, -EINVAL, "%s: needs a byte for each digit, from %u\n",
				     form->grids, form->first);
	if (!tmled_read_bytes(dev, form->segments, segments, sizeof(segments), form->first))
		return dev_err_probe(dev, -EINVAL, "%s: needs 7 bytes, from %u\n",
				     form->segments, form->first);

	for (i = 0; i < count && !err; i++)
		err = tmled_add_legacy_digit(l, grids[i], segments);
	return err;
}

/* To tm16xx-display, whose nodes all sit on a bus, a node without "digits" has no digits. */
static void tmled_drop_covered_digits(struct tmled_legacy *l)
{
	struct tmled_map *map = &l->panel->map;
	unsigned int led;

	if (!map->default_digits || !device_property_present(l->panel->dev, "reg"))
		return;

	for (led = 0; led < TMLED_MAX_GRIDS * TMLED_MAX_SEGS; led++) {
		unsigned int grid = led / TMLED_MAX_SEGS, seg = led % TMLED_MAX_SEGS;

		if (map->roles[grid][seg].part && tmled_is_icon(l, grid, seg)) {
			dev_warn(l->panel->dev,
				 "leds: icons are where the default digits would be, so the panel has no digits\n");
			*map = (struct tmled_map) { .strokes = 7 };
			l->panel->port.mode = l->panel->port.chip->modes;
		}
	}
}

/* Read the digits and icons of a node in any form. */
int tmled_read_any_wiring(struct tmled *panel)
{
	struct tmled_legacy l = { .panel = panel, .form = tmled_find_form(panel->dev) };
	int err;

	l.icons = device_get_named_child_node(panel->dev, "leds");
	if (!l.icons && l.form)
		l.icons = fwnode_handle_get(dev_fwnode(panel->dev));

	err = tmled_walk_icons(&l, false) ?:
	      (l.form ? tmled_read_legacy_digits(&l) : tmled_read_digits(panel));
	if (!err) {
		tmled_drop_covered_digits(&l);
		err = tmled_walk_icons(&l, true);
	}
	fwnode_handle_put(l.icons);
	return err;
}
