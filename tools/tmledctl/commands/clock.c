// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl clock */

#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "clock/events.h"
#include "clock/night.h"
#include "clock/pages.h"
#include "clock/yield.h"
#include "commands/command.h"
#include "lib/panel/blink.h"
#include "lib/panel/hold.h"
#include "lib/panel/scroll.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define HALF_SECOND_NS	500000000
#define DAY_SECONDS	86400

struct clock {
	bool steady, wait;
	struct pages pages;
	struct night night;
	struct yield yield;
	struct pollfd events[NUM_EVENTS];
	struct panel panel;
	int fd;			/* of the panel; -1 while waiting for it */
	int trouble;		/* the errno last reported, so that each is said once */
	bool scrolls;		/* has been reported */
	bool reserved;		/* by wiring, at the last look */
	char lit[TEXT_SIZE];	/* the text with its colons */
	char *unlit;		/* the same digits without them; NULL if nothing blinks */
};

static struct timespec at_second(time_t second)
{
	return (struct timespec){ .tv_sec = second };
}

static void report(struct clock *clock, int error)
{
	if (error && error != clock->trouble)
		warnx("%s: %s", clock->panel.name, panel_advice(error));
	clock->trouble = error;
}

static bool open_panel(struct clock *clock)
{
	if (!clock->wait) {
		panel_get(chosen_panel, &clock->panel);
	} else if (!panel_lookup(chosen_panel, &clock->panel)) {
		if (clock->trouble != ENODEV)
			warnx("waiting for %s", chosen_panel ?: "a panel");
		clock->trouble = ENODEV;
		return false;
	}

	/* A new node may be root's until udev has seen to it. */
	clock->fd = panel_open(&clock->panel);
	if (clock->fd < 0 && !clock->wait)
		panel_fail(&clock->panel);
	if (clock->fd < 0) {
		report(clock, errno);
		return false;
	}

	events_watch_node(clock->events, clock->panel.name);
	yield_open(&clock->yield, &clock->panel, clock->fd);
	clock->events[WRITTEN] = clock->yield.event;
	night_reset(&clock->night);
	clock->pages.current = NULL;
	clock->reserved = false;
	return true;
}

static bool unlinked(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && !status.st_nlink;
}

static void lose_panel(struct clock *clock)
{
	if (!clock->wait)
		die("%s: %s", clock->panel.name, panel_advice(ENODEV));
	report(clock, ENODEV);
	yield_close(&clock->yield);
	clock->events[WRITTEN].fd = -1;
	close(clock->fd);
	clock->fd = -1;
}

/*
 * Returns whether the panel has @text. The driver keeps it for a chip that does
 * not answer, so that is no failure. The next look finds a panel that has gone.
 */
static bool put(struct clock *clock, const char *text)
{
	int error = panel_write(clock->fd, text) ? 0 : errno;

	if (error == ENODEV)
		return false;
	if (error && error != ENXIO)
		die("%s: %s", clock->panel.name, panel_advice(error));
	report(clock, error);
	yield_wrote(&clock->yield, text);
	return !clock->yield.active;
}

/*
 * The colons of scrolling text do not blink, because any change would restart it.
 * Nor do they among blinking digits, which cannot be read back while they are off.
 */
static void plan_blink(struct clock *clock)
{
	const struct panel *panel = &clock->panel;
	bool fits = !text_scrolls(panel, clock->lit);
	char **unlit = clock->steady ? NULL : &clock->unlit;
	unsigned int blinking = 0;

	read_hex(panel->dir, "blink", &blinking, 1);
	/* With the modules of 1.0.0, only this shows that a mark has made the text too long. */
	if (fits && !blinking && !hide_colons(panel, clock->lit, unlit))
		fits = !panel_is_old(panel);
	if (!fits && !clock->scrolls)
		warnx("'%s' is too long for %s, so it scrolls and does not blink", clock->lit,
		      panel->name);
	clock->scrolls |= !fits;
}

static void show_new_text(struct clock *clock, time_t now, bool new_page)
{
	struct pages *pages = &clock->pages;
	int64_t ms;

	free(clock->unlit);
	clock->unlit = NULL;
	do {
		pages_text(pages, now, clock->lit);
		if (!put(clock, clock->lit))
			return;
		ms = scroll_time_ms(&clock->panel, clock->lit);
	} while (ms && pages_shorten(pages));

	if (pages->current->kind == PAGE_TIME)
		plan_blink(clock);
	if (new_page && ms > (pages->until - now) * 1000)
		pages->until = now + (ms + 999) / 1000;
}

/* Show the page that is due, and return when it will next be out of date. */
static struct timespec draw_page(struct clock *clock, struct timespec now)
{
	bool first_half = now.tv_nsec < HALF_SECOND_NS, returns = !clock->pages.current;
	bool turned = pages_turn(&clock->pages, now.tv_sec, clock->panel.digits);
	char text[TEXT_SIZE];

	pages_text(&clock->pages, now.tv_sec, text);
	if (returns || (turned && clock->pages.count > 1) || strcmp(text, clock->lit))
		show_new_text(clock, now.tv_sec, turned);
	else if (clock->unlit)
		put(clock, first_half ? clock->lit : clock->unlit);

	if (!clock->unlit)
		return at_second(pages_next_change(&clock->pages, now.tv_sec));
	if (first_half)
		return (struct timespec){ .tv_sec = now.tv_sec, .tv_nsec = HALF_SECOND_NS };
	return at_second(now.tv_sec + 1);
}

static struct timespec draw_or_yield(struct clock *clock, struct timespec now)
{
	int64_t ms = yield_left_ms(&clock->yield);
	struct timespec due;

	if (ms) {
		if (ms > DAY_SECONDS * 1000)
			return at_second(now.tv_sec + DAY_SECONDS);
		ms += now.tv_nsec / 1000000 + 1;
		return (struct timespec){ now.tv_sec + ms / 1000, ms % 1000 * 1000000 };
	}

	if (clock->yield.active) {
		/* Blinking digits belonged to the other text. */
		write_attr(clock->panel.dir, "blink", "0");
		clock->pages.current = NULL;
	}
	due = draw_page(clock, now);
	return clock->yield.active ? now : due;
}

/* Bring the panel up to date, and return when it will next be out of date. */
static struct timespec update(struct clock *clock, struct timespec now)
{
	struct timespec due;
	time_t dusk;

	if (clock->fd < 0 && !open_panel(clock))
		return at_second(now.tv_sec + 1);
	if (unlinked(clock->fd) || !yield_look(&clock->yield)) {
		lose_panel(clock);
		return at_second(now.tv_sec + 1);
	}

	if (!hold_enter(clock->fd)) {
		clock->reserved = true;
		clock->pages.current = NULL;
		return at_second(now.tv_sec + DAY_SECONDS);
	}
	/* What wiring puts back as it ends is our own time, grown old. */
	if (clock->reserved) {
		yield_look(&clock->yield);
		clock->yield.active = false;
	}
	clock->reserved = false;

	due = draw_or_yield(clock, now);
	dusk = night_follow(&clock->night, &clock->panel, now.tv_sec, due.tv_sec + 1);
	hold_leave(clock->fd);
	return dusk <= due.tv_sec ? at_second(dusk) : due;
}

/* A stopped clock would tell the wrong time. Another writer's text stays. */
static void leave(struct clock *clock)
{
	if (clock->fd < 0 || !yield_look(&clock->yield) || !hold_enter(clock->fd))
		return;
	if (!clock->yield.active)
		panel_write(clock->fd, "");
	night_end(&clock->night, &clock->panel);
}

static int cmd_clock(char **args)
{
	static struct clock clock = { .fd = -1 };
	const char *night = take_option(args, "--night"), *page;
	struct timespec now;

	while ((page = take_first_option(args, "--page")))
		pages_add(&clock.pages, page);
	if (night)
		night_parse(&clock.night, night);
	clock.steady = take_flag(args, "--steady");
	clock.wait = take_flag(args, "--wait");

	setlocale(LC_TIME, "");
	pages_complete(&clock.pages, take_operands(args, 1) && **args ? *args : "%H:%M");
	events_open(clock.events);
	do {
		tzset();
		clock_gettime(CLOCK_REALTIME, &now);
	} while (events_wait(clock.events, now, update(&clock, now)));

	leave(&clock);
	return 0;
}

const struct command clock_command = {
	.name = "clock",
	.run = cmd_clock,
	.operands = "[OPTION]... [FORMAT]",
	.summary = "show the time until stopped",
	.details =
		"FORMAT is that of strftime(3), %H:%M by default. Text from another program\n"
		"stays for 5 seconds, or until it has scrolled through.\n"
		"  --page PAGE  show PAGE in turn with the time; give it once for each of\n"
		"                 time[:SECONDS][=FORMAT]    date[:SECONDS][=FORMAT]\n"
		"                 temp[:SECONDS][=C|F]       file[:SECONDS]=PATH\n"
		"  --night FROM-TO[=LEVEL]\n"
		"               the brightness for those hours, such as 22:30-7=1\n"
		"  --steady     do not blink the colons\n"
		"  --wait       wait for the panel whenever it is absent\n",
};
