// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel tells of a device and its pins. Nothing here moves or claims a line. */

#include <string.h>
#include <unistd.h>

#include "doctor/evidence.h"
#include "lib/util/files.h"

/* So many samples meet a pause in the traffic, or a 1 in it. */
#define SAMPLES		20
#define SAMPLE_US	7000

bool path_exists(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	bool exists = !access(path, F_OK);

	free(path);
	return exists;
}

bool udev_runs(void)
{
	return path_exists("/run/udev", "control");
}

/* The last part of where a link leads, for the caller to free; empty if there is none. */
char *link_name(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name), *real = realpath(path, NULL);
	char *last = format("%s", real ? basename(real) : "");

	free(real);
	free(path);
	return last;
}

/* The level of a line between frames. It counts as low only if it is never seen high. */
enum level idle_level(const struct gpio_line *line)
{
	enum level level = LEVEL_DRIVEN_LOW;

	for (int i = 0; i < SAMPLES; i++) {
		enum level now = gpio_level(line);

		if (now == LEVEL_UNKNOWN || now == LEVEL_HIGH)
			return now;
		if (now == LEVEL_LOW)
			level = now;
		usleep(SAMPLE_US);
	}
	return level;
}
