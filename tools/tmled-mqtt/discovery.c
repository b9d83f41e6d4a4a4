// SPDX-License-Identifier: GPL-2.0-only
/*
 * The messages of Home Assistant's MQTT discovery. The fields are those of its
 * manual's pages /integrations/mqtt and /integrations/COMPONENT.mqtt. Defaults
 * are left out, such as the payloads ON, OFF, online and offline.
 */

#include <json.h>
#include <string.h>

#include "discovery.h"
#include "lib/util/files.h"
#include "names.h"

static const char *const event_types[] = {
	[GESTURE_SHORT] = "press",
	[GESTURE_LONG] = "long",
	[GESTURE_DOUBLE] = "double",
};

static void put(json_object *object, const char *field, const char *text)
{
	json_object_object_add(object, field, json_object_new_string(text));
}

/* As put(), and @text is freed. */
static void put_new(json_object *object, const char *field, char *text)
{
	put(object, field, text);
	free(text);
}

static void put_list(json_object *object, const char *field, const char *const *texts, int count)
{
	json_object *list = json_object_new_array();

	for (int i = 0; i < count; i++)
		json_object_array_add(list, json_object_new_string(texts[i]));
	json_object_object_add(object, field, list);
}

/* This frees @object. */
static char *serialize(json_object *object)
{
	char *text = format("%s", json_object_to_json_string_ext(object,
								 JSON_C_TO_STRING_NOSLASHESCAPE));

	json_object_put(object);
	return text;
}

static char *object_id(const struct entity *entity)
{
	char *id = format("%s", entity->path);

	for (char *slash = id; (slash = strchr(slash, '/'));)
		*slash = '_';
	return id;
}

char *discovery_topic(const struct device *device, const struct entity *entity)
{
	char *id = object_id(entity);
	char *topic = format("%s/%s/%s/%s/config", device->options->discovery_prefix,
			     entity->kind->component, device->id, id);

	free(id);
	return topic;
}

static json_object *describe_device(const struct device *device)
{
	const char *label = *device->panel.label ? device->panel.label : basename(device->topic);
	const char *id = device->id;
	char *name = format("%s %s", device->options->name, label);
	json_object *object = json_object_new_object();

	put_list(object, "identifiers", &id, 1);
	put_new(object, "name", valid_text(name));
	put(object, "model", device->chip);
	put(object, "sw_version", "tmled " VERSION);
	free(name);
	return object;
}

char *discovery_payload(const struct device *device, const struct entity *entity)
{
	json_object *config = json_object_new_object();
	const struct kind *kind = entity->kind;
	const char *topic = device->topic;
	char *id = object_id(entity);

	put(config, "name", entity->name);
	put_new(config, "unique_id", format("%s/%s", topic, id));
	put_new(config, "availability_topic", format("%s/availability", topic));
	if (kind->read || kind == &key_kind)
		put_new(config, "state_topic", format("%s/%s", topic, entity->path));
	if (kind->obey)
		put_new(config, "command_topic", format("%s/%s/set", topic, entity->path));

	if (kind == &light_kind) {
		put_new(config, "brightness_state_topic", format("%s/brightness", topic));
		put_new(config, "brightness_command_topic", format("%s/brightness/set", topic));
		json_object_object_add(config, "brightness_scale",
				       json_object_new_int(device->max_brightness));
	} else if (kind == &key_kind) {
		put(config, "device_class", "button");
		put_list(config, "event_types", event_types + GESTURE_SHORT,
			 ARRAY_SIZE(event_types) - GESTURE_SHORT);
	} else if (kind == &chip_kind) {
		put(config, "device_class", "connectivity");
		put(config, "entity_category", "diagnostic");
	}
	json_object_object_add(config, "device", describe_device(device));
	free(id);
	return serialize(config);
}

char *event_payload(enum key_action gesture)
{
	json_object *event = json_object_new_object();

	put(event, "event_type", event_types[gesture]);
	return serialize(event);
}
