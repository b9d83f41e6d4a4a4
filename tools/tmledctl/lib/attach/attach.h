/* SPDX-License-Identifier: GPL-2.0-only */
/* Making a panel through configfs, so that a failure leaves everything as it was. */
#ifndef TMLEDCTL_ATTACH_H
#define TMLEDCTL_ATTACH_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

#define ATTACH_REPLACE		BIT(0)	/* a panel of the same name gives way */
#define ATTACH_REPLACE_DEAD	BIT(1)	/* so does one that neighbour_is_dead() finds */
#define ATTACH_MUST_ANSWER	BIT(2)	/* a silent chip is a failure */
#define ATTACH_BARE		BIT(3)	/* leave the icons and all warnings to the caller */

/* A list of panels that were detached to make room, and can be brought back */
struct aside;

bool attach_valid_name(const char *name);
char *attach_free_name(void);
void attach_lock(void);
void attach_unlock(void);
void aside_add(struct aside **list, const char *name);
void aside_end(struct aside **list, bool bring_back);
int attach(const char *name, const struct settings *settings, unsigned int flags,
	   struct panel *panel);

#endif
