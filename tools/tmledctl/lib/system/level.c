// SPDX-License-Identifier: GPL-2.0-only
/* The level of a line that a driver holds, which only debugfs shows. */

#include <string.h>

#include "lib/system/debugfs.h"
#include "lib/system/level.h"

/* Newer kernels list a line by its offset, and older ones add the controller's base to it. */
enum level gpio_level(const struct gpio_line *line)
{
	FILE *list = debugfs_open(debugfs_dir(), "gpio");
	char row[256], device[32] = "", direction[4], value[3];
	enum level level = LEVEL_UNKNOWN;
	int base = 0, number;

	while (list && !level && fgets(row, sizeof(row), list)) {
		const char *end = strrchr(row, ')');

		if (!strncmp(row, "gpiochip", strlen("gpiochip"))) {
			if (sscanf(row, "%31[^:]: GPIOs %d", device, &base) != 2)
				base = 0;
		} else if (!strcmp(device, line->device) && sscanf(row, " gpio-%d", &number) == 1 &&
			   number - base == line->offset && end &&
			   sscanf(end, ") %3s %2s", direction, value) == 2) {
			if (!strcmp(value, "hi"))
				level = LEVEL_HIGH;
			else if (!strcmp(value, "lo"))
				level = strcmp(direction, "in") ? LEVEL_DRIVEN_LOW : LEVEL_LOW;
		}
	}
	if (list)
		fclose(list);
	return level;
}
