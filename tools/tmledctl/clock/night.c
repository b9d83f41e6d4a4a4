// SPDX-License-Identifier: GPL-2.0-only
/*
 * Another brightness for a span of hours. Whether it is night is always asked
 * of the local time, so midnight, summer time and steps need no care. The level
 * is set only as that changes, which leaves users free to set another.
 */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "clock/night.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define DAY_MINUTES	(24 * 60)
/* A new panel's brightness is root's until udev has seen to it. */
#define QUICK_TRIES	5

static int take_digits(const char **text, int fewest)
{
	int value = 0, count;

	for (count = 0; count < 2 && isdigit((unsigned char)**text); count++)
		value = value * 10 + *(*text)++ - '0';
	return count < fewest ? -1 : value;
}

/* "7", "07:30" or "24:00", as minutes; else -1. */
static int take_time(const char **text)
{
	int hour = take_digits(text, 1), minute = 0;

	if (**text == ':') {
		++*text;
		minute = take_digits(text, 2);
	}
	if (hour < 0 || minute < 0 || minute > 59 || hour * 60 + minute > DAY_MINUTES)
		return -1;
	return (hour * 60 + minute) % DAY_MINUTES;
}

/* @text is FROM-TO[=LEVEL]. A mistake is fatal. */
void night_parse(struct night *night, const char *text)
{
	const char *rest = text;

	*night = (struct night){ .from = take_time(&rest), .to = -1, .level = 1 };
	if (*rest == '-') {
		rest++;
		night->to = take_time(&rest);
	}
	if (night->from < 0 || night->to < 0 ||
	    (*rest && (*rest != '=' || !parse_number(rest + 1, INT_MAX, &night->level))))
		die_usage("'%s' is not a night; give FROM-TO[=LEVEL], such as 22:30-7=1", text);
	if (night->from == night->to)
		die_usage("the night '%s' ends when it begins; give two different times", text);
}

/* For a new panel, which has its own level. */
void night_reset(struct night *night)
{
	night->dimmed = false;
	night->failures = 0;
}

static bool is_night(const struct night *night, time_t time)
{
	struct tm tm;
	int minute;

	localtime_r(&time, &tm);
	minute = tm.tm_hour * 60 + tm.tm_min;
	if (night->from <= night->to)
		return minute >= night->from && minute < night->to;
	return minute >= night->from || minute < night->to;
}

static bool set_level(const struct panel *panel, int level)
{
	int max = read_number(panel->backlight, "max_brightness");
	char text[16];

	snprintf(text, sizeof(text), "%d", level < max ? level : max);
	return max >= 0 && write_attr(panel->backlight, "brightness", text);
}

static bool dim(struct night *night, const struct panel *panel)
{
	night->day_level = read_number(panel->backlight, "brightness");
	/* A panel that was switched off stays so. */
	night->dimmed = !night->day_level ||
			(night->day_level > 0 && set_level(panel, night->level));
	return night->dimmed;
}

static bool undim(struct night *night, const struct panel *panel)
{
	night->dimmed = night->day_level && !set_level(panel, night->day_level);
	return !night->dimmed;
}

/* Set the level that is due, and return when to come again, at @limit if not before. */
time_t night_follow(struct night *night, const struct panel *panel, time_t now, time_t limit)
{
	bool dark = is_night(night, now);

	if (night->from == night->to)
		return limit;

	if (dark == night->dimmed || (dark ? dim(night, panel) : undim(night, panel)))
		night->failures = 0;
	else if (++night->failures < QUICK_TRIES)
		return now + 1;
	else if (night->failures == QUICK_TRIES)
		warnx("%s: cannot set the brightness: %s", panel->name, panel_advice(errno));

	for (time_t time = now - now % 60 + 60; time < limit; time += 60)
		if (is_night(night, time) != dark)
			return time;
	return limit;
}

/* Or a clock that was started again would take the night's level for the day's. */
void night_end(struct night *night, const struct panel *panel)
{
	if (night->dimmed)
		undim(night, panel);
}
