/* SPDX-License-Identifier: GPL-2.0-only */
/* A text with its colons off. */
#ifndef TMLEDCTL_BLINK_H
#define TMLEDCTL_BLINK_H

#include "lib/panel/panel.h"

bool hide_colons(const struct panel *panel, const char *text, char **unlit);

#endif
