/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of the pages that do not come from the time. */
#ifndef TMLEDCTL_READINGS_H
#define TMLEDCTL_READINGS_H

#include "clock/pages.h"

const char *page_read(struct page *page, const struct shape *shape, char text[TEXT_SIZE]);

#endif
