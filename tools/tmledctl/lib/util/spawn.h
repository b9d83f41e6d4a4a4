/* SPDX-License-Identifier: GPL-2.0-only */
/* Running the system's programs. */
#ifndef TMLEDCTL_SPAWN_H
#define TMLEDCTL_SPAWN_H

#include "lib/util/tmledctl.h"

bool spawn(const char *const *words);
bool modprobe(const char *module);
bool systemd_runs(void);

#endif
