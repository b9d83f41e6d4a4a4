// SPDX-License-Identifier: GPL-2.0-only
/* ptrace() as a host with AMX has it: the FPU's state is long, and is only set whole. */
#include "wrap.h"

#define AMX_STATE_SIZE	11008

static long wrapper(int request, pid_t pid, uintptr_t addr, void *data)
{
	struct iovec *state = data;
	size_t length;

	if ((request != PTRACE_GETREGSET && request != PTRACE_SETREGSET) || addr != NT_X86_XSTATE)
		return next_ptrace(request, pid, addr, data);

	length = state->iov_len < AMX_STATE_SIZE ? state->iov_len : AMX_STATE_SIZE;
	if (request == PTRACE_SETREGSET && length < AMX_STATE_SIZE) {
		errno = EFAULT;
		return -1;
	}

	/* The real host takes or gives as much as it has, and says how much that was. */
	if (next_ptrace(request, pid, addr, data))
		return -1;
	if (state->iov_len < length) {
		if (request == PTRACE_GETREGSET)
			memset(state->iov_base + state->iov_len, 0, length - state->iov_len);
		state->iov_len = length;
	}
	return 0;
}
