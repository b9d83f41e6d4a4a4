/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as Home Assistant sees it: a device, which is a list of entities. */
#ifndef TMLED_MQTT_DEVICE_H
#define TMLED_MQTT_DEVICE_H

#include "lib/panel/keypad.h"
#include "options.h"
#include "screen.h"

struct device;
struct entity;

/* Any function may be NULL: then there is no state, or there are no commands. */
struct kind {
	const char *component;	/* NULL if another entity announces this one's topics */
	/* The state, for the caller to free; NULL if it cannot be read. */
	char *(*read)(const struct device *device, const struct entity *entity);
	/* What is wrong with a command, or NULL. */
	const char *(*check)(const struct device *device, const char *command);
	/* Returns false, with errno set, on failure. */
	bool (*obey)(struct device *device, const struct entity *entity, const char *command);
};

extern const struct kind text_kind, notice_kind, brightness_kind, light_kind, icon_kind,
			 key_kind, chip_kind;

struct entity {
	struct entity *next;
	const struct kind *kind;
	char *path;		/* its topic, below the device's */
	char *name;		/* for people */
	char *icon;		/* an icon's folder */
	int code;		/* a key's */

	char *published;	/* the state that the broker has, or NULL */
	char *command;		/* the newest that waits, or NULL */
	char *to_repeat;	/* a command that the end of a text or notice will undo, or NULL */
	const char *complaint;	/* what was logged of the commands since the last good one */
};

struct device {
	const struct options *options;
	struct panel panel;
	char chip[32];
	int max_brightness;
	char *topic;		/* tmled/MACHINE/PANEL */
	char *id;		/* the same as one word */
	struct entity *entities;
	struct screen screen;
	struct keypad keypad;
	bool has_keys;		/* the keypad is open */
};

void device_open(struct device *device, const char *word);

#endif
