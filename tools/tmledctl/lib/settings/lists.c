// SPDX-License-Identifier: GPL-2.0-only
/* The values of digits=, leds= and keymap=: lists of words that begin with A:B. */

#include <ctype.h>
#include <libevdev/libevdev.h>
#include <stdio.h>
#include <string.h>

#include "lib/settings/lists.h"
#include "lib/util/args.h"

#define JOINERS	",:=@"

/* Leave one space between words, and none within one, as after a comma. */
void list_tidy(char *list)
{
	char *out = list;

	for (const char *c = list; *c; c++) {
		if (!strchr(BLANKS, *c))
			*out++ = *c;
		else if (out > list && !strchr(JOINERS, out[-1]) && !strchr(BLANKS JOINERS, c[1]))
			*out++ = ' ';
	}
	*out = '\0';
}

/* Step over "A:B" at *@text, if that is there. */
bool next_pair(const char **text, int *a, int *b)
{
	char first[5], second[5];
	int used;

	if (sscanf(*text, "%4[0-9]:%4[0-9]%n", first, second, &used) != 2 ||
	    !parse_number(first, 255, a) || !parse_number(second, 255, b))
		return false;
	*text += used;
	return true;
}

/* Step over blanks, and then over "A:B=NAME" if that is there. */
static bool next_entry(const char **text, int *a, int *b, char name[64])
{
	const char *next;
	int used;

	*text += strspn(*text, BLANKS);
	next = *text;
	if (!next_pair(&next, a, b) || sscanf(next, "=%63[^" BLANKS "]%n", name, &used) != 1)
		return false;
	*text = next + used;
	return true;
}

bool next_key(const char **keymap, struct key *key)
{
	if (!next_entry(keymap, &key->row, &key->column, key->name))
		return false;

	for (char *c = key->name; *c; c++)
		*c = toupper((unsigned char)*c);
	if (!parse_number(key->name, KEY_MAX, &key->code))
		key->code = libevdev_event_code_from_name(EV_KEY, key->name);
	return true;
}

bool next_led(const char **leds, struct led *led)
{
	const char *start = *leds;
	char *at;

	if (!next_entry(leds, &led->grid, &led->segment, led->function))
		return false;

	led->after_digit = -1;
	at = strchr(led->function, '@');
	if (!at)
		return true;
	*at = '\0';
	if (!strcasecmp(led->function, "colon") && parse_number(at + 1, 255, &led->after_digit))
		return true;
	*leds = start;
	return false;
}

/* Whether each digit has seven or fourteen strokes, and at most a point besides. */
bool digits_valid(const char *digits)
{
	while (*(digits += strspn(digits, BLANKS))) {
		int strokes = 0, grid, segment;

		do {
			if (!next_pair(&digits, &grid, &segment))
				return false;
			strokes++;
		} while (*digits == ',' && digits++);

		if (strokes != 7 && strokes != 8 && strokes != 14 && strokes != 15)
			return false;
	}
	return true;
}

bool leds_valid(const char *leds)
{
	struct led led;

	/* Icons that were joined by a comma read as one, whose name has an equals sign. */
	while (next_led(&leds, &led))
		if (strchr(led.function, '='))
			return false;
	return !*leds;
}
