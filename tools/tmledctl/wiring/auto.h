/* SPDX-License-Identifier: GPL-2.0-only */
/* attach --auto: finding this box's openvfd file. */
#ifndef TMLEDCTL_AUTO_H
#define TMLEDCTL_AUTO_H

#include "lib/formats/openvfd.h"

bool auto_find(const char *folder, char **args, struct settings *settings, struct import *import);

#endif
