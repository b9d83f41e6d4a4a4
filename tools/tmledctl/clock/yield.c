// SPDX-License-Identifier: GPL-2.0-only
/* Noticing the panel's other writers, and leaving their text alone for a while. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "clock/yield.h"
#include "lib/panel/hold.h"
#include "lib/panel/scroll.h"
#include "lib/util/files.h"

#define HOLD_MS		5000
#define RECHECK_MS	1000

static void watch(int inotify, const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);

	inotify_add_watch(inotify, path, IN_MODIFY);
	free(path);
}

/* The modules of 1.0.0 do not wake poll() on `message`. */
static struct pollfd open_event(const struct panel *panel)
{
	char *path;
	int fd;

	if (panel_is_old(panel)) {
		fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
		watch(fd, "/dev", panel->name);
		watch(fd, panel->dir, "message");
		watch(fd, panel->dir, "segments");
		watch(fd, panel->dir, "grids");
		return (struct pollfd){ .fd = fd, .events = POLLIN };
	}

	path = format("%s/message", panel->dir);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	free(path);
	return (struct pollfd){ .fd = fd, .events = POLLPRI };
}

/* Forget the writes so far, and return whether there were any. */
static bool take_event(struct yield *yield)
{
	char discarded[ATTR_SIZE];

	if (poll(&yield->event, 1, 0) <= 0)
		return false;
	lseek(yield->event.fd, 0, SEEK_SET);
	return read(yield->event.fd, discarded, sizeof(discarded)) >= 0;
}

static bool read_text(const struct yield *yield, char text[MAX_TEXT + 2])
{
	return read_attr(yield->panel->dir, "message", text, MAX_TEXT + 2);
}

/* @node is the panel's open file. */
void yield_open(struct yield *yield, const struct panel *panel, int node)
{
	*yield = (struct yield){ .panel = panel, .node = node, .event = open_event(panel) };
	take_event(yield);
	hold_listen(node);
	read_text(yield, yield->last);
}

void yield_close(struct yield *yield)
{
	if (yield->event.fd >= 0)
		close(yield->event.fd);
	yield->event.fd = -1;
}

static void notice(struct yield *yield, bool written)
{
	char text[MAX_TEXT + 2];
	int64_t ms;

	if (!read_text(yield, text) || (!written && !strcmp(text, yield->last)))
		return;

	memcpy(yield->last, text, sizeof(text));
	yield->active = true;
	yield->until = hold_request(yield->node);
	yield->asked = yield->until >= 0;
	if (yield->asked)
		return;

	ms = scroll_time_ms(yield->panel, text);
	yield->until = uptime_ms() + (ms > HOLD_MS ? ms : HOLD_MS);
}

/* Take note of what others have written. False if the panel has gone. */
bool yield_look(struct yield *yield)
{
	notice(yield, take_event(yield));
	return read_number(yield->panel->dir, "num_chars") >= 0;
}

/* We have sent @text, one line with no blank at its end. Someone may have come just after. */
void yield_wrote(struct yield *yield, const char *text)
{
	snprintf(yield->last, sizeof(yield->last), "%s", text);
	yield->active = false;
	take_event(yield);
	notice(yield, false);
}

/* How much longer another writer's text is to stay. */
int64_t yield_left_ms(const struct yield *yield)
{
	int64_t left = yield->until - uptime_ms();
	char mode[16];

	if (!yield->active)
		return 0;
	if (left > 0)
		return left;

	/* A slow wire stretches the steps. Text that scrolls once tells when it is through. */
	read_attr(yield->panel->dir, "scroll_mode", mode, sizeof(mode));
	if (!yield->asked && !strcmp(mode, "once") && text_scrolls(yield->panel, yield->last))
		return RECHECK_MS;
	return 0;
}
