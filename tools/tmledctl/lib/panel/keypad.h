/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's keys as events and gestures. Nothing here exits. Call keypad_next()
 * until it returns 0, then poll() @fd for POLLIN, for at most keypad_timeout().
 */
#ifndef TMLEDCTL_KEYPAD_H
#define TMLEDCTL_KEYPAD_H

#include <stdint.h>

#include "lib/panel/panel.h"

#define MAX_KEYS	64

/* The first three are evdev's values. A press also leads to one of the gestures. */
enum key_action { RELEASED, PRESSED, REPEATED, GESTURE_SHORT, GESTURE_LONG, GESTURE_DOUBLE };

struct key_event {
	enum key_action action;
	int scan;	/* the row, shifted left by the chip's row_shift, plus the column; or -1 */
	int code;	/* 0 if the key is not mapped */
};

struct keypad {
	int fd;			/* -1 if the panel has no keymap */
	struct keypad_key {
		int code;
		/* Both are set at first. With both cleared, a press is short at once. */
		bool tell_long, tell_double;
		enum { KEY_IS_IDLE, KEY_IS_HELD, KEY_WAS_TAPPED } state;
		int64_t due;	/* when that state ends, as uptime_ms(); or 0 */
	} keys[MAX_KEYS];	/* by scan code */

	struct panel panel;
	int row_shift;
	struct libevdev *evdev;
	int scan;		/* the scan code whose key event may follow, or -1 */
	uint64_t down, told;	/* a bit for each scan code: as known, and as returned */
	uint64_t stale;		/* down from before we came, so no gesture */
	uint64_t last_read;	/* of held_keys */
	int64_t next_read;
	struct key_event gesture;	/* waiting to be returned, unless its action is 0 */
};

bool keypad_open(struct keypad *keypad, const struct panel *panel, int row_shift, bool grab);
int keypad_timeout(const struct keypad *keypad);
int keypad_next(struct keypad *keypad, struct key_event *event);
void keypad_close(struct keypad *keypad);

#endif
