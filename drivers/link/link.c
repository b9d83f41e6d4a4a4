// SPDX-License-Identifier: GPL-2.0-only
/* What a chip holds, and bringing it up to date. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/wait.h>

#include "link/link.h"
#include "link/power.h"

#define TMLED_REFRESH_MS	5000
#define TMLED_RETRY_MS		500

enum tmled_state {
	TMLED_ASLEEP,		/* not started yet, or suspended: the wire is off limits */
	TMLED_RUNNING,
	TMLED_STOPPED,		/* unbound or shut down, for good */
};

struct tmled_link {
	struct device *dev;
	bool keys;			/* they are in use */
	struct work_struct flush_work;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;
	wait_queue_head_t turn;		/* writers wait here, so that one send serves all */

	spinlock_t post_lock;		/* to the next gap; the innermost lock */
	struct tmled_picture posted;
	unsigned long asked;		/* flushes so far */
	unsigned long served;		/* how many of them have their result */
	int result;
	bool sending;			/* a writer has its turn */
	bool reserved;			/* for the keys: no writer gets one */
	bool refresh_due;

	struct mutex lock;		/* the wire, and all below */
	enum tmled_state state;
	struct tmled_port port;
	struct tmled_power power;
	struct tmled_picture held;	/* what the chip was last told */
	bool known;			/* held is valid */
	bool missing;			/* the chip failed to answer */
	struct kernfs_node *status_file;
	unsigned int refresh_ms;
	struct work_struct *after_refresh;
};

struct workqueue_struct *tmled_wq;

static void tmled_plan_retry(struct tmled_link *link)
{
	queue_delayed_work(tmled_wq, &link->retry_work, msecs_to_jiffies(TMLED_RETRY_MS));
}

/* Note how a transfer went. Return: 0 or -ENXIO. */
static int tmled_record(struct tmled_link *link, int err)
{
	if (err) {
		/* A chip that failed may have been reset, so it is owed everything. */
		link->known = false;
		tmled_plan_retry(link);
	}

	if (link->missing != !!err) {
		WRITE_ONCE(link->missing, err);
		if (err)
			dev_warn(link->dev, "chip does not answer (%d)\n", err);
		else
			dev_info(link->dev, "chip answers again\n");
		if (link->status_file)
			sysfs_notify_dirent(link->status_file);
	}

	return err ? -ENXIO : 0;
}

static int tmled_ping(struct tmled_link *link)
{
	u64 keys;

	return link->keys ? link->port.chip->ops->read_keys(&link->port, 1, &keys) : 0;
}

static int tmled_send(struct tmled_link *link, const struct tmled_picture *want, bool all)
{
	const struct tmled_picture *held = link->known ? &link->held : NULL;
	struct tmled_port *port = &link->port;
	int err;

	/* After a resume. If it fails, the chip is missing and it is tried again. */
	err = tmled_power_up(&link->power, port);
	if (!err && !held && port->wire->tune)
		port->wire->tune(port->wire);

	/* With no ACK, only a key read tells whether a chip is there. */
	all = all || !held;
	if (!err && all && !port->wire->acks)
		err = tmled_ping(link);
	if (!err)
		err = port->chip->ops->show(port, want, held, all);
	/* A chip that fails only its key reads must not come and go with each poll. */
	if (!err && link->missing && port->wire->acks)
		err = tmled_ping(link);

	link->held = *want;
	link->known = true;
	return tmled_record(link, err);
}

static int tmled_check_running(struct tmled_link *link)
{
	lockdep_assert_held(&link->lock);

	if (link->state == TMLED_RUNNING)
		return 0;
	return link->state == TMLED_STOPPED ? -ENODEV : -EBUSY;
}

static int tmled_send_posted(struct tmled_link *link, bool all)
{
	int err = tmled_check_running(link);
	struct tmled_picture want;

	if (err)
		return err;

	scoped_guard(spinlock, &link->post_lock) {
		want = link->posted;
		all |= link->refresh_due;
		link->refresh_due = false;
	}

	/* A chip that scans only while it is on goes dark by showing nothing. */
	if (!want.level)
		want = (struct tmled_picture) {
			.level = link->keys && link->port.chip->keys.needs_display,
		};

	return tmled_send(link, &want, all);
}

/* Make @picture the one that the next flush sends. */
void tmled_link_post(struct tmled_link *link, const struct tmled_picture *picture)
{
	spin_lock(&link->post_lock);
	link->posted = *picture;
	spin_unlock(&link->post_lock);
}

/* Return: true once flush @ticket has its result in @ret, or has its turn and 1 there. */
static bool tmled_wait_is_over(struct tmled_link *link, unsigned long *ticket, int *ret)
{
	bool over = true;

	spin_lock(&link->post_lock);
	if ((long)(link->served - *ticket) >= 0) {
		*ret = link->result;
	} else if (link->sending || link->reserved) {
		over = false;
	} else {
		link->sending = true;
		*ticket = link->asked;
		*ret = 1;
	}
	spin_unlock(&link->post_lock);
	return over;
}

/*
 * Send what has changed, or wait for another writer to. Nothing is lost on
 * failure: a missing chip is tried until it answers. Return: 0, -ENXIO if it
 * does not, -ENODEV once the link is stopped, -EBUSY while it is suspended, or
 * -EINTR if the caller was killed.
 */
int tmled_link_flush(struct tmled_link *link)
{
	unsigned long ticket;
	int ret;

	scoped_guard(spinlock, &link->post_lock)
		ticket = ++link->asked;

	if (wait_event_killable(link->turn, tmled_wait_is_over(link, &ticket, &ret))) {
		tmled_link_flush_later(link);
		return -EINTR;
	}
	if (ret <= 0)
		return ret;

	scoped_guard(mutex, &link->lock)
		ret = tmled_send_posted(link, false);

	scoped_guard(spinlock, &link->post_lock) {
		link->served = ticket;
		link->result = ret;
		link->sending = false;
	}
	wake_up_all(&link->turn);
	return ret;
}

/* A flush that nobody waits for, which leaves a missing chip to its retries. */
void tmled_link_offer(struct tmled_link *link)
{
	/* A retry that is under way may have taken an older picture. */
	if (tmled_link_missing(link))
		tmled_plan_retry(link);
	else
		tmled_link_flush(link);
}

void tmled_link_flush_later(struct tmled_link *link)
{
	queue_work(tmled_wq, &link->flush_work);
}

/* While reserved, key reads wait for no update but the one under way. Does not nest. */
void tmled_link_reserve(struct tmled_link *link, bool reserved)
{
	scoped_guard(spinlock, &link->post_lock)
		link->reserved = reserved;
	if (!reserved)
		wake_up_all(&link->turn);
}

/* Of the first @cols columns, a tmled_key_bit() a key. Return: as tmled_link_flush(). */
int tmled_link_read_keys(struct tmled_link *link, unsigned int cols, u64 *keys)
{
	int err;

	guard(mutex)(&link->lock);

	err = tmled_check_running(link) ?: link->missing ? -ENXIO : 0;
	return err ?: tmled_record(link, link->port.chip->ops->read_keys(&link->port, cols, keys));
}

/* Read the keys once, and list those that are down. Leaves the status as it is. */
int tmled_link_print_keys(struct tmled_link *link, char *buf)
{
	const struct tmled_matrix *matrix;
	struct tmled_port *port = &link->port;
	unsigned int row, col;
	int err, len = 0;
	u64 keys;

	guard(mutex)(&link->lock);

	err = tmled_check_running(link);
	if (err)
		return err;

	matrix = &port->chip->keys;
	if (!matrix->rows || matrix->unknown || port->wire->write_only)
		return -EOPNOTSUPP;
	if (link->missing || port->chip->ops->read_keys(port, matrix->cols, &keys))
		return -ENXIO;

	for (row = 0; row < matrix->rows; row++)
		for (col = 0; col < matrix->cols; col++)
			if (keys & tmled_key_bit(matrix, row, col))
				len += sysfs_emit_at(buf, len, "%s%u:%u", len ? " " : "", row, col);
	return len + sysfs_emit_at(buf, len, "\n");
}

static void tmled_flush_work(struct work_struct *work)
{
	tmled_link_offer(container_of(work, struct tmled_link, flush_work));
}

static void tmled_retry_work(struct work_struct *work)
{
	tmled_link_flush(container_of(work, struct tmled_link, retry_work.work));
}

static void tmled_plan_refresh(struct tmled_link *link)
{
	if (link->refresh_ms && !tmled_check_running(link))
		mod_delayed_work(tmled_wq, &link->refresh_work, msecs_to_jiffies(link->refresh_ms));
	else
		cancel_delayed_work(&link->refresh_work);
}

static void tmled_refresh_work(struct work_struct *work)
{
	struct tmled_link *link = container_of(work, struct tmled_link, refresh_work.work);

	if (!tmled_link_refresh_ms(link))
		return;

	scoped_guard(spinlock, &link->post_lock)
		link->refresh_due = true;
	tmled_link_offer(link);

	guard(mutex)(&link->lock);

	if (link->after_refresh)
		queue_work(tmled_wq, link->after_refresh);
	tmled_plan_refresh(link);
}

/* Have @work queued after each refresh, until this is called with NULL. */
void tmled_link_after_refresh(struct tmled_link *link, struct work_struct *work)
{
	guard(mutex)(&link->lock);

	link->after_refresh = work;
}

void tmled_link_set_refresh(struct tmled_link *link, unsigned int ms)
{
	guard(mutex)(&link->lock);

	WRITE_ONCE(link->refresh_ms, ms);
	tmled_plan_refresh(link);
}

unsigned int tmled_link_refresh_ms(const struct tmled_link *link)
{
	return READ_ONCE(link->refresh_ms);
}

/* Return: the clock in Hz, or 0. @rise_ns is negative if it is unknown. */
u32 tmled_link_clock(struct tmled_link *link, int *rise_ns)
{
	guard(mutex)(&link->lock);

	*rise_ns = link->port.wire->timed ? link->port.wire->rise_ns : -1;
	return link->port.wire->hz;
}

bool tmled_link_missing(const struct tmled_link *link)
{
	return READ_ONCE(link->missing);
}

bool tmled_link_stopped(const struct tmled_link *link)
{
	return READ_ONCE(link->state) == TMLED_STOPPED;
}

/* Takes over the reference to a file that is notified when the chip goes or comes. */
void tmled_link_watch(struct tmled_link *link, struct kernfs_node *status_file)
{
	guard(mutex)(&link->lock);

	link->status_file = status_file;
}

static void tmled_set_state(struct tmled_link *link, enum tmled_state state)
{
	if (link->state != TMLED_STOPPED)
		WRITE_ONCE(link->state, state);
	tmled_plan_refresh(link);
}

/* No timer will come to make up for a glitch, so a failure gets a second try at once. */
static void tmled_send_last(struct tmled_link *link, const struct tmled_picture *dark, bool all)
{
	if (!tmled_check_running(link) && tmled_send(link, dark, all))
		tmled_send(link, dark, all);
}

void tmled_link_suspend(struct tmled_link *link, bool keep_scanning)
{
	const struct tmled_picture dark = { .level = keep_scanning, .standby = !keep_scanning };

	guard(mutex)(&link->lock);

	/* No refresh will come to heal a chip that is to wake the system. */
	tmled_send_last(link, &dark, keep_scanning);
	tmled_set_state(link, TMLED_ASLEEP);
	if (!keep_scanning)
		tmled_power_down(&link->power, &link->port);
}

void tmled_link_resume(struct tmled_link *link)
{
	guard(mutex)(&link->lock);

	link->known = false;
	tmled_set_state(link, TMLED_RUNNING);
	tmled_send_posted(link, true);
}

/* No frame is sent after this. */
void tmled_link_stop(struct tmled_link *link, bool retain)
{
	static const struct tmled_picture dark;

	guard(mutex)(&link->lock);

	if (retain)
		tmled_send_posted(link, false);
	else
		tmled_send_last(link, &dark, false);
	tmled_set_state(link, TMLED_STOPPED);
}

static void tmled_link_unbind(void *data)
{
	struct tmled_link *link = data;

	tmled_link_stop(link, false);
	scoped_guard(mutex, &link->lock)
		tmled_power_down(&link->power, &link->port);
}

/* Move the pins for the first time. The link stops when its device is unbound. */
int tmled_link_start(struct tmled_link *link)
{
	int err = tmled_power_init(&link->power, &link->port, link->dev);

	if (err) {
		tmled_link_unbind(link);
		return err;
	}

	tmled_link_resume(link);
	return devm_add_action_or_reset(link->dev, tmled_link_unbind, link);
}

struct tmled_link *tmled_link_new(struct device *dev, const struct tmled_port *port, bool keys)
{
	struct tmled_link *link = kzalloc(sizeof(*link), GFP_KERNEL);

	if (!link)
		return NULL;

	link->dev = dev;
	link->keys = keys;
	link->port = *port;
	link->refresh_ms = TMLED_REFRESH_MS;
	init_waitqueue_head(&link->turn);
	spin_lock_init(&link->post_lock);
	mutex_init(&link->lock);
	INIT_WORK(&link->flush_work, tmled_flush_work);
	INIT_DELAYED_WORK(&link->retry_work, tmled_retry_work);
	/* Not worth waking an idle CPU for. */
	INIT_DEFERRABLE_WORK(&link->refresh_work, tmled_refresh_work);
	return link;
}

void tmled_link_free(struct tmled_link *link)
{
	cancel_work_sync(&link->flush_work);
	cancel_delayed_work_sync(&link->refresh_work);
	cancel_delayed_work_sync(&link->retry_work);
	sysfs_put(link->status_file);
	mutex_destroy(&link->lock);
	kfree(link);
}
