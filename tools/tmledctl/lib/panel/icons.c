// SPDX-License-Identifier: GPL-2.0-only
/* What drives a panel's icons, and which trigger an icon's name calls for. */

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/panel/icons.h"
#include "lib/system/triggers.h"
#include "lib/util/files.h"

/*
 * An empty folder here marks each icon whose interface or ports were our choice.
 * Only those are changed when others appear, never what a user has set by hand.
 */
#define RUN_DIR		"/run/tmled"
#define MARKS_DIR	RUN_DIR "/icons"

static const struct meaning {
	const char *names[6];
	const char *state;	/* NULL for the SD slot's trigger, whose name varies */
	enum network network;
} meanings[] = {
	{ { "lan", "eth", "ethernet", "wan" }, "netdev", WIRED },
	{ { "wlan", "wifi", "wi-fi" }, "netdev", WIRELESS },
	{ { "net", "network" }, "netdev", ANY_NETWORK },
	{ { "usb" }, "usbport", ANY_NETWORK },
	{ { "sd", "card", "sdcard", "tf", "mmc" }, NULL, ANY_NETWORK },
	{ { "bluetooth", "bt", "b-t" }, "bluetooth-power", ANY_NETWORK },
	{ { "disk", "hdd", "disk-activity" }, "disk-activity", ANY_NETWORK },
	{ { "cpu", "activity" }, "activity", ANY_NETWORK },
	{ { "heartbeat" }, "heartbeat", ANY_NETWORK },
	{ { "power" }, "on", ANY_NETWORK },
};

/* A number may follow, as in "wifi-2", "usb_1" or "wlan-5ghz". */
static bool is_called(const char *function, const char *name)
{
	if (strncasecmp(function, name, strlen(name)))
		return false;
	function += strlen(name);
	return !*function || isdigit((unsigned char)function[!!strchr("-_", *function)]);
}

static const struct meaning *find_meaning(const char *icon)
{
	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++)
		for (const char *const *name = meanings[i].names; *name; name++)
			if (is_called(icon_function(icon), *name))
				return &meanings[i];
	return NULL;
}

bool icon_is_known(const char *icon)
{
	return find_meaning(icon);
}

static char *mark_of(const char *icon)
{
	return format(MARKS_DIR "/%s", basename(icon));
}

static void set_mark(const char *icon, bool marked)
{
	char *mark = mark_of(icon);

	if (marked) {
		mkdir(RUN_DIR, 0755);
		mkdir(MARKS_DIR, 0755);
		mkdir(mark, 0755);
	} else {
		rmdir(mark);
	}
	free(mark);
}

static bool needs_sources(const char *trigger)
{
	return !strcmp(trigger, "netdev") || !strcmp(trigger, "usbport");
}

static bool choose_sources(const char *icon, const char *trigger)
{
	const struct meaning *meaning = find_meaning(icon);
	char *interface;
	bool done;

	if (!strcmp(trigger, "usbport"))
		return usbport_watch(icon);

	interface = netdev_pick(meaning ? meaning->network : ANY_NETWORK);
	done = netdev_watch(icon, interface);
	free(interface);
	return done;
}

/*
 * @state is on, off or a trigger, and @interface is for netdev, or NULL to have
 * one chosen. A failure sets errno, to EINVAL if there is no such trigger.
 */
bool icon_set(const char *icon, const char *state, const char *interface)
{
	bool on = !strcmp(state, "on") || !strcmp(state, "1");
	bool chosen = needs_sources(state) && !interface;

	if (on || !strcmp(state, "off") || !strcmp(state, "0")) {
		set_mark(icon, false);
		/* Writing 1 would leave a trigger running. This fails if the kernel has none. */
		if (on)
			write_attr(icon, "trigger", "none");
		return write_attr(icon, "brightness", on ? "1" : "0");
	}

	if (!trigger_set(icon, state))
		return false;
	/* The mark comes first, so that udev refreshes for a device that appears meanwhile. */
	set_mark(icon, chosen);
	if (chosen)
		return choose_sources(icon, state);
	return !interface || netdev_watch(icon, interface);
}

/* @icon must be known. Returns 0, or -1 after saying why. A missing trigger only warns. */
int icon_auto(const char *icon)
{
	const struct meaning *meaning = find_meaning(icon);
	char *state = meaning->state ? format("%s", meaning->state) : card_trigger();
	const char *name = icon_function(icon);
	int ret = 0;

	if (!state) {
		warnx("%s: left alone, as no SD slot was found", name);
	} else if (!icon_set(icon, state, NULL)) {
		ret = errno == EINVAL && !geteuid() ? 0 : -1;
		if (!ret)
			warnx("%s: left alone, as this kernel has no trigger %s", name, state);
		else if (errno == EINVAL)
			warnx("%s: the trigger %s is not loaded; use sudo", name, state);
		else
			warnx("%s: %s", name, panel_advice(errno));
	}
	free(state);
	return ret;
}

/* Tie each icon that is known by name to its trigger. Returns 0, or -1 after saying why. */
int icons_auto(const struct panel *panel)
{
	glob_t icons;
	int ret = 0;

	panel_icons(panel, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++)
		if (icon_is_known(icons.gl_pathv[i]))
			ret |= icon_auto(icons.gl_pathv[i]);
	globfree(&icons);
	return ret;
}

/* Choose interfaces and ports anew. Returns 0, or -1 after saying why. */
int icons_refresh(const struct panel *panel)
{
	glob_t icons;
	int ret = 0;

	panel_icons(panel, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++) {
		const char *icon = icons.gl_pathv[i];
		char trigger[TRIGGER_SIZE], *mark = mark_of(icon);

		trigger_get(icon, trigger);
		if (needs_sources(trigger) && !access(mark, F_OK) &&
		    !choose_sources(icon, trigger)) {
			warnx("%s: %s", icon_function(icon), panel_advice(errno));
			ret = -1;
		}
		free(mark);
	}
	globfree(&icons);
	return ret;
}
