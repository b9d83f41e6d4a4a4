// SPDX-License-Identifier: GPL-2.0-only
/* Making a panel through configfs, so that a failure leaves everything as it was. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/blame.h"
#include "lib/attach/configfs.h"
#include "lib/attach/neighbours.h"
#include "lib/attach/nodes.h"
#include "lib/attach/pins.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/panel/icons.h"
#include "lib/system/klog.h"
#include "lib/util/files.h"

#define MAX_NAME	200

struct aside {
	struct aside *next;
	char *name;
	bool was_live;
	char message[ATTR_SIZE];
	struct settings settings;
};

static struct {
	int depth, fd;
	sigset_t signals;	/* as they were before */
} lock;

bool attach_valid_name(const char *name)
{
	return *name && *name != '.' && !strchr(name, '/') && strlen(name) <= MAX_NAME;
}

/* The first "panelN" that is neither attached nor saved, for the caller to free. */
char *attach_free_name(void)
{
	for (int n = 0;; n++) {
		char *name = format("panel%d", n);

		if (!configfs_exists(name) && !saved_exists(name))
			return name;
		free(name);
	}
}

/*
 * Until attach_unlock(), no other tmledctl attaches or saves a panel, and Ctrl-C waits, since it
 * would leave half a panel behind. Calls may nest. For anyone but root, this is a fatal error.
 */
void attach_lock(void)
{
	sigset_t all;

	if (lock.depth++)
		return;
	configfs_load();
	if (access(CONFIGFS_DIR, W_OK))
		die("only root can attach a panel; use sudo");

	/* Whoever can open the file can hold up the boot service. */
	lock.fd = run_open(RUN_DIR "/attach.lock", O_RDWR, 0600);
	flock(lock.fd, LOCK_EX);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &lock.signals);
}

void attach_unlock(void)
{
	if (--lock.depth)
		return;
	close(lock.fd);
	sigprocmask(SIG_SETMASK, &lock.signals, NULL);
}

static bool check_answer(const struct settings *settings, const struct panel *panel)
{
	char *advice;

	if (answer_ask(panel, settings) != ANSWER_NONE)
		return true;
	advice = answer_advice(settings);
	refuse("not saved, since the chip does not answer; %s", advice);
	free(advice);
	return false;
}

/* Returns an exit status. */
static int go_live(const char *dir, const struct settings *settings, struct panel *panel)
{
	int refused = configfs_write(dir, settings), log, error;

	if (refused >= 0) {
		char *wrong = settings_invalid(settings, refused);

		refuse("%s", wrong);
		free(wrong);
		rmdir(dir);
		return 2;
	}

	log = klog_open(true);
	error = !write_attr(dir, "live", "1") ? errno : configfs_panel(dir, panel) ? 0 : ENODEV;
	if (error) {
		rmdir(dir);
		blame(settings, log, error);
	}
	close(log);
	return error ? EXIT_FAILURE : 0;
}

static int make_panel(const char *name, const struct settings *settings, bool must_answer,
		      struct panel *panel)
{
	const char *device = settings->value[SET_UNBIND];
	char *dir = format(CONFIGFS_DIR "/%s", name);
	int status = EXIT_FAILURE;
	bool unbound = false;

	if (!mkdir(dir, 0755)) {
		unbound = *device && node_unbind(device);
		status = go_live(dir, settings, panel);
	} else if (errno == EEXIST) {
		refuse("'%s' is attached already; run 'tmledctl detach %s' first", name, name);
	} else {
		refuse("%s: %s", dir, strerror(errno));
	}

	if (!status && must_answer && !check_answer(settings, panel)) {
		rmdir(dir);
		status = EXIT_FAILURE;
	}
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

/* Detach the panel @name, and remember it in *@list. */
void aside_add(struct aside **list, const char *name)
{
	struct aside *aside = calloc(1, sizeof(*aside));
	char *dir = format(CONFIGFS_DIR "/%s", name);
	struct panel panel;

	if (!aside)
		out_of_memory();
	aside->next = *list;
	*list = aside;
	aside->name = format("%s", name);
	aside->was_live = configfs_panel(dir, &panel);
	if (aside->was_live)
		read_attr(panel.dir, "message", aside->message, sizeof(aside->message));
	configfs_read(dir, &aside->settings);
	if (rmdir(dir))
		err(EXIT_FAILURE, "%s", dir);
	free(dir);
}

/* Empty *@list, and perhaps attach its panels again, each with its text. */
void aside_end(struct aside **list, bool bring_back)
{
	struct aside *aside;
	struct panel panel;

	while ((aside = *list)) {
		if (bring_back && aside->was_live &&
		    !make_panel(aside->name, &aside->settings, false, &panel)) {
			write_attr(panel.dir, "message", aside->message);
			restart_icons(aside->name, &panel);
		}
		*list = aside->next;
		free(aside->name);
		free(aside);
	}
}

/* Whether the panel @name is live with these very settings, and so need not be disturbed. */
static bool is_as_wanted(const char *name, const struct settings *settings, struct panel *panel)
{
	char *dir = format(CONFIGFS_DIR "/%s", name);
	static struct settings present;
	bool same;

	configfs_read(dir, &present);
	same = configfs_panel(dir, panel) && configfs_same(&present, settings);
	free(dir);
	return same;
}

static int replace_panel(const char *name, const struct settings *settings, unsigned int flags,
			 struct panel *panel)
{
	bool replace = name && flags & ATTACH_REPLACE && configfs_exists(name);
	bool must_answer = flags & ATTACH_MUST_ANSWER;
	char *dead, *replaced = NULL, *fresh;
	struct aside *aside = NULL;
	int status;

	if (replace && is_as_wanted(name, settings, panel))
		return must_answer && !check_answer(settings, panel) ? EXIT_FAILURE : 0;

	if (replace)
		aside_add(&aside, name);
	while (flags & ATTACH_REPLACE_DEAD &&
	       (dead = neighbour_find(settings, neighbour_is_dead))) {
		aside_add(&aside, dead);
		append(&replaced, "%s'%s'", replaced ? " and " : "", dead);
		free(dead);
	}

	fresh = name ? NULL : attach_free_name();
	status = make_panel(name ?: fresh, settings, must_answer, panel);
	aside_end(&aside, status);
	if (!status && replaced)
		warnx("this replaces %s, which had these lines and gave no answer", replaced);
	free(replaced);
	free(fresh);
	return status;
}

static void warn_of_silence(const struct settings *settings, const struct panel *panel)
{
	char *advice;

	if (answer_ask(panel, settings) != ANSWER_NONE)
		return;
	advice = answer_advice(settings);
	warnx("%s is attached, but the chip does not answer; %s", panel->name, advice);
	free(advice);
}

/* Returns an exit status. Without a @name, it takes attach_free_name(). */
int attach(const char *name, const struct settings *settings, unsigned int flags,
	   struct panel *panel)
{
	int status = EXIT_FAILURE;

	attach_lock();
	if (pins_allow(settings, flags & ATTACH_BARE))
		status = replace_panel(name, settings, flags, panel);
	attach_unlock();

	if (status || flags & ATTACH_BARE)
		return status;
	warn_of_silence(settings, panel);
	settings_warn_brightness(settings, read_number(panel->backlight, "max_brightness"));
	start_icons(settings, panel);
	return 0;
}
