/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a number, and rounding it to fit. */
#ifndef TMLEDCTL_NUMBER_H
#define TMLEDCTL_NUMBER_H

#include "display/cells.h"

struct number {
	double value;
	int decimals;	/* the most that it is shown with */
};

bool number_parse(const char *text, double scale, struct number *number);
double number_parse_scale(const char *text);
void number_fit(struct number number, const char *label, const char *unit,
		const struct shape *shape, char text[MAX_TEXT + 1]);

#endif
