/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree's own node for a panel, and the bus that it may be on. */
#ifndef TMLEDCTL_NODES_H
#define TMLEDCTL_NODES_H

#include "lib/system/gpio.h"

bool node_is_panel(const struct tree_node *node);
bool node_is_gpio_bus(const struct tree_node *node);
char *node_passenger(const struct tree_node *bus, const char *device);
char *node_holding(const struct gpio_line *line);
bool node_unbind(const char *device);
void node_rebind(const char *device);

#endif
