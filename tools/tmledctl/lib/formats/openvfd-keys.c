// SPDX-License-Identifier: GPL-2.0-only
/* The values of an openvfd file. As in a shell, a key's last line counts. */

#include <ctype.h>
#include <string.h>

#include "lib/formats/openvfd-keys.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

/* Returns a message that begins with "PATH:LINE: KEY: ", for the caller to free. */
char *openvfd_blame(const struct conf *conf, const char *key, const char *fmt, ...)
{
	const struct conf_line *line = conf_find(conf, key);
	char *text = line ? format("%s:%d: %s: ", conf->path, line->number, key) :
			    format("%s: %s: ", conf->path, key);
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	return text;
}

/*
 * Store the first @needed numbers of a list of up to @most, none of them above @max.
 * They are module parameters, so 0x10 and 020 are 16. Returns NULL, or what is wrong.
 */
char *openvfd_numbers(const struct conf *conf, const char *key, int *numbers, int needed, int most,
		      int max)
{
	const struct conf_line *line = conf_find(conf, key);
	char *next = line ? line->value : NULL;
	int count = 0;

	if (!line)
		return openvfd_blame(conf, key, "this line is missing");

	do {
		const char *start = next + strspn(next, BLANKS);
		unsigned long long number = strtoull(start, &next, 0);

		next += strspn(next, BLANKS);
		if (!isdigit((unsigned char)*start) || (*next && *next != ','))
			return openvfd_blame(conf, key, "'%.40s' is not numbers joined by commas",
					     line->value);
		if (count < needed && number > (unsigned int)max)
			return openvfd_blame(conf, key, "%llu is too high; the most is %d", number,
					     max);
		if (count < needed)
			numbers[count] = number;
		count++;
	} while (*next++ == ',');

	if (count < needed || count > most)
		return openvfd_blame(conf, key, "there are %d numbers; give %d", count, needed);
	return NULL;
}
