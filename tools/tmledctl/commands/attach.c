// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl attach */

#include <string.h>

#include "commands/command.h"
#include "lib/attach/attach.h"
#include "lib/attach/boot.h"
#include "lib/attach/keep.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/util/args.h"
#include "wiring/auto.h"

/* "attach NAME rotation=180" names no chip, and means the panel that is saved as NAME. */
static bool means_saved(const char *name, char **args)
{
	static struct settings given;

	settings_take(&given, args);
	return name && saved_exists(name) && !*given.value[SET_CHIP] && !*given.value[SET_MODULE];
}

static int attach_one(char **args, const char *command)
{
	const char *from = take_option(args, "--from"), *name = NULL;
	bool save = take_flag(args, "--save"), search = take_flag(args, "--auto");
	static struct settings settings;
	struct import import = {};
	char *saved = NULL;
	struct panel panel;
	int status;

	if (take_operands(args, INT_MAX) && !strchr(*args, '='))
		name = *args++;
	if (name && !attach_valid_name(name))
		die_usage("'%s' cannot name a folder; use letters and digits, or --from for a file",
			  name);
	if (!from && !search && means_saved(name, args)) {
		saved = saved_path(name);
		from = saved;
	}
	if (save)
		refusal_record(command);

	if (search && !auto_find(from, args, &settings, &import))
		return EXIT_FAILURE;
	if (!search && from)
		keep_read_and_try(from, args, command, &settings, &import);
	else if (!search)
		settings_parse(&settings, args);

	if (search || from || save)
		status = keep_attach(name, &settings, &import, save, &panel);
	else
		status = attach(name, &settings, ATTACH_REPLACE_DEAD, &panel);
	if (!status) {
		refusal_clear();
		puts(panel.name);
	}
	import_free(&import);
	free(saved);
	return status;
}

static int cmd_attach(char **args)
{
	char *command;
	int status;

	if (take_flag(args, "--all")) {
		bool wait = take_flag(args, "--wait");

		take_operands(args, 0);
		return boot_attach_all(wait);
	}

	command = keep_command("attach", args);
	status = attach_one(args, command);
	free(command);
	return status;
}

const struct command attach_command = {
	.name = "attach",
	.run = cmd_attach,
	.operands = "[--auto] [--save] [--from FILE] [NAME] [SETTING=VALUE...]",
	.summary = "make a panel on GPIO lines",
	.details =
		"Example: tmledctl attach --save module=tm1637-clock clk=23 dio=24\n"
		"  --auto              find this TV box's openvfd file; --from then gives a folder\n"
		"  --from FILE         take the settings from a panel file or an openvfd file\n"
		"  --save              keep it in " SAVED_DIR "/NAME.conf, and attach it at boot\n"
		"  --all [--wait]      only attach every saved panel; wait for late controllers\n"
		"  module=             a stock module: tm1637-clock, tm1638-led-key ...\n"
		"  chip=               or the chip: tm1650, tm1637, tm1641, fd628 ...\n"
		"  clk= dio=           a line's name, or CONTROLLER:OFFSET, where CONTROLLER\n"
		"                      is the label that gpiodetect prints in brackets;\n"
		"                      on a Raspberry Pi, also the GPIO's number\n"
		"  stb= dout=          the same, for three-wire chips\n"
		"  digits='G:S,... ...'  grid and segment of each stroke and the point\n"
		"  leds='G:S=NAME ...'   icons; a colon is G:S=colon@DIGIT\n"
		"  icons=auto          let the icons follow the network, USB and so on\n"
		"  keymap='ROW:COLUMN=KEY_MENU ...'\n"
		"  unbind=DEVICE       take the lines from a wrong node of the device tree\n"
		"  force=1             take pins from the device that has them, which then stops\n"
		"  label= rotation= default_brightness= max_brightness=\n"
		"  clock_frequency= poll_interval= no_ack=1 autorepeat=1\n"
		"  retain=1            stay lit at power-off\n",
};
