/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking GPIO lines up, without touching them. */
#ifndef TMLEDCTL_GPIO_H
#define TMLEDCTL_GPIO_H

#include "lib/system/tree.h"

#define GPIO_DIR	"/sys/bus/gpio/devices"
#define GPIO_NAME_SIZE	32

struct gpio_line {
	char name[GPIO_NAME_SIZE + 16];	/* by which the kernel finds this line and no other */
	char device[GPIO_NAME_SIZE];	/* gpiochipN */
	char label[GPIO_NAME_SIZE];	/* of the controller */
	char own_name[GPIO_NAME_SIZE];	/* as the board calls it; may be empty or not unique */
	char consumer[GPIO_NAME_SIZE];	/* empty if the line is free */
	int offset;
	int num_lines;			/* of the controller */
};

/* gpio.c */
bool gpio_has_controller(const char *label);
char *gpio_controllers(void);
const char *gpio_pi_controller(void);
bool gpio_is_pi(const struct gpio_line *line);
bool gpio_parse_offset(const char *name, int *offset);
int gpio_at(const char *device, int offset, struct gpio_line *line);
int gpio_find(const char *name, struct gpio_line *line);
bool gpio_equal(const struct gpio_line *a, const struct gpio_line *b);
bool gpio_same(const char *a, const char *b);
bool gpio_may_come(const char *name);

/* gpio-cells.c */
const struct tree_node *gpio_node(const struct gpio_line *line);
bool gpio_has_banks(const char *controller);
int gpio_from_node(const char *node, const char *pin, struct gpio_line *line);
bool gpio_named_by(const struct tree_node *node, const struct tree_node *controller, int offset);

#endif
