/* SPDX-License-Identifier: GPL-2.0-only */
/* Another brightness for a span of hours. */
#ifndef TMLEDCTL_NIGHT_H
#define TMLEDCTL_NIGHT_H

#include <time.h>

#include "lib/panel/panel.h"

struct night {
	int from, to;	/* in minutes of the local day; equal if there is no night */
	int level;
	bool dimmed;
	int day_level;	/* while dimmed, the level that was there before */
	int note;	/* while dimmed, the open note of that level, or -1 */
	unsigned int failures;
};

void night_parse(struct night *night, const char *text);
void night_begin(struct night *night, const struct panel *panel);
time_t night_follow(struct night *night, const struct panel *panel, time_t now, time_t limit);
void night_end(struct night *night, const struct panel *panel);

#endif
