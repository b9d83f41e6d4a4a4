/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The harness of the end-to-end suite. A failed check ends its test, and all
 * that the test made or opened through these calls is then undone.
 */

#ifndef E2E_H
#define E2E_H

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#include "chips.h"

#define ARRAY_SIZE(table)	(sizeof(table) / sizeof(*(table)))
#define __printf(a, b)		__attribute__((__format__(__printf__, a, b)))
#define __constructor		__attribute__((__constructor__))

/* main.c: running tests */

enum {
	QUICK	= 0x01,	/* is also in the short pass */
	TREE	= 0x02,	/* needs the device tree */
	VIRTUAL	= 0x04,	/* needs virtual time, to assert a time or to skip a long one */
	MANUAL	= 0x08,	/* runs only when given by its full name */
};

struct test {
	const char *file;
	const char *name;
	void (*run)(const void *row);
	unsigned int flags;
	const void *rows;	/* each starts with its name */
	size_t size, row_size;
	unsigned int traits;	/* if the rows are chips: what one must have */
};

void add_test(struct test test);
void feed_watchdog(void);

#define ADD_TEST(name, ...)							\
	static void __constructor name##_add(void)				\
	{									\
		add_test((struct test){ __FILE__, #name, name##_run, __VA_ARGS__ }); \
	}

#define ADD_TABLE(name, flags, table, size, traits)				\
	static void name##_row(typeof((table) + 0));				\
	static void name##_run(const void *row) { name##_row(row); }		\
	ADD_TEST(name, flags, table, size, sizeof((table)[0]), traits)

/* One test, called FILE/name. */
#define TEST(name, flags)							\
	static void name##_run(const void *unused);				\
	ADD_TEST(name, flags, NULL, 1, 1)					\
	static void name##_run(const void *unused)

/* A test for each row of a table, called FILE/name/ROW. */
#define TEST_ROWS(name, table, flags) TEST_SIZED_ROWS(name, table, sizeof(table), flags)
#define TEST_SIZED_ROWS(name, table, size, flags)				\
	ADD_TABLE(name, flags, table, size, 0)					\
	static void name##_row(typeof((table) + 0) const row)

/* A test for each chip that has all of some traits, called FILE/name/CHIP. */
#define TEST_CHIPS(name, traits, flags)						\
	ADD_TABLE(name, flags, chips, chip_count * sizeof(*chips), traits)	\
	static void name##_row(const struct chip *chip)

/* outcome.c: the running test. It calls no other file. */

extern bool virtual_time;
extern bool have_tree;

void note_place(const char *file, int line);
__printf(1, 2) noreturn void fail(const char *format, ...);
noreturn void skip(const char *why);
void defer(void (*undo)(void *), void *arg);
void start_thread(void (*step)(void *), void *arg);
void stop_threads(void);
bool has_failed(void);

/* For main.c alone. */
void begin_test(void);
void attempt(void (*step)(const void *), const void *arg);
void undo_all(void);
const char *why_skipped(void);

/* check.c: files, time and comparisons. Returned strings last for 31 more calls. */

__printf(1, 2) char *fmt(const char *format, ...);
const char *find(const char *pattern);
bool exists(const char *dir, const char *file);
int get_bytes(const char *dir, const char *file, void *buf, size_t size);
int put_bytes(const char *dir, const char *file, const void *buf, size_t size);
const char *get(const char *dir, const char *file);
int put(const char *dir, const char *file, const char *text);
int open_file(const char *path, int flags);
void close_file(int fd);
int write_text(int fd, const char *text);
void shell(const char *command);

long long now_us(void);
void sleep_ms(long ms);
bool keep_waiting(long long since_us);
long long context_switches(void);

void check_true(bool ok, const char *what);
void check_range(long long got, long long min, long long max, const char *what);
void check_equal(long long got, long long want, const char *what);
void check_text(const char *got, const char *want, const char *what);
void check_start(const char *got, const char *want, const char *what);
void check_put(const char *dir, const char *file, const char *text, int result);
void check_file(const char *dir, const char *file, const char *want, bool wait);

#define HERE(call)		(note_place(__FILE__, __LINE__), (call))
#define check(ok)		HERE(check_true(ok, #ok))
#define equal(got, want)	HERE(check_equal(got, want, #got))
#define between(got, min, max)	HERE(check_range(got, min, max, #got))
#define same(got, want)		HERE(check_text(got, want, #got))
#define starts(got, want)	HERE(check_start(got, want, #got))
#define set(dir, file, text)	HERE(check_put(dir, file, text, 0))
#define refuse(dir, file, text, err) HERE(check_put(dir, file, text, -(err)))
#define expect(dir, file, want)	HERE(check_file(dir, file, want, false))
#define await(dir, file, want)	HERE(check_file(dir, file, want, true))
#define until(ok)								\
	for (long long since = now_us(); !(ok);)				\
		HERE(check_true(keep_waiting(since), "in the end, " #ok))

/* log.c: a line of ours that no test claims fails the test in which it appears. */

/* What i2c-gpio logs when a chip goes missing in the middle of a frame. */
#define I2C_CUT_SHORT "NAK bailout"

void log_open(void);
const char *logged(const char *words);
int log_claim_all(void);
void log_ignore(const char *words);
void log_check(void);

/* panel.c: a simulated chip and the panel on it. The strings are folders in sysfs. */

#define SIMULATOR	"/sys/kernel/tmled-sim"
#define CONFIGFS	"/sys/kernel/config/tmled"
#define PLATFORM	"/sys/bus/platform"

struct panel {
	const struct chip *chip;
	char id[24];		/* the simulated chip's name */
	char sim[64];
	char config[64];
	char driver[64];
	char parent[96];
	char name[16];		/* tmledN */
	char node[32];		/* /dev/tmledN */
	char dir[64];
	char light[64];
	int keys;		/* evdev, after open_keys() */
};

void load_modules(void);
struct panel *new_chip(const char *chip, const char *options);
void configure(struct panel *p, const char *settings);
int go_live(struct panel *p);
void connect_panel(struct panel *p, const char *settings);
struct panel *attach(const char *chip, const char *settings);

struct panel *tree_chip(const char *name);
void probe_device(const char *name);
bool probe_board(struct panel *p, const char *name);
bool adopt(struct panel *p, const char *parent);
struct panel *board(const char *chip, const char *name);

bool locate(struct panel *p);
int bind_panel(struct panel *p);
int unbind_panel(struct panel *p);
void rebind(struct panel *p);
const char *icon(struct panel *p, const char *function);

long long counter(struct panel *p, const char *name);
const char *state(struct panel *p, const char *name);
const char *snapshot(struct panel *p, const char *name);
bool blank(const char *hex);
void start_counting(struct panel *p);

#define sim(p, commands)	set((p)->sim, "control", commands)
#define show(p, text)		set((p)->dir, "message", text)
#define shows(p, bytes)		expect((p)->sim, "segments", bytes)
#define will_show(p, bytes)	await((p)->sim, "segments", bytes)
#define dim(p, level)		set((p)->light, "brightness", level)

/* Wirings for configure(). */
#define PLAIN(g)	#g ":0," #g ":1," #g ":2," #g ":3," #g ":4," #g ":5," #g ":6 "
#define POINT(g)	#g ":0," #g ":1," #g ":2," #g ":3," #g ":4," #g ":5," #g ":6," #g ":7 "
#define ACROSS(s)	"0:" #s ",1:" #s ",2:" #s ",3:" #s ",4:" #s ",5:" #s ",6:" #s " "
#define FOUR_PLAIN	"digits=" PLAIN(0) PLAIN(1) PLAIN(2) PLAIN(3) ";"
#define FOUR_POINTS	"digits=" POINT(0) POINT(1) POINT(2) POINT(3) ";"
#define CLOCK_FACE	FOUR_PLAIN "leds=1:7=colon@1 0:7=usb 3:7=power;"

/* keypad.c. The console holds a keypad open if it has typing keys, so these are not. */

#define CODE(row, column)	(KEY_MACRO1 + 16 * (row) + (column))
#define TWO_KEYS		"keymap=0:0=656 0:1=657;"

const char *full_keymap(const struct chip *chip);
const char *keypad(struct panel *p);
void open_keys(struct panel *p);
struct input_event next_event(struct panel *p, int type);
long long key_event(struct panel *p, int code, int value);
void no_key_event(struct panel *p);
bool any_key_down(struct panel *p);
void try_key(struct panel *p, int row, int column, int code);

/* suspend.c */

void need_suspend(void);
int suspend_devices(void);
void suspend_for(int seconds);

#endif /* E2E_H */
