// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting an argument, or each line of input, on a display. A feed may run for
 * months, so it outlasts a bad line and a missing chip.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "display/feed.h"
#include "display/keeper.h"
#include "lib/panel/groups.h"
#include "lib/panel/icons.h"
#include "lib/panel/scroll.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"
#include "lib/util/text.h"

#define MAX_SECONDS	(7 * 86400)
/* Of a flood, this many lines are passed over before one is drawn. */
#define MAX_SKIPPED	1000
#define SECOND_MS	1000

enum { INPUT = MAX_PARTS, SCROLLING, KEEPER, NUM_FILES = KEEPER + KEEPER_FILES };

struct run {
	struct feed *feed;
	struct display *display;
	enum rank rank;
	struct pollfd files[NUM_FILES];
	int scrolling;		/* with --once: the first panel's file of that name */
	char line[MAX_TEXT + 2];
	unsigned long line_number;
	bool reading;		/* more lines may come */
	bool follows_text;	/* the next line has arrived together with a text */
	bool fresh;		/* the line has not been drawn */
	bool unseen;		/* with --once: its end has not been in view for a step */
	int64_t seen_at, deadline;	/* as uptime_ms(), or 0 */
	bool icons_lit;
	bool skipped, missing;	/* a line was refused; the chip does not answer */
};

/* A mistake is fatal. */
void feed_take_options(struct feed *feed, char **args)
{
	const char *text = take_option(args, "--for"), *icon;
	double seconds;
	char *end;

	while ((icon = take_first_option(args, "--icon")))
		append(&feed->icons, "\n%s", icon);
	feed->hold = take_flag(args, "--hold");
	if (feed->icons && !feed->hold)
		die_usage("--icon needs --hold; otherwise use 'tmledctl icon'");
	feed->for_ms = -1;
	if (!text)
		return;

	seconds = strtod(text, &end);
	if (text[strspn(text, "0123456789.")] || end == text || *end || seconds > MAX_SECONDS)
		die_usage("'%s' is not a time; give 0 to %d seconds", text, MAX_SECONDS);
	if (feed->hold)
		die_usage("--hold and --for are different ranks; give one of them");
	feed->for_ms = seconds * SECOND_MS;
}

/* Find the icons of --icon, and with @light, switch them on. */
static void find_icons(const struct feed *feed, bool light)
{
	const struct panel *panel = &feed->display.parts->panel;
	char *names = format("%s", feed->icons ?: "");
	struct icon_group group;

	for (char *name = strtok(names, "\n"); name; name = strtok(NULL, "\n")) {
		group_get(panel, name, &group);
		for (int i = 0; light && i < group.count; i++)
			if (!icon_set(group.icons[i], "on", NULL))
				panel_fail(panel);
		globfree(&group.all);
	}
	free(names);
}

static void take_line(struct run *run)
{
	const struct feed *feed = run->feed;
	bool too_long, has_text, counts;
	const char *line = read_line(&too_long);
	struct number value;

	run->reading = line;
	if (!line)
		return;

	/* As on the device, a blank line that comes with text does not count. */
	has_text = line[strspn(line, " \t" NO_BREAK_SPACE)];
	counts = has_text || (!run->follows_text && !feed->parse);
	run->follows_text = (has_text || run->follows_text) && line_buffered();
	run->line_number++;

	if (too_long) {
		warnx("line %lu: %s", run->line_number, panel_advice(EMSGSIZE));
		run->skipped = true;
	} else if (has_text && feed->parse && !feed->parse(line, &value)) {
		warnx("line %lu: '%.40s' is not %s", run->line_number, line, feed->expected);
		run->skipped = true;
	} else if (counts) {
		snprintf(run->line, sizeof(run->line), "%s", line);
		run->fresh = true;
	}
}

static void set_deadline(struct run *run, int64_t ms)
{
	run->deadline = uptime_ms() + ms;
	for (struct part *part = run->display->parts; part < run->display->end; part++)
		part->claim.deadline = run->deadline;
}

static void draw(struct run *run, bool returned)
{
	struct display *display = run->display;
	struct feed *feed = run->feed;

	for (struct part *part = display->parts; part < display->end; part++)
		if (returned && feed->dress && part_is_ours(part))
			feed->dress(part);
	if (!run->icons_lit)
		find_icons(feed, true);
	run->icons_lit = true;

	if (feed->draw(display, run->line)) {
		run->missing = false;
	} else if (errno != ENXIO) {
		panel_fail(display->failed);
	} else if (!run->missing) {
		panel_warn(display->failed, errno);
		run->missing = true;
	}

	/* Plain text on a row stays for as long as the clock leaves it on one panel. */
	if (run->fresh && feed->for_ms >= 0)
		set_deadline(run, feed->for_ms);
	else if (run->fresh && run->rank == RANK_TIMED)
		set_deadline(run, display_scroll_ms(display) > YIELD_MS ?
				  display_scroll_ms(display) : YIELD_MS);
	run->fresh = false;
	run->unseen = feed->once && !run->missing;
	run->seen_at = 0;
}

static void close_display(struct run *run)
{
	if (run->display->is_open && run->feed->erase && (run->feed->hold || run->deadline))
		run->feed->erase(run->display);
	display_close(run->display);
	run->deadline = 0;
	run->unseen = false;
}

/* Bring the display up to date. A timed one is closed when its time is over. */
static void present(struct run *run)
{
	struct display *display = run->display;
	bool opened = !display->is_open;
	enum claim_state state;

	if (opened && !run->fresh)
		return;
	if (opened && !display_open(display, run->rank))
		panel_fail(display->failed);

	/* The time runs only once the line shows. With nothing below, a row must scroll on. */
	if (run->rank == RANK_TIMED && run->fresh)
		set_deadline(run, TURN_PATIENCE_MS + SECOND_MS);
	else if (run->deadline && run->deadline < display->step_due + SECOND_MS &&
		 display->step_due && !display->parts->claim.below.place)
		set_deadline(run, ms_until(display->step_due) + SECOND_MS);

	state = display_update(display);
	if (state == CLAIM_GONE) {
		errno = ENODEV;
		panel_fail(display->failed);
	}
	/*
	 * A message that is replaced before it has shown must not try again, or two
	 * would outbid each other for ever. In a row, the first panel decides.
	 */
	if (state == CLAIM_OVER && display->failed == &display->parts->panel)
		run->fresh &= display->parts->claim.has_shown;
	if (state == CLAIM_OVER || (!run->rank && !run->fresh && !ms_until(run->deadline)))
		close_display(run);
	else if (state == CLAIM_RETURNED || (state == CLAIM_SHOWING && run->fresh))
		draw(run, opened || state == CLAIM_RETURNED);
}

/* For --once: note when the text stops, and when its end has had a step's time in view. */
static void follow_scroll(struct run *run)
{
	const struct part *first = run->display->parts;
	const struct panel *panel = &first->panel;
	int step_ms = read_number(panel->dir, "scroll_step_ms");
	char text[MAX_TEXT + 2], scrolling;

	/* Reading a file of sysfs also readies it for poll(). */
	if (pread(run->scrolling, &scrolling, 1, 0) < 0 ||
	    !read_attr(panel->dir, "message", text, sizeof(text)))
		panel_fail(panel);
	if (!run->rank && (!strstr(run->line, text) || (!*text && *run->line)))
		die("%s: another text came before this one was through", panel->name);

	if (scrolling == '1' || run->display->step_due || !part_is_ours(first))
		run->seen_at = 0;
	else if (!run->seen_at)
		run->seen_at = uptime_ms() + (*run->line ? step_ms : 0);
	run->unseen = ms_until(run->seen_at);
}

static int sooner(int timeout, int other)
{
	return timeout < 0 || (other >= 0 && other < timeout) ? other : timeout;
}

static bool wants_line(const struct run *run)
{
	return run->reading && !run->unseen && !(run->fresh && run->feed->once);
}

static void wait_for_news(struct run *run)
{
	int timeout = display_poll(run->display, run->files);

	/* A claim has a timer of its own. A panel that goes away does not wake `scrolling`. */
	if (!run->rank)
		timeout = ms_until(run->deadline);
	if (run->unseen)
		timeout = sooner(timeout, run->seen_at ? ms_until(run->seen_at) : SECOND_MS);
	run->files[SCROLLING] = (struct pollfd){ run->unseen ? run->scrolling : -1, POLLPRI, 0 };
	run->files[INPUT] = (struct pollfd){ wants_line(run) ? STDIN_FILENO : -1, POLLIN, 0 };
	poll(run->files, NUM_FILES, wants_line(run) && line_ready() ? 0 : timeout);
}

/* A holder that ends while it is covered waits its turn to put back what it found. */
static void finish(struct run *run)
{
	struct display *display = run->display;
	bool stopped = run->files[KEEPER + KEEPER_SIGNALS].revents;

	run->reading = false;
	run->unseen = false;
	while (!stopped && run->rank == RANK_HOLD && display->parts->claim.has_shown &&
	       display_update(display) == CLAIM_COVERED && !display->parts->claim.has_turn) {
		keeper_report(run->files + KEEPER, run->skipped || run->missing);
		wait_for_news(run);
		stopped = run->files[KEEPER + KEEPER_SIGNALS].revents;
	}

	/* systemd stops what a service leaves behind, but the service's message is to stay. */
	if (stopped && run->rank == RANK_TIMED && display->is_open && getenv("INVOCATION_ID"))
		for (struct part *part = display->parts; part < display->end; part++)
			claim_hand_over(&part->claim);
	close_display(run);
}

/* The program that is outranked passes the panels of a row on one by one. */
static bool awaits_turn(const struct display *display)
{
	for (const struct part *part = display->parts; part < display->end; part++)
		if (part->claim.turn_due && !part->claim.has_turn)
			return true;
	return false;
}

static void run_until_done(struct run *run, bool endless)
{
	struct pollfd *keeper = run->files + KEEPER;

	while (!keeper[KEEPER_SIGNALS].revents && !keeper[KEEPER_PARENT].revents) {
		for (int n = run->feed->parse ? MAX_SKIPPED : 1;
		     n && wants_line(run) && line_ready(); n--)
			take_line(run);
		present(run);
		/* A second update starts the timer of a new deadline, or opens a closed display. */
		if (run->deadline || run->fresh)
			present(run);
		if (run->unseen)
			follow_scroll(run);

		if (!endless && !run->reading && !run->unseen && (!run->fresh || run->feed->hold)) {
			if (!run->deadline)
				return;
			if (!awaits_turn(run->display))
				keeper_report(keeper, run->skipped || run->missing);
		}
		wait_for_news(run);
	}
}

/* Show @argument, or the lines of standard input if it is NULL. Returns the exit status. */
int feed_run(struct feed *feed, const char *argument)
{
	struct run run = { .feed = feed, .display = &feed->display, .reading = !argument,
			   .fresh = argument || feed->hold };
	const struct panel *first = &feed->display.parts->panel;
	char path[PATH_MAX];
	struct number value;

	if (argument && feed->parse && !feed->parse(argument, &value))
		die_usage("'%.40s' is not %s", argument, feed->expected);
	if (!feed->display.shape.digits && !feed->erase && (!argument || *argument))
		die("%s has no digits; 'tmledctl icon' switches its LEDs", first->name);
	find_icons(feed, false);
	snprintf(run.line, sizeof(run.line), "%s", argument ?: "");

	/* A row's text must be scrolled, so a plain one is a timed message too. */
	if (!feed->erase)
		run.rank = feed->hold ? RANK_HOLD :
			   feed->for_ms >= 0 || feed->display.count > 1 ? RANK_TIMED : RANK_NONE;
	for (int i = 0; i < NUM_FILES; i++)
		run.files[i].fd = -1;
	if (run.rank || feed->hold || feed->for_ms >= 0)
		keeper_start(run.files + KEEPER);
	snprintf(path, sizeof(path), "%s/scrolling", first->dir);
	if (feed->once)
		run.scrolling = open(path, O_RDONLY | O_CLOEXEC);

	run_until_done(&run, feed->hold && argument);
	finish(&run);
	/* A sensor that has failed gives an empty input, and the old value would stay unnoticed. */
	if (feed->parse && !feed->hold && !*run.line && !run.skipped)
		die("standard input has no value; give one a line, or as an argument");
	return run.skipped || run.missing;
}
