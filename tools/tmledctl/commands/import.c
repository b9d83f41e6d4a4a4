// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl import */

#include "commands/command.h"
#include "lib/attach/keep.h"
#include "lib/util/args.h"

static int cmd_import(char **args)
{
	char *command = keep_command("import", args), *text;
	static struct settings settings;
	struct import import;

	if (!take_operands(args, INT_MAX))
		die_usage("give the file to import, such as /storage/.config/vfd.conf");
	keep_read(*args, args + 1, command, &settings, &import);

	text = panelfile_check(&settings);
	if (text)
		die_usage("%s", text);
	settings_warn_brightness(&settings, MAX_LEVEL);
	text = panelfile_text(&settings, &import);
	fputs(text, stdout);
	free(text);
	import_free(&import);
	free(command);
	return 0;
}

const struct command import_command = {
	.name = "import",
	.run = cmd_import,
	.operands = "FILE [SETTING=VALUE...]",
	.summary = "print the panel file for an openvfd file",
	.details =
		"Example: tmledctl import /usr/share/openvfd/conf/x96max.conf\n"
		"The settings are those of attach, and override the file's. With clk=, dio= and\n"
		"any stb= given, it runs on any machine. 'tmledctl attach --from' takes FILE too.\n",
};
