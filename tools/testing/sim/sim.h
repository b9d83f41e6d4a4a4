/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated chip on its wires. Calls go one way, down this list:
 *
 *   main.c, sysfs.c, control.c     making chips, their files and commands
 *   verbs.c                        what the commands do       (verbs.h)
 *   gpio.c, trace.c                the host's pins, and a logic analyser
 *   wires.c                        levels and edges
 *   framing.c                      bits and their timing
 *   decode.c                       commands                   (chip.h)
 *   chip.c, keys.c, display.c      supply, keys, RAM and LEDs (chip.h)
 *   irq.c, breach.c, models.c
 *
 * Unless they say otherwise, the functions in these headers run between
 * sim_lock() and sim_unlock(), and take the time from bus->now.
 */
#ifndef TMLED_SIM_H
#define TMLED_SIM_H

#include <linux/bits.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "breach.h"
#include "chip.h"
#include "models.h"

#define SIM_NAME_SIZE	24
#define SIM_MAX_LATER	16
#define SIM_LOG_SIZE	1000
#define SIM_MAX_POSTED	16

enum sim_line {
	SIM_CLK,
	SIM_DIO,
	SIM_STB,
	SIM_DOUT,
	SIM_VCC,
	SIM_KP,
	SIM_MOSI = SIM_KP,
	SIM_LINES
};

struct sim_counters {
	u64 clocks;
	u64 calls;
	u64 irqs_off_calls;
	u64 starts;
	u64 frames;
	u64 ram_writes;
	u64 key_reads;
	u64 key_bytes;
	u64 changes;
	u64 darkenings;
	u64 dark_max_ns;
	u64 garbage;
	u64 breaches;
	u64 ram_write_ns;
	u64 kp_fall_ns;
	u64 key_ns;
	u64 key_code_ns;
};

/* Everything that the state and counters files show, at one instant. */
struct sim_report {
	struct sim_state state;
	struct sim_counters counters;
	unsigned long requested;
	unsigned long output;
	bool idle;
};

struct sim_wire {
	u64 rose_ns;
	u64 fell_ns;
	u64 due_ns;		/* when the chips will see an edge under way; else 0 */
	u64 host_due_ns;	/* when the host will, if it is a rise */
	u32 rise_ns;
	u32 fall_ns;
	bool stuck;
	bool no_pull_up;
	bool low;		/* as the chips see it */
	bool host_low;
	bool by_host;		/* who caused the latest or coming edge */
};

struct sim_frame {
	u64 start_ns;
	u32 bytes;
	u8 bit;			/* rising edges so far in this byte */
	u8 shift;
	u8 command;
	u8 address;
	u8 keys[SIM_MAX_KEY_BYTES];
	bool open;
	bool clocked;
	bool refused;
	bool read;		/* the command asked for keys */
	bool sending;
};

/* The bus lock does not cover this: irq.c runs under the descriptor's. */
struct sim_irq {
	struct irq_domain *domain;
	struct hrtimer fire;
	unsigned long flags;
};

struct sim_command {
	const struct sim_verb *verb;
	u64 due_ns;
	u32 after_ms;
	u32 arg[2];
	u8 ram[SIM_MAX_RAM];
};

#define SIM_TRACE_EVENTS	65536
/* An event is a time, above a bit for each line's level. */
#define SIM_TRACE_TIME_SHIFT	8
/* Decoders need to see the idle bus before the first edge and after the last. */
#define SIM_TRACE_MARGIN_NS	1000

struct sim_trace {
	struct dentry *file;
	u64 *events;
	u64 start_ns;
	u32 len;
};

#define SIM_LOG_FIRST	BIT(8)
#define SIM_LOG_SENT	BIT(9)

struct sim_log {
	u64 len;
	u16 ring[SIM_LOG_SIZE];
};

/* The chips on one CLK, and the DIO of those that have none of their own. */
struct sim_bus {
	/* Covers the bus and its chips. Timers take it in hard interrupts. */
	spinlock_t lock;
	struct list_head chips;
	u64 now;
	struct sim_wire clk;
	struct sim_wire dio;
	u32 lag_percent;	/* of a rise, by which the chips see it after the host */
};

struct sim_config {
	char name[SIM_NAME_SIZE];
	char bus[SIM_NAME_SIZE];
	const char *chip;
	const struct sim_model *model;
	u8 first;		/* the offset of the first line */
	bool sleeping;
	bool claims_sleep;
	bool separate_dout;
	bool own_dio;
};

enum sim_ack { SIM_ACK_NORMAL, SIM_ACK_EARLY, SIM_ACK_NEVER };
enum sim_bias { SIM_BIAS_ABSENT, SIM_BIAS_WORKS, SIM_BIAS_REFUSED, SIM_BIAS_IGNORED };

/* A write to the controller: the masks have the bit of one line, or none. */
struct sim_write {
	u8 to_output;
	u8 to_input;
	u8 to_high;
	u8 to_low;
};

/* Writes that wait for the link to the controller to wake up. */
struct sim_posted {
	struct sim_write writes[SIM_MAX_POSTED];
	unsigned int count;
	u64 due_ns;		/* when they all arrive */
	u64 used_ns;		/* when the host last made a call */
	u32 wake_ns;
};

struct sim_chip {
	struct device *dev;
	struct sim_config config;
	const struct sim_model *model;
	u32 flags;		/* the model's, as commands have switched them */
	struct list_head node;
	struct sim_bus *bus;
	struct list_head bus_node;

	/* The host's side; the masks have a bit for each line. */
	struct gpio_chip gc;
	const char **line_names;
	unsigned long requested;
	unsigned long output;
	unsigned long high;
	unsigned long pulled_up;
	enum sim_bias bias;
	struct sim_posted posted;
	bool dying;

	struct sim_wire *dio;	/* the bus's, or own_dio */
	struct sim_wire own_dio;
	struct sim_wire stb;
	struct sim_wire dout;
	bool pulling;		/* the chip holds its data output low */
	bool contending;

	struct sim_state state;
	struct sim_frame frame;
	struct sim_keys keys;
	struct sim_irq irq;
	u64 ready_ns;
	u64 dark_ns;
	u32 seed;

	/* Faults, and what they excuse. */
	enum sim_ack ack;
	enum sim_cable cable;
	enum sim_cable cable_next;
	u32 cable_clocks;
	u32 cost_ns;
	u32 fail_calls;
	u32 busy_requests;
	u32 preempt_every;
	u32 preempt_count;
	bool surprised;		/* the host did not cause the last power-on */
	bool missed_write;	/* a fault may have undone a write command */
	bool spoiled;		/* a GPIO call failed in this frame */

	struct hrtimer later_timer;
	struct sim_command later[SIM_MAX_LATER];
	unsigned int nr_later;

	struct sim_counters counters;
	struct sim_breach_record breaches[SIM_BREACHES];
	struct sim_log log;
	struct sim_trace trace;
	struct sim_report snapshot;
	bool has_snapshot;
	bool log_power_off;
};

static inline bool sim_is(const struct sim_chip *chip, u32 flag)
{
	return chip->flags & flag;
}

static inline bool sim_drives_low(const struct sim_chip *chip, int line)
{
	return chip->output & ~chip->high & BIT(line);
}

static inline bool sim_drives_high(const struct sim_chip *chip, int line)
{
	return chip->output & chip->high & BIT(line);
}

/* irq.c */
void sim_irq_kp(struct sim_chip *chip, bool low);
bool sim_irq_in_use(const struct sim_chip *chip);

/* framing.c */
void sim_clk_edge(struct sim_chip *chip, bool rising);
void sim_dio_edge(struct sim_chip *chip, bool rising);
void sim_stb_edge(struct sim_chip *chip, bool rising);

/* wires.c */
unsigned long sim_lock(struct sim_chip *chip);
void sim_unlock(struct sim_chip *chip, unsigned long flags);
void sim_host_write(struct sim_chip *chip, struct sim_write write);
bool sim_host_level(const struct sim_chip *chip, int line);
bool sim_bus_idle(const struct sim_chip *chip);

/* verbs.c */
void sim_report(struct sim_chip *chip, struct sim_report *report);

/* These may sleep, and take the lock themselves. */
int __printf(2, 3) sim_refuse(const char *name, const char *fmt, ...);
int sim_gpio_register(struct sim_chip *chip);
int sim_irq_register(struct sim_chip *chip);
int sim_trace_register(struct sim_chip *chip, struct dentry *dir);
int sim_trace_enable(struct sim_chip *chip, bool enable);
void sim_control_init(struct sim_chip *chip);
int sim_control(struct sim_chip *chip, const char *text);

extern const struct attribute_group *sim_groups[];

#endif
