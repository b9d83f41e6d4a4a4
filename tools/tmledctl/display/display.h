/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel, or several in a row, as one display. */
#ifndef TMLEDCTL_DISPLAY_H
#define TMLEDCTL_DISPLAY_H

#include <poll.h>

#include "display/cells.h"
#include "lib/panel/claim.h"

#define MAX_PARTS	8

struct part {
	struct panel panel;
	struct claim claim;	/* of RANK_NONE: only its fd is used */
	int first;		/* its leftmost digit's number in the display */
	bool guessed;		/* its wiring is unknown, so it is taken to have points */
};

struct display {
	struct part parts[MAX_PARTS];
	struct part *end;	/* past the last of them */
	int count;
	struct shape shape;
	bool is_open;
	enum rank rank;
	const struct panel *failed;	/* the panel of the last failure */

	/* A row is laid out and scrolled here; a single panel's driver does that itself. */
	char text[MAX_TEXT + 1];
	struct cells cells;
	bool hide_colons;
	int step;
	int64_t step_due;	/* as uptime_ms(), or 0 if the text stands still */
};

bool display_find(struct display *display, const char *wanted, bool must_exist);
bool display_open(struct display *display, enum rank rank);
void display_close(struct display *display);
enum claim_state display_update(struct display *display);
int display_poll(struct display *display, struct pollfd *files);
bool part_is_ours(const struct part *part);
bool display_write(struct display *display, const char *text);
bool display_lacks_points(struct display *display);
int64_t display_scroll_ms(const struct display *display);

#endif
