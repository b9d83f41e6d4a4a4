// SPDX-License-Identifier: GPL-2.0-only
/* bench PART...: measure, and print each figure beside its target. */

#include <err.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>

#include "bench.h"

static const struct {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "updates", bench_updates },
	{ "clock", bench_clock },
	{ "keys", bench_keys },
	{ "load", bench_load },
	{ "tool", bench_tool },
	{ "memory", bench_memory },
	{ }
};

void heading(const char *text)
{
	printf("\n%s\n", text);
}

static void print_figure(const char *what, double value, const char *unit)
{
	bool whole = value >= 100 || fabs(value - round(value)) < 0.005;

	printf("  %-42s %8.*f %s", what, whole ? 0 : 2, value, unit);
}

void figure(const char *what, double value, const char *unit)
{
	print_figure(what, value, unit);
	putchar('\n');
}

void target(const char *what, double value, const char *unit, double limit)
{
	print_figure(what, value, unit);
	printf("%*s at most %g%s\n", 8 - (int)strlen(unit), "", limit,
	       value < limit + 0.005 ? "" : "  MISSED");
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);
	prctl(PR_SET_TIMERSLACK, 1);

	for (int i = 1; i < argc; i++) {
		int part = 0;

		while (parts[part].name && strcmp(parts[part].name, argv[i]))
			part++;
		if (!parts[part].name)
			errx(2, "there is no part '%s'", argv[i]);
		parts[part].run();
	}

	return 0;
}
