/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings of attach, which describe a panel. */
#ifndef TMLEDCTL_SETTINGS_H
#define TMLEDCTL_SETTINGS_H

#include <stdio.h>

#include "lib/settings/lists.h"

/* No chip has a higher level of brightness. */
#define MAX_LEVEL	8

#define LINE_SYNTAX	"a name from 'gpioinfo', or LABEL:OFFSET with a label from 'gpiodetect'"

/* Those from SET_CHIP to SET_KEYMAP are files in configfs. */
enum setting {
	SET_MODULE,
	SET_CHIP,
	SET_CLK,
	SET_DIO,
	SET_STB,
	SET_DOUT,
	SET_LABEL,
	SET_CLOCK_FREQUENCY,
	SET_ROTATION,
	SET_POLL_INTERVAL,
	SET_DEFAULT_BRIGHTNESS,
	SET_MAX_BRIGHTNESS,
	SET_NO_ACK,
	SET_AUTOREPEAT,
	SET_RETAIN,
	SET_DIGITS,
	SET_LEDS,
	SET_KEYMAP,
	SET_ICONS,
	SET_UNBIND,
	SET_FORCE,
	NUM_SETTINGS
};

/* An empty value is an unset one. */
struct settings {
	char value[NUM_SETTINGS][ATTR_SIZE];
	unsigned int given;		/* a bit for each that the command line set or unset */
	unsigned int implied;		/* and for each that came from the module */
	char file[PATH_MAX];		/* that the rest came from, if any */
	int line[NUM_SETTINGS];		/* in that file, or 0 */
};

struct setting_info {
	const char *name;
	const char *syntax;
	const char *synonyms;		/* what boards and other programs call it, or NULL */
};

extern const struct setting_info setting_info[NUM_SETTINGS];

int setting_find(const char *name, size_t len);
char *setting_unknown(const char *name, size_t len);
bool setting_is_flag(enum setting which);
char *settings_set(struct settings *settings, enum setting which, const char *value);
__printf(3, 4) void settings_append(struct settings *settings, enum setting which,
				    const char *fmt, ...);
char *settings_complete(struct settings *settings);
void settings_take(struct settings *settings, char **args);
void settings_parse(struct settings *settings, char **args);
void settings_override(struct settings *settings, const struct settings *arguments);

__printf(3, 4) char *settings_blame(const struct settings *settings, enum setting which,
				    const char *fmt, ...);
char *settings_invalid(const struct settings *settings, enum setting which);
void settings_warn_brightness(const struct settings *settings, int highest);
const char *settings_stated(const struct settings *settings, enum setting which);
void settings_print(FILE *out, const struct settings *settings);

#endif
