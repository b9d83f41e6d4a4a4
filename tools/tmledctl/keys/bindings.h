/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that keys run. A mistake in one is fatal. */
#ifndef TMLEDCTL_BINDINGS_H
#define TMLEDCTL_BINDINGS_H

#include "lib/panel/keypad.h"

struct binding {
	char *name;		/* of the key, as it was given */
	int code;		/* 0 if the key is given by its place */
	int row, column;
	enum key_action gesture;
	char *command;
};

struct bindings {
	struct binding *list;
	int count;
	char *panel;	/* these two are set by a file */
	bool share;
};

struct binding *bindings_add(struct bindings *bindings, const char *text, const char *origin);
void bindings_read(struct bindings *bindings, const char *path);
void bindings_apply(const struct bindings *bindings, struct keypad *keypad);
bool bindings_run(const struct bindings *bindings, const struct keypad *keypad,
		  const struct key_event *event);

#endif
