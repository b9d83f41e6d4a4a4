// SPDX-License-Identifier: GPL-2.0-only
/*
 * User-Mode Linux before 6.13 keeps 2,696 bytes of a process's FPU state. A host
 * with AMX has more, and takes the state back only whole. The rest is for AMX's
 * tiles, which no process of a guest may use, so zeros can stand in for it.
 */
#include "wrap.h"

/* The kernel calls ptrace() from one thread, on a stack that is too small for this. */
static char state[65536];
static size_t host_size;

static long wrapper(int request, pid_t pid, uintptr_t addr, void *data)
{
	struct iovec whole = { state, sizeof(state) };
	const struct iovec *given = data;

	if (request != PTRACE_SETREGSET || addr != NT_X86_XSTATE)
		return next_ptrace(request, pid, addr, data);

	if (!host_size && !next_ptrace(PTRACE_GETREGSET, pid, addr, &whole))
		host_size = whole.iov_len;
	if (given->iov_len >= host_size)
		return next_ptrace(request, pid, addr, data);

	memcpy(state, given->iov_base, given->iov_len);
	memset(state + given->iov_len, 0, host_size - given->iov_len);
	whole.iov_len = host_size;
	return next_ptrace(request, pid, addr, &whole);
}
