// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl keys */

#include <libevdev/libevdev.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "commands/command.h"
#include "keys/bindings.h"
#include "lib/settings/chips.h"
#include "lib/util/args.h"

struct listener {
	struct keypad keypad;
	struct bindings bindings;
	bool share, wait;
	int events_left;	/* or -1 for no end */
};

static void print_key(const struct keypad *keypad, const struct key_event *event)
{
	static const char *const actions[] = { "released", "pressed", "repeated" };
	const char *name = libevdev_event_code_get_name(EV_KEY, event->code);

	if (!event->code)
		printf("%d:%d", event->scan >> keypad->row_shift,
		       event->scan & ((1 << keypad->row_shift) - 1));
	else if (name)
		fputs(name, stdout);
	else
		printf("%d", event->code);
	printf(" %s", actions[event->action]);
	if (event->code && event->scan >= 0)
		printf(" (scan code %d)", event->scan);
	putchar('\n');
}

/* Returns false if the panel has gone. */
static bool listen_to_keys(struct listener *listener)
{
	struct keypad *keypad = &listener->keypad;
	struct key_event event;

	while (listener->events_left && !fflush(stdout)) {
		int ret = keypad_next(keypad, &event);

		if (ret < 0)
			return false;
		if (!ret)
			poll(&(struct pollfd){ keypad->fd, POLLIN, 0 }, 1, keypad_timeout(keypad));
		else if (listener->bindings.count)
			ret = bindings_run(&listener->bindings, keypad, &event);
		else if (event.action <= REPEATED)
			print_key(keypad, &event);
		else
			ret = 0;
		listener->events_left -= ret && listener->events_left > 0;
	}
	return true;
}

static bool open_keys(struct listener *listener, struct panel *panel)
{
	const char *wanted = chosen_panel ?: listener->bindings.panel;
	const struct chip *chip;
	char name[32];

	for (int tries = 0; listener->wait && !panel_lookup(wanted, panel); tries++) {
		if (!tries)
			warnx("waiting for %s", wanted ?: "a panel");
		sleep(1);
	}
	panel_get(wanted, panel);
	panel_chip(panel, name, sizeof(name));
	chip = chip_find(name);
	if (!keypad_open(&listener->keypad, panel, chip ? chip->row_shift : 3, !listener->share))
		return false;
	bindings_apply(&listener->bindings, &listener->keypad);
	warnx("waiting for keys on %s%s", panel->name, listener->wait ? "" : "; Ctrl-C stops");
	return true;
}

static int cmd_keys(char **args)
{
	static struct listener listener = { .events_left = -1 };
	const char *limit = take_option(args, "--count"), *file = take_option(args, "--from");
	const char *binding;
	struct panel panel;

	if (file)
		bindings_read(&listener.bindings, file);
	while ((binding = take_first_option(args, "--on")))
		bindings_add(&listener.bindings, binding, "--on");
	listener.share = take_flag(args, "--share") || listener.bindings.share;
	listener.wait = take_flag(args, "--wait");
	take_operands(args, 0);
	if (limit && !parse_number(limit, INT_MAX, &listener.events_left))
		die_usage("'%s' is not a count; give a number of events", limit);

	while (open_keys(&listener, &panel)) {
		if (listen_to_keys(&listener))
			return 0;
		if (!listener.wait)
			panel_fail(&panel);
		keypad_close(&listener.keypad);
		/* The panel's folder goes a moment after its keys. */
		sleep(1);
	}
	return EXIT_FAILURE;
}

const struct command keys_command = {
	.name = "keys",
	.run = cmd_keys,
	.operands = "[OPTION]...",
	.summary = "print key presses, or run commands on them",
	.details =
		"A KEY is a name such as KEY_POWER or, if it is not mapped, ROW:COLUMN.\n"
		"  --on KEY[:long|:double]=COMMAND\n"
		"               run COMMAND in a shell; give it as often as needed\n"
		"  --from FILE  take such a KEY=COMMAND from each line of FILE\n"
		"  --count N    exit after N events, or N commands\n"
		"  --share      let other programs get the keys too\n"
		"  --wait       wait for the panel whenever it is absent\n",
};
