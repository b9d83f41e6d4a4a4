// SPDX-License-Identifier: GPL-2.0-only
/* Reading debugfs, whether or not it is mounted. Only it tells who has a pin, and its level. */

#include <linux/mount.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "lib/system/debugfs.h"
#include "lib/util/files.h"

#define MOUNT_POINT	"/sys/kernel/debug"

/* This mount is in no folder, so no other process sees it, and it ends with this one. */
static char *mount_privately(void)
{
	int context = syscall(SYS_fsopen, "debugfs", FSOPEN_CLOEXEC), root = -1;

	if (context < 0)
		return NULL;
	if (!syscall(SYS_fsconfig, context, FSCONFIG_CMD_CREATE, NULL, NULL, 0))
		root = syscall(SYS_fsmount, context, FSMOUNT_CLOEXEC, MOUNT_ATTR_RDONLY);
	close(context);
	return root < 0 ? NULL : format("/proc/self/fd/%d", root);
}

/* Where debugfs can be read, or NULL if the kernel has none or the user is not root. */
const char *debugfs_dir(void)
{
	static const char *dir;

	if (!dir && (!access(MOUNT_POINT "/gpio", F_OK) || !access(MOUNT_POINT "/pinctrl", F_OK)))
		dir = MOUNT_POINT;
	if (!dir)
		dir = mount_privately();
	return dir && !access(dir, R_OK) ? dir : NULL;
}

/* @dir may be the NULL of debugfs_dir(). Returns NULL on failure. */
FILE *debugfs_open(const char *dir, const char *name)
{
	char *path = dir ? format("%s/%s", dir, name) : NULL;
	FILE *file = path ? fopen(path, "re") : NULL;

	free(path);
	return file;
}
