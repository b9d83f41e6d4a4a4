// SPDX-License-Identifier: GPL-2.0-only
/* Where a panel's strokes and colons are on its chip, from configfs or its node. */

#include <string.h>

#include "lib/attach/configfs.h"
#include "lib/attach/layout.h"
#include "lib/util/files.h"

static void add_colon(const struct panel *panel, struct layout *layout, struct led colon)
{
	if (colon.after_digit < 0)
		colon.after_digit = panel->digits / 2 - 1;
	if (layout->num_colons < MAX_DIGITS && colon.after_digit >= 0 &&
	    colon.after_digit < MAX_DIGITS)
		layout->colons[layout->num_colons++] = colon;
}

static void read_folder(const struct panel *panel, const char *dir, struct layout *layout)
{
	char text[ATTR_SIZE];
	const char *next = text;
	int grid, segment;
	struct led led;

	read_attr(dir, "leds", text, sizeof(text));
	while (next_led(&next, &led))
		if (!strcmp(led.function, "colon"))
			add_colon(panel, layout, led);

	read_attr(dir, "digits", text, sizeof(text));
	for (next = text; layout->num_digits < MAX_DIGITS && next_pair(&next, &grid, &segment);) {
		unsigned int *pairs = layout->digits[layout->num_digits].pairs;
		int *strokes = &layout->digits[layout->num_digits].strokes;

		if (*strokes < MAX_STROKES) {
			pairs[2 * *strokes] = grid;
			pairs[2 * *strokes + 1] = segment;
			++*strokes;
		}
		layout->num_digits += *next != ',';
		next += strspn(next, "," BLANKS);
	}
}

static void read_node(const struct panel *panel, struct layout *layout)
{
	glob_t nodes;

	find_paths(panel->dir, "device/of_node/leds/*/", &nodes);
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		const char *node = nodes.gl_pathv[i];
		unsigned int reg[2], after = -1;
		char function[16];

		read_attr(node, "function", function, sizeof(function));
		read_cells(node, "titanmec,after-digit", &after, 1);
		if (!strcmp(function, "colon") && read_cells(node, "reg", reg, 2) == 2)
			add_colon(panel, layout, (struct led){ reg[0], reg[1], after, "colon" });
	}
	globfree(&nodes);

	find_paths(panel->dir, "device/of_node/digits/*/", &nodes);
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		unsigned int n;
		int cells;

		if (read_cells(nodes.gl_pathv[i], "reg", &n, 1) != 1 || n >= MAX_DIGITS)
			continue;
		cells = read_cells(nodes.gl_pathv[i], "segments", layout->digits[n].pairs,
				   2 * MAX_STROKES);
		layout->digits[n].strokes = cells / 2;
		layout->num_digits = panel->digits;
	}
	globfree(&nodes);
}

void layout_read(const struct panel *panel, struct layout *layout)
{
	char *dir = configfs_find(panel);

	*layout = (struct layout){};
	if (dir)
		read_folder(panel, dir, layout);
	else
		read_node(panel, layout);
	free(dir);
}

static bool is_lit(const unsigned int *grids, unsigned int grid, unsigned int segment)
{
	return grid < MAX_GRIDS && segment < MAX_SEGMENTS && grids[grid] & BIT(segment);
}

/* The strokes of @digit that @grids light, as in the file `segments`. */
unsigned int layout_strokes(const struct layout *layout, int digit, const unsigned int *grids)
{
	const unsigned int *pair = layout->digits[digit].pairs;
	unsigned int lit = 0;

	for (int i = 0; i < layout->digits[digit].strokes; i++, pair += 2)
		if (is_lit(grids, pair[0], pair[1]))
			lit |= BIT(i);
	return lit;
}

/* Bit n is set if @grids light the colon after digit n. */
unsigned int layout_colons(const struct layout *layout, const unsigned int *grids)
{
	unsigned int lit = 0;

	for (int i = 0; i < layout->num_colons; i++)
		if (is_lit(grids, layout->colons[i].grid, layout->colons[i].segment))
			lit |= BIT(layout->colons[i].after_digit);
	return lit;
}
