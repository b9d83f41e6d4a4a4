// SPDX-License-Identifier: GPL-2.0-only
/* The warnings and errors in the kernel's log. A record is "LEVEL,...;DRIVER DEVICE: TEXT". */

#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "lib/system/klog.h"
#include "lib/util/files.h"

#define RECORD_SIZE	8192

/* Returns a descriptor for the caller to close, or -1, which klog_next() reads as empty. */
int klog_open(bool from_now)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (log >= 0 && from_now)
		lseek(log, 0, SEEK_END);
	return log;
}

/* The text of @record if it is a complaint about @device; else NULL. */
static const char *complaint(char *record, const char *device)
{
	char *name = strchr(record, ' '), *text = name ? strstr(name, ": ") : NULL;

	if (!text)
		return NULL;
	*text = '\0';
	text += strlen(": ");

	/* The driver core adds this line to every failed probe, and it gives no cause. */
	if (fnmatch(device, name + 1, 0) || strstr(text, " failed with error "))
		return NULL;
	/* dev_err_probe() begins with "error -EINVAL: ". */
	if (!strncmp(text, "error -", strlen("error -")) && strstr(text, ": "))
		text = strstr(text, ": ") + strlen(": ");
	return text;
}

/* Read the first line of the next warning or error. Returns false at the end of the log. */
static bool read_warning(int log, char *record)
{
	ssize_t len;

	/* EPIPE only says that older records were overwritten. */
	while ((len = read(log, record, RECORD_SIZE - 1)) > 0 || (len && errno == EPIPE)) {
		record[len < 0 ? 0 : len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		if (*record && strtoul(record, NULL, 10) <= LOG_WARNING)
			return true;
	}
	return false;
}

/* The next complaint about a device that matches the pattern @device, to be freed, or NULL. */
char *klog_next(int log, const char *device)
{
	char record[RECORD_SIZE];

	while (read_warning(log, record)) {
		const char *text = complaint(record, device);

		if (text)
			return format("%s", text);
	}
	return NULL;
}

/*
 * The last complaint about @device with @word in it, to be freed, or NULL. Each record costs a
 * system call, so the warnings are kept for the next question.
 */
char *klog_last(const char *device, const char *word)
{
	char record[RECORD_SIZE], *copy, *last = NULL;
	static char *warnings;
	static int log = -1;

	if (log < 0)
		log = klog_open(false);
	while (read_warning(log, record))
		append(&warnings, "%s\n", record);

	copy = format("%s", warnings ?: "");
	for (char *rest = copy; rest;) {
		const char *text = complaint(strsep(&rest, "\n"), device);

		if (text && strstr(text, word)) {
			free(last);
			last = format("%s", text);
		}
	}
	free(copy);
	return last;
}
