// SPDX-License-Identifier: GPL-2.0-only
/* What the commands do with a panel file: read it aloud, name its panel, and save it. */

#include <string.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/configfs.h"
#include "lib/attach/keep.h"
#include "lib/attach/saved.h"
#include "lib/system/gpio.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

/* The command as it was typed, for keep_read(), and for the caller to free. */
char *keep_command(const char *name, char **args)
{
	char *command = format("%stmledctl %s", getenv("SUDO_USER") ? "sudo " : "", name);

	for (; *args; args++) {
		append(&command, " ");
		append_quoted(&command, *args);
	}
	return command;
}

/* Read either kind of file, with @args laid over it. A mistake or a doubt is fatal. */
void keep_read(const char *path, char **args, const char *command, struct settings *settings,
	       struct import *import)
{
	static struct settings arguments;
	char *wrong;

	settings_take(&arguments, args);
	wrong = panelfile_read(path, &arguments, settings, import);

	for (const char *line = import->warnings; line && *line; line = strchr(line, '\n') + 1)
		warnx("%s: %.*s", path, (int)strcspn(line, "\n"), line);
	if (!wrong)
		return;

	warnx("%s", wrong);
	if (import->candidates)
		warnx("no pin was touched; choose from these commands, the likeliest first:");
	for (const char *line = import->candidates; line && *line; line = strchr(line, '\n') + 1)
		fprintf(stderr, "  %s%.*s\n", command, (int)strcspn(line, "\n"), line);
	exit(EXIT_FAILURE);
}

static bool same_lines(const struct settings *a, const struct settings *b)
{
	for (int i = SET_CLK; i <= SET_STB; i++)
		if (!gpio_same(a->value[i], b->value[i]))
			return false;
	return true;
}

/* Each returns the name of a panel on the lines of @settings, to be freed, or NULL. */
static char *attached_twin(const struct settings *settings)
{
	static struct settings other;
	char *name = NULL;
	glob_t found;

	find_paths(CONFIGFS_DIR, "*", &found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++) {
		configfs_read(found.gl_pathv[i], &other);
		if (same_lines(settings, &other))
			name = format("%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);
	return name;
}

static char *saved_twin(const struct settings *settings)
{
	static struct settings other;
	char *name = NULL;
	glob_t found;

	saved_list(&found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++) {
		char *wrong = saved_read(found.gl_pathv[i], &other);

		if (!wrong && same_lines(settings, &other))
			name = saved_name(found.gl_pathv[i]);
		free(wrong);
	}
	globfree(&found);
	return name;
}

/*
 * A name that the same command will find again, for the caller to free. A panel file with
 * other lines is a pattern for a second panel; an openvfd file is still its box's only one.
 */
static char *default_name(const struct settings *settings, const struct import *import)
{
	bool moved = settings->given & (BIT(SET_CLK) | BIT(SET_DIO) | BIT(SET_STB));
	char *name = attached_twin(settings) ?: saved_twin(settings);

	if (!name && (!moved || import->is_openvfd))
		name = saved_name(settings->file);
	if (name && attach_valid_name(name))
		return name;
	free(name);
	return attach_free_name();
}

/* Two files for one set of lines would fight at every boot. */
static void check_saveable(const char *name, const struct settings *settings)
{
	char *wrong = panelfile_check(settings), *twin = saved_twin(settings);

	if (geteuid())
		die("only root can save a panel; use sudo");
	if (wrong)
		die_usage("%s", wrong);
	if (twin && strcmp(twin, name))
		die("these lines are saved as '%s'; use that name, or run '%s %s'", twin,
		    "tmledctl detach --forget", twin);
	free(twin);
}

/* Attach in place of any panel of that name, and perhaps @save. Returns an exit status. */
int keep_attach(const char *name, struct settings *settings, const struct import *import, bool save,
		struct panel *panel)
{
	char *chosen = name ? format("%s", name) : default_name(settings, import);
	int status;

	/* As it will be read from the file. */
	lower(settings->value[SET_LEDS]);
	if (save)
		check_saveable(chosen, settings);

	status = attach(chosen, settings, ATTACH_REPLACE | (save ? ATTACH_MUST_ANSWER : 0), panel);
	if (!status && save && !saved_write(chosen, settings, import))
		status = EXIT_FAILURE;
	free(chosen);
	return status;
}
