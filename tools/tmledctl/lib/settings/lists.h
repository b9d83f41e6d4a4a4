/* SPDX-License-Identifier: GPL-2.0-only */
/* The values of digits=, leds= and keymap=. */
#ifndef TMLEDCTL_LISTS_H
#define TMLEDCTL_LISTS_H

#include "lib/util/text.h"

struct key {
	int row, column;
	int code;		/* negative if the name is no key's */
	char name[64];
};

struct led {
	int grid, segment;
	int after_digit;	/* of a colon; else, or if not given, -1 */
	char function[64];
};

void list_tidy(char *list);
bool next_pair(const char **text, int *a, int *b);
bool next_key(const char **keymap, struct key *key);
bool next_led(const char **leds, struct led *led);
bool digits_valid(const char *digits);
bool leds_valid(const char *leds);

#endif
