// SPDX-License-Identifier: GPL-2.0-only
/* Looking a GPIO line up, without touching it. */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/system/gpio.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

typedef int compare_fn(const char *a, const char *b);

/* Whether one of the machine's compatibles begins with @prefix. */
bool machine_is(const char *prefix)
{
	char list[ATTR_SIZE] = "";
	ssize_t len = read_raw(TREE_DIR, "compatible", list, sizeof(list) - 1);

	for (const char *name = list; name - list < len; name += strlen(name) + 1)
		if (!strncmp(name, prefix, strlen(prefix)))
			return true;
	return false;
}

static int search_controller(int fd, const char *name, compare_fn *compare, struct gpio_line *line)
{
	struct gpiochip_info chip;

	if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip))
		return -errno;

	for (unsigned int offset = 0; offset < chip.lines; offset++) {
		struct gpio_v2_line_info info = { .offset = offset };

		if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info))
			return -errno;
		if (compare(name, info.name))
			snprintf(line->name, sizeof(line->name), "%s:%u", chip.label, offset);
		else
			snprintf(line->name, sizeof(line->name), "%s", info.name);
		if (compare(name, line->name))
			continue;

		line->offset = offset;
		snprintf(line->device, sizeof(line->device), "%s", chip.name);
		snprintf(line->consumer, sizeof(line->consumer), "%s",
			 !(info.flags & GPIO_V2_LINE_FLAG_USED) ? "" :
			 *info.consumer ? info.consumer : "the kernel");
		return 0;
	}
	return -ESRCH;
}

static int search(const char *name, compare_fn *compare, struct gpio_line *line)
{
	int result = -ESRCH;
	glob_t found;

	find_paths(GPIO_DIR, "gpiochip*", &found);
	for (size_t i = 0; i < found.gl_pathc && result; i++) {
		char *node = format("/dev/%s", basename(found.gl_pathv[i]));
		int fd = open(node, O_RDONLY | O_CLOEXEC);
		int ret = fd < 0 ? -errno : search_controller(fd, name, compare, line);

		if (ret != -ESRCH)
			result = ret;
		if (fd >= 0)
			close(fd);
		free(node);
	}
	globfree(&found);
	return result;
}

static int search_offset(const char *label, int offset, struct gpio_line *line)
{
	char *name = format("%s:%d", label, offset);
	int ret = search(name, strcmp, line);

	free(name);
	return ret;
}

bool gpio_has_controller(const char *label)
{
	struct gpio_line line;

	return !search_offset(label, 0, &line);
}

/* The label of the controller behind a Raspberry Pi's header, or NULL. */
const char *gpio_pi_controller(void)
{
	static const char *const labels[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };

	for (size_t i = 0; i < ARRAY_SIZE(labels); i++)
		if (gpio_has_controller(labels[i]))
			return labels[i];
	return NULL;
}

/*
 * @name is a line's name, LABEL:OFFSET, or the number of a Raspberry Pi's GPIO.
 * Returns 0, -ESRCH if no controller has the line, or why that is not known.
 */
int gpio_find(const char *name, struct gpio_line *line)
{
	int number, ret = search(name, strcmp, line);
	const char *pi;

	if (ret != -ESRCH)
		return ret;
	pi = parse_number(name, INT_MAX, &number) ? gpio_pi_controller() : NULL;
	return pi ? search_offset(pi, number, line) : search(name, strcasecmp, line);
}

/* Whether the two names are one line's. */
bool gpio_same(const char *a, const char *b)
{
	struct gpio_line first, second;

	return !strcmp(a, b) ||
	       (*a && *b && !gpio_find(a, &first) && !gpio_find(b, &second) &&
		first.offset == second.offset && !strcmp(first.device, second.device));
}

/* Whether the line is missing, and a controller that has yet to appear could bring it. */
bool gpio_may_come(const char *name)
{
	const char *colon = strrchr(name, ':');
	struct gpio_line line;
	char *label;
	bool absent;
	int number;

	if (gpio_find(name, &line) != -ESRCH)
		return false;
	if (parse_number(name, INT_MAX, &number))
		return !gpio_pi_controller();
	if (!colon)
		return true;

	label = format("%.*s", (int)(colon - name), name);
	absent = !gpio_has_controller(label);
	free(label);
	return absent;
}
