// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's LED triggers, and the settings without which some stay dark. */

#include <errno.h>
#include <fcntl.h>
#include <net/if_arp.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/system/triggers.h"
#include "lib/util/files.h"
#include "lib/util/spawn.h"

#define USB_DIR		"/sys/bus/usb/devices"
#define USB_CLASS_HUB	"09"

static bool begins(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static bool has(const char *dir, const char *pattern)
{
	glob_t found;
	bool any = find_paths(dir, pattern, &found);

	globfree(&found);
	return any;
}

static bool reads(const char *dir, const char *name, const char *value)
{
	char text[32];

	return read_attr(dir, name, text, sizeof(text)) && !strcmp(text, value);
}

/* The trigger that drives @icon, or "none". With many CPUs, the list is longer than a page. */
void trigger_get(const char *icon, char name[TRIGGER_SIZE])
{
	char *path = format("%s/trigger", icon);
	FILE *list = fopen(path, "re");

	if (!list || fscanf(list, "%*[^[]") < 0 || fscanf(list, "[%63[^]]", name) != 1)
		snprintf(name, TRIGGER_SIZE, "none");
	if (list)
		fclose(list);
	free(path);
}

static void load_module(const char *trigger)
{
	char *module = begins(trigger, "bluetooth") ? format("bluetooth") :
						      format("ledtrig-%s", trigger);

	spawn((const char *[]){ "modprobe", "-q", module, NULL });
	free(module);
}

/* Root also loads the module. EINVAL means that the kernel has no such trigger. */
bool trigger_set(const char *icon, const char *name)
{
	if (write_attr(icon, "trigger", name))
		return true;
	/* A kernel may have no triggers at all. */
	if (errno == ENOENT) {
		errno = EINVAL;
		return false;
	}
	if (errno != EINVAL || geteuid())
		return false;
	load_module(name);
	return write_attr(icon, "trigger", name);
}

/* No newline: with one, netdev refuses a name of 15 characters, such as wlx0123456789ab. */
static bool write_setting(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool written;

	/* The files came with the trigger, and udev has yet to give them to the group. */
	for (int tries = 0; fd < 0 && errno == EACCES && tries < 50; tries++) {
		usleep(100000);
		fd = open(path, O_WRONLY | O_CLOEXEC);
	}
	if (fd < 0)
		return false;
	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

static bool change_setting(const char *dir, const char *name, const char *value)
{
	char *path = format("%s/%s", dir, name);
	bool done = reads(dir, name, value) || write_setting(path, value);

	free(path);
	return done;
}

/* 0 for an interface that is not of that kind, or is a container's, a tunnel or the like. */
static int rank_interface(const char *dir, enum network network)
{
	const char *name = basename(dir);
	bool wireless = begins(name, "wl") || has(dir, "wireless") || has(dir, "phy80211");
	bool usual = begins(name, "eth") || begins(name, "en") || begins(name, "wl");

	if (read_number(dir, "type") != ARPHRD_ETHER || (!usual && !has(dir, "device")))
		return 0;
	if (network == (wireless ? WIRED : WIRELESS))
		return 0;
	return 1 + 8 * usual + 4 * (read_number(dir, "carrier") == 1) + 2 * has(dir, "device") +
	       !wireless;
}

/*
 * The interface that an icon most likely stands for, for the caller to free. If
 * there is none yet, the name under which the kernel will register the first.
 */
char *netdev_pick(enum network network)
{
	const char *best = network == WIRELESS ? "wlan0" : "eth0";
	int best_rank = 0;
	glob_t found;
	char *name;

	find_paths("/sys/class/net", "*", &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int rank = rank_interface(found.gl_pathv[i], network);

		if (rank > best_rank) {
			best = basename(found.gl_pathv[i]);
			best_rank = rank;
		}
	}
	name = format("%s", best);
	globfree(&found);
	return name;
}

/* Lit while the link is up. Blinking with traffic would take ten polls a second. */
bool netdev_watch(const char *icon, const char *interface)
{
	return change_setting(icon, "device_name", interface) && change_setting(icon, "link", "1");
}

/* Whether @port, such as usb1-port2 or 1-2-port3, leads to a part of the machine itself. */
static bool is_inner_port(const char *port)
{
	const char *number = strstr(port, "-port");
	bool root = begins(port, "usb"), inner;
	const char *hub = root ? port + strlen("usb") : port;
	char *dir;

	if (!number)
		return true;
	dir = format(USB_DIR "/%.*s%c%s", (int)(number - hub), hub, root ? '-' : '.',
		     number + strlen("-port"));
	inner = reads(dir, "bDeviceClass", USB_CLASS_HUB) || reads(dir, "removable", "fixed");
	free(dir);
	return inner;
}

/* Lit while anything is plugged in. A hub does not count, as many boards have one inside. */
bool usbport_watch(const char *icon)
{
	char *dir = format("%s/ports", icon);
	bool done = true;
	glob_t ports;

	find_paths(dir, "*", &ports);
	for (size_t i = 0; i < ports.gl_pathc && done; i++) {
		const char *port = basename(ports.gl_pathv[i]);

		/* Its hub may just have been pulled out. */
		done = change_setting(dir, port, is_inner_port(port) ? "0" : "1") ||
		       errno == ENOENT || errno == ENODEV;
	}
	globfree(&ports);
	free(dir);
	return done;
}

/* 2 for a slot with an SD card, 1 for an empty one, 0 for the host of eMMC or of Wi-Fi. */
static int rank_host(const char *dir)
{
	glob_t cards;
	int rank = !has(dir, "device/of_node/non-removable");

	if (find_paths(dir, "mmc*:*", &cards))
		rank = reads(cards.gl_pathv[0], "type", "SD") ? 2 : 0;
	globfree(&cards);
	return rank;
}

/* The trigger of the SD slot, for the caller to free, or NULL. */
char *card_trigger(void)
{
	char *name = NULL;
	glob_t hosts;

	find_paths("/sys/class/mmc_host", "*", &hosts);
	for (int rank = 2; rank; rank--)
		for (size_t i = 0; i < hosts.gl_pathc && !name; i++)
			if (rank_host(hosts.gl_pathv[i]) == rank)
				name = format("%s", basename(hosts.gl_pathv[i]));
	globfree(&hosts);
	return name;
}
