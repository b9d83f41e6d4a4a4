/* SPDX-License-Identifier: GPL-2.0-only */
/* Text files as editors save them. */
#ifndef TMLEDCTL_DECODE_H
#define TMLEDCTL_DECODE_H

#include "lib/util/tmledctl.h"

char *decode(const unsigned char *data, size_t size);
char *decode_file(const char *path);

#endif
