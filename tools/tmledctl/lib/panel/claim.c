// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sharing a panel by rank. The highest claim shows its text, and leaves a plain
 * write alone for a while. A claim puts back the look that it found when it ends.
 * In case it is killed first, the claim below has saved its own look too.
 * A timed claim has no icons: those below it go on switching theirs meanwhile.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "lib/panel/claim.h"
#include "lib/panel/scroll.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"

/* For what gives no event, such as the end of a process outside our container. */
#define RECHECK_MS	500

static const struct look steady = { .styles[BLINK] = "0" };
static const struct look usual = {
	.styles = { [ALIGN] = "left", [BLINK] = "0", [SCROLL_MODE] = "loop" }
};

static void wake_on(struct claim *claim, int fd, uint32_t events)
{
	epoll_ctl(claim->wake, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = events });
}

/* @time is as uptime_ms(); 0 is never. */
static void wake_at(struct claim *claim, int64_t time)
{
	struct itimerspec timer = { .it_value = { time / 1000, time % 1000 * 1000000 } };

	timerfd_settime(claim->timer, TFD_TIMER_ABSTIME, &timer, NULL);
}

/* A file that is ready after anyone's write. The modules of 1.0.0 do not wake poll(). */
static int watch_writes(const struct panel *panel)
{
	static const char *const files[] = { "message", "segments", "grids" };
	char path[PATH_MAX];
	int fd;

	if (!panel->old_modules) {
		snprintf(path, sizeof(path), "%s/message", panel->dir);
		return open(path, O_RDONLY | O_CLOEXEC);
	}
	fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	inotify_add_watch(fd, panel->node, IN_MODIFY);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		snprintf(path, sizeof(path), "%s/%s", panel->dir, files[i]);
		inotify_add_watch(fd, path, IN_MODIFY);
	}
	return fd;
}

static short write_event(const struct claim *claim)
{
	return claim->panel.old_modules ? POLLIN : POLLPRI;
}

/* Return whether @fd has @event, and read it so that it has no longer. */
static bool take_event(int fd, short event)
{
	struct pollfd file = { .fd = fd, .events = event };
	char discarded[ATTR_SIZE];

	if (poll(&file, 1, 0) <= 0)
		return false;
	lseek(fd, 0, SEEK_SET);
	return read(fd, discarded, sizeof(discarded)) != 0;
}

/* Returns false if the panel has gone. */
static bool read_text(const struct claim *claim, char text[MAX_TEXT + 2])
{
	ssize_t len = pread(claim->fd, text, MAX_TEXT + 1, 0);
	struct stat node;

	if (len < 0 && errno == EBADF)
		return read_attr(claim->panel.dir, "message", text, MAX_TEXT + 2);
	text[len > 0 ? len - 1 : 0] = '\0';
	return len >= 0 && !fstat(claim->fd, &node) && node.st_nlink;
}

/* Find the other claims, and arrange to wake when the highest of them ends. */
static void survey(struct claim *claim)
{
	const struct neighbour *above = &claim->above;

	place_survey(claim->fd, claim->place, &claim->above, &claim->below);
	close(claim->process);
	claim->process = above->pid ? syscall(SYS_pidfd_open, above->pid, 0) : -1;
	wake_on(claim, claim->process, EPOLLIN);

	/* A claim on our own node ends by closing it, so its writes need not wake us. */
	if (above->place && !above->remote)
		epoll_ctl(claim->wake, EPOLL_CTL_DEL, claim->writes, NULL);
	else
		wake_on(claim, claim->writes, write_event(claim));
}

/* Returns false, with errno set, if the panel cannot be opened. */
bool claim_open(struct claim *claim, const struct panel *panel, enum rank rank)
{
	*claim = (struct claim){ .panel = *panel, .rank = rank, .process = -1 };
	claim->fd = panel_open(panel);
	if (claim->fd < 0)
		return false;

	claim->wake = epoll_create1(EPOLL_CLOEXEC);
	claim->timer = timerfd_create(CLOCK_BOOTTIME, TFD_NONBLOCK | TFD_CLOEXEC);
	claim->node_events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	claim->writes = watch_writes(panel);
	/* Unlinking a node changes its attributes. */
	inotify_add_watch(claim->node_events, panel->node, IN_ATTRIB | IN_CLOSE);
	wake_on(claim, claim->timer, EPOLLIN);
	wake_on(claim, claim->node_events, EPOLLIN);

	claim->place = place_take(panel, claim->fd, rank);
	/* The first update then surveys. */
	wake_at(claim, 1);
	return true;
}

/* For a timed claim whose process must end early: the claim below waits out the time. */
void claim_hand_over(struct claim *claim)
{
	char *note = format("%lld %s", (long long)claim->deadline, claim->last);

	if (claim->showing && panel_note_write(&claim->panel, "until", note))
		claim->has_shown = false;
	free(note);
}

/* Until when the panel's text is to stay by such a note, or 0. */
static int64_t handed_over(const struct claim *claim)
{
	char note[ATTR_SIZE], *text;
	int64_t until;

	panel_note_read(&claim->panel, "until", note, sizeof(note));
	until = strtoll(note, &text, 10);
	return claim->rank < RANK_TIMED && *text && !strcmp(text + 1, claim->last) ? until : 0;
}

/* @written tells that the claim above has changed the panel already. */
static enum claim_state step_back(struct claim *claim, bool written, int64_t now)
{
	bool timed = claim->rank == RANK_TIMED;

	if (timed && (claim->above.rank == RANK_TIMED || now >= claim->deadline))
		return CLAIM_OVER;

	if (claim->showing && !written)
		look_save(&claim->panel, &claim->own, claim->above.rank != RANK_TIMED);
	else if (claim->has_turn || !claim->has_shown)
		claim->own = steady;
	turn_pass(claim->fd);
	claim->has_turn = false;
	claim->turn_due = 0;
	claim->showing = false;
	wake_at(claim, claim->process < 0 ? now + RECHECK_MS : claim->deadline);
	return CLAIM_COVERED;
}

static bool get_turn(struct claim *claim, int64_t now)
{
	claim->turn_due = claim->turn_due ?: now + TURN_PATIENCE_MS;
	claim->has_turn = turn_take(claim->fd) || now >= claim->turn_due;
	if (!claim->has_turn)
		wake_at(claim, now + TURN_RETRY_MS);
	return claim->has_turn;
}

static void start_yielding(struct claim *claim, int64_t now)
{
	int64_t ms = scroll_time_ms(&claim->panel, claim->last);

	claim->yield_until = now + (ms > YIELD_MS ? ms : YIELD_MS);
	claim->showing = false;
	/* Blinking digits belong to the other text. */
	claim->own = steady;
}

static bool still_yields(struct claim *claim, int64_t now)
{
	char mode[16];

	/* A slow wire stretches the steps. Text that scrolls once tells when it is through. */
	if (now >= claim->yield_until &&
	    read_attr(claim->panel.dir, "scroll_mode", mode, sizeof(mode)) &&
	    !strcmp(mode, "once") && text_scrolls(&claim->panel, claim->last))
		claim->yield_until = now + RECHECK_MS;
	wake_at(claim, claim->yield_until);
	return now < claim->yield_until;
}

static void come_forward(struct claim *claim)
{
	if (!claim->has_shown && claim->rank > RANK_CLOCK) {
		look_save(&claim->panel, &claim->look_before, claim->rank == RANK_HOLD);
		/* The clock's text would be out of date when it was put back. */
		if (claim->below.rank != RANK_CLOCK)
			memcpy(claim->text_before, claim->last, sizeof(claim->last));
		if (claim->below.rank == RANK_HOLD)
			claim->own = usual;
	}
	look_restore(&claim->panel, &claim->own);
	claim->has_shown = true;
	claim->showing = true;
	claim->yield_until = 0;
}

enum claim_state claim_update(struct claim *claim)
{
	bool stirred = take_event(claim->timer, POLLIN), written;
	int64_t now = uptime_ms();
	char text[MAX_TEXT + 2];

	stirred |= take_event(claim->node_events, POLLIN);
	stirred |= take_event(claim->process, POLLIN);
	written = take_event(claim->writes, write_event(claim));
	if (!read_text(claim, text))
		return CLAIM_GONE;

	/* A write that leaves our own text standing is only a call to look around. */
	stirred |= written && (!claim->above.place || claim->above.remote);
	written = strcmp(text, claim->last) || (written && (!*text || !claim->showing));
	memcpy(claim->last, text, sizeof(text));
	if (stirred || (written && !claim->above.place))
		survey(claim);

	if (claim->above.place)
		return step_back(claim, written, now);
	if (claim->has_turn && written)
		start_yielding(claim, now);
	else if (!claim->has_turn && get_turn(claim, now))
		claim->yield_until = handed_over(claim);

	if (!claim->has_turn || (claim->yield_until && still_yields(claim, now)))
		return CLAIM_COVERED;
	if (claim->rank == RANK_TIMED && claim->has_shown &&
	    (claim->yield_until || now >= claim->deadline))
		return CLAIM_OVER;

	wake_at(claim, claim->deadline);
	if (claim->showing)
		return CLAIM_SHOWING;
	come_forward(claim);
	return CLAIM_RETURNED;
}

/* Take note of our own write of @text, which is "" for a write to `segments`. */
void claim_wrote(struct claim *claim, const char *text)
{
	char sent[MAX_TEXT + 2], kept[MAX_TEXT + 2];

	take_event(claim->writes, write_event(claim));
	read_text(claim, claim->last);

	/* The driver keeps one line of the text. Anything else came from a later writer. */
	snprintf(sent, sizeof(sent), "%s", text);
	memcpy(kept, claim->last, sizeof(kept));
	keep_last_line(sent);
	keep_last_line(kept);
	if (strcmp(sent, kept)) {
		/* No text is a newline, so the next update finds a change. */
		memcpy(claim->last, "\n", 2);
		wake_at(claim, 1);
	}
}

/* As panel_write(). The driver keeps the text for a chip that does not answer (ENXIO). */
bool claim_write(struct claim *claim, const char *text)
{
	int error = panel_write(claim->fd, text) ? 0 : errno;

	if (!error || error == ENXIO)
		claim_wrote(claim, text);
	errno = error;
	return !error;
}

/* A timed message with nothing below it stays, as any other text does. */
static void give_back(struct claim *claim)
{
	const struct neighbour *below = &claim->below;

	if (claim->rank != RANK_HOLD && !below->place)
		return;
	look_restore(&claim->panel, &claim->look_before);
	if (!claim->showing || (below->place && !below->remote))
		return;

	/* A remote claim may have no /sys to tell it of our end, so its text is put back. */
	panel_write(claim->fd, *claim->text_before || !below->place ? claim->text_before : " ");
	place_leave(claim->fd);
	/* The end of that line changes nothing, and wakes a remote claim that has /sys. */
	if (below->place)
		panel_write(claim->fd, "\n");
}

void claim_close(struct claim *claim)
{
	char text[MAX_TEXT + 2];

	/* Once the panel has gone, its folder may be a new panel's. */
	if (claim->rank > RANK_CLOCK && claim->has_shown && claim->has_turn &&
	    read_text(claim, text)) {
		survey(claim);
		if (!claim->above.remote)
			give_back(claim);
	}
	place_leave(claim->fd);
	close(claim->fd);
	close(claim->wake);
	close(claim->timer);
	close(claim->node_events);
	close(claim->writes);
	close(claim->process);
}
