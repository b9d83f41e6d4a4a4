// SPDX-License-Identifier: GPL-2.0-only
/* A panel's settings: taking and checking them, and printing them for a shell. */

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/settings/stock.h"
#include "lib/system/gpio.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/suggest.h"

/* configfs needs room for a newline and a NUL. */
#define MAX_VALUE	(ATTR_SIZE - 2)

const struct setting_info setting_info[NUM_SETTINGS] = {
	[SET_MODULE] = { "module", "the name of a stock module", "board model" },
	[SET_CHIP] = { "chip", "a chip that the loaded driver knows", "controller compatible" },
	[SET_CLK] = { "clk", LINE_SYNTAX, "scl sck sclk clock" },
	[SET_DIO] = { "dio", LINE_SYNTAX, "sda data dat din di io sdi mosi" },
	[SET_STB] = { "stb", LINE_SYNTAX, "strobe cs ce ss latch load" },
	[SET_DOUT] = { "dout", LINE_SYNTAX, "do sdo miso" },
	[SET_LABEL] = { "label", "a short name", "name" },
	[SET_CLOCK_FREQUENCY] = { "clock_frequency", "a number of Hz", "frequency freq speed hz" },
	[SET_ROTATION] = { "rotation", "0 or 180", "rotate flip" },
	[SET_POLL_INTERVAL] = { "poll_interval", "a number of milliseconds, 1 or more", NULL },
	[SET_DEFAULT_BRIGHTNESS] = { "default_brightness", "a level from 0 to 8",
				     "brightness intensity" },
	[SET_MAX_BRIGHTNESS] = { "max_brightness", "a level up to 8", NULL },
	[SET_NO_ACK] = { "no_ack", "0 or 1", "ack" },
	[SET_AUTOREPEAT] = { "autorepeat", "0 or 1", "repeat" },
	[SET_RETAIN] = { "retain", "0 or 1", "retain_state_shutdown" },
	[SET_DIGITS] = { "digits", "7 or 8 GRID:SEGMENT a digit, or 14 or 15, joined by commas",
			 "segments" },
	[SET_LEDS] = { "leds", "GRID:SEGMENT=NAME or GRID:SEGMENT=colon@DIGIT for each icon",
		       "colon" },
	[SET_KEYMAP] = { "keymap", "ROW:COLUMN=KEY for each key, as in 0:0=KEY_MENU",
			 "keys buttons" },
	[SET_ICONS] = { "icons", "auto or manual", NULL },
	[SET_UNBIND] = { "unbind", "the name of a device in /sys/bus/platform/devices", NULL },
	[SET_FORCE] = { "force", "0 or 1", "override" },
};

/* The setting whose name is the @len bytes at @name, or -1. A dash counts as "_". */
int setting_find(const char *name, size_t len)
{
	for (int i = 0; i < NUM_SETTINGS; i++) {
		const char *known = setting_info[i].name;
		size_t n = 0;

		while (n < len && known[n] &&
		       known[n] == (name[n] == '-' ? '_' : tolower((unsigned char)name[n])))
			n++;
		if (n == len && !known[n])
			return i;
	}
	return -1;
}

static bool has_word(const char *list, const char *word)
{
	while (list && *list) {
		size_t len = strcspn(list, " ");

		if (len == strlen(word) && !strncasecmp(list, word, len))
			return true;
		list += len + !!list[len];
	}
	return false;
}

/* The error for a name that setting_find() does not know, for the caller to free. */
char *setting_unknown(const char *name, size_t len)
{
	char *typed = format("%.*s", (int)len, name), *advice, *text;
	struct suggestion meant = { .typed = typed };

	for (int i = 0; i < NUM_SETTINGS; i++) {
		if (has_word(setting_info[i].synonyms, typed)) {
			meant.best = setting_info[i].name;
			break;
		}
		suggest(&meant, setting_info[i].name);
	}
	advice = suggestion_or(&meant, "=", "'tmledctl attach --help' lists them");
	text = format("'%.40s' is not a setting%s", typed, advice);
	free(advice);
	free(typed);
	return text;
}

/* Whether the setting is 0 or 1. */
bool setting_is_flag(enum setting which)
{
	return (which >= SET_NO_ACK && which <= SET_RETAIN) || which == SET_FORCE;
}

/* A message about a setting, led by the place where it was given, for the caller to free. */
char *settings_blame(const struct settings *settings, enum setting which, const char *fmt, ...)
{
	char *text = NULL;
	va_list args;

	if (settings->line[which])
		append(&text, "%s:%d: ", settings->file, settings->line[which]);
	else if (*settings->file && !(settings->given & BIT(which)))
		append(&text, "%s: ", settings->file);
	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	return text;
}

char *settings_invalid(const struct settings *settings, enum setting which)
{
	return settings_blame(settings, which, "%s=%s is not valid; give %s",
			      setting_info[which].name, settings->value[which],
			      setting_info[which].syntax);
}

void settings_append(struct settings *settings, enum setting which, const char *fmt, ...)
{
	size_t used = strlen(settings->value[which]);
	va_list args;

	va_start(args, fmt);
	used += vsnprintf(settings->value[which] + used, ATTR_SIZE - used, fmt, args);
	va_end(args);

	if (used > MAX_VALUE)
		die_usage("%s= is too long; keep it within %d bytes", setting_info[which].name,
			  MAX_VALUE);
}

/* The kernel takes a line's offset in decimal only. */
static void tidy_offset(char *line)
{
	char *colon = strrchr(line, ':');
	int offset;

	if (colon && gpio_parse_offset(line, &offset))
		snprintf(colon, strlen(colon) + 1, ":%d", offset);
}

/* Give a value its one spelling, so that values can be compared. A label stays as it is. */
static void tidy(enum setting which, char *value)
{
	if (which == SET_LABEL)
		return;
	if (which >= SET_DIGITS && which <= SET_KEYMAP)
		list_tidy(value);
	else
		trim(value);
	if (which >= SET_CLK && which <= SET_DOUT)
		tidy_offset(value);

	if (which == SET_MODULE || which == SET_CHIP || which == SET_ICONS ||
	    (which >= SET_DIGITS && !strcasecmp(value, "none")))
		lower(value);
	if (setting_is_flag(which)) {
		if (has_word("yes true on", value))
			memcpy(value, "1", 2);
		else if (has_word("no false off", value))
			memcpy(value, "0", 2);
	}
}

/* Values are checked here, since the driver sees an overlay's only at the next boot. */
static bool is_valid(enum setting which, const char *value)
{
	int number;

	switch (which) {
	case SET_CLOCK_FREQUENCY:
	case SET_DEFAULT_BRIGHTNESS:
	case SET_MAX_BRIGHTNESS:
		return parse_number(value, INT_MAX, &number);
	case SET_ROTATION:
		return parse_number(value, 180, &number) && number % 180 == 0;
	case SET_POLL_INTERVAL:
		return parse_number(value, INT_MAX, &number) && number;
	case SET_NO_ACK:
	case SET_AUTOREPEAT:
	case SET_RETAIN:
	case SET_FORCE:
		return parse_number(value, 1, &number);
	case SET_DIGITS:
		return !strcmp(value, "none") || digits_valid(value);
	case SET_LEDS:
		return !strcmp(value, "none") || leds_valid(value);
	case SET_ICONS:
		return !strcmp(value, "auto") || !strcmp(value, "manual");
	case SET_UNBIND:
		return *value != '.' && !strchr(value, '/');
	default:
		return true;
	}
}

static char *check_keymap(const struct settings *settings)
{
	const char *keymap = settings->value[SET_KEYMAP];
	struct key key;

	while (next_key(&keymap, &key))
		if (key.code < 0)
			return settings_blame(settings, SET_KEYMAP,
					      "keymap: '%s' is not a key; give a name from %s, %s",
					      key.name, "linux/input-event-codes.h",
					      "such as KEY_MENU");
	if (*keymap && strcmp(settings->value[SET_KEYMAP], "none"))
		return settings_invalid(settings, SET_KEYMAP);
	return NULL;
}

/* Returns NULL, or what is wrong with @value, for the caller to free. */
char *settings_set(struct settings *settings, enum setting which, const char *value)
{
	char *stored = settings->value[which], *unknown = NULL, *wrong;

	if (strlen(value) > MAX_VALUE)
		return settings_blame(settings, which, "%s= is too long; keep it within %d bytes",
				      setting_info[which].name, MAX_VALUE);
	snprintf(stored, ATTR_SIZE, "%s", value);
	tidy(which, stored);
	if (!*stored)
		return NULL;

	if (which == SET_KEYMAP)
		return check_keymap(settings);
	if (which == SET_CHIP && !chip_find(stored))
		unknown = chip_unknown(stored);
	if (which == SET_MODULE && !stock_find(stored))
		unknown = stock_unknown(stored);
	if (!unknown)
		return is_valid(which, stored) ? NULL : settings_invalid(settings, which);

	wrong = settings_blame(settings, which, "%s", unknown);
	free(unknown);
	return wrong;
}

static void imply(struct settings *settings, enum setting which, const char *value)
{
	if (*settings->value[which])
		return;
	settings_append(settings, which, "%s", value);
	settings->implied |= BIT(which);
	settings->line[which] = settings->line[SET_MODULE];
}

/* Fill in what the module stands for. Returns NULL, or what is amiss, for the caller to free. */
char *settings_complete(struct settings *settings)
{
	const struct stock *stock = stock_find(settings->value[SET_MODULE]);
	const struct chip *chip;

	if (stock) {
		imply(settings, SET_CHIP, stock->chip);
		imply(settings, SET_DIGITS, stock->digits);
		imply(settings, SET_LEDS, stock->leds);
		imply(settings, SET_KEYMAP, stock->keymap);
	}

	chip = chip_find(settings->value[SET_CHIP]);
	if (!chip)
		return settings_blame(settings, SET_CHIP, "chip= is missing; %s",
				      "give the name on the chip, as in chip=tm1650, or module=");

	for (int i = SET_CLK; i <= (chip->wires == 3 ? SET_STB : SET_DIO); i++)
		if (!*settings->value[i])
			return settings_blame(settings, i, "%s= is missing; give %s",
					      setting_info[i].name, LINE_SYNTAX);
	for (int i = SET_STB; i <= SET_DOUT; i++)
		if (chip->wires == 2 && *settings->value[i])
			return settings_blame(settings, i, "the %s has two wires; leave out %s=",
					      chip->name, setting_info[i].name);
	return NULL;
}

/* Take SETTING=VALUE arguments, which need not make a whole panel. A bad one is fatal. */
void settings_take(struct settings *settings, char **args)
{
	memset(settings, 0, sizeof(*settings));
	for (; *args; args++) {
		int len = strcspn(*args, "="), which = setting_find(*args, len);
		const char *value = (*args)[len] ? *args + len + 1 : NULL;
		char *wrong;

		/* As in a dtoverlay line, a flag's name alone switches it on. */
		if (!value && which >= 0 && setting_is_flag(which))
			value = "1";
		if (!value)
			die_usage("'%s' is not SETTING=VALUE; put quotes round a value with spaces",
				  *args);
		if (which < 0)
			die_usage("%s", setting_unknown(*args, len));
		if (*settings->value[which])
			die_usage("%s= is given twice; give it once", setting_info[which].name);

		settings->given |= BIT(which);
		wrong = settings_set(settings, which, value);
		if (wrong)
			die_usage("%s", wrong);
	}
}

/* As settings_take(), but the arguments must make a whole panel. */
void settings_parse(struct settings *settings, char **args)
{
	char *wrong;

	settings_take(settings, args);
	wrong = settings_complete(settings);
	if (wrong)
		die_usage("%s", wrong);
}

/* Lay what the command line gave over a file's settings. */
void settings_override(struct settings *settings, const struct settings *arguments)
{
	unsigned int replaced = arguments->given;

	if (*arguments->value[SET_MODULE])
		replaced |= BIT(SET_CHIP) | BIT(SET_DIGITS) | BIT(SET_LEDS) | BIT(SET_KEYMAP);

	for (int i = 0; i < NUM_SETTINGS; i++) {
		if (!(replaced & BIT(i)))
			continue;
		memcpy(settings->value[i], arguments->value[i], ATTR_SIZE);
		settings->line[i] = 0;
	}
	settings->given = arguments->given;
}

/* Warn of a level above @highest, which the driver lowers in silence. */
void settings_warn_brightness(const struct settings *settings, int highest)
{
	for (int i = SET_MAX_BRIGHTNESS; i >= SET_DEFAULT_BRIGHTNESS && highest > 0; i--) {
		int level = atoi(settings->value[i]);

		if (level > highest) {
			char *text = settings_blame(settings, i, "%s=%d", setting_info[i].name,
						    level);

			warnx("%s is too high; the panel's highest level, %d, is used", text,
			      highest);
			free(text);
		} else if (level) {
			highest = level;
		}
	}
}

/* The value to write down: empty if the module stands for it. */
const char *settings_stated(const struct settings *settings, enum setting which)
{
	return settings->implied & BIT(which) ? "" : settings->value[which];
}

/* The command that attaches this panel. */
void settings_print(FILE *out, const struct settings *settings)
{
	char *command = format("tmledctl attach");

	for (int i = 0; i < NUM_SETTINGS; i++) {
		if (!*settings_stated(settings, i))
			continue;
		append(&command, " %s=", setting_info[i].name);
		append_quoted(&command, settings->value[i]);
	}
	fprintf(out, "%s\n", command);
	free(command);
}
