/* SPDX-License-Identifier: GPL-2.0-only */
/* The two texts that come over MQTT, each at its rank on the panel. */
#ifndef TMLED_MQTT_SCREEN_H
#define TMLED_MQTT_SCREEN_H

#include "lib/panel/claim.h"

enum { LAYER_TEXT, LAYER_NOTICE, NUM_LAYERS };

struct screen {
	const struct panel *panel;
	int fd;			/* of its node */
	struct layer {
		char *text;	/* NULL while the claim is closed */
		bool changed;
		struct claim claim;
	} layers[NUM_LAYERS];
};

void screen_show(struct screen *screen, int layer, const char *text, int ms);
bool screen_is_claimed(const struct screen *screen);
bool screen_update(struct screen *screen);

#endif
