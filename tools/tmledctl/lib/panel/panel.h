/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels in /sys/class/tmled. */
#ifndef TMLEDCTL_PANEL_H
#define TMLEDCTL_PANEL_H

#include <glob.h>
#include <sys/types.h>

#include "lib/util/tmledctl.h"

/* The group tmled may write here. A note is a file that outlives the program that wrote it. */
#define NOTES_DIR	"/run/tmled/notes"

struct panel {
	char name[32];
	char label[256];
	char dir[64];
	char backlight[64];
	char node[256];
	dev_t number;		/* 0 if unknown */
	int digits;		/* -1 if there is no /sys, and only the node can be used */
	bool old_modules;	/* those of 1.0.0 drive it, from an upgrade until the next boot */
};

extern const char *chosen_panel;

size_t panel_list(struct panel **panels);
bool panel_lookup(const char *wanted, struct panel *panel);
void panel_get_node(const char *wanted, struct panel *panel);
void panel_need_sys(const struct panel *panel);
void panel_get(const char *wanted, struct panel *panel);
char *panel_given_name(const struct panel *panel);
void panel_chip(const struct panel *panel, char *buf, size_t size);
bool panel_is_old(const struct panel *panel);
bool panel_has_14(const struct panel *panel);
size_t panel_icons(const struct panel *panel, glob_t *found);
const char *icon_function(const char *path);
int panel_open(const struct panel *panel);
bool panel_write(int fd, const char *text);
char *panel_note_path(const struct panel *panel, const char *subject);
bool panel_note_read(const struct panel *panel, const char *subject, char *buf, size_t size);
bool panel_note_write(const struct panel *panel, const char *subject, const char *text);
const char *panel_advice(int error);
void panel_warn(const struct panel *panel, int error);
__noreturn void panel_fail(const struct panel *panel);

#endif
