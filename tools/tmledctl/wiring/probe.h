/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel that is being examined. It is put back as it was on exit. */
#ifndef TMLEDCTL_PROBE_H
#define TMLEDCTL_PROBE_H

#include "lib/panel/keys.h"
#include "lib/settings/chips.h"
#include "wiring/board.h"

struct probe {
	const struct chip *chip;
	struct panel panel;
	int modes;		/* how many can be tried */
	bool has_keys;
};

const struct probe *probe_attach(const struct settings *settings);
const struct probe *probe_borrow(const struct panel *panel, const struct chip *chip);
void probe_mode(int mode, unsigned int *lines);
void probe_light(const unsigned int *grids);
struct libevdev *probe_keys(void);
void probe_end(void);

#endif
