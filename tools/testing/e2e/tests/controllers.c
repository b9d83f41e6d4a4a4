// SPDX-License-Identifier: GPL-2.0-only
/* SPI controllers and I2C adapters that are not as plain as their interfaces. */

#include "e2e.h"

#define QUICK_CHIP "tm1628-quick"

/*
 * A byte that is sent only to raise the clock may end inside a second byte, or
 * have a bit set that the chip ignores. Nothing else may be wrong.
 */
static void excuse_lead(struct panel *p)
{
	char *rest = fmt("%s", get(p->sim, "breaches")), *line;

	while ((line = strsep(&rest, "\n")) && *line)
		if (!strstr(line, "bad-command") || !strstr(line, "command e0"))
			starts(line, "cut-byte");
	sim(p, "clear");
}

static void check_digits(struct panel *p)
{
	show(p, "1234");
	starts(get(p->sim, "segments"), "06 5b 4f 66");
	sleep_ms(50);
	show(p, "7234");
	starts(get(p->sim, "segments"), "07 5b 4f 66");
	expect(p->dir, "status", "ok");
}

static void check_keys(struct panel *p)
{
	const struct chip_facts *is = p->chip->is;

	open_keys(p);
	try_key(p, 0, 0, CODE(0, 0));
	try_key(p, is->rows - 1, is->last_column, CODE(is->rows - 1, is->last_column));
	close_file(p->keys);
}

static const struct {
	const char *name, *hz;
} controllers[] = {
	{ "spi-sleepy", "250000" },
	{ "spi-no-cpha", "250000" },
	{ "spi-device-rate", "250000" },
	{ "spi-fast", "325000" },
};

TEST_ROWS(spi, controllers, TREE)
{
	struct panel *p = board(QUICK_CHIP, row->name);

	check_keys(p);
	check_digits(p);
	expect(p->dir, "clock_frequency", row->hz);

	start_counting(p);
	sleep_ms(50);
	show(p, "1234");
	equal(counter(p, "clocks"), 16);
}

TEST(spi_late_polarity, TREE | QUICK)
{
	struct panel *p = board(QUICK_CHIP, "spi-late");

	check(strstr(get(p->sim, "frames"), "\n42 "));
	starts(get(p->sim, "breaches"), "cut-byte 1 first in frame 1,");
	equal(counter(p, "garbage"), 0);
	excuse_lead(p);

	check_keys(p);
	check_digits(p);
	same(state(p, "idle"), "1");
	expect(p->dir, "clock_frequency", "500000");
	start_counting(p);
	show(p, "1234");
	equal(counter(p, "clocks"), 16);
}

TEST(spi_late_polarity_after_suspend, TREE)
{
	struct panel *p;

	need_suspend();
	p = board(QUICK_CHIP, "spi-late");
	check_digits(p);
	excuse_lead(p);
	equal(suspend_devices(), 0);
	check(strstr(get(p->sim, "frames"), "\n42 "));
	starts(get(p->sim, "segments"), "07 5b 4f 66");
	excuse_lead(p);
}

/* Too fast to read keys in mode 0, so every frame needs the clock raised. */
TEST(spi_fast_and_sleepy, TREE)
{
	struct panel *p = board(QUICK_CHIP, "spi-fast-sleepy");

	check_digits(p);
	excuse_lead(p);
	check_keys(p);
	equal(counter(p, "changes"), 0);
	check_digits(p);
	equal(counter(p, "changes"), 2);
	equal(unbind_panel(p), 0);
	expect(p->sim, "brightness", "0");
	excuse_lead(p);
}

/* The chip that stands in for the neighbour reads this byte as 40. */
static atomic_uint neighbour_frames;

static void talk_to_neighbour(void *fd)
{
	equal(write_text(*(int *)fd, "\x02"), 0);
	neighbour_frames++;
	usleep(20);
}

static const struct {
	const char *name;
	bool leads;
} shared[] = {
	{ "spi-late-shared" },
	{ "spi-fast-shared", true },
};

TEST_ROWS(spi_busy_neighbour, shared, TREE)
{
	static int fd;
	struct panel *p;

	shell("modprobe spidev");
	tree_chip("tm1638-right");
	p = board("tm1628-left", row->name);
	check(find("/dev/spidev*.1"));
	fd = open_file(find("/dev/spidev*.1"), O_WRONLY);
	excuse_lead(p);

	neighbour_frames = 0;
	start_thread(talk_to_neighbour, &fd);
	until(neighbour_frames);
	for (int i = 0; i < 20; i++) {
		usleep(100 + 7 * i);
		show(p, i % 2 ? "7234" : "1234");
		starts(get(p->sim, "segments"), i % 2 ? "07 5b 4f 66" : "06 5b 4f 66");
	}
	check_keys(p);
	stop_threads();
	equal(counter(p, "changes"), 4 + 19);
	equal(unbind_panel(p), 0);
	if (row->leads)
		excuse_lead(p);
}

TEST(spi_faster_than_the_node_asks, TREE)
{
	struct panel *p = board(QUICK_CHIP, "spi-faster-than-asked");

	check(strstr(logged("spi-max-frequency"), "325000"));
	expect(p->dir, "clock_frequency", "325000");
	check_digits(p);
}

TEST(spi_faster_than_the_chip, TREE)
{
	struct panel *p = tree_chip(QUICK_CHIP);

	check(!probe_board(p, "spi-too-fast"));
	check(strstr(logged("1000001 Hz"), "1000000 Hz"));
	equal(counter(p, "frames"), 0);
}

TEST(spi_half_duplex_says_what_keys_need, TREE)
{
	struct panel *p = board(QUICK_CHIP, "spi-half-duplex");

	logged("half duplex");
	check_digits(p);
}

TEST(spi_half_duplex_reads_a_separate_dout, TREE)
{
	struct panel *p = board("tm1641-split", "spi-half-duplex-dout");

	logged("half duplex");
	check_keys(p);
	check_digits(p);
}

static const struct {
	const char *name, *chip, *why;
} deaf[] = {
	{ "spi-fast-no-cpha", QUICK_CHIP, "mode 3" },
	{ "spi-gpio-no-miso", "tm1628", "spi-3wire" },
	{ "i2c-smbus-write-only", "tm1650" },
};

TEST_ROWS(keymap_is_ignored, deaf, TREE)
{
	struct panel *p = board(row->chip, row->name);

	if (row->why)
		logged(row->why);
	logged("linux,keymap: ignored");
	check(!keypad(p));
	check_digits(p);
}

static const struct {
	const char *name, *chip, *hz;
} clocks[] = {
	{ "i2c-gpio-tm1650", "tm1650", "100000" },
	{ "i2c-smbus", "tm1650", "100000" },
	{ "plain-i2c-tm1650", "tm1650", "" },
	{ "plain-spi-tm1628", "tm1628", "500000" },
	{ "spi-gpio-tm1628", "tm1628", "" },
};

TEST_ROWS(clock_is_told_if_known, clocks, TREE)
{
	struct panel *p = board(row->chip, row->name);

	expect(p->dir, "clock_frequency", row->hz);
	expect(p->dir, "rise_ns", "");
}

TEST(smbus_only, TREE)
{
	struct panel *p = board("tm1650", "i2c-smbus");

	check_digits(p);
	check_keys(p);
}

TEST(i2c_that_turns_out_not_to_read, TREE)
{
	struct panel *p = board("tm1650", "i2c-write-only");

	open_keys(p);
	no_key_event(p);
	check_digits(p);
	logged("cannot read");

	/* The chip's ACK still tells whether it is there. */
	sim(p, "unplug");
	refuse(p->dir, "message", "1234", ENXIO);
	logged("chip does not answer");
	sim(p, "plug");
	logged("chip answers again");
	check_digits(p);
}

static const struct {
	const char *name;
} unfit[] = {
	{ "i2c-claims-mangling" },
	{ "i2c-smbus-tm1637" },
};

TEST_ROWS(tm1637_is_refused, unfit, TREE)
{
	struct panel *p = tree_chip("tm1637");

	check(!probe_board(p, row->name));
	check(strstr(logged("tm1641 "), "i2c-gpio"));
	equal(counter(p, "frames"), 0);
}

TEST(tm1637_on_an_unproven_adapter_warns, TREE)
{
	struct panel *p = board("tm1637", "i2c-claims-everything");

	check(strstr(logged("direction bit"), "i2c-gpio"));

	/* This one does not invert it, so the chip gets nonsense. */
	log_ignore("chip does not answer");
	equal(unbind_panel(p), 0);
	sim(p, "clear");
}

/* Only a key read shows such a short, since every byte seems to be acknowledged. */
static const struct {
	const char *name, *chip;
} shorts[] = {
	{ "i2c-gpio-tm1650", "tm1650" },
	{ "plain-i2c-tm1650", "tm1650" },
	{ "i2c-smbus", "tm1650" },
	{ "i2c-no-ack", "tm1650" },
	{ "i2c-gpio-tm1637", "tm1637" },
};

TEST_ROWS(shorted_sda, shorts, TREE)
{
	struct panel *p = board(row->chip, row->name);

	open_keys(p);
	sim(p, "stuck on");
	logged("chip does not answer");
	refuse(p->dir, "message", p->chip->is->text, ENXIO);
	sleep_ms(1200);
	expect(p->dir, "status", "no-response");

	sim(p, "stuck off");
	logged("chip answers again");
	await(p->sim, "ram", p->chip->is->ram);
	no_key_event(p);
}

static const struct {
	const char *name;
	int questions;	/* i2c-gpio tries each address four times */
} zeros[] = {
	{ "i2c-gpio-tm1650", 8 },
	{ "plain-i2c-tm1650", 2 },
	{ "i2c-smbus", 2 },
};

TEST_ROWS(key_byte_00_alone_is_no_short, zeros, TREE)
{
	struct panel *p = board("tm1650", row->name);

	sim(p, "release-reads-zero on");
	check_keys(p);
	open_keys(p);
	no_key_event(p);
	check(strstr(get(p->sim, "frames"), "4f <00\n4f <00"));
	check_digits(p);

	/* Only a short acknowledges this write. There is one for each release, not each poll. */
	equal(counter(p, "breaches"), row->questions);
	check(strstr(get(p->sim, "breaches"), "command fe"));
	sim(p, "clear");
}

TEST(shorted_sda_with_no_keymap_shows_in_held_keys, TREE)
{
	struct panel *p = board("tm1637", "i2c-no-keys-tm1637");
	char text[8];

	expect(p->dir, "held_keys", "");
	sim(p, "stuck on");
	equal(get_bytes(p->dir, "held_keys", text, sizeof(text)), -ENXIO);
	sim(p, "stuck off");
	sleep_ms(1);
	expect(p->dir, "held_keys", "");
}
