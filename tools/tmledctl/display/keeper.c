// SPDX-License-Identifier: GPL-2.0-only
/*
 * A command that claims a display does its work in a child, the keeper, which
 * is in a session of its own. The keeper can thus tidy up after a command that
 * was killed, and stay for a timed message after the command has returned.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "display/keeper.h"
#include "lib/util/tmledctl.h"

static __noreturn void await_report(pid_t keeper, int report)
{
	unsigned char status;
	int ending = 0;

	/* The end of a container's first process would kill the keeper. */
	if (read(report, &status, 1) == 1 && getpid() != 1)
		exit(status);
	waitpid(keeper, &ending, 0);
	exit(WIFEXITED(ending) ? WEXITSTATUS(ending) : EXIT_FAILURE);
}

/* Returns only in the keeper. The command exits when that reports or ends. */
void keeper_start(struct pollfd *files)
{
	sigset_t stop;
	int report[2];
	pid_t keeper;

	/* A pipe that the keeper inherited would stay open for as long as it lives. */
	syscall(SYS_close_range, STDERR_FILENO + 1, ~0U, 0);
	/* The pipe must not take the number of a standard file that was closed. */
	while ((report[0] = open("/dev/null", O_RDWR)) >= 0 && report[0] <= STDERR_FILENO)
		;
	close(report[0]);

	/* If the caller ignores SIGCHLD, the keeper's exit status would be lost. */
	signal(SIGCHLD, SIG_DFL);
	keeper = pipe2(report, O_CLOEXEC) ? -1 : fork();
	if (keeper < 0)
		err(EXIT_FAILURE, "cannot start a process");
	close(report[keeper != 0]);
	if (keeper)
		await_report(keeper, report[0]);

	setsid();
	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);
	files[KEEPER_SIGNALS] = (struct pollfd){ signalfd(-1, &stop, SFD_CLOEXEC), POLLIN, 0 };
	files[KEEPER_PARENT] = (struct pollfd){ .fd = report[1] };
}

/* Let the command exit with @status, and let go of its input and output. */
void keeper_report(struct pollfd *files, unsigned char status)
{
	int report = files[KEEPER_PARENT].fd;

	if (report < 0)
		return;
	/* Any file will do in their place, and a container may have no /dev/null. */
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(files[KEEPER_SIGNALS].fd, fd);
	if (write(report, &status, 1) < 0 || chdir("/"))
		errno = 0;
	close(report);
	files[KEEPER_PARENT] = (struct pollfd){ .fd = -1 };
}
