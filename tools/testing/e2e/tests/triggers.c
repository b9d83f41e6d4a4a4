// SPDX-License-Identifier: GPL-2.0-only
/* An icon's default trigger, whose module comes late. */

#include <linux/netlink.h>
#include <linux/sock_diag.h>
#include <sched.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "e2e.h"

static void unload_trigger(void *unused)
{
	syscall(SYS_delete_module, "ledtrig_transient", 0);
}

static int trigger_module(void)
{
	const char *path = find("/lib/modules/*/kernel/ledtrig_transient.ko");

	if (!path)
		skip("this kernel has no module ledtrig-transient");
	defer(unload_trigger, NULL);
	return open_file(path, O_RDONLY);
}

TEST(late_module, TREE)
{
	int module = trigger_module();
	struct panel *p = board("tm1650", "late-trigger");

	check(!exists(icon(p, "usb"), "activate"));
	check(!syscall(SYS_finit_module, module, "", 0));
	check(exists(icon(p, "usb"), "activate"));
}

static void close_socket(void *fd)
{
	close((long)fd);
}

static int listen_to_uevents(void)
{
	struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	long fd = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);

	check(fd >= 0);
	defer(close_socket, (void *)fd);
	check(!bind(fd, (struct sockaddr *)&kernel, sizeof(kernel)));
	return fd;
}

/* While a listener's buffer is over half full, the sender of a uevent yields its CPU. */
static void congest_uevents(struct panel *p)
{
	unsigned int memory[SK_MEMINFO_VARS];
	socklen_t size = sizeof(memory);
	int fd = listen_to_uevents();

	do {
		set(p->dir, "uevent", "change");
		check(!getsockopt(fd, SOL_SOCKET, SO_MEMINFO, memory, &size));
	} while (memory[SK_MEMINFO_RMEM_ALLOC] <= memory[SK_MEMINFO_RCVBUF] / 2);
}

/* The LED core has dropped the trigger and announced the removal, but still lists the LED. */
TEST(module_loads_during_unbind, TREE | VIRTUAL)
{
	int module = trigger_module(), events, status;
	struct panel *p = board("tm1650", "late-trigger");
	pid_t loader;

	congest_uevents(p);
	events = listen_to_uevents();
	loader = fork();
	check(loader >= 0);
	if (!loader) {
		char event[2048];

		if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }))
			_exit(1);
		while (read(events, event, sizeof(event)) > 0)
			if (!strncmp(event, "remove@", 7) && strstr(event, "/leds/"))
				_exit(!!syscall(SYS_finit_module, module, "", 0));
		_exit(1);
	}
	sleep_ms(10);
	equal(unbind_panel(p), 0);
	equal(waitpid(loader, &status, 0), loader);
	equal(status, 0);

	/* A trigger that took the LED would now have it on its list, freed. */
	equal(bind_panel(p), 0);
	check(locate(p));
	check(exists(icon(p, "usb"), "activate"));
}
