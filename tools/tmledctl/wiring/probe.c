// SPDX-License-Identifier: GPL-2.0-only
/* The panel whose wiring is being found: one attached for the purpose, or one borrowed. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/configfs.h"
#include "lib/attach/pins.h"
#include "lib/panel/hold.h"
#include "lib/panel/keys.h"
#include "lib/panel/panel.h"
#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/util/files.h"
#include "wiring/probe.h"

static struct probe probe;
static struct libevdev *keys;
static int reservation = -1;	/* keeps the clock off the panel */

static struct {
	struct settings settings;
	char *dir;
	int mode;
} own;

static struct {
	bool in_use;
	unsigned int lines[NUM_AXES];
	char message[ATTR_SIZE];
	char brightness[16];
} borrowed;

void probe_end(void)
{
	if (keys)
		keys_close(keys);
	keys = NULL;

	if (own.dir)
		rmdir(own.dir);
	free(own.dir);
	own.dir = NULL;

	if (borrowed.in_use) {
		write_attr(probe.panel.dir, "message", borrowed.message);
		write_attr(probe.panel.backlight, "brightness", borrowed.brightness);
	}
	borrowed.in_use = false;

	if (reservation >= 0)
		close(reservation);
	reservation = -1;
}

/* The driver takes the smallest mode with all pins in use, so one digit can select any. */
static void attach_in_mode(int mode)
{
	unsigned int grids, segments;
	int strokes = 0, status;

	chip_mode(probe.chip, mode, &grids, &segments);
	*own.settings.value[SET_DIGITS] = '\0';
	for (int grid = MAX_GRIDS - 1; grid >= 0; grid--)
		for (int segment = 0; segment < MAX_SEGMENTS && strokes < 7; segment++)
			if (grids & BIT(grid) && segments & BIT(segment))
				settings_append(&own.settings, SET_DIGITS, "%s%d:%d",
						strokes++ ? "," : "", grid, segment);

	probe_end();
	status = attach(NULL, &own.settings, ATTACH_BARE, &probe.panel);
	if (status)
		exit(status);
	own.dir = configfs_find(&probe.panel);

	/* A waiting clock may have got in first. */
	reservation = panel_reserve(&probe.panel);
	write_attr(probe.panel.dir, "message", "");
	own.mode = mode;
}

const struct probe *probe_attach(const struct settings *settings)
{
	probe.chip = chip_get(settings->value[SET_CHIP]);
	probe.modes = probe.chip->shared + 1;
	probe.has_keys = probe.chip->row_shift;

	/* With the label, the panel would attract a waiting clock. */
	own.settings = *settings;
	*own.settings.value[SET_LABEL] = '\0';
	*own.settings.value[SET_DEFAULT_BRIGHTNESS] = '\0';

	/* Each change of mode attaches the panel anew, and only this first check warns. */
	attach_lock();
	if (!pins_allow(settings, false))
		exit(EXIT_FAILURE);
	attach_unlock();
	atexit(probe_end);
	attach_in_mode(0);
	return &probe;
}

static bool write_grids(const unsigned int *grids, unsigned int in_mode)
{
	char text[MAX_GRIDS * 5 + 1] = "";

	for (int grid = 0; in_mode >> grid; grid++)
		snprintf(text + grid * 5, sizeof(text) - grid * 5, "%04x ", grids[grid] & 0xffff);
	return write_attr(probe.panel.dir, "grids", text);
}

/* The length of `grids` gives the mode away. A segment may still be in use as KP. */
static void find_borrowed_lines(void)
{
	unsigned int *lines = borrowed.lines, words[MAX_GRIDS];
	int count = read_hex(probe.panel.dir, "grids", words, MAX_GRIDS);

	for (int mode = 0; mode <= probe.chip->shared; mode++) {
		chip_mode(probe.chip, mode, &lines[GRID], &lines[SEGMENT]);
		if (count < 0 || !(lines[GRID] >> count))
			break;
	}
	for (words[0] = 1; words[0] <= lines[SEGMENT]; words[0] <<= 1) {
		if (!(lines[SEGMENT] & words[0]) || write_grids(words, BIT(0)))
			continue;
		if (errno != EINVAL)
			panel_fail(&probe.panel);
		lines[SEGMENT] &= ~words[0];
	}
}

const struct probe *probe_borrow(const struct panel *panel, const struct chip *chip)
{
	reservation = panel_reserve(panel);
	probe.panel = *panel;
	probe.chip = chip;
	probe.modes = 1;
	probe.has_keys = keys_exist(panel);

	read_attr(panel->dir, "message", borrowed.message, sizeof(borrowed.message));
	read_attr(panel->backlight, "brightness", borrowed.brightness, sizeof(borrowed.brightness));
	borrowed.in_use = true;
	atexit(probe_end);

	if (!strcmp(borrowed.brightness, "0") && !write_attr(panel->backlight, "brightness", "1"))
		panel_fail(panel);
	find_borrowed_lines();
	return &probe;
}

static void mode_lines(unsigned int *lines)
{
	if (borrowed.in_use)
		memcpy(lines, borrowed.lines, sizeof(borrowed.lines));
	else
		chip_mode(probe.chip, own.mode, &lines[GRID], &lines[SEGMENT]);
}

/* Go into @mode, and store its grids and segments in @lines. */
void probe_mode(int mode, unsigned int *lines)
{
	if (!borrowed.in_use && mode != own.mode)
		attach_in_mode(mode);
	mode_lines(lines);
}

/* Light those LEDs of @grids that the mode has. */
void probe_light(const unsigned int *grids)
{
	unsigned int lines[NUM_AXES], words[MAX_GRIDS];
	static bool has_answered;
	char text[8];

	/* Writing `grids` has emptied `message`, unless someone else has been here since. */
	if (read_attr(probe.panel.dir, "message", text, sizeof(text)) && *text)
		warnx("another program writes to %s; stop it and type u",
		      probe.panel.name);

	mode_lines(lines);
	for (int grid = 0; grid < MAX_GRIDS; grid++)
		words[grid] = lines[GRID] & BIT(grid) ? grids[grid] & lines[SEGMENT] : 0;

	/* A wire that slips must not cost the answers: the driver keeps these LEDs for the chip. */
	if (write_grids(words, lines[GRID]))
		has_answered = true;
	else if (errno == ENXIO && has_answered)
		warnx("%s, and wait for the LEDs before you go on", panel_advice(errno));
	else if (errno == ENXIO)
		die("%s, and that clk and dio are not swapped; some clones need no_ack=1",
		    panel_advice(errno));
	else
		panel_fail(&probe.panel);
}

/*
 * Any keymap makes every key send its scan code. It is added only now, because
 * on a board that cannot be read it makes the chip seem absent. Returns NULL then.
 */
struct libevdev *probe_keys(void)
{
	char *keymap = own.settings.value[SET_KEYMAP], status[32];

	if (keys)
		return keys;

	if (!borrowed.in_use) {
		/* Column 4 is the first that every chip has. */
		snprintf(keymap, ATTR_SIZE, "0:4=BTN_0");
		attach_in_mode(own.mode);
		*keymap = '\0';

		if (read_attr(probe.panel.dir, "status", status, sizeof(status)) &&
		    strcmp(status, "ok")) {
			attach_in_mode(own.mode);
			return NULL;
		}
	}
	keys = keys_open(&probe.panel, true);
	return keys;
}
