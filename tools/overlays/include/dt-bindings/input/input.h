/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's keymap format, so that overlays build without kernel headers. */

#include <linux/input-event-codes.h>

#define MATRIX_KEY(row, column, code)	((row) << 24 | (column) << 16 | (code))
