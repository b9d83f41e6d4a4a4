/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels that come back at boot. */
#ifndef TMLEDCTL_SAVED_H
#define TMLEDCTL_SAVED_H

#include <glob.h>

#include "lib/formats/panelfile.h"

#define SAVED_DIR	"/etc/tmled"

size_t saved_list(glob_t *found);
char *saved_path(const char *name);
char *saved_name(const char *path);
bool saved_exists(const char *name);
char *saved_read(const char *path, struct settings *settings);
bool saved_write(const char *name, const struct settings *settings, const struct import *import);
bool saved_enable(void);
void saved_forget(const char *name);

#endif
