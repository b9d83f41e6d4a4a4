/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel tells of a device and its pins. Most of it needs root. */
#ifndef TMLEDCTL_EVIDENCE_H
#define TMLEDCTL_EVIDENCE_H

#include "lib/system/gpio.h"

enum level { LEVEL_UNKNOWN, LEVEL_HIGH, LEVEL_LOW, LEVEL_DRIVEN_LOW };

bool path_exists(const char *dir, const char *name);
char *link_name(const char *dir, const char *name);
char *log_complaint(const char *device, const char *word);
int node_line(const char *node, const char *pin, struct gpio_line *line);
enum level idle_level(const struct gpio_line *line);

#endif
