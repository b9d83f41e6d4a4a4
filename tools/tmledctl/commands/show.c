// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl show */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "lib/panel/hold.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"

#define MAX_HOLD_SECONDS	(7 * 86400)

struct show {
	struct panel panel;
	int fd;
	int hold_ms;	/* -1 leaves it to the clock */
	bool once;
};

enum { ALIGN, BLINK_MS, BLINK, SCROLL_MODE, NUM_STYLES };

static const struct {
	const char *option, *file, *syntax;
} styles[NUM_STYLES] = {
	[ALIGN] = { "--align", "align", "left, right or center" },
	[BLINK_MS] = { "--blink-ms", "blink_ms", "a number of milliseconds" },
	[BLINK] = { "--blink", "blink", "a hex mask of the panel's digits, 1 for the leftmost" },
	[SCROLL_MODE] = { "--scroll-mode", "scroll_mode", "loop or once" },
};

static int parse_seconds(const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (text[strspn(text, "0123456789.")] || end == text || *end || seconds > MAX_HOLD_SECONDS)
		die_usage("'%s' is not a time; give 0 to %d seconds", text, MAX_HOLD_SECONDS);
	return seconds * 1000;
}

/* The driver judges the values. If it refuses one, those before it are put back. */
static void set_styles(const struct panel *panel, const char *const *values)
{
	char before[NUM_STYLES][32];

	for (int i = 0; i < NUM_STYLES; i++) {
		int error;

		if (!values[i])
			continue;
		if (!read_attr(panel->dir, styles[i].file, before[i], sizeof(before[i])) &&
		    errno == ENOENT)
			die("the loaded modules are too old to have %s; reboot, or see '%s'",
			    styles[i].file, "tmledctl doctor");
		if (write_attr(panel->dir, styles[i].file, values[i]))
			continue;

		error = errno;
		for (int done = 0; done < i; done++)
			if (values[done])
				write_attr(panel->dir, styles[done].file, before[done]);
		if (error == EINVAL || error == ERANGE)
			die_usage("%s: '%s' is not %s", styles[i].option, values[i],
				  styles[i].syntax);
		errno = error;
		panel_fail(panel);
	}
}

static int open_attr(const struct panel *panel, const char *name)
{
	char *path = format("%s/%s", panel->dir, name);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		panel_fail(panel);
	free(path);
	return fd;
}

/* Reading a file of sysfs also readies it for poll(). */
static void reread(const struct panel *panel, int fd, char text[ATTR_SIZE])
{
	ssize_t len = pread(fd, text, ATTR_SIZE - 1, 0);

	if (len < 0)
		panel_fail(panel);
	text[len] = '\0';
}

/* Until the text has stopped, and its end has had a step's time in view. */
static void wait_until_seen(const struct panel *panel)
{
	struct pollfd files[] = {
		{ .fd = open_attr(panel, "scrolling"), .events = POLLPRI },
		{ .fd = open_attr(panel, "message"), .events = POLLPRI },
	};
	char ours[ATTR_SIZE], text[ATTR_SIZE], scrolling[ATTR_SIZE];
	int step_ms;

	reread(panel, files[1].fd, ours);
	do {
		reread(panel, files[0].fd, scrolling);
		reread(panel, files[1].fd, text);
		if (strcmp(text, ours))
			die("%s: another text came before this one was through", panel->name);
		/* A panel that goes away wakes nobody. */
	} while (*scrolling == '1' && poll(files, ARRAY_SIZE(files), 1000) >= 0);

	step_ms = read_number(panel->dir, "scroll_step_ms");
	if (step_ms > 0 && *ours != '\n')
		poll(NULL, 0, step_ms);
	close(files[0].fd);
	close(files[1].fd);
}

static bool put(const struct show *show, const char *text)
{
	if (show->hold_ms < 0 ? !panel_write(show->fd, text) :
				!panel_write_for(show->fd, text, show->hold_ms))
		return false;
	if (show->once)
		wait_until_seen(&show->panel);
	return true;
}

static int show_words(const struct show *show, char **words)
{
	char *text = format("%s", *words);

	while (*++words) {
		char *longer = format("%s %s", text, *words);

		free(text);
		text = longer;
	}
	if (panel_is_old(&show->panel))
		trim_blanks(text);
	if (!put(show, text))
		panel_fail(&show->panel);
	free(text);
	return 0;
}

/* read_line() leaves no blank at the end but the no-break space. */
static bool is_blank(const char *line)
{
	return !line[strspn(line, " \t\xc2\xa0")];
}

/* A feed may run for months, so it outlasts a bad line and a missing chip. */
static int show_lines(const struct show *show)
{
	const struct panel *panel = &show->panel;
	bool too_long, skipped = false, missing = false, follows_text = false;
	unsigned long number = 0;
	char *line;

	while ((line = read_line(&too_long))) {
		/* As on the device, a blank line that comes with text does not count. */
		bool has_text = !is_blank(line), counts = has_text || !follows_text;

		follows_text = (has_text || follows_text) && line_buffered();
		number++;

		if (too_long) {
			warnx("line %lu: %s", number, panel_advice(EMSGSIZE));
			skipped = true;
		} else if (!counts) {
			continue;
		} else if (put(show, line)) {
			missing = false;
		} else if (errno != ENXIO) {
			panel_fail(panel);
		} else if (!missing) {
			warnx("%s: %s", panel->name, panel_advice(errno));
			missing = true;
		}
	}
	return skipped || missing;
}

static int cmd_show(char **args)
{
	const char *seconds = take_option(args, "--for"), *values[NUM_STYLES];
	struct show show = { .once = take_flag(args, "--once") };
	int count;

	for (int i = 0; i < NUM_STYLES; i++)
		values[i] = take_option(args, styles[i].option);
	count = take_operands(args, INT_MAX);
	show.hold_ms = seconds ? parse_seconds(seconds) : -1;
	if (show.once && values[SCROLL_MODE] && strcmp(values[SCROLL_MODE], "once"))
		die_usage("--once sets the scroll mode itself; leave --scroll-mode out");
	if (show.once)
		values[SCROLL_MODE] = "once";

	panel_get(chosen_panel, &show.panel);
	show.fd = panel_open(&show.panel);
	if (show.fd < 0)
		panel_fail(&show.panel);
	set_styles(&show.panel, values);
	return count ? show_words(&show, args) : show_lines(&show);
}

const struct command show_command = {
	.name = "show",
	.run = cmd_show,
	.operands = "[OPTION]... [TEXT...]",
	.summary = "show TEXT, or each line of standard input",
	.details =
		"Text that is too long scrolls. An empty TEXT clears the panel.\n"
		"Put -- before a TEXT that looks like an option.\n"
		"  --for SECONDS       how long a running clock leaves the text\n"
		"  --once              scroll it once, and return when it has been seen\n"
		"The panel keeps these settings for later texts:\n"
		"  --align SIDE        left, right or center\n"
		"  --blink MASK        the digits that blink, in hex: 1 is the leftmost, 0 none\n"
		"  --blink-ms MS       the time on, and the time off\n"
		"  --scroll-mode MODE  loop or once\n",
};
