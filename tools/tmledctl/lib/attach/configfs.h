/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels that configfs makes. */
#ifndef TMLEDCTL_CONFIGFS_H
#define TMLEDCTL_CONFIGFS_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

#define CONFIGFS_DIR	"/sys/kernel/config/tmled"

void configfs_load(void);
bool configfs_exists(const char *name);
int configfs_write(const char *dir, const struct settings *settings);
void configfs_read(const char *dir, struct settings *settings);
bool configfs_same(const struct settings *present, const struct settings *settings);
bool configfs_panel(const char *dir, struct panel *panel);
char *configfs_find(const struct panel *panel);

#endif
