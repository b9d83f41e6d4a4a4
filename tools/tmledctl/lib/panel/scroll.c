// SPDX-License-Identifier: GPL-2.0-only
/* How much room and time a text takes. */

#include <string.h>

#include "lib/panel/scroll.h"
#include "lib/util/files.h"

/* How many digits the character that begins at @at in @text takes; 0 within one. */
int char_width(const char *text, const char *at)
{
	const unsigned char *c = (const unsigned char *)at;

	if (!strncmp(at, "℃", strlen("℃")) || !strncmp(at, "℉", strlen("℉")))
		return 2;
	if (!strncmp(at, "…", strlen("…")))
		return 3;
	/* The combining marks, U+0300 to U+036F. */
	if (c[0] == 0xcc || (c[0] == 0xcd && c[1] < 0xb0))
		return 0;
	/* U+200B to U+200F and the variation selectors have no width either. */
	if ((!strncmp(at, "\xe2\x80", 2) && c[2] >= 0x8b && c[2] <= 0x8f) ||
	    (!strncmp(at, "\xef\xb8", 2) && c[2] < 0x90))
		return 0;
	/* After ASCII, what looks like the tail of a character is Latin-1. */
	return (c[0] & 0xc0) != 0x80 || at == text || c[-1] < 0x80;
}

static int text_width(const char *text, bool with_marks)
{
	int width = 0;

	for (const char *c = text; *c; c++)
		if (with_marks || !strchr(MARKS, *c))
			width += char_width(text, c);
	return width;
}

/* Whether @text, which @panel has now, moves. The modules of 1.0.0 do not say. */
bool text_scrolls(const struct panel *panel, const char *text)
{
	int scrolling = read_number(panel->dir, "scrolling");

	return scrolling < 0 ? text_width(text, false) > panel->digits : scrolling;
}

/* The time in which all of @text, which @panel has now, passes by; 0 if it stands still. */
int64_t scroll_time_ms(const struct panel *panel, const char *text)
{
	int step = read_number(panel->dir, "scroll_step_ms");

	return step > 0 && text_scrolls(panel, text) ? (int64_t)step * text_width(text, true) : 0;
}
