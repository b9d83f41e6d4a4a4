/* SPDX-License-Identifier: GPL-2.0-only */
/* The warnings and errors in the kernel's log. Most systems let only root read them. */
#ifndef TMLEDCTL_KLOG_H
#define TMLEDCTL_KLOG_H

#include "lib/util/tmledctl.h"

int klog_open(bool from_now);
char *klog_next(int log, const char *device);
char *klog_last(const char *device, const char *word);

#endif
