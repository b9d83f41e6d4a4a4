/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of doctor, in the order in which a panel comes to light. */
#ifndef TMLEDCTL_CHECKS_H
#define TMLEDCTL_CHECKS_H

#include <stdint.h>

#include "doctor/wire.h"

#define AGAIN		"Then:\n    sudo tmledctl doctor"
#define SMALL_IMAGES	"the manual's small-images.rst"
#define SWITCH_CURE	"Switch to tmled, now and at every boot:\n    sudo tmled-switch"

/* modules.c */
void check_modules(void);
bool is_rival(const char *name);
void check_rivals(bool has_panel);

/* overlays.c */
void check_overlays(void);

/* sources.c */
void check_sources(bool has_panel);

/* pins.c */
bool check_wanted_pins(const char *owner, const struct settings *settings, const char *again);
bool check_node_pins(const char *node, const char *again);
void check_held_pins(const struct wire *wire);

/* chip.c */
void check_chip(const struct wire *wire, int64_t started_ms);

/* clock.c */
void check_clock(const struct wire *wire, bool silent);

/* light.c */
void check_light(const struct panel *panel);

/* permissions.c */
void check_permissions(const struct panel *panel);

#endif
