/* SPDX-License-Identifier: GPL-2.0-only */
/* Making a panel on GPIO lines. */
#ifndef TMLEDCTL_ATTACH_H
#define TMLEDCTL_ATTACH_H

#include "lib/panel/panel.h"
#include "lib/settings/settings.h"

#define ATTACH_REPLACE		BIT(0)	/* a panel of the same name gives way */
#define ATTACH_MUST_ANSWER	BIT(1)	/* a silent chip is a failure */
#define ATTACH_BARE		BIT(2)	/* leave the icons, and a silent chip, to the caller */

bool attach_valid_name(const char *name);
char *attach_free_name(void);
int attach(const char *name, const struct settings *settings, unsigned int flags,
	   struct panel *panel);

#endif
