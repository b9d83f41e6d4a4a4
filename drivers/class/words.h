/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading what users write to the files that do not take text. */
#ifndef TMLED_WORDS_H
#define TMLED_WORDS_H

#include <linux/types.h>

int tmled_parse_number(const char *buf, unsigned int base, unsigned int *value);
int tmled_parse_choice(const char *buf, const char *const *choices, unsigned int *value);
int tmled_parse_words(const char *buf, const u16 *masks, unsigned int count,
		      u16 *words);

#endif
