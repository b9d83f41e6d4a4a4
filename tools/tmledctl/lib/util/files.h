/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files. Nothing here exits, and a failure leaves its cause in errno. */
#ifndef TMLEDCTL_FILES_H
#define TMLEDCTL_FILES_H

#include <glob.h>
#include <sys/types.h>

#include "lib/util/text.h"

ssize_t read_raw(const char *dir, const char *name, void *buf, size_t size);
bool read_attr(const char *dir, const char *name, char *buf, size_t size);
int read_number(const char *dir, const char *name);
int read_hex(const char *dir, const char *name, unsigned int *values, int max);
int read_cells(const char *dir, const char *name, unsigned int *cells, int max);
bool write_attr(const char *dir, const char *name, const char *value);
size_t find_paths(const char *dir, const char *pattern, glob_t *found);

#endif
