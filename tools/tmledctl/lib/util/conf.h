/* SPDX-License-Identifier: GPL-2.0-only */
/* Files of KEY=VALUE lines. */
#ifndef TMLEDCTL_CONF_H
#define TMLEDCTL_CONF_H

#include "lib/util/tmledctl.h"

#define CONF_MAX_SIZE	65536
#define CONF_NO_SETTING	"this is not SETTING=VALUE; begin a comment with #"

/* A line of modprobe.d that has several options gives one of these for each. */
struct conf_line {
	int number;
	const char *text;	/* the whole line */
	const char *key;	/* in lower case; NULL for a comment or a blank line */
	char *value;
	const char *comment;	/* the end of @text after the value, with its blanks */
};

struct conf {
	const char *path;
	struct conf_line *lines;
	int count;
	int first_command;	/* the number of the first line of modprobe.d's kind, or 0 */
	char *text, *words;	/* the storage that the lines point into */
};

char *conf_parse(struct conf *conf, const char *path, const void *data, size_t size);
char *conf_read(struct conf *conf, const char *path);
void conf_free(struct conf *conf);
const struct conf_line *conf_find(const struct conf *conf, const char *key);
void conf_append(char **text, const char *key, const char *value);

#endif
