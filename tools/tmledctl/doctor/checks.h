/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of doctor, in the order in which a panel comes to light. */
#ifndef TMLEDCTL_CHECKS_H
#define TMLEDCTL_CHECKS_H

#include "lib/panel/panel.h"

#define SWITCH_CURE	"Switch to tmled, now and at every boot:\n    sudo tmled-switch"

/* modules.c */
void check_modules(void);
bool is_rival(const char *name);
void check_rivals(bool has_panel);

/* overlays.c */
void check_overlays(void);

/* sources.c */
void check_sources(bool has_panel);

/* chip.c */
void check_chip(const struct panel *panel);

/* light.c */
void check_light(const struct panel *panel);
void check_permissions(const struct panel *panel);

#endif
