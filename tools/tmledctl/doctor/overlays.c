// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi's dtoverlay lines. The firmware merges two that have the same
 * DIO, or on three wires the same STB, so the driver never sees the second.
 */

#include <stdio.h>
#include <string.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define PREFIX		"tmled-"
#define MAX_OVERLAYS	32
#define MAX_INCLUDES	4

enum { CLK, DIO, STB, NUM_PINS };

#define PIN_NAME(pin)	(setting_info[SET_CLK + (pin)].name)

struct overlay {
	char place[128];
	char filters[128];	/* such as "[pi4]"; empty if the line always counts */
	int own;		/* the pin that names its node */
	long pin[NUM_PINS];
};

struct config {
	const char *dir;
	char filters[128];
	struct overlay overlays[MAX_OVERLAYS];
	int count;
	struct overlay *open;	/* the overlay that dtparam lines now set, if it is tmled's */
};

static void take_parameters(struct overlay *overlay, char *list)
{
	char *value, *name;

	while (overlay && (value = strsep(&list, ","))) {
		name = strsep(&value, "=");
		trim(name);
		for (int i = 0; value && i <= overlay->own; i++)
			if (!strcmp(name, PIN_NAME(i)))
				overlay->pin[i] = strtol(value, NULL, 0);
	}
}

/* Returns NULL unless the overlay is one of tmled's: tmled-CHIP or tmled-CHIP-MODULE. */
static struct overlay *add_overlay(struct config *config, char *name, const char *file, int line)
{
	struct overlay *overlay = &config->overlays[config->count];
	const struct chip *chip;

	trim(name);
	if (strncmp(name, PREFIX, strlen(PREFIX)) || config->count == MAX_OVERLAYS)
		return NULL;
	name += strlen(PREFIX);
	chip = chip_find(strsep(&name, "-"));
	if (!chip)
		return NULL;

	*overlay = (struct overlay){ .own = chip->wires == 3 ? STB : DIO, .pin = { 23, 24, 25 } };
	snprintf(overlay->place, sizeof(overlay->place), "%s:%d", file, line);
	snprintf(overlay->filters, sizeof(overlay->filters), "%s", config->filters);
	config->count++;
	return overlay;
}

static void take_filter(struct config *config, const char *filter)
{
	size_t len = strlen(config->filters);

	if (!strcmp(filter, "[all]"))
		config->filters[0] = '\0';
	else
		snprintf(config->filters + len, sizeof(config->filters) - len, "%s", filter);
}

static void read_config(struct config *config, const char *name, int depth)
{
	char *path = format("%s/%s", config->dir, name);
	char *text = decode_file(path), *rest = text;

	for (int line = 1; rest; line++) {
		char *row = strsep(&rest, "\n"), *value = row, *key;

		row[strcspn(row, "#")] = '\0';
		trim(row);
		if (*row == '[') {
			take_filter(config, row);
			continue;
		}

		key = strsep(&value, "= \t");
		if (!value || strstr(config->filters, "[none]"))
			continue;
		value += strspn(value, "= \t");
		if (!strcmp(key, "include") && depth < MAX_INCLUDES)
			read_config(config, value, depth + 1);
		if (!strcmp(key, "dtoverlay"))
			config->open = add_overlay(config, strsep(&value, ",:"), path, line);
		if (!strcmp(key, "dtoverlay") || !strcmp(key, "dtparam"))
			take_parameters(config->open, value);
	}
	free(text);
	free(path);
}

static void compare(const struct overlay *first, const struct overlay *second)
{
	const char *name = PIN_NAME(second->own);
	long pin = second->pin[second->own];
	bool same_filters = !strcmp(first->filters, second->filters);
	char *cure;

	/* Lines under two different filters are meant for different boards. */
	if (first->pin[first->own] != pin || (!same_filters && *first->filters && *second->filters))
		return;

	/* The second may only be there to change a setting, or may not count on this board. */
	if (!same_filters ||
	    (first->own == second->own && !memcmp(first->pin, second->pin, sizeof(first->pin)))) {
		report_note("overlays", "two lines with %s=%ld describe a single panel", name, pin);
		return;
	}

	cure = format("Move one panel's %s to a free pin, and give that in its line. Then:\n"
		      "    sudo reboot", name);
	report_fault("overlays", cure, "%s has %s=%ld, which is the %s of %s", second->place, name,
		     pin, PIN_NAME(first->own), first->place);
	free(cure);
}

void check_overlays(void)
{
	static struct config config;

	config.dir = path_exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot";
	read_config(&config, "config.txt", 0);
	for (int i = 0; i < config.count; i++)
		for (int j = 0; j < i; j++)
			compare(&config.overlays[j], &config.overlays[i]);
}
