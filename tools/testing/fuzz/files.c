// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panel files and openvfd files. Reading one never exits, a refusal names the file,
 * and what is accepted reads back the same once it is written as a panel file.
 */

#include <string.h>

#include "lib/formats/panelfile.h"

#define PATH	"fuzz.conf"

static const struct settings no_arguments;

static void require(bool holds, const char *rule, const char *text)
{
	if (holds)
		return;
	fprintf(stderr, "broken rule: %s\n%s\n", rule, text);
	abort();
}

static void read_back(char *text, const struct settings *settings)
{
	static struct settings again;
	struct import import = {};
	struct conf conf;
	char *wrong = conf_parse(&conf, PATH, text, strlen(text)) ?:
		      panelfile_parse(&conf, &no_arguments, SOC_OTHER, &again, &import);

	require(!wrong, wrong, text);
	for (int i = 0; i < NUM_SETTINGS; i++)
		require(!strcmp(settings->value[i], again.value[i]), "it reads back", text);
	import_free(&import);
	conf_free(&conf);
	free(text);
}

int fuzz_one(const unsigned char *data, size_t size)
{
	static struct settings settings;
	struct import import = {};
	struct conf conf;
	char *wrong = conf_parse(&conf, PATH, data, size) ?:
		      panelfile_parse(&conf, &no_arguments, size % NUM_SOCS, &settings, &import);

	if (wrong) {
		require(!strncmp(wrong, PATH ":", strlen(PATH ":")), "it names the file", wrong);
	} else {
		require(!panelfile_check(&settings), "it can be saved", "");
		read_back(panelfile_text(&settings, &import), &settings);
	}
	if (!wrong && !import.is_openvfd) {
		settings_set(&settings, SET_LABEL, "it's #2");
		read_back(panelfile_edit(&settings, &conf), &settings);
	}
	free(wrong);
	import_free(&import);
	conf_free(&conf);
	return 0;
}
