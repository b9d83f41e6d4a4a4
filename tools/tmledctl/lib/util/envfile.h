/* SPDX-License-Identifier: GPL-2.0-only */
/* A service's file in /etc/default. */
#ifndef TMLEDCTL_ENVFILE_H
#define TMLEDCTL_ENVFILE_H

#include "lib/util/tmledctl.h"

bool envfile_load(const char *path);
char **envfile_words(const char *value);

#endif
