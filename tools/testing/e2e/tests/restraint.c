// SPDX-License-Identifier: GPL-2.0-only
/* What a panel may take from the rest of the system: CPU, wake-ups and lines of the log. */

#include <linux/gpio.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "e2e.h"

static void kill_child(void *pid)
{
	kill((long)pid, SIGKILL);
	waitpid((long)pid, NULL, 0);
}

/* Returns 0 in the child, which is killed when the test ends. */
static pid_t start_child(void)
{
	pid_t pid = fork();

	check(pid >= 0);
	if (pid)
		defer(kill_child, (void *)(long)pid);
	return pid;
}

/* Code takes no virtual time, so a hog reads a GPIO whose controller spins. */
static void start_hog(void)
{
	struct gpio_v2_line_request request = { .num_lines = 1 };
	struct gpio_v2_line_values values = { .mask = 1 };
	struct panel *p = new_chip("tm1640", "");
	int fd = open_file(fmt("/dev/%s", basename(find(fmt("%s/gpiochip*", p->sim)))), O_RDONLY);

	sim(p, "cost 1000000");
	if (start_child())
		return;
	if (!ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
		while (!ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
			;
	_exit(1);
}

static void start_humble_writer(struct panel *p)
{
	int fd = open_file(p->node, O_WRONLY);

	if (start_child())
		return;
	if (nice(19) == 19)
		for (int n = 0; dprintf(fd, "%04d\n", n % 10 * 1111) > 0; n++)
			;
	_exit(1);
}

static long long slowest_key_ms(struct panel *p)
{
	long long worst_ns = 0;

	for (int i = 0; i < 6; i++) {
		long long ns;

		sleep_ms(37);
		sim(p, i % 2 ? "release 0 0" : "press 0 0");
		ns = key_event(p, CODE(0, 0), !(i % 2));
		ns -= counter(p, "key_ns");
		worst_ns = ns > worst_ns ? ns : worst_ns;
	}
	return worst_ns / 1000000;
}

/* At 5 kHz every delay sleeps, so the hogs get in between any two edges. */
TEST(key_beside_a_starved_writer, VIRTUAL)
{
	struct panel *p = attach("tm1637", TWO_KEYS "clock_frequency=5000");
	long long alone_ms;

	/* Whoever sends now uses CPU time, which the scheduler holds against a nice 19. */
	sim(p, "cost 20000");
	open_keys(p);
	start_hog();
	start_hog();
	alone_ms = slowest_key_ms(p);

	start_counting(p);
	start_humble_writer(p);
	until(counter(p, "ram_writes"));
	/* A key takes two reads, and each may wait for the update that is under way. */
	between(slowest_key_ms(p), 0, 3 * alone_ms);
	equal(waitpid(-1, NULL, WNOHANG), 0);
}

TEST(loose_contact_does_not_flood_the_log, VIRTUAL)
{
	struct panel *p = attach("tm1650", "");
	long long end = now_us() + 60000000;
	int lines = 0;

	for (int n = 0; now_us() < end; n++) {
		sim(p, "disconnect");
		refuse(p->dir, "message", fmt("%d", n), ENXIO);
		expect(p->dir, "status", "no-response");
		sleep_ms(100);
		sim(p, "plug");
		show(p, "----");
		expect(p->dir, "status", "ok");
		sleep_ms(100);
		lines += log_claim_all();
	}
	between(lines, 2, 20);
	shows(p, "40 40 40 40");
}

/* /proc/stat has the one CPU's idle time too, but only in ticks. */
static long long idle_us(void)
{
	static const char name[] = ".idle_sleeptime :";
	const char *idle = strstr(get("/proc", "timer_list"), name);

	check(idle);
	return atoll(idle + strlen(name)) / 1000;
}

static const struct {
	const char *name;
} flooded[] = { { "tm1650" }, { "tm1637" }, { "tm1638" }, { "tm1640" } };

TEST_ROWS(flood_takes_half_a_cpu_at_most, flooded, VIRTUAL)
{
	struct panel *p = attach(row->name, "");
	int fd = open_file(p->node, O_WRONLY | O_NONBLOCK), digits = p->chip->is->digits;
	long long start, idle;

	start_counting(p);
	idle = idle_us();
	start = now_us();
	for (int n = 0; n < 600; n++) {
		long long early_us = start + n * 500 - now_us();
		char text[32] = "";

		if (early_us > 0)
			usleep(early_us);
		equal(write_text(fd, memset(text, '0' + n % 7, digits)), 0);
	}
	between(100 * (idle_us() - idle) / (now_us() - start), 50, 100);
	between(counter(p, "ram_writes"), 10 * digits, 600 * 2 * digits);

	equal(write_text(fd, p->chip->is->text), 0);
	sleep_ms(50);
	expect(p->sim, "ram", p->chip->is->ram);
}

/* On an idle CPU, each is a switch to a task and one back. */
static long long wake_ups_in(int seconds)
{
	long long before = context_switches();

	sleep_ms(seconds * 1000);
	return (context_switches() - before) / 2;
}

static const struct {
	const char *name, *settings;
} absent[] = { { "no_keys", "" }, { "open_keys", TWO_KEYS } };

TEST_ROWS(missing_chip_lets_the_cpu_sleep, absent, VIRTUAL)
{
	long long background = wake_ups_in(30);
	struct panel *p = attach("tm1637", row->settings);

	set(p->dir, "refresh_ms", "5000");
	if (keypad(p))
		open_keys(p);
	sim(p, "unplug");
	refuse(p->dir, "message", "1234", ENXIO);
	logged("chip does not answer");
	sleep_ms(60000);
	between(wake_ups_in(30) - background, -background, 10 * 30);

	sim(p, "plug");
	logged("chip answers again");
	will_show(p, "06 5b 4f 66");
	if (keypad(p))
		try_key(p, 0, 0, CODE(0, 0));
}
