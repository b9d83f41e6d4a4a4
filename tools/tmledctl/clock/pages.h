/* SPDX-License-Identifier: GPL-2.0-only */
/* What the clock shows in turn. */
#ifndef TMLEDCTL_PAGES_H
#define TMLEDCTL_PAGES_H

#include <time.h>

#include "clock/machine.h"
#include "display/cells.h"

#define MAX_PAGES	16
#define TEXT_SIZE	(MAX_TEXT + 1)

enum page_kind {
	PAGE_TIME, PAGE_DATE, PAGE_TEMPERATURE, PAGE_FILE, PAGE_NUMBER, PAGE_TEXT, PAGE_CPU,
	PAGE_MEMORY, PAGE_DISK, PAGE_NET, PAGE_IP, NUM_PAGE_KINDS
};

struct page {
	enum page_kind kind;
	int seconds;
	const char *argument;	/* a format, unit, path, text or interface */
	double scale;		/* these two are a number's */
	const char *unit;
	struct rate rate;
	bool complained;	/* of having nothing to show */
};

struct pages {
	struct page list[MAX_PAGES + 1];
	int count;
	struct page *current;	/* NULL to begin with the first */
	time_t since, until;	/* of the current page */
	time_t read_at;
	char text[TEXT_SIZE];	/* as read then, unless it is the time or date */
};

void pages_add(struct pages *pages, const char *spec);
void pages_complete(struct pages *pages, const char *time_format, bool no_time);
bool pages_read(struct pages *pages, time_t now, const struct shape *shape);
bool pages_turn(struct pages *pages, time_t now, const struct shape *shape);
void pages_text(const struct pages *pages, time_t time, char text[TEXT_SIZE]);
bool pages_shorten(struct pages *pages);
time_t pages_next_change(const struct pages *pages, time_t now);

#endif
