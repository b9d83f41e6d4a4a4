// SPDX-License-Identifier: GPL-2.0-only
/* The small files of sysfs, configfs and the device tree. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/util/args.h"
#include "lib/util/files.h"

static int open_in(const char *dir, const char *name, int flags)
{
	char *path = format("%s/%s", dir, name);
	int fd = open(path, flags | O_CLOEXEC);

	free(path);
	return fd;
}

ssize_t read_raw(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = open_in(dir, name, O_RDONLY);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, buf, size);
	close(fd);
	return len;
}

/* Read a file's text into @buf, without its last newline. A failure leaves @buf empty. */
bool read_attr(const char *dir, const char *name, char *buf, size_t size)
{
	ssize_t len = read_raw(dir, name, buf, size - 1);

	if (len > 0 && buf[len - 1] == '\n')
		len--;
	buf[len < 0 ? 0 : len] = '\0';
	return len >= 0;
}

/* Returns the decimal number that a file holds, or -1. */
int read_number(const char *dir, const char *name)
{
	char text[32];
	int value;

	if (!read_attr(dir, name, text, sizeof(text)))
		return -1;
	if (parse_number(text, INT_MAX, &value))
		return value;
	errno = EINVAL;
	return -1;
}

/* Read a file's hex words into @values. Returns how many there were, or -1. */
int read_hex(const char *dir, const char *name, unsigned int *values, int max)
{
	char text[ATTR_SIZE], *next = text;
	int count, used;

	if (!read_attr(dir, name, text, sizeof(text)))
		return -1;
	for (count = 0; count < max && sscanf(next, "%x%n", &values[count], &used) == 1; count++)
		next += used;
	return count;
}

/* Read a device tree property into @cells. Returns how many there were, or -1. */
int read_cells(const char *dir, const char *name, unsigned int *cells, int max)
{
	ssize_t len = read_raw(dir, name, cells, max * sizeof(*cells));
	int count = len < 0 ? -1 : len / (ssize_t)sizeof(*cells);

	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

bool write_attr(const char *dir, const char *name, const char *value)
{
	int fd = open_in(dir, name, O_WRONLY);
	ssize_t len, written;
	char *line;

	if (fd < 0)
		return false;
	line = format("%s\n", value);
	len = strlen(line);
	written = write(fd, line, len);
	if (written >= 0 && written < len)
		errno = E2BIG;
	free(line);
	close(fd);
	return written == len;
}

/* Returns how many paths in @dir match @pattern. The caller passes @found to globfree(). */
size_t find_paths(const char *dir, const char *pattern, glob_t *found)
{
	char *path = format("%s/%s", dir, pattern);

	*found = (glob_t){};
	glob(path, 0, NULL, found);
	free(path);
	return found->gl_pathc;
}
