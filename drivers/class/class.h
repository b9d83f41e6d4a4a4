/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TMLED_CLASS_H
#define TMLED_CLASS_H

#include <linux/cdev.h>
#include <linux/rwsem.h>

#include "class/content.h"

/* This is freed with @dev, so an open file of /dev/tmledN can outlive the panel. */
struct tmled_classdev {
	struct device dev;
	struct cdev cdev;
	struct tmled_content content;
	char link[sizeof("linedisp.2147483647")];	/* leads here from the parent device */

	/* An open file holds this for reading while it uses the panel. It is the outermost lock. */
	struct rw_semaphore unbind_lock;
	bool unbound;

	/* Readers of held_keys take turns by this. It nests outside the worker. */
	struct mutex held_keys_lock;

	/* This waits on the panel's queue "sent", for changes of the status. */
	struct wait_queue_entry status_watch;
	struct kernfs_node *status_file;
	bool missing;
};

#define to_tmled_classdev(d)	container_of(d, struct tmled_classdev, dev)

extern const struct attribute_group *tmled_groups[];
extern const struct file_operations tmled_fops;

#endif
