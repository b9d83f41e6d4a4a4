// SPDX-License-Identifier: GPL-2.0-only
/* Finding panels and their parts, and explaining their errors. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lib/panel/panel.h"
#include "lib/util/files.h"

#define CLASS_DIR	"/sys/class/tmled"

/* What -d named, or NULL for the only panel. */
const char *chosen_panel;

static int by_number(const void *a, const void *b)
{
	const struct panel *first = a, *second = b;

	return strverscmp(first->name, second->name);
}

/* Returns the count; the caller frees *@panels. */
size_t panel_list(struct panel **panels)
{
	size_t count = 0;
	glob_t found;

	*panels = calloc(find_paths(CLASS_DIR, "tmled*", &found) + 1, sizeof(**panels));
	if (!*panels)
		die("out of memory");

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]);
		struct panel *panel = &(*panels)[count];
		unsigned int high, low;
		char number[32];

		snprintf(panel->name, sizeof(panel->name), "%s", name);
		snprintf(panel->dir, sizeof(panel->dir), CLASS_DIR "/%s", name);
		snprintf(panel->backlight, sizeof(panel->backlight), "/sys/class/backlight/%s",
			 name);
		snprintf(panel->node, sizeof(panel->node), "/dev/%s", name);
		read_attr(panel->dir, "dev", number, sizeof(number));
		panel->number = sscanf(number, "%u:%u", &high, &low) == 2 ? makedev(high, low) : 0;
		panel->old_modules = panel_is_old(panel);
		read_attr(panel->dir, "label", panel->label, sizeof(panel->label));
		panel->digits = read_number(panel->dir, "num_chars");
		if (panel->digits >= 0)
			count++;
	}
	globfree(&found);
	qsort(*panels, count, sizeof(**panels), by_number);
	return count;
}

/* The name that attach gave the panel, for the caller to free; NULL if it has none. */
char *panel_given_name(const struct panel *panel)
{
	char device[32], *name = NULL;
	glob_t found;

	find_paths("/sys/kernel/config/tmled", "*", &found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++)
		if (read_attr(found.gl_pathv[i], "device", device, sizeof(device)) &&
		    !strcmp(device, panel->name))
			name = format("%s", basename(found.gl_pathv[i]));
	globfree(&found);
	return name;
}

/* The device number of the character device at @path, else 0. */
static dev_t node_number(const char *path)
{
	struct stat node;

	return !stat(path, &node) && S_ISCHR(node.st_mode) ? node.st_rdev : 0;
}

/* The ways to name a panel, in the order in which they are tried. */
enum naming { BY_DEVICE, BY_LABEL, BY_GIVEN_NAME, NUM_NAMINGS };

static bool is_named(const struct panel *panel, const char *wanted, enum naming naming)
{
	char *given = naming == BY_GIVEN_NAME ? panel_given_name(panel) : NULL;
	bool named = given && !strcmp(wanted, given);

	free(given);
	if (naming == BY_DEVICE)
		return !strcmp(wanted, panel->name) || !strcmp(wanted, panel->node) ||
		       (strchr(wanted, '/') && panel->number &&
			node_number(wanted) == panel->number);
	return naming == BY_LABEL ? !strcmp(wanted, panel->label) : named;
}

/* Returns false if there is no such panel. Several that match are a fatal error. */
bool panel_lookup(const char *wanted, struct panel *panel)
{
	struct panel *panels;
	size_t count = panel_list(&panels), matches = 0;

	for (enum naming naming = 0; naming < NUM_NAMINGS && !matches; naming++) {
		for (size_t i = 0; i < count; i++) {
			if (!wanted || is_named(&panels[i], wanted, naming)) {
				*panel = panels[i];
				matches++;
			}
		}
	}
	free(panels);
	if (matches > 1)
		die("there are %zu panels%s; pick one from 'tmledctl list' with -d tmledN",
		    matches, wanted ? " with that label" : "");

	/* The usual node comes first, since the panel's other programs are on it. */
	if (matches && wanted && strchr(wanted, '/') && node_number(wanted) &&
	    (node_number(panel->node) != panel->number || access(panel->node, W_OK)))
		snprintf(panel->node, sizeof(panel->node), "%s", wanted);
	return matches;
}

/* Text must not reach another kind of device, such as a watchdog or a modem. */
static bool may_be_panel(dev_t number)
{
	char devices[4 * ATTR_SIZE], line[32];

	snprintf(line, sizeof(line), "\n%3u tmled\n", major(number));
	return number && (!read_attr("/proc", "devices", devices, sizeof(devices)) ||
			  strstr(devices, line));
}

/* As panel_get(), but where /sys has no panels, a panel's node is enough. */
void panel_get_node(const char *wanted, struct panel *panel)
{
	const char *path = wanted ?: "tmled0";

	if (panel_lookup(wanted, panel))
		return;

	*panel = (struct panel){ .digits = -1, .dir = CLASS_DIR "/unknown" };
	snprintf(panel->name, sizeof(panel->name), "%s", basename(path));
	snprintf(panel->node, sizeof(panel->node), "%s%s", strchr(path, '/') ? "" : "/dev/", path);
	panel->number = node_number(panel->node);
	if (access(CLASS_DIR, F_OK) && may_be_panel(panel->number))
		return;

	if (strchr(path, '/') && !access(path, F_OK))
		die("%s is not the node of a panel; see 'tmledctl list'", path);
	if (wanted)
		die("no panel is called '%s'; see 'tmledctl list'", wanted);
	die("no panel found; make one with 'tmledctl attach', or see 'tmledctl doctor'");
}

void panel_need_sys(const struct panel *panel)
{
	if (panel->digits < 0)
		die("%s: with no /sys, only text can be shown; mount /sys", panel->node);
}

/* Find the panel that @wanted names, or the only one if it is NULL. A failure is fatal. */
void panel_get(const char *wanted, struct panel *panel)
{
	panel_get_node(wanted, panel);
	panel_need_sys(panel);
}

/* The chip as a compatible without its vendor, such as "tm1650". */
void panel_chip(const struct panel *panel, char *buf, size_t size)
{
	char text[128];
	const char *name;

	if (read_attr(panel->dir, "device/of_node/compatible", text, sizeof(text))) {
		name = strchr(text, ',');
	} else {
		read_attr(panel->dir, "device/modalias", text, sizeof(text));
		name = strchr(text, ':');
	}
	snprintf(buf, size, "%s", name ? name + 1 : "unknown");
}

/* Whether the modules of 1.0.0 drive it, as they do after an upgrade until the next boot. */
bool panel_is_old(const struct panel *panel)
{
	return read_number(panel->dir, "scrolling") < 0;
}

/* Whether its digits have 14 segments, not 7. */
bool panel_has_14(const struct panel *panel)
{
	char byte;

	return read_raw(panel->dir, "map_seg14", &byte, 1) >= 0;
}

size_t panel_icons(const struct panel *panel, glob_t *found)
{
	return find_paths(panel->dir, "device/leds/*", found);
}

/* The last part of an LED's name, which is "panel:colour:function". */
const char *icon_function(const char *path)
{
	const char *name = basename(path), *colon = strrchr(name, ':');

	return colon && colon[1] ? colon + 1 : name;
}

/* Open the node. ENOTTY means that another file stands in its place. */
int panel_open(const struct panel *panel)
{
	dev_t number = node_number(panel->node);
	int fd;

	if (!access(panel->node, F_OK) && (!number || (panel->number && number != panel->number))) {
		errno = ENOTTY;
		return -1;
	}
	fd = open(panel->node, O_RDWR | O_CLOEXEC);
	return fd < 0 && errno == EACCES ? open(panel->node, O_WRONLY | O_CLOEXEC) : fd;
}

/* Replace the text, or return false with errno set. */
bool panel_write(int fd, const char *text)
{
	/* Clearing takes two newlines, since the first may only end the last text's line. */
	if (!*text) {
		text = "\n";
		if (write(fd, text, 1) < 0 && errno != ENXIO)
			return false;
	}
	return write(fd, text, strlen(text)) >= 0;
}

/* For the caller to free. */
char *panel_note_path(const struct panel *panel, const char *subject)
{
	return format(NOTES_DIR "/%s.%s", panel->name, subject);
}

/* As read_attr(). */
bool panel_note_read(const struct panel *panel, const char *subject, char *buf, size_t size)
{
	char *path = panel_note_path(panel, subject);
	bool done = read_attr(NOTES_DIR, basename(path), buf, size);

	free(path);
	return done;
}

/*
 * The note is made anew, because the one before may be another user's, or a link.
 * Whoever can read a note can lock it, so only the panel's writers may.
 */
bool panel_note_write(const struct panel *panel, const char *subject, const char *text)
{
	char *path = panel_note_path(panel, subject);
	mode_t mask = umask(022);
	struct stat node = {};
	bool done;
	int fd;

	mkdir("/run", 0755);
	mkdir("/run/tmled", 0755);
	mkdir(NOTES_DIR, 0755);
	unlink(path);
	fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (!stat(panel->node, &node) && !fchown(fd, -1, node.st_gid))
		fchmod(fd, 0600 | (node.st_mode & 0022) << 1);
	done = fd >= 0 && dprintf(fd, "%s\n", text) > 0;
	close(fd);
	umask(mask);
	free(path);
	return done;
}

const char *panel_advice(int error)
{
	switch (error) {
	case EACCES:
	case EPERM:
		return "permission denied; use sudo, or join the group tmled and log in again";
	case ENXIO:
		return "the chip does not answer; check its power and wires";
	case ENODEV:
	case ENOENT:
		return "the panel has gone; see 'tmledctl list'";
	case EMSGSIZE:
		return "the text is too long; keep it within 2048 bytes";
	case EILSEQ:
		return "the text is UTF-16; convert it to UTF-8";
	default:
		return strerror(error);
	}
}

void panel_warn(const struct panel *panel, int error)
{
	if (error == ENOTTY)
		warnx("%s is another file, not the panel's node; remove it, and run\n"
		      "sudo mknod %s c %u %u", panel->node, panel->node, major(panel->number),
		      minor(panel->number));
	else
		warnx("%s: %s", panel->name, panel_advice(error));
}

void panel_fail(const struct panel *panel)
{
	panel_warn(panel, errno);
	exit(EXIT_FAILURE);
}
