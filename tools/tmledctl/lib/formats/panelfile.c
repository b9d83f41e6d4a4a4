// SPDX-License-Identifier: GPL-2.0-only
/* Panel files, version 1, as Documentation/panel-files.rst has them. */

#include <ctype.h>
#include <string.h>

#include "lib/formats/panelfile.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define HEADING	"# tmled panel file, version 1\n"

/* Whether a value runs on into another setting, as in the pasted line "clk=23 dio=24". */
static bool holds_another(const char *value)
{
	while ((value = strpbrk(value, BLANKS))) {
		size_t len = strcspn(++value, "=" BLANKS);

		if (value[len] == '=' && setting_find(value, len) >= 0)
			return true;
	}
	return false;
}

static char *take_line(struct settings *settings, const struct conf_line *line)
{
	int which = setting_find(line->key, strlen(line->key)), earlier;
	char before[ATTR_SIZE], *wrong;

	if (!strcmp(line->key, "version"))
		return !strcmp(line->value, "1") ? NULL :
		       format("%s:%d: this tmledctl reads version 1 only; upgrade it",
			      settings->file, line->number);
	if (which < 0) {
		char *unknown = setting_unknown(line->key, strlen(line->key));

		wrong = format("%s:%d: %s", settings->file, line->number, unknown);
		free(unknown);
		return wrong;
	}

	earlier = settings->line[which];
	settings->line[which] = line->number;
	if (which != SET_LABEL && holds_another(line->value))
		return settings_blame(settings, which, "put each setting on a line of its own");

	memcpy(before, settings->value[which], ATTR_SIZE);
	wrong = settings_set(settings, which, line->value);
	if (which == SET_LEDS)
		lower(settings->value[which]);
	if (!wrong && *before && strcmp(before, settings->value[which]))
		return settings_blame(settings, which, "%s= is on line %d already; keep only one",
				      setting_info[which].name, earlier);
	return wrong;
}

static char *take_lines(struct settings *settings, const struct conf *conf)
{
	char *wrong = NULL;

	if (conf->first_command)
		return format("%s:%d: " CONF_NO_SETTING, settings->file, conf->first_command);
	for (int i = 0; i < conf->count && !wrong; i++)
		if (conf->lines[i].key)
			wrong = take_line(settings, &conf->lines[i]);
	return wrong;
}

/*
 * Make a whole panel of either kind of file, with @arguments laid over it. Returns NULL, or
 * what is wrong for the caller to free. Either way, @import is for import_free().
 */
char *panelfile_parse(const struct conf *conf, const struct settings *arguments, enum soc soc,
		      struct settings *settings, struct import *import)
{
	char *wrong;

	*import = (struct import){ .is_openvfd = openvfd_recognise(conf) };
	memset(settings, 0, sizeof(*settings));
	snprintf(settings->file, sizeof(settings->file), "%s", conf->path);

	if (import->is_openvfd) {
		wrong = openvfd_import(conf, arguments, soc, settings, import);
	} else {
		wrong = take_lines(settings, conf);
		settings_override(settings, arguments);
	}
	lower(settings->value[SET_LEDS]);
	return wrong ?: settings_complete(settings);
}

/* As panelfile_parse(), for the file at @path on this machine. It neither prints nor exits. */
char *panelfile_read(const char *path, const struct settings *arguments,
		     struct settings *settings, struct import *import)
{
	struct conf conf;
	char *wrong = conf_read(&conf, path);

	*import = (struct import){};
	if (!wrong)
		wrong = panelfile_parse(&conf, arguments, soc_detect(), settings, import);
	conf_free(&conf);
	return wrong;
}

/* Returns NULL, or why no file can hold @settings, for the caller to free. */
char *panelfile_check(const struct settings *settings)
{
	for (int i = 0; i < NUM_SETTINGS; i++) {
		for (const char *c = settings->value[i]; *c; c++)
			if (iscntrl((unsigned char)*c) && *c != '\t')
				return format("%s= has a line break or another control character",
					      setting_info[i].name);
		if (i != SET_LABEL && holds_another(settings->value[i]))
			return format("%s= has another setting in it; give each as its own word",
				      setting_info[i].name);
	}
	return NULL;
}

static void append_settings(char **text, const struct settings *settings, unsigned int skip)
{
	for (int i = 0; i < NUM_SETTINGS; i++)
		if (!(skip & BIT(i)) && *settings_stated(settings, i))
			conf_append(text, setting_info[i].name, settings->value[i]);
}

static void append_comments(char **text, const char *lines)
{
	while (lines && *lines) {
		int len = strcspn(lines, "\n");

		append(text, "# %.*s\n", len, lines);
		lines += len + !!lines[len];
	}
}

/* The file's text, for the caller to free. */
char *panelfile_text(const struct settings *settings, const struct import *import)
{
	char *text = format(HEADING);

	append_comments(&text, import->warnings);
	append_settings(&text, settings, 0);
	append_comments(&text, import->hints);
	return text;
}

/* What is left of a line whose setting has changed: the new @value, if any, and its comment. */
static void append_changed(char **text, const char *key, const char *value, const char *comment)
{
	int blanks = strspn(comment, BLANKS);

	if (*value)
		conf_append(text, key, value);
	if (!comment[blanks])
		return;

	/* After a value without quotes, only a blank and a # begin a comment. */
	if (*value) {
		(*text)[strlen(*text) - 1] = '\0';
		append(text, "%.*s", blanks ?: 1, blanks ? comment : " ");
	}
	append(text, "#%s\n", comment + blanks + 1);
}

/* As panelfile_text(), with the comments and order of @old. NULL if that is no panel file. */
char *panelfile_edit(const struct settings *settings, const struct conf *old)
{
	static struct settings was;
	unsigned int done = 0;
	char *text;

	memset(&was, 0, sizeof(was));
	text = take_lines(&was, old);
	if (text) {
		free(text);
		return NULL;
	}

	for (const struct conf_line *line = old->lines; line < old->lines + old->count; line++) {
		int which = line->key ? setting_find(line->key, strlen(line->key)) : -1;
		const char *value = which < 0 ? NULL : settings_stated(settings, which);

		if (!value || !strcmp(value, was.value[which]))
			append(&text, "%s\n", line->text);
		else
			append_changed(&text, setting_info[which].name,
				       done & BIT(which) ? "" : value, line->comment);
		if (value)
			done |= BIT(which);
	}
	append_settings(&text, settings, done);
	return text;
}
