// SPDX-License-Identifier: GPL-2.0-only
/* Running the system's programs, never through a shell. */

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/util/files.h"
#include "lib/util/spawn.h"

/* Returns whether the program ran and succeeded. /sbin is tried too, as PATH may lack it. */
bool spawn(const char *const *words)
{
	char *const *argv = (char *const *)words;
	char *in_sbin = format("/sbin/%s", argv[0]);
	int status = -1;
	pid_t pid;

	if (!posix_spawnp(&pid, argv[0], NULL, NULL, argv, environ) ||
	    !posix_spawn(&pid, in_sbin, NULL, NULL, argv, environ))
		waitpid(pid, &status, 0);
	free(in_sbin);
	return !status;
}

bool modprobe(const char *module)
{
	return spawn((const char *[]){ "modprobe", module, NULL });
}

bool systemd_runs(void)
{
	return !access("/run/systemd/system", F_OK);
}
