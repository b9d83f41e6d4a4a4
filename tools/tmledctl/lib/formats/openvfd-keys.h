/* SPDX-License-Identifier: GPL-2.0-only */
/* The values of an openvfd file. */
#ifndef TMLEDCTL_OPENVFD_KEYS_H
#define TMLEDCTL_OPENVFD_KEYS_H

#include "lib/util/conf.h"

__printf(3, 4) char *openvfd_blame(const struct conf *conf, const char *key, const char *fmt, ...);
char *openvfd_numbers(const struct conf *conf, const char *key, int *numbers, int needed, int most,
		      int max);

#endif
