// SPDX-License-Identifier: GPL-2.0-only
/* The lines that doctor prints. The checks run in order, so the first fault is the cause. */

#include <stdarg.h>
#include <stdio.h>

#include "doctor/report.h"
#include "lib/util/files.h"
#include "lib/util/print.h"
#include "lib/util/text.h"

static int faults;
static char *verdict;
static const char *if_dark;

/* Print one line of the report. Returns its text, for the caller to free. */
static __printf(3, 0) char *print(const char *mark, const char *topic, const char *fmt,
				  va_list args)
{
	char *raw = NULL, *text;

	vappend(&raw, fmt, args);
	text = printable(raw);
	free(raw);
	printf("%-5s  %-12s %s\n", mark, topic, text);
	fflush(stdout);
	return text;
}

void report_ok(const char *topic, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	free(print("ok", topic, fmt, args));
	va_end(args);
}

/* A note is for what could not be checked, or is odd but may be meant. */
void report_note(const char *topic, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	free(print("note", topic, fmt, args));
	va_end(args);
}

/* @cure is what to do, and ends with a command on a line of its own. */
void report_fault(const char *topic, const char *cure, const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = print("FAULT", topic, fmt, args);
	va_end(args);
	if (!faults++)
		verdict = format("Likely cause: %s.\n%s", text, cure);
	free(text);
}

/* What to try if no fault is found. The last advice counts. */
void report_if_dark(const char *advice)
{
	if_dark = advice;
}

int report_faults(void)
{
	return faults;
}

void report_end(void)
{
	putchar('\n');
	print_lines(stdout, verdict ?: "No fault found.");
	if (!verdict && if_dark)
		puts(if_dark);
}
