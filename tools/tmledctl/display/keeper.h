/* SPDX-License-Identifier: GPL-2.0-only */
/* The process that keeps a text on a display on behalf of a command. */
#ifndef TMLEDCTL_KEEPER_H
#define TMLEDCTL_KEEPER_H

#include <poll.h>

/* poll() reports these when the keeper is told to stop, and when the command has died. */
enum { KEEPER_SIGNALS, KEEPER_PARENT, KEEPER_FILES };

void keeper_start(struct pollfd *files);
void keeper_report(struct pollfd *files, unsigned char status);

#endif
