/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking GPIO lines up, without touching them. */
#ifndef TMLEDCTL_GPIO_H
#define TMLEDCTL_GPIO_H

#include "lib/util/tmledctl.h"

#define GPIO_DIR	"/sys/bus/gpio/devices"
#define TREE_DIR	"/sys/firmware/devicetree/base"
#define GPIO_NAME_SIZE	32

struct gpio_line {
	char name[GPIO_NAME_SIZE + 16];	/* as the kernel would find it */
	char device[GPIO_NAME_SIZE];	/* gpiochipN */
	char consumer[GPIO_NAME_SIZE];	/* empty if the line is free */
	int offset;
};

bool machine_is(const char *prefix);
bool gpio_has_controller(const char *label);
const char *gpio_pi_controller(void);
int gpio_find(const char *name, struct gpio_line *line);
bool gpio_same(const char *a, const char *b);
bool gpio_may_come(const char *name);

#endif
