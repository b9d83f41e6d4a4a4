/* SPDX-License-Identifier: GPL-2.0-only */
/* The level of a line that a driver holds. */
#ifndef TMLEDCTL_LEVEL_H
#define TMLEDCTL_LEVEL_H

#include "lib/system/gpio.h"

enum level { LEVEL_UNKNOWN, LEVEL_HIGH, LEVEL_LOW, LEVEL_DRIVEN_LOW };

enum level gpio_level(const struct gpio_line *line);

#endif
