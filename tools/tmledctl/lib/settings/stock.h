/* SPDX-License-Identifier: GPL-2.0-only */
/* The stock modules, which module= names. */
#ifndef TMLEDCTL_STOCK_H
#define TMLEDCTL_STOCK_H

#include "lib/util/tmledctl.h"

struct stock {
	const char *name;
	const char *chip, *digits, *leds, *keymap;	/* as the settings */
};

const struct stock *stock_find(const char *name);
char *stock_unknown(const char *name);

#endif
