// SPDX-License-Identifier: GPL-2.0-only
/* tmledctl detach */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "lib/attach/attach.h"
#include "lib/attach/configfs.h"
#include "lib/attach/saved.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

/* This and the next two return the name that attach gave the panel, for the caller to free. */
static char *only_name(bool forget)
{
	glob_t found;
	size_t count = find_paths(CONFIGFS_DIR, "*", &found);
	char *name = count ? format("%s", basename(found.gl_pathv[0])) : NULL;

	globfree(&found);
	if (count > 1)
		die("%zu panels are attached; name one from 'tmledctl list'", count);
	if (name)
		return name;

	count = saved_list(&found);
	if (!forget || !count)
		die("no panel is attached, so there is nothing to detach");
	if (count > 1)
		die("%zu panels are saved; name one from " SAVED_DIR, count);
	name = saved_name(found.gl_pathv[0]);
	globfree(&found);
	return name;
}

static char *panel_name(const char *wanted)
{
	struct panel panel;
	char *dir, *name;

	panel_get(wanted, &panel);
	dir = configfs_find(&panel);
	if (!dir)
		die("%s was not made by attach; remove its node from the device tree", panel.name);
	name = format("%s", basename(dir));
	free(dir);
	return name;
}

static char *given_name(const char *name, bool forget)
{
	if (attach_valid_name(name) && (configfs_exists(name) || (forget && saved_exists(name))))
		return format("%s", name);
	return panel_name(name);
}

static int cmd_detach(char **args)
{
	bool forget = take_flag(args, "--forget");
	char *name, *dir;

	if (take_operands(args, !chosen_panel))
		name = given_name(*args, forget);
	else
		name = chosen_panel ? panel_name(chosen_panel) : only_name(forget);

	dir = format(CONFIGFS_DIR "/%s", name);
	if (configfs_exists(name) && rmdir(dir)) {
		if (errno == EACCES || errno == EPERM)
			die("only root can detach a panel; use sudo");
		err(EXIT_FAILURE, "%s", dir);
	}

	if (saved_exists(name) && forget)
		saved_forget(name);
	else if (saved_exists(name))
		warnx("it will be back at boot, unless you run 'tmledctl detach --forget %s'",
		      name);
	free(dir);
	free(name);
	return 0;
}

const struct command detach_command = {
	.name = "detach",
	.run = cmd_detach,
	.operands = "[--forget] [NAME]",
	.summary = "remove a panel that attach made",
	.details =
		"NAME is the one given to attach, tmledN or a label.\n"
		"  --forget  also delete its file in " SAVED_DIR ", so that it stays away\n",
};
