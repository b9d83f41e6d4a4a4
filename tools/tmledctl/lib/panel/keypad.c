// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's keys as events and gestures. They come from its input device. A panel
 * with no keymap has none, so its file held_keys is read at intervals instead.
 */

#include <errno.h>
#include <libevdev/libevdev.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/panel/hold.h"
#include "lib/panel/keypad.h"
#include "lib/panel/keys.h"
#include "lib/util/files.h"

#define LONG_MS		700
#define DOUBLE_MS	350
#define READ_MS		25
/* The driver has reported a key that was down at the open by then. */
#define SETTLE_US	100000

static uint64_t key_bit(int scan)
{
	return 1ULL << scan % MAX_KEYS;
}

static bool read_held(const struct keypad *keypad, uint64_t *held)
{
	char text[ATTR_SIZE], *next = text;
	int row, column, used;

	*held = 0;
	if (!read_attr(keypad->panel.dir, "held_keys", text, sizeof(text)))
		return false;
	for (; sscanf(next, "%d:%d%n", &row, &column, &used) == 2; next += used)
		*held |= key_bit((row << keypad->row_shift) + column);
	return true;
}

/*
 * An unmapped key's event says only that it has changed, so the keys that are
 * down must be known from the start, and again after events were lost.
 */
static void synchronize(struct keypad *keypad)
{
	struct input_event event;

	keypad->scan = -1;
	if (read_held(keypad, &keypad->down) && keypad->down) {
		usleep(SETTLE_US);
		while (libevdev_next_event(keypad->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event) >= 0)
			;
		read_held(keypad, &keypad->down);
	}
	keypad->stale = keypad->down;
}

/* @row_shift is the chip's. With @grab, no other program gets the keys. Says why if it fails. */
bool keypad_open(struct keypad *keypad, const struct panel *panel, int row_shift, bool grab)
{
	*keypad = (struct keypad){ .fd = -1, .panel = *panel, .row_shift = row_shift };
	if (keys_exist(panel)) {
		keypad->evdev = keys_open(panel, grab);
		if (!keypad->evdev)
			return false;
		keypad->fd = libevdev_get_fd(keypad->evdev);
		synchronize(keypad);
	} else if (!read_held(keypad, &keypad->stale)) {
		warnx("%s: %s", panel->name,
		      errno == EOPNOTSUPP ? "its chip has no keys, or its wire cannot read them" :
		      errno == ENOENT ? "it has no keymap; 'tmledctl wiring' finds a board's keys" :
		      panel_advice(errno));
		return false;
	}

	for (int scan = 0; scan < MAX_KEYS; scan++) {
		unsigned int entry[2] = { scan };

		ioctl(keypad->fd, EVIOCGKEYCODE, entry);
		keypad->keys[scan] = (struct keypad_key){ .code = entry[1], .tell_long = true,
							  .tell_double = true };
	}
	return true;
}

/* In milliseconds, or -1 if only a key can bring news. */
int keypad_timeout(const struct keypad *keypad)
{
	int64_t due = keypad->next_read;

	for (const struct keypad_key *key = keypad->keys; key < keypad->keys + MAX_KEYS; key++)
		if (key->due && (!due || key->due < due))
			due = key->due;
	return ms_until(due);
}

/* A change counts once two reads agree. This and read_event() return as keypad_next() does. */
static int read_matrix(struct keypad *keypad)
{
	uint64_t held;

	if (uptime_ms() < keypad->next_read)
		return 0;
	if (!read_held(keypad, &held) && (errno == ENOENT || errno == ENODEV))
		return -1;
	if (held == keypad->last_read)
		keypad->down = held;
	keypad->last_read = held;
	keypad->next_read = uptime_ms() + READ_MS;
	return 1;
}

/* Sets *@event only for a key event with no scan code before it, such as a repeat. */
static int read_event(struct keypad *keypad, struct key_event *event)
{
	struct input_event input;
	int ret = libevdev_next_event(keypad->evdev, LIBEVDEV_READ_FLAG_NORMAL, &input);
	int scan = keypad->scan;

	if (ret < 0) {
		errno = -ret;
		return ret == -EAGAIN ? 0 : -1;
	}
	keypad->scan = libevdev_event_is_code(&input, EV_MSC, MSC_SCAN) ? input.value : -1;

	if (ret == LIBEVDEV_READ_STATUS_SYNC) {
		warnx("%s: some key events were lost", keypad->panel.name);
		synchronize(keypad);
	} else if (scan >= 0 && input.type == EV_KEY) {
		keypad->keys[scan % MAX_KEYS].code = input.code;
		keypad->down = (keypad->down & ~key_bit(scan)) | (input.value ? key_bit(scan) : 0);
	} else if (scan >= 0) {
		keypad->down ^= key_bit(scan);
	} else if (input.type == EV_KEY) {
		*event = (struct key_event){ input.value, -1, input.code };
	}
	return 1;
}

static void end_gesture(struct keypad *keypad, int scan, enum key_action gesture)
{
	keypad->keys[scan].state = KEY_IS_IDLE;
	keypad->keys[scan].due = 0;
	keypad->gesture = (struct key_event){ gesture, scan, keypad->keys[scan].code };
}

static void follow_gesture(struct keypad *keypad, int scan, bool pressed)
{
	struct keypad_key *key = &keypad->keys[scan];

	if (keypad->stale & key_bit(scan)) {
		keypad->stale ^= pressed ? 0 : key_bit(scan);
	} else if (pressed && key->state == KEY_WAS_TAPPED) {
		end_gesture(keypad, scan, GESTURE_DOUBLE);
	} else if (pressed && (key->tell_long || key->tell_double)) {
		key->state = KEY_IS_HELD;
		key->due = key->tell_long ? uptime_ms() + LONG_MS : 0;
	} else if (key->state == KEY_IS_HELD && key->tell_double) {
		key->state = KEY_WAS_TAPPED;
		key->due = uptime_ms() + DOUBLE_MS;
	} else if (pressed || key->state == KEY_IS_HELD) {
		end_gesture(keypad, scan, GESTURE_SHORT);
	}
}

/* End the first gesture whose time is up, and return whether there was one. */
static bool expire_gesture(struct keypad *keypad)
{
	int64_t now = uptime_ms();

	for (int scan = 0; scan < MAX_KEYS; scan++) {
		const struct keypad_key *key = &keypad->keys[scan];

		if (key->due && now >= key->due) {
			end_gesture(keypad, scan,
				    key->state == KEY_IS_HELD ? GESTURE_LONG : GESTURE_SHORT);
			return true;
		}
	}
	return false;
}

/* Returns 1 with an event, 0 if there is none yet, or -1 with errno set if the panel has gone. */
int keypad_next(struct keypad *keypad, struct key_event *event)
{
	int ret;

	*event = (struct key_event){};
	do {
		if (keypad->gesture.action) {
			*event = keypad->gesture;
			keypad->gesture.action = 0;
			return 1;
		}
		if (keypad->down != keypad->told) {
			int scan = __builtin_ctzll(keypad->down ^ keypad->told);
			bool pressed = keypad->down & key_bit(scan);

			keypad->told ^= key_bit(scan);
			follow_gesture(keypad, scan, pressed);
			*event = (struct key_event){ pressed, scan, keypad->keys[scan].code };
			return 1;
		}
		ret = keypad->evdev ? read_event(keypad, event) : read_matrix(keypad);
	} while (!event->code && (ret > 0 || (!ret && expire_gesture(keypad))));
	return ret;
}

void keypad_close(struct keypad *keypad)
{
	if (keypad->evdev)
		keys_close(keypad->evdev);
}
