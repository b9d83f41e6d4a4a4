// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel tells of a device and its pins. Nothing here moves or claims a line. */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor/evidence.h"
#include "lib/system/klog.h"
#include "lib/util/files.h"

/* Enough to meet a pause in the traffic, or a 1 in it. */
#define SAMPLES		20
#define SAMPLE_US	7000

bool path_exists(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	bool exists = !access(path, F_OK);

	free(path);
	return exists;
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

/* The kernel's last warning or error about @device with @word in it, to be freed, or NULL. */
char *log_complaint(const char *device, const char *word)
{
	int log = klog_open(false);
	char *last = NULL, *text;

	while ((text = klog_next(log, device))) {
		bool matches = strstr(text, word);

		free(matches ? last : text);
		last = matches ? text : last;
	}
	close(log);
	return last;
}

static int controller_line(const char *device, unsigned int offset, struct gpio_line *line)
{
	char *name = format("/dev/%s", device);
	int fd = open(name, O_RDONLY | O_CLOEXEC), ret;
	struct gpiochip_info chip;

	free(name);
	if (fd < 0)
		return -errno;
	ret = ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) ? -errno : 0;
	close(fd);
	if (ret)
		return ret;

	name = format("%s:%u", chip.label, offset);
	ret = gpio_find(name, line);
	free(name);
	/* The cells may mean something else to this controller. */
	return ret == -ESRCH || (!ret && strcmp(line->device, device)) ? -EINVAL : ret;
}

/* As gpio_find(), for "@pin-gpios" of @node. -ENOENT if there is no such property. */
int node_line(const char *node, const char *pin, struct gpio_line *line)
{
	char *property = format("%s-gpios", pin);
	unsigned int cells[4], phandle;
	int count = read_cells(node, property, cells, ARRAY_SIZE(cells)), ret = -ESRCH;
	glob_t chips;

	free(property);
	if (count < 3)
		return -ENOENT;

	find_paths(GPIO_DIR, "gpiochip*", &chips);
	for (size_t i = 0; i < chips.gl_pathc; i++) {
		if (read_cells(chips.gl_pathv[i], "of_node/phandle", &phandle, 1) != 1 ||
		    phandle != cells[0])
			continue;
		/* Three cells are Allwinner's bank, pin and flags. Banks may also share a node. */
		ret = ret != -ESRCH ? -EINVAL :
		      controller_line(basename(chips.gl_pathv[i]),
				      count == 4 ? cells[1] * 32 + cells[2] : cells[1], line);
	}
	globfree(&chips);
	return ret;
}

/* A line that is in use can be read only here. Newer kernels give offsets, older ones numbers. */
static enum level read_level(const struct gpio_line *line)
{
	FILE *list = fopen("/sys/kernel/debug/gpio", "re");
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

/* Low only if it stays so. */
enum level idle_level(const struct gpio_line *line)
{
	enum level level = LEVEL_DRIVEN_LOW;

	for (int i = 0; i < SAMPLES; i++) {
		enum level now = read_level(line);

		if (now == LEVEL_UNKNOWN || now == LEVEL_HIGH)
			return now;
		if (now == LEVEL_LOW)
			level = now;
		usleep(SAMPLE_US);
	}
	return level;
}
