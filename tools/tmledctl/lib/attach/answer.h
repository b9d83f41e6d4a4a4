/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a chip is there, and what to try if it is silent. */
#ifndef TMLEDCTL_ANSWER_H
#define TMLEDCTL_ANSWER_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

enum answer {
	ANSWER_NONE,
	ANSWER_UNKNOWN,		/* this chip or wire has no way to answer */
	ANSWER_HEARD,
};

enum answer answer_ask(const struct panel *panel, const struct settings *settings);
char *answer_advice(const struct settings *settings);

#endif
