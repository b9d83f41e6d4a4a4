// SPDX-License-Identifier: GPL-2.0-only
/* Saying why a panel was refused. A refused --save leaves nothing else for doctor to find. */

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/attach/refusal.h"
#include "lib/util/files.h"

#define RECORD	RUN_DIR "/refused"

/* The command and what it has said so far, or NULL if nothing is to be kept */
static char *record;

/* Open or make a file in RUN_DIR, with @mode whatever the umask is. Returns -1 on failure. */
int run_open(const char *path, int flags, int mode)
{
	mode_t before = umask(0);
	int fd;

	mkdir(RUN_DIR, 0755);
	fd = open(path, flags | O_CREAT | O_NOFOLLOW | O_CLOEXEC, mode);
	umask(before);
	return fd;
}

/* From now on, keep what refuse() says, as the outcome of @command. */
void refusal_record(const char *command)
{
	record = format("%s", command);
	for (char *c = record; (c = strchr(c, '\n'));)
		*c = ' ';
}

static void say(char *text)
{
	int fd = record ? run_open(RECORD, O_WRONLY | O_TRUNC, 0644) : -1;

	warnx("%s", text);
	if (fd >= 0) {
		append(&record, "\n%s", text);
		dprintf(fd, "%s\n", record);
		close(fd);
	}
	free(text);
}

void refuse(const char *fmt, ...)
{
	char *text = NULL;
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	say(text);
}

/* The same, led by the place in a file where the setting was given. */
void refuse_setting(const struct settings *settings, enum setting which, const char *fmt, ...)
{
	char *text = settings_blame(settings, which, "%s", "");
	va_list args;

	va_start(args, fmt);
	vappend(&text, fmt, args);
	va_end(args);
	say(text);
}

void refusal_clear(void)
{
	unlink(RECORD);
}

/* The last refused command, then what it said, a line each, for the caller to free; or NULL. */
char *refusal_last(void)
{
	char text[2 * ATTR_SIZE];

	return read_attr("", RECORD, text, sizeof(text)) && *text ? format("%s", text) : NULL;
}
