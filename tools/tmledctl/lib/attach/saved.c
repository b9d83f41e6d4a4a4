// SPDX-License-Identifier: GPL-2.0-only
/* The panel files in /etc/tmled, and the unit that attaches them at boot. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/util/files.h"
#include "lib/util/spawn.h"

#define SUFFIX		".conf"
#define UNIT		"tmled-panels.service"
#define MAX_LINKS	40

/* Returns how many files there are. The caller passes @found to globfree(). */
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

static void sync_folder(const char *folder)
{
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* Where any symbolic links at @path lead, even if no file is there yet, for the caller to free. */
static char *follow_links(const char *path)
{
	char *file = format("%s", path), target[PATH_MAX];
	ssize_t len;

	for (int n = 0; n < MAX_LINKS && (len = readlink(file, target, sizeof(target))) > 0; n++) {
		int folder = *target == '/' ? 0 : basename(file) - file;
		char *next = format("%.*s%.*s", folder, file, (int)len, target);

		free(file);
		file = next;
	}
	return file;
}

/* A file that is there keeps its owner and its mode. */
static bool copy_rights(const char *file, int fd)
{
	struct stat status;

	if (stat(file, &status))
		return errno == ENOENT && !fchmod(fd, 0644);
	/* A link to /dev/null switches a panel off, and that device must not be replaced. */
	if (!S_ISREG(status.st_mode)) {
		errno = EINVAL;
		return false;
	}
	/* Some file systems, such as the FAT of /boot, have neither. */
	if (!fchown(fd, status.st_uid, status.st_gid))
		fchmod(fd, status.st_mode & 0777);
	return true;
}

/* Whenever the power goes, the file at @path has all of the old text or all of the new. */
static bool replace_file(const char *path, const char *text)
{
	char *file = follow_links(path);
	char *folder = format("%.*s", (int)(basename(file) - file), file);
	char *temporary = format("%s.new-XXXXXX", folder);
	int fd, error;
	bool done;

	if (!mkdir(SAVED_DIR, 0755))
		chmod(SAVED_DIR, 0755);
	fd = mkostemp(temporary, O_CLOEXEC);
	done = fd >= 0 && dprintf(fd, "%s", text) >= 0 && copy_rights(file, fd) && !fsync(fd) &&
	       !rename(temporary, file);
	error = errno;

	if (done)
		sync_folder(folder);
	else if (fd >= 0)
		unlink(temporary);
	close(fd);
	free(temporary);
	free(folder);
	free(file);
	errno = error;
	return done;
}

static bool systemctl(const char *verb)
{
	return spawn((const char *[]){ "systemctl", "--quiet", verb, UNIT, NULL });
}

/* Have the saved panels attached at boot. Returns false after saying what failed. */
bool saved_enable(void)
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

/* Write the file, keeping an owner's comments. Returns false after saying what failed. */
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
		refuse("the panel is attached, but not saved: %s: %s", path, strerror(errno));
	free(text);
	free(path);
	return written;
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
	sync_folder(SAVED_DIR);

	if (!saved_list(&found))
		systemctl("disable");
	globfree(&found);
}
