// SPDX-License-Identifier: GPL-2.0-only
/*
 * How other commands keep the clock off a panel: by record locks on its node.
 * Those reach into any sandbox that can write text, and end with their process.
 * The place of a lock is its meaning, with times as uptime_ms():
 *
 *   IN_USE		written: reserved. Read: the clock is changing the panel.
 *   ASKED + time	written: the text being sent is to stay until then.
 *   HEARD + time	read: a clock runs, and that is the last request it took.
 *
 * They are of the old kind, not F_OFD_SETLK, which inotify reports as closed
 * before they are gone.
 */

#include <errno.h>
#include <fcntl.h>
#include <time.h>
#include <unistd.h>

#include "lib/panel/hold.h"

#define SPAN		((off_t)1 << 48)
#define IN_USE		0
#define ASKED		SPAN
#define HEARD		(2 * SPAN)

/* A clock that has been stopped with Ctrl-Z never answers. */
#define PATIENCE_MS	2000
#define RETRY_MS	5

int64_t uptime_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static bool set_lock(int fd, short type, off_t start, off_t len)
{
	struct flock lock = { .l_type = type, .l_start = start, .l_len = len };

	return !fcntl(fd, F_SETLK, &lock);
}

/* The time of a lock in that span which is in the way of one of @type, or -1. */
static int64_t find_lock(int fd, short type, off_t span)
{
	struct flock lock = { .l_type = type, .l_start = span, .l_len = SPAN };

	if (fcntl(fd, F_GETLK, &lock) || lock.l_type == F_UNLCK)
		return -1;
	return lock.l_start - span;
}

/* Keep the clock away until the returned file is closed. Returns -1 if that cannot be. */
int panel_reserve(const struct panel *panel)
{
	int fd = panel_open(panel);

	for (int ms = 0; fd >= 0 && !set_lock(fd, F_WRLCK, IN_USE, 1); ms += RETRY_MS) {
		if (ms >= PATIENCE_MS || (errno != EAGAIN && errno != EACCES)) {
			close(fd);
			return -1;
		}
		usleep(RETRY_MS * 1000);
	}
	return fd;
}

/* As panel_write(), and a clock that runs leaves the text for @ms. */
bool panel_write_for(int fd, const char *text, int ms)
{
	int64_t until = uptime_ms() + ms;
	bool written;
	int error;

	set_lock(fd, F_WRLCK, ASKED + until, 1);
	written = panel_write(fd, text);
	error = written ? 0 : errno;

	/* The driver keeps the text for a chip that does not answer. */
	for (int waited = 0; (written || error == ENXIO) && waited < PATIENCE_MS;
	     waited += RETRY_MS) {
		int64_t heard = find_lock(fd, F_WRLCK, HEARD);

		if (heard < 0 || heard == until)
			break;
		usleep(RETRY_MS * 1000);
	}
	set_lock(fd, F_UNLCK, ASKED, SPAN);
	errno = error;
	return written;
}

/* False if the panel is reserved. Else it cannot be until hold_leave(). */
bool hold_enter(int fd)
{
	return set_lock(fd, F_RDLCK, IN_USE, 1) || (errno != EAGAIN && errno != EACCES);
}

void hold_leave(int fd)
{
	set_lock(fd, F_UNLCK, IN_USE, 1);
}

/* From now on, panel_write_for() waits for hold_request(). */
void hold_listen(int fd)
{
	set_lock(fd, F_RDLCK, HEARD, 1);
}

/* Until when the text that has just come is to stay, or -1 if its writer does not say. */
int64_t hold_request(int fd)
{
	int64_t until = find_lock(fd, F_RDLCK, ASKED);

	if (until > 0) {
		/* The new lock first: with none, it would seem that no clock runs. */
		set_lock(fd, F_RDLCK, HEARD + until, 1);
		set_lock(fd, F_UNLCK, HEARD, until);
		set_lock(fd, F_UNLCK, HEARD + until + 1, SPAN - until - 1);
	}
	return until;
}
