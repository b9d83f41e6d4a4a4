// SPDX-License-Identifier: GPL-2.0-only
/* Attaching and detaching at run time. Most other tests lean on this too. */

#include "e2e.h"

TEST(detach_change_attach, QUICK)
{
	struct panel *p = attach("tm1650", "label=first");

	expect(p->config, "live", "1");
	expect(p->config, "device", p->name);
	show(p, "1234");

	set(p->config, "live", "0\n");
	expect(p->config, "live", "0");
	expect(p->config, "device", "");
	expect(p->sim, "brightness", "0");
	same(state(p, "requested"), "");

	set(p->config, "label", "\n");
	set(p->config, "digits", PLAIN(3) PLAIN(2));
	equal(go_live(p), 0);
	expect(p->dir, "label", "");
	show(p, "12");
	shows(p, "00 00 5b 06");

	check(!rmdir(p->config));
	check(!exists(p->dir, ""));
	same(state(p, "requested"), "");
}

TEST(lines_by_offset, 0)
{
	struct panel *p = attach("tm1650", "clk=@:0;dio=@:1");

	show(p, "1234");
	shows(p, "06 5b 4f 66");
}

static const struct {
	const char *name, *good, *bad[7];
} attributes[] = {
	{ "label", "front" },
	{ "clock_frequency", "50000", { "fast", "-1", "4294967296" } },
	{ "rotation", "180", { "up", "1 80" } },
	{ "poll_interval", "50", { "5ms" } },
	{ "default_brightness", "3", { "-3" } },
	{ "max_brightness", "7", { "7.5" } },
	{ "no_ack", "1", { "maybe" } },
	{ "autorepeat", "1", { "maybe" } },
	{ "retain", "1", { "maybe", "2" } },
	{ "digits", "0:0,0:1,0:2,0:3,0:4,0:5,0:6",
	  { "0:0,0:1", "0:0,0:1,0:2,0:3,0:4,0:5,0:6,0:7,1:0", "0,1,2,3,4,5,6", "x",
	    "0:0,0:1,0:2,0:3,0:4,0:5,0:", "0:0,0:1,0:2,0:3,0:4,0:5,0:6x" } },
	{ "leds", "0:8=usb 1:8=colon@1", { "0:8", "0:8=", "0=usb", "1:8=colon@x", "=usb" } },
	{ "keymap", "0:0=656 1:2=657", { "0:0", "0:0=", "0=1", "0:0=KEY_A", "0:0=65536" } },
};

TEST_ROWS(attribute, attributes, 0)
{
	struct panel *p = new_chip("tm1641", "");

	configure(p, fmt("%s=%s", row->name, row->good));
	for (const char * const *bad = row->bad; *bad; bad++)
		refuse(p->config, row->name, *bad, EINVAL);
	expect(p->config, row->name, row->good);

	equal(go_live(p), 0);
	refuse(p->config, row->name, row->good, EBUSY);
}

TEST_ROWS(blanks_and_crlf, attributes, 0)
{
	struct panel *p = new_chip("tm1641", "");

	configure(p, "chip= tm1641 \r");
	set(p->config, "clk", fmt("\t%s:0 \r\n", p->id));
	set(p->config, row->name, fmt("\ufeff %s\t\r\n", row->good));
	expect(p->config, row->name, row->good);
	equal(go_live(p), 0);
}

TEST(live_takes_blanks_and_crlf, 0)
{
	struct panel *p = attach("tm1641", "");

	set(p->config, "live", " 1\r\n");
	expect(p->config, "live", "1");
	set(p->config, "live", "\t0 \r\n");
	expect(p->config, "live", "0");
}

static const struct {
	const char *name, *chip, *options, *board, *settings;
} biases[] = {
	{ "two_wires", "tm1637", "", "pull-up off; bias works", TWO_KEYS },
	{ "three_wires", "tm1638", "", "pull-up off; bias works", TWO_KEYS },
	{ "dout", "tm1641", "separate-dout", "pull-up off; bias works", TWO_KEYS "dout=@-dout" },
	{ "absent", "tm1637", "", "bias absent", TWO_KEYS },
	{ "refused", "tm1637", "", "bias refused", TWO_KEYS },
};

TEST_ROWS(asks_for_a_pull_up, biases, 0)
{
	struct panel *p = new_chip(row->chip, row->options);

	sim(p, row->board);
	connect_panel(p, row->settings);
	show(p, p->chip->is->text);
	expect(p->sim, "ram", p->chip->is->ram);
	open_keys(p);
	try_key(p, 0, 1, CODE(0, 1));
}

static bool is_pulled_up(int pin)
{
	char *pins = fmt("%s", get(find("/sys/kernel/debug/pinctrl/rock-pins*"), "pinconf-pins"));
	char *line = strstr(pins, fmt("(PAD_%d)", pin));

	check(line);
	return strstr(strsep(&line, "\n"), "pull up");
}

/* Rockchip's GPIO driver does not pass a request for a pull-up on. */
TEST(pull_up_reaches_the_pin_controller, TREE | VIRTUAL)
{
	shell("modprobe tmled-sim-pinctrl");
	probe_device("rock-pins");
	check(!is_pulled_up(1) && !is_pulled_up(3));
	attach("tm1640", "clk=rock:0;dio=rock:1");
	probe_device("rock-panel");
	check(is_pulled_up(1) && is_pulled_up(3));
	check(!is_pulled_up(0) && !is_pulled_up(2));
}

TEST(pins_are_fixed_while_live, 0)
{
	static const char * const names[] = { "chip", "clk", "dio", "stb", "dout" };
	struct panel *p = attach("tm1641", "");

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		refuse(p->config, names[i], "tm1650", EBUSY);
	refuse(p->config, "live", "maybe", EINVAL);
	expect(p->config, "live", "1");
}

static const struct {
	const char *name, *value, *good, *words;
} mistakes[] = {
	{ "chip", "tm9999", "tm1641", "tm9999" },
	{ "clk", "nowhere", "%s-clk", "clk: there is no GPIO line \"nowhere\"" },
	{ "dio", "nowhere:1", "%s-dio", "dio: there is no GPIO controller \"nowhere\"" },
	{ "stb", "\n", "%s-stb", "stb" },
};

TEST_ROWS(mistake_can_be_mended, mistakes, 0)
{
	struct panel *p = new_chip("tm1641", "");

	configure(p, "");
	set(p->config, row->name, row->value);
	/* gpiolib's own words, before Linux 7.3 */
	log_ignore("cannot find GPIO");
	equal(go_live(p), -ENXIO);
	logged(row->words);
	expect(p->config, "live", "0");
	same(state(p, "requested"), "");

	set(p->config, row->name, fmt(row->good, p->id));
	equal(go_live(p), 0);
	show(p, "1");
	shows(p, "06 00 00 00 00 00 00");
}

TEST(unbound_behind_its_back, 0)
{
	struct panel *p = attach("tm1641", "");

	equal(unbind_panel(p), 0);
	expect(p->config, "device", "");
	equal(bind_panel(p), 0);
	expect(p->config, "device", p->name);
}

/* As when a USB adapter is pulled out. */
TEST(gpio_controller_goes_away, TREE)
{
	struct panel *p;

	if (!exists(PLATFORM, "drivers/gpio-sim"))
		skip("this kernel lacks CONFIG_GPIO_SIM");
	probe_device("spare-lines");
	p = attach("tm1640", "clk=spare:0;dio=spare:1");
	show(p, "a text that is long enough to scroll");

	set(PLATFORM, "drivers/gpio-sim/unbind", "spare-lines");
	check(!exists(p->dir, ""));
	expect(p->config, "device", "");
	expect(p->config, "live", "0");

	set(PLATFORM, "drivers_probe", "spare-lines");
	equal(go_live(p), 0);
	expect(p->config, "live", "1");
}

static void load_as_usual(void *unused)
{
	shell("rmmod tm1650 && modprobe tm1650");
}

TEST(driver_that_probes_asynchronously, 0)
{
	struct panel *p;

	defer(load_as_usual, NULL);
	shell("rmmod tm1650 && modprobe tm1650 async_probe=1");
	p = attach("tm1650", "");
	show(p, "1234");
	shows(p, "06 5b 4f 66");
}
