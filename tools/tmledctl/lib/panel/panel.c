// SPDX-License-Identifier: GPL-2.0-only
/* Finding panels and their parts, and explaining their errors. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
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

		snprintf(panel->name, sizeof(panel->name), "%s", name);
		snprintf(panel->dir, sizeof(panel->dir), CLASS_DIR "/%s", name);
		snprintf(panel->backlight, sizeof(panel->backlight), "/sys/class/backlight/%s",
			 name);
		read_attr(panel->dir, "label", panel->label, sizeof(panel->label));
		panel->digits = read_number(panel->dir, "num_chars");
		if (panel->digits >= 0)
			count++;
	}
	globfree(&found);
	qsort(*panels, count, sizeof(**panels), by_number);
	return count;
}

/* False if there is no such panel. Several that match are a fatal error. */
bool panel_lookup(const char *wanted, struct panel *panel)
{
	struct panel *panels;
	size_t count = panel_list(&panels), matches = 0;
	char *node = wanted && *wanted == '/' ? realpath(wanted, NULL) : NULL;

	for (size_t i = 0; i < count; i++) {
		if (wanted && !strcmp(node ? basename(node) : wanted, panels[i].name)) {
			*panel = panels[i];
			matches = 1;
			break;
		}
		if (!wanted || !strcmp(wanted, panels[i].label)) {
			*panel = panels[i];
			matches++;
		}
	}
	free(panels);
	free(node);

	if (matches > 1)
		die("there are %zu panels%s; pick one from 'tmledctl list' with -d tmledN",
		    matches, wanted ? " with that label" : "");
	return matches;
}

void panel_get(const char *wanted, struct panel *panel)
{
	if (panel_lookup(wanted, panel))
		return;
	if (wanted)
		die("no panel is called '%s'; see 'tmledctl list'", wanted);
	die("no panel found; make one with 'tmledctl attach', or see 'tmledctl doctor'");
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

int panel_open(const struct panel *panel)
{
	char *node = format("/dev/%s", panel->name);
	int fd = open(node, O_RDWR | O_CLOEXEC);

	/* Only the clock's locks need the right to read. */
	if (fd < 0 && errno == EACCES)
		fd = open(node, O_WRONLY | O_CLOEXEC);
	free(node);
	return fd;
}

/* Replace the text, or return false with errno set. */
bool panel_write(int fd, const char *text)
{
	/* Clearing takes two newlines, chip or no chip: the first may only end the last text. */
	if (!*text) {
		text = "\n";
		if (write(fd, text, 1) < 0 && errno != ENXIO)
			return false;
	}
	return write(fd, text, strlen(text)) >= 0;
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

void panel_fail(const struct panel *panel)
{
	die("%s: %s", panel->name, panel_advice(errno));
}
