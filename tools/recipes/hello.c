// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(void)
{
	int panel = open("/dev/tmled0", O_WRONLY), light, keys;
	struct input_event event;
	char node[64];
	glob_t found;

	if (panel < 0)
		err(1, "/dev/tmled0");
	if (glob("/sys/class/tmled/tmled0/device/input/*/event*", 0, NULL, &found))
		errx(1, "the panel has no keymap");
	snprintf(node, sizeof(node), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	keys = open(node, O_RDONLY);
	if (keys < 0)
		err(1, "%s", node);

	light = open("/sys/class/backlight/tmled0/brightness", O_WRONLY);
	if (dprintf(light, "3") < 0 || dprintf(panel, "21°C") < 0)
		err(1, "tmled0");
	while (read(keys, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value == 1)
			dprintf(panel, "%d", event.code);
	err(1, "%s", node);
}
