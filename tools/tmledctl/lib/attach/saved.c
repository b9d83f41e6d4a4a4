// SPDX-License-Identifier: GPL-2.0-only
/* The panel files in /etc/tmled, and the unit that attaches them at boot. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/attach/saved.h"
#include "lib/util/files.h"
#include "lib/util/spawn.h"

#define SUFFIX	".conf"
#define UNIT	"tmled-panels.service"

/* The paths; the caller passes @found to globfree(). */
size_t saved_list(glob_t *found)
{
	return find_paths(SAVED_DIR, "*" SUFFIX, found);
}

/* Where the panel @name is saved, for the caller to free. */
char *saved_path(const char *name)
{
	return format(SAVED_DIR "/%s" SUFFIX, name);
}

/* The name of the panel that NAME.conf holds, for the caller to free; else NULL. */
char *saved_name(const char *path)
{
	const char *base = basename(path), *dot = strrchr(base, '.');

	return dot && !strcasecmp(dot, SUFFIX) ? format("%.*s", (int)(dot - base), base) : NULL;
}

bool saved_exists(const char *name)
{
	char *path = saved_path(name);
	struct stat status;
	bool exists = !lstat(path, &status);

	free(path);
	return exists;
}

/* Returns NULL, or "PATH:LINE: cause" for the caller to free. It neither prints nor exits. */
char *saved_read(const char *path, struct settings *settings)
{
	static const struct settings no_arguments;
	struct import import;
	struct stat status;
	char *wrong;

	/* A pipe would hold up the boot. */
	if (!stat(path, &status) && !S_ISREG(status.st_mode))
		return format("%s: this is not a plain file", path);
	wrong = panelfile_read(path, &no_arguments, settings, &import);
	import_free(&import);
	return wrong;
}

static void sync_folder(void)
{
	int fd = open(SAVED_DIR, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* Whenever the power goes, @path has all of the old text or all of the new. */
static bool replace_file(const char *path, const char *text)
{
	char temporary[] = SAVED_DIR "/.new-XXXXXX";
	int fd, error;
	bool done;

	if (!mkdir(SAVED_DIR, 0755))
		chmod(SAVED_DIR, 0755);
	else if (errno != EEXIST)
		return false;
	fd = mkostemp(temporary, O_CLOEXEC);
	if (fd < 0)
		return false;

	done = dprintf(fd, "%s", text) >= 0 && !fchmod(fd, 0644) && !fsync(fd) &&
	       !rename(temporary, path);
	error = errno;
	close(fd);
	if (done)
		sync_folder();
	else
		unlink(temporary);
	errno = error;
	return done;
}

static bool systemctl(const char *verb)
{
	return spawn((const char *[]){ "systemctl", "--quiet", verb, UNIT, NULL });
}

static bool enable_unit(void)
{
	if (systemctl("enable"))
		return true;
	if (systemd_runs())
		warnx("the panel will not be back after a reboot until 'systemctl enable %s' works",
		      UNIT);
	else
		warnx("without systemd, run this at boot, as from /etc/rc.local: %s",
		      "tmledctl attach --all --wait &");
	return !systemd_runs();
}

/* Write the file, keeping an owner's comments, and have it attached at boot. Says what fails. */
bool saved_write(const char *name, const struct settings *settings, const struct import *import)
{
	char *path = saved_path(name), *text = NULL;
	struct conf old;
	char *unreadable = conf_read(&old, path);
	bool written;

	if (!unreadable && !import->is_openvfd)
		text = panelfile_edit(settings, &old);
	text = text ?: panelfile_text(settings, import);
	free(unreadable);
	conf_free(&old);

	written = replace_file(path, text);
	if (written)
		warnx("saved as %s", path);
	else
		warn("the panel is attached, but not saved: %s", path);
	free(text);
	free(path);
	return written && enable_unit();
}

/* Delete the file, and with the last one disable the unit. A failure is fatal. */
void saved_forget(const char *name)
{
	char *path = saved_path(name);
	glob_t found;

	if (unlink(path)) {
		if (errno == EACCES || errno == EPERM)
			die("only root can forget a panel; use sudo");
		err(EXIT_FAILURE, "%s", path);
	}
	free(path);
	sync_folder();

	if (!saved_list(&found))
		systemctl("disable");
	globfree(&found);
}
