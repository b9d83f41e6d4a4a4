/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel tells of a device and its pins. Most of it needs root. */
#ifndef TMLEDCTL_EVIDENCE_H
#define TMLEDCTL_EVIDENCE_H

#include "lib/system/level.h"

bool path_exists(const char *dir, const char *name);
bool udev_runs(void);
char *link_name(const char *dir, const char *name);
enum level idle_level(const struct gpio_line *line);

#endif
