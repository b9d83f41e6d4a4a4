// SPDX-License-Identifier: GPL-2.0-only
/* Display modes, and where each LED lies in a chip's RAM. */

#include "e2e.h"

#define X2(s)	s " " s
#define X3(s)	X2(s) " " s
#define X4(s)	X2(X2(s))
#define X5(s)	X4(s) " " s
#define X6(s)	X2(X3(s))
#define X7(s)	X6(s) " " s
#define X8(s)	X2(X4(s))
#define NONE	"00 00"

/* One digit on grid 0, and an icon that decides the mode. */
#define UP_TO(led) "digits=" PLAIN(0) ";leds=" led "=usb"

static const struct {
	const char *name;
	const char *wiring;
	const char *mode;
	const char *grids;	/* every LED that the mode has */
	const char *ram;	/* with all of those lit */
} modes[] = {
	{ "tm1641-4x14", UP_TO("3:13"), "0", X4("3fff"), X4("ff 3f") " " X3(NONE) },
	{ "tm1641-5x13", UP_TO("4:12"), "1", X5("1fff"), X5("ff 1f") " " X2(NONE) },
	{ "tm1641-6x12", UP_TO("5:11"), "2", X6("0fff"), X6("ff 0f") " " NONE },
	{ "tm1641-7x11", UP_TO("6:10"), "3", X7("07ff"), X7("ff 07") },
	{ "tm1641-fewest", UP_TO("1:0"), "0", X4("3fff"), X4("ff 3f") " " X3(NONE) },
	{ "tm1617-2x8", "", "0", X2("0ff0"), X2("f0 0f") " " X5(NONE) },
	{ "tm1617-3x7", "digits=6:4,6:5,6:6,6:7,6:8,6:9,6:10", "3",
	  X2("07f0") " " X4("0000") " 07f0", X2("f0 07") " " X4(NONE) " f0 07" },
	{ "tm1628-4x13", UP_TO("3:13"), "0", X4("3bff"), X4("ff 3b") " " X3(NONE) },
	{ "tm1628-5x12", UP_TO("4:12"), "1", X5("1bff"), X5("ff 1b") " " X2(NONE) },
	{ "tm1628-6x11", UP_TO("5:11"), "2", X6("0bff"), X6("ff 0b") " " NONE },
	{ "tm1628-7x10", UP_TO("6:9"), "3", X7("03ff"), X7("ff 03") },
	{ "tm1618-4x8", UP_TO("3:7"), "0", X4("00ff"), X4("1f 38") " " X3(NONE) },
	{ "tm1618-5x7", UP_TO("4:6"), "1", X5("007f"), X5("1f 18") " " X2(NONE) },
	{ "tm1618-6x6", "digits=0:0,0:1,0:2,0:3,0:4,0:5,5:5", "2", X6("003f"),
	  X6("1f 08") " " NONE },
	{ "tm1618-7x5", "digits=" ACROSS(0), "3", X7("001f"), X7("1f 00") },
	{ "tm1620-4x10", UP_TO("3:9"), "0", X4("03ff"), X4("ff 30") " " X2(NONE) },
	{ "tm1620-5x9", UP_TO("4:8"), "1", X5("01ff"), X5("ff 10") " " NONE },
	{ "tm1620-6x8", UP_TO("5:7"), "2", X6("00ff"), X6("ff 00") },
	{ "fd620-4x8", UP_TO("3:7"), "0", X4("00ff"), X4("7f 20") " " NONE },
	{ "fd620-5x7", UP_TO("4:6"), "1", X5("007f"), X5("7f 00") },
	{ "tm1638", "", "-1", X8("03ff"), X8("ff 03") },
	{ "tm1637", "", "-1", X6("00ff"), X6("ff") },
	{ "hbs658", "", "-1", X5("00ff"), X5("ff") },
	{ "tm1640", "", "-1", X2(X8("00ff")), X2(X8("ff")) },
	{ "tm1650", "", "-1", X4("00ff"), X4("ff") },
	{ "fd655", "", "-1", X5("007f"), X5("7f") },
	{ "fd6551", "", "-1", X5("007f"), X5("7f") },
};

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

TEST_ROWS(every_led, modes, 0)
{
	struct panel *p = attach(find_chip(row->name)->name, row->wiring);
	unsigned long first = strtoul(row->grids, NULL, 16);

	same(state(p, "mode"), row->mode);
	set(p->dir, "grids", row->grids);
	expect(p->dir, "grids", row->grids);
	expect(p->sim, "ram", row->ram);

	/* No two LEDs are alike in all eight pictures, so none can stand in for another. */
	for (int bit = 0; bit < 8; bit++) {
		const char *half = half_of(row->grids, bit);

		set(p->dir, "grids", half);
		expect(p->sim, "grids", half);
	}

	refuse(p->dir, "grids", fmt("%s 1", row->grids), EINVAL);
	for (int segment = 0; segment < 16; segment++)
		if (!(first >> segment & 1))
			refuse(p->dir, "grids", fmt("%x", 1 << segment), EINVAL);
}

TEST(tm1617_missing_grids, 0)
{
	struct panel *p = attach("tm1617", "digits=6:4,6:5,6:6,6:7,6:8,6:9,6:10");

	show(p, "0");
	refuse(p->dir, "grids", "0 0 10", EINVAL);
	expect(p->sim, "ram", X6(NONE) " f0 03");
}

TEST(common_anode, QUICK)
{
	struct panel *p = attach("tm1641", "digits=" ACROSS(0) ACROSS(1) ACROSS(10));

	expect(p->dir, "num_chars", "3");
	show(p, "0");
	expect(p->sim, "ram", X6("01 00") " " NONE);
	show(p, " 1-");
	expect(p->sim, "ram", NONE " " X2("02 00") " " X3(NONE) " 00 04");
}

TEST(scattered_strokes, 0)
{
	struct panel *p = attach("tm1650", "digits=3:7,0:0,2:3,1:1,0:6,3:0,2:2,1:5");

	show(p, "7.");
	expect(p->sim, "ram", "01 20 08 80");
	show(p, "F");
	expect(p->sim, "ram", "40 00 04 81");
}
