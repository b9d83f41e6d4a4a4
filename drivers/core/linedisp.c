// SPDX-License-Identifier: GPL-2.0-only
/* A panel's digits as a line display. */

#include <linux/module.h>

#include "../line-display.h"
#include "tmled.h"

struct tmled_text {
	struct linedisp linedisp;
	u16 glyphs[TMLED_MAX_DIGITS];	/* stroke a is bit 0, and the point follows the last */
};

static int tmled_linedisp_map_type(struct linedisp *linedisp)
{
	struct tmled *panel = dev_get_drvdata(linedisp->dev.parent);

	return panel->map.strokes == 7 ? LINEDISP_MAP_SEG7 : LINEDISP_MAP_SEG14;
}

/* A picture that the worker draws halfway through this is followed by a right one. */
static void tmled_linedisp_update(struct linedisp *linedisp)
{
	struct tmled *panel = dev_get_drvdata(linedisp->dev.parent);
	struct linedisp_map *font = linedisp->map;
	struct tmled_text *text = panel->text;
	int i, glyph;

	for (i = 0; i < linedisp->num_chars; i++) {
		if (font->type == LINEDISP_MAP_SEG7)
			glyph = map_to_seg7(&font->map.seg7, linedisp->buf[i]);
		else
			glyph = map_to_seg14(&font->map.seg14, linedisp->buf[i]);
		/* A character that the font lacks is blank. */
		WRITE_ONCE(text->glyphs[i], max(glyph, 0));
	}
	tmled_update(panel);
}

static const struct linedisp_ops tmled_linedisp_ops = {
	.get_map_type = tmled_linedisp_map_type,
	.update = tmled_linedisp_update,
};

static void tmled_linedisp_draw(struct tmled *panel, u16 *grids)
{
	struct tmled_text *text = panel->text;
	unsigned int grid, seg;

	for (grid = 0; grid < TMLED_MAX_GRIDS; grid++) {
		for (seg = 0; seg < TMLED_MAX_SEGS; seg++) {
			struct tmled_role role = panel->map.roles[grid][seg];

			if (role.part != TMLED_PART_NONE && role.part != TMLED_PART_ICON &&
			    READ_ONCE(text->glyphs[role.digit]) & BIT(role.part - TMLED_PART_A))
				grids[grid] |= BIT(seg);
		}
	}
	tmled_draw_icons(panel, grids);
}

static void tmled_linedisp_unregister(void *linedisp)
{
	linedisp_unregister(linedisp);
}

/* Start the panel, and offer its digits to user space. */
int tmled_register_text(struct tmled *panel)
{
	struct tmled_text *text;
	int err;

	text = devm_kzalloc(panel->dev, sizeof(*text), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	panel->text = text;
	panel->draw = tmled_linedisp_draw;
	err = tmled_start(panel);
	if (err || !panel->map.num_digits)
		return err;

	err = linedisp_register(&text->linedisp, panel->dev, panel->map.num_digits,
				&tmled_linedisp_ops);
	return err ?: devm_add_action_or_reset(panel->dev, tmled_linedisp_unregister,
					       &text->linedisp);
}

MODULE_IMPORT_NS(LINEDISP);
