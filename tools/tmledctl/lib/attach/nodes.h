/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree's own node for a panel. */
#ifndef TMLEDCTL_NODES_H
#define TMLEDCTL_NODES_H

#include "lib/system/gpio.h"

char *node_holding(const struct gpio_line *line);
bool node_unbind(const char *device);
void node_rebind(const char *device);

#endif
