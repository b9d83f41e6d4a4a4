// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl overlay */

#include <string.h>

#include "commands/command.h"
#include "lib/attach/keep.h"
#include "lib/attach/pins.h"
#include "lib/formats/overlay.h"
#include "lib/util/args.h"

static int cmd_overlay(char **args)
{
	char *command = keep_command("overlay", args), *pins;
	const char *label = take_option(args, "--gpio"), *from = take_option(args, "--from");
	static struct settings settings;
	struct import import = {};

	take_operands(args, INT_MAX);
	/* The name that attach takes has no use here. */
	args += *args && !strchr(*args, '=');
	if (from)
		keep_read(from, args, command, &settings, &import);
	else
		settings_parse(&settings, args);

	settings_warn_brightness(&settings, MAX_LEVEL);
	pins = overlay_pins(&settings, label);
	pins_warn(&settings);
	overlay_print(&settings, pins);
	free(pins);
	import_free(&import);
	free(command);
	return 0;
}

const struct command overlay_command = {
	.name = "overlay",
	.run = cmd_overlay,
	.operands = "[--gpio LABEL] [--from FILE] [SETTING=VALUE...]",
	.summary = "print the overlay for an attach command",
	.details =
		"The settings are those of attach. Compile it with 'dtc -@'.\n"
		"  --from FILE   take them from a panel file or an openvfd file\n"
		GPIO_HELP,
};
