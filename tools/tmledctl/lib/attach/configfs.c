// SPDX-License-Identifier: GPL-2.0-only
/* The folders of configfs, each of which makes a panel. */

#include <string.h>
#include <sys/mount.h>
#include <unistd.h>

#include "lib/attach/configfs.h"
#include "lib/settings/lists.h"
#include "lib/system/gpio.h"
#include "lib/util/files.h"
#include "lib/util/spawn.h"

#define MOUNT_POINT	"/sys/kernel/config"

/* Make CONFIGFS_DIR appear. A failure is fatal. */
void configfs_load(void)
{
	if (!access(CONFIGFS_DIR, F_OK))
		return;
	if (geteuid())
		die("only root can attach a panel; use sudo");

	modprobe("tmled-configfs");
	if (access("/sys/module/tmled_configfs", F_OK))
		die("cannot load tmled-configfs; see 'dkms status tmled' and dmesg");

	/* systemd mounts configfs once its module has appeared, and minds being overtaken. */
	for (int tries = 0; tries < 20 && systemd_runs() && access(CONFIGFS_DIR, F_OK); tries++)
		usleep(100000);
	if (access(CONFIGFS_DIR, F_OK))
		mount("configfs", MOUNT_POINT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL);
	if (access(CONFIGFS_DIR, F_OK))
		die("configfs is not mounted; run 'mount -t configfs none " MOUNT_POINT "'");
}

bool configfs_exists(const char *name)
{
	char *dir = format(CONFIGFS_DIR "/%s", name);
	bool exists = !access(dir, F_OK);

	free(dir);
	return exists;
}

/* A setting as the driver takes it, and as configfs_read() gives it back. */
static void translate(const struct settings *settings, enum setting which, char *out)
{
	const char *value = settings->value[which];
	struct gpio_line line;
	struct key key;
	int len = 0;

	if (which >= SET_CLK && which <= SET_DOUT && *value && !gpio_find(value, &line))
		value = line.name;
	if (setting_is_flag(which) && !strcmp(value, "0"))
		value = "";
	snprintf(out, ATTR_SIZE, "%s", which == SET_KEYMAP ? "" : value);

	while (which == SET_KEYMAP && len < ATTR_SIZE && next_key(&value, &key))
		len += snprintf(out + len, ATTR_SIZE - len, "%s%d:%d=%d", len ? " " : "", key.row,
				key.column, key.code);
}

/* Returns the setting that the driver would not take, or -1. */
int configfs_write(const char *dir, const struct settings *settings)
{
	char value[ATTR_SIZE];

	for (int i = SET_CHIP; i <= SET_KEYMAP; i++) {
		translate(settings, i, value);
		if (*value && !write_attr(dir, setting_info[i].name, value))
			return i;
	}
	return -1;
}

void configfs_read(const char *dir, struct settings *settings)
{
	memset(settings, 0, sizeof(*settings));
	for (int i = SET_CHIP; i <= SET_KEYMAP; i++) {
		char *value = settings->value[i];

		read_attr(dir, setting_info[i].name, value, ATTR_SIZE);
		if (setting_is_flag(i) && !strcmp(value, "0"))
			*value = '\0';
	}
}

/* Whether @present, from configfs_read(), is what writing @settings would give. */
bool configfs_same(const struct settings *present, const struct settings *settings)
{
	char value[ATTR_SIZE];

	for (int i = SET_CHIP; i <= SET_KEYMAP; i++) {
		translate(settings, i, value);
		if (strcmp(value, present->value[i]))
			return false;
	}
	return true;
}

/* The panel that the folder makes; false if it is not live. */
bool configfs_panel(const char *dir, struct panel *panel)
{
	char device[32];

	return read_attr(dir, "device", device, sizeof(device)) && *device &&
	       panel_lookup(device, panel);
}

/* The folder that made @panel, for the caller to free, or NULL. */
char *configfs_find(const struct panel *panel)
{
	char *name = panel_given_name(panel);
	char *dir = name ? format(CONFIGFS_DIR "/%s", name) : NULL;

	free(name);
	return dir;
}
