/* SPDX-License-Identifier: GPL-2.0-only */
/* How much room and time a text takes. */
#ifndef TMLEDCTL_SCROLL_H
#define TMLEDCTL_SCROLL_H

#include <stdint.h>

#include "lib/panel/panel.h"

#define MARKS	".,:"

int char_width(const char *text, const char *at);
bool text_scrolls(const struct panel *panel, const char *text);
int64_t scroll_time_ms(const struct panel *panel, const char *text);

#endif
