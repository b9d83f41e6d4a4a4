/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the known word that a mistyped one was meant to be. */
#ifndef TMLEDCTL_SUGGEST_H
#define TMLEDCTL_SUGGEST_H

#include "lib/util/tmledctl.h"

/* The bytes of a hyphen, and of the en and em dashes that a web page makes of two hyphens */
#define DASHES	"-\xe2\x80\x93\x94"

/* Set @typed and zero the rest, then pass each known word to suggest(). */
struct suggestion {
	const char *typed;
	const char *best;	/* NULL while no word is near enough */
	int distance;
};

void suggest(struct suggestion *suggestion, const char *known);
char *suggestion_or(const struct suggestion *suggestion, const char *suffix, const char *advice);

#endif
