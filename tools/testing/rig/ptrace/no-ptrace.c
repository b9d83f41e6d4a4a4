// SPDX-License-Identifier: GPL-2.0-only
/* ptrace() as a container that forbids it has it. */
#include "wrap.h"

static long wrapper(int request, pid_t pid, uintptr_t addr, void *data)
{
	errno = EPERM;
	return -1;
}
