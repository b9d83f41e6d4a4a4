// SPDX-License-Identifier: GPL-2.0-only
/* A panel's input device. */

#include <errno.h>
#include <fcntl.h>
#include <libevdev/libevdev.h>
#include <string.h>
#include <unistd.h>

#include "lib/panel/keys.h"
#include "lib/util/files.h"

bool keys_exist(const struct panel *panel)
{
	glob_t found;
	bool exist = find_paths(panel->dir, "device/input/input*", &found);

	globfree(&found);
	return exist;
}

/* With @grab, no other program gets the keys, so KEY_POWER is safe. Says why if it fails. */
struct libevdev *keys_open(const struct panel *panel, bool grab)
{
	struct libevdev *keys = NULL;
	bool ready = false;
	glob_t found;
	char *node;
	int fd;

	/* On a new panel, udev may still be loading evdev. */
	for (int n = 0; !find_paths(panel->dir, "device/input/input*/event*", &found); n++) {
		if (n == 20) {
			warnx("%s has no event device; run 'sudo modprobe evdev'", panel->name);
			return NULL;
		}
		usleep(100000);
	}
	node = format("/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	fd = open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		warnx("%s: permission denied; use sudo, or join the group input", node);
	else if (fd < 0 || libevdev_new_from_fd(fd, &keys))
		warn("%s", node);
	else if (grab && libevdev_grab(keys, LIBEVDEV_GRAB))
		warnx("another program has taken the keys; 'fuser -v %s' names it", node);
	else
		ready = true;
	free(node);
	if (ready)
		return keys;

	libevdev_free(keys);
	if (fd >= 0)
		close(fd);
	return NULL;
}

void keys_close(struct libevdev *keys)
{
	int fd = libevdev_get_fd(keys);

	libevdev_free(keys);
	close(fd);
}
