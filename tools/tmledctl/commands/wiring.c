// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl wiring */

#include <string.h>

#include "commands/command.h"
#include "lib/attach/answer.h"
#include "lib/attach/configfs.h"
#include "lib/attach/keep.h"
#include "lib/attach/saved.h"
#include "lib/formats/overlay.h"
#include "lib/panel/panel.h"
#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "wiring/prompt.h"
#include "wiring/questions.h"

static void settings_from_arguments(struct settings *settings, char **args)
{
	static const enum setting results[] = { SET_DIGITS, SET_LEDS, SET_KEYMAP, SET_ROTATION };

	if (chosen_panel)
		die_usage("give either -d or the chip and its lines, not both");
	settings_parse(settings, args);
	for (size_t i = 0; i < ARRAY_SIZE(results); i++) {
		if (*settings_stated(settings, results[i]))
			die_usage("the answers settle %s=; leave it out",
				  setting_info[results[i]].name);
		*settings->value[results[i]] = '\0';
	}

	/* Of a module, only the chip is left. */
	*settings->value[SET_MODULE] = '\0';
	settings->implied = 0;
}

/* configfs does not know these settings, but the panel's file does. */
static void add_saved(struct settings *settings, const char *name)
{
	static struct settings saved;
	char *path = saved_path(name), *wrong = saved_read(path, &saved);

	for (int i = SET_ICONS; i < NUM_SETTINGS && !wrong; i++)
		settings_append(settings, i, "%s", saved.value[i]);
	free(wrong);
	free(path);
}

/* Returns whether configfs made the panel; if not, only its chip is known. */
static bool settings_from_panel(struct settings *settings, struct panel *panel)
{
	char *dir, name[32];

	if (!chosen_panel && !panel_lookup(NULL, panel))
		die("no panel found; give the chip and its lines, as in '%s'",
		    "tmledctl wiring chip=tm1650 clk=GPIO3 dio=GPIO2");
	panel_get(chosen_panel, panel);

	dir = configfs_find(panel);
	if (!dir) {
		if (!read_attr(panel->dir, "device/of_node/compatible", name, sizeof(name)))
			die("%s comes from neither attach nor a device tree; unbind it, %s",
			    panel->name, "and give the chip and its lines");
		panel_chip(panel, settings->value[SET_CHIP], ATTR_SIZE);
		return false;
	}

	/* The answers describe the panel as it is mounted. */
	configfs_read(dir, settings);
	add_saved(settings, basename(dir));
	*settings->value[SET_ROTATION] = '\0';
	free(dir);
	return true;
}

static const struct probe *borrow(const struct panel *panel, const struct settings *settings)
{
	const struct chip *chip = chip_get(settings->value[SET_CHIP]);

	fprintf(stderr, "Using %s.\n", panel->name);
	if (chip->shared)
		fputs("Only its present display mode is tried. If parts stay dark, remove the\n"
		      "panel and run wiring with chip= and its lines.\n", stderr);
	return probe_borrow(panel, chip);
}

/* The command is printed first, so that no failure can cost the answers. */
static int save_result(struct settings *settings)
{
	const struct import nothing = {};
	struct panel panel;

	if (*settings->value[SET_LEDS] && !*settings->value[SET_ICONS])
		settings_append(settings, SET_ICONS, "auto");
	fputs("\nDone.\n", stderr);
	settings_print(stdout, settings);
	fflush(stdout);
	return keep_attach(NULL, settings, &nothing, true, &panel);
}

static int cmd_wiring(char **args)
{
	const char *label = take_option(args, "--gpio");
	bool overlay = take_flag(args, "--overlay") || label;
	bool save = take_flag(args, "--save");
	bool own = take_operands(args, INT_MAX), knows_lines = true;
	static struct settings settings;
	static struct board board;
	const struct probe *probe;
	struct panel panel;
	char *pins = NULL;

	if (own)
		settings_from_arguments(&settings, args);
	else
		knows_lines = settings_from_panel(&settings, &panel);

	/* Whatever can fail does so before the first question. */
	if (save && overlay)
		die_usage("give either --save or --overlay, not both");
	if (save && !knows_lines)
		die("%s comes from the device tree; to replace it, give the chip and its lines",
		    panel.name);
	if (overlay && knows_lines)
		pins = overlay_pins(&settings, label);

	prompt_catch_signals();
	probe = own ? probe_attach(&settings) : borrow(&panel, &settings);
	interview(probe, &board);
	/* The owner has seen it light, so a silent chip on three wires just cannot be read back. */
	if (*settings.value[SET_STB] && answer_ask(&probe->panel, &settings) == ANSWER_NONE)
		free(settings_set(&settings, SET_NO_ACK, "1"));
	probe_end();
	board_to_settings(&board, &settings);

	if (save)
		return save_result(&settings);
	if (!knows_lines) {
		fputs("\nDone. Apply this overlay on top of the panel's node.\n", stderr);
		overlay_print_changes(&settings, &panel);
	} else if (overlay) {
		fputs("\nDone. Compile the overlay with 'dtc -@ -o panel.dtbo FILE'.\n", stderr);
		overlay_print(&settings, pins);
	} else {
		fputs("\nDone. To keep the panel, run this command with --save added.\n"
		      "With 'overlay' for 'attach', it prints an overlay.\n", stderr);
		settings_print(stdout, &settings);
	}
	free(pins);
	return 0;
}

const struct command wiring_command = {
	.name = "wiring",
	.run = cmd_wiring,
	.operands = "[--save|--overlay] [--gpio LABEL] [SETTING=VALUE...]",
	.summary = "find out how a board is wired",
	.details =
		"Example: tmledctl wiring chip=fd628 clk=GPIO17 dio=GPIO27 stb=GPIO22\n"
		"It lights LEDs, asks what you see, and prints an attach command. The settings\n"
		"are those of attach; with none, it uses a panel that exists.\n"
		"  --save        also attach and save the result\n"
		"  --overlay     print a device tree overlay instead\n"
		GPIO_HELP,
};
