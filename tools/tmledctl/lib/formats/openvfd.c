// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip, digits and icons of an openvfd file. It places them by position, which is
 * mostly a grid, and by bit, which is mostly a segment.
 */

#include <string.h>

#include "lib/formats/openvfd-keys.h"
#include "lib/formats/openvfd.h"
#include "lib/settings/chips.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define NUM_DIGITS	4
#define NUM_STROKES	7
#define NUM_SLOTS	7
#define COLON_SLOT	4
#define LAST_POSITION	6
#define LAST_BIT	6

#define FLAG_TRANSPOSED	0x01
#define FLAG_SLOW	0x40

enum controller { FD628, FD620, TM1618, FD650, HBS658, FD655, FD6551, NUM_CONTROLLERS };

static const char *const controllers[NUM_CONTROLLERS] = {
	"fd628", "fd620", "tm1618", "fd650", "hbs658", "fd655", "fd6551",
};

/* The displays that openvfd drives as controllers 0xfa to 0xfe. None is an LED panel. */
static const char *const screens[] = {
	"an IL3829 e-paper", "a PCD8544 LCD", "an SH1106 OLED", "an SSD1306 OLED",
	"an HD44780 character",
};

#define IN_ORDER	"0123456"
#define PLAYER_ICONS	{ "alarm", "usb", "play", "pause", "colon", "eth", "wifi" }
#define COLON_ONLY	{ [COLON_SLOT] = "colon" }

static const struct type {
	const char *strokes;		/* the bits of a to g */
	const char *fd65x_strokes;	/* those bits on the FD650, FD655 and FD6551 */
	const char *icons[NUM_SLOTS];
	bool spare_colon;		/* on the other chips, the colon is each digit's bit 7 */
} types[] = {
	{ IN_ORDER, IN_ORDER, PLAYER_ICONS, false },
	{ "3450126", "3450126", PLAYER_ICONS, false },
	{ IN_ORDER, IN_ORDER, { "apps", "setup", "usb", "sd", "colon", "hdmi", "cvbs" }, false },
	{ IN_ORDER, IN_ORDER, { NULL, NULL, "power", "eth", "colon", "wifi", "wifi" }, false },
	{ IN_ORDER, IN_ORDER, COLON_ONLY, true },
	{ IN_ORDER, IN_ORDER, COLON_ONLY, false },
	{ IN_ORDER, IN_ORDER, { "b-t", "eth", "wifi", "spdif", "colon", "hdmi", "cvbs" }, false },
	{ "1420356", IN_ORDER, PLAYER_ICONS, false },
	{ IN_ORDER, "0642175", COLON_ONLY, true },
	{ "0126543", IN_ORDER, COLON_ONLY, false },
	{ IN_ORDER, IN_ORDER, { "apps", "eth", "usb", "sd", "colon", "wifi", "wifi" }, false },
};

struct display {
	enum controller controller;
	const struct chip *chip;
	const struct type *type;
	const char *strokes;
	int flags;
	int chars[1 + NUM_DIGITS];	/* the position of the icons, then of each digit */
	int dots[NUM_SLOTS];		/* the bit of each icon */
	bool transposed;
	int first_position;		/* the position that stands for grid 0 */
	int first_segment;		/* the segment of position 0, if transposed */
};

static bool is_fd65x(const struct display *display)
{
	return display->controller == FD650 || display->controller >= FD655;
}

static bool has_digit_at(const struct display *display, int position)
{
	for (int n = 1; n <= NUM_DIGITS; n++)
		if (display->chars[n] == position)
			return true;
	return false;
}

/* Add "GRID:SEGMENT" to @list, unless the chip has no such LED. */
static bool append_led(char **list, const char *separator, const struct display *display,
		       int position, int bit)
{
	int grid = position - display->first_position, segment = bit;

	if (display->transposed) {
		grid = bit;
		segment = position ? 7 - position : display->first_segment;
	}
	if (grid < 0 || !(display->chip->grids & BIT(grid)) ||
	    !(display->chip->segments & BIT(segment)))
		return false;
	append(list, "%s%d:%d", *list ? separator : "", grid, segment);
	return true;
}

/* Returns 0, or the number of a digit for which the chip has no pins. */
static int list_digits(const struct display *display, char **list)
{
	for (int n = 1; n <= NUM_DIGITS; n++)
		for (int stroke = 0; stroke < NUM_STROKES; stroke++)
			if (!append_led(list, stroke ? "," : " ", display, display->chars[n],
					display->strokes[stroke] - '0'))
				return n;
	return 0;
}

/* How much an icon's name is worth: the text drives the colon, and icons=auto the others. */
static int usefulness(const char *name)
{
	static const char *const live[] = { "wifi", "eth", "usb", "sd" };

	if (!name)
		return 0;
	for (size_t i = 0; i < ARRAY_SIZE(live); i++)
		if (!strcmp(name, live[i]))
			return 2;
	return strcmp(name, "colon") ? 1 : 3;
}

/* Slots that share a bit are one LED, which the first of the most useful slots names. */
static int naming_slot(const struct display *display, int slot)
{
	const char *const *icons = display->type->icons;
	int best = slot;

	for (int other = NUM_SLOTS - 1; other >= 0; other--)
		if (display->dots[other] == display->dots[slot] &&
		    usefulness(icons[other]) >= usefulness(icons[best]))
			best = other;
	return best;
}

static bool append_icon(char **list, const struct display *display, int position, int bit,
			int slot)
{
	const char *name = display->type->icons[slot];

	if (name && !append_led(list, " ", display, position, bit))
		return false;
	if (name)
		append(list, "=%s", name);
	return true;
}

/* Returns whether every icon has found a place. */
static bool list_icons(const struct display *display, char **list)
{
	const int *chars = display->chars, *dots = display->dots;
	bool placed = true;

	if (display->controller == FD650) {
		/* The icons are on the bit that the digits leave. */
		int spare = strchr(display->strokes, '7') ? 3 : 7;

		placed = append_icon(list, display, chars[0], spare, COLON_SLOT);
		for (int n = 1; n <= NUM_DIGITS; n++) {
			int slot = naming_slot(display, dots[n]);

			/* The older openvfd, which counted from 0, lit one LED for the colon. */
			if (chars[n] != chars[0] && (slot != COLON_SLOT || display->first_position))
				placed &= append_icon(list, display, chars[n], spare, slot);
		}
	} else if (display->type->spare_colon && !is_fd65x(display)) {
		for (int n = 1; n <= NUM_DIGITS; n++)
			placed &= append_icon(list, display, chars[n], 7, COLON_SLOT);
	} else if (has_digit_at(display, chars[0])) {
		placed = false;
	} else {
		for (int slot = 0; slot < NUM_SLOTS; slot++)
			if (naming_slot(display, slot) == slot)
				placed &= append_icon(list, display, chars[0], dots[slot], slot);
	}
	return placed;
}

/* Read vfd_display_type. If @chip is one of openvfd's controllers, it replaces the file's. */
static char *read_type(const struct conf *conf, const char *chip, struct display *display)
{
	static const char key[] = "vfd_display_type";
	int numbers[4], controller;
	char *wrong = openvfd_numbers(conf, key, numbers, 4, 4, 0xff);

	if (wrong)
		return wrong;
	controller = numbers[3];
	if (controller >= 0xfa && controller <= 0xfe)
		return openvfd_blame(conf, key, "this is %s display, not an LED panel; %s",
				     screens[controller - 0xfa], "tmled cannot drive it");
	if (controller >= NUM_CONTROLLERS)
		return openvfd_blame(conf, key, "openvfd has no controller %d", controller);
	if (numbers[0] >= (int)ARRAY_SIZE(types))
		return openvfd_blame(conf, key, "openvfd has no display type %d", numbers[0]);

	for (int i = 0; i < NUM_CONTROLLERS; i++)
		if (!strcmp(chip, controllers[i]))
			controller = i;
	display->controller = controller;
	display->chip = chip_find(controllers[controller]);
	display->type = &types[numbers[0]];
	display->flags = numbers[2];
	display->strokes = is_fd65x(display) ? display->type->fd65x_strokes :
					       display->type->strokes;
	display->transposed = display->flags & FLAG_TRANSPOSED && !is_fd65x(display);
	display->first_segment = 7;
	if (display->transposed && controller != FD628)
		return openvfd_blame(conf, key, "flag 1, common anode, is not known on the %s",
				     display->chip->name);
	return NULL;
}

static char *read_places(const struct conf *conf, struct display *display, struct import *import)
{
	char *wrong = openvfd_numbers(conf, "vfd_chars", display->chars, 1 + NUM_DIGITS, 7,
				      LAST_POSITION) ?:
		      openvfd_numbers(conf, "vfd_dot_bits", display->dots, NUM_SLOTS, 8, LAST_BIT);

	if (wrong)
		return wrong;
	for (int n = 1; n <= NUM_DIGITS; n++)
		for (int m = 1; m < n; m++)
			if (display->chars[m] == display->chars[n])
				return openvfd_blame(conf, "vfd_chars",
						     "digits %d and %d are both at position %d", m,
						     n, display->chars[n]);

	/* openvfd now counts an FD650's positions from one before its first grid. */
	if (display->controller == FD650 && has_digit_at(display, 0))
		append(&import->warnings, "%s\n",
		       "vfd_chars seems made for an older openvfd, and is read as that one did");
	else if (display->controller == FD650)
		display->first_position = 1;
	return NULL;
}

/* openvfd lights position 0 on two segments, as it does not know which one is wired. */
static void offer_segment_0(struct display other, struct import *import)
{
	bool digit = has_digit_at(&other, 0);
	char *list = NULL;

	other.first_segment = 0;
	if (digit)
		list_digits(&other, &list);
	else if (other.chars[0] == 0)
		list_icons(&other, &list);
	if (!list)
		return;

	append(digit ? &import->hints : &import->warnings, "%s dark, use instead: %s='%s'\n",
	       digit ? "If one digit stays" : "If the colon and the icons stay",
	       digit ? "digits" : "leds", list);
	free(list);
}

static char *set_layout(const struct conf *conf, const struct display *display,
			struct settings *settings, struct import *import)
{
	char *digits = NULL, *icons = NULL;
	int digit = list_digits(display, &digits);

	settings_append(settings, SET_DIGITS, "%s", digits ?: "");
	free(digits);
	if (digit)
		return openvfd_blame(conf, "vfd_chars", "the %s has no pins for digit %d, at %s %d",
				     display->chip->name, digit, "position", display->chars[digit]);

	if (!list_icons(display, &icons))
		append(&import->warnings, "the colon or an icon has no LED, and is left out%s\n",
		       display->controller != FD650 ? "" :
		       "; the chip may really be chip=fd655 or chip=fd6551");
	settings_append(settings, SET_LEDS, "%s", icons ?: "");
	free(icons);

	settings->line[SET_DIGITS] = conf_find(conf, "vfd_chars")->number;
	settings->line[SET_LEDS] = conf_find(conf, "vfd_dot_bits")->number;
	if (display->transposed)
		offer_segment_0(*display, import);
	return NULL;
}

bool openvfd_recognise(const struct conf *conf)
{
	for (int i = 0; i < conf->count; i++)
		if (conf->lines[i].key && !strncmp(conf->lines[i].key, "vfd_", strlen("vfd_")))
			return true;
	return false;
}

/* No value of openvfd's has a semicolon, so one begins a comment even after a bare value. */
static void cut_comments(const struct conf *conf)
{
	for (int i = 0; i < conf->count; i++)
		if (conf->lines[i].key)
			*strchrnul(conf->lines[i].value, ';') = '\0';
}

/* Fill @settings from the file and @arguments. Returns NULL, or what is wrong, to be freed. */
char *openvfd_import(const struct conf *conf, const struct settings *arguments, enum soc soc,
		     struct settings *settings, struct import *import)
{
	struct display display = {};
	const struct chip *chip;
	char *wrong;

	cut_comments(conf);
	wrong = read_type(conf, arguments->value[SET_CHIP], &display) ?:
		read_places(conf, &display, import) ?:
		set_layout(conf, &display, settings, import);
	if (wrong)
		return wrong;

	settings_append(settings, SET_CHIP, "%s", display.chip->name);
	settings_append(settings, SET_ICONS, "auto");
	if (display.flags & FLAG_SLOW)
		settings_append(settings, SET_CLOCK_FREQUENCY, "20000");
	if (is_fd65x(&display) && !*arguments->value[SET_NO_ACK])
		append(&import->hints, "If the chip does not answer but did with openvfd, %s\n",
		       "add: no_ack=1");
	settings_override(settings, arguments);

	/* Some files name a STB for a chip that has none, and their owners may copy it. */
	chip = chip_find(settings->value[SET_CHIP]) ?: display.chip;
	if (chip->wires == 2 && *settings->value[SET_STB]) {
		append(&import->warnings, "the %s has two wires, so stb= is left out\n",
		       chip->name);
		*settings->value[SET_STB] = '\0';
	}
	return openvfd_pins(conf, chip->wires, soc, settings, &import->candidates);
}

void import_free(struct import *import)
{
	free(import->warnings);
	free(import->hints);
	free(import->candidates);
}
