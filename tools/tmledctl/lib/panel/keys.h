/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's input device. */
#ifndef TMLEDCTL_KEYS_H
#define TMLEDCTL_KEYS_H

#include "lib/panel/panel.h"

struct libevdev;

bool keys_exist(const struct panel *panel);
struct libevdev *keys_open(const struct panel *panel, bool grab);
void keys_close(struct libevdev *keys);

#endif
