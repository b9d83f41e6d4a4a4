// SPDX-License-Identifier: GPL-2.0-only
/* Looking a GPIO line up, without touching it. */

#include <ctype.h>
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
#include "lib/util/text.h"

typedef int compare_fn(const char *a, const char *b);

/* Returns the open controller, or a negative error code. */
static int open_controller(const char *device, struct gpiochip_info *chip)
{
	char *node = format("/dev/%s", device);
	int fd = open(node, O_RDONLY | O_CLOEXEC), error = errno;

	free(node);
	if (fd < 0)
		return -error;
	if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, chip))
		return fd;
	error = errno;
	close(fd);
	return -error;
}

static void describe(const struct gpiochip_info *chip, const struct gpio_v2_line_info *info,
		     struct gpio_line *line)
{
	snprintf(line->name, sizeof(line->name), "%s:%u", chip->label, info->offset);
	snprintf(line->device, sizeof(line->device), "%s", chip->name);
	snprintf(line->label, sizeof(line->label), "%s", chip->label);
	snprintf(line->own_name, sizeof(line->own_name), "%s", info->name);
	snprintf(line->consumer, sizeof(line->consumer), "%s",
		 !(info->flags & GPIO_V2_LINE_FLAG_USED) ? "" :
		 *info->consumer ? info->consumer : "the kernel");
	line->offset = info->offset;
	line->num_lines = chip->lines;
}

/* Line @offset of the controller gpiochipN. Returns as gpio_find() does. */
int gpio_at(const char *device, int offset, struct gpio_line *line)
{
	struct gpio_v2_line_info info = { .offset = offset };
	struct gpiochip_info chip;
	int fd = open_controller(device, &chip), ret = 0;

	if (fd < 0)
		return fd;
	if (info.offset >= chip.lines)
		ret = -ESRCH;
	else if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info))
		ret = -errno;
	else
		describe(&chip, &info, line);
	close(fd);
	return ret;
}

/* The controllers in the order of their numbers, which is the order of the kernel's search. */
static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

static size_t list_controllers(glob_t *found)
{
	if (find_paths(GPIO_DIR, "gpiochip*", found))
		qsort(found->gl_pathv, found->gl_pathc, sizeof(*found->gl_pathv), by_number);
	return found->gl_pathc;
}

/* Of lines with one name, the first is taken, and then goes by LABEL:OFFSET. */
static int search_name(const char *name, compare_fn *compare, struct gpio_line *line)
{
	int matches = 0, error = -ESRCH;
	glob_t found;

	list_controllers(&found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct gpiochip_info chip;
		int fd = open_controller(basename(found.gl_pathv[i]), &chip);

		if (fd < 0) {
			error = fd;
			continue;
		}
		for (unsigned int offset = 0; offset < chip.lines; offset++) {
			struct gpio_v2_line_info info = { .offset = offset };

			if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info))
				error = -errno;
			else if (!compare(name, info.name) && !matches++)
				describe(&chip, &info, line);
		}
		close(fd);
	}
	globfree(&found);

	if (matches == 1)
		memcpy(line->name, line->own_name, sizeof(line->own_name));
	return matches ? 0 : error;
}

static int search_label(const char *label, int offset, compare_fn *compare, struct gpio_line *line)
{
	int result = -ESRCH;
	glob_t found;

	list_controllers(&found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *device = basename(found.gl_pathv[i]);
		int ret = gpio_at(device, 0, line);

		if (!ret && !compare(label, line->label)) {
			result = gpio_at(device, offset, line);
			break;
		}
		if (ret)
			result = ret;
	}
	globfree(&found);
	return result;
}

/* The kernel knows a controller by its label alone, so a second of that label is out of reach. */
static int search_device(const char *device, int offset, struct gpio_line *line)
{
	struct gpio_line named;
	int number;

	if (strncasecmp(device, "gpiochip", strlen("gpiochip")) ||
	    !parse_number(device + strlen("gpiochip"), INT_MAX, &number))
		return -ESRCH;
	snprintf(named.device, sizeof(named.device), "gpiochip%d", number);
	if (gpio_at(named.device, offset, &named) ||
	    search_label(named.label, offset, strcmp, line) || !gpio_equal(line, &named))
		return -ESRCH;
	return 0;
}

bool gpio_has_controller(const char *label)
{
	struct gpio_line line;

	return !search_label(label, 0, strcmp, &line);
}

/* The controllers' labels, joined by commas, for the caller to free; NULL if none is known. */
char *gpio_controllers(void)
{
	char *labels = NULL;
	struct gpio_line line;
	glob_t found;

	list_controllers(&found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!gpio_at(basename(found.gl_pathv[i]), 0, &line))
			append(&labels, "%s%s", labels ? ", " : "", line.label);
	globfree(&found);
	return labels;
}

static const char *const pi_labels[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };

/* The label of the controller behind a Raspberry Pi's header, or NULL. */
const char *gpio_pi_controller(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(pi_labels); i++)
		if (gpio_has_controller(pi_labels[i]))
			return pi_labels[i];
	return NULL;
}

bool gpio_is_pi(const struct gpio_line *line)
{
	for (size_t i = 0; i < ARRAY_SIZE(pi_labels); i++)
		if (!strcmp(line->label, pi_labels[i]))
			return true;
	return false;
}

static bool parse_hex(const char *text, int *value)
{
	char *end;
	unsigned long number = strtoul(text, &end, 16);

	*value = number;
	return !strncasecmp(text, "0x", 2) && !*end && number <= USHRT_MAX;
}

/* The number in LABEL:19 or LABEL:0x13, or in a Raspberry Pi's 19, BCM19 or GPIO19. */
bool gpio_parse_offset(const char *name, int *offset)
{
	static const char *const prefixes[] = { "bcm", "gpio" };
	const char *colon = strrchr(name, ':');

	if (colon)
		return parse_number(colon + 1, INT_MAX, offset) || parse_hex(colon + 1, offset);

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		size_t len = strlen(prefixes[i]);

		if (!strncasecmp(name, prefixes[i], len))
			return parse_number(name + len, INT_MAX, offset);
	}
	return parse_number(name, INT_MAX, offset);
}

static int search_numbered(const char *name, struct gpio_line *line)
{
	const char *colon = strrchr(name, ':'), *pi;
	int offset, ret;
	char *label;

	if (!gpio_parse_offset(name, &offset))
		return -ESRCH;
	if (!colon) {
		pi = gpio_pi_controller();
		return pi ? search_label(pi, offset, strcmp, line) : -ESRCH;
	}

	label = format("%.*s", (int)(colon - name), name);
	ret = search_label(label, offset, strcmp, line);
	if (ret == -ESRCH)
		ret = search_label(label, offset, strcasecmp, line);
	if (ret == -ESRCH)
		ret = search_device(label, offset, line);
	free(label);
	return ret;
}

/*
 * @name is a line's name, LABEL:OFFSET, gpiochipN:OFFSET, or a Raspberry Pi's GPIO by its number.
 * Returns 0, -ESRCH if no controller has the line, or why that is not known.
 */
int gpio_find(const char *name, struct gpio_line *line)
{
	int ret;

	/* Like the kernel, try LABEL:OFFSET first. */
	if (strchr(name, ':') && !search_numbered(name, line))
		return 0;

	ret = search_name(name, strcmp, line);
	if (ret == -ESRCH)
		ret = search_name(name, strcasecmp, line);
	return ret == -ESRCH ? search_numbered(name, line) : ret;
}

bool gpio_equal(const struct gpio_line *a, const struct gpio_line *b)
{
	return a->offset == b->offset && !strcmp(a->device, b->device);
}

/* Whether the two names are one line's. */
bool gpio_same(const char *a, const char *b)
{
	struct gpio_line first, second;

	return !strcmp(a, b) || (*a && *b && !gpio_find(a, &first) && !gpio_find(b, &second) &&
				 gpio_equal(&first, &second));
}

/* Whether the line is missing, and a controller that has yet to appear could bring it. */
bool gpio_may_come(const char *name)
{
	const char *colon = strrchr(name, ':');
	struct gpio_line line;
	char *first;
	bool absent;

	if (gpio_find(name, &line) != -ESRCH)
		return false;
	if (!colon)
		return !isdigit((unsigned char)*name) || !gpio_parse_offset(name, &line.offset) ||
		       !gpio_pi_controller();

	first = format("%.*s:0", (int)(colon - name), name);
	absent = gpio_find(first, &line) == -ESRCH;
	free(first);
	return absent;
}
