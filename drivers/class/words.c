// SPDX-License-Identifier: GPL-2.0-only
/* Reading what users write to the files that do not take text. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "class/words.h"

#define TMLED_WORD_SIZE	32

/* Editors on Windows begin a file with a byte order mark. */
static const char *tmled_skip_bom(const char *buf)
{
	return buf + str_has_prefix(buf, "\xef\xbb\xbf");
}

/* Copy @buf less the white space around it, or copy nothing if it is too long for a word. */
static const char *tmled_trim(const char *buf, char word[TMLED_WORD_SIZE])
{
	size_t len;

	buf = skip_spaces(tmled_skip_bom(buf));
	len = strlen(buf);
	while (len && isspace(buf[len - 1]))
		len--;
	strscpy(word, buf, len < TMLED_WORD_SIZE ? len + 1 : 1);
	return word;
}

/* Return: 0 or -EINVAL. */
int tmled_parse_number(const char *buf, unsigned int base, unsigned int *value)
{
	char word[TMLED_WORD_SIZE];

	return kstrtouint(tmled_trim(buf, word), base, value) ? -EINVAL : 0;
}

/* Find which of @choices, a list that ends with NULL, is in @buf. Return: 0 or -EINVAL. */
int tmled_parse_choice(const char *buf, const char *const *choices, unsigned int *value)
{
	char word[TMLED_WORD_SIZE];
	int ret = match_string(choices, -1, tmled_trim(buf, word));

	*value = ret;
	return min(ret, 0);
}

/*
 * Read up to @count hex words, parted by white space; those that @buf lacks are 0.
 * Return: 0, or -EINVAL for bad syntax, an extra word or a bit outside its mask.
 */
int tmled_parse_words(const char *buf, const u16 *masks, unsigned int count,
		      u16 *words)
{
	unsigned int i;

	buf = tmled_skip_bom(buf);
	memset(words, 0, count * sizeof(*words));
	for (i = 0; *(buf = skip_spaces(buf)); i++) {
		if (!strncasecmp(buf, "0x", 2))
			buf += 2;
		if (i == count || !isxdigit(*buf))
			return -EINVAL;

		for (; *buf && !isspace(*buf); buf++) {
			if (!isxdigit(*buf) || words[i] > U16_MAX >> 4)
				return -EINVAL;
			words[i] = words[i] << 4 | hex_to_bin(*buf);
		}
		if (words[i] & ~masks[i])
			return -EINVAL;
	}
	return 0;
}
EXPORT_SYMBOL_TMLED_KUNIT(tmled_parse_words);
