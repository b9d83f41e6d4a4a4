// SPDX-License-Identifier: GPL-2.0-only
/* The memory that the loaded modules take, and that a panel holds. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define MAX_BLOCKS	8192
#define KIB		1024.0

static const char * const modules[] = { "tmled", "tm1650", "tm1641" };

struct block {
	unsigned long address, size;
	bool ours;
};

static struct block blocks[MAX_BLOCKS];
static unsigned int nr_blocks;

static unsigned long field(const char *line, const char *name, int base)
{
	const char *at = strstr(line, name);

	return at ? strtoul(at + strlen(name), NULL, base) : 0;
}

static bool called_by_driver(const char *line)
{
	char tag[16];

	for (unsigned int i = 0; i < ARRAY_SIZE(modules); i++) {
		snprintf(tag, sizeof(tag), "[%s]", modules[i]);
		if (strstr(line, tag))
			return true;
	}

	return false;
}

static void replay(const char *line)
{
	struct block block = {
		.address = field(line, " ptr=", 16),
		.size = field(line, " bytes_alloc=", 10),
		.ours = called_by_driver(line),
	};

	if (strstr(line, "LOST"))
		errx(1, "the trace of allocations overflowed");

	for (unsigned int i = 0; i < nr_blocks; i++)
		if (blocks[i].address == block.address)
			blocks[i] = blocks[--nr_blocks];

	if (block.size && nr_blocks == MAX_BLOCKS)
		errx(1, "too many allocations");
	if (block.size)
		blocks[nr_blocks++] = block;
}

/* What was allocated during the trace and not freed; with @ours, by our code. */
static double held_kib(bool ours)
{
	FILE *trace = fopen(TRACING "trace", "r");
	char line[512];
	double sum = 0;

	if (!trace)
		err(1, TRACING "trace");
	for (nr_blocks = 0; fgets(line, sizeof(line), trace);)
		replay(line);
	fclose(trace);

	for (unsigned int i = 0; i < nr_blocks; i++)
		if (blocks[i].ours || !ours)
			sum += blocks[i].size;
	if (!sum)
		errx(1, "the trace shows no allocation");

	return sum / KIB;
}

static void start_trace(void)
{
	static const char * const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};

	close(open_match(O_WRONLY | O_TRUNC, TRACING "trace"));
	for (unsigned int i = 0; i < ARRAY_SIZE(events); i++)
		put("1", TRACING "events/kmem/%s/enable", events[i]);
	put("1", TRACING "tracing_on");
}

/* The panel is detached, and attached again under the trace. */
static void measure_panel(const char *name, const char *chip)
{
	char longest[2048 + 1] = "";
	struct panel panel;

	panel_attach(&panel, name, chip, "", "100000");
	close(panel.fd);
	put("0", "/sys/kernel/config/tmled/%s/live", name);
	sleep_ms(200);

	start_trace();
	put("1", "/sys/kernel/config/tmled/%s/live", name);
	panel_open(&panel, name);
	memset(longest, '8', sizeof(longest) - 1);
	put(longest, "/dev/%s", panel.device);
	sleep_ms(200);
	put("0", TRACING "tracing_on");

	heading(name);
	target("Allocated by the drivers", held_kib(true), "KiB", 8);
	figure("With the kernel's objects for it", held_kib(false), "KiB");
	put("\n", "/dev/%s", panel.device);
}

void bench_memory(void)
{
	double pages = 0;

	heading("tmled, tm1650 and tm1641 together");
	for (unsigned int i = 0; i < ARRAY_SIZE(modules); i++)
		pages += atof(get("/sys/module/%s/coresize", modules[i]));
	figure("As loaded, in whole pages with symbols", pages / KIB, "KiB");

	put("0", TRACING "options/hash-ptr");
	put("4096", TRACING "buffer_size_kb");
	measure_panel("memory-tm1650", "tm1650");
	measure_panel("memory-tm1641", "tm1641");
}
