/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's GPIO flags, so that overlays build without kernel headers. */

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define GPIO_OPEN_DRAIN		6
#define GPIO_PULL_UP		16
