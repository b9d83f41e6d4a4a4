// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each panel has a worker, an ordered workqueue, which makes all its transfers.
 * The worker runs one function at a time, so the state that only it touches
 * needs no lock. Others hand it a function with tmled_call().
 *
 * Pictures are not queued. Whoever changes the text, an icon or the brightness
 * stores the new value and calls tmled_update() or tmled_flush(). The worker
 * then draws the picture from the newest values, so a flood of changes merges.
 */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "tmled.h"

/* No chip can be asked what it holds, so one that was reset is healed by a refresh. */
#define TMLED_REFRESH_MS	5000
/* A missing chip is tried often for a minute, and then seldom, to let the CPU sleep. */
#define TMLED_RETRY		(HZ / 2)
#define TMLED_SLOW_RETRY	(9 * HZ / 2)
/* A loose contact would flood the log. */
#define TMLED_LOSSES_A_MINUTE	4
/* A wire may spin, so beyond a burst the worker sends for a third of the time at most. */
#define TMLED_TIME_SHARE	3
#define TMLED_BURST_NS		(100 * NSEC_PER_MSEC)

struct tmled_call {
	struct work_struct work;
	struct tmled *panel;
	int (*fn)(struct tmled *panel, void *arg);
	void *arg;
	int ret;
};

static void tmled_call_work(struct work_struct *work)
{
	struct tmled_call *call = container_of(work, struct tmled_call, work);

	call->ret = call->fn(call->panel, call->arg);
}

/* Run @fn on the worker, and wait for its result. */
int tmled_call(struct tmled *panel, int (*fn)(struct tmled *panel, void *arg), void *arg)
{
	struct tmled_call call = { .panel = panel, .fn = fn, .arg = arg };

	INIT_WORK_ONSTACK(&call.work, tmled_call_work);
	queue_work(panel->worker, &call.work);
	flush_work(&call.work);
	destroy_work_on_stack(&call.work);
	return call.ret;
}

/* Have the picture sent soon. Any context may call this. */
void tmled_update(struct tmled *panel)
{
	queue_delayed_work(panel->worker, &panel->send_work, 0);
}

/*
 * Have the picture sent, and wait until it is; a missing chip is tried at once.
 * Return: 0, -ENXIO if the chip does not answer, -ENODEV if the panel is halted,
 * or -EINTR if the caller is killed. The picture is not lost in any of these cases.
 */
int tmled_flush(struct tmled *panel)
{
	int flush = atomic_inc_return(&panel->flushes);

	mod_delayed_work(panel->worker, &panel->send_work, 0);
	/* The acquire pairs with the release in tmled_send_work(), and covers the result. */
	if (wait_event_killable(panel->sent, smp_load_acquire(&panel->flushes_done) - flush >= 0))
		return -EINTR;
	return READ_ONCE(panel->result);
}

/* Note how a transfer went, and plan a retry if it failed. Return: 0 or -ENXIO. */
static int tmled_record(struct tmled *panel, int err)
{
	ktime_t now = ktime_get();

	if (panel->missing != !!err) {
		panel->lost_at = now;
		WRITE_ONCE(panel->missing, !!err);
		wake_up_all(&panel->sent);
	}
	WRITE_ONCE(panel->long_gone, err && now - panel->lost_at > 60LL * NSEC_PER_SEC);

	if (!err) {
		if (panel->loss_logged)
			dev_info(panel->dev, "chip answers again\n");
		panel->loss_logged = false;
		return 0;
	}

	if (!panel->loss_logged && __ratelimit(&panel->loss_limit)) {
		dev_warn(panel->dev, "chip does not answer (%d)\n", err);
		panel->loss_logged = true;
	}

	/* The chip may have been reset, so it will need a whole picture. */
	panel->shadow_valid = false;
	panel->retry_at = jiffies + (panel->long_gone ? TMLED_SLOW_RETRY : TMLED_RETRY);
	tmled_update(panel);
	return -ENXIO;
}

/* On the worker. Return: 0, or an error as from tmled_flush(). */
int tmled_read_keys(struct tmled *panel, u64 *keys)
{
	struct tmled_port *port = &panel->port;

	if (!panel->running)
		return -ENODEV;
	if (panel->missing)
		return -ENXIO;
	return tmled_record(panel, port->chip->ops->read_keys(port, panel->keys.cols, keys));
}

/* On the worker: turn the supply on, unless it is, and bring the wire to idle. */
int tmled_power_on(struct tmled *panel, void *unused)
{
	unsigned long wait_us = panel->powered ? 0 : panel->port.chip->power_on_ms * USEC_PER_MSEC;
	struct tmled_wire *wire = panel->port.wire;
	int err;

	err = panel->vcc && !panel->powered ? regulator_enable(panel->vcc) : 0;
	if (err)
		return err;
	panel->powered = true;

	err = wire->prepare ? wire->prepare(wire) : 0;

	/*
	 * Even a supply that the driver does not control may only just have come
	 * up. msleep() would end early if jiffies were lagging when it began.
	 */
	if (wait_us)
		usleep_range(wait_us, wait_us + wait_us / 8);
	return err;
}

/* On the worker, once the panel is halted. */
int tmled_power_off(struct tmled *panel, void *unused)
{
	struct tmled_wire *wire = panel->port.wire;

	if (!panel->powered)
		return 0;

	panel->powered = panel->vcc && regulator_disable(panel->vcc);
	if (wire->stop)
		wire->stop(wire, panel->vcc && !regulator_is_enabled(panel->vcc));
	return 0;
}

/* Find out by a key read whether the chip is there, if the panel has keys. */
static int tmled_ping(struct tmled *panel)
{
	u64 keys;

	return panel->keys.input ? panel->port.chip->ops->read_keys(&panel->port, 1, &keys) : 0;
}

/* Send @want, or the current picture if that is NULL. */
static int tmled_send(struct tmled *panel, const struct tmled_picture *want)
{
	const struct tmled_picture *shadow = panel->shadow_valid ? &panel->shadow : NULL;
	struct tmled_picture now = { .level = READ_ONCE(panel->level) };
	struct tmled_port *port = &panel->port;
	bool whole = panel->refresh_due || !shadow;
	int err;

	if (!panel->running)
		return -ENODEV;

	/* A chip that scans keys only while it is on goes dark by showing nothing. */
	if (now.level)
		panel->draw(panel, now.grids);
	else if (panel->keys.input && port->chip->flags & TMLED_KEYS_NEED_DISPLAY)
		now.level = 1;
	want = want ?: &now;

	err = whole ? tmled_power_on(panel, NULL) : 0;
	if (!err && whole && !port->wire->acks)
		err = tmled_ping(panel);
	if (!err)
		err = port->chip->ops->show(port, want, shadow, whole);
	/* A chip that fails only its key reads must not come and go with each poll. */
	if (!err && panel->missing && port->wire->acks)
		err = tmled_ping(panel);

	panel->shadow = *want;
	panel->shadow_valid = true;
	panel->refresh_due = false;
	return tmled_record(panel, err);
}

static void tmled_send_work(struct work_struct *work)
{
	struct tmled *panel = container_of(work, struct tmled, send_work.work);
	int flushes = atomic_read_acquire(&panel->flushes);
	ktime_t took, start = ktime_get();
	long delay = nsecs_to_jiffies(max_t(s64, panel->rest_until - start, 0));

	/* A missing chip waits for its retry, unless somebody waits for the chip. */
	if (panel->missing && flushes == panel->flushes_done)
		delay = max_t(long, delay, panel->retry_at - jiffies);

	if (delay && panel->running) {
		queue_delayed_work(panel->worker, &panel->send_work, delay);
		return;
	}

	WRITE_ONCE(panel->result, tmled_send(panel, NULL));
	/* This pairs with the acquire in tmled_flush(). */
	smp_store_release(&panel->flushes_done, flushes);
	wake_up_all(&panel->sent);

	/*
	 * Each send moves rest_until on by three times its own length, and the next
	 * send waits until then. Idle time counts as credit, up to TMLED_BURST_NS. A
	 * send is charged that much at most, since a longer one must have slept.
	 */
	took = panel->port.wire->sleeps ? 0 : min_t(s64, ktime_get() - start, TMLED_BURST_NS);
	panel->rest_until = max_t(s64, panel->rest_until, start - TMLED_BURST_NS) +
			    TMLED_TIME_SHARE * took;
}

/* On the worker: begin or resume sending, with a whole picture. */
int tmled_resume_sending(struct tmled *panel, void *unused)
{
	panel->running = true;
	panel->shadow_valid = false;
	/* A retry from before a suspend would hold up tmled_update() until it is due. */
	mod_delayed_work(panel->worker, &panel->send_work, 0);
	return tmled_send(panel, NULL);
}

/* On the worker: send the picture @last, or the current one if it is NULL, and then no more. */
int tmled_halt_sending(struct tmled *panel, void *last)
{
	/* No retry runs after this, so repeat a failed transfer here. */
	if (tmled_send(panel, last))
		tmled_send(panel, last);
	panel->running = false;
	return 0;
}

/* Begin the wait for the next refresh. */
void tmled_plan_refresh(struct tmled *panel)
{
	unsigned int ms = READ_ONCE(panel->refresh_ms);

	if (ms)
		mod_delayed_work(panel->worker, &panel->refresh_work, msecs_to_jiffies(ms));
}

static void tmled_refresh_work(struct work_struct *work)
{
	struct tmled *panel = container_of(work, struct tmled, refresh_work.work);

	if (!READ_ONCE(panel->refresh_ms))
		return;

	panel->refresh_due = true;
	tmled_update(panel);
	tmled_plan_refresh(panel);
}

static void tmled_worker_destroy(void *data)
{
	struct tmled *panel = data;

	cancel_delayed_work_sync(&panel->refresh_work);
	cancel_delayed_work_sync(&panel->send_work);
	destroy_workqueue(panel->worker);
}

int tmled_worker_init(struct tmled *panel)
{
	panel->worker = alloc_ordered_workqueue("%s", 0, panel->name);
	if (!panel->worker)
		return -ENOMEM;

	init_waitqueue_head(&panel->sent);
	INIT_DELAYED_WORK(&panel->send_work, tmled_send_work);
	/* A refresh is not worth waking an idle CPU for. */
	INIT_DEFERRABLE_WORK(&panel->refresh_work, tmled_refresh_work);
	panel->refresh_ms = TMLED_REFRESH_MS;
	ratelimit_state_init(&panel->loss_limit, 60 * HZ, TMLED_LOSSES_A_MINUTE);
	ratelimit_set_flags(&panel->loss_limit, RATELIMIT_MSG_ON_RELEASE);
	return devm_add_action_or_reset(panel->dev, tmled_worker_destroy, panel);
}
