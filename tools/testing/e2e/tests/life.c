// SPDX-License-Identifier: GPL-2.0-only
/* Loading, binding, unbinding and unloading. */

#include <sys/syscall.h>

#include "e2e.h"

#define FAILSLAB "/sys/kernel/debug/failslab"

static int unload(const char *module)
{
	return syscall(SYS_delete_module, module, O_NONBLOCK) ? -errno : 0;
}

static void reload(void *unused)
{
	shell("modprobe -a tm1650 tm1641 tmled-configfs");
}

TEST_CHIPS(unbind_darkens, UNIQUE, 0)
{
	struct panel *p = attach(chip->name, "");

	show(p, chip->is->text);
	equal(unbind_panel(p), 0);
	expect(p->sim, "brightness", "0");
	same(state(p, "requested"), "");
	same(state(p, "idle"), "1");
	check(!exists(p->dir, "") && !exists(p->light, "") && !exists("/dev", p->name));
}

TEST(unbind_darkens_despite_a_glitch, 0)
{
	struct panel *p = attach("tm1650", "");

	show(p, "1234");
	sim(p, "fail 1");
	equal(unbind_panel(p), 0);
	expect(p->sim, "brightness", "0");
	logged("chip does not answer");
	logged("chip answers again");
}

static void keep_writing(void *panel)
{
	struct panel *p = panel;
	int err = put("/dev", p->name, now_us() & 64 ? "1111" : "2222");

	check(!err || err == -ENODEV || err == -ENOENT || err == -ENXIO);
	sleep_ms(1);
}

TEST(unbind_during_a_write, QUICK)
{
	struct panel *p = new_chip("tm1641", "sleeping");

	connect_panel(p, TWO_KEYS);
	open_keys(p);
	start_counting(p);
	sim(p, "cost 500000");
	start_thread(keep_writing, p);
	start_thread(keep_writing, p);
	until(counter(p, "ram_writes"));
	equal(unbind_panel(p), 0);
	stop_threads();
	expect(p->sim, "brightness", "0");
}

static atomic_uint triggers_set;

static void keep_setting_a_trigger(void *unused)
{
	triggers_set += !put("/sys/class/leds/raced::usb", "trigger", "timer");
	put("/sys/class/leds/raced::usb", "trigger", "none");
	put("/sys/class/leds/raced::usb", "trigger", "timer");
	usleep(200);
}

/* The LED core takes a trigger until late in an LED's removal, and would keep it listed. */
TEST(unbind_while_a_trigger_is_set, 0)
{
	struct panel *p = attach("tm1641", CLOCK_FACE "label=raced");

	start_thread(keep_setting_a_trigger, NULL);
	for (int n = 0; n < 40; n++) {
		sleep_ms(1);
		rebind(p);
	}
	stop_threads();
	check(triggers_set);
	set(icon(p, "usb"), "trigger", "timer");
	will_show(p, "80 00 00 00 00 00 00");
}

TEST(unload_in_use, QUICK)
{
	struct panel *p;
	int fd;

	defer(reload, NULL);
	p = attach("tm1650", CLOCK_FACE TWO_KEYS);
	fd = open_file(p->node, O_RDWR | O_NONBLOCK);
	open_keys(p);
	set(p->dir, "scroll_step_ms", "10");
	set(icon(p, "usb"), "trigger", "timer");
	equal(write_text(fd, "123456"), 0);

	equal(unload("tm1650"), 0);
	equal(unload("tm1641"), 0);
	expect(p->sim, "brightness", "0");
	equal(write_text(fd, "1"), -ENODEV);

	/* The open file still needs the core's code. */
	check(!rmdir(p->config));
	equal(unload("tmled_configfs"), 0);
	equal(unload("tmled"), -EWOULDBLOCK);
	close_file(fd);
	close_file(p->keys);
	equal(unload("tmled"), 0);
	check(!exists("/sys/class", "tmled"));
}

static const struct {
	const char *name, *chip;
} strangers[] = {
	{ "gpio-tm1650", "tm1650" },
	{ "gpio-tm1641", "tm1641" },
	{ "i2c-gpio-fd650", "fd650" },
	{ "spi-gpio-fd628", "fd628" },
};

/* As udev would. wires.c checks the alias of every other board against modules.alias. */
TEST_ROWS(module_loads_by_alias, strangers, TREE)
{
	struct panel *p = tree_chip(row->chip);

	defer(reload, NULL);
	equal(unload(driver_of(p->chip)), 0);
	check(!probe_board(p, row->name));
	shell(fmt("modprobe '%s'", get(p->parent, "modalias")));
	check(probe_board(p, row->name));
	show(p, p->chip->is->text);
	expect(p->sim, "ram", p->chip->is->ram);
}

/* A bus adds a few allocations at the start of a probe. The rest of its run can take strides. */
static const struct {
	const char *name, *chip;
	int stride;
} probes[] = {
	{ "complete", "tm1650", 1 },
	{ "i2c-gpio-tm1650", "tm1650", 23 },
	{ "spi-gpio-tm1628", "tm1628", 23 },
};

/*
 * Leaks are found by the scan that ends each run of the debug kernel. Its checks
 * allocate too, now and then, so a sweep can miss a step; TRIES repeats each one.
 */
TEST_ROWS(every_allocation_fails, probes, TREE)
{
	int nth, bind, refused = 0, tries = atoi(getenv("TRIES") ?: "1");
	struct panel *p;
	bool injected = true;

	if (!exists(FAILSLAB, ""))
		skip("this kernel lacks CONFIG_FAILSLAB");
	set(FAILSLAB, "ignore-gfp-wait", "N");
	set(FAILSLAB, "verbose", "0");
	log_ignore("");

	p = tree_chip(row->chip);
	if (!strcmp(row->name, "complete"))
		probe_device("supply");
	check(probe_board(p, row->name));
	equal(unbind_panel(p), 0);
	nth = open_file("/proc/thread-self/fail-nth", O_RDWR);
	bind = open_file(fmt("%s/bind", p->driver), O_WRONLY);

	for (int n = 1, tried = 0; injected;) {
		char held[64], left[16] = "";
		int err;

		snprintf(held, sizeof(held), "%s", state(p, "requested"));
		equal(write_text(nth, fmt("%d", n)), 0);
		err = write_text(bind, basename(p->parent));
		pread(nth, left, sizeof(left) - 1, 0);
		write_text(nth, "0");
		injected = !atoi(left);

		if (!err) {
			check(locate(p));
			show(p, "1");
			check(!blank(get(p->sim, "grids")));
			equal(unbind_panel(p), 0);
		}
		refused += !!err;
		check(injected || !err);
		check(!exists(p->dir, "") && !exists(p->light, ""));
		same(state(p, "requested"), held);
		same(state(p, "brightness"), "0");
		feed_watchdog();
		if (++tried % tries == 0)
			n += n < 16 ? 1 : row->stride;
	}
	check(refused > 10);
}
