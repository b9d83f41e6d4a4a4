// SPDX-License-Identifier: GPL-2.0-only
/* What the clock shows in turn: the time, the date, the temperature, a file's first line. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "clock/pages.h"
#include "clock/temperature.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"

#define MAX_FORMATTED	254
#define MAX_SECONDS	86400
#define UTF8_BOM	"\xef\xbb\xbf"

static const char usual_date[] = "%d.%m";

static const struct {
	const char *name;
	int seconds;
	const char *argument;
} kinds[NUM_PAGE_KINDS] = {
	[PAGE_TIME] = { "time", 10, NULL },
	[PAGE_DATE] = { "date", 3, usual_date },
	[PAGE_TEMPERATURE] = { "temp", 3, "C" },
	[PAGE_FILE] = { "file", 3, NULL },
};

/* As the driver would: of several lines, the last that has anything in it. */
static void keep_last_line(char *text)
{
	char *start, *end;

	trim_blanks(text);
	end = text + strlen(text);
	for (start = end; start > text && !strchr("\r\n", start[-1]);)
		start--;
	while (!strncmp(start, UTF8_BOM, 3))
		start += 3;
	memmove(text, start, end - start + 1);
}

static void format_time(const char *pattern, time_t time, char text[TEXT_SIZE])
{
	/*
	 * The extra character tells an empty result from one that is too long.
	 * date(1) has taught people to begin a format with a plus.
	 */
	char *marked = format("%s|", pattern + !strncmp(pattern, "+%", 2));
	struct tm tm;
	size_t len = strftime(text, MAX_FORMATTED + 2, marked, localtime_r(&time, &tm));

	free(marked);
	if (!len)
		die_usage("the format gives more than %d bytes; shorten it", MAX_FORMATTED);
	text[len - 1] = '\0';
	keep_last_line(text);
}

/* @spec is KIND[:SECONDS][=ARGUMENT]. A mistake is fatal. */
void pages_add(struct pages *pages, const char *spec)
{
	const char *equals = strchrnul(spec, '=');
	char *name = format("%.*s", (int)(equals - spec), spec), *seconds = strchr(name, ':');
	struct page page = {};

	if (seconds)
		*seconds++ = '\0';
	if (!strcmp(name, "temperature"))
		name[strlen("temp")] = '\0';
	while (page.kind < NUM_PAGE_KINDS && strcmp(name, kinds[page.kind].name))
		page.kind++;
	if (page.kind == NUM_PAGE_KINDS)
		die_usage("'%s' is not a page; give time, date, temp or file, as in date:3", spec);

	page.seconds = kinds[page.kind].seconds;
	if (seconds && (!parse_number(seconds, MAX_SECONDS, &page.seconds) || !page.seconds))
		die_usage("%s: give 1 to %d seconds after the colon", spec, MAX_SECONDS);
	free(name);

	page.argument = *equals && equals[1] ? equals + 1 : kinds[page.kind].argument;
	if (page.kind == PAGE_FILE && !page.argument)
		die_usage("%s: name the file, as in file:5=/run/weather", spec);
	if (page.kind == PAGE_TEMPERATURE && (page.argument[1] || !strchr("CcFf", *page.argument)))
		die_usage("%s: the unit is C or F", spec);
	if (pages->count == MAX_PAGES)
		die_usage("there can be no more than %d pages", MAX_PAGES);
	pages->list[pages->count++] = page;
}

/* The time comes first, unless it has been given a place. */
void pages_complete(struct pages *pages, const char *time_format)
{
	bool has_time = false;

	for (int i = 0; i < pages->count; i++)
		has_time |= pages->list[i].kind == PAGE_TIME;
	if (!has_time) {
		memmove(pages->list + 1, pages->list, pages->count++ * sizeof(*pages->list));
		*pages->list = (struct page){ .seconds = kinds[PAGE_TIME].seconds };
	}

	for (int i = 0; i < pages->count; i++) {
		struct page *page = &pages->list[i];

		page->argument = page->argument ?: time_format;
		/* A format that cannot work is refused now, not when its turn comes. */
		if (page->kind <= PAGE_DATE)
			format_time(page->argument, time(NULL), pages->text);
	}
}

/* These two return why there is nothing to show, or NULL. */
static const char *read_temperature(const char *unit, int digits, char text[TEXT_SIZE])
{
	bool fahrenheit = strchr("Ff", *unit);
	double degrees;
	int len;

	if (!cpu_temperature(&degrees))
		return "no sensor for the CPU was found";
	if (fahrenheit)
		degrees = degrees * 9 / 5 + 32;
	len = snprintf(text, TEXT_SIZE, "%d", (int)(degrees + (degrees < 0 ? -0.5 : 0.5)));
	snprintf(text + len, TEXT_SIZE - len, "%s%s", len < digits ? "°" : "",
		 len + 1 >= digits ? "" : fahrenheit ? "F" : "C");
	return NULL;
}

static const char *read_first_line(const char *path, char text[TEXT_SIZE])
{
	/* A pipe that nobody writes to must not stop the clock. */
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	ssize_t len = fd < 0 ? -1 : read(fd, text, MAX_TEXT);
	int error = errno;
	size_t end;

	if (fd >= 0)
		close(fd);
	if (len < 0)
		return strerror(error);

	text[len] = '\0';
	end = strcspn(text, "\r\n\x1a");
	if ((end < (size_t)len && !text[end]) || !strncmp(text, "\xff\xfe", 2) ||
	    !strncmp(text, "\xfe\xff", 2))
		return "it is UTF-16 or not text; save it as UTF-8";
	text[end] = '\0';
	keep_last_line(text);
	return NULL;
}

/* False if the page has nothing to show. An empty file is a way of saying so. */
static bool prepare(struct page *page, int digits, char text[TEXT_SIZE])
{
	bool is_file = page->kind == PAGE_FILE;
	const char *why;

	if (page->kind <= PAGE_DATE)
		return true;

	why = is_file ? read_first_line(page->argument, text) :
			read_temperature(page->argument, digits, text);
	if (why && !page->complained)
		warnx("leaving out %s: %s", is_file ? page->argument : "the temperature", why);
	page->complained = why;
	return !why && *text;
}

/* Go on to the next page if its time has come, and return whether it has. */
bool pages_turn(struct pages *pages, time_t now, int digits)
{
	int next = pages->current ? pages->current - pages->list + 1 : 0;

	if (pages->current && now >= pages->since && now < pages->until)
		return false;

	/* This ends, since the time is always there. */
	do
		pages->current = &pages->list[next++ % pages->count];
	while (!prepare(pages->current, digits, pages->text));
	pages->since = now;
	pages->until = now + pages->current->seconds;
	return true;
}

/* The current page at @time, as one line with no blank at its end. */
void pages_text(const struct pages *pages, time_t time, char text[TEXT_SIZE])
{
	if (pages->current->kind <= PAGE_DATE)
		format_time(pages->current->argument, time, text);
	else
		memcpy(text, pages->text, TEXT_SIZE);
}

/* For a page that does not fit: on four digits with no points, the usual date does without. */
bool pages_shorten(struct pages *pages)
{
	if (pages->current->argument != usual_date)
		return false;
	pages->current->argument = "%d%m";
	return true;
}

/* Trying the seconds ahead works for every format, locale and zone. */
time_t pages_next_change(const struct pages *pages, time_t now)
{
	char text[TEXT_SIZE], later[TEXT_SIZE];
	time_t time = now, limit = now + 60;

	if (pages->current->kind > PAGE_DATE)
		return pages->until;
	if (pages->count > 1 && pages->until < limit)
		limit = pages->until;

	pages_text(pages, now, text);
	do
		pages_text(pages, ++time, later);
	while (time < limit && !strcmp(text, later));
	return time;
}
