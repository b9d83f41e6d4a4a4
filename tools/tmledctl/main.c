// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl: pick the command, or explain them. */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "lib/panel/panel.h"
#include "lib/util/args.h"
#include "lib/util/suggest.h"

static const struct command *const commands[] = {
	&list_command,
	&show_command,
	&number_command,
	&level_command,
	&brightness_command,
	&icon_command,
	&clock_command,
	&keys_command,
	&watch_command,
	&doctor_command,
	&attach_command,
	&detach_command,
	&import_command,
	&wiring_command,
	&overlay_command,
};

static void print_usage(FILE *out)
{
	fputs("Usage: tmledctl [-d PANEL] COMMAND [ARGUMENT...]\n"
	      "Control LED panels on TM1650, TM1641 and related chips.\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-11s %s\n", commands[i]->name, commands[i]->summary);
	fputs("\n  -d, --device PANEL  tmledN, a label, a name or a node; needed if there are\n"
	      "                      several. A,B,C makes one long display of three.\n"
	      "  -h, --help          this text or, with a command, its arguments\n"
	      "      --version       the version\n", out);
}

static const struct command *find_command(const char *name)
{
	struct suggestion meant = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i]->name))
			return commands[i];
		suggest(&meant, commands[i]->name);
	}
	suggest(&meant, "--device");
	suggest(&meant, "--help");
	suggest(&meant, "--version");
	die_usage("'%s' is not a command%s", name,
		  suggestion_or(&meant, "", "'tmledctl --help' lists them"));
}

static int run(char **args)
{
	bool wants_help = take_flag(args, "--help");
	const char *device = take_option(args, "--device");
	const struct command *command;

	wants_help |= take_flag(args, "-h");
	device = take_option(args, "-d") ?: device;

	/* An empty name lets a service file pass on a variable that is unset. */
	if (device && *device)
		chosen_panel = device;

	if (take_flag(args, "--version")) {
		puts("tmledctl " VERSION);
		return 0;
	}
	if (!args[0]) {
		print_usage(wants_help ? stdout : stderr);
		return wants_help ? 0 : 2;
	}

	command = find_command(args[0]);
	if (!wants_help)
		return command->run(args + 1);

	printf("tmledctl %s: %s\nUsage: tmledctl [-d PANEL] %s %s\n%s", command->name,
	       command->summary, command->name, command->operands, command->details ?: "");
	return 0;
}

int main(int argc, char **argv)
{
	int status = run(argv + (argc > 0));

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
