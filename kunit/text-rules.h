/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXT_RULES_H
#define TEXT_RULES_H

#include "class/text.h"

const char *text_broken_rule(const char *buf, size_t count, struct tmled_style *style,
			     unsigned int step);

#endif
