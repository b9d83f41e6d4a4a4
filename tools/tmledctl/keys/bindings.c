// SPDX-License-Identifier: GPL-2.0-only
/* The commands that keys run. Nothing of a panel's, such as its label, ever goes into one. */

#include <ctype.h>
#include <fcntl.h>
#include <libevdev/libevdev.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "keys/bindings.h"
#include "lib/util/args.h"
#include "lib/util/conf.h"
#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

static bool cut_suffix(char *text, const char *suffix)
{
	char *colon = strrchr(text, ':');

	if (!colon || strcmp(colon, suffix))
		return false;
	*colon = '\0';
	return true;
}

static bool parse_key(struct binding *binding)
{
	char *name = binding->name;
	int used = 0;

	for (char *c = name; *c; c++)
		*c = toupper((unsigned char)*c);
	binding->gesture = cut_suffix(name, ":LONG") ? GESTURE_LONG :
			   cut_suffix(name, ":DOUBLE") ? GESTURE_DOUBLE : GESTURE_SHORT;
	if (sscanf(name, "%2d:%2d%n", &binding->row, &binding->column, &used) == 2)
		return !name[used] && !strchr(name, '-');
	if (!parse_number(name, KEY_MAX, &binding->code))
		binding->code = libevdev_event_code_from_name(EV_KEY, name);
	return binding->code > 0;
}

/* @text is KEY[:long|:double]=COMMAND, and @origin is where it stood. */
struct binding *bindings_add(struct bindings *bindings, const char *text, const char *origin)
{
	const char *equals = strchrnul(text, '=');
	struct binding binding = { .name = format("%.*s", (int)(equals - text), text),
				   .command = format("%s", equals + !!*equals) };

	trim(binding.name);
	trim(binding.command);
	if (!*binding.command)
		die_usage("%s: '%s' has no command; give KEY[:long|:double]=COMMAND", origin, text);
	if (!parse_key(&binding))
		die_usage("%s: '%s' is not a key; 'tmledctl keys' names those that are pressed",
			  origin, binding.name);

	bindings->list = reallocarray(bindings->list, bindings->count + 1, sizeof(binding));
	if (!bindings->list)
		out_of_memory();
	bindings->list[bindings->count] = binding;
	return &bindings->list[bindings->count++];
}

/* A command that is quoted as a whole, as a panel file's value may be, loses those quotes. */
static void unquote_command(struct binding *binding)
{
	char *line = format("command=%s", binding->command);
	struct conf conf;
	char *wrong = conf_parse(&conf, "", line, strlen(line));

	if (!wrong && strchr("\"'\xe2", *binding->command)) {
		free(binding->command);
		binding->command = format("%s", conf.lines->value);
	}
	conf_free(&conf);
	free(wrong);
	free(line);
}

/* A setting is read as a panel file's, whereas a command keeps its quotes and # for the shell. */
static void read_line_of_file(struct bindings *bindings, const char *line, const char *origin)
{
	struct conf conf;
	char *wrong = conf_parse(&conf, origin, line, strlen(line));
	const struct conf_line *panel = conf_find(&conf, "panel");
	const struct conf_line *share = conf_find(&conf, "share");

	if (panel && !wrong)
		bindings->panel = *panel->value ? format("%s", panel->value) : NULL;
	else if (share && !wrong && (!strcmp(share->value, "0") || !strcmp(share->value, "1")))
		bindings->share = *share->value == '1';
	else if (panel || share)
		die_usage("%s: give panel=NAME, or share=0 or 1", origin);
	else
		unquote_command(bindings_add(bindings, line, origin));
	free(wrong);
	conf_free(&conf);
}

void bindings_read(struct bindings *bindings, const char *path)
{
	char *text = decode_file(path), *rest = text;
	struct stat file;

	if (!text || stat(path, &file))
		die_usage("%s: %s; write a line KEY=COMMAND in it", path, strerror(errno));
	if ((file.st_uid && file.st_uid != geteuid()) || file.st_mode & (0022))
		die_usage("%s: other users could add commands; chown it, and chmod go-w", path);

	for (int number = 1; rest; number++) {
		char *line = strsep(&rest, "\n"), *origin = format("%s:%d", path, number);

		trim(line);
		if (*line && *line != '#')
			read_line_of_file(bindings, line, origin);
		free(origin);
	}
	free(text);
	if (!bindings->count)
		die_usage("%s has no commands; write a line KEY=COMMAND in it", path);
}

static bool is_for(const struct binding *binding, const struct keypad *keypad, int scan)
{
	if (binding->code)
		return binding->code == keypad->keys[scan].code;
	return binding->row == scan >> keypad->row_shift &&
	       binding->column == (scan & ((1 << keypad->row_shift) - 1));
}

/* A key waits to tell a long or a double press only if that has a command. */
void bindings_apply(const struct bindings *bindings, struct keypad *keypad)
{
	for (int scan = 0; scan < MAX_KEYS; scan++) {
		keypad->keys[scan].tell_long = false;
		keypad->keys[scan].tell_double = false;
	}
	for (const struct binding *b = bindings->list; b < bindings->list + bindings->count; b++) {
		bool exists = false;

		for (int scan = 0; scan < MAX_KEYS; scan++) {
			if (!is_for(b, keypad, scan))
				continue;
			keypad->keys[scan].tell_long |= b->gesture == GESTURE_LONG;
			keypad->keys[scan].tell_double |= b->gesture == GESTURE_DOUBLE;
			exists = true;
		}
		if (!exists)
			die_usage("%s has no key %s; 'tmledctl keys' names those that are pressed",
				  keypad->panel.name, b->name);
	}
}

/* The command is not waited for: SA_NOCLDWAIT has the kernel reap it. */
static void start_command(char *command)
{
	struct sigaction reap = { .sa_handler = SIG_DFL, .sa_flags = SA_NOCLDWAIT };
	posix_spawn_file_actions_t actions;
	pid_t pid;

	sigaction(SIGCHLD, &reap, NULL);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	errno = posix_spawn(&pid, "/bin/sh", &actions, NULL,
			    (char *[]){ "sh", "-c", command, NULL }, environ);
	if (errno)
		warn("cannot run '%s'", command);
	posix_spawn_file_actions_destroy(&actions);
}

/* Start the commands for @event, and return whether there were any. */
bool bindings_run(const struct bindings *bindings, const struct keypad *keypad,
		  const struct key_event *event)
{
	bool any = false;

	for (const struct binding *b = bindings->list; b < bindings->list + bindings->count; b++) {
		if (b->gesture == event->action && is_for(b, keypad, event->scan)) {
			start_command(b->command);
			any = true;
		}
	}
	return any;
}
