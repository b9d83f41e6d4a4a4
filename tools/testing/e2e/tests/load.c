// SPDX-License-Identifier: GPL-2.0-only
/* Many users of one wire, and a chip that is not there to serve them. */

#include <signal.h>
#include <sys/wait.h>

#include "e2e.h"

#define WRITERS	100

static pid_t writers[WRITERS];

/* Writers never end by themselves. One that did has made its test too easy. */
static void kill_writers(void *unused)
{
	int status, died = 0;

	for (int i = 0; i < WRITERS; i++)
		if (writers[i] > 0)
			kill(writers[i], SIGKILL);
	for (int i = 0; i < WRITERS; i++)
		if (writers[i] > 0)
			died += waitpid(writers[i], &status, 0) < 0 || status != SIGKILL;
	memset(writers, 0, sizeof(writers));
	equal(died, 0);
}

/* Every text differs from the last in all four digits, or nearly. */
static void start_writers(struct panel *p, int count)
{
	defer(kill_writers, NULL);
	for (int i = 0; i < count; i++) {
		writers[i] = fork();
		check(writers[i] >= 0);
		if (writers[i])
			continue;
		for (int fd = open(p->node, O_WRONLY), n = i; ; n++)
			if (dprintf(fd, "%04d\n", n % 10 * 1111) < 0)
				_exit(1);
	}
}

/* Writers that hang are no load either. */
static void updates_go_on(struct panel *p)
{
	start_counting(p);
	until(counter(p, "ram_writes") > 4 * 3);
}

/* Waits are measured in updates, of four RAM bytes each. */
static struct panel *crowded(const char *chip)
{
	struct panel *p = attach(chip, TWO_KEYS "clock_frequency=2000");

	start_writers(p, WRITERS);
	sleep_ms(500);
	updates_go_on(p);
	return p;
}

static const struct {
	const char *name;
} slow_chips[] = { { "tm1650" }, { "tm1637" } };

TEST_ROWS(key_waits_for_one_update, slow_chips, VIRTUAL)
{
	struct panel *p = crowded(row->name);

	open_keys(p);
	for (int down = 1; down >= 0; down--) {
		/* The chip's own scan, then a poll; meanwhile the writers go on. */
		int allowed = strcmp(row->name, "tm1650") ? 2 : 4;

		start_counting(p);
		sim(p, down ? "press 0 0" : "release 0 0");
		key_event(p, CODE(0, 0), down);
		between(counter(p, "ram_writes"), 0, 4 * allowed);
	}
	updates_go_on(p);
}

TEST(writer_waits_for_two_updates, VIRTUAL)
{
	struct panel *p = crowded("tm1650");

	for (int i = 0; i < 5; i++) {
		start_counting(p);
		show(p, "----");
		/* One more may begin before this process runs again. */
		between(counter(p, "ram_writes"), 0, 4 * 3);
	}
	updates_go_on(p);
}

TEST(waiting_writer_can_be_killed, VIRTUAL)
{
	struct panel *p = attach("tm1650", "clock_frequency=100");
	int fd = open_file(p->node, O_WRONLY | O_NONBLOCK);

	start_counting(p);
	equal(write_text(fd, "8888"), 0);
	until(counter(p, "clocks"));
	start_writers(p, 1);
	await(p->dir, "message", "0000");
	kill_writers(NULL);
	between(counter(p, "ram_writes"), 0, 1);

	/* What it wrote is not lost. */
	will_show(p, "3f 3f 3f 3f");
}

static const struct {
	const char *name, *board, *text, *trigger;
} wants[] = {
	{ "polled_keys", NULL, "1", "none" },
	{ "interrupt", "kp-level", "1" },
	{ "scroll", NULL, "0123456789", "none" },
	{ "trigger", NULL, "1", "heartbeat" },
};

/* A try is a command byte, the clock for its ACK, and one for the stop. */
TEST_ROWS(missing_chip_is_tried_twice_a_second, wants, TREE | VIRTUAL)
{
	struct panel *p = row->board ? board("tm1650", row->board) :
				       attach("tm1650", TWO_KEYS CLOCK_FACE);

	open_keys(p);
	set(p->dir, "scroll_step_ms", "50");
	show(p, row->text);
	if (row->trigger)
		set(icon(p, "usb"), "trigger", row->trigger);
	sim(p, row->board ? "unplug; kp stuck" : "unplug");
	logged("chip does not answer");
	start_counting(p);
	sleep_ms(10000);
	between(counter(p, "clocks"), 19 * 10, 21 * 10);

	sim(p, "kp normal; plug");
	logged("chip answers again");
	try_key(p, 0, 0, CODE(0, 0));
}
