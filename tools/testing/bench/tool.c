// SPDX-License-Identifier: GPL-2.0-only
/* Whether tmledctl keeps up with a meter, and whether it sleeps while it waits. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define LINES		200
#define LINE_MS		10
#define IDLE_MS		10000

/* Run a command on the panel. *@input is set to its standard input. */
static pid_t start_tool(const struct panel *panel, const char *arguments, int *input)
{
	char command[PATH_SIZE];
	int ends[2];
	pid_t pid;

	snprintf(command, sizeof(command), "exec tmledctl -d %s %s 2>/dev/null", panel->device,
		 arguments);
	pid = pipe(ends) ? -1 : fork();
	if (pid < 0)
		err(1, "%s", command);
	if (!pid) {
		dup2(ends[0], STDIN_FILENO);
		close(ends[1]);
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(1);
	}
	close(ends[0]);
	*input = ends[1];
	sleep_ms(500);
	return pid;
}

static void stop_tool(pid_t pid, int input)
{
	if (waitpid(pid, NULL, WNOHANG))
		errx(1, "tmledctl has ended by itself");
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
	close(input);
}

/* The milliseconds until the chip shows @wanted. */
static double wait_for_digits(const struct panel *panel, const char *wanted)
{
	__u64 start = now_ns();

	while (strncmp(get(SIM "%s/segments", panel->name), wanted, strlen(wanted))) {
		if (now_ns() - start > 20000 * MS)
			errx(1, "%s never shows %s", panel->name, wanted);
		sleep_ms(1);
	}
	return (now_ns() - start) / MS;
}

/* Each line differs from the one before, and only the last is 100. */
static void feed(const struct panel *panel, const char *command, const char *last)
{
	char what[PATH_SIZE];
	int input;
	pid_t pid = start_tool(panel, command, &input);

	for (int line = 1; line < LINES; line++) {
		dprintf(input, "%d\n", line * 37 % 90);
		sleep_ms(LINE_MS);
	}
	dprintf(input, "100\n");
	snprintf(what, sizeof(what), "%s, %s: the last line", command, panel->name);
	target(what, wait_for_digits(panel, last), "ms", 100);
	stop_tool(pid, input);
}

static long count_wakeups(pid_t pid)
{
	const char *field = strstr(get("/proc/%d/status", pid), "\nvoluntary_ctxt_switches:");

	if (!field)
		errx(1, "/proc does not count wake-ups");
	return atol(strchr(field, ':') + 1);
}

static void watch_sleep(const char *what, pid_t pid)
{
	long before = count_wakeups(pid);

	sleep_ms(IDLE_MS);
	target(what, count_wakeups(pid) - before, "wakeups", 0);
}

void bench_tool(void)
{
	struct panel fast, slow;
	int inputs[2];
	pid_t waiter, holder;

	panel_attach(&fast, "100kHz", "tm1650", "", "100000");
	panel_attach(&slow, "2kHz", "tm1650", "", "2000");
	heading("tmledctl, given 100 lines a second (virtual time)");
	feed(&fast, "number", "00 06 3f 3f");
	feed(&fast, "level", "36 36 36 36");
	feed(&slow, "number", "00 06 3f 3f");
	feed(&slow, "level", "36 36 36 36");

	heading("tmledctl, waiting");
	waiter = start_tool(&fast, "keys --on 256:long=true", &inputs[0]);
	watch_sleep("10 s for a key", waiter);
	stop_tool(waiter, inputs[0]);

	waiter = start_tool(&fast, "clock 88:88", &inputs[0]);
	holder = start_tool(&fast, "show --hold 1", &inputs[1]);
	watch_sleep("10 s for a holder to end", waiter);
	stop_tool(holder, inputs[1]);
	target("The clock is back after kill -9", wait_for_digits(&fast, "7f"), "ms", 1000);
	stop_tool(waiter, inputs[0]);
}
