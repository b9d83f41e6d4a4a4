/* SPDX-License-Identifier: GPL-2.0-only */
/* Serving one panel. */
#ifndef TMLED_MQTT_SERVE_H
#define TMLED_MQTT_SERVE_H

#include "lib/panel/panel.h"
#include "options.h"

void serve(const struct options *options, const struct panel *panel, const char *word);

#endif
