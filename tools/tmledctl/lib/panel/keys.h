/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's input device. */
#ifndef TMLEDCTL_KEYS_H
#define TMLEDCTL_KEYS_H

#include "lib/panel/panel.h"

struct libevdev;

bool keys_exist(const struct panel *panel);
struct libevdev *keys_open_device(const struct panel *panel, bool grab);
void keys_close(struct libevdev *keys);

/* For trying keys out: the grab keeps KEY_POWER from turning the machine off. */
#define keys_open(panel)	keys_open_device(panel, true)

#endif
