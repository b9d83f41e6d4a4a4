/* SPDX-License-Identifier: GPL-2.0-only */
/* Noticing the panel's other writers, and leaving their text alone for a while. */
#ifndef TMLEDCTL_YIELD_H
#define TMLEDCTL_YIELD_H

#include <poll.h>
#include <stdint.h>

#include "lib/panel/panel.h"

struct yield {
	const struct panel *panel;
	int node;
	struct pollfd event;	/* ready once anyone has written */
	bool active;		/* what the panel shows is not ours */
	bool asked;		/* its writer gave the time */
	int64_t until;		/* as uptime_ms() */
	char last[MAX_TEXT + 2];	/* the text as we last knew it */
};

void yield_open(struct yield *yield, const struct panel *panel, int node);
void yield_close(struct yield *yield);
bool yield_look(struct yield *yield);
void yield_wrote(struct yield *yield, const char *text);
int64_t yield_left_ms(const struct yield *yield);

#endif
