/* SPDX-License-Identifier: GPL-2.0-only */
/* Saying why the driver did not take a panel. */
#ifndef TMLEDCTL_BLAME_H
#define TMLEDCTL_BLAME_H

#include "lib/settings/settings.h"

int blame_open_log(void);
void blame(const struct settings *settings, int log, int error);

#endif
