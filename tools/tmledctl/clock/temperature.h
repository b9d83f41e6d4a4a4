/* SPDX-License-Identifier: GPL-2.0-only */
/* The CPU's temperature. */
#ifndef TMLEDCTL_TEMPERATURE_H
#define TMLEDCTL_TEMPERATURE_H

#include "lib/util/tmledctl.h"

bool cpu_temperature(double *celsius);

#endif
