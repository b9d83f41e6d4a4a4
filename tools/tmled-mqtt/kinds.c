// SPDX-License-Identifier: GPL-2.0-only
/* How each kind of entity reads its state from the panel, and what its commands do. */

#include <stdio.h>
#include <string.h>

#include "device.h"
#include "lib/panel/icons.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "names.h"

/* The values of a backlight's bl_power */
#define POWER_ON	"0"
#define POWER_OFF	"4"

static char *on_or_off(bool on)
{
	return format("%s", on ? "ON" : "OFF");
}

static bool means_on(const char *command)
{
	return !strcasecmp(command, "ON") || !strcmp(command, "1");
}

static const char *check_on_or_off(const struct device *device, const char *command)
{
	if (means_on(command) || !strcasecmp(command, "OFF") || !strcmp(command, "0"))
		return NULL;
	return "it is neither ON nor OFF";
}

static char *read_text(const struct device *device, const struct entity *entity)
{
	char text[ATTR_SIZE];

	if (!read_attr(device->panel.dir, "message", text, sizeof(text)))
		return NULL;
	return valid_text(text);
}

static bool set_text(struct device *device, const struct entity *entity, const char *command)
{
	screen_show(&device->screen, LAYER_TEXT, command, 0);
	return true;
}

const struct kind text_kind = { .component = "text", .read = read_text, .obey = set_text };

static bool set_notice(struct device *device, const struct entity *entity, const char *command)
{
	if (*command || device->screen.layers[LAYER_NOTICE].text)
		screen_show(&device->screen, LAYER_NOTICE, command,
			    device->options->notice_seconds * 1000);
	return true;
}

const struct kind notice_kind = { .component = "notify", .obey = set_notice };

static char *read_brightness(const struct device *device, const struct entity *entity)
{
	int level = read_number(device->panel.backlight, "brightness");

	return level < 0 ? NULL : format("%d", level);
}

static const char *check_brightness(const struct device *device, const char *command)
{
	int level;

	if (parse_number(command, device->max_brightness, &level))
		return NULL;
	return "it is not a whole number from 0 to the panel's top level";
}

/* Written anew, since the kernel would read a leading 0 as octal. */
static bool write_level(const struct device *device, int level)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", level);
	return write_attr(device->panel.backlight, "brightness", text);
}

static bool set_brightness(struct device *device, const struct entity *entity, const char *command)
{
	return write_level(device, atoi(command));
}

const struct kind brightness_kind = {
	.read = read_brightness,
	.check = check_brightness,
	.obey = set_brightness,
};

static char *read_light(const struct device *device, const struct entity *entity)
{
	int level = read_number(device->panel.backlight, "brightness");
	int power = read_number(device->panel.backlight, "bl_power");

	return level < 0 || power < 0 ? NULL : on_or_off(level && !power);
}

/* OFF leaves the level alone, so ON brings it back, and the clock's night does not relight it. */
static bool set_light(struct device *device, const struct entity *entity, const char *command)
{
	bool on = means_on(command);

	if (on && !read_number(device->panel.backlight, "brightness") &&
	    !write_level(device, device->max_brightness))
		return false;
	return write_attr(device->panel.backlight, "bl_power", on ? POWER_ON : POWER_OFF);
}

const struct kind light_kind = {
	.component = "light",
	.read = read_light,
	.check = check_on_or_off,
	.obey = set_light,
};

static char *read_icon(const struct device *device, const struct entity *entity)
{
	int level = read_number(entity->icon, "brightness");

	return level < 0 ? NULL : on_or_off(level);
}

static bool set_icon(struct device *device, const struct entity *entity, const char *command)
{
	return icon_set(entity->icon, means_on(command) ? "on" : "off", NULL);
}

const struct kind icon_kind = {
	.component = "switch",
	.read = read_icon,
	.check = check_on_or_off,
	.obey = set_icon,
};

const struct kind key_kind = { .component = "event" };

static char *read_chip(const struct device *device, const struct entity *entity)
{
	char status[32];

	if (!read_attr(device->panel.dir, "status", status, sizeof(status)))
		return NULL;
	return on_or_off(!strcmp(status, "ok"));
}

const struct kind chip_kind = { .component = "binary_sensor", .read = read_chip };
