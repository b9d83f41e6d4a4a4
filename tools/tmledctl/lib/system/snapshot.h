/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a free GPIO line back as it was. */
#ifndef TMLEDCTL_SNAPSHOT_H
#define TMLEDCTL_SNAPSHOT_H

#include "lib/system/pinctrl.h"

struct snapshot {
	struct gpio_line line;
	bool taken;
	bool output, high;
	enum bias bias;
};

void snapshot_take(const char *name, struct snapshot *snapshot);
void snapshot_restore(const struct snapshot *snapshot);

#endif
