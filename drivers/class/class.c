// SPDX-License-Identifier: GPL-2.0-only
/* A panel as /sys/class/tmled/tmledN and /dev/tmledN. This takes the place of core/linedisp.c. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "class/class.h"

#define TMLED_MAX_PANELS	256

static dev_t tmled_devt;

/* A panel that stays lit at power-off must not be caught with its blinking digits dark. */
static int tmled_class_shutdown(struct device *dev)
{
	tmled_content_freeze(&to_tmled_classdev(dev)->content);
	return 0;
}

static void tmled_class_release(struct device *dev)
{
	struct tmled_classdev *cd = to_tmled_classdev(dev);

	sysfs_put(cd->status_file);
	sysfs_put(cd->content.message_file);
	sysfs_put(cd->content.scrolling_file);
	kfree(cd->content.text);
	kfree(cd);
}

static struct class tmled_class = {
	.name = "tmled",
	.dev_groups = tmled_groups,
	.dev_release = tmled_class_release,
	.shutdown_pre = tmled_class_shutdown,
};

static int tmled_status_wake(struct wait_queue_entry *watch, unsigned int mode, int sync, void *key)
{
	struct tmled_classdev *cd = container_of(watch, struct tmled_classdev, status_watch);

	if (cd->missing != READ_ONCE(cd->content.panel->missing)) {
		cd->missing = !cd->missing;
		sysfs_notify_dirent(cd->status_file);
	}
	return 0;
}

/* The panel has been halted by now, so no open file waits long for it. */
static void tmled_class_put(void *data)
{
	struct tmled_classdev *cd = data;

	down_write(&cd->unbind_lock);
	WRITE_ONCE(cd->unbound, true);
	up_write(&cd->unbind_lock);
	tmled_content_freeze(&cd->content);
	put_device(&cd->dev);
}

static void tmled_class_del(void *data)
{
	struct tmled_classdev *cd = data;
	struct tmled *panel = cd->content.panel;

	remove_wait_queue(&panel->sent, &cd->status_watch);
	sysfs_remove_link(&panel->dev->kobj, cd->link);
	cdev_device_del(&cd->cdev, &cd->dev);
}

static int tmled_class_add(struct tmled_classdev *cd, struct tmled *panel)
{
	int err;

	cdev_init(&cd->cdev, &tmled_fops);
	cd->cdev.owner = THIS_MODULE;
	dev_set_uevent_suppress(&cd->dev, true);
	err = cdev_device_add(&cd->cdev, &cd->dev);
	if (err)
		return err;

	/* sysfs_notify() would race with removal, so these are references of our own. */
	cd->status_file = sysfs_get_dirent(cd->dev.kobj.sd, "status");
	scoped_guard(mutex, &cd->content.lock) {
		cd->content.message_file = sysfs_get_dirent(cd->dev.kobj.sd, "message");
		cd->content.scrolling_file = sysfs_get_dirent(cd->dev.kobj.sd, "scrolling");
	}
	cd->missing = READ_ONCE(panel->missing);
	init_waitqueue_func_entry(&cd->status_watch, tmled_status_wake);
	add_wait_queue(&panel->sent, &cd->status_watch);

	err = devm_add_action_or_reset(panel->dev, tmled_class_del, cd) ?:
	      sysfs_create_link(&panel->dev->kobj, &cd->dev.kobj, cd->link);
	if (err)
		return err;

	dev_set_uevent_suppress(&cd->dev, false);
	kobject_uevent(&cd->dev.kobj, KOBJ_ADD);
	return 0;
}

/* Start the panel, and offer it to user space. */
int tmled_register_text(struct tmled *panel)
{
	struct tmled_classdev *cd;
	int err;

	if (panel->id >= TMLED_MAX_PANELS)
		return -ENOSPC;

	cd = kzalloc(sizeof(*cd), GFP_KERNEL);
	if (!cd)
		return -ENOMEM;

	device_initialize(&cd->dev);
	cd->dev.class = &tmled_class;
	cd->dev.parent = panel->dev;
	cd->dev.devt = MKDEV(MAJOR(tmled_devt), panel->id);
	snprintf(cd->link, sizeof(cd->link), "linedisp.%d", panel->id);
	mutex_init(&cd->held_keys_lock);
	init_rwsem(&cd->unbind_lock);
	err = tmled_content_init(&cd->content, panel);

	/* The class device comes last, so that whoever sees it appear finds the rest in place. */
	return devm_add_action_or_reset(panel->dev, tmled_class_put, cd) ?: err ?:
	       dev_set_name(&cd->dev, "%s", panel->name) ?: tmled_start(panel) ?:
	       tmled_class_add(cd, panel);
}

static int __init tmled_class_init(void)
{
	int err = alloc_chrdev_region(&tmled_devt, 0, TMLED_MAX_PANELS, "tmled");

	if (err)
		return err;

	err = class_register(&tmled_class);
	if (err)
		unregister_chrdev_region(tmled_devt, TMLED_MAX_PANELS);
	return err;
}
subsys_initcall(tmled_class_init);

static void __exit tmled_class_exit(void)
{
	class_unregister(&tmled_class);
	unregister_chrdev_region(tmled_devt, TMLED_MAX_PANELS);
}
module_exit(tmled_class_exit);
