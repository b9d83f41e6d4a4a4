// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pin controller that is not strict, like Amlogic's: a GPIO request takes a pin from whatever
 * device has it, for good. Its lines can be wired to those of simulated chips.
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/pinctrl/pinconf.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"

#define SIM_MAX_PINS		128
#define SIM_MAX_GROUPS		512
#define SIM_MAX_GROUP_PINS	16
#define SIM_MAX_FUNCTIONS	128

struct sim_pin {
	struct gpio_desc *wire;		/* a simulated chip's line, or NULL */
	enum pin_config_param bias;
	bool grounded;
	bool output;
	bool high;
	bool muxed;			/* to a device's function */
	bool held;			/* as a GPIO; the wire then stays as it is */
};

struct sim_pinctrl {
	struct device *dev;
	struct pinctrl_desc desc;
	struct gpio_chip gc;
	struct pinctrl_pin_desc descs[SIM_MAX_PINS];

	const char *functions[SIM_MAX_FUNCTIONS];
	int num_functions;
	const char *groups[SIM_MAX_GROUPS];
	unsigned int group_pins[SIM_MAX_GROUPS][SIM_MAX_GROUP_PINS];
	unsigned int group_sizes[SIM_MAX_GROUPS];
	int num_groups;

	struct mutex lock;		/* Keeps commands off the pins that are held. */
	struct sim_pin pins[SIM_MAX_PINS];
	DECLARE_BITMAP(touched, SIM_MAX_PINS);
	DECLARE_BITMAP(stolen, SIM_MAX_PINS);
};

static struct sim_pinctrl *sim_of(struct pinctrl_dev *pctldev)
{
	return pinctrl_dev_get_drvdata(pctldev);
}

static int sim_count_groups(struct pinctrl_dev *pctldev)
{
	return sim_of(pctldev)->num_groups;
}

static const char *sim_group_name(struct pinctrl_dev *pctldev, unsigned int group)
{
	return sim_of(pctldev)->groups[group];
}

static int sim_group_pins(struct pinctrl_dev *pctldev, unsigned int group,
			  const unsigned int **pins, unsigned int *count)
{
	*pins = sim_of(pctldev)->group_pins[group];
	*count = sim_of(pctldev)->group_sizes[group];
	return 0;
}

static const struct pinctrl_ops sim_pinctrl_ops = {
	.get_groups_count = sim_count_groups,
	.get_group_name = sim_group_name,
	.get_group_pins = sim_group_pins,
	.dt_node_to_map = pinconf_generic_dt_node_to_map_all,
	.dt_free_map = pinconf_generic_dt_free_map,
};

static int sim_count_functions(struct pinctrl_dev *pctldev)
{
	return sim_of(pctldev)->num_functions;
}

static const char *sim_function_name(struct pinctrl_dev *pctldev, unsigned int function)
{
	return sim_of(pctldev)->functions[function];
}

/* Any group can have any function. */
static int sim_function_groups(struct pinctrl_dev *pctldev, unsigned int function,
			       const char * const **groups, unsigned int *count)
{
	*groups = sim_of(pctldev)->groups;
	*count = sim_of(pctldev)->num_groups;
	return 0;
}

static int sim_set_mux(struct pinctrl_dev *pctldev, unsigned int function, unsigned int group)
{
	struct sim_pinctrl *sim = sim_of(pctldev);
	unsigned int i;

	for (i = 0; i < sim->group_sizes[group]; i++)
		sim->pins[sim->group_pins[group][i]].muxed =
			!str_has_prefix(sim->functions[function], "gpio");
	return 0;
}

static int sim_take_as_gpio(struct pinctrl_dev *pctldev, struct pinctrl_gpio_range *range,
			    unsigned int pin)
{
	struct sim_pinctrl *sim = sim_of(pctldev);

	guard(mutex)(&sim->lock);
	__set_bit(pin, sim->touched);
	if (sim->pins[pin].muxed)
		__set_bit(pin, sim->stolen);
	sim->pins[pin].muxed = false;
	sim->pins[pin].held = true;
	return 0;
}

static void sim_free_gpio(struct pinctrl_dev *pctldev, struct pinctrl_gpio_range *range,
			  unsigned int pin)
{
	struct sim_pinctrl *sim = sim_of(pctldev);

	guard(mutex)(&sim->lock);
	sim->pins[pin].held = false;
}

static const struct pinmux_ops sim_pinmux_ops = {
	.get_functions_count = sim_count_functions,
	.get_function_name = sim_function_name,
	.get_function_groups = sim_function_groups,
	.set_mux = sim_set_mux,
	.gpio_request_enable = sim_take_as_gpio,
	.gpio_disable_free = sim_free_gpio,
};

static int sim_config_get(struct pinctrl_dev *pctldev, unsigned int pin, unsigned long *config)
{
	enum pin_config_param param = pinconf_to_config_param(*config);

	*config = pinconf_to_config_packed(param, 1);
	return param == sim_of(pctldev)->pins[pin].bias ? 0 : -EINVAL;
}

/* Only a pull has an effect. gpiolib imitates an open drain once it is refused. */
static int sim_config_set(struct pinctrl_dev *pctldev, unsigned int pin, unsigned long *configs,
			  unsigned int count)
{
	while (count--) {
		enum pin_config_param param = pinconf_to_config_param(*configs++);

		if (param == PIN_CONFIG_DRIVE_OPEN_DRAIN)
			return -ENOTSUPP;
		if (param == PIN_CONFIG_BIAS_DISABLE || param == PIN_CONFIG_BIAS_PULL_UP ||
		    param == PIN_CONFIG_BIAS_PULL_DOWN)
			sim_of(pctldev)->pins[pin].bias = param;
	}
	return 0;
}

static int sim_config_group_set(struct pinctrl_dev *pctldev, unsigned int group,
				unsigned long *configs, unsigned int count)
{
	struct sim_pinctrl *sim = sim_of(pctldev);
	unsigned int i;

	for (i = 0; i < sim->group_sizes[group]; i++)
		sim_config_set(pctldev, sim->group_pins[group][i], configs, count);
	return 0;
}

static const struct pinconf_ops sim_pinconf_ops = {
	.is_generic = true,
	.pin_config_get = sim_config_get,
	.pin_config_set = sim_config_set,
	.pin_config_group_set = sim_config_group_set,
};

static struct sim_pin *sim_pin(struct gpio_chip *gc, unsigned int offset)
{
	return &container_of(gc, struct sim_pinctrl, gc)->pins[offset];
}

static int sim_get_direction(struct gpio_chip *gc, unsigned int offset)
{
	return sim_pin(gc, offset)->output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_direction_input(struct gpio_chip *gc, unsigned int offset)
{
	struct sim_pin *pin = sim_pin(gc, offset);

	pin->output = false;
	return pin->wire ? gpiod_direction_input(pin->wire) : 0;
}

static int sim_direction_output(struct gpio_chip *gc, unsigned int offset, int high)
{
	struct sim_pin *pin = sim_pin(gc, offset);

	pin->output = true;
	pin->high = high;
	return pin->wire ? gpiod_direction_output(pin->wire, high) : 0;
}

static int sim_get(struct gpio_chip *gc, unsigned int offset)
{
	const struct sim_pin *pin = sim_pin(gc, offset);

	if (pin->wire)
		return gpiod_get_value(pin->wire);
	return !pin->grounded && (pin->output ? pin->high : pin->bias == PIN_CONFIG_BIAS_PULL_UP);
}

static SIM_SET_TYPE sim_set(struct gpio_chip *gc, unsigned int offset, int high)
{
	struct sim_pin *pin = sim_pin(gc, offset);

	pin->high = high;
	if (pin->wire)
		gpiod_set_value(pin->wire, high);
	return SIM_SET_OK;
}

static int sim_wire(struct sim_pinctrl *sim, struct sim_pin *pin, const char *line)
{
	struct gpiod_lookup_table *table = kzalloc(struct_size(table, table, 2), GFP_KERNEL);
	struct gpio_desc *wire;

	if (!table)
		return -ENOMEM;
	table->dev_id = dev_name(sim->dev);
	table->table[0] = GPIO_LOOKUP(line, U16_MAX, "wire", GPIO_ACTIVE_HIGH);
	gpiod_add_lookup_table(table);
	wire = gpiod_get(sim->dev, "wire", GPIOD_IN);
	gpiod_remove_lookup_table(table);
	kfree(table);

	if (IS_ERR(wire))
		return -ENXIO;
	pin->wire = wire;
	return 0;
}

static void sim_reset(void *data)
{
	struct sim_pinctrl *sim = data;
	struct sim_pin *pin;

	for (pin = sim->pins; pin < sim->pins + SIM_MAX_PINS; pin++) {
		if (pin->held)
			continue;
		if (pin->wire)
			gpiod_put(pin->wire);
		*pin = (struct sim_pin) { .bias = PIN_CONFIG_BIAS_PULL_DOWN, .muxed = pin->muxed };
	}
	bitmap_zero(sim->touched, SIM_MAX_PINS);
	bitmap_zero(sim->stolen, SIM_MAX_PINS);
}

static ssize_t control_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct sim_pinctrl *sim = dev_get_drvdata(dev);
	char verb[8], line[32];
	unsigned int offset;
	int words = sscanf(buf, "%7s %u %31s", verb, &offset, line);

	guard(mutex)(&sim->lock);
	if (words == 1 && !strcmp(verb, "reset")) {
		sim_reset(sim);
		return count;
	}
	if (words < 2 || offset >= sim->gc.ngpio)
		return -EINVAL;
	if (sim->pins[offset].held || sim->pins[offset].wire)
		return -EBUSY;

	if (words == 3 && !strcmp(verb, "wire"))
		return sim_wire(sim, &sim->pins[offset], line) ?: count;
	if (!strcmp(verb, "ground"))
		sim->pins[offset].grounded = true;
	else if (!strcmp(verb, "drive"))
		sim_direction_output(&sim->gc, offset, true);
	else
		return -EINVAL;
	return count;
}
static DEVICE_ATTR_WO(control);

static ssize_t touched_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sim_pinctrl *sim = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%*pbl\n", SIM_MAX_PINS, sim->touched);
}
static DEVICE_ATTR_RO(touched);

static ssize_t stolen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sim_pinctrl *sim = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%*pbl\n", SIM_MAX_PINS, sim->stolen);
}
static DEVICE_ATTR_RO(stolen);

static ssize_t outputs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sim_pinctrl *sim = dev_get_drvdata(dev);
	int len = 0, i;

	for (i = 0; i < SIM_MAX_PINS; i++)
		if (sim->pins[i].output)
			len += sysfs_emit_at(buf, len, "%s%d=%d", len ? " " : "", i,
					     sim->pins[i].high);
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(outputs);

static struct attribute *sim_attrs[] = {
	&dev_attr_control.attr,
	&dev_attr_touched.attr,
	&dev_attr_stolen.attr,
	&dev_attr_outputs.attr,
	NULL
};
ATTRIBUTE_GROUPS(sim);

/* Each property of @node is a group, and lists its pins. */
static int sim_read_groups(struct sim_pinctrl *sim, const struct device_node *node)
{
	const struct property *group;
	int size;

	for (group = node ? node->properties : NULL; group; group = group->next) {
		if (!strcmp(group->name, "name"))
			continue;
		if (sim->num_groups == SIM_MAX_GROUPS)
			return -E2BIG;
		size = of_property_read_variable_u32_array(node, group->name,
							   sim->group_pins[sim->num_groups], 1,
							   SIM_MAX_GROUP_PINS);
		if (size < 0)
			return size;
		sim->group_sizes[sim->num_groups] = size;
		while (size--)
			if (sim->group_pins[sim->num_groups][size] >= sim->desc.npins)
				return -EINVAL;
		sim->groups[sim->num_groups++] = group->name;
	}
	return 0;
}

static int sim_read_node(struct sim_pinctrl *sim)
{
	struct device *dev = sim->dev;
	struct device_node *groups;
	unsigned int i;
	int err;

	sim->num_functions = device_property_read_string_array(dev, "function-names",
							       sim->functions, SIM_MAX_FUNCTIONS);
	if (sim->num_functions < 0 || device_property_read_string(dev, "label", &sim->gc.label) ||
	    device_property_read_u32(dev, "pin-count", &sim->desc.npins) ||
	    sim->desc.npins > SIM_MAX_PINS)
		return -EINVAL;

	for (i = 0; i < sim->desc.npins; i++) {
		sim->descs[i].number = i;
		sim->descs[i].name = devm_kasprintf(dev, GFP_KERNEL, "PAD_%u", i);
		if (!sim->descs[i].name)
			return -ENOMEM;
	}

	groups = of_get_child_by_name(dev->of_node, "pin-groups");
	err = sim_read_groups(sim, groups);
	of_node_put(groups);
	return err;
}

static int sim_add_gpios(struct sim_pinctrl *sim)
{
	struct gpio_chip *gc = &sim->gc;
	int err;

	gc->parent = sim->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = sim->desc.npins;
	gc->request = gpiochip_generic_request;
	gc->free = gpiochip_generic_free;
	if (!device_property_present(sim->dev, "gpios-lack-config"))
		gc->set_config = gpiochip_generic_config;
	gc->get_direction = sim_get_direction;
	gc->direction_input = sim_direction_input;
	gc->direction_output = sim_direction_output;
	gc->get = sim_get;
	gc->set = sim_set;

	gc->fwnode = device_get_named_child_node(sim->dev, "bank");
	err = devm_gpiochip_add_data(sim->dev, gc, sim);
	fwnode_handle_put(gc->fwnode);
	return err;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_pinctrl *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	int err;

	if (!sim)
		return -ENOMEM;
	sim->dev = dev;
	mutex_init(&sim->lock);
	dev_set_drvdata(dev, sim);
	sim_reset(sim);

	err = sim_read_node(sim);
	if (err)
		return dev_err_probe(dev, err, "the node is incomplete or too large\n");

	sim->desc.name = KBUILD_MODNAME;
	sim->desc.owner = THIS_MODULE;
	sim->desc.pins = sim->descs;
	sim->desc.pctlops = &sim_pinctrl_ops;
	sim->desc.pmxops = &sim_pinmux_ops;
	sim->desc.confops = &sim_pinconf_ops;
	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &sim->desc, sim)) ?:
	       devm_add_action_or_reset(dev, sim_reset, sim) ?: sim_add_gpios(sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "tmled-simulator-pinctrl" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "tmled-sim-pinctrl",
		.of_match_table = sim_of_match,
		.dev_groups = sim_groups,
		.suppress_bind_attrs = true,
	},
	.probe = sim_probe,
};

static const struct of_device_id sim_owner_of_match[] = {
	{ .compatible = "tmled-simulator-pin-owner" },
	{ }
};

/* The driver core gives a device its pins as it binds, so an eMMC's driver need do nothing. */
static struct platform_driver sim_owner_driver = {
	.driver = {
		.name = "tmled-sim-pin-owner",
		.of_match_table = sim_owner_of_match,
	},
};

static struct platform_driver * const sim_drivers[] = { &sim_driver, &sim_owner_driver };

static int __init sim_init(void)
{
	return platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
}
module_exit(sim_exit);

MODULE_DESCRIPTION("A simulated pin controller that gives away pins in use");
MODULE_LICENSE("GPL");
