/* SPDX-License-Identifier: GPL-2.0-only */
/* The link keeps a chip in step with the newest picture. All transfers start here. */
#ifndef TMLED_LINK_H
#define TMLED_LINK_H

#include <linux/workqueue.h>

#include "link/picture.h"

struct device;
struct kernfs_node;
struct tmled_link;
struct tmled_port;

extern struct workqueue_struct *tmled_wq;

struct tmled_link *tmled_link_new(struct device *dev, const struct tmled_port *port, bool keys);
void tmled_link_free(struct tmled_link *link);
int tmled_link_start(struct tmled_link *link);
void tmled_link_suspend(struct tmled_link *link, bool keep_scanning);
void tmled_link_resume(struct tmled_link *link);
void tmled_link_stop(struct tmled_link *link, bool retain);

/* These wait for the wire. */
int tmled_link_flush(struct tmled_link *link);
void tmled_link_offer(struct tmled_link *link);
int tmled_link_read_keys(struct tmled_link *link, unsigned int cols, u64 *keys);
int tmled_link_print_keys(struct tmled_link *link, char *buf);
void tmled_link_set_refresh(struct tmled_link *link, unsigned int ms);
void tmled_link_after_refresh(struct tmled_link *link, struct work_struct *work);
u32 tmled_link_clock(struct tmled_link *link, int *rise_ns);
void tmled_link_watch(struct tmled_link *link, struct kernfs_node *status_file);

/* These do not. */
void tmled_link_post(struct tmled_link *link, const struct tmled_picture *picture);
void tmled_link_flush_later(struct tmled_link *link);
void tmled_link_reserve(struct tmled_link *link, bool reserved);
unsigned int tmled_link_refresh_ms(const struct tmled_link *link);
bool tmled_link_missing(const struct tmled_link *link);
bool tmled_link_stopped(const struct tmled_link *link);

#endif
