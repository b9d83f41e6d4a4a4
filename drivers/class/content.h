/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What users have asked a panel to show. Nothing here waits for the wire, so the
 * caller of a change follows it with tmled_flush() or tmled_update().
 */
#ifndef TMLED_CONTENT_H
#define TMLED_CONTENT_H

#include "class/view.h"
#include "core/tmled.h"

enum tmled_option {
	TMLED_ROTATION,		/* 0 or 180 */
	TMLED_SCROLL_ONCE,	/* the text stops at its end */
	TMLED_ALIGN,		/* an enum tmled_align */
	TMLED_SCROLL_MS,	/* 0 to hold still */
	TMLED_BLINK,		/* a bit for each digit, from the reader's left */
	TMLED_BLINK_MS,		/* 0 to stay lit */
	TMLED_NUM_OPTIONS
};

enum tmled_source { TMLED_FROM_TEXT, TMLED_FROM_SEGMENTS, TMLED_FROM_GRIDS };

struct tmled_content {
	struct tmled *panel;
	struct tmled_map *map;		/* the panel's, in which the colons get marked */
	struct delayed_work timer_work;	/* scrolls and blinks */

	/* The worker takes only this lock, so a writer that is preempted cannot hold it up. */
	spinlock_t drawn_lock;
	u16 drawn[TMLED_MAX_GRIDS];
	bool drawn_hides_icons;

	struct mutex lock;		/* protects the rest; nests outside drawn_lock */
	bool frozen;			/* the text neither scrolls nor blinks any more */
	enum tmled_source source;	/* which kind of write came last */
	char *text;			/* the line that counts */
	size_t text_len;		/* 0 unless the source is text */
	unsigned int options[TMLED_NUM_OPTIONS];
	struct tmled_style style;	/* its shape and align follow from map and options */
	struct tmled_face face;		/* the text at this step, or the segments written */
	u16 grids[TMLED_MAX_GRIDS];	/* the face by pin, or the grids written */
	struct tmled_lap lap;
	unsigned int step;
	bool scrolling;			/* as users have been told */
	bool blinked;			/* the digits that blink are dark */
	u64 step_due;			/* in jiffies, or TMLED_NEVER */
	u64 blink_due;
	u64 rest_end;			/* neither may come before this */
	struct kernfs_node *message_file;
	struct kernfs_node *scrolling_file;
};

int tmled_content_init(struct tmled_content *c, struct tmled *panel);
void tmled_content_freeze(struct tmled_content *c);
int tmled_get_text(struct tmled_content *c, char *buf);
void tmled_set_text(struct tmled_content *c, const char *line, size_t len);
void tmled_get_lit(struct tmled_content *c, u16 *grids, struct tmled_face *face);
int tmled_set_words(struct tmled_content *c, enum tmled_source source, const char *buf);
void tmled_set_font(struct tmled_content *c, const void *font);
void tmled_set_option(struct tmled_content *c, enum tmled_option option, unsigned int value);

#endif
