// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl icon */

#include <errno.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "lib/panel/groups.h"
#include "lib/panel/icons.h"
#include "lib/system/triggers.h"
#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/print.h"

/* The name of the trigger that drives the icon, else "on" or "off". */
static void print_state(const char *icon)
{
	char trigger[TRIGGER_SIZE];

	trigger_get(icon, trigger);
	if (strcmp(trigger, "none"))
		puts(trigger);
	else
		puts(read_number(icon, "brightness") > 0 ? "on" : "off");
}

static void print_icons(const glob_t *icons)
{
	for (size_t i = 0; i < icons->gl_pathc; i++) {
		char *name = printable(icon_function(icons->gl_pathv[i]));

		printf("%-12s ", name);
		free(name);
		print_state(icons->gl_pathv[i]);
	}
}

/* An icon whose interface does not exist stays dark, so the user is told why. */
static void mention_absent(const char *icon)
{
	char interface[IF_NAMESIZE + 1];

	if (read_attr(icon, "device_name", interface, sizeof(interface)) &&
	    !if_nametoindex(interface))
		warnx("%s stays dark until its network interface appears", icon_function(icon));
}

static int set_state(const struct panel *panel, const char *icon, const char *state,
		     const char *interface)
{
	if (interface && (!*interface || strlen(interface) >= IF_NAMESIZE ||
			  strpbrk(interface, "/: \t\r\n")))
		die_usage("'%s' cannot name a network interface; see 'ip link'", interface);

	if (!strcmp(state, "auto")) {
		if (!icon_is_known(icon))
			die("no trigger goes with the name '%s'; give one", icon_function(icon));
		if (icon_auto(icon))
			return EXIT_FAILURE;
	} else if (!icon_set(icon, state, interface)) {
		if (errno != EINVAL)
			panel_fail(panel);
		die_usage("'%s' is not on, off or a trigger in /sys/class/leds/%s/trigger; %s",
			  state, basename(icon), "if its module exists, sudo gets it loaded");
	}
	mention_absent(icon);
	return 0;
}

/* Go through the pairs NAME[,NAME]... STATE. Without @apply, only check them. */
static int set_states(const struct panel *panel, char **args, bool apply)
{
	struct icon_group group;
	int status = 0;

	while (*args) {
		char *names = format("%s", *args++), *rest = names;
		const char *state = *args++, *interface = NULL;

		if (!state)
			die_usage("'%s' has no state after it; only netdev takes one more word",
				  names);
		/* What follows netdev is its interface, unless it begins the next pair. */
		if (!strcmp(state, "netdev") && *args &&
		    (!args[1] || (!group_lookup(panel, *args, &group) && !strchr(*args, ','))))
			interface = *args++;
		while (rest) {
			group_get(panel, strsep(&rest, ","), &group);
			for (int i = 0; apply && i < group.count; i++)
				status |= set_state(panel, group.icons[i], state, interface);
			globfree(&group.all);
		}
		free(names);
	}
	return status;
}

static int refresh_all(void)
{
	struct panel *panels;
	size_t count = panel_list(&panels);
	int ret = 0;

	for (size_t i = 0; i < count; i++)
		ret |= icons_refresh(&panels[i]);
	free(panels);
	return ret ? EXIT_FAILURE : 0;
}

static int cmd_icon(char **args)
{
	bool refresh = take_flag(args, "--refresh");
	int count = take_operands(args, refresh ? 0 : INT_MAX), status = 0;
	struct icon_group group;
	struct panel panel;
	glob_t icons;

	if (refresh)
		return refresh_all();

	panel_get(chosen_panel, &panel);
	if (!panel_icons(&panel, &icons))
		die("%s has no icons; 'tmledctl wiring' finds those of a board", panel.name);

	if (count >= 2) {
		set_states(&panel, args, false);
		status = set_states(&panel, args, true);
	} else if (!count) {
		print_icons(&icons);
	} else if (strcmp(args[0], "auto")) {
		group_get(&panel, args[0], &group);
		print_state(*group.icons);
	} else {
		status = icons_auto(&panel) ? EXIT_FAILURE : 0;
		for (size_t i = 0; i < icons.gl_pathc; i++)
			mention_absent(icons.gl_pathv[i]);
		print_icons(&icons);
	}
	globfree(&icons);
	return status;
}

const struct command icon_command = {
	.name = "icon",
	.run = cmd_icon,
	.operands = "[auto | NAME | NAME[,NAME]... STATE... | --refresh]",
	.summary = "list, print or switch icons",
	.details =
		"A STATE is on, off, auto, a TRIGGER, or netdev INTERFACE. Several icons can be\n"
		"set at once, as in: icon play on pause,stop off\n"
		"A TRIGGER, such as heartbeat, netdev or usbport, lets the kernel drive the icon.\n"
		"auto picks one by the icon's name: lan, wifi, usb, sd and others.\n"
		"  --refresh  take in new network interfaces and USB ports; udev runs this\n",
};
