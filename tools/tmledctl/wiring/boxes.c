// SPDX-License-Identifier: GPL-2.0-only
/* The openvfd files on the system, and which of them names this box. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "lib/util/files.h"
#include "lib/util/text.h"
#include "wiring/boxes.h"

#define MAX_WORDS	32

/* A name in lower case, cut at all but letters and digits. "+" is the word "plus". */
struct words {
	char list[MAX_WORDS][32];
	int count;
};

/* The files in @folder, or else in the usual places. The caller passes @found to globfree(). */
size_t boxes_list(const char *folder, glob_t *found)
{
	static const char *const patterns[] = {
		"/storage/.config/vfd.conf", "/etc/*vfd*.conf", "/etc/modprobe.d/*.conf",
		OPHUB_DIR "/*.conf",
	};

	if (folder)
		return find_paths(folder, "*.conf", found);
	*found = (glob_t){};
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		glob(patterns[i], i ? GLOB_APPEND : 0, NULL, found);
	return found->gl_pathc;
}

static void split(const char *text, struct words *words)
{
	for (words->count = 0; *text && words->count < MAX_WORDS;) {
		char *word = words->list[words->count];
		int len = 0;

		while (isalnum((unsigned char)text[len]))
			len++;
		snprintf(word, sizeof(*words->list), "%.*s", len, text);
		if (*text == '+')
			snprintf(word, sizeof(*words->list), "plus");
		lower(word);
		words->count += !!*word;
		text += len ?: 1;
	}
}

static bool fits_any(const char *word, const char *const *patterns)
{
	while (*patterns && fnmatch(*patterns, word, 0))
		patterns++;
	return *patterns;
}

/* Whether the words of @model from @first on spell @name, and the box's name ends there. */
static bool spells(const struct words *model, int first, const char *name)
{
	/* A TX3 Mini is no TX3. */
	static const char *const variants[] = {
		"air", "lite", "max", "mini", "plus", "pro", "ultra", "x[0-9]", NULL
	};
	int i;

	for (i = first; i < model->count && *name; i++) {
		if (strncmp(name, model->list[i], strlen(model->list[i])))
			return false;
		name += strlen(model->list[i]);
	}
	return !*name && (i == model->count || !fits_any(model->list[i], variants));
}

/* The length of the box's name in the file's, if the tree's @model has that name; else 0. */
int box_likeness(const char *path, const char *model)
{
	/* After the box's name may come its processor, its board's number and the like. */
	static const char *const endings[] = {
		"conf", "vfd", "aml", "allwinner", "h6", "h61[0-9]", "s9[0-9][0-9]*", "rk3*",
		"1gbit", "[0-9]", NULL
	};
	struct words file, box;
	char *name = NULL;
	int likeness = 0;

	split(basename(path), &file);
	split(model, &box);
	while (file.count && fits_any(file.list[file.count - 1], endings))
		file.count--;
	for (int i = 0; i < file.count; i++)
		append(&name, "%s", file.list[i]);

	for (int i = 0; name && i < box.count; i++)
		if (spells(&box, i, name))
			likeness = strlen(name);
	free(name);
	return likeness;
}
