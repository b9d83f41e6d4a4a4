// SPDX-License-Identifier: GPL-2.0-only
/* The text of the pages that do not come from the time. Each returns why it has none, or NULL. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "clock/readings.h"
#include "clock/temperature.h"
#include "display/number.h"
#include "lib/util/lines.h"

/* From this many digits on, a figure has its whole name before it. */
#define WIDE	8

static const char *read_temperature(const char *unit, int digits, char text[TEXT_SIZE])
{
	bool fahrenheit = strchr("Ff", *unit);
	double degrees;
	int len;

	if (!cpu_temperature(&degrees))
		return "no sensor for the CPU was found";
	if (fahrenheit)
		degrees = degrees * 9 / 5 + 32;
	len = snprintf(text, TEXT_SIZE, "%d", (int)(degrees + (degrees < 0 ? -0.5 : 0.5)));
	snprintf(text + len, TEXT_SIZE - len, "%s%s", len < digits ? "°" : "",
		 len + 1 >= digits ? "" : fahrenheit ? "F" : "C");
	return NULL;
}

static const char *read_first_line(const char *path, char text[TEXT_SIZE])
{
	/* A pipe that nobody writes to must not stop the clock. */
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	ssize_t len = fd < 0 ? -1 : read(fd, text, MAX_TEXT);
	int error = errno;
	size_t end;

	if (fd >= 0)
		close(fd);
	if (len < 0)
		return strerror(error);

	text[len] = '\0';
	end = strcspn(text, "\r\n\x1a");
	if ((end < (size_t)len && !text[end]) || !strncmp(text, "\xff\xfe", 2) ||
	    !strncmp(text, "\xfe\xff", 2))
		return "it is UTF-16 or not text; save it as UTF-8";
	text[end] = '\0';
	keep_last_line(text);
	return NULL;
}

static const char *read_number_file(const struct page *page, const struct shape *shape,
				    char text[TEXT_SIZE])
{
	const char *why = read_first_line(page->argument, text);
	struct number number;

	if (why || !*text)
		return why;
	if (!number_parse(text, page->scale, &number))
		return "its first line is not a number";
	number_fit(number, "", page->unit, shape, text);
	return NULL;
}

static const char *read_net(struct page *page, const struct shape *shape, char text[TEXT_SIZE])
{
	const char *why = net_bytes_per_second(page->argument, &page->rate), *prefix = "bkMG";
	struct number rate = { .value = page->rate.value };

	for (; rate.value >= 999.5 && prefix[1]; prefix++)
		rate.value /= 1000;
	rate.decimals = *prefix != 'b' && rate.value < 9.95;
	number_fit(rate, shape->digits >= WIDE ? "net" : "", (char []){ *prefix, 0 }, shape, text);
	return why;
}

static const char *read_percent(struct page *page, const struct shape *shape, char text[TEXT_SIZE])
{
	static const char *const labels[][2] = {
		[PAGE_CPU] = { "C", "CPU" }, [PAGE_MEMORY] = { "r", "rAM" },
		[PAGE_DISK] = { "d", "disk" },
	};
	double *percent = &page->rate.value;
	const char *why = page->kind == PAGE_CPU ? cpu_percent(&page->rate) :
			  page->kind == PAGE_MEMORY ? memory_percent(percent) :
			  disk_percent(page->argument, percent);

	number_fit((struct number){ .value = *percent },
		   shape->digits < 4 ? "" : labels[page->kind][shape->digits >= WIDE], "", shape,
		   text);
	return why;
}

const char *page_read(struct page *page, const struct shape *shape, char text[TEXT_SIZE])
{
	switch (page->kind) {
	case PAGE_TEMPERATURE:
		return read_temperature(page->argument, shape->digits, text);
	case PAGE_FILE:
		return read_first_line(page->argument, text);
	case PAGE_NUMBER:
		return read_number_file(page, shape, text);
	case PAGE_NET:
		return read_net(page, shape, text);
	case PAGE_IP:
		return ip_address(page->argument, text, TEXT_SIZE);
	case PAGE_TEXT:
		snprintf(text, TEXT_SIZE, "%s", page->argument);
		keep_last_line(text);
		return NULL;
	default:
		return read_percent(page, shape, text);
	}
}
