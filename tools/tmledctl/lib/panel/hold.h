/* SPDX-License-Identifier: GPL-2.0-only */
/* How other commands keep the clock off a panel. @fd is the panel's open node. */
#ifndef TMLEDCTL_HOLD_H
#define TMLEDCTL_HOLD_H

#include <stdint.h>

#include "lib/panel/panel.h"

int64_t uptime_ms(void);

/* For wiring and show. */
int panel_reserve(const struct panel *panel);
bool panel_write_for(int fd, const char *text, int ms);

/* For the clock. */
bool hold_enter(int fd);
void hold_leave(int fd);
void hold_listen(int fd);
int64_t hold_request(int fd);

#endif
