/* SPDX-License-Identifier: GPL-2.0-only */
/* Attaching every saved panel. */
#ifndef TMLEDCTL_BOOT_H
#define TMLEDCTL_BOOT_H

#include "lib/util/tmledctl.h"

int boot_attach_all(bool wait);

#endif
