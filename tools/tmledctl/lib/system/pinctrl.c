// SPDX-License-Identifier: GPL-2.0-only
/* What a pin controller says in debugfs. The formats are those of Linux's drivers/pinctrl/. */

#include <errno.h>
#include <string.h>

#include "lib/system/debugfs.h"
#include "lib/system/pinctrl.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

/*
 * The pin of @line in a row of gpio-ranges, or -1. A row is "FIRST: LABEL GPIOS [a - b] PINS"
 * and then "[c - d]" or "{c, d, e}". The GPIO numbers are of no use: a Raspberry Pi's are wrong.
 */
static int pin_in_range(const char *row, const struct gpio_line *line)
{
	const char *pins = strstr(row, "] PINS ");
	int first, used = 0, pin, last, len = strlen(line->label);

	if (!pins || sscanf(row, "%d: %n", &first, &used) != 1 ||
	    strncmp(row + used, line->label, len) ||
	    strncmp(row + used + len, " GPIOS [", strlen(" GPIOS [")))
		return -1;
	pins += strlen("] PINS ");

	if (sscanf(pins, "[%d - %d]", &pin, &last) == 2) {
		/* Some drivers number their ranges in place of giving the first line. */
		if (first + last - pin >= line->num_lines)
			first = 0;
		pin += line->offset - first;
		return line->offset >= first && pin <= last ? pin : -1;
	}
	for (; sscanf(pins, "%*[{,]%d%n", &pin, &used) == 1; pins += used)
		if (first++ == line->offset)
			return pin;
	return -1;
}

/* Returns the pin's number, -ENODEV if the controller in @dir lacks the line, or -EACCES. */
static int find_number(const char *dir, const struct gpio_line *line)
{
	FILE *file = debugfs_open(dir, "gpio-ranges");
	char *row = NULL;
	int number = -1;
	size_t size;

	if (!file)
		return -EACCES;
	while (number < 0 && getline(&row, &size, file) > 0)
		number = pin_in_range(row, line);
	free(row);
	fclose(file);
	return number < 0 ? -ENODEV : number;
}

/* The pin's row, "pin N (NAME): ...", of the file @name, for the caller to free, or NULL. */
static char *find_row(const struct pinctrl_pin *pin, const char *name)
{
	FILE *file = debugfs_open(pin->dir, name);
	char *row = NULL;
	size_t size;
	int number;

	if (!file)
		return NULL;
	while (getline(&row, &size, file) > 0)
		if (sscanf(row, "pin %d", &number) == 1 && number == pin->number &&
		    strstr(row, "): ")) {
			fclose(file);
			return row;
		}
	free(row);
	fclose(file);
	errno = ENOENT;
	return NULL;
}

/*
 * A strict controller says "device OWNER", "GPIO LINE" or "UNCLAIMED". Any other gives the
 * owner or "(MUX UNCLAIMED)", and then the GPIO. Either goes on "function F group G" if muxed.
 */
static void parse_mux(const char *row, struct pinctrl_pin *pin)
{
	const char *name = strchr(row, '(') + 1, *rest = strstr(row, "): ");
	const char *function = strstr(rest, " function ");

	snprintf(pin->name, sizeof(pin->name), "%.*s", (int)(rest - name), name);
	if (sscanf(rest, "): device %127s", pin->owner) != 1)
		sscanf(rest, "): %127s", pin->owner);
	if (!strcmp(pin->owner, "(MUX") || !strcmp(pin->owner, "GPIO") ||
	    !strcmp(pin->owner, "UNCLAIMED"))
		*pin->owner = '\0';
	if (function)
		sscanf(function, " function %127s", pin->function);
}

/*
 * A controller's folder is called DEVICE or DEVICE-DRIVER. The mark "(HOG)" is of no use: the
 * kernel looks for the driver's name there, and the owner is the device's.
 */
static bool owns_itself(const struct pinctrl_pin *pin)
{
	const char *folder = strstr(pin->dir, "/pinctrl/") + strlen("/pinctrl/");
	size_t len = strlen(pin->owner);

	return len && !strncmp(folder, pin->owner, len) && strchr("-/", folder[len]);
}

/* Returns 0, -ENODEV if no pin controller has the line, or -EACCES if debugfs does not tell. */
int pinctrl_find(const struct gpio_line *line, struct pinctrl_pin *pin)
{
	int error = -ENODEV;
	glob_t found;
	char *row;

	*pin = (struct pinctrl_pin){ .number = -1 };
	if (!debugfs_dir())
		return -EACCES;

	find_paths(debugfs_dir(), "pinctrl/*/", &found);
	for (size_t i = 0; i < found.gl_pathc && pin->number < 0; i++) {
		snprintf(pin->dir, sizeof(pin->dir), "%s", found.gl_pathv[i]);
		pin->number = find_number(pin->dir, line);
		if (pin->number == -EACCES)
			error = -EACCES;
	}
	globfree(&found);
	if (pin->number < 0)
		return error;

	/* A controller that only sets pulls has no such file. */
	row = find_row(pin, "pinmux-pins");
	if (!row)
		return errno == ENOENT ? 0 : -EACCES;
	parse_mux(row, pin);
	pin->hog = owns_itself(pin);
	free(row);
	return 0;
}

/* The names of the groups that hold the pin, a line each, for the caller to free, or NULL. */
char *pinctrl_groups(const struct pinctrl_pin *pin)
{
	FILE *file = debugfs_open(pin->dir, "pingroups");
	char row[256], group[PINCTRL_NAME_SIZE] = "", *groups = NULL;
	int number;

	if (!file)
		return NULL;
	while (fgets(row, sizeof(row), file))
		if (sscanf(row, "group: %127[^\n]", group) != 1 &&
		    sscanf(row, "pin %d", &number) == 1 && number == pin->number)
			append(&groups, "%s\n", group);
	fclose(file);
	return groups;
}

enum bias pinctrl_bias(const struct pinctrl_pin *pin)
{
	char *row = find_row(pin, "pinconf-pins");
	enum bias bias = BIAS_UNKNOWN;

	if (row && strstr(row, "bias disabled"))
		bias = BIAS_NONE;
	else if (row && strstr(row, "bias pull up"))
		bias = BIAS_PULL_UP;
	else if (row && strstr(row, "bias pull down"))
		bias = BIAS_PULL_DOWN;
	free(row);
	return bias;
}
