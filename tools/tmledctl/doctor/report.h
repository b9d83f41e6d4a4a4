/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The lines that doctor prints. People paste a report with no fault, so only a
 * fault may name labels, files or controllers: those can hold serial numbers.
 */
#ifndef TMLEDCTL_REPORT_H
#define TMLEDCTL_REPORT_H

#include "lib/util/tmledctl.h"

__printf(2, 3) void report_ok(const char *topic, const char *fmt, ...);
__printf(2, 3) void report_note(const char *topic, const char *fmt, ...);
__printf(3, 4) void report_fault(const char *topic, const char *cure, const char *fmt, ...);
void report_if_dark(const char *advice);
int report_faults(void);
void report_end(void);

#endif
