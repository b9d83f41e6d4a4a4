/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for an answer. */
#ifndef TMLEDCTL_PROMPT_H
#define TMLEDCTL_PROMPT_H

#include "lib/panel/keys.h"

enum reply { REPLY_TEXT, REPLY_KEY, REPLY_UNDO, REPLY_HELP };

void prompt_catch_signals(void);
enum reply prompt(struct libevdev *keys, char **text, int *scan);

#endif
