// SPDX-License-Identifier: GPL-2.0-only
/* Opening a panel, and listing its entities. */

#include <libevdev/libevdev.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "lib/panel/keys.h"
#include "lib/settings/chips.h"
#include "lib/util/files.h"
#include "names.h"

/* How long udev may take to give a new panel to its groups */
#define UDEV_S	3

static bool has_path(const struct device *device, const char *path)
{
	for (const struct entity *entity = device->entities; entity; entity = entity->next)
		if (!strcmp(entity->path, path))
			return true;
	return false;
}

static struct entity *add_entity(struct device *device, const struct kind *kind, const char *path,
				 const char *name)
{
	struct entity *entity = calloc(1, sizeof(*entity)), **link = &device->entities;

	if (!entity)
		out_of_memory();
	entity->kind = kind;
	entity->name = valid_text(name);
	entity->path = format("%s", path);
	/* Icons of two colours may have one name. */
	for (int n = 2; has_path(device, entity->path); n++) {
		free(entity->path);
		entity->path = format("%s_%d", path, n);
	}

	while (*link)
		link = &(*link)->next;
	*link = entity;
	return entity;
}

static void add_icons(struct device *device)
{
	glob_t icons;

	panel_icons(&device->panel, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++) {
		const char *function = icon_function(icons.gl_pathv[i]);
		char *word = topic_word(function), *path = format("icon/%s", word);
		char *name = format("Icon %s", function);

		add_entity(device, &icon_kind, path, name)->icon = format("%s", icons.gl_pathv[i]);
		free(name);
		free(path);
		free(word);
	}
	globfree(&icons);
}

/* A code that is on two keys makes one entity. */
static void add_key(struct device *device, int code)
{
	const char *known = libevdev_event_code_get_name(EV_KEY, code);
	char *name = known ? format("%s", known) : format("KEY_%d", code);
	char *path = format("key/%s", name);

	if (!has_path(device, path))
		add_entity(device, &key_kind, path, name)->code = code;
	free(path);
	free(name);
}

/* The keys are not grabbed, so that other programs still get them. */
static void add_keys(struct device *device)
{
	const struct chip *chip = chip_find(device->chip);

	if (!chip || !keys_exist(&device->panel))
		return;
	if (!keypad_open(&device->keypad, &device->panel, chip->row_shift, false)) {
		sleep(UDEV_S);
		if (!keypad_open(&device->keypad, &device->panel, chip->row_shift, false))
			return;
	}
	device->has_keys = true;
	for (int scan = 0; scan < MAX_KEYS; scan++)
		if (device->keypad.keys[scan].code)
			add_key(device, device->keypad.keys[scan].code);
}

static int open_node(const struct panel *panel)
{
	for (int seconds = 0;; seconds++) {
		int fd = panel_open(panel);

		if (fd >= 0)
			return fd;
		if (errno != EACCES)
			panel_fail(panel);
		if (seconds == UDEV_S)
			panel_warn(panel, errno);
		sleep(1);
	}
}

/* The caller has set the options and the panel. @word names the panel in topics. */
void device_open(struct device *device, const char *word)
{
	char *machine = topic_word(device->options->name);

	device->screen.panel = &device->panel;
	device->screen.fd = open_node(&device->panel);
	panel_chip(&device->panel, device->chip, sizeof(device->chip));
	device->max_brightness = read_number(device->panel.backlight, "max_brightness");
	device->topic = format("tmled/%s/%s", machine, word);
	device->id = format("tmled_%s_%s", machine, word);
	free(machine);

	add_entity(device, &text_kind, "text", "Text");
	add_entity(device, &notice_kind, "notice", "Notice");
	/* Commands run in this order, so that a panel lights at its new level. */
	add_entity(device, &brightness_kind, "brightness", "Brightness");
	add_entity(device, &light_kind, "light", "Brightness");
	add_entity(device, &chip_kind, "chip", "Chip");
	add_icons(device);
	add_keys(device);
}
