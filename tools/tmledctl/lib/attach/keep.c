// SPDX-License-Identifier: GPL-2.0-only
/* A panel from a file: reading it, giving it a name, and saving it. */

#include <string.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/configfs.h"
#include "lib/attach/keep.h"
#include "lib/attach/neighbours.h"
#include "lib/attach/pins.h"
#include "lib/attach/readings.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

typedef bool lines_fn(const struct settings *a, const struct settings *b);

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

void keep_warn(const char *path, const struct import *import)
{
	for (const char *line = import->warnings; line && *line; line = strchr(line, '\n') + 1)
		warnx("%s: %.*s", path, (int)strcspn(line, "\n"), line);
}

static void read_file(const char *path, char **args, const char *command,
		      struct settings *settings, struct import *import, bool may_try)
{
	static struct settings arguments;
	char *wrong;

	settings_take(&arguments, args);
	wrong = panelfile_read(path, &arguments, settings, import);
	keep_warn(path, import);

	if (wrong && !import->candidates) {
		refuse("%s", wrong);
		exit(EXIT_FAILURE);
	}
	if (wrong && !readings_settle(settings, import->candidates, wrong, command, may_try))
		exit(EXIT_FAILURE);
	free(wrong);
}

/* Read either kind of file, with @args laid over it. A mistake, or a doubt that stays, is fatal. */
void keep_read(const char *path, char **args, const char *command, struct settings *settings,
	       struct import *import)
{
	read_file(path, args, command, settings, import, false);
}

/* The same, but free pins may be moved to settle a doubt. */
void keep_read_and_try(const char *path, char **args, const char *command,
		       struct settings *settings, struct import *import)
{
	read_file(path, args, command, settings, import, true);
}

/* The name of a saved panel, other than @except, whose lines pass @test, to be freed; or NULL. */
static char *find_saved(const struct settings *settings, lines_fn *test, const char *except)
{
	static struct settings other;
	char *name = NULL;
	glob_t found;

	saved_list(&found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++) {
		char *wrong = saved_read(found.gl_pathv[i], &other);

		name = saved_name(found.gl_pathv[i]);
		if (wrong || !strcmp(name, except) || !test(settings, &other)) {
			free(name);
			name = NULL;
		}
		free(wrong);
	}
	globfree(&found);
	return name;
}

/*
 * Whether @name is that of a saved panel which may work beside the one of @settings. A file with
 * a mistake, or for lines that are away, is still its owner's work, and a silent chip on three
 * wires may be lit all the same.
 */
static bool is_worth_keeping(const char *name, const struct settings *settings)
{
	enum answer answer = neighbour_answer(name);
	char *path = saved_path(name), *wrong, *text = NULL;
	static struct settings saved;
	bool keep;

	wrong = saved_read(path, &saved);
	if (wrong)
		keep = saved_exists(name);
	else if (answer == ANSWER_HEARD)
		keep = true;
	else
		keep = !lines_clash(&saved, settings) &&
		       (answer == ANSWER_UNKNOWN || *saved.value[SET_STB]) &&
		       (pins_survey(&saved, &text) != PIN_TAKEN || pins_forced(&saved));
	free(text);
	free(wrong);
	free(path);
	return keep;
}

/*
 * A name that the same command will find again, for the caller to free. A panel file with other
 * lines is a pattern for a second panel; an openvfd file is still its box's only one.
 */
static char *default_name(const struct settings *settings, const struct import *import)
{
	bool moved = settings->given & (BIT(SET_CLK) | BIT(SET_DIO) | BIT(SET_STB));
	char *name = neighbour_find(settings, neighbour_is_twin) ?:
		     find_saved(settings, lines_same, "") ?:
		     neighbour_find(settings, neighbour_is_dead);

	if (name)
		return name;
	if (!moved || import->is_openvfd)
		name = saved_name(settings->file);
	if (name && attach_valid_name(name) && !is_worth_keeping(name, settings)) {
		if (saved_exists(name))
			warnx("this takes the name of '%s', which does not work", name);
		return name;
	}
	free(name);
	return attach_free_name();
}

/* Returns an exit status. Two files for one line would fight at every boot. */
static int check_saveable(const char *name, const struct settings *settings)
{
	char *wrong = panelfile_check(settings), *other = find_saved(settings, lines_clash, name);
	int status = wrong ? 2 : other ? EXIT_FAILURE : 0;

	if (wrong)
		refuse("%s", wrong);
	else if (other)
		refuse("these lines are saved as '%s'; use that name, or run '%s %s'", other,
		       "tmledctl detach --forget", other);
	free(wrong);
	free(other);
	return status;
}

/* A gpiochip's number may change at the next boot, and its label does not. */
static void name_lines_for_good(struct settings *settings)
{
	struct gpio_line line;

	for (int i = SET_CLK; i <= SET_DOUT; i++)
		if (!strncasecmp(settings->value[i], "gpiochip", strlen("gpiochip")) &&
		    !gpio_find(settings->value[i], &line))
			snprintf(settings->value[i], ATTR_SIZE, "%s", line.name);
}

/* Attach in place of any panel of that name, and perhaps @save. Returns an exit status. */
int keep_attach(const char *name, struct settings *settings, const struct import *import, bool save,
		struct panel *panel)
{
	unsigned int flags = ATTACH_REPLACE | ATTACH_REPLACE_DEAD | (save ? ATTACH_MUST_ANSWER : 0);
	char *chosen;
	int status;

	if (save && geteuid())
		die("only root can save a panel; use sudo");
	/* The panel must be the same when it is read from its file. */
	lower(settings->value[SET_LEDS]);
	name_lines_for_good(settings);

	attach_lock();
	chosen = name ? format("%s", name) : default_name(settings, import);
	status = save ? check_saveable(chosen, settings) : 0;
	status = status ?: attach(chosen, settings, flags, panel);
	if (!status && save && !saved_write(chosen, settings, import))
		status = EXIT_FAILURE;
	attach_unlock();
	free(chosen);

	if (status)
		return status;
	refusal_clear();
	return save && !saved_enable() ? EXIT_FAILURE : 0;
}
