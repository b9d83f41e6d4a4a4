// SPDX-License-Identifier: GPL-2.0-only
/* Simulated LED and key chips behind a GPIO controller: making and removing them. */

#define pr_fmt(fmt) "tmled-sim: " fmt

#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/jhash.h>
#include <linux/kobject.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"
#include "sim.h"

static struct kobject *sim_dir;
static struct dentry *sim_debug_dir;

/* Serializes the new and delete files. Taken before sim_chips_lock. */
static DEFINE_MUTEX(sim_files_lock);
/* Covers sim_chips, and which chips share a bus. Taken before a bus lock. */
static DEFINE_MUTEX(sim_chips_lock);
static LIST_HEAD(sim_chips);

static int sim_copy_name(char *to, const char *name)
{
	const char *c = name;

	while (isascii(*c) && (isalnum(*c) || *c == '-' || *c == '_'))
		c++;
	if (*c || strscpy(to, name, SIM_NAME_SIZE) <= 0 ||
	    !strcmp(name, "new") || !strcmp(name, "delete"))
		return sim_refuse(name,
				  "use up to %d letters, digits, - and _; not new or delete\n",
				  SIM_NAME_SIZE - 1);

	return 0;
}

static int sim_read_first(struct sim_config *config, const char *number)
{
	if (kstrtou8(number, 10, &config->first))
		return sim_refuse(config->name, "first= takes 0 to 255, not '%s'\n", number);

	return 0;
}

static int sim_configure(struct sim_config *config, const char *name, const char *chip,
			 char **options)
{
	int ret = sim_copy_name(config->name, name);

	if (ret)
		return ret;
	if (sim_model_find(config, chip))
		return sim_refuse(name, "there is no chip '%s'\n", chip);

	for (; !ret && *options; options++) {
		config->own_dio |= !!str_has_prefix(*options, "clock=");
		if (!strcmp(*options, "sleeping"))
			config->sleeping = true;
		else if (!strcmp(*options, "claims-sleep"))
			config->claims_sleep = true;
		else if (!strcmp(*options, "separate-dout") && config->model->flags & SIM_HAS_DOUT)
			config->separate_dout = true;
		else if (str_has_prefix(*options, "bus=") && config->model->flags & SIM_STROBE)
			ret = sim_copy_name(config->bus, *options + strlen("bus="));
		else if (str_has_prefix(*options, "first="))
			ret = sim_read_first(config, *options + strlen("first="));
		else if (str_has_prefix(*options, "clock="))
			ret = sim_copy_name(config->bus, *options + strlen("clock="));
		else
			ret = sim_refuse(name, "a %s has no option '%s'\n", chip, *options);
	}

	return ret;
}

static int sim_configure_from_node(struct device *dev, struct sim_config *config)
{
	const char *name, *chip, *options = "";
	char **argv;
	int ret;

	if (device_property_read_string(dev, "label", &name) ||
	    device_property_read_string(dev, "chip", &chip))
		return sim_refuse(dev_name(dev), "the node needs a label and a chip\n");

	device_property_read_string(dev, "options", &options);
	argv = argv_split(GFP_KERNEL, options, NULL);
	if (!argv)
		return -ENOMEM;
	ret = sim_configure(config, name, chip, argv);
	argv_free(argv);

	return ret;
}

static struct sim_chip *sim_find(const char *name)
{
	struct sim_chip *chip;

	lockdep_assert_held(&sim_chips_lock);
	list_for_each_entry(chip, &sim_chips, node)
		if (sysfs_streq(chip->config.name, name))
			return chip;

	return NULL;
}

static struct sim_bus *sim_get_bus(const char *name)
{
	struct sim_chip *chip;
	struct sim_bus *bus;

	list_for_each_entry(chip, &sim_chips, node)
		if (*name && !strcmp(chip->config.bus, name))
			return chip->bus;

	bus = kzalloc(sizeof(*bus), GFP_KERNEL);
	if (bus) {
		spin_lock_init(&bus->lock);
		INIT_LIST_HEAD(&bus->chips);
	}

	return bus;
}

static void sim_leave_bus(void *data)
{
	struct sim_chip *chip = data;
	unsigned long flags;

	hrtimer_cancel(&chip->later_timer);

	guard(mutex)(&sim_chips_lock);
	list_del(&chip->node);
	flags = sim_lock(chip);
	list_del(&chip->bus_node);
	sim_unlock(chip, flags);
	/* Only now: a late command, or a slow edge, could still start a scan. */
	hrtimer_cancel(&chip->keys.scan);
	if (list_empty(&chip->bus->chips))
		kfree(chip->bus);
}

static int sim_join_bus(struct sim_chip *chip)
{
	unsigned long flags;

	guard(mutex)(&sim_chips_lock);
	if (sim_find(chip->config.name))
		return -EEXIST;

	chip->bus = sim_get_bus(chip->config.bus);
	if (!chip->bus)
		return -ENOMEM;

	chip->dio = chip->config.own_dio ? &chip->own_dio : &chip->bus->dio;
	list_add(&chip->node, &sim_chips);
	flags = sim_lock(chip);
	list_add_tail(&chip->bus_node, &chip->bus->chips);
	sim_power_on(chip, false);
	sim_unlock(chip, flags);

	return 0;
}

static enum hrtimer_restart sim_scan_due(struct hrtimer *timer)
{
	struct sim_chip *chip = container_of(timer, struct sim_chip, keys.scan);
	unsigned long flags = sim_lock(chip);

	sim_keys_scan(chip);
	sim_unlock(chip, flags);

	return HRTIMER_NORESTART;
}

/* This runs after every driver's shutdown, when no file can be read any more. */
static int sim_power_off_handler(struct sys_off_data *data)
{
	struct sim_chip *chip = data->cb_data;

	if (chip->log_power_off)
		pr_info("%s: at power-off: brightness %u\n", chip->config.name,
			chip->state.lit_level);

	return NOTIFY_DONE;
}

static void sim_unlink(void *data)
{
	struct sim_chip *chip = data;

	sysfs_remove_link(sim_dir, chip->config.name);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct sim_config *config = dev_get_platdata(dev);
	const char *commands = "";
	struct sim_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	if (config) {
		chip->config = *config;
	} else {
		ret = sim_configure_from_node(dev, &chip->config);
		if (ret)
			return ret;
		device_property_read_string(dev, "commands", &commands);
	}

	chip->dev = dev;
	chip->model = chip->config.model;
	chip->flags = chip->model->flags;
	chip->seed = jhash(chip->config.name, strlen(chip->config.name), 0) | 1;
	dev_set_drvdata(dev, chip);
	sim_timer_setup(&chip->keys.scan, sim_scan_due);
	sim_control_init(chip);

	ret = sim_irq_register(chip);
	if (ret)
		return ret;

	ret = sim_join_bus(chip) ?: devm_add_action_or_reset(dev, sim_leave_bus, chip);
	if (ret)
		return ret;

	ret = sim_trace_register(chip, sim_debug_dir);
	if (ret)
		return ret;

	ret = devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					    SYS_OFF_PRIO_DEFAULT, sim_power_off_handler, chip);
	if (ret)
		return ret;

	ret = sim_control(chip, commands);
	if (ret)
		return ret;

	ret = sysfs_create_link(sim_dir, &dev->kobj, chip->config.name) ?:
	      devm_add_action_or_reset(dev, sim_unlink, chip);
	if (ret)
		return ret;

	return sim_gpio_register(chip);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "tmled-simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "tmled-sim",
		.of_match_table = sim_of_match,
		.dev_groups = sim_groups,
		/* Consumers of a GPIO controller do not survive its removal. */
		.suppress_bind_attrs = true,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = sim_probe,
};

static int sim_create(const struct sim_config *config)
{
	struct platform_device *pdev;

	guard(mutex)(&sim_files_lock);
	scoped_guard(mutex, &sim_chips_lock)
		if (sim_find(config->name))
			return -EEXIST;

	pdev = platform_device_register_data(NULL, sim_driver.driver.name, PLATFORM_DEVID_AUTO,
					     config, sizeof(*config));
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	if (!platform_get_drvdata(pdev)) {
		platform_device_unregister(pdev);
		return -ENXIO;
	}

	return 0;
}

static ssize_t new_store(struct kobject *kobj, struct kobj_attribute *attr,
			 const char *buf, size_t count)
{
	struct sim_config config = { };
	char **argv;
	int argc, ret;

	argv = argv_split(GFP_KERNEL, buf, &argc);
	if (!argv)
		return -ENOMEM;

	if (argc < 2)
		ret = sim_refuse("new", "write NAME CHIP [OPTION]...\n");
	else
		ret = sim_configure(&config, argv[0], argv[1], argv + 2) ?: sim_create(&config);
	argv_free(argv);

	return ret ? ret : count;
}

/* Find a chip that may be deleted, and keep anyone from taking its lines. */
static struct device *sim_condemn(const char *name)
{
	struct sim_chip *chip;
	unsigned long flags;

	guard(mutex)(&sim_chips_lock);
	chip = sim_find(name);
	if (!chip)
		return ERR_PTR(-ENOENT);

	flags = sim_lock(chip);
	chip->dying = !chip->requested && !sim_irq_in_use(chip);
	sim_unlock(chip, flags);

	return chip->dying ? chip->dev : ERR_PTR(-EBUSY);
}

static ssize_t delete_store(struct kobject *kobj, struct kobj_attribute *attr,
			    const char *buf, size_t count)
{
	struct device *dev;

	guard(mutex)(&sim_files_lock);
	dev = sim_condemn(buf);
	if (IS_ERR(dev))
		return PTR_ERR(dev);

	if (dev_get_platdata(dev))
		platform_device_unregister(to_platform_device(dev));
	else
		device_release_driver(dev);

	return count;
}

static struct kobj_attribute sim_attr_new = __ATTR_WO(new);
static struct kobj_attribute sim_attr_delete = __ATTR_WO(delete);

static struct attribute *sim_dir_attrs[] = {
	&sim_attr_new.attr,
	&sim_attr_delete.attr,
	NULL
};

static const struct attribute_group sim_dir_group = {
	.attrs = sim_dir_attrs,
};

static int __init sim_init(void)
{
	int ret;

	sim_dir = kobject_create_and_add("tmled-sim", kernel_kobj);
	if (!sim_dir)
		return -ENOMEM;
	sim_debug_dir = debugfs_create_dir("tmled-sim", NULL);

	ret = platform_driver_register(&sim_driver);
	if (ret)
		goto remove_dirs;

	ret = sysfs_create_group(sim_dir, &sim_dir_group);
	if (ret)
		goto unregister;

	return 0;

unregister:
	platform_driver_unregister(&sim_driver);
remove_dirs:
	debugfs_remove(sim_debug_dir);
	kobject_put(sim_dir);
	return ret;
}
module_init(sim_init);

static int sim_made_at_run_time(struct device *dev, const void *data)
{
	return !!dev_get_platdata(dev);
}

static void __exit sim_exit(void)
{
	struct device *dev;

	sysfs_remove_group(sim_dir, &sim_dir_group);
	while ((dev = driver_find_device(&sim_driver.driver, NULL, NULL, sim_made_at_run_time))) {
		platform_device_unregister(to_platform_device(dev));
		put_device(dev);
	}
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debug_dir);
	kobject_put(sim_dir);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated Titan Micro LED and key chips behind a GPIO controller");
MODULE_LICENSE("GPL");
