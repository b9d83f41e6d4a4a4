// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files of KEY=VALUE lines, however an editor saved them. Nothing in one is expanded or run.
 * A file of modprobe.d is read too, as owners keep openvfd's settings there.
 */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/util/conf.h"
#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define KEY_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"

/* Whether the rest of a line says nothing. */
static bool is_comment(const char *text)
{
	return !*text || *text == '#' || *text == ';';
}

/* A word processor may have curled either quote, so any quote can close the value. */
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

/*
 * Take the quotes off in place; 'it'\''s' is one value, as in a shell. *@rest is set to what
 * follows it. Returns what is wrong, or NULL.
 */
static const char *unquote(char *value, char **rest)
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

	if (!is_comment(skip_blanks(next)))
		return "only a comment, after #, may follow the closing quote";
	*out = '\0';
	*rest = next;
	return NULL;
}

/* A bare value ends at blanks that a # follows. Returns the place where it ended. */
static char *cut_comment(char *value)
{
	char *end = value;

	while (*end && (end == skip_blanks(end) || *skip_blanks(end) != '#'))
		end++;
	*end = '\0';
	trim(value);
	return end;
}

/* Returns what is wrong with the KEY=VALUE at @text, or NULL. */
static const char *parse_setting(const struct conf *conf, struct conf_line *line, char *text)
{
	char *key = skip_export(text), *end = key + strspn(key, KEY_CHARACTERS);
	char *equals = skip_blanks(end), *rest = equals;
	const char *wrong = NULL;

	if (end == key || *equals != '=')
		return CONF_NO_SETTING;
	*end = '\0';
	lower(key);
	line->key = key;

	if (quote_length(skip_blanks(equals + 1))) {
		line->value = skip_blanks(equals + 1);
		wrong = unquote(line->value, &rest);
	} else {
		line->value = equals + 1;
		rest = cut_comment(line->value);
	}
	line->comment = conf->text + (rest - conf->words);
	return wrong;
}

/* Step over @word and the blanks after it, unless it is not there or is a key. */
static bool skip_word(char **text, const char *word)
{
	size_t len = strlen(word);

	if (strncasecmp(*text, word, len) || strspn(*text, KEY_CHARACTERS) != len ||
	    *skip_blanks(*text + len) == '=')
		return false;
	*text = skip_blanks(*text + len);
	return true;
}

/* A module's option ends at a blank, except in quotes or beside a comma or its equals sign. */
static char *option_end(char *option)
{
	char *c = option;

	for (; *c; c++) {
		if (quote_length(c) && closing_quote(c))
			c = closing_quote(c);
		else if (isblank((unsigned char)*c) && !strchr(",= \t", c[-1]) &&
			 !strchr(",=", *skip_blanks(c)))
			break;
	}
	return c;
}

/* Add an entry for each KEY=VALUE among a module's options. */
static const char *parse_options(struct conf *conf, struct conf_line line, char *text)
{
	const char *wrong = NULL;

	text[strcspn(text, "#;")] = '\0';
	while (!wrong && *(text = skip_blanks(text))) {
		char *option = text, *end = option_end(option);

		text = end + !!*end;
		*end = '\0';
		if (!strchr(option, '='))
			continue;
		wrong = parse_setting(conf, &line, option);
		conf->lines[conf->count++] = line;
	}
	return wrong;
}

/* What the line after one that ends in a backslash is a part of. */
enum continuation { NOTHING, OPENVFD_OPTIONS, OTHER_COMMAND };

/* Returns what is wrong with the last line of @conf, whose words are in @text, or NULL. */
static const char *parse_line(struct conf *conf, char *text, enum continuation *within)
{
	static const char *const commands[] = {
		"alias", "blacklist", "install", "options", "remove", "softdep", "weakdep",
	};
	struct conf_line *line = &conf->lines[conf->count - 1];
	enum continuation kind = *within;
	char *backslash;

	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		if (iscntrl(*c) && *c != '\t')
			return "this is not text; save the file as plain UTF-8";
	text = skip_blanks(text);
	if (is_comment(text))
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(commands) && !kind; i++)
		if (skip_word(&text, commands[i]))
			kind = !strcmp(commands[i], "options") && skip_word(&text, "openvfd") ?
			       OPENVFD_OPTIONS : OTHER_COMMAND;
	if (!kind)
		return parse_setting(conf, line, text);

	conf->first_command = conf->first_command ?: line->number;
	backslash = strrchr(text, '\\');
	*within = backslash && is_comment(skip_blanks(backslash + 1)) ? kind : NOTHING;
	if (*within)
		*backslash = '\0';
	return kind == OPENVFD_OPTIONS ? parse_options(conf, *line, text) : NULL;
}

/* Returns NULL, or "PATH:LINE: cause" for the caller to free. conf_free() undoes either. */
char *conf_parse(struct conf *conf, const char *path, const void *data, size_t size)
{
	enum continuation within = NOTHING;
	size_t most = 1;
	int number = 0;
	char *rest;

	*conf = (struct conf){ .path = path };
	if (size > CONF_MAX_SIZE)
		return format("%s: the file is over %d KiB, so it is not a panel's", path,
			      CONF_MAX_SIZE / 1024);

	conf->text = decode(data, size);
	conf->words = format("%s", conf->text);
	for (const char *c = conf->text; *c; c++)
		most += *c == '\n' || *c == '=';
	conf->lines = calloc(most, sizeof(*conf->lines));
	if (!conf->lines)
		out_of_memory();

	for (rest = conf->words; rest && *rest;) {
		char *start = strsep(&rest, "\n"), *text = conf->text + (start - conf->words);
		const char *wrong;

		text[strlen(start)] = '\0';
		conf->lines[conf->count++] = (struct conf_line){ ++number, text, .comment = "" };
		wrong = parse_line(conf, start, &within);
		if (wrong)
			return format("%s:%d: %s", path, number, wrong);
	}
	return NULL;
}

/* As conf_parse(), for the file at @path; "-" is standard input. */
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
