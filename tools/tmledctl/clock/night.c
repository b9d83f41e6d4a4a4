// SPDX-License-Identifier: GPL-2.0-only
/*
 * Another brightness for a span of hours. Whether it is night is always asked
 * of the local time, so midnight, summer time and steps need no care. The level
 * is set only as that changes, which leaves users free to set another.
 * The day's level is kept in a note, for a second clock or one that is restarted.
 */

#include <ctype.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "clock/night.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define NOTE		"brightness"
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
	char text[16];

	snprintf(text, sizeof(text), "%d", level);
	return write_attr(panel->backlight, "brightness", text);
}

/* A panel that is attached anew has the same name, but its folder has another number. */
static unsigned long long panel_identity(const struct panel *panel)
{
	struct stat folder = {};

	stat(panel->dir, &folder);
	return folder.st_ino;
}

/* The day's level as a clock has noted it, or -1. By day, a level set since then overrules it. */
static int noted_day_level(const struct panel *panel, bool dark, int level_now)
{
	unsigned long long identity;
	int day, night;
	char note[64];

	panel_note_read(panel, NOTE, note, sizeof(note));
	if (sscanf(note, "day=%d night=%d panel=%llu", &day, &night, &identity) != 3 ||
	    identity != panel_identity(panel) || day < 0 || (!dark && level_now != night))
		return -1;
	return day;
}

/* Each clock that has dimmed the panel holds a shared lock on the note. */
static void join_note(struct night *night, const struct panel *panel)
{
	char *path = panel_note_path(panel, NOTE);

	night->note = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	flock(night->note, LOCK_SH | LOCK_NB);
	night->dimmed = true;
	free(path);
}

/* For a new panel. If a clock was killed at night, the next night_follow() ends its dimming. */
void night_begin(struct night *night, const struct panel *panel)
{
	int level = read_number(panel->backlight, "brightness");

	if (night->dimmed)
		close(night->note);
	night->dimmed = false;
	night->failures = 0;
	night->day_level = noted_day_level(panel, false, level);
	if (night->day_level >= 0 && !is_night(night, time(NULL)))
		join_note(night, panel);
}

static bool dim(struct night *night, const struct panel *panel)
{
	int now = read_number(panel->backlight, "brightness");
	int max = read_number(panel->backlight, "max_brightness");
	/* A panel that was switched off stays so. */
	int level = !now ? 0 : night->level < max ? night->level : max;
	char note[64];

	if (now < 0 || max < 0)
		return false;
	night->day_level = noted_day_level(panel, true, now);
	if (night->day_level < 0) {
		night->day_level = now;
		snprintf(note, sizeof(note), "day=%d night=%d panel=%llu", now, level,
			 panel_identity(panel));
		panel_note_write(panel, NOTE, note);
	}
	if (now && !set_level(panel, level))
		return false;
	join_note(night, panel);
	return true;
}

/* Only the last of several clocks brings the day's level back. */
static bool undim(struct night *night, const struct panel *panel)
{
	if (night->note < 0 || !flock(night->note, LOCK_EX | LOCK_NB)) {
		char *path;

		if (night->day_level && !set_level(panel, night->day_level))
			return false;
		path = panel_note_path(panel, NOTE);
		unlink(path);
		free(path);
	}
	close(night->note);
	night->dimmed = false;
	return true;
}

/* Set the level that is due, and return when to come again, at @limit if not before. */
time_t night_follow(struct night *night, const struct panel *panel, time_t now, time_t limit)
{
	bool dark = is_night(night, now);

	if (night->from == night->to && !night->dimmed)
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

/* A clock that stops at night leaves the day's level behind. */
void night_end(struct night *night, const struct panel *panel)
{
	if (night->dimmed)
		undim(night, panel);
}
