// SPDX-License-Identifier: GPL-2.0-only
/* Attaching every saved panel, as at boot. */

#include <poll.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/boot.h"
#include "lib/attach/saved.h"
#include "lib/system/gpio.h"

enum outcome { UNTRIED, WAITING, DONE, FAILED };

/* Tell systemd, if it started us, that the boot need not wait for the panels that are left. */
static void notify_ready(void)
{
	const char *path = getenv("NOTIFY_SOCKET");
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd;

	if (!path || strlen(path) >= sizeof(address.sun_path))
		return;
	memcpy(address.sun_path, path, strlen(path));
	if (*path == '@')
		address.sun_path[0] = '\0';

	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	sendto(fd, "READY=1", strlen("READY=1"), 0, (struct sockaddr *)&address,
	       offsetof(struct sockaddr_un, sun_path) + strlen(path));
	close(fd);
	unsetenv("NOTIFY_SOCKET");
}

static bool must_wait(const struct settings *settings, bool say)
{
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		char *text;

		if (!*settings->value[i] || !gpio_may_come(settings->value[i]))
			continue;
		text = settings_blame(settings, i, "waiting for the GPIO controller of '%s'",
				      settings->value[i]);
		if (say)
			warnx("%s", text);
		free(text);
		return true;
	}
	return false;
}

static enum outcome try_file(const char *path, enum outcome before, bool wait)
{
	static struct settings settings;
	struct panel panel;
	char *wrong, *name;
	int status;

	/* It may have been forgotten meanwhile. */
	if (before == WAITING && access(path, F_OK))
		return DONE;

	wrong = saved_read(path, &settings);
	if (wrong) {
		warnx("%s", wrong);
		free(wrong);
		return FAILED;
	}
	if (wait && must_wait(&settings, before == UNTRIED))
		return WAITING;

	name = saved_name(path);
	status = attach(name, &settings, ATTACH_REPLACE, &panel);
	free(name);
	if (status)
		return FAILED;
	printf("%s\n", panel.name);
	fflush(stdout);
	return DONE;
}

/* Until a node appears in /dev; without inotify, for a second. */
static void await_device(int watch)
{
	struct pollfd events = { .fd = watch, .events = POLLIN };
	char changes[4096];

	if (poll(&events, 1, watch < 0 ? 1000 : -1) > 0 &&
	    read(watch, changes, sizeof(changes)) < 0)
		sleep(1);
}

/* Returns an exit status. With @wait, a panel's missing controller is no failure. */
int boot_attach_all(bool wait)
{
	int watch = inotify_init1(IN_CLOEXEC);
	enum outcome *outcomes;
	bool failed = false;
	glob_t found;

	if (inotify_add_watch(watch, "/dev", IN_CREATE) < 0)
		watch = -1;
	outcomes = calloc(saved_list(&found) + 1, sizeof(*outcomes));
	if (!outcomes)
		die("out of memory");

	for (bool waiting = true; waiting;) {
		waiting = false;
		for (size_t i = 0; i < found.gl_pathc; i++) {
			if (outcomes[i] == UNTRIED || outcomes[i] == WAITING)
				outcomes[i] = try_file(found.gl_pathv[i], outcomes[i], wait);
			waiting |= outcomes[i] == WAITING;
			failed |= outcomes[i] == FAILED;
		}
		notify_ready();
		if (waiting)
			await_device(watch);
		tree_forget();
	}
	free(outcomes);
	globfree(&found);
	return failed;
}
