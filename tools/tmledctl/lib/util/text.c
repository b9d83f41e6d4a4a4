// SPDX-License-Identifier: GPL-2.0-only
/* Building and tidying strings. Running out of memory is fatal. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "lib/util/text.h"

void vappend(char **text, const char *fmt, va_list args)
{
	size_t used = *text ? strlen(*text) : 0;
	char *more;
	int len = vasprintf(&more, fmt, args);

	*text = len < 0 ? NULL : realloc(*text, used + len + 1);
	if (!*text)
		out_of_memory();
	memcpy(*text + used, more, len + 1);
	free(more);
}

/* Returns a new string, for the caller to free. */
char *format(const char *fmt, ...)
{
	char *text = NULL;
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	return text;
}

/* Add to the string *@text, which may be NULL at first, and which the caller frees. */
void append(char **text, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vappend(text, fmt, args);
	va_end(args);
}

void append_in_quotes(char **text, const char *word)
{
	append(text, "'");
	for (const char *quote; (quote = strchr(word, '\'')); word = quote + 1)
		append(text, "%.*s'\\''", (int)(quote - word), word);
	append(text, "%s'", word);
}

/* Add @word so that a shell reads it as it is. */
void append_quoted(char **text, const char *word)
{
	bool plain = *word;

	for (const char *c = word; *c; c++)
		plain &= isalnum((unsigned char)*c) || strchr("-_.,:=@/+", *c);
	if (plain)
		append(text, "%s", word);
	else
		append_in_quotes(text, word);
}

char *skip_blanks(char *text)
{
	return text + strspn(text, " \t");
}

/* Step over the "export" that a shell allows before an assignment. */
char *skip_export(char *text)
{
	size_t len = strlen("export");

	if (strncasecmp(text, "export", len) || !isblank((unsigned char)text[len]))
		return text;
	return skip_blanks(text + len);
}

/* The length of the straight or curly quote at @text, or 0. */
int quote_length(const char *text)
{
	if (*text == '\'' || *text == '"')
		return 1;
	/* The curly quotes are U+2018 to U+201F. */
	return !strncmp(text, "\xe2\x80", 2) && (text[2] & 0xf8) == 0x98 ? 3 : 0;
}

void trim(char *text)
{
	const char *start = text + strspn(text, BLANKS);
	size_t len = strlen(start);

	while (len && strchr(BLANKS, start[len - 1]))
		len--;
	memmove(text, start, len);
	text[len] = '\0';
}

void lower(char *text)
{
	for (; *text; text++)
		*text = tolower((unsigned char)*text);
}
