/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels in /sys/class/tmled. */
#ifndef TMLEDCTL_PANEL_H
#define TMLEDCTL_PANEL_H

#include <glob.h>

#include "lib/util/tmledctl.h"

struct panel {
	char name[32];
	char label[256];
	char dir[64];
	char backlight[64];
	int digits;
};

extern const char *chosen_panel;

size_t panel_list(struct panel **panels);
bool panel_lookup(const char *wanted, struct panel *panel);
void panel_get(const char *wanted, struct panel *panel);
void panel_chip(const struct panel *panel, char *buf, size_t size);
bool panel_is_old(const struct panel *panel);
bool panel_has_14(const struct panel *panel);
size_t panel_icons(const struct panel *panel, glob_t *found);
const char *icon_function(const char *path);
int panel_open(const struct panel *panel);
bool panel_write(int fd, const char *text);
const char *panel_advice(int error);
__noreturn void panel_fail(const struct panel *panel);

#endif
