// SPDX-License-Identifier: GPL-2.0-only
/*
 * A service's file in /etc/default. The syntax is that of systemd's EnvironmentFile=, which
 * has backslashes and values of several lines. To that it adds what a panel file allows: a
 * comment after a value, "export", curly quotes, names in lower case, and any encoding.
 */

#include <ctype.h>
#include <string.h>

#include "lib/util/decode.h"
#include "lib/util/envfile.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ_"
#define NAME_CHARACTERS	CAPITALS "abcdefghijklmnopqrstuvwxyz0123456789"

static bool begins_assignment(const char *line)
{
	size_t len = strspn(line, CAPITALS);

	return len && line[len] == '=';
}

/* Returns NULL if the quote at @opening is not closed before the next assignment. */
static char *closing_quote(char *opening)
{
	char *curly = NULL;

	for (char *c = opening + quote_length(opening); *c; c++) {
		if (*c == '\\' && *opening == '"' && c[1])
			c++;
		else if (quote_length(c) == 1 && *c == *opening)
			return c;
		else if (!curly && quote_length(c) && quote_length(c) + quote_length(opening) > 2)
			curly = c;
		else if (*c == '\n' && (curly || begins_assignment(c + 1)))
			break;
	}
	return curly;
}

/* Copy what is between the quotes. Only double quotes give a backslash a meaning. */
static char *copy_quoted(char *out, const char *opening, const char *closing)
{
	for (const char *c = opening + quote_length(opening); c < closing; c++) {
		if (*c == '\\' && *opening == '"' && strchr("\"\\`$\n", c[1]) && *++c == '\n')
			continue;
		*out++ = *c;
	}
	return out;
}

/* Copy the value at *@text to @out, and step over it. Returns false for an unclosed quote. */
static bool take_value(char **text, char *out)
{
	char *next = *text, *end;
	bool closed = true, quoted = false;

	while (quote_length(skip_blanks(next))) {
		char *opening = skip_blanks(next), *closing = closing_quote(opening);

		closed = closing;
		closing = closing ?: strchrnul(opening, '\n');
		out = copy_quoted(out, opening, closing);
		next = closing + quote_length(closing);
		quoted = true;
	}

	/* A # right after the equals sign begins the value, as in FORMAT=#%j. */
	for (end = out; *next && *next != '\n'; next++) {
		if (*next == '#' && (isblank((unsigned char)next[-1]) || (quoted && out == end)))
			break;
		if (*next == ';' && quoted)
			break;
		if (*next == '\\' && next[1]) {
			if (*++next != '\n')
				*out++ = *next;
			end = out;
		} else if (!isblank((unsigned char)*next)) {
			*out++ = *next;
			end = out;
		} else if (next > skip_blanks(*text) && !quoted) {
			*out++ = *next;
		}
	}
	*end = '\0';
	*text = next;
	return closed;
}

static int line_number(const char *text, const char *place)
{
	int number = 1;

	for (; text < place; text++)
		number += *text == '\n';
	return number;
}

/* Set the variable of the line at *@text, and step over its value. Returns what is wrong. */
static const char *take_line(char **text, char *value)
{
	char *name = skip_export(skip_blanks(*text)), *end = name + strspn(name, NAME_CHARACTERS);
	bool closed;

	if (strchr("#;\n", *name))
		return NULL;
	if (end == name || *skip_blanks(end) != '=')
		return "this is not NAME=VALUE, and is ignored; begin a comment with #";

	*text = skip_blanks(end) + 1;
	closed = take_value(text, value);
	*end = '\0';
	for (char *c = name; *c; c++)
		*c = toupper((unsigned char)*c);
	setenv(name, value, 1);
	*end = '=';
	return closed ? NULL : "a quote is not closed, so the value ends with the line";
}

/*
 * Put each variable of the file into the environment, and warn of lines that are wrong.
 * Returns false, with errno set, if the file cannot be read.
 */
bool envfile_load(const char *path)
{
	char *text = decode_file(path), *value;

	if (!text)
		return false;
	value = format("%s", text);
	for (char *next = text; *next; next += !!*next) {
		const char *line = next, *wrong = take_line(&next, value);

		if (wrong)
			warnx("%s:%d: %s", path, line_number(text, line), wrong);
		next = strchrnul(next, '\n');
	}
	free(value);
	free(text);
	return true;
}

/*
 * Split @value as systemd splits $OPTIONS: at blanks, but not within quotes or after a
 * backslash. The list ends with NULL, and one free() releases it with its words.
 */
char **envfile_words(const char *value)
{
	size_t most = strlen(value) + 1, count = 0;
	char **words = calloc(most, sizeof(*words) + 1), *out;

	if (!words)
		out_of_memory();
	for (out = (char *)(words + most); *(value += strspn(value, BLANKS)); out++) {
		char quote = 0;

		words[count++] = out;
		for (; *value && (quote || !strchr(BLANKS, *value)); value++) {
			if (*value == '\\' && value[1])
				*out++ = *++value;
			else if (quote ? *value == quote : *value == '"' || *value == '\'')
				quote = quote ? 0 : *value;
			else
				*out++ = *value;
		}
	}
	return words;
}
