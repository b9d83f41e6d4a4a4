// SPDX-License-Identifier: GPL-2.0-only
/* A time as text, with glibc's conversions on any C library. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "clock/timetext.h"
#include "lib/util/files.h"
#include "lib/util/lines.h"
#include "lib/util/text.h"

#define MAX_FORMATTED	254

/* The extra character tells an empty result from a failure. */
static bool try_strftime(char out[MAX_FORMATTED + 2], const char *pattern, const struct tm *tm)
{
	char *marked = format("%s|", pattern);
	size_t len = strftime(out, MAX_FORMATTED + 2, marked, tm);

	free(marked);
	out[len ? len - 1 : 0] = '\0';
	return len;
}

/* Append the conversion at @start from its POSIX counterpart. Returns what follows it. */
static const char *convert(char **text, const char *start, const struct tm *tm)
{
	const char *flags_end = start + 1 + strspn(start + 1, "_-0^#");
	char *letter, value[MAX_FORMATTED + 2], pad = 0, *digits = value;
	long width = isdigit((unsigned char)*flags_end) ? strtol(flags_end, &letter, 10) : 0;
	bool upper = false;

	if (!width)
		letter = (char *)flags_end;
	letter += *letter == 'E' || *letter == 'O';
	if (!*letter || !try_strftime(value, (char []){ '%', *letter == 'k' ? 'H' : *letter == 'l' ?
				      'I' : *letter == 'P' ? 'p' : *letter, 0 }, tm)) {
		append(text, "%.*s", (int)(letter - start), start);
		return letter;
	}

	for (const char *flag = start + 1; flag < flags_end; flag++) {
		upper |= *flag == '^' || *flag == '#';
		pad = strchr("_-0", *flag) ? *flag : pad;
	}
	for (char *c = value; upper && *c; c++)
		*c = toupper((unsigned char)*c);
	if (*letter == 'P' || (strchr("pZ", *letter) && memchr(start, '#', letter - start)))
		lower(value);

	if (!value[strspn(value, " 0123456789")] && isalpha((unsigned char)*letter)) {
		pad = pad ?: strchr("ekl", *letter) ? '_' : '0';
		width = pad != '-' && width < (long)strlen(value) ? (long)strlen(value) : width;
		while (digits[0] && digits[1] && strchr(" 0", *digits))
			digits++;
	}
	for (long n = strlen(digits); n < width && n <= MAX_FORMATTED; n++)
		append(text, pad == '0' ? "0" : " ");
	append(text, "%s", digits);
	return letter + 1;
}

/* Gives one line with no blank at its end. A pattern that gives too much is a fatal error. */
void format_time(const char *pattern, time_t time, char text[MAX_TEXT + 1])
{
	char *built = NULL;
	struct tm tm;

	/* date(1) has taught people to begin a format with a plus. */
	pattern += !strncmp(pattern, "+%", 2);
	/* musl fails on what POSIX lacks, such as %l and %^a. */
	if (!try_strftime(text, pattern, localtime_r(&time, &tm))) {
		while (*pattern) {
			if (*pattern == '%')
				pattern = convert(&built, pattern, &tm);
			else
				append(&built, "%c", *pattern++);
		}
		if (strlen(built) > MAX_FORMATTED)
			die_usage("the format gives more than %d bytes; shorten it", MAX_FORMATTED);
		snprintf(text, MAX_TEXT + 1, "%s", built);
		free(built);
	}
	keep_last_line(text);
}
