/* SPDX-License-Identifier: GPL-2.0-only */
/* Explaining why the driver did not take a panel. */
#ifndef TMLEDCTL_BLAME_H
#define TMLEDCTL_BLAME_H

#include "lib/settings/settings.h"

char *blame_lines(const struct settings *settings, bool panels_too);
void blame(const struct settings *settings, int log, int error);

#endif
