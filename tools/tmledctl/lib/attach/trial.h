/* SPDX-License-Identifier: GPL-2.0-only */
/* Attaching a panel for a moment, to find out whether it is there. */
#ifndef TMLEDCTL_TRIAL_H
#define TMLEDCTL_TRIAL_H

#include "lib/attach/answer.h"

char *trial_begin(const struct settings *settings, struct panel *panel);
void trial_end(void);
char *trial_ask(const struct settings *settings, enum answer *answer);

#endif
