// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turning a text's colons off without moving its digits. A colon that became
 * an LED or a point is left out, and one that took a digit becomes a blank. Only
 * the driver knows the wiring and where the text went, so that is read back
 * from `segments`. Blanks then fill the panel, which leaves no room to move.
 */

#include <stdio.h>
#include <string.h>

#include "lib/panel/blink.h"
#include "lib/panel/scroll.h"
#include "lib/util/files.h"

static unsigned int colon_glyph(const struct panel *panel)
{
	unsigned char font[2 * 128] = {};

	if (read_raw(panel->dir, "map_seg14", font, sizeof(font)) > 0)
		return font[2 * ':'] << 8 | font[2 * ':' + 1];
	read_raw(panel->dir, "map_seg7", font, sizeof(font));
	return font[':'];
}

/* Returns how many digits @text has taken, and prints it without its colons. */
static int retrace(const struct panel *panel, const char *text, const unsigned int *shown,
		   FILE *out)
{
	unsigned int point = panel_has_14(panel) ? POINT_14 : POINT, colon = colon_glyph(panel);
	bool point_free = false;
	int place = 0;

	text += strspn(text, " \t");
	for (; place < panel->digits && !shown[place]; place++)
		fputc(' ', out);

	for (const char *c = text; *c && place <= panel->digits; c++) {
		if (!strchr(MARKS, *c)) {
			place += char_width(text, c);
			point_free = place > 0;
		} else if (point_free && shown[place - 1] & point) {
			point_free = false;
		} else if (shown[place] == point) {
			fputs(NO_BREAK_SPACE, out);
			point_free = false;
			place++;
		} else if (*c != ':' ||
			   (place < panel->digits && (shown[place] & ~point) == colon)) {
			if (*c == ':')
				fputs(NO_BREAK_SPACE, out);
			point_free = true;
			place++;
		}
		if (*c != ':')
			fputc(*c, out);
	}
	return place;
}

/*
 * @text must have just been written to @panel. Returns false if it did not fit.
 * Else, if it has colons and @unlit is given, that is set, for the caller to free.
 */
bool hide_colons(const struct panel *panel, const char *text, char **unlit)
{
	unsigned int shown[MAX_DIGITS + 1] = {};
	char *result;
	size_t len;
	int place;
	FILE *out;

	if (panel->digits > MAX_DIGITS || read_hex(panel->dir, "segments", shown, MAX_DIGITS) <= 0)
		return true;

	out = open_memstream(&result, &len);
	if (!out)
		die("out of memory");
	place = retrace(panel, text, shown, out);
	for (int i = place; i < panel->digits; i++)
		fputs(NO_BREAK_SPACE, out);
	fclose(out);

	if (unlit && place <= panel->digits && strchr(text, ':'))
		*unlit = result;
	else
		free(result);
	return place <= panel->digits;
}
