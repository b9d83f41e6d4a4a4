// SPDX-License-Identifier: GPL-2.0-only
/* Attach a panel to GPIO lines at run time, through /sys/kernel/config/tmled. */

#include <linux/cleanup.h>
#include <linux/configfs.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/idr.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "configfs/nodes.h"
#include "extras/extras.h"
#include "extras/lines.h"

/* Board code numbers its devices from 0. Starting higher keeps our names clear of those. */
#define TMLED_FIRST_ID	1000
/* GPIO lines and controllers have far shorter names. */
#define TMLED_KEY_SIZE	128

static DEFINE_IDA(tmled_attach_ida);

struct tmled_attach {
	struct config_item item;
	struct mutex lock;		/* protects all that follows */
	char *settings[TMLED_NUM_SETTINGS];

	/* These exist only while the panel is live, and are made in this order. */
	int id;
	struct tmled_nodes *nodes;
	char dev_id[TMLED_KEY_SIZE], keys[TMLED_NUM_PINS][TMLED_KEY_SIZE];	/* for pins */
	struct gpiod_lookup_table *pins;
	struct platform_device *pdev;
};

static struct tmled_attach *to_tmled_attach(struct config_item *item)
{
	return container_of(item, struct tmled_attach, item);
}

static bool tmled_lists(const struct platform_device_id *id, const char *chip)
{
	for (; id->name[0]; id++)
		if (!strcmp(id->name, chip))
			return true;
	return false;
}

/*
 * A platform device with any other name could bind some unrelated driver. The
 * chips' modules are pinned only for this look, so that they can still be unloaded.
 */
static bool tmled_is_chip(const char *chip)
{
	const struct platform_device_id *ids;
	bool found = false;

	request_module("platform:%s", chip);

	ids = (const void *)symbol_get(tm1650_ids);
	if (ids) {
		found = tmled_lists(ids, chip);
		symbol_put(tm1650_ids);
	}
	ids = (const void *)symbol_get(tm1641_ids);
	if (ids) {
		found |= tmled_lists(ids, chip);
		symbol_put(tm1641_ids);
	}
	return found;
}

/* @line is a line's name, or CHIPLABEL:OFFSET. The part before any offset goes to @key. */
static void tmled_set_pin(struct gpiod_lookup *pin, char *key, const char *line)
{
	const char *colon = strrchr(line, ':');

	if (!colon || kstrtou16(colon + 1, 10, &pin->chip_hwnum) || pin->chip_hwnum == U16_MAX) {
		pin->chip_hwnum = U16_MAX;
		colon = line + strlen(line);
	}
	scnprintf(key, TMLED_KEY_SIZE, "%.*s", (int)(colon - line), line);
	pin->key = key;
}

static int tmled_add_pins(struct tmled_attach *attach)
{
	char *const *lines = &attach->settings[tmled_set_clk];
	struct gpiod_lookup *pin;
	enum tmled_pin i;

	attach->pins = kzalloc(struct_size(attach->pins, table, TMLED_NUM_PINS + 1), GFP_KERNEL);
	if (!attach->pins)
		return -ENOMEM;

	scnprintf(attach->dev_id, sizeof(attach->dev_id), "%s.%d",
		  attach->settings[tmled_set_chip], attach->id);
	attach->pins->dev_id = attach->dev_id;

	for (i = 0, pin = attach->pins->table; i < TMLED_NUM_PINS; i++) {
		if (!lines[i])
			continue;
		pin->con_id = tmled_pin_label(i);
		pin->flags = i == TMLED_STB ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;
		tmled_set_pin(pin++, attach->keys[i], lines[i]);
	}
	gpiod_add_lookup_table(attach->pins);
	return 0;
}

/* This also undoes a tmled_go_live() that failed halfway. */
static void tmled_detach(struct tmled_attach *attach)
{
	platform_device_unregister(attach->pdev);
	if (attach->pins)
		gpiod_remove_lookup_table(attach->pins);
	kfree(attach->pins);
	if (!IS_ERR_OR_NULL(attach->nodes))
		tmled_nodes_free(attach->nodes);
	if (attach->id > 0)
		ida_free(&tmled_attach_ida, attach->id);

	attach->pdev = NULL;
	attach->pins = NULL;
	attach->nodes = NULL;
	attach->id = 0;
}

/*
 * Return: the N of tmledN, or -1 if the panel is not live. The driver unbinds by
 * itself if, say, the GPIO controller is unplugged.
 */
static int tmled_live_id(struct tmled_attach *attach)
{
	struct tmled *panel;
	int id;

	if (!attach->pdev)
		return -1;

	device_lock(&attach->pdev->dev);
	panel = platform_get_drvdata(attach->pdev);
	id = panel ? panel->id : -1;
	device_unlock(&attach->pdev->dev);
	return id;
}

/* A probe that is deferred for want of a line logs nothing, nor does gpiolib since 7.3. */
static void tmled_report_missing_line(struct tmled_attach *attach)
{
	struct device *dev = &attach->pdev->dev;
	const struct gpiod_lookup *pin;
	struct gpio_desc *desc;

	for (pin = attach->pins->table; pin->key; pin++) {
		desc = gpiod_get(dev, pin->con_id, GPIOD_ASIS);
		if (!IS_ERR(desc)) {
			gpiod_put(desc);
		} else if (PTR_ERR(desc) == -EPROBE_DEFER) {
			dev_err(dev, "%s: there is no GPIO %s \"%s\"\n",
				pin->con_id + strlen(TMLED_LABEL_PREFIX),
				pin->chip_hwnum == U16_MAX ? "line" : "controller", pin->key);
			return;
		}
	}
}

static int tmled_go_live(struct tmled_attach *attach)
{
	/* The platform data is the text that names each pin, as tmled_line_claim() expects. */
	struct platform_device_info info = {
		.name = attach->settings[tmled_set_chip],
		.data = &attach->settings[tmled_set_clk],
		.size_data = TMLED_NUM_PINS * sizeof(char *),
	};
	int err;

	tmled_detach(attach);

	if (!info.name || !tmled_is_chip(info.name)) {
		pr_err("%s: %s: chip: no driver for \"%s\"\n", KBUILD_MODNAME,
		       config_item_name(&attach->item), info.name ?: "");
		return -ENXIO;
	}

	attach->id = ida_alloc_min(&tmled_attach_ida, TMLED_FIRST_ID, GFP_KERNEL);
	if (attach->id < 0)
		return attach->id;
	info.id = attach->id;

	attach->nodes = tmled_nodes_parse(attach->settings);
	if (IS_ERR(attach->nodes))
		return PTR_ERR(attach->nodes);
	info.fwnode = tmled_nodes_register(attach->nodes);
	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	err = tmled_add_pins(attach);
	if (err)
		return err;

	attach->pdev = platform_device_register_full(&info);
	if (IS_ERR(attach->pdev))
		return PTR_ERR(attach->pdev);

	/* The driver may have been told to probe asynchronously. */
	if (tmled_live_id(attach) < 0)
		wait_for_device_probe();

	if (tmled_live_id(attach) >= 0)
		return 0;

	/* The driver has logged any other reason. */
	tmled_report_missing_line(attach);
	return -ENXIO;
}

/* Some editors begin a file with a byte order mark. */
static const char *tmled_skip_blanks(const char *page)
{
	return skip_spaces(page + str_has_prefix(page, "\xef\xbb\xbf"));
}

static ssize_t tmled_live_show(struct config_item *item, char *page)
{
	struct tmled_attach *attach = to_tmled_attach(item);

	guard(mutex)(&attach->lock);

	return sprintf(page, "%d\n", tmled_live_id(attach) >= 0);
}

static ssize_t tmled_live_store(struct config_item *item, const char *page, size_t count)
{
	struct tmled_attach *attach = to_tmled_attach(item);
	bool live;
	int err = 0;

	if (kstrtobool(tmled_skip_blanks(page), &live))
		return -EINVAL;

	guard(mutex)(&attach->lock);

	if (live && tmled_live_id(attach) < 0)
		err = tmled_go_live(attach);
	if (!live || err)
		tmled_detach(attach);
	return err ?: count;
}
CONFIGFS_ATTR(tmled_, live);

static ssize_t tmled_device_show(struct config_item *item, char *page)
{
	struct tmled_attach *attach = to_tmled_attach(item);
	int id;

	guard(mutex)(&attach->lock);

	id = tmled_live_id(attach);
	return id < 0 ? sprintf(page, "\n") : sprintf(page, "tmled%d\n", id);
}
CONFIGFS_ATTR_RO(tmled_, device);

static ssize_t tmled_setting_show(struct config_item *item, enum tmled_setting which,
				  enum tmled_kind kind, char *page)
{
	struct tmled_attach *attach = to_tmled_attach(item);

	guard(mutex)(&attach->lock);

	return scnprintf(page, SZ_4K, "%s\n", attach->settings[which] ?:
			 (kind == TMLED_FLAG ? "0" : ""));
}

static ssize_t tmled_setting_store(struct config_item *item, enum tmled_setting which,
				   const char *page, size_t count)
{
	char *text __free(kfree) = kstrdup(tmled_skip_blanks(page), GFP_KERNEL);
	struct tmled_attach *attach = to_tmled_attach(item);
	char *trial[TMLED_NUM_SETTINGS] = { };
	struct tmled_nodes *nodes;

	if (!text)
		return -ENOMEM;
	/* configfs cuts a longer write short, and would pass the rest on as another. */
	if (count >= SZ_4K - 1)
		return -EINVAL;

	guard(mutex)(&attach->lock);

	if (tmled_live_id(attach) >= 0)
		return -EBUSY;

	if (*strim(text))
		trial[which] = text;
	nodes = tmled_nodes_parse(trial);
	if (IS_ERR(nodes))
		return PTR_ERR(nodes);
	tmled_nodes_free(nodes);

	/* A device that was unbound through sysfs still exists, and refers to the settings. */
	tmled_detach(attach);
	kfree(attach->settings[which]);
	attach->settings[which] = *text ? no_free_ptr(text) : NULL;
	return count;
}

/* configfs does not tell an attribute's methods which attribute they serve. */
#define TMLED_SETTING_FILE(name, kind, property)					\
static ssize_t tmled_##name##_show(struct config_item *item, char *page)		\
{											\
	return tmled_setting_show(item, tmled_set_##name, kind, page);			\
}											\
static ssize_t tmled_##name##_store(struct config_item *item, const char *page, size_t n) \
{											\
	return tmled_setting_store(item, tmled_set_##name, page, n);			\
}											\
CONFIGFS_ATTR(tmled_, name);

#define TMLED_SETTING_ATTR(name, kind, property)	&tmled_attr_##name,

TMLED_SETTINGS(TMLED_SETTING_FILE)

static struct configfs_attribute *tmled_attach_attrs[] = {
	TMLED_SETTINGS(TMLED_SETTING_ATTR)
	&tmled_attr_live,
	&tmled_attr_device,
	NULL
};

static void tmled_attach_release(struct config_item *item)
{
	struct tmled_attach *attach = to_tmled_attach(item);
	unsigned int i;

	tmled_detach(attach);
	for (i = 0; i < TMLED_NUM_SETTINGS; i++)
		kfree(attach->settings[i]);
	mutex_destroy(&attach->lock);
	kfree(attach);
}

static struct configfs_item_operations tmled_attach_ops = {
	.release = tmled_attach_release,
};

static const struct config_item_type tmled_attach_type = {
	.ct_item_ops = &tmled_attach_ops,
	.ct_attrs = tmled_attach_attrs,
	.ct_owner = THIS_MODULE,
};

static struct config_item *tmled_attach_make(struct config_group *group, const char *name)
{
	struct tmled_attach *attach = kzalloc(sizeof(*attach), GFP_KERNEL);

	if (!attach)
		return ERR_PTR(-ENOMEM);

	mutex_init(&attach->lock);
	config_item_init_type_name(&attach->item, name, &tmled_attach_type);
	return &attach->item;
}

static struct configfs_group_operations tmled_root_ops = {
	.make_item = tmled_attach_make,
};

static const struct config_item_type tmled_root_type = {
	.ct_group_ops = &tmled_root_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem tmled_subsystem = {
	.su_group.cg_item = {
		.ci_namebuf = "tmled",
		.ci_type = &tmled_root_type,
	},
};

static int __init tmled_configfs_init(void)
{
	config_group_init(&tmled_subsystem.su_group);
	mutex_init(&tmled_subsystem.su_mutex);
	return configfs_register_subsystem(&tmled_subsystem);
}
module_init(tmled_configfs_init);

static void __exit tmled_configfs_exit(void)
{
	configfs_unregister_subsystem(&tmled_subsystem);
}
module_exit(tmled_configfs_exit);

MODULE_DESCRIPTION("Attach tmled panels to GPIO lines at run time");
MODULE_VERSION(TMLED_VERSION);
MODULE_LICENSE("GPL");
