/* SPDX-License-Identifier: GPL-2.0-only */
/* A preloaded ptrace(), which hands each call to the including file's wrapper(). */
#ifndef TMLED_PTRACE_WRAP_H
#define TMLED_PTRACE_WRAP_H

#include <dlfcn.h>
#include <elf.h>
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/types.h>
#include <sys/uio.h>
/* The C library's header would declare ptrace() with a variable list of arguments. */
#include <linux/ptrace.h>

/* That of the next preloaded library, or else the C library's */
static long (*next_ptrace)(int request, pid_t pid, uintptr_t addr, void *data);

static long wrapper(int request, pid_t pid, uintptr_t addr, void *data);

long ptrace(int request, pid_t pid, uintptr_t addr, void *data)
{
	if (!next_ptrace)
		next_ptrace = dlsym(RTLD_NEXT, "ptrace");
	return wrapper(request, pid, addr, data);
}

#endif
