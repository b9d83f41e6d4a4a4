/* SPDX-License-Identifier: GPL-2.0-only */
/* The openvfd files on the system, and which of them names this box. */
#ifndef TMLEDCTL_BOXES_H
#define TMLEDCTL_BOXES_H

#include <glob.h>

#include "lib/util/tmledctl.h"

#define OPHUB_DIR	"/usr/share/openvfd/conf"

size_t boxes_list(const char *folder, glob_t *found);
int box_likeness(const char *path, const char *model);

#endif
