// SPDX-License-Identifier: GPL-2.0-only
/* Reading what is written to the control file. */

#define pr_fmt(fmt) "tmled-sim: " fmt

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "verbs.h"

#define SIM_MAX_COMMANDS	64

static const char * const sim_usage[] = {
	[SIM_ARGS_NONE] = "no arguments",
	[SIM_ARGS_KEY] = "the row and column of a key that the chip has",
	[SIM_ARGS_NUMBER] = "a number, of at most 100 ms if in ns or 1000 if in percent",
	[SIM_ARGS_CLOCKS] = "a number of clocks, or nothing",
	[SIM_ARGS_SWITCH] = "on or off",
	[SIM_ARGS_ACK] = "normal, early or never",
	[SIM_ARGS_BIAS] = "absent, works, refused or ignored",
	[SIM_ARGS_KP] = "normal, broken or stuck",
	[SIM_ARGS_PRESET] = "a brightness, then at most a hex byte for each address",
};

/* Log what was wrong with a request about the chip @name. Returns -EINVAL. */
int sim_refuse(const char *name, const char *fmt, ...)
{
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	vaf.va = &args;
	pr_notice("%s: %pV", name, &vaf);
	va_end(args);

	return -EINVAL;
}

static bool sim_parse_number(const char *word, u32 max, u32 *value)
{
	return !kstrtou32(word, 10, value) && *value <= max;
}

static bool sim_parse_choice(const char *word, const char * const *choices, u32 *value)
{
	int index = match_string(choices, -1, word);

	*value = index;

	return index >= 0;
}

static bool sim_parse_preset(const struct sim_chip *chip, struct sim_command *command,
			     int argc, char **argv)
{
	int i;

	if (!argc || argc - 1 > sim_ram_size(chip->model) ||
	    !sim_parse_number(argv[0], sim_top_level(chip->model), &command->arg[0]))
		return false;

	for (i = 1; i < argc; i++)
		if (kstrtou8(argv[i], 16, &command->ram[i - 1]))
			return false;

	return true;
}

static bool sim_parse_args(const struct sim_chip *chip, struct sim_command *command,
			   int argc, char **argv)
{
	static const char * const acks[] = { "normal", "early", "never", NULL };
	static const char * const biases[] = { "absent", "works", "refused", "ignored", NULL };
	static const char * const kp_wires[] = { "normal", "broken", "stuck", NULL };
	static const char * const switches[] = { "off", "on", NULL };
	u32 *arg = command->arg, max = command->verb->max;

	switch (command->verb->args) {
	case SIM_ARGS_KEY:
		if (argc != 2 || kstrtou32(argv[0], 10, &arg[0]) || kstrtou32(argv[1], 10, &arg[1]))
			return false;
		arg[0] = sim_key_mask(chip, arg[0], arg[1]);
		return arg[0];
	case SIM_ARGS_CLOCKS:
		return !argc || (argc == 1 && sim_parse_number(argv[0], max, arg));
	case SIM_ARGS_NUMBER:
		return argc == 1 && sim_parse_number(argv[0], max, arg);
	case SIM_ARGS_SWITCH:
		return argc == 1 && sim_parse_choice(argv[0], switches, arg);
	case SIM_ARGS_ACK:
		return argc == 1 && sim_parse_choice(argv[0], acks, arg);
	case SIM_ARGS_BIAS:
		return argc == 1 && sim_parse_choice(argv[0], biases, arg);
	case SIM_ARGS_KP:
		return argc == 1 && sim_parse_choice(argv[0], kp_wires, arg);
	case SIM_ARGS_PRESET:
		return sim_parse_preset(chip, command, argc, argv);
	default:
		return !argc;
	}
}

static int sim_parse_words(const struct sim_chip *chip, struct sim_command *command,
			   int argc, char **argv)
{
	const struct sim_verb *verb;

	if (!strcmp(argv[0], "after")) {
		if (argc < 3 || kstrtou32(argv[1], 10, &command->after_ms) ||
		    !strcmp(argv[2], "trace"))
			return sim_refuse(chip->config.name,
					  "after takes a time in ms and any command but trace\n");
		argc -= 2;
		argv += 2;
	}

	verb = sim_find_verb(argv[0], command);
	if (!verb)
		return sim_refuse(chip->config.name, "there is no command '%s'\n", argv[0]);

	command->verb = verb;
	if (!sim_parse_args(chip, command, argc - 1, argv + 1))
		return sim_refuse(chip->config.name, "%s takes %s\n", argv[0],
				  sim_usage[verb->args]);

	return 0;
}

/* Returns the number of commands. */
static int sim_parse(const struct sim_chip *chip, char *text, struct sim_command *commands)
{
	int argc, count = 0, ret = 0;
	char *line, **argv;

	while (!ret && (line = strsep(&text, ";\n"))) {
		argv = argv_split(GFP_KERNEL, line, &argc);
		if (!argv)
			return -ENOMEM;
		if (argc && count == SIM_MAX_COMMANDS)
			ret = sim_refuse(chip->config.name, "write at most %d commands at once\n",
					 SIM_MAX_COMMANDS);
		else if (argc)
			ret = sim_parse_words(chip, &commands[count++], argc, argv);
		argv_free(argv);
	}

	return ret ?: count;
}

int sim_control(struct sim_chip *chip, const char *text)
{
	struct sim_command *commands = kcalloc(SIM_MAX_COMMANDS, sizeof(*commands), GFP_KERNEL);
	char *copy = kstrdup(text, GFP_KERNEL);
	int count = commands && copy ? sim_parse(chip, copy, commands) : -ENOMEM;
	int i, ret = min(count, 0);

	for (i = 0; !ret && i < count; i++)
		ret = sim_run(chip, &commands[i]);
	kfree(copy);
	kfree(commands);

	return ret;
}
