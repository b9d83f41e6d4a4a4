// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for the answer to a wiring question: a line of text, or a key of the panel. */

#include <ctype.h>
#include <errno.h>
#include <libevdev/libevdev.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/util/lines.h"
#include "wiring/prompt.h"

#define NO_BREAK_SPACE	"\xc2\xa0"

static sig_atomic_t interrupted;

static void interrupt(int number)
{
	interrupted = number;
}

/* Leave through exit(), which puts the panel back. */
void prompt_catch_signals(void)
{
	const struct sigaction action = { .sa_handler = interrupt };

	sigaction(SIGINT, &action, NULL);
	sigaction(SIGQUIT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	sigaction(SIGHUP, &action, NULL);
	sigaction(SIGPIPE, &action, NULL);
}

static __noreturn void stop(const char *why)
{
	fputc('\n', stderr);
	die("%s, so there is no result", why);
}

/* Lower case, with single spaces between words and none around them. */
static void tidy(char *text)
{
	char *out = text;

	for (const char *c = text; *c; c++) {
		bool no_break = !strncmp(c, NO_BREAK_SPACE, 2);

		c += no_break;
		if (!no_break && !isspace((unsigned char)*c))
			*out++ = tolower((unsigned char)*c);
		else if (out > text && out[-1] != ' ')
			*out++ = ' ';
	}
	if (out > text && out[-1] == ' ')
		out--;
	*out = '\0';
}

static enum reply read_reply(char **text)
{
	bool too_long;

	*text = read_line(&too_long);
	if (!*text)
		stop("the answers ended before the questions");
	tidy(*text);

	/* A terminal has shown the answer already; a log has not. */
	if (!isatty(STDIN_FILENO))
		fprintf(stderr, "%.200s\n", *text);

	if (!strcmp(*text, "q") || !strcmp(*text, "quit"))
		stop("stopped");
	if (!strcmp(*text, "u") || !strcmp(*text, "undo"))
		return REPLY_UNDO;
	return too_long || !strcmp(*text, "?") ? REPLY_HELP : REPLY_TEXT;
}

/* A key with no mapping sends the same event going down and coming up, so count them. */
static bool key_pressed(struct libevdev *keys, int *scan)
{
	static bool down[256];
	struct input_event event;
	int ret;

	while ((ret = libevdev_next_event(keys, LIBEVDEV_READ_FLAG_NORMAL, &event)) >= 0) {
		if (!libevdev_event_is_code(&event, EV_MSC, MSC_SCAN) ||
		    (size_t)event.value >= ARRAY_SIZE(down))
			continue;
		*scan = event.value;
		down[*scan] = !down[*scan];
		if (down[*scan])
			return true;
	}
	if (ret != -EAGAIN)
		stop("the panel has gone");
	return false;
}

/* Sets *@text or, if @keys is given and one is pressed, *@scan. */
enum reply prompt(struct libevdev *keys, char **text, int *scan)
{
	struct pollfd inputs[] = {
		{ .fd = STDIN_FILENO, .events = POLLIN },
		{ .fd = keys ? libevdev_get_fd(keys) : -1, .events = POLLIN },
	};

	fputs("> ", stderr);
	while (!interrupted) {
		if (keys && key_pressed(keys, scan)) {
			fputc('\n', stderr);
			return REPLY_KEY;
		}
		if (line_buffered() || inputs[0].revents)
			return read_reply(text);
		poll(inputs, ARRAY_SIZE(inputs), -1);
	}
	stop("interrupted");
}
