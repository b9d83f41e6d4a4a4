// SPDX-License-Identifier: GPL-2.0-only

#include "e2e.h"

#define SET_A_LEVELS { "88", "89", "8a", "8b", "8c", "8d", "8e", "8f" }

static const struct chip_facts tm1650 = {
	SET_B | ACK | KEYS, 4, "0.123", "bf 06 5b 4f", "6a 07",
	{ "48 11", "48 21", "48 31", "48 41", "48 51", "48 61", "48 71", "48 01" },
	4, 0, 7, 3,
};

static const struct chip_facts fd655 = {
	SET_B | ACK, 5, "01234", "3f 06 5b 4f 66", "68 07", { "48 21", "48 41", "48 01" },
};

static const struct chip_facts fd6551 = {
	SET_B | ACK, 5, "01234", "3f 06 5b 4f 66", "68 07",
	{ "48 0f", "48 0d", "48 0b", "48 09", "48 07", "48 05", "48 03", "48 01" },
};

static const struct chip_facts tm1641 = {
	STROBE | MODES | KEYS, 7, "0.123456", "bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00",
	"c2 07", SET_A_LEVELS, 3, 0, 9, 4,
};

static const struct chip_facts tm1617 = {
	STROBE | MODES | KEYS, 2, "0.1", "f0 0b 60 00 00 00 00 00 00 00 00 00 00 00", "c2 70",
	SET_A_LEVELS, 1, 4, 9, 4,
};

static const struct chip_facts tm1628 = {
	STROBE | MODES | KEYS, 7, "0.123456", "bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00",
	"c2 07", SET_A_LEVELS, 2, 0, 9, 4,
};

static const struct chip_facts tm1618 = {
	STROBE | MODES | KEYS, 4, "0.123", "1f 28 06 00 1b 10 0f 10 00 00 00 00 00 00", "c2 07",
	SET_A_LEVELS, 1, 0, 4, 3,
};

static const struct chip_facts tm1620 = {
	STROBE | MODES, 6, "0.12345", "bf 00 06 00 5b 00 4f 00 66 00 6d 00", "c2 07",
	SET_A_LEVELS,
};

static const struct chip_facts tm1638 = {
	STROBE | KEYS, 8, "0.1234567", "bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00", "c2 07",
	SET_A_LEVELS, 3, 0, 7, 3,
};

static const struct chip_facts fd620 = {
	STROBE | MODES | KEYS, 4, "0.123", "3f 20 06 00 5b 00 4f 00 00 00", "c2 07",
	SET_A_LEVELS, 1, 0, 6, 3,
};

static const struct chip_facts tm1637 = {
	ACK | KEYS, 4, "0.123", "bf 06 5b 4f 00 00", "c1 07", SET_A_LEVELS, 2, 0, 7, 3,
};

static const struct chip_facts hbs658 = {
	ACK | KEYS, 5, "0.1234", "bf 06 5b 4f 66", "c1 07", SET_A_LEVELS, 1, 0, 7, 3,
};

static const struct chip_facts tm1640 = {
	0, 16, "0.123456789ABCDEF", "bf 06 5b 4f 66 6d 7d 07 7f 6f 77 7c 39 5e 79 71", "c1 07",
	SET_A_LEVELS,
};

static const struct chip_facts tm1623 = {
	STROBE | MODES | KEYS | RARE, 7, "0.123456",
	"bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00", "c2 07",
	SET_A_LEVELS, 3, 0, 9, 4,
};

static const struct chip_facts tm1624 = {
	STROBE | MODES | RARE, 7, "0.123456",
	"bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00", "c2 07",
	SET_A_LEVELS,
};

static const struct chip_facts tm1616 = {
	STROBE | MODES | RARE, 4, "0123",
	"3f 00 06 00 5b 00 4f 00", "c2 07",
	SET_A_LEVELS,
};

static const struct chip_facts tm1620b = {
	STROBE | MODES | KEYS | RARE, 4, "0.123",
	"3f 10 06 00 1b 08 0f 08 00 00 00 00 00 00", "c2 07",
	SET_A_LEVELS, 1, 0, 5, 3,
};

static const struct chip_facts tm1630 = {
	STROBE | MODES | KEYS | RARE, 4, "0.123",
	"7e 20 0c 00 b6 00 9e 00 00 00", "c2 0e",
	SET_A_LEVELS, 1, 1, 7, 3,
};

static const struct chip_facts tm1629 = {
	STROBE | KEYS | RARE, 8, "0.1234567",
	"bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00", "c2 07",
	SET_A_LEVELS, 4, 0, 7, 3,
};

static const struct chip_facts tm1629a = {
	STROBE | RARE, 8, "0.1234567",
	"bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00", "c2 07",
	SET_A_LEVELS,
};

static const struct chip_facts tm1629c = {
	STROBE | KEYS | RARE, 8, "0.1234567",
	"bf 00 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00", "c2 07",
	SET_A_LEVELS, 1, 0, 7, 3,
};

static const struct chip_facts tm1636 = {
	ACK | KEYS | RARE, 4, "0.123", "bf 06 5b 4f", "c1 07", SET_A_LEVELS, 2, 0, 7, 3,
};

static const struct chip_facts tm1651 = {
	ACK | KEYS | RARE, 4, "0123", "3f 06 5b 4f", "c1 07", SET_A_LEVELS, 1, 0, 6, 3,
};

const struct chip chips[] = {
	{ "tm1650", &tm1650 }, { "fd650", &tm1650 }, { "aip650", &tm1650 },
	{ "et6226", &tm1650 }, { "ch455", &tm1650 },
	{ "fd655", &fd655 }, { "fd6551", &fd6551 },
	{ "tm1641", &tm1641 }, { "tm1617", &tm1617 },
	{ "tm1628", &tm1628 }, { "fd628", &tm1628 }, { "aip1628", &tm1628 }, { "pt6964", &tm1628 },
	{ "tm1628a", &tm1628 }, { "tm1668", &tm1628 },
	{ "tm1618", &tm1618 }, { "aip1618", &tm1618 },
	{ "tm1620", &tm1620 }, { "tm1638", &tm1638 }, { "fd620", &fd620 },
	{ "tm1637", &tm1637 }, { "hbs658", &hbs658 }, { "tm1640", &tm1640 }, { "tm1640b", &tm1640 },
	{ "tm1623", &tm1623 }, { "tm1624", &tm1624 }, { "tm1616", &tm1616 },
	{ "tm1620b", &tm1620b }, { "tm1630", &tm1630 },
	{ "tm1629", &tm1629 }, { "tm1629d", &tm1629 },
	{ "tm1629a", &tm1629a }, { "tm1629b", &tm1629a }, { "tm1629c", &tm1629c },
	{ "tm1636", &tm1636 }, { "tm1651", &tm1651 },
};

const size_t chip_count = ARRAY_SIZE(chips);

/* One digit on grid 0, and an icon that decides the mode. */
#define UP_TO(led) "digits=" PLAIN(0) ";leds=" led "=usb"

const struct mode modes[] = {
	{ "tm1641-4x14", UP_TO("3:13"), "0", "4x3fff", "4xff 3f,3x00 00" },
	{ "tm1641-5x13", UP_TO("4:12"), "1", "5x1fff", "5xff 1f,2x00 00" },
	{ "tm1641-6x12", UP_TO("5:11"), "2", "6x0fff", "6xff 0f,00 00" },
	{ "tm1641-7x11", UP_TO("6:10"), "3", "7x07ff", "7xff 07" },
	{ "tm1641-fewest", UP_TO("1:0"), "0", "4x3fff", "4xff 3f,3x00 00" },
	{ "tm1617-2x8", "", "0", "2x0ff0", "2xf0 0f,5x00 00" },
	{ "tm1617-3x7", "digits=6:4,6:5,6:6,6:7,6:8,6:9,6:10", "3",
	  "2x07f0,4x0000,07f0", "2xf0 07,4x00 00,f0 07" },
	{ "tm1628-4x13", UP_TO("3:13"), "0", "4x3bff", "4xff 3b,3x00 00" },
	{ "tm1628-5x12", UP_TO("4:12"), "1", "5x1bff", "5xff 1b,2x00 00" },
	{ "tm1628-6x11", UP_TO("5:11"), "2", "6x0bff", "6xff 0b,00 00" },
	{ "tm1628-7x10", UP_TO("6:9"), "3", "7x03ff", "7xff 03" },
	{ "tm1618-4x8", UP_TO("3:7"), "0", "4x00ff", "4x1f 38,3x00 00" },
	{ "tm1618-5x7", UP_TO("4:6"), "1", "5x007f", "5x1f 18,2x00 00" },
	{ "tm1618-6x6", "digits=0:0,0:1,0:2,0:3,0:4,0:5,5:5", "2", "6x003f", "6x1f 08,00 00" },
	{ "tm1618-7x5", "digits=" ACROSS(0), "3", "7x001f", "7x1f 00" },
	{ "tm1620-4x10", UP_TO("3:9"), "0", "4x03ff", "4xff 30,2x00 00" },
	{ "tm1620-5x9", UP_TO("4:8"), "1", "5x01ff", "5xff 10,00 00" },
	{ "tm1620-6x8", UP_TO("5:7"), "2", "6x00ff", "6xff 00" },
	{ "fd620-4x8", UP_TO("3:7"), "0", "4x00ff", "4x7f 20,00 00" },
	{ "fd620-5x7", UP_TO("4:6"), "1", "5x007f", "5x7f 00" },
	{ "tm1628a-4x13", UP_TO("3:13"), "0", "4x3bff", "4xff 3b,3x00 00" },
	{ "tm1668-4x13", UP_TO("3:13"), "0", "4x3bff", "4xff 3b,3x00 00" },
	{ "tm1623-4x14", UP_TO("3:13"), "0", "4x3fff", "4xff 3f,3x00 00" },
	{ "tm1623-5x13", UP_TO("4:12"), "1", "5x1fff", "5xff 1f,2x00 00" },
	{ "tm1623-6x12", UP_TO("5:11"), "2", "6x0fff", "6xff 0f,00 00" },
	{ "tm1623-7x11", UP_TO("6:10"), "3", "7x07ff", "7xff 07" },
	{ "tm1624-4x14", UP_TO("3:13"), "0", "4x3fff", "4xff 3f,3x00 00" },
	{ "tm1624-5x13", UP_TO("4:12"), "1", "5x1fff", "5xff 1f,2x00 00" },
	{ "tm1624-6x12", UP_TO("5:11"), "2", "6x0fff", "6xff 0f,00 00" },
	{ "tm1624-7x11", UP_TO("6:10"), "3", "7x07ff", "7xff 07" },
	{ "tm1620b-4x9", UP_TO("3:8"), "0", "4x01ff", "4x3f 38,3x00 00" },
	{ "tm1620b-5x8", UP_TO("4:7"), "1", "5x00ff", "5x3f 18,2x00 00" },
	{ "tm1620b-6x7", UP_TO("5:6"), "2", "6x007f", "6x3f 08,00 00" },
	{ "tm1620b-7x6", "digits=" ACROSS(5), "3", "7x003f", "7x3f 00" },
	{ "tm1630-4x8", "", "0", "4x01fe", "4xfe 20,00 00" },
	{ "tm1630-5x7", "digits=4:1,4:2,4:3,4:4,4:5,4:6,4:7", "3", "5x00fe", "5xfe 00" },
	{ "tm1616", "", "0", "4x007f", "4x7f 00" },
	{ "tm1629", "", "-1", "8xffff", "8xff ff" },
	{ "tm1629a", "", "-1", "8xffff", "8xff ff" },
	{ "tm1629b", "", "-1", "8x3fff", "8xff 3f" },
	{ "tm1629c", "", "-1", "8x7fff", "8xff 7f" },
	{ "tm1629d", "", "-1", "8x0fff", "8xff 0f" },
	{ "tm1636", "", "-1", "4x00ff", "4xff" },
	{ "tm1651", "", "-1", "4x007f", "4x7f" },
	{ "tm1638", "", "-1", "8x03ff", "8xff 03" },
	{ "tm1637", "", "-1", "6x00ff", "6xff" },
	{ "hbs658", "", "-1", "5x00ff", "5xff" },
	{ "tm1640", "", "-1", "16x00ff", "16xff" },
	{ "tm1640b", "", "-1", "16x00ff", "16xff" },
	{ "tm1650", "", "-1", "4x00ff", "4xff" },
	{ "ch455", "", "-1", "4x00ff", "4xff" },
	{ "et6226", "", "-1", "4x00ff", "4xff" },
	{ "fd655", "", "-1", "5x007f", "5x7f" },
	{ "fd6551", "", "-1", "5x007f", "5x7f" },
};

const size_t mode_count = ARRAY_SIZE(modes);

/* What follows a dash tells simulated chips of one kind apart. */
const struct chip *find_chip(const char *name)
{
	const char *kind = fmt("%.*s", (int)strcspn(name, "-"), name);

	for (size_t i = 0; i < chip_count; i++)
		if (!strcmp(chips[i].name, kind))
			return &chips[i];
	fail("the suite knows no chip called %s", name);
}

bool chip_has(const struct chip *chip, unsigned int traits)
{
	bool unique = chip == chips || chip->is != chip[-1].is;

	/* Emulated CPUs are slow, and these chips run no code that the others do not. */
	if (!virtual_time && (!unique || chip->is->traits & RARE))
		return false;

	return ((chip->is->traits | (unique ? UNIQUE : 0)) & traits) == traits;
}

const char *driver_of(const struct chip *chip)
{
	return chip->is->traits & SET_B ? "tm1650" : "tm1641";
}
