// SPDX-License-Identifier: GPL-2.0-only
/* The older forms of the node that boxes have. */

#include "e2e.h"

static const struct {
	const char *name, *chip;
	const char *time;	/* RAM with 12:34 */
	const char *usb;	/* RAM with that icon alone */
} forms[] = {
	{ "older-from-1", "tm1628", "74 00 79 00 5b 00 30 00 10 00 00 00 00 00",
	  "00 00 00 00 00 00 00 00 02 00 00 00 00 00" },
	{ "older-from-0", "fd6551", "10 66 4f 5b 06", "02 00 00 00 00" },
	{ "older-transposed", "fd628", "60 00 f0 00 b0 00 60 00 48 00 10 00 70 00",
	  "00 00 00 00 08 00 00 00 00 00 00 00 00 00" },
	{ "older-renamed", "tm1650", "74 f9 5b 30", "00 00 00 80" },
	{ "older-overruled", "tm1650", "06 db 4f 66", "80 00 00 00" },
};

TEST_ROWS(form, forms, TREE)
{
	struct panel *p = board(row->chip, row->name);

	expect(p->dir, "num_chars", "4");
	show(p, "12:34");
	expect(p->sim, "ram", row->time);
	show(p, "\n");
	set(icon(p, "usb"), "brightness", "1");
	await(p->sim, "ram", row->usb);
}

/* Armbian's node for the T95Z Plus is like this one. */
TEST(icons_grid_listed_as_a_digit, TREE)
{
	struct panel *p = board("tm1628", "older-fifth-digit");

	logged("titanmec,grid: grid 1 has icons");
	expect(p->dir, "num_chars", "4");
	show(p, "12:34");
	set(icon(p, "usb"), "brightness", "1");
	await(p->sim, "ram", "12 00 06 00 5b 00 4f 00 66 00 00 00 00 00");
}

static const struct {
	const char *name, *cause;
} mistakes[] = {
	{ "older-no-mapping", "tm16xx,segment-mapping: needs 7 bytes" },
	{ "older-no-digits", "tm16xx,digits: needs a byte for each digit" },
	{ "older-zero", "titanmec,segment-mapping: needs 7 bytes, from 1" },
	{ "older-no-grid", "tm16xx,digits: <4 0> names a grid that the chip lacks" },
};

TEST_ROWS(refused_by_name, mistakes, TREE)
{
	struct panel *p = tree_chip("tm1650");

	check(!probe_board(p, row->name));
	logged(row->cause);
	equal(counter(p, "frames"), 0);
}

TEST(icons_without_a_function, TREE)
{
	static const char * const names[] = { ":led-0-7", ":led-1-7", "rec", "red:led-3-7" };
	struct panel *p = board("tm1650", "nameless-icons");
	char ram[] = "00 00 00 00";

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		set(fmt("/sys/class/leds/%s:%s", p->name, names[i]), "brightness", "1");
		ram[3 * i] = '8';
		await(p->sim, "ram", ram);
	}
}
