// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which panel has which line. Each line is requested from gpiolib once, by the
 * first panel to name it, and given back when the last one goes.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/list.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/slab.h>

#include "extras/lines.h"

#define TMLED_NAME_SIZE	48

struct tmled_claim {
	struct list_head node;
	struct device *dev;
	struct tmled_shared_line *line;
	struct of_phandle_args spec;	/* how a device tree names the pin, if np is set */
	const char *name;		/* how configfs names it, or NULL */
	enum tmled_pin pin;
	bool shareable;
	char property[sizeof("dout-gpios")];
};

/* This protects the list. It is never held together with a line's lock. */
static DEFINE_MUTEX(tmled_claims_lock);
static LIST_HEAD(tmled_claims);

static const char *tmled_pin_name(enum tmled_pin pin)
{
	return tmled_pin_label(pin) + strlen(TMLED_LABEL_PREFIX);
}

static struct tmled_claim *tmled_find_by_desc(const struct gpio_desc *desc)
{
	struct tmled_claim *claim;

	list_for_each_entry(claim, &tmled_claims, node)
		if (claim->line->line.desc == desc)
			return claim;
	return NULL;
}

/* The last of several cells holds the flags. */
static u32 tmled_flags(const struct of_phandle_args *spec)
{
	return spec->args_count > 1 ? spec->args[spec->args_count - 1] : 0;
}

/*
 * Names are compared before gpiolib is asked. With CONFIG_GPIO_SHARED it would
 * give each node a proxy for the pin, and with two of those requested the pin
 * takes no change of direction and its level goes by vote.
 */
static struct tmled_claim *tmled_find_by_name(const struct tmled_claim *like)
{
	int cells = like->spec.args_count - (like->spec.args_count > 1);
	struct tmled_claim *claim;

	list_for_each_entry(claim, &tmled_claims, node) {
		if (claim->name && like->name && !strcmp(claim->name, like->name))
			return claim;
		if (like->spec.np && claim->spec.np == like->spec.np &&
		    !memcmp(claim->spec.args, like->spec.args, cells * sizeof(u32)))
			return claim;
	}
	return NULL;
}

/* Copy out which line @desc is, and the label of whoever has requested it, if anybody has. */
static void tmled_describe(struct gpio_desc *desc, char *where, char *owner)
{
	struct gpio_chip *controller = gpiod_to_chip(desc);
	const char *label = NULL;
	int offset, i;

	*where = 0;
	*owner = 0;
	if (!controller)
		return;

	offset = desc_to_gpio(desc) - controller->base;
	snprintf(where, TMLED_NAME_SIZE, "%s:%d", controller->label, offset);
	for_each_requested_gpio_in_range(controller, i, offset, 1, label)
		strscpy(owner, label, TMLED_NAME_SIZE);
}

static int tmled_join(struct tmled_claim *claim, const struct tmled_claim *holder)
{
	char where[TMLED_NAME_SIZE], owner[TMLED_NAME_SIZE];
	struct tmled_shared_line *line = holder->line;
	u32 flags = tmled_flags(&claim->spec);
	bool inverted = claim->spec.np &&
			!(flags & GPIO_ACTIVE_LOW) != !gpiod_is_active_low(line->line.desc);

	if (holder->pin != claim->pin || !holder->shareable || !claim->shareable || inverted) {
		tmled_describe(line->line.desc, where, owner);
		return dev_err_probe(claim->dev, -EBUSY, "%s: %s is in use as the %s of %s\n",
				     claim->property, where, tmled_pin_name(holder->pin),
				     dev_name(holder->dev));
	}

	if (claim->spec.np && flags != tmled_flags(&holder->spec))
		dev_warn(claim->dev, "%s: the flags differ from those of %s, and are ignored\n",
			 claim->property, dev_name(holder->dev));

	claim->line = line;
	return 0;
}

static int tmled_new_line(struct tmled_claim *claim, struct gpio_desc *desc)
{
	struct tmled_shared_line *line = kzalloc(sizeof(*line), GFP_KERNEL);

	if (!line || gpiod_set_consumer_name(desc, tmled_pin_label(claim->pin))) {
		kfree(line);
		gpiod_put(desc);
		return -ENOMEM;
	}

	line->line.desc = desc;
	/* configfs has no flags, so its data lines always get a pull-up. */
	line->needs_pull_up = (claim->pin == TMLED_DIO || claim->pin == TMLED_DOUT) &&
			      (claim->name || tmled_flags(&claim->spec) & GPIO_PULL_UP);
	mutex_init(&line->lock);
	claim->line = line;
	return 0;
}

/*
 * A line is busy, perhaps because a panel has it under another name. Only a
 * nonexclusive request tells which line that is. Such a request takes the line if it
 * has become free meanwhile, which shows in nothing but the line's label.
 */
static int tmled_find_busy_line(struct tmled_claim *claim)
{
	enum gpiod_flags flags = GPIOD_ASIS | GPIOD_FLAGS_BIT_NONEXCLUSIVE;
	char where[TMLED_NAME_SIZE], owner[TMLED_NAME_SIZE];
	const char *label = tmled_pin_label(claim->pin);
	const struct tmled_claim *holder;
	struct device *dev = claim->dev;
	struct gpio_desc *desc;

	desc = claim->name ? gpiod_get(dev, label, flags) :
	       fwnode_gpiod_get_index(dev_fwnode(dev), tmled_pin_name(claim->pin), 0, flags, label);
	if (IS_ERR(desc))
		return dev_err_probe(dev, -EBUSY, "%s: the pin is in use\n", claim->property);

	holder = tmled_find_by_desc(desc);
	if (holder)
		return tmled_join(claim, holder);

	tmled_describe(desc, where, owner);
	if (!strcmp(owner, label))
		return tmled_new_line(claim, desc);

	return dev_err_probe(dev, -EBUSY, "%s: %s is in use %s%s\n", claim->property, where,
			     *owner ? "by " : "for another function", owner);
}

static int tmled_find_line(struct tmled_claim *claim)
{
	const struct tmled_claim *holder = tmled_find_by_name(claim);
	enum tmled_pin pin = claim->pin;
	struct gpio_desc *desc;
	int err;

	if (holder)
		return tmled_join(claim, holder);

	desc = gpiod_get(claim->dev, claim->name ? tmled_pin_label(pin) : tmled_pin_name(pin),
			 GPIOD_ASIS);
	err = PTR_ERR_OR_ZERO(desc);
	if (!err)
		return tmled_new_line(claim, desc);
	if (err == -EBUSY)
		return tmled_find_busy_line(claim);
	if (err == -ENOENT && pin == TMLED_DOUT)
		return 0;

	return dev_err_probe(claim->dev, err, "%s: %s\n", claim->property,
			     err == -ENOENT ? "missing" : "cannot get the pin");
}

static void tmled_unclaim(void *data)
{
	struct tmled_claim *claim = data;
	struct tmled_shared_line *line = claim->line;

	guard(mutex)(&tmled_claims_lock);

	of_node_put(claim->spec.np);
	if (!line)
		return;

	/* The node's pinctrl state is given up after this, which may make the pin an input. */
	if (of_find_property(dev_of_node(claim->dev), "pinctrl-0", NULL))
		WRITE_ONCE(line->direction_unknown, true);

	list_del(&claim->node);
	if (tmled_find_by_desc(line->line.desc))
		return;

	gpiod_put(line->line.desc);
	kfree(line);
}

/*
 * The panel must suspend before the controller, and unbind when that goes, as a
 * USB adapter may. A device tree's references give such links by themselves.
 */
static void tmled_link_to_controller(struct device *dev, struct gpio_desc *desc)
{
	struct gpio_chip *controller = gpiod_to_chip(desc);

	if (!dev_of_node(dev) && controller && controller->parent && controller->parent->driver)
		device_link_add(dev, controller->parent, DL_FLAG_AUTOREMOVE_CONSUMER);
}

/*
 * Claim a pin until @dev is unbound, without moving it. If it is @shareable, other
 * panels that say the same may have it too, as the same @pin.
 *
 * A device from configfs has the text that names each pin as its platform data, and
 * its lookup table has each pin under its tmled_pin_label().
 *
 * Return: the line, NULL if the node has no DOUT, or an error pointer after logging why.
 */
struct tmled_shared_line *tmled_line_claim(struct device *dev, enum tmled_pin pin, bool shareable)
{
	const char *const *names = dev_get_platdata(dev);
	struct of_phandle_args spec;
	struct tmled_claim *claim;
	int err;

	claim = devm_kzalloc(dev, sizeof(*claim), GFP_KERNEL);
	if (!claim)
		return ERR_PTR(-ENOMEM);

	claim->dev = dev;
	claim->pin = pin;
	claim->shareable = shareable;
	claim->name = names ? names[pin] : NULL;
	scnprintf(claim->property, sizeof(claim->property), "%s-gpios", tmled_pin_name(pin));
	if (dev_of_node(dev) &&
	    !of_parse_phandle_with_args_map(dev_of_node(dev), claim->property, "gpio", 0, &spec))
		claim->spec = spec;

	err = devm_add_action_or_reset(dev, tmled_unclaim, claim);
	if (err)
		return ERR_PTR(err);

	scoped_guard(mutex, &tmled_claims_lock) {
		err = tmled_find_line(claim);
		if (!claim->line)
			return ERR_PTR(err);
		list_add_tail(&claim->node, &tmled_claims);
	}

	tmled_link_to_controller(dev, claim->line->line.desc);
	return claim->line;
}

/*
 * As a lookup flag, a pull-up that the controller refuses would fail every change of
 * direction. Rockchip's GPIO driver does not pass the request on to its pin
 * controller, so that is asked as well. Neither answer matters: most boards have a resistor.
 */
void tmled_line_pull_up(struct tmled_shared_line *line)
{
	unsigned long config = pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_UP, 1);
	struct gpio_chip *controller = gpiod_to_chip(line->line.desc);

	if (!line->needs_pull_up || !controller)
		return;

	gpiod_set_config(line->line.desc, config);
	gpiochip_generic_config(controller, desc_to_gpio(line->line.desc) - controller->base,
				config);
}
