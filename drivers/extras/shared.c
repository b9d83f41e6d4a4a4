// SPDX-License-Identifier: GPL-2.0-only
/* How panels take turns on the lines that they share. */

#include <linux/regulator/consumer.h>

#include "extras/extras.h"
#include "extras/lines.h"

/* A line is the same pin to all its panels, so they all take the locks in the same order. */
void tmled_lines_lock(struct tmled_fitted *w)
{
	enum tmled_pin pin;

	for (pin = 0; pin < TMLED_NUM_PINS && w->gpio.lines[pin]; pin++)
		mutex_lock_nested(&tmled_line_of(w, pin)->lock, pin);
}

void tmled_lines_unlock(struct tmled_fitted *w)
{
	enum tmled_pin pin;

	for (pin = 0; pin < TMLED_NUM_PINS && w->gpio.lines[pin]; pin++)
		mutex_unlock(&tmled_line_of(w, pin)->lock);
}

/* A driven line would feed a chip that is off, so it is released once no panel needs it. */
void tmled_lines_set_state(struct tmled_fitted *w, bool awake, bool unpowered)
{
	enum tmled_pin pin;

	for (pin = 0; pin < TMLED_NUM_PINS && w->gpio.lines[pin]; pin++) {
		struct tmled_shared_line *line = tmled_line_of(w, pin);

		if (awake && !w->awake)
			tmled_line_pull_up(line);
		line->awake += awake - w->awake;
		line->unpowered += unpowered - w->unpowered;
		if (line->unpowered && !line->awake)
			tmled_gpio_set(&w->gpio, pin, TMLED_RELEASED);
	}
	tmled_gpio_take_error(&w->gpio);
	w->awake = awake;
	w->unpowered = unpowered;
}

/* Besides the worker, whoever turns the supply off calls this. */
void tmled_lines_stop(struct tmled_wire *wire, bool unpowered)
{
	struct tmled_fitted *w = to_tmled_fitted(wire);

	guard(tmled_lines)(w);

	tmled_lines_set_state(w, false, unpowered || w->unpowered);
}

static int tmled_supply_event(struct notifier_block *watch, unsigned long event, void *data)
{
	struct tmled_fitted *w = container_of(watch, struct tmled_fitted, supply_watch);

	if (event & REGULATOR_EVENT_DISABLE)
		tmled_lines_stop(&w->gpio.wire, true);
	return NOTIFY_OK;
}

/* A supply that several devices use goes off only when the last of them gives it up. */
int tmled_watch_supply(struct tmled_wire *wire, struct regulator *vcc)
{
	struct notifier_block *watch = &to_tmled_fitted(wire)->supply_watch;

	watch->notifier_call = tmled_supply_event;
	return vcc ? devm_regulator_register_notifier(vcc, watch) : 0;
}

/* Make up for what the neighbours have done since this panel's last frame. */
void tmled_lines_begin_frame(struct tmled_fitted *w)
{
	struct tmled_shared_line *clk = tmled_line_of(w, TMLED_CLK);
	struct tmled_shared_line *dio = tmled_line_of(w, TMLED_DIO);

	if (READ_ONCE(dio->direction_unknown))
		dio->line.level = TMLED_UNSET;
	if (READ_ONCE(clk->direction_unknown)) {
		clk->line.level = TMLED_UNSET;
		clk->half_ns = 0;
		tmled_gpio_set(&w->gpio, TMLED_CLK, TMLED_ON);
	}
	tmled_fit_clock(w);

	/* This chip may not yet have seen the last rise of a faster neighbour's clock. */
	if (clk->half_ns < w->gpio.half_ns)
		tmled_gpio_delay(w->gpio.half_ns);
	clk->half_ns = w->gpio.half_ns;
}

/* The lines outlive a panel that has neighbours, so they must stop counting it. */
static void tmled_lines_leave(void *data)
{
	struct tmled_fitted *w = data;

	guard(tmled_lines)(w);

	tmled_lines_set_state(w, false, false);
}

/*
 * Any chips can share CLK, since each ignores it while its own DIO or STB is high.
 * Only those with an STB can share data lines; the others could take data for a start.
 */
int tmled_lines_claim(struct tmled_fitted *w, bool has_stb)
{
	struct tmled_shared_line *line;
	enum tmled_pin pin;

	for (pin = 0; pin < (has_stb ? TMLED_NUM_PINS : TMLED_STB); pin++) {
		line = tmled_line_claim(w->dev, pin, has_stb ? pin != TMLED_STB : pin == TMLED_CLK);
		if (IS_ERR(line))
			return PTR_ERR(line);
		w->gpio.lines[pin] = line ? &line->line : NULL;
	}
	return devm_add_action(w->dev, tmled_lines_leave, w);
}
