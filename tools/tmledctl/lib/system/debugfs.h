/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading debugfs, whether or not it is mounted. */
#ifndef TMLEDCTL_DEBUGFS_H
#define TMLEDCTL_DEBUGFS_H

#include <stdio.h>

#include "lib/util/tmledctl.h"

const char *debugfs_dir(void);
FILE *debugfs_open(const char *dir, const char *name);

#endif
