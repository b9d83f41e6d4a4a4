// SPDX-License-Identifier: GPL-2.0-only
/* What the commands of the control file do: fingers, faults and instruments. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "compat.h"
#include "verbs.h"

#define SIM_TAP_MS		200
#define SIM_MAX_COST_NS		(100 * NSEC_PER_MSEC)
#define SIM_MAX_RISE_NS		(100 * NSEC_PER_MSEC)
#define SIM_MAX_LAG_PERCENT	1000

void sim_report(struct sim_chip *chip, struct sim_report *report)
{
	report->state = chip->state;
	report->counters = chip->counters;
	report->requested = chip->requested;
	report->output = chip->output;
	report->idle = sim_bus_idle(chip);
}

static int sim_run_later(struct sim_chip *chip, const struct sim_command *command)
{
	u64 due_ns = chip->bus->now + (u64)command->after_ms * NSEC_PER_MSEC;
	unsigned int i;

	if (chip->nr_later == SIM_MAX_LATER)
		return -ENOSPC;

	for (i = chip->nr_later++; i && chip->later[i - 1].due_ns > due_ns; i--)
		chip->later[i] = chip->later[i - 1];
	chip->later[i] = *command;
	chip->later[i].due_ns = due_ns;
	hrtimer_start(&chip->later_timer, chip->later[0].due_ns, HRTIMER_MODE_ABS);

	return 0;
}

static enum hrtimer_restart sim_later_due(struct hrtimer *timer)
{
	struct sim_chip *chip = container_of(timer, struct sim_chip, later_timer);
	unsigned long flags = sim_lock(chip);
	struct sim_command command;

	/* One command a run, so that the wires settle in between. */
	if (chip->nr_later && chip->later[0].due_ns <= chip->bus->now) {
		command = chip->later[0];
		memmove(chip->later, chip->later + 1, --chip->nr_later * sizeof(command));
		command.verb->run(chip, &command);
	}
	if (chip->nr_later)
		hrtimer_start(timer, chip->later[0].due_ns, HRTIMER_MODE_ABS);
	sim_unlock(chip, flags);

	return HRTIMER_NORESTART;
}

static int sim_do_press(struct sim_chip *chip, const struct sim_command *command)
{
	sim_keys_move(chip, command->arg[0], true);
	return 0;
}

static int sim_do_release(struct sim_chip *chip, const struct sim_command *command)
{
	sim_keys_move(chip, command->arg[0], false);
	return 0;
}

static int sim_do_tap(struct sim_chip *chip, const struct sim_command *command)
{
	static const struct sim_verb verb = { .run = sim_do_release };
	struct sim_command release = {
		.verb = &verb,
		.after_ms = SIM_TAP_MS,
		.arg = { command->arg[0] },
	};

	return sim_run_later(chip, &release) ?: sim_do_press(chip, command);
}

static int sim_do_bounce(struct sim_chip *chip, const struct sim_command *command)
{
	chip->keys.bounce_ms = command->arg[0];
	return 0;
}

static int sim_do_reset(struct sim_chip *chip, const struct sim_command *command)
{
	if (chip->state.powered)
		sim_power_on(chip, true);
	return 0;
}

static int sim_do_corrupt(struct sim_chip *chip, const struct sim_command *command)
{
	if (chip->state.powered)
		sim_scramble_ram(chip);
	sim_light(chip);
	return 0;
}

static int sim_do_preset(struct sim_chip *chip, const struct sim_command *command)
{
	struct sim_state *state = &chip->state;

	if (!state->powered)
		return -ENXIO;

	sim_power_on(chip, false);
	chip->ready_ns = 0;
	memcpy(state->ram, command->ram, sizeof(state->ram));
	state->mode = fls(chip->model->modes) - 1;
	state->level = command->arg[0];
	state->on = state->level;
	sim_light(chip);
	sim_keys_rescan(chip);

	return 0;
}

static int sim_pull_cable(struct sim_chip *chip, const struct sim_command *command,
			  enum sim_cable cable)
{
	if (command->arg[0]) {
		chip->cable_next = cable;
		chip->cable_clocks = command->arg[0] + 1;
	} else {
		sim_set_cable(chip, cable);
	}
	return 0;
}

static int sim_do_unplug(struct sim_chip *chip, const struct sim_command *command)
{
	return sim_pull_cable(chip, command, SIM_UNPLUGGED);
}

static int sim_do_disconnect(struct sim_chip *chip, const struct sim_command *command)
{
	return sim_pull_cable(chip, command, SIM_DISCONNECTED);
}

static int sim_do_plug(struct sim_chip *chip, const struct sim_command *command)
{
	sim_set_cable(chip, SIM_PLUGGED);
	return 0;
}

static int sim_do_stuck(struct sim_chip *chip, const struct sim_command *command)
{
	struct sim_chip *peer;

	if (chip->dio->stuck == command->arg[0])
		return 0;

	chip->dio->stuck = command->arg[0];
	list_for_each_entry(peer, &chip->bus->chips, bus_node) {
		if (peer->dio != chip->dio)
			continue;
		sim_frame_drop(peer);
		peer->missed_write = true;
	}
	return 0;
}

static int sim_do_ack(struct sim_chip *chip, const struct sim_command *command)
{
	chip->ack = command->arg[0];
	return 0;
}

static int sim_do_alt_codes(struct sim_chip *chip, const struct sim_command *command)
{
	chip->keys.alt_codes = command->arg[0];
	return 0;
}

static int sim_do_kp(struct sim_chip *chip, const struct sim_command *command)
{
	chip->keys.kp_wire = command->arg[0];
	sim_irq_kp(chip, sim_kp_low(chip));
	return 0;
}

/* arg[1] is the reading's flag. */
static int sim_do_reading(struct sim_chip *chip, const struct sim_command *command)
{
	chip->flags &= ~command->arg[1];
	if (command->arg[0])
		chip->flags |= command->arg[1];
	return 0;
}

static int sim_do_rise(struct sim_chip *chip, const struct sim_command *command)
{
	chip->bus->clk.rise_ns = command->arg[0];
	chip->dio->rise_ns = command->arg[0];
	chip->stb.rise_ns = command->arg[0];
	chip->dout.rise_ns = command->arg[0];
	return 0;
}

static int sim_do_dio_rise(struct sim_chip *chip, const struct sim_command *command)
{
	chip->dio->rise_ns = command->arg[0];
	return 0;
}

static int sim_do_clk_fall(struct sim_chip *chip, const struct sim_command *command)
{
	chip->bus->clk.fall_ns = command->arg[0];
	return 0;
}

static int sim_do_lag(struct sim_chip *chip, const struct sim_command *command)
{
	chip->bus->lag_percent = command->arg[0];
	return 0;
}

static int sim_do_pull_up(struct sim_chip *chip, const struct sim_command *command)
{
	chip->dio->no_pull_up = !command->arg[0];
	chip->dout.no_pull_up = !command->arg[0];
	return 0;
}

static int sim_do_bias(struct sim_chip *chip, const struct sim_command *command)
{
	chip->bias = command->arg[0];
	return 0;
}

static int sim_do_drop_clk(struct sim_chip *chip, const struct sim_command *command)
{
	__clear_bit(SIM_CLK, &chip->output);
	return 0;
}

static int sim_do_preempt(struct sim_chip *chip, const struct sim_command *command)
{
	chip->preempt_every = command->arg[0];
	chip->preempt_count = 0;
	return 0;
}

static int sim_do_cost(struct sim_chip *chip, const struct sim_command *command)
{
	WRITE_ONCE(chip->cost_ns, command->arg[0]);
	return 0;
}

static int sim_do_fail(struct sim_chip *chip, const struct sim_command *command)
{
	chip->fail_calls = command->arg[0];
	return 0;
}

static int sim_do_busy(struct sim_chip *chip, const struct sim_command *command)
{
	chip->busy_requests = command->arg[0];
	return 0;
}

static int sim_do_posted(struct sim_chip *chip, const struct sim_command *command)
{
	chip->posted.wake_ns = command->arg[0];
	return 0;
}

static int sim_do_clear(struct sim_chip *chip, const struct sim_command *command)
{
	memset(&chip->counters, 0, sizeof(chip->counters));
	memset(chip->breaches, 0, sizeof(chip->breaches));
	chip->log.len = 0;
	chip->dark_ns = 0;
	return 0;
}

static int sim_do_snapshot(struct sim_chip *chip, const struct sim_command *command)
{
	sim_report(chip, &chip->snapshot);
	chip->has_snapshot = true;
	return 0;
}

static int sim_do_log_power_off(struct sim_chip *chip, const struct sim_command *command)
{
	chip->log_power_off = command->arg[0];
	return 0;
}

static const struct sim_verb sim_verbs[] = {
	{ "ack", sim_do_ack, SIM_ARGS_ACK },
	{ "alt-codes", sim_do_alt_codes, SIM_ARGS_SWITCH },
	{ "bias", sim_do_bias, SIM_ARGS_BIAS },
	{ "bounce", sim_do_bounce, SIM_ARGS_NUMBER, U32_MAX },
	{ "busy", sim_do_busy, SIM_ARGS_NUMBER, U32_MAX },
	{ "clear", sim_do_clear, SIM_ARGS_NONE },
	{ "clk-fall", sim_do_clk_fall, SIM_ARGS_NUMBER, SIM_MAX_RISE_NS },
	{ "corrupt", sim_do_corrupt, SIM_ARGS_NONE },
	{ "cost", sim_do_cost, SIM_ARGS_NUMBER, SIM_MAX_COST_NS },
	{ "dio-rise", sim_do_dio_rise, SIM_ARGS_NUMBER, SIM_MAX_RISE_NS },
	{ "disconnect", sim_do_disconnect, SIM_ARGS_CLOCKS, S32_MAX },
	{ "drop-clk", sim_do_drop_clk, SIM_ARGS_NONE },
	{ "fail", sim_do_fail, SIM_ARGS_NUMBER, U32_MAX },
	{ "kp", sim_do_kp, SIM_ARGS_KP },
	{ "lag", sim_do_lag, SIM_ARGS_NUMBER, SIM_MAX_LAG_PERCENT },
	{ "log-power-off", sim_do_log_power_off, SIM_ARGS_SWITCH },
	{ "plug", sim_do_plug, SIM_ARGS_NONE },
	{ "posted", sim_do_posted, SIM_ARGS_NUMBER, SIM_MAX_COST_NS },
	{ "preempt", sim_do_preempt, SIM_ARGS_NUMBER, U32_MAX },
	{ "preset", sim_do_preset, SIM_ARGS_PRESET },
	{ "press", sim_do_press, SIM_ARGS_KEY },
	{ "pull-up", sim_do_pull_up, SIM_ARGS_SWITCH },
	{ "release", sim_do_release, SIM_ARGS_KEY },
	{ "reset", sim_do_reset, SIM_ARGS_NONE },
	{ "rise", sim_do_rise, SIM_ARGS_NUMBER, SIM_MAX_RISE_NS },
	{ "snapshot", sim_do_snapshot, SIM_ARGS_NONE },
	{ "stuck", sim_do_stuck, SIM_ARGS_SWITCH },
	{ "tap", sim_do_tap, SIM_ARGS_KEY },
	{ "trace", NULL, SIM_ARGS_SWITCH },
	{ "unplug", sim_do_unplug, SIM_ARGS_CLOCKS, S32_MAX },
};

const struct sim_verb *sim_find_verb(const char *name, struct sim_command *command)
{
	static const struct sim_verb reading = { .run = sim_do_reading, .args = SIM_ARGS_SWITCH };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_verbs); i++)
		if (!strcmp(name, sim_verbs[i].name))
			return &sim_verbs[i];

	command->arg[1] = sim_reading_find(name);

	return command->arg[1] ? &reading : NULL;
}

int sim_run(struct sim_chip *chip, const struct sim_command *command)
{
	unsigned long flags;
	int ret;

	if (!command->verb->run)
		return sim_trace_enable(chip, command->arg[0]);

	flags = sim_lock(chip);
	ret = command->after_ms ? sim_run_later(chip, command) :
				  command->verb->run(chip, command);
	sim_unlock(chip, flags);

	return ret;
}

void sim_control_init(struct sim_chip *chip)
{
	sim_timer_setup(&chip->later_timer, sim_later_due);
}
