// SPDX-License-Identifier: GPL-2.0-only
/* The events that wake the clock: its timer, the time zone, signals and the display. */

#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "clock/events.h"

/* tzset() alone may keep a zone file that was rewritten within a second. */
static void reload_zone(void)
{
	if (!getenv("TZ")) {
		setenv("TZ", "UTC0", 1);
		tzset();
		unsetenv("TZ");
	}
	tzset();
}

void events_open(struct pollfd *events)
{
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	/* Under nohup, SIGHUP is ignored and must not stop the clock. */
	if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
		sigaddset(&stop, SIGHUP);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	events[STOP].fd = signalfd(-1, &stop, SFD_CLOEXEC);
	events[TIMER].fd = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	if (events[STOP].fd < 0 || events[TIMER].fd < 0)
		err(EXIT_FAILURE, "the clock needs signalfd and timerfd in the kernel");

	/* /etc/localtime is replaced more often than rewritten, so watch its folder. */
	events[FILES].fd = inotify_init1(IN_CLOEXEC);
	if (inotify_add_watch(events[FILES].fd, "/etc",
			      IN_CREATE | IN_MOVED_TO | IN_CLOSE_WRITE | IN_DELETE) < 0)
		warn("a new time zone may take a minute to show: cannot watch /etc");

	for (int i = 0; i < NUM_EVENTS; i++)
		events[i].events = POLLIN;
}

/* Sleep until @due, or until the time, the zone or the display changes. Returns false to stop. */
bool events_wait(struct pollfd *events, struct display *display, struct timespec since,
		 struct timespec due)
{
	int timeout = display_poll(display, events);
	struct itimerspec timer = { .it_value = due };
	struct timespec now;
	char changes[4096];
	bool stepped;

	stepped = timerfd_settime(events[TIMER].fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET,
				  &timer, NULL);
	if (stepped && errno != ECANCELED)
		err(EXIT_FAILURE, "cannot set a timer");

	/* The timer misses a step back that came before it was set. */
	clock_gettime(CLOCK_REALTIME, &now);
	stepped |= now.tv_sec < since.tv_sec;

	if (poll(events, NUM_EVENTS, stepped ? 0 : timeout) <= 0)
		return true;
	if (events[TIMER].revents && read(events[TIMER].fd, changes, sizeof(uint64_t)) < 0 &&
	    errno != ECANCELED)
		err(EXIT_FAILURE, "cannot read a timer");
	if (events[FILES].revents && read(events[FILES].fd, changes, sizeof(changes)) > 0)
		reload_zone();
	return !events[STOP].revents;
}
