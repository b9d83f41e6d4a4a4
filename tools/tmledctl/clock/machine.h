/* SPDX-License-Identifier: GPL-2.0-only */
/* Figures about this machine. Each function returns why there is none, or NULL. */
#ifndef TMLEDCTL_MACHINE_H
#define TMLEDCTL_MACHINE_H

#include "lib/util/tmledctl.h"

/* A rate is the growth of @count by that of @per since the last reading. */
struct rate {
	double count, per, value;
};

const char *cpu_percent(struct rate *rate);
const char *memory_percent(double *percent);
const char *disk_percent(const char *path, double *percent);
const char *net_bytes_per_second(const char *interface, struct rate *rate);
const char *ip_address(const char *interface, char *text, size_t size);

#endif
