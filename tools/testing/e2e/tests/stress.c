// SPDX-License-Identifier: GPL-2.0-only
/*
 * Threads do everything at once to several panels. After each round, every chip
 * must hold what sysfs reports. SEED fixes each thread's choices, though on real
 * CPUs not their order; ROUNDS sets the length.
 */

#include <poll.h>

#include "e2e.h"

/* Counted, not timed, so that a slow machine does as much as a fast one. */
#define ROUND_ACTS 500

struct actor {
	void (*act)(struct actor *self, struct panel *p);
	int pause_ms;		/* at most, between acts */
	unsigned int seed;
};

static struct panel *panels[12];
static int panel_count;
static atomic_int acts;

/* In such a round chips are also upset in ways that only a refresh can heal. */
static bool silent_faults;

static int roll(struct actor *self, int sides)
{
	return rand_r(&self->seed) % sides;
}

/* A panel may be missing, or its chip; nothing else may go wrong. */
static void allow(int result)
{
	if (result < 0 && result != -ENOENT && result != -ENODEV && result != -ENXIO)
		fail("unexpected error: %s", strerror(-result));
}

static const char *random_text(struct actor *self)
{
	static const char * const pieces[] = {
		"1", "2", "8", "A", "-", ".", ":", " ", "\u00b0", "\u2103", "\xb0", "\n",
	};
	const char *text = "";

	for (int n = roll(self, 12); n >= 0; n--)
		text = fmt("%s%s", text, pieces[roll(self, ARRAY_SIZE(pieces))]);
	return text;
}

static void write_sysfs(struct actor *self, struct panel *p)
{
	int a = roll(self, 128), b = roll(self, 128);

	switch (roll(self, 12)) {
	case 0:
		return allow(put(p->dir, "segments", fmt("%x %x", a, b)));
	case 1:
		return allow(put(p->dir, "grids", fmt("%x %x", a, b)));
	case 2:
		return allow(put(p->dir, "rotation", a % 2 ? "180" : "0"));
	case 3:
		return allow(put(p->dir, "scroll_step_ms", fmt("%d", a % 30)));
	case 4:
		return allow(put(p->dir, "refresh_ms", silent_faults ? fmt("%d", a) : "0"));
	case 5:
		return allow(put(p->dir, "blink", a % 2 ? "1" : "0"));
	case 6:
		return allow(put(p->dir, "blink_ms", fmt("%d", 1 + a)));
	case 7:
		return allow(put(p->dir, "scroll_mode", a % 2 ? "once" : "loop"));
	case 8:
		return allow(put(p->dir, "align", a % 2 ? "right" : "left"));
	default:
		return allow(put(p->dir, "message", random_text(self)));
	}
}

static void write_node(struct actor *self, struct panel *p)
{
	int fd = open(p->node, O_WRONLY | (roll(self, 2) ? O_NONBLOCK : 0));

	if (fd < 0)
		return allow(-errno);
	for (int n = roll(self, 4); n >= 0; n--)
		allow(write_text(fd, random_text(self)));
	if (roll(self, 2) && fsync(fd))
		allow(-errno);
	close(fd);
}

static void read_files(struct actor *self, struct panel *p)
{
	static const char * const files[] = {
		"message", "segments", "grids", "status", "map_seg7", "scrolling", "rise_ns",
	};
	char text[256];

	allow(get_bytes(p->dir, files[roll(self, ARRAY_SIZE(files))], text, sizeof(text)));
	allow(get_bytes("/dev", p->name, text, sizeof(text)));
}

static void change_font(struct actor *self, struct panel *p)
{
	unsigned char font[128];

	for (size_t i = 0; i < sizeof(font); i++)
		font[i] = roll(self, 256);
	allow(put_bytes(p->dir, "map_seg7", font, sizeof(font)));
}

static void change_light(struct actor *self, struct panel *p)
{
	allow(put(p->light, "brightness", fmt("%d", roll(self, 9))));
	allow(put(p->light, "bl_power", roll(self, 6) ? "0" : "4"));
}

/* An icon that is on its way out has its files disabled. */
static void put_icon(const char *led, const char *file, const char *text)
{
	int err = put(led, file, text);

	allow(err == -EBUSY ? 0 : err);
}

static void change_icon(struct actor *self, struct panel *p)
{
	const char *led = find(fmt("%s/leds/*:%s", p->parent, roll(self, 2) ? "usb" : "colon"));

	if (!led)
		return;
	if (roll(self, 2))
		return put_icon(led, "brightness", roll(self, 2) ? "1" : "0");
	put_icon(led, "trigger", "timer");
	put_icon(led, "delay_on", "10");
	put_icon(led, "delay_off", "10");
}

static void use_keys(struct actor *self, struct panel *p)
{
	const char *path = find(fmt("%s/input/input*/event*", p->parent));
	struct pollfd ready = { .events = POLLIN };
	struct input_event event;

	sim(p, roll(self, 2) ? "press 0 0" : "release 0 0");
	ready.fd = path ? open(fmt("/dev/input/%s", basename(path)), O_RDONLY | O_NONBLOCK) : -1;
	poll(&ready, 1, roll(self, 100));
	while (read(ready.fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY && !silent_faults)
			equal(event.code, CODE(0, 0));
	close(ready.fd);
}

static void upset_chip(struct actor *self, struct panel *p)
{
	static const char * const faults[] = { "reset", "corrupt", "unplug", "disconnect 11" };

	if (silent_faults)
		sim(p, faults[roll(self, ARRAY_SIZE(faults))]);
	else if (p->chip->is->traits & ACK)
		sim(p, "disconnect");
	sleep_ms(roll(self, 40));
	sim(p, "plug");
}

static void suspend(struct actor *self, struct panel *p)
{
	static long long due_us;
	long long start_us = now_us();
	int err;

	/* On emulated CPUs it takes seconds, in which all other actors are frozen. */
	if (!virtual_time && start_us < due_us)
		return;
	err = suspend_devices();
	due_us = now_us() + 3 * (now_us() - start_us);

	/* A key may count as a wake-up, and turn the suspend back. */
	check(!err || err == -EBUSY);
}

static void bind_again(struct actor *self, struct panel *p)
{
	equal(unbind_panel(p), 0);
	sleep_ms(roll(self, 10));
	equal(bind_panel(p), 0);
	set(p->dir, "refresh_ms", "0");
}

static struct actor actors[] = {
	{ write_sysfs, 10 }, { write_sysfs, 10 }, { write_node, 10 }, { write_node, 10 },
	{ read_files, 10 }, { change_font, 50 }, { change_light, 20 }, { change_icon, 20 },
	{ use_keys, 10 }, { upset_chip, 100 }, { suspend, 1500 }, { bind_again, 300 },
};

static void take_turn(void *actor)
{
	struct actor *self = actor;

	self->act(self, panels[roll(self, panel_count)]);
	acts++;
	usleep(100 + roll(self, 1000 * self->pause_ms));
}

static bool chip_agrees(struct panel *p)
{
	int level = atoi(get(p->light, "bl_power")) ? 0 : atoi(get(p->light, "brightness"));

	if (strcmp(get(p->dir, "status"), "ok"))
		return false;
	if (!level)
		return blank(get(p->sim, "grids"));
	return atoi(get(p->sim, "brightness")) == level &&
	       !strcmp(get(p->sim, "grids"), get(p->dir, "grids"));
}

/* Each of these writes would also send a change that the driver had forgotten. */
static void stop_moving_parts(struct panel *p)
{
	static const char * const icons[] = { "usb", "colon" };

	if (strlen(get(p->dir, "message")) > strtoul(get(p->dir, "num_chars"), NULL, 10))
		set(p->dir, "scroll_step_ms", "0");
	if (strtoul(get(p->dir, "blink"), NULL, 16))
		set(p->dir, "blink", "0");
	for (size_t i = 0; i < ARRAY_SIZE(icons) && exists(p->parent, "leds"); i++)
		if (exists(icon(p, icons[i]), "delay_on"))
			set(icon(p, icons[i]), "trigger", "none");
}

static void check_panel(struct panel *p)
{
	long long since = now_us();

	sim(p, "release 0 0");
	stop_moving_parts(p);
	set(p->dir, "refresh_ms", silent_faults ? "100" : "0");
	while (!chip_agrees(p))
		if (!keep_waiting(since))
			fail("%s: status %s, level %s, bl_power %s, grids %s; the chip has %s",
			     p->parent, get(p->dir, "status"), get(p->light, "brightness"),
			     get(p->light, "bl_power"), get(p->dir, "grids"), get(p->sim, "state"));

	/* Start the next round from a chip that is known to be whole. */
	if (silent_faults)
		rebind(p);
	set(p->dir, "refresh_ms", "0");
	start_counting(p);
}

/* Four on one CLK, the first two also on one DIO. */
static void add_neighbours(void)
{
	static const char * const kinds[] = { "tm1638", "tm1628", "tm1650", "tm1637" };
	struct panel **p = &panels[panel_count];

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		panels[panel_count++] = new_chip(kinds[i], i < 2 ? "bus=stress" : "clock=stress");
	/* On one CPU, frames meet only if their delays sleep. */
	if (virtual_time)
		sim(p[0], "lag 150; rise 5000");
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		connect_panel(p[i], fmt(CLOCK_FACE TWO_KEYS "clk=%s-clk;dio=%s-dio", p[0]->id,
					p[i < 2 ? 0 : i]->id));
}

static void add_panels(void)
{
	panel_count = 0;
	panels[panel_count++] = attach("tm1650", CLOCK_FACE TWO_KEYS);
	panels[panel_count++] = attach("tm1641", CLOCK_FACE TWO_KEYS);
	panels[panel_count++] = attach("tm1637", CLOCK_FACE TWO_KEYS "clock_frequency=40000");
	add_neighbours();
	if (!have_tree)
		return;
	panels[panel_count++] = board("tm1650", "kp");
	panels[panel_count++] = board("fd650", "i2c-gpio-fd650");
	panels[panel_count++] = board("tm1638", "spi-gpio-tm1638");
}

TEST(everything_at_once, 0)
{
	unsigned int seed = strtoul(getenv("SEED") ?: "1", NULL, 10);
	int rounds = atoi(getenv("ROUNDS") ?: "4");

	need_suspend();
	printf("# seed %u, %d rounds\n", seed, rounds);
	add_panels();
	for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
		actors[i].seed = rand_r(&seed);
	log_ignore("chip does not answer");
	log_ignore("chip answers again");
	/* A cable that is back in the middle of the clock's trial looks like a slow line. */
	log_ignore("its clock is held back");
	log_ignore(I2C_CUT_SHORT);
	log_ignore("PM: ");

	for (int round = 0; round < rounds && !has_failed(); round++) {
		silent_faults = round % 2;
		acts = 0;
		for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
			start_thread(take_turn, &actors[i]);
		while (acts < ROUND_ACTS && !has_failed())
			sleep_ms(20);
		stop_threads();
		for (int i = 0; i < panel_count; i++)
			check_panel(panels[i]);
		feed_watchdog();
		if (round % 10 == 9)
			printf("# %d rounds done\n", round + 1);
	}
}
