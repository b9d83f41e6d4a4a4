/* SPDX-License-Identifier: GPL-2.0-only */
/* The devices that have a GPIO line's pin, or will take it when their driver comes. */
#ifndef TMLEDCTL_CLAIMS_H
#define TMLEDCTL_CLAIMS_H

#include "lib/system/pinctrl.h"

#define MAX_CLAIMS	8

struct claim {
	const struct tree_node *node;		/* the device's, or NULL if it has none */
	char name[PINCTRL_NAME_SIZE];		/* of that node, or else of the device */
	char function[PINCTRL_NAME_SIZE];	/* of the pin controller; empty if not known */
	bool hog;				/* the device is the pin controller */
};

struct claims {
	struct claim list[MAX_CLAIMS];
	int count;
	bool complete;				/* if not, other devices may have the pin */
};

void claims_find(const struct gpio_line *line, struct claims *claims);

#endif
