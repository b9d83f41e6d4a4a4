/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One program's claim on a panel that others share. Nothing here exits, or waits
 * for another program. Call claim_update() after claim_open(), whenever poll()
 * finds @wake readable, and before each write; then do as its result says.
 */
#ifndef TMLEDCTL_CLAIM_H
#define TMLEDCTL_CLAIM_H

#include "lib/panel/hold.h"
#include "lib/panel/look.h"

/* A plain write stays for at least this long. */
#define YIELD_MS	5000

enum claim_state {
	CLAIM_GONE,	/* the panel has been removed: close the claim */
	CLAIM_OVER,	/* a timed claim has run out or been replaced: close it */
	CLAIM_COVERED,	/* another's text is showing: write nothing */
	CLAIM_RETURNED,	/* the panel has just become ours: write the text */
	CLAIM_SHOWING,	/* the panel is still ours: write the text if it has changed */
};

struct claim {
	int wake;		/* an epoll of the next four */
	int timer, node_events, writes, process;
	int64_t deadline;	/* as uptime_ms(), or 0; the caller sets it for RANK_TIMED */

	struct panel panel;
	int fd;			/* of the node */
	enum rank rank;
	int place;
	struct neighbour above, below;
	bool has_turn;
	int64_t turn_due;	/* when to go on without the turn, or 0 */
	bool showing;		/* the panel has our text */
	int64_t yield_until;	/* while a plain write is showing, else 0 */
	char last[MAX_TEXT + 2];	/* the panel's text as we last knew it */
	struct look own;	/* to put back when we return */

	bool has_shown;		/* the next two are valid */
	struct look look_before;
	char text_before[MAX_TEXT + 2];
};

bool claim_open(struct claim *claim, const struct panel *panel, enum rank rank);
enum claim_state claim_update(struct claim *claim);
bool claim_write(struct claim *claim, const char *text);
void claim_wrote(struct claim *claim, const char *text);
void claim_hand_over(struct claim *claim);
void claim_close(struct claim *claim);

#endif
