// SPDX-License-Identifier: GPL-2.0-only
/* The clock's pages: how they are given, and which one's turn it is. */

#include <string.h>

#include "clock/pages.h"
#include "clock/readings.h"
#include "clock/timetext.h"
#include "display/number.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define MAX_SECONDS	86400
#define TIME_SECONDS	10
#define OTHER_SECONDS	3

static const char usual_date[] = "%d.%m";

static const struct {
	const char *name;
	const char *argument;	/* its default */
	const char *needs;	/* what to say if it must have one */
} kinds[NUM_PAGE_KINDS] = {
	[PAGE_TIME] = { .name = "time" },
	[PAGE_DATE] = { .name = "date", .argument = usual_date },
	[PAGE_TEMPERATURE] = { .name = "temp", .argument = "C" },
	[PAGE_FILE] = { .name = "file", .needs = "name the file, as in file:5=/run/weather" },
	[PAGE_NUMBER] = { .name = "number", .needs = "name the file, as in number=/run/rpm" },
	[PAGE_TEXT] = { .name = "text", .needs = "give the text, as in text=nAS" },
	[PAGE_CPU] = { .name = "cpu" },
	[PAGE_MEMORY] = { .name = "memory" },
	[PAGE_DISK] = { .name = "disk", .argument = "/" },
	[PAGE_NET] = { .name = "net" },
	[PAGE_IP] = { .name = "ip" },
};

/* The argument is PATH[,scale=F][,unit=TEXT], with the last two in either order. */
static void split_number_argument(struct page *page)
{
	char *path = format("%s", page->argument);
	char *scale = strstr(path, ",scale="), *unit = strstr(path, ",unit=");

	if (scale)
		*scale = '\0';
	if (unit)
		*unit = '\0';
	page->argument = path;
	page->scale = scale ? number_parse_scale(scale + strlen(",scale=")) : 1;
	page->unit = unit ? unit + strlen(",unit=") : "";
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
		die_usage("'%s' is not a page; give time, date, temp, cpu, memory, disk, net, ip,\n"
			  "text, file or number, as in date:3", spec);

	page.seconds = page.kind == PAGE_TIME ? TIME_SECONDS : OTHER_SECONDS;
	if (seconds && (!parse_number(seconds, MAX_SECONDS, &page.seconds) || !page.seconds))
		die_usage("%s: give 1 to %d seconds after the colon", spec, MAX_SECONDS);
	free(name);

	page.argument = *equals && equals[1] ? equals + 1 : kinds[page.kind].argument;
	if (kinds[page.kind].needs && !page.argument)
		die_usage("%s: %s", spec, kinds[page.kind].needs);
	if ((page.kind == PAGE_CPU || page.kind == PAGE_MEMORY) && page.argument)
		die_usage("%s: this page takes nothing after =", spec);
	if (page.kind == PAGE_NUMBER)
		split_number_argument(&page);
	if (page.kind == PAGE_TEMPERATURE && (page.argument[1] || !strchr("CcFf", *page.argument)))
		die_usage("%s: the unit is C or F", spec);
	if (pages->count == MAX_PAGES)
		die_usage("there can be no more than %d pages", MAX_PAGES);
	pages->list[pages->count++] = page;
}

/* The time comes first, unless it has been given a place or is to be left out. */
void pages_complete(struct pages *pages, const char *time_format, bool no_time)
{
	bool has_time = false;

	for (int i = 0; i < pages->count; i++)
		has_time |= pages->list[i].kind == PAGE_TIME;
	if (no_time && (has_time || !pages->count))
		die_usage("--no-time needs a --page, and none that is the time");
	if (!has_time && !no_time) {
		memmove(pages->list + 1, pages->list, pages->count++ * sizeof(*pages->list));
		*pages->list = (struct page){ .seconds = TIME_SECONDS };
	}

	for (int i = 0; i < pages->count; i++) {
		struct page *page = &pages->list[i];

		if (page->kind == PAGE_TIME && !page->argument)
			page->argument = time_format;
		/* A format that cannot work is refused now, not when its turn comes. */
		if (page->kind <= PAGE_DATE)
			format_time(page->argument, time(NULL), pages->text);
	}
}

/* Read the current page. It may have nothing to show; an empty file is a way of saying so. */
bool pages_read(struct pages *pages, time_t now, const struct shape *shape)
{
	struct page *page = pages->current;
	const char *why;

	pages->read_at = now;
	if (page->kind <= PAGE_DATE)
		return true;

	why = page_read(page, shape, pages->text);
	if (why && !page->complained)
		warnx("leaving out %s: %s", page->kind == PAGE_TEMPERATURE ? "the temperature" :
		      page->argument ?: kinds[page->kind].name, why);
	page->complained = why;
	return !why && *pages->text;
}

/* Read the page anew each second. Go on to the next if its time has come, and return whether. */
bool pages_turn(struct pages *pages, time_t now, const struct shape *shape)
{
	int next = pages->current ? pages->current - pages->list + 1 : 0;

	if (pages->current && now >= pages->since && now < pages->until &&
	    (now == pages->read_at || pages_read(pages, now, shape)))
		return false;

	pages->since = now;
	for (int tries = 0; tries < pages->count; tries++) {
		pages->current = &pages->list[next++ % pages->count];
		pages->until = now + pages->current->seconds;
		if (pages_read(pages, now, shape))
			return true;
	}

	/* In a round without the time, no page may have anything to show. */
	memset(pages->text, '-', shape->digits);
	pages->text[shape->digits] = '\0';
	pages->until = now + 1;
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
		return pages->current->kind == PAGE_TEXT ? pages->until : now + 1;
	if (pages->count > 1 && pages->until < limit)
		limit = pages->until;

	pages_text(pages, now, text);
	do
		pages_text(pages, ++time, later);
	while (time < limit && !strcmp(text, later));
	return time;
}
