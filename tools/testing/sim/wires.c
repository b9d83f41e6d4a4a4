// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires between the host's pins and the chips: who pulls each one low, and
 * when it gets back up. A slow edge needs no timer, because whoever takes the
 * lock first plays out the edges that have ended since.
 */

#include <linux/ktime.h>
#include <linux/math64.h>

#include "sim.h"

#define sim_for_each_chip(chip, bus) list_for_each_entry(chip, &(bus)->chips, bus_node)

static bool sim_host_drives_low(const struct sim_bus *bus, int line)
{
	const struct sim_chip *chip;

	sim_for_each_chip(chip, bus)
		if (sim_drives_low(chip, line))
			return true;

	return false;
}

/* What the pins on a data wire do to it. */
struct sim_drive {
	bool host_low;
	bool host_high;
	bool pulled_up;
	bool chip_low;
};

static void sim_add_pin(struct sim_drive *drive, const struct sim_chip *chip, int line)
{
	drive->host_low |= sim_drives_low(chip, line);
	drive->host_high |= sim_drives_high(chip, line);
	drive->pulled_up |= chip->pulled_up & BIT(line);
}

/* The wire that the chip answers on. */
static const struct sim_wire *sim_dout(const struct sim_chip *chip)
{
	return chip->config.separate_dout ? &chip->dout : chip->dio;
}

static struct sim_drive sim_data_drive(const struct sim_bus *bus, const struct sim_wire *wire)
{
	struct sim_drive drive = { .pulled_up = !wire->no_pull_up };
	const struct sim_chip *chip;
	bool mosi_low = false;

	sim_for_each_chip(chip, bus) {
		if (chip->dio == wire) {
			sim_add_pin(&drive, chip, SIM_DIO);
			mosi_low |= sim_is(chip, SIM_STROBE) && sim_drives_low(chip, SIM_MOSI);
		}
		if (sim_dout(chip) == wire) {
			sim_add_pin(&drive, chip, SIM_DOUT);
			drive.chip_low |= chip->pulling;
		}
	}
	/* Most hosts' pins pull down unless they are told otherwise. */
	drive.host_low |= !drive.host_high && (mosi_low || !drive.pulled_up);

	return drive;
}

/* With @host, as the host's pin reads it; else as the chip's does. */
static bool sim_level(const struct sim_chip *chip, int line, bool host)
{
	const struct sim_wire *wires[SIM_LINES] = {
		[SIM_CLK] = &chip->bus->clk,
		[SIM_DIO] = chip->dio,
		[SIM_STB] = &chip->stb,
		[SIM_DOUT] = sim_dout(chip),
		[SIM_MOSI] = sim_is(chip, SIM_STROBE) ? chip->dio : NULL,
	};
	const struct sim_wire *wire = wires[line];

	if (!wire)
		return line == SIM_VCC ? !sim_drives_low(chip, SIM_VCC) : !sim_kp_low(chip);
	if (host && wire->due_ns)
		return wire->low && chip->bus->now >= wire->host_due_ns;

	return !wire->low;
}

static void sim_trace_record(struct sim_chip *chip)
{
	/* The analyser has no channel for these. */
	u8 levels = BIT(SIM_VCC) | (sim_is(chip, SIM_STROBE) ? BIT(SIM_MOSI) : 0);
	struct sim_trace *trace = &chip->trace;
	unsigned int line;
	u64 ns = 0;

	if (!trace->events || trace->len == SIM_TRACE_EVENTS)
		return;

	for (line = 0; line < SIM_LINES; line++)
		levels |= sim_level(chip, line, false) << line;

	if (trace->len) {
		if (levels == (u8)trace->events[trace->len - 1])
			return;
		ns = chip->bus->now - trace->start_ns + SIM_TRACE_MARGIN_NS;
	}
	trace->events[trace->len++] = ns << SIM_TRACE_TIME_SHIFT | levels;
}

static void sim_edge(struct sim_bus *bus, struct sim_wire *wire)
{
	bool rising = wire->low;
	struct sim_chip *chip;

	wire->low = !rising;
	wire->due_ns = 0;

	sim_for_each_chip(chip, bus) {
		if (wire == &bus->clk)
			sim_clk_edge(chip, rising);
		else if (wire == chip->dio)
			sim_dio_edge(chip, rising);
		else if (wire == &chip->stb)
			sim_stb_edge(chip, rising);
		sim_trace_record(chip);
	}

	if (rising)
		wire->rose_ns = bus->now;
	else
		wire->fell_ns = bus->now;
}

/* A pulse that was too short for the wire to follow never reaches the chip. */
static void sim_lost_pulse(struct sim_bus *bus, const struct sim_wire *wire)
{
	struct sim_chip *chip;

	sim_for_each_chip(chip, bus) {
		if (chip->frame.open && wire == &bus->clk)
			sim_breach(chip, SIM_CLOCK_HIGH);
		else if (chip->frame.open && wire == &chip->stb)
			sim_breach(chip, SIM_STROBE_HIGH);
	}
}

/* Apply these pulls to a wire. Returns whether it made an edge. */
static bool sim_pull(struct sim_bus *bus, struct sim_wire *wire, bool host_low, bool other_low)
{
	bool by_host = host_low != wire->host_low;
	bool low = host_low || other_low;
	u64 ns = low ? wire->fall_ns : wire->rise_ns;

	wire->host_low = host_low;
	if (low == wire->low && wire->due_ns) {
		wire->due_ns = 0;
		sim_lost_pulse(bus, wire);
	}
	if (low == wire->low || wire->due_ns)
		return false;

	wire->by_host = by_host;
	if (ns) {
		wire->host_due_ns = bus->now + ns;
		wire->due_ns = wire->host_due_ns + (low ? 0 : div_u64(ns * bus->lag_percent, 100));
		return false;
	}
	sim_edge(bus, wire);

	return true;
}

static bool sim_pull_data(struct sim_bus *bus, struct sim_wire *wire)
{
	struct sim_drive drive = sim_data_drive(bus, wire);

	return sim_pull(bus, wire, drive.host_low, drive.chip_low || wire->stuck);
}

static void sim_check_contention(struct sim_chip *chip)
{
	bool contending = (chip->pulling && sim_data_drive(chip->bus, sim_dout(chip)).host_high) ||
			  (chip->state.kp_low && sim_drives_high(chip, SIM_KP));

	if (contending && !chip->contending)
		sim_breach(chip, SIM_CONTENTION);
	chip->contending = contending;
}

/* An edge can make a chip pull or let go, so repeat until nothing moves. */
static void sim_settle(struct sim_bus *bus)
{
	struct sim_chip *chip;
	bool moved;

	do {
		moved = sim_pull(bus, &bus->clk, sim_host_drives_low(bus, SIM_CLK), false);
		sim_for_each_chip(chip, bus) {
			moved |= sim_pull(bus, &chip->stb, sim_drives_low(chip, SIM_STB), false);
			if (chip->config.separate_dout)
				moved |= sim_pull_data(bus, &chip->dout);
			if (chip->config.own_dio)
				moved |= sim_pull_data(bus, &chip->own_dio);
		}
		moved |= sim_pull_data(bus, &bus->dio);
	} while (moved);

	sim_for_each_chip(chip, bus) {
		sim_check_contention(chip);
		sim_trace_record(chip);
	}
}

/* Of two edges that are due together, @first comes first. */
static struct sim_wire *sim_sooner(struct sim_wire *first, struct sim_wire *other)
{
	return other->due_ns && (!first->due_ns || other->due_ns < first->due_ns) ? other : first;
}

/* Finish the earliest edge that was due by @now, if there is one. */
static bool sim_finish_edge(struct sim_bus *bus, u64 now)
{
	struct sim_wire *wire = &bus->dio;
	struct sim_chip *chip;

	sim_for_each_chip(chip, bus)
		wire = sim_sooner(wire, chip->dio);
	wire = sim_sooner(wire, &bus->clk);
	sim_for_each_chip(chip, bus)
		wire = sim_sooner(sim_sooner(wire, &chip->stb), &chip->dout);
	if (!wire->due_ns || wire->due_ns > now)
		return false;

	bus->now = wire->due_ns;
	sim_edge(bus, wire);
	sim_settle(bus);

	return true;
}

static void sim_advance(struct sim_bus *bus, u64 now)
{
	while (sim_finish_edge(bus, now))
		;
	bus->now = now;
}

/* A write arrives at the controller. */
void sim_host_write(struct sim_chip *chip, struct sim_write write)
{
	chip->output = (chip->output | write.to_output) & ~write.to_input;
	chip->high = (chip->high | write.to_high) & ~write.to_low;
	sim_check_supply(chip, false);
}

static void sim_deliver_posted(struct sim_chip *chip, u64 now)
{
	struct sim_posted *posted = &chip->posted;
	unsigned int i;

	if (!posted->count || posted->due_ns > now)
		return;

	sim_advance(chip->bus, max(posted->due_ns, chip->bus->now));
	for (i = 0; i < posted->count; i++) {
		sim_host_write(chip, posted->writes[i]);
		sim_settle(chip->bus);
	}
	posted->count = 0;
}

/* Take the bus lock and bring the bus up to the present. */
unsigned long sim_lock(struct sim_chip *chip)
	__acquires(&chip->bus->lock)
{
	struct sim_bus *bus = chip->bus;
	struct sim_chip *peer;
	unsigned long flags;
	u64 now;

	spin_lock_irqsave(&bus->lock, flags);
	now = ktime_get_ns();
	sim_for_each_chip(peer, bus)
		sim_deliver_posted(peer, now);
	sim_advance(bus, now);

	return flags;
}

/* Let the wires follow whatever the caller changed, and drop the lock. */
void sim_unlock(struct sim_chip *chip, unsigned long flags)
	__releases(&chip->bus->lock)
{
	sim_settle(chip->bus);
	spin_unlock_irqrestore(&chip->bus->lock, flags);
}

bool sim_host_level(const struct sim_chip *chip, int line)
{
	return sim_level(chip, line, true);
}

bool sim_bus_idle(const struct sim_chip *chip)
{
	const struct sim_bus *bus = chip->bus;
	const struct sim_wire *last = sim_is(chip, SIM_STROBE) ? &chip->stb : chip->dio;

	/* A frame whose last edge is still rising is as good as closed. */
	return !bus->clk.host_low && !last->host_low && (!chip->frame.open || last->due_ns);
}
