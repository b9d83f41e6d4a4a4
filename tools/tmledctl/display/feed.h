/* SPDX-License-Identifier: GPL-2.0-only */
/* What show, number and level share: putting an argument, or each line of input, on a display. */
#ifndef TMLEDCTL_FEED_H
#define TMLEDCTL_FEED_H

#include "display/display.h"
#include "display/number.h"

#define FEED_HELP \
	"  --hold              keep the clock off until the input ends or this is stopped\n" \
	"  --for SECONDS       show it for that long, above the clock and any --hold\n" \
	"  --icon NAME         light this icon for as long as --hold lasts\n"

struct feed {
	/* For a feed of values, of which only the newest is drawn. */
	bool (*parse)(const char *line, struct number *value);
	const char *expected;	/* what a line that it refuses is not */
	/* Returns as display_write() does. */
	bool (*draw)(struct display *display, const char *line);
	/* For a feed that leaves the digits to others: undo its drawing. */
	void (*erase)(struct display *display);
	/* Called each time that a panel becomes ours. */
	void (*dress)(const struct part *part);
	bool once;	/* each text is seen to its end before the next */

	struct display display;
	bool hold;
	int for_ms;	/* or -1 */
	char *icons;	/* their names, each after a newline */
};

void feed_take_options(struct feed *feed, char **args);
int feed_run(struct feed *feed, const char *argument);

#endif
