// SPDX-License-Identifier: GPL-2.0-only
/*
 * Printing text that came from a file, a label or another user. A terminal would obey
 * the control characters in it, so they are printed as \x1b and the like.
 */

#include <string.h>

#include "lib/util/files.h"
#include "lib/util/print.h"
#include "lib/util/text.h"

/* This cannot use die(), which needs memory itself. */
void out_of_memory(void)
{
	fprintf(stderr, "%s: out of memory\n", program_invocation_short_name);
	exit(EXIT_FAILURE);
}

/* The length of the character at @text, or 0 if it is a control character or not UTF-8. */
static int printable_length(const unsigned char *text)
{
	int len = *text < 0x80 ? 1 : *text < 0xe0 ? 2 : *text < 0xf0 ? 3 : 4;

	if (*text < ' ' || (*text >= 0x7f && *text < 0xc2) || *text > 0xf4)
		return 0;
	/* After C2 these bytes make U+0080 to U+009F; after E0 and F0, an overlong form. */
	if (((*text == 0xc2 || *text == 0xe0) && text[1] < 0xa0) ||
	    (*text == 0xf0 && text[1] < 0x90))
		return 0;
	for (int i = 1; i < len; i++)
		if ((text[i] & 0xc0) != 0x80)
			return 0;
	return len;
}

/* @text on one line that is safe to print, for the caller to free. */
char *printable(const char *text)
{
	char *safe = malloc(4 * strlen(text) + 1), *out = safe;

	if (!safe)
		out_of_memory();
	while (*text) {
		int len = printable_length((const unsigned char *)text);

		if (len)
			out = mempcpy(out, text, len);
		else
			out += sprintf(out, "\\x%02x", (unsigned char)*text);
		text += len ?: 1;
	}
	*out = '\0';
	return safe;
}

/* Print each line of @text as printable() gives it, and end the last one. */
void print_lines(FILE *out, const char *text)
{
	char *copy = format("%s", text), *rest = copy;

	while (rest) {
		char *safe = printable(strsep(&rest, "\n"));

		fprintf(out, "%s\n", safe);
		free(safe);
	}
	free(copy);
}

/* Print a message on standard error, followed by the meaning of @error unless that is 0. */
void print_error(int error, const char *fmt, ...)
{
	char *text = format("%s: ", program_invocation_short_name);
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	if (error)
		append(&text, ": %s", strerror(error));
	print_lines(stderr, text);
	free(text);
}
