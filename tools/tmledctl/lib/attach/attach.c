// SPDX-License-Identifier: GPL-2.0-only
/* Making a panel, or replacing one. A failure is reported, and leaves all as it was. */

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/blame.h"
#include "lib/attach/configfs.h"
#include "lib/attach/nodes.h"
#include "lib/attach/saved.h"
#include "lib/panel/icons.h"
#include "lib/util/files.h"

#define MAX_NAME	200

bool attach_valid_name(const char *name)
{
	return *name && *name != '.' && !strchr(name, '/') && strlen(name) <= MAX_NAME;
}

/* The first "panelN" that is neither attached nor saved, for the caller to free. */
char *attach_free_name(void)
{
	for (int n = 0;; n++) {
		char *name = format("panel%d", n), *dir = format(CONFIGFS_DIR "/%s", name);
		bool taken = !access(dir, F_OK) || saved_exists(name);

		free(dir);
		if (!taken)
			return name;
		free(name);
	}
}

static void need_root(void)
{
	if (errno == EACCES || errno == EPERM)
		die("only root can attach a panel; use sudo");
}

/* Returns the new folder, for the caller to free, or NULL. */
static char *make_folder(const char *name)
{
	for (;;) {
		char *fresh = name ? NULL : attach_free_name();
		char *dir = format(CONFIGFS_DIR "/%s", name ?: fresh);
		bool raced;

		free(fresh);
		if (!mkdir(dir, 0755))
			return dir;
		need_root();
		raced = errno == EEXIST && !name;
		if (errno != EEXIST)
			warn("%s", dir);
		else if (name)
			warnx("'%s' is attached already; run 'tmledctl detach %s' first", name,
			      name);
		free(dir);
		if (!raced)
			return NULL;
	}
}

static bool answers(const struct panel *panel)
{
	char status[32];

	return !read_attr(panel->dir, "status", status, sizeof(status)) || !strcmp(status, "ok");
}

static int refuse_silence(void)
{
	warnx("not saved, since %s, and that clk and dio are the right lines; %s",
	      panel_advice(ENXIO), "if it lights without answering, add no_ack=1");
	return EXIT_FAILURE;
}

static int go_live(const char *dir, const struct settings *settings, bool must_answer,
		   struct panel *panel)
{
	int refused = configfs_write(dir, settings), log, error;

	if (refused >= 0) {
		char *wrong = settings_invalid(settings, refused);

		warnx("%s", wrong);
		free(wrong);
		rmdir(dir);
		return 2;
	}

	log = blame_open_log();
	error = !write_attr(dir, "live", "1") ? errno : configfs_panel(dir, panel) ? 0 : ENODEV;
	if (error) {
		rmdir(dir);
		blame(settings, log, error);
	}
	close(log);

	if (!error && must_answer && !answers(panel)) {
		rmdir(dir);
		return refuse_silence();
	}
	return error ? EXIT_FAILURE : 0;
}

static int make_panel(const char *name, const struct settings *settings, bool must_answer,
		      struct panel *panel)
{
	const char *device = settings->value[SET_UNBIND];
	char *dir = make_folder(name);
	bool unbound = dir && *device && node_unbind(device);
	int status = dir ? go_live(dir, settings, must_answer, panel) : EXIT_FAILURE;

	if (status && unbound)
		node_rebind(device);
	free(dir);
	return status;
}

static void start_icons(const struct settings *settings, const struct panel *panel)
{
	if (!strcmp(settings->value[SET_ICONS], "auto"))
		icons_auto(panel);
}

/* configfs does not know of icons=, but the panel's file does. */
static void restart_icons(const char *name, const struct panel *panel)
{
	static struct settings saved;
	char *path = saved_path(name), *wrong = saved_read(path, &saved);

	if (!wrong)
		start_icons(&saved, panel);
	free(wrong);
	free(path);
}

static int replace_panel(const char *dir, const struct settings *settings, bool must_answer,
			 struct panel *panel)
{
	bool was_live = configfs_panel(dir, panel);
	char message[ATTR_SIZE] = "";
	static struct settings old;
	int status;

	configfs_read(dir, &old);
	if (was_live && configfs_same(&old, settings))
		return must_answer && !answers(panel) ? refuse_silence() : 0;

	if (was_live)
		read_attr(panel->dir, "message", message, sizeof(message));
	if (rmdir(dir))
		need_root();
	status = make_panel(basename(dir), settings, must_answer, panel);
	if (status && was_live && !make_panel(basename(dir), &old, false, panel)) {
		write_attr(panel->dir, "message", message);
		restart_icons(basename(dir), panel);
	}
	return status;
}

/* Returns an exit status. Without a @name, it takes attach_free_name(). */
int attach(const char *name, const struct settings *settings, unsigned int flags,
	   struct panel *panel)
{
	bool must_answer = flags & ATTACH_MUST_ANSWER;
	sigset_t all, before;
	char *dir;
	int status;

	configfs_load();

	/* Ctrl-C must not leave half a panel behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	dir = name && flags & ATTACH_REPLACE ? format(CONFIGFS_DIR "/%s", name) : NULL;
	if (dir && !access(dir, F_OK))
		status = replace_panel(dir, settings, must_answer, panel);
	else
		status = make_panel(name, settings, must_answer, panel);
	free(dir);
	sigprocmask(SIG_SETMASK, &before, NULL);

	if (status || flags & ATTACH_BARE)
		return status;
	if (!answers(panel))
		warnx("%s is attached, but %s", panel->name, panel_advice(ENXIO));
	settings_warn_brightness(settings, read_number(panel->backlight, "max_brightness"));
	start_icons(settings, panel);
	return 0;
}
