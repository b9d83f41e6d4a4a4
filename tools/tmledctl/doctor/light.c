// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel has been told to light, and who may tell it. */

#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/report.h"
#include "lib/util/files.h"

#define GROUP	"tmled"

static bool is_blank(const struct panel *panel)
{
	unsigned int grids[MAX_GRIDS] = {}, lit = 0;
	char text[8];

	read_hex(panel->dir, "grids", grids, MAX_GRIDS);
	for (int i = 0; i < MAX_GRIDS; i++)
		lit |= grids[i];
	/* Text may be between two blinks. */
	read_attr(panel->dir, "message", text, sizeof(text));
	return !lit && !*text;
}

void check_light(const struct panel *panel)
{
	int level = read_number(panel->backlight, "brightness");
	char *cure = NULL;

	if (read_number(panel->backlight, "bl_power") > 0) {
		cure = format("Switch it on:\n    echo 0 | sudo tee %s/bl_power", panel->backlight);
		report_fault("brightness", cure, "%s is switched off by bl_power", panel->name);
	} else if (!level) {
		cure = format("Unless the clock's --night did that, raise it:\n"
			      "    tmledctl -d %s brightness max", panel->name);
		report_fault("brightness", cure, "the brightness of %s is 0", panel->name);
	} else {
		report_ok("brightness", "%d of %d", level,
			  read_number(panel->backlight, "max_brightness"));
	}
	free(cure);

	if (is_blank(panel)) {
		report_note("text", "none, so the panel is dark");
		report_if_dark("A panel is dark until something is written to it:\n"
			       "    tmledctl show 8888");
	}
}

static bool is_for_group(const char *path, gid_t group)
{
	struct stat status;

	return !stat(path, &status) && status.st_gid == group && status.st_mode & 0020;
}

/* Not getgrnam(), which a static build lacks: the installer makes a local group. */
static const struct group *find_group(void)
{
	FILE *groups = fopen("/etc/group", "re");
	const struct group *group;

	if (!groups)
		return NULL;
	do
		group = fgetgrent(groups);
	while (group && strcmp(group->gr_name, GROUP));
	fclose(groups);
	return group;
}

static bool is_member(const struct group *group, const char *user)
{
	for (char **member = group->gr_mem; user && *member; member++)
		if (!strcmp(*member, user))
			return true;
	return false;
}

void check_permissions(const struct panel *panel)
{
	char *node = format("/dev/%s", panel->name);
	char *level = format("%s/brightness", panel->backlight);
	const struct group *group = find_group();
	bool may_write = !access(node, W_OK) && !access(level, W_OK);

	if (access(node, F_OK))
		report_fault("permissions", "Have the kernel make device nodes:\n"
			     "    sudo mount -t devtmpfs none /dev", "there is no %s", node);
	else if (geteuid() && may_write)
		report_ok("permissions", "you may write to it");
	else if (!group && may_write)
		report_note("permissions", "there is no group " GROUP ", so only root may write");
	else if (!group)
		report_fault("permissions", "Use sudo, or make the group and reboot:\n"
			     "    sudo groupadd -r " GROUP "; sudo usermod -aG " GROUP " $USER",
			     "only root may write to %s", panel->name);
	else if (!is_for_group(node, group->gr_gid) || !is_for_group(level, group->gr_gid))
		report_fault("permissions", "Have udev apply its rules:\n"
			     "    sudo udevadm trigger -c add -s tmled -s backlight -s leds",
			     "the group " GROUP ", and so the clock, may not write to %s",
			     panel->name);
	else if (may_write)
		report_ok("permissions", "the group " GROUP " may write to it");
	else if (is_member(group, getenv("USER")))
		report_fault("permissions", "Log in again, or for this shell:\n    newgrp " GROUP,
			     "you joined the group " GROUP " after you logged in");
	else
		report_fault("permissions", "Join it, and log in again:\n"
			     "    sudo usermod -aG " GROUP " $USER",
			     "you are not in the group " GROUP);
	free(level);
	free(node);
}
