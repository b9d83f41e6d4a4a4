// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO controller through which a host reaches the wires. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/irqdomain.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "compat.h"
#include "sim.h"

#define SIM_SPIN_NS	10000
#define SIM_PREEMPT_NS	(2 * NSEC_PER_MSEC)
/* A link with posted writes dozes off after this long without a call. */
#define SIM_DOZE_NS	10000

/* Some architectures overflow on a long ndelay(). */
static void sim_spin(u32 ns)
{
	for (; ns > SIM_SPIN_NS; ns -= SIM_SPIN_NS)
		ndelay(SIM_SPIN_NS);
	ndelay(ns);
}

static void sim_pay_cost(struct sim_chip *chip)
{
	u32 ns = READ_ONCE(chip->cost_ns);
	u32 us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	might_sleep_if(chip->gc.can_sleep);
	if (!ns)
		return;

	if (chip->config.sleeping)
		usleep_range(us, us + 1);
	else
		sim_spin(ns);
}

/* A read cannot pass the writes that are posted, nor can a write that finds no room. */
static unsigned long sim_begin_call(struct sim_chip *chip, bool read)
{
	bool irqs_off = irqs_disabled();
	unsigned long flags;

	sim_pay_cost(chip);
	flags = sim_lock(chip);
	while (chip->posted.count >= (read ? 1 : SIM_MAX_POSTED)) {
		u32 ns = chip->posted.due_ns - chip->bus->now;

		sim_unlock(chip, flags);
		sim_spin(ns);
		flags = sim_lock(chip);
	}
	chip->counters.calls++;
	chip->counters.irqs_off_calls += irqs_off;

	return flags;
}

static void sim_end_call(struct sim_chip *chip, unsigned long flags)
{
	bool preempted = chip->preempt_every && !(chip->preempt_count++ % chip->preempt_every);

	chip->posted.used_ns = chip->bus->now;
	sim_unlock(chip, flags);
	if (preempted)
		sim_spin(SIM_PREEMPT_NS);
}

static int sim_call_status(struct sim_chip *chip)
{
	if (!chip->fail_calls || --chip->fail_calls)
		return 0;

	chip->spoiled = true;
	chip->missed_write = true;

	return -EIO;
}

static void sim_post(struct sim_chip *chip, struct sim_write write)
{
	struct sim_posted *posted = &chip->posted;
	u64 now = chip->bus->now;

	if (!posted->count && now - posted->used_ns >= SIM_DOZE_NS)
		posted->due_ns = now + posted->wake_ns;

	if (posted->due_ns > now)
		posted->writes[posted->count++] = write;
	else
		sim_host_write(chip, write);
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	unsigned long flags = sim_begin_call(chip, true);
	int ret = sim_call_status(chip) ?: sim_host_level(chip, line);

	sim_end_call(chip, flags);

	return ret;
}

static SIM_SET_TYPE sim_gpio_set(struct gpio_chip *gc, unsigned int offset, int value)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	unsigned long flags = sim_begin_call(chip, false);

	sim_post(chip, (struct sim_write){ .to_high = !!value << line, .to_low = !value << line });
	sim_end_call(chip, flags);

	return SIM_SET_OK;
}

static int sim_set_direction(struct gpio_chip *gc, unsigned int offset, bool output,
			     bool high)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	unsigned long flags = sim_begin_call(chip, false);
	int ret = sim_call_status(chip);

	if (!ret)
		sim_post(chip, (struct sim_write){
			.to_output = output << line,
			.to_input = !output << line,
			.to_high = (output && high) << line,
			.to_low = (output && !high) << line,
		});
	sim_end_call(chip, flags);

	return ret;
}

static int sim_gpio_direction_input(struct gpio_chip *gc, unsigned int offset)
{
	return sim_set_direction(gc, offset, false, false);
}

static int sim_gpio_direction_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	return sim_set_direction(gc, offset, true, value);
}

static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;

	return line < SIM_LINES && test_bit(line, &chip->output) ? GPIO_LINE_DIRECTION_OUT :
								   GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_set_config(struct gpio_chip *gc, unsigned int offset, unsigned long config)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	enum sim_bias bias = READ_ONCE(chip->bias);
	unsigned long flags;

	/* gpiolib knows no other way to say that a setting does not exist. */
	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP || bias == SIM_BIAS_ABSENT)
		return -ENOTSUPP;
	if (bias == SIM_BIAS_REFUSED)
		return -EINVAL;
	if (bias == SIM_BIAS_IGNORED)
		return 0;

	flags = sim_lock(chip);
	__assign_bit(line, &chip->pulled_up, pinconf_to_config_argument(config));
	sim_unlock(chip, flags);

	return 0;
}

static int sim_gpio_request(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	unsigned long flags = sim_lock(chip);
	int ret = chip->dying || line >= SIM_LINES ? -ENODEV : 0;

	if (!ret && chip->busy_requests) {
		chip->busy_requests--;
		ret = -EBUSY;
	}
	if (!ret)
		__set_bit(line, &chip->requested);
	sim_unlock(chip, flags);

	return ret;
}

static void sim_gpio_free(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;
	unsigned long flags = sim_lock(chip);

	__clear_bit(line, &chip->requested);
	sim_unlock(chip, flags);
}

static int sim_gpio_to_irq(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_chip *chip = gpiochip_get_data(gc);
	unsigned int line = offset - chip->config.first;

	if (line != SIM_KP || sim_is(chip, SIM_STROBE))
		return -ENXIO;

	return irq_create_mapping(chip->irq.domain, line) ?: -ENOMEM;
}

int sim_gpio_register(struct sim_chip *chip)
{
	const char * const suffixes[SIM_LINES] = {
		"clk", "dio", "stb", "dout", "vcc",
		sim_is(chip, SIM_STROBE) ? "mosi" : "kp",
	};
	struct gpio_chip *gc = &chip->gc;
	unsigned int line, first = chip->config.first;
	const char **names;

	names = devm_kcalloc(chip->dev, first + SIM_LINES, sizeof(*names), GFP_KERNEL);
	if (!names)
		return -ENOMEM;

	chip->line_names = names + first;
	for (line = 0; line < SIM_LINES; line++) {
		chip->line_names[line] = devm_kasprintf(chip->dev, GFP_KERNEL, "%s-%s",
							chip->config.name, suffixes[line]);
		if (!chip->line_names[line])
			return -ENOMEM;
	}

	gc->label = chip->config.name;
	gc->parent = chip->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = first + SIM_LINES;
	gc->names = names;
	gc->can_sleep = chip->config.sleeping || chip->config.claims_sleep;
	gc->request = sim_gpio_request;
	gc->free = sim_gpio_free;
	gc->get_direction = sim_gpio_get_direction;
	gc->direction_input = sim_gpio_direction_input;
	gc->direction_output = sim_gpio_direction_output;
	gc->get = sim_gpio_get;
	gc->set = sim_gpio_set;
	gc->set_config = sim_gpio_set_config;
	gc->to_irq = sim_gpio_to_irq;

	return devm_gpiochip_add_data(chip->dev, gc, chip);
}
