// SPDX-License-Identifier: GPL-2.0-only
/* Picks tests, runs them and reports. */

#include <fnmatch.h>
#include <signal.h>

#include "e2e.h"

#define WATCHDOG_S 300

static struct test tests[512];
static size_t test_count;

static char current[160];

void add_test(struct test test)
{
	if (test_count == ARRAY_SIZE(tests))
		abort();
	tests[test_count++] = test;
}

static void hung(int signal)
{
	dprintf(STDOUT_FILENO, "# no end after %d s\nnot ok %s\n", WATCHDOG_S, current);
	_exit(1);
}

void feed_watchdog(void)
{
	alarm(WATCHDOG_S);
}

static void check_log(const void *unused)
{
	log_check();
}

static bool run_row(const struct test *test, const void *row)
{
	long long start = now_us();

	feed_watchdog();
	begin_test();
	attempt(test->run, row);
	undo_all();
	attempt(check_log, NULL);

	if (why_skipped() && !has_failed())
		printf("ok %s # SKIP %s\n", current, why_skipped());
	else
		printf("%sok %s\n", has_failed() ? "not " : "", current);
	if (*(getenv("E2E_TIMES") ?: ""))
		printf("# %lld ms\n", (now_us() - start) / 1000);
	return !has_failed();
}

static bool pick(const struct test *test, const void *row, const char *pattern)
{
	const char *label = row ? *(const char * const *)row : "";
	const char *topic = basename(test->file);

	if (test->traits && !chip_has(row, test->traits))
		return false;
	snprintf(current, sizeof(current), "%.*s/%s%s%s", (int)strcspn(topic, "."), topic,
		 test->name, *label ? "/" : "", label);
	if (test->flags & MANUAL)
		return !strcmp(pattern, current);
	return !fnmatch(fmt("*@(%s)*", pattern), current, FNM_EXTMATCH);
}

static struct need {
	unsigned int flag;
	const bool *met;
	const char *why;
	int skips;
} needs[] = {
	{ TREE, &have_tree, "this kernel has no device tree" },
	{ VIRTUAL, &virtual_time, "only the debug kernel has virtual time" },
};

static bool can_run(const struct test *test)
{
	for (struct need *need = needs; need < needs + ARRAY_SIZE(needs); need++) {
		if (test->flags & need->flag && !*need->met) {
			need->skips++;
			return false;
		}
	}
	return true;
}

/* A test whose table is empty, or whose traits no chip has, would vanish in silence. */
static void check_rows(const struct test *test)
{
	for (size_t at = 0; at < test->size; at += test->row_size)
		if (!test->traits || chip_has(test->rows + at, test->traits))
			return;
	fail("%s has no row to run", test->name);
}

static void set_up(const void *unused)
{
	signal(SIGALRM, hung);
	virtual_time = strstr(get("/proc", "cmdline"), "time-travel");
	have_tree = exists(PLATFORM, "devices/sim-tm1650");
	for (const struct test *test = tests; test < tests + test_count; test++)
		check_rows(test);
	log_open();
	load_modules();
}

int main(int argc, char **argv)
{
	bool quick = argc > 1 && !strcmp(argv[1], "--quick");
	const char *pattern = argc > 1 + quick ? argv[1 + quick] : "";
	int ran = 0, bad = 0;

	if (argc > 2 + quick || *pattern == '-') {
		fputs("usage, in a test guest: tmled-e2e [--quick] [PATTERN]\n", stderr);
		return 2;
	}
	setvbuf(stdout, NULL, _IOLBF, 0);
	attempt(set_up, NULL);
	if (has_failed()) {
		puts("not ok set-up");
		return 1;
	}

	for (const struct test *test = tests; test < tests + test_count; test++) {
		if (quick && !(test->flags & QUICK))
			continue;
		for (size_t at = 0; at < test->size; at += test->row_size) {
			const void *row = test->rows ? test->rows + at : NULL;

			if (!pick(test, row, pattern) || !can_run(test))
				continue;
			ran++;
			bad += !run_row(test, row);
		}
	}

	/* These would be hundreds of lines that say the same. */
	for (struct need *need = needs; need < needs + ARRAY_SIZE(needs); need++) {
		if (!need->skips)
			continue;
		printf("ok %d tests on %s # SKIP %s\n", need->skips,
		       get("/proc/sys/kernel", "osrelease"), need->why);
		ran++;
	}
	printf("1..%d\n", ran);
	if (!ran)
		printf("# no test has \"%s\" in its name\n", pattern);
	return !!bad;
}
