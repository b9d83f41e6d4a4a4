// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel has its node in /dev, and who may write to it. */

#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/util/files.h"

#define GROUP	"tmled"

static bool is_for_group(const char *path, const struct group *group)
{
	struct stat status;

	return !stat(path, &status) && status.st_gid == group->gr_gid && status.st_mode & 0020;
}

/* A static build cannot use getgrnam(). The installer makes a local group, so this is enough. */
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

/* A write as root before the panel existed leaves a plain file, and the kernel makes no node. */
static bool check_node(const struct panel *panel, const char *node)
{
	unsigned int high = major(panel->number), low = minor(panel->number);
	struct stat status;
	bool exists = !stat(node, &status);
	char *cure;

	if (exists && S_ISCHR(status.st_mode) &&
	    (!panel->number || status.st_rdev == panel->number))
		return true;

	if (exists) {
		cure = format("What is written to it reaches no panel. Replace it:\n"
			      "    sudo rm %s && sudo mknod -m 660 %s c %u %u", node, node, high,
			      low);
		report_fault("device", cure, "%s is %s, not the panel's node", node,
			     S_ISREG(status.st_mode) ? "a plain file" : "something else");
	} else {
		cure = format("The kernel makes it if a devtmpfs is mounted on /dev. For now:\n"
			      "    sudo mknod -m 660 %s c %u %u", node, high, low);
		report_fault("device", cure, "there is no %s", node);
	}
	free(cure);
	return false;
}

static void report_not_shared(const struct panel *panel, const char *node, const char *level)
{
	char *cure;

	if (udev_runs())
		cure = format("Have udev apply its rules:\n"
			      "    sudo udevadm trigger -c add -s tmled -s backlight -s leds");
	else
		cure = format("Without udev, " SMALL_IMAGES " has the lines for mdev. For now:\n"
			      "    for f in %s %s; do sudo chgrp " GROUP " $f; %s; done", node,
			      level, "sudo chmod g+rw $f");
	report_fault("permissions", cure,
		     "the group " GROUP ", and so the clock, may not write to %s", panel->name);
	free(cure);
}

/* A small image has BusyBox's addgroup in place of groupadd and usermod. */
static void report_no_member(const struct panel *panel, bool has_group)
{
	bool busybox = path_exists("/", "usr/sbin/addgroup") || path_exists("/", "bin/addgroup");
	char *cure = NULL;

	busybox &= !path_exists("/", "usr/sbin/usermod");
	append(&cure, "%s:\n    ", has_group ? "Join it, and log in again" :
					      "Use sudo, or make the group and reboot");
	if (!has_group)
		append(&cure, "sudo %s " GROUP "; ", busybox ? "addgroup -S" : "groupadd -r");
	append(&cure, "sudo %s", busybox ? "addgroup $USER " GROUP : "usermod -aG " GROUP " $USER");

	if (has_group)
		report_fault("permissions", cure, "you are not in the group " GROUP);
	else
		report_fault("permissions", cure, "only root may write to %s", panel->name);
	free(cure);
}

static void check_group(const struct panel *panel, const char *node, const char *level)
{
	const struct group *group = find_group();
	bool may_write = !access(node, W_OK) && !access(level, W_OK);

	if (geteuid() && may_write)
		report_ok("permissions", "you may write to it");
	else if (!group && may_write)
		report_note("permissions", "there is no group " GROUP ", so only root may write");
	else if (group && (!is_for_group(node, group) || !is_for_group(level, group)))
		report_not_shared(panel, node, level);
	else if (may_write)
		report_ok("permissions", "the group " GROUP " may write to it");
	else if (group && is_member(group, getenv("USER")))
		report_fault("permissions", "Log in again, or for this shell:\n    newgrp " GROUP,
			     "you joined the group " GROUP " after you logged in");
	else
		report_no_member(panel, group);
}

void check_permissions(const struct panel *panel)
{
	char *node = format("/dev/%s", panel->name);
	char *level = format("%s/brightness", panel->backlight);

	if (check_node(panel, node))
		check_group(panel, node, level);
	free(level);
	free(node);
}
