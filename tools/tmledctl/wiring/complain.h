/* SPDX-License-Identifier: GPL-2.0-only */
/* What is wrong with an answer. */
#ifndef TMLEDCTL_COMPLAIN_H
#define TMLEDCTL_COMPLAIN_H

#include "lib/util/tmledctl.h"

__printf(1, 2) const char *complain(const char *fmt, ...);

#endif
