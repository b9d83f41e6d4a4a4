// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl keys */

#include <errno.h>
#include <libevdev/libevdev.h>
#include <poll.h>
#include <stdio.h>

#include "commands/command.h"
#include "lib/panel/keys.h"
#include "lib/panel/panel.h"
#include "lib/util/args.h"

static void next_event(const struct panel *panel, struct libevdev *keys, struct input_event *event)
{
	struct pollfd input = { .fd = libevdev_get_fd(keys), .events = POLLIN };
	int ret;

	while ((ret = libevdev_next_event(keys, LIBEVDEV_READ_FLAG_NORMAL, event)) == -EAGAIN)
		poll(&input, 1, -1);
	if (ret < 0) {
		errno = -ret;
		panel_fail(panel);
	}
	if (ret == LIBEVDEV_READ_STATUS_SYNC)
		warnx("some events were lost; read the output faster");
}

static void print_key(const struct input_event *event, int scan)
{
	const char *name = libevdev_event_code_get_name(EV_KEY, event->code);

	if (name)
		fputs(name, stdout);
	else
		printf("%d", event->code);
	fputs(event->value == 2 ? " repeated" : event->value ? " pressed" : " released", stdout);
	if (scan >= 0)
		printf(" (scan code %d)", scan);
	putchar('\n');
}

static int cmd_keys(char **args)
{
	const char *limit = take_option(args, "--count");
	int left = -1, scan = -1;
	struct libevdev *keys;
	struct panel panel;

	take_operands(args, 0);
	if (limit && !parse_number(limit, INT_MAX, &left))
		die_usage("'%s' is not a count; give a number of events", limit);

	panel_get(chosen_panel, &panel);
	if (!keys_exist(&panel))
		die("%s has no keymap; 'tmledctl wiring' finds a board's keys", panel.name);
	keys = keys_open(&panel);
	if (!keys)
		return EXIT_FAILURE;
	warnx("waiting for keys on %s; Ctrl-C stops", panel.name);

	while (left && !fflush(stdout)) {
		struct input_event event;
		bool is_scan;

		next_event(&panel, keys, &event);
		is_scan = libevdev_event_is_code(&event, EV_MSC, MSC_SCAN);

		/* A scan code with no key after it belongs to a key that is not mapped. */
		if (event.type == EV_KEY)
			print_key(&event, scan);
		else if (scan >= 0)
			printf("unmapped changed (scan code %d)\n", scan);
		if (left > 0 && (event.type == EV_KEY || scan >= 0))
			left--;
		scan = is_scan ? event.value : -1;
	}
	keys_close(keys);
	return 0;
}

const struct command keys_command = {
	.name = "keys",
	.run = cmd_keys,
	.operands = "[--count N]",
	.summary = "print key presses and releases",
	.details =
		"Other programs do not get the keys meanwhile.\n"
		"  --count N  exit after N events\n",
};
