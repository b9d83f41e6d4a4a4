/* SPDX-License-Identifier: GPL-2.0-only */
/* What a pin controller says in debugfs of the pin behind a GPIO line. */
#ifndef TMLEDCTL_PINCTRL_H
#define TMLEDCTL_PINCTRL_H

#include "lib/system/gpio.h"

#define PINCTRL_NAME_SIZE	128

struct pinctrl_pin {
	char dir[PATH_MAX];			/* the controller's, in debugfs */
	int number;
	char name[PINCTRL_NAME_SIZE];
	char owner[PINCTRL_NAME_SIZE];		/* the device that has muxed it, or empty */
	char function[PINCTRL_NAME_SIZE];	/* to which */
	bool hog;				/* the owner is the controller itself */
};

enum bias { BIAS_UNKNOWN, BIAS_NONE, BIAS_PULL_UP, BIAS_PULL_DOWN };

int pinctrl_find(const struct gpio_line *line, struct pinctrl_pin *pin);
char *pinctrl_groups(const struct pinctrl_pin *pin);
enum bias pinctrl_bias(const struct pinctrl_pin *pin);

#endif
