/* SPDX-License-Identifier: GPL-2.0-only */
/* The benchmark, as it runs in a guest. Any error ends it. */
#ifndef TMLED_BENCH_H
#define TMLED_BENCH_H

#include <linux/types.h>
#include <stdbool.h>

#define __printf(a, b)	__attribute__((format(printf, a, b)))
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define US		1000.0
#define MS		1000000.0
#define PATH_SIZE	128
#define SIM		"/sys/kernel/tmled-sim/"
#define CLASS		"/sys/class/tmled/"

/* A simulated chip, and tmled's panel or the baseline's bus in front of it. */
struct panel {
	const char *name;
	char device[32];
	int fd;
	bool baseline;
};

struct cpu_mark {
	__u64 now_ns;
	__u64 idle_ns;
};

/* system.c */
__u64 now_ns(void);
struct cpu_mark cpu_mark(void);
double busy_percent(struct cpu_mark since);
void sleep_ms(double ms);
int open_match(int flags, const char *format, ...) __printf(2, 3);
void put(const char *text, const char *format, ...) __printf(2, 3);
const char *get(const char *format, ...) __printf(1, 2);

/* panel.c */
void panel_open(struct panel *panel, const char *name);
void panel_prepare(struct panel *panel, const char *name, const char *chip, const char *options);
void panel_set(const struct panel *panel, const char *setting, const char *value);
void panel_start(struct panel *panel);
void panel_stop(const struct panel *panel);
void panel_attach(struct panel *panel, const char *name, const char *chip,
		  const char *options, const char *clock_hz);
void panel_show(const struct panel *panel, unsigned int number);
void panel_dim(const struct panel *panel, unsigned int level);
void panel_expect(const struct panel *panel, unsigned int number);
int panel_open_keys(const struct panel *panel);
__u64 wait_key(int fd, bool down);
void tell(const struct panel *panel, const char *commands);
__u64 counter(const struct panel *panel, const char *name);
void check_breaches(const struct panel *panel);

/* baseline.c */
void baseline_open(struct panel *panel);
void baseline_show(const struct panel *panel, const __u8 *digits);
void baseline_dim(const struct panel *panel, unsigned int level);

/* main.c */
void heading(const char *text);
void target(const char *what, double value, const char *unit, double limit);
void figure(const char *what, double value, const char *unit);

void bench_updates(void);
void bench_clock(void);
void bench_keys(void);
void bench_load(void);
void bench_tool(void);
void bench_memory(void);

#endif
