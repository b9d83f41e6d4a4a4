/* SPDX-License-Identifier: GPL-2.0-only */
/* A user's text, made fit for a topic or a payload. The caller frees each result. */
#ifndef TMLED_MQTT_NAMES_H
#define TMLED_MQTT_NAMES_H

char *topic_word(const char *text);
char *valid_text(const char *text);

#endif
