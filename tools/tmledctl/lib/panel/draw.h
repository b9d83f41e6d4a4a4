/* SPDX-License-Identifier: GPL-2.0-only */
/* Digits as rows of text. */
#ifndef TMLEDCTL_DRAW_H
#define TMLEDCTL_DRAW_H

#include "lib/util/tmledctl.h"

struct picture {
	int digits;
	bool fourteen;		/* strokes to a digit, not seven */
	unsigned int segments[MAX_DIGITS];
	unsigned int colons;	/* bit n: the colon after digit n is lit */
	int brightness;
};

enum draw_style { DRAW_PLAIN, DRAW_COLOUR, DRAW_UNICODE };

char *draw(const struct picture *picture, enum draw_style style);

#endif
