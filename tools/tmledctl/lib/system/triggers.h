/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's LED triggers. @icon is an LED's folder; a failure leaves its cause in errno. */
#ifndef TMLEDCTL_TRIGGERS_H
#define TMLEDCTL_TRIGGERS_H

#include "lib/util/tmledctl.h"

#define TRIGGER_SIZE	64

enum network { ANY_NETWORK, WIRED, WIRELESS };

void trigger_get(const char *icon, char name[TRIGGER_SIZE]);
bool trigger_set(const char *icon, const char *name);
char *netdev_pick(enum network network);
bool netdev_watch(const char *icon, const char *interface);
bool usbport_watch(const char *icon);
char *card_trigger(void);

#endif
