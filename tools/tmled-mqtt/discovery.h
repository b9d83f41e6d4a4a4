/* SPDX-License-Identifier: GPL-2.0-only */
/* The messages of Home Assistant's MQTT discovery. The caller frees each result. */
#ifndef TMLED_MQTT_DISCOVERY_H
#define TMLED_MQTT_DISCOVERY_H

#include "device.h"

char *discovery_topic(const struct device *device, const struct entity *entity);
char *discovery_payload(const struct device *device, const struct entity *entity);
char *event_payload(enum key_action gesture);

#endif
