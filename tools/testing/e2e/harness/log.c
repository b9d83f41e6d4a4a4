// SPDX-License-Identifier: GPL-2.0-only
/* Holds each test to the kernel log lines that it expects. */

#include <syslog.h>

#include "e2e.h"

/* A line with one of these is about a panel, whatever its level. */
static const char * const ours[] = {
	"tmled", "tm1650 ", "tm1641 ", "leds ", "backlight", "open drain", "regulator",
};

/* What the kernel itself says of a module, a keypad or a refused probe. */
static const char * const routine[] = {
	"taints kernel", "tainting kernel", "input: ", "probe with driver", "probe of ",
	"deferred probe pending", "using lines", "sync_state",
};

static int kmsg;
static char lines[64][256];
static size_t line_count;
static const char *ignored[16];
static size_t ignored_count;

static bool has_any(const char *text, const char * const *words, size_t count)
{
	while (count--)
		if (strstr(text, words[count]))
			return true;
	return false;
}

static void collect(void)
{
	char record[8192];
	ssize_t length;

	while ((length = read(kmsg, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		char *text;

		if (length <= 0)
			continue;
		record[length] = '\0';
		text = strchr(record, ';') + 1;
		text[strcspn(text, "\n")] = '\0';

		if (LOG_PRI(atoi(record)) > LOG_ERR && !has_any(text, ours, ARRAY_SIZE(ours)))
			continue;
		if (has_any(text, routine, ARRAY_SIZE(routine)) ||
		    has_any(text, ignored, ignored_count))
			continue;
		if (line_count < ARRAY_SIZE(lines))
			snprintf(lines[line_count++], sizeof(lines[0]), "%s", text);
	}
}

void log_open(void)
{
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	check(kmsg >= 0);
	lseek(kmsg, 0, SEEK_END);
}

/* Waits for one line that holds @words, claims it and returns it. */
const char *logged(const char *words)
{
	long long since = now_us();

	do {
		collect();
		for (size_t i = 0; i < line_count; i++) {
			const char *line;

			if (!strstr(lines[i], words))
				continue;
			line = fmt("%s", lines[i]);
			memmove(lines[i], lines[i + 1], (--line_count - i) * sizeof(lines[0]));
			return line;
		}
	} while (keep_waiting(since));
	fail("the kernel log has no line with \"%s\"", words);
}

/* Claims every line that has come so far, and returns how many those are. */
int log_claim_all(void)
{
	int count;

	collect();
	count = line_count;
	line_count = 0;
	return count;
}

/* Allows any number of lines that hold @words, for the rest of this test. */
void log_ignore(const char *words)
{
	check(ignored_count < ARRAY_SIZE(ignored));
	ignored[ignored_count++] = words;
}

void log_check(void)
{
	int unclaimed = 0;

	collect();
	for (size_t i = 0; i < line_count; i++) {
		if (has_any(lines[i], ignored, ignored_count))
			continue;
		printf("# log: %s\n", lines[i]);
		unclaimed++;
	}
	line_count = 0;
	ignored_count = 0;
	if (unclaimed)
		fail("the test did not expect that in the kernel log");
}
