// SPDX-License-Identifier: GPL-2.0-only
/* Display modes, and where each LED lies in a chip's RAM. */

#include "e2e.h"

/* Makes "1 2 1 2 3" of "2x1 2,3". */
static const char *unfold(const char *runs)
{
	char *rest = fmt("%s", runs), *run;
	const char *list = "";

	while ((run = strsep(&rest, ","))) {
		char *times = strchr(run, 'x');

		for (int n = times ? atoi(run) : 1; n; n--)
			list = fmt("%s %s", list, times ? times + 1 : run);
	}
	return list + 1;
}

/* Of the LEDs in @all, those whose number, grid * 16 + segment, has @bit set. */
static const char *half_of(const char *all, int bit)
{
	const char *words = "";
	char *end;

	for (int grid = 0; *all; grid++, all = end) {
		unsigned long word = strtoul(all, &end, 16);

		for (int segment = 0; segment < 16; segment++)
			if (!((grid * 16 + segment) >> bit & 1))
				word &= ~(1UL << segment);
		words = fmt("%s %04lx", words, word);
	}
	return words + 1;
}

TEST_SIZED_ROWS(every_led, modes, mode_count * sizeof(*modes), 0)
{
	struct panel *p = attach(find_chip(row->name)->name, row->wiring);
	unsigned long first;
	char all[128];

	snprintf(all, sizeof(all), "%s", unfold(row->grids));
	first = strtoul(all, NULL, 16);
	same(state(p, "mode"), row->mode);
	set(p->dir, "grids", all);
	expect(p->dir, "grids", all);
	expect(p->sim, "ram", unfold(row->ram));

	/* No two LEDs are alike in all eight pictures, so none can stand in for another. */
	for (int bit = 0; bit < 8; bit++) {
		const char *half = half_of(all, bit);

		set(p->dir, "grids", half);
		expect(p->sim, "grids", half);
	}

	refuse(p->dir, "grids", fmt("%s 1", all), EINVAL);
	for (int segment = 0; segment < 16; segment++)
		if (!(first >> segment & 1))
			refuse(p->dir, "grids", fmt("%x", 1 << segment), EINVAL);
}

TEST(every_chip_has_a_row, 0)
{
	for (const struct chip *chip = chips; chip < chips + chip_count; chip++) {
		size_t i = 0;

		while (i < mode_count && find_chip(modes[i].name)->is != chip->is)
			i++;
		if (i == mode_count)
			fail("harness/chips.c has no mode for the %s", chip->name);
	}
}

TEST(tm1617_missing_grids, 0)
{
	struct panel *p = attach("tm1617", "digits=6:4,6:5,6:6,6:7,6:8,6:9,6:10");

	show(p, "0");
	refuse(p->dir, "grids", "0 0 10", EINVAL);
	expect(p->sim, "ram", unfold("6x00 00,f0 03"));
}

TEST(common_anode, QUICK)
{
	struct panel *p = attach("tm1641", "digits=" ACROSS(0) ACROSS(1) ACROSS(10));

	expect(p->dir, "num_chars", "3");
	show(p, "0");
	expect(p->sim, "ram", unfold("6x01 00,00 00"));
	show(p, " 1-");
	expect(p->sim, "ram", unfold("00 00,2x02 00,3x00 00,00 04"));
}

TEST(scattered_strokes, 0)
{
	struct panel *p = attach("tm1650", "digits=3:7,0:0,2:3,1:1,0:6,3:0,2:2,1:5");

	show(p, "7.");
	expect(p->sim, "ram", "01 20 08 80");
	show(p, "F");
	expect(p->sim, "ram", "40 00 04 81");
}
