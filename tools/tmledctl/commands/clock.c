// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl clock */

#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "clock/events.h"
#include "clock/night.h"
#include "clock/pages.h"
#include "commands/command.h"
#include "lib/panel/blink.h"
#include "lib/panel/scroll.h"
#include "lib/util/args.h"
#include "lib/util/envfile.h"
#include "lib/util/files.h"

#define HALF_SECOND_NS	500000000
#define DAY_SECONDS	86400

struct clock {
	bool steady, wait, no_time;
	const char *format;
	struct pages pages;
	struct night nights[MAX_PARTS];
	struct pollfd events[NUM_EVENTS];
	struct display display;
	int last_error;		/* the errno last reported, so that each is said once */
	bool warned_of_scrolling;
	char lit[TEXT_SIZE];	/* the text with its colons */
	char *unlit;		/* the same digits without them; NULL if nothing blinks */
};

static struct timespec at_second(time_t second)
{
	return (struct timespec){ .tv_sec = second };
}

static void report(struct clock *clock, int error)
{
	if (error && error != clock->last_error)
		panel_warn(clock->display.failed, error);
	clock->last_error = error;
}

static bool open_display(struct clock *clock)
{
	struct display *display = &clock->display;

	if (!display_find(display, chosen_panel, !clock->wait)) {
		if (clock->last_error != ENODEV)
			warnx("waiting for %s", chosen_panel ?: "a panel");
		clock->last_error = ENODEV;
		return false;
	}
	panel_need_sys(&display->parts->panel);

	/* A new node may be root's until udev has seen to it. */
	if (!display_open(display, RANK_CLOCK)) {
		if (!clock->wait)
			panel_fail(display->failed);
		report(clock, errno);
		return false;
	}
	for (int i = 0; i < display->count; i++)
		night_begin(&clock->nights[i], &display->parts[i].panel);
	return true;
}

/*
 * The driver keeps the text for a chip that does not answer, so that is no
 * failure. The next update finds a panel that has gone.
 */
static void put(struct clock *clock, const char *text, bool with_colons)
{
	int error;

	clock->display.hide_colons = !with_colons;
	error = display_write(&clock->display, text) ? 0 : errno;
	if (error && error != ENXIO && error != ENODEV)
		panel_fail(clock->display.failed);
	if (error != ENODEV)
		report(clock, error);
}

/*
 * The colons of scrolling text do not blink, because any change would restart it.
 * Nor do they among blinking digits, which cannot be read back while they are off.
 */
static void plan_blink(struct clock *clock)
{
	const struct panel *panel = &clock->display.parts->panel;
	bool is_row = clock->display.count > 1;
	bool fits = is_row ? !clock->display.step_due : !text_scrolls(panel, clock->lit);
	char **unlit = clock->steady ? NULL : &clock->unlit;
	unsigned int blinking = 0;

	read_hex(panel->dir, "blink", &blinking, 1);
	/* A row hides the colons itself. */
	if (is_row && fits && unlit && strchr(clock->lit, ':'))
		*unlit = format("%s", clock->lit);
	/* With the modules of 1.0.0, only this shows that a mark has made the text too long. */
	if (!is_row && fits && !blinking && !hide_colons(panel, clock->lit, unlit))
		fits = !panel->old_modules;
	if (!fits && !clock->warned_of_scrolling)
		warnx("'%s' is too long for %s, so it scrolls and does not blink", clock->lit,
		      is_row ? chosen_panel : panel->name);
	clock->warned_of_scrolling |= !fits;
}

static void show_new_text(struct clock *clock, time_t now, bool new_page)
{
	struct display *display = &clock->display;
	struct pages *pages = &clock->pages;
	enum page_kind kind = pages->current->kind;
	int64_t ms;

	free(clock->unlit);
	clock->unlit = NULL;
	for (;;) {
		pages_text(pages, now, clock->lit);
		put(clock, clock->lit, true);
		ms = display_scroll_ms(display);
		/* A number is rounded anew if the panel turns out to have no points. */
		if ((kind == PAGE_NUMBER || kind == PAGE_NET) && display_lacks_points(display))
			pages_read(pages, now, &display->shape);
		else if (!ms || !pages_shorten(pages))
			break;
	}

	if (kind == PAGE_TIME)
		plan_blink(clock);
	if (new_page && ms > (pages->until - now) * 1000)
		pages->until = now + (ms + 999) / 1000;
}

/* Show the page that is due, and return when it will next be out of date. */
static struct timespec draw_page(struct clock *clock, struct timespec now)
{
	bool first_half = now.tv_nsec < HALF_SECOND_NS, returns = !clock->pages.current;
	bool turned = pages_turn(&clock->pages, now.tv_sec, &clock->display.shape);
	char text[TEXT_SIZE];

	pages_text(&clock->pages, now.tv_sec, text);
	if (returns || (turned && clock->pages.count > 1) || strcmp(text, clock->lit))
		show_new_text(clock, now.tv_sec, turned);
	else if (clock->unlit)
		put(clock, first_half ? clock->lit : clock->unlit, first_half);

	if (!clock->unlit)
		return at_second(pages_next_change(&clock->pages, now.tv_sec));
	if (first_half)
		return (struct timespec){ .tv_sec = now.tv_sec, .tv_nsec = HALF_SECOND_NS };
	return at_second(now.tv_sec + 1);
}

/* Bring the display up to date, and return when it will next be out of date. */
static struct timespec update(struct clock *clock, struct timespec now)
{
	struct timespec due = at_second(now.tv_sec + DAY_SECONDS);
	struct display *display = &clock->display;
	enum claim_state state;

	if (!display->is_open && !open_display(clock))
		return at_second(now.tv_sec + 1);

	state = display_update(display);
	if (state == CLAIM_GONE) {
		report(clock, ENODEV);
		if (!clock->wait)
			exit(EXIT_FAILURE);
		display_close(display);
		return at_second(now.tv_sec + 1);
	}
	if (state == CLAIM_RETURNED)
		clock->pages.current = NULL;
	if (state != CLAIM_COVERED)
		due = draw_page(clock, now);

	for (int i = 0; i < display->count; i++) {
		const struct part *part = &display->parts[i];
		time_t change = due.tv_sec + 1;

		/* wiring asks what is lit, so the brightness waits for it too. */
		if (part->claim.above.rank != RANK_WIRING)
			change = night_follow(&clock->nights[i], &part->panel, now.tv_sec, change);
		if (change <= due.tv_sec)
			due = at_second(change);
	}
	return due;
}

/* A stopped clock would tell the wrong time, so it is cleared. Another writer's text stays. */
static void leave(struct clock *clock)
{
	struct display *display = &clock->display;

	if (!display->is_open || display_update(display) == CLAIM_GONE)
		return;
	display_write(display, "");
	for (int i = 0; i < display->count; i++)
		night_end(&clock->nights[i], &display->parts[i].panel);
	display_close(display);
}

static void take_arguments(struct clock *clock, char **args)
{
	const char *night = take_option(args, "--night"), *page;

	while ((page = take_first_option(args, "--page")))
		pages_add(&clock->pages, page);
	for (int i = 0; night && i < MAX_PARTS; i++)
		night_parse(&clock->nights[i], night);
	clock->steady |= take_flag(args, "--steady");
	clock->wait |= take_flag(args, "--wait");
	clock->no_time |= take_flag(args, "--no-time");

	for (char **arg = args; *arg && strcmp(*arg, "--"); arg++)
		if (**arg == '-' && !strchr(*arg, '%') && atoi(*arg + strspn(*arg, "-")))
			die_usage("unknown option '%s'; the format %s has 24 hours, and %s has 12",
				  *arg, "%H:%M", "%I:%M");
	if (take_operands(args, 1) && **args)
		clock->format = *args;
}

/* A file that only root may read is no error: systemd has put it into the environment. */
static void take_defaults(struct clock *clock, const char *path)
{
	const char *panel;
	char **options;

	if (!envfile_load(path) && errno != ENOENT && errno != EACCES)
		err(2, "%s", path);
	options = envfile_words(getenv("OPTIONS") ?: "");
	panel = take_option(options, "--device") ?: getenv("PANEL");
	panel = take_option(options, "-d") ?: panel;
	if (!chosen_panel && panel && *panel)
		chosen_panel = panel;
	if (*(getenv("FORMAT") ?: ""))
		clock->format = format("%s", getenv("FORMAT"));
	take_arguments(clock, options);
}

static int cmd_clock(char **args)
{
	static struct clock clock = { .format = "%H:%M" };
	const char *defaults = take_option(args, "--defaults");
	struct timespec now;

	if (defaults)
		take_defaults(&clock, defaults);
	take_arguments(&clock, args);

	setlocale(LC_TIME, "");
	pages_complete(&clock.pages, clock.format, clock.no_time);
	events_open(clock.events);
	do {
		tzset();
		clock_gettime(CLOCK_REALTIME, &now);
	} while (events_wait(clock.events, &clock.display, now, update(&clock, now)));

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
		"                 cpu[:SECONDS]              memory[:SECONDS]\n"
		"                 disk[:SECONDS][=PATH]      text[:SECONDS]=TEXT\n"
		"                 net[:SECONDS][=INTERFACE]  ip[:SECONDS][=INTERFACE]\n"
		"                 number[:SECONDS]=PATH[,scale=F][,unit=TEXT]\n"
		"  --no-time    show only those pages\n"
		"  --night FROM-TO[=LEVEL]\n"
		"               the brightness for those hours, such as 22:30-7=1\n"
		"  --steady     do not blink the colons\n"
		"  --wait       wait for the panel whenever it is absent\n"
		"  --defaults FILE\n"
		"               take FORMAT, PANEL and OPTIONS from FILE, as the service does\n",
};
