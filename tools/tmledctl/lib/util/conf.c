// SPDX-License-Identifier: GPL-2.0-only
/* Files of KEY=VALUE lines, however an editor saved them. Nothing in one is expanded or run. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/util/conf.h"
#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define KEY_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"

/* A word processor may have curled either end. */
static char *closing_quote(char *opening)
{
	char *end = quote_length(opening) == 1 ? strchr(opening + 1, *opening) : NULL;

	if (end)
		return end;
	for (end = opening + quote_length(opening); *end; end++)
		if (quote_length(end))
			return end;
	return NULL;
}

/* Take the quotes off in place; 'it'\''s' is one value, as in a shell. Returns what is wrong. */
static const char *unquote(char *value)
{
	char *out = value, *next = value;

	while (quote_length(next) || !strncmp(next, "\\'", 2)) {
		char *start = next + quote_length(next), *end;

		if (*next == '\\') {
			*out++ = '\'';
			next += 2;
			continue;
		}
		end = closing_quote(next);
		if (!end)
			return "a quote is not closed; keep each value on one line";
		next = end + quote_length(end);
		memmove(out, start, end - start);
		out += end - start;
	}

	next = skip_blanks(next);
	if (*next && *next != '#')
		return "only a comment, after #, may follow the closing quote";
	*out = '\0';
	return NULL;
}

static void cut_comment(char *value)
{
	for (char *c = value; *c; c++) {
		if (isblank((unsigned char)c[0]) && c[1] == '#') {
			*c = '\0';
			break;
		}
	}
	trim(value);
}

/* Returns what is wrong with the line, or NULL. */
static const char *parse_line(struct conf_line *line, char *text)
{
	char *key = skip_blanks(text), *end, *equals;

	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		if (iscntrl(*c) && *c != '\t')
			return "this is not text; save the file as plain UTF-8";
	if (!*key || *key == '#')
		return NULL;

	key = skip_export(key);
	end = key + strspn(key, KEY_CHARACTERS);
	equals = skip_blanks(end);
	if (end == key || *equals != '=')
		return "this is not SETTING=VALUE; begin a comment with #";
	*end = '\0';
	lower(key);
	line->key = key;

	if (quote_length(skip_blanks(equals + 1))) {
		line->value = skip_blanks(equals + 1);
		return unquote(line->value);
	}
	line->value = equals + 1;
	cut_comment(line->value);
	return NULL;
}

/* Returns NULL, or "PATH:LINE: cause" for the caller to free. conf_free() undoes either. */
char *conf_parse(struct conf *conf, const char *path, const void *data, size_t size)
{
	size_t most = 1;
	char *rest;

	*conf = (struct conf){ .path = path };
	if (size > CONF_MAX_SIZE)
		return format("%s: the file is over %d KiB, so it is not a panel's", path,
			      CONF_MAX_SIZE / 1024);

	conf->text = decode(data, size);
	conf->words = format("%s", conf->text);
	for (const char *c = conf->text; *c; c++)
		most += *c == '\n';
	conf->lines = calloc(most, sizeof(*conf->lines));
	if (!conf->lines)
		out_of_memory();

	for (rest = conf->words; rest && *rest;) {
		struct conf_line *line = &conf->lines[conf->count++];
		char *start = strsep(&rest, "\n"), *text = conf->text + (start - conf->words);
		const char *wrong;

		text[strlen(start)] = '\0';
		*line = (struct conf_line){ .number = conf->count, .text = text };
		wrong = parse_line(line, start);
		if (wrong)
			return format("%s:%d: %s", path, line->number, wrong);
	}
	return NULL;
}

/* The same, for the file at @path; "-" is standard input. */
char *conf_read(struct conf *conf, const char *path)
{
	FILE *in = strcmp(path, "-") ? fopen(path, "re") : stdin;
	static char data[CONF_MAX_SIZE + 1];
	size_t size = in ? fread(data, 1, sizeof(data), in) : 0;
	char *wrong;

	*conf = (struct conf){};
	if (!in || ferror(in))
		wrong = format("%s: %s", path, strerror(errno));
	else
		wrong = conf_parse(conf, path, data, size);
	if (in && in != stdin)
		fclose(in);
	return wrong;
}

void conf_free(struct conf *conf)
{
	free(conf->lines);
	free(conf->text);
	free(conf->words);
}

/* The last line that sets @key, or NULL. */
const struct conf_line *conf_find(const struct conf *conf, const char *key)
{
	for (int i = conf->count - 1; i >= 0; i--)
		if (conf->lines[i].key && !strcmp(conf->lines[i].key, key))
			return &conf->lines[i];
	return NULL;
}

/* Add a line that reads back as @value, which must have no control characters. */
void conf_append(char **text, const char *key, const char *value)
{
	bool plain = *value && *value != ' ' && value[strlen(value) - 1] != ' ';

	for (const char *c = value; *c; c++)
		plain &= isalnum((unsigned char)*c) || strchr(" -_.,:=@/+", *c);

	append(text, "%s=", key);
	if (plain)
		append(text, "%s", value);
	else
		append_in_quotes(text, value);
	append(text, "\n");
}
