/* SPDX-License-Identifier: GPL-2.0-only */
/* How much room and time a text takes. */
#ifndef TMLEDCTL_SCROLL_H
#define TMLEDCTL_SCROLL_H

#include <stdint.h>

#include "lib/panel/panel.h"

#define MARKS		".,:"
/* Unlike a space, this takes a digit at the end of a text too. */
#define NO_BREAK_SPACE	"\xc2\xa0"

int char_width(const char *text, const char *at);
bool text_scrolls(const struct panel *panel, const char *text);
int64_t scroll_time_ms(const struct panel *panel, const char *text);

#endif
