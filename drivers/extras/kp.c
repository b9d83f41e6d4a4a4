// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650's DP pin as KP, a key interrupt (TM1650 datasheet, section 6.4,
 * "Segment modes and key indication"). KP falls at a press, and rises when the key
 * byte is read. It signals no release, so keys are polled while one is down.
 */

#include <linux/delay.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/pm_wakeirq.h>

#include "core/tm1650.h"
#include "extras/extras.h"

#define TM1650_CONTROL_KP	BIT(3)	/* seven segments, and DP becomes KP */
#define TMLED_LEVEL_IRQ_US	10000
/* An interrupt that comes through a GPIO expander may take this long. */
#define TMLED_IRQ_WAIT_MS	50

struct tmled_kp {
	struct tm1650_chip chip;	/* a copy that drives seven segments */
	struct tmled_ops ops;
	const struct tmled_ops *plain_ops;
	struct tmled *panel;		/* NULL unless it has keys */
	int irq;
	bool armed;			/* KP is to wake the system */
	bool woke;			/* a press came while it was armed, and was not read */
	unsigned int irqs;		/* how many there have been */

	/* Only the worker uses these. */
	struct delayed_work poll_work;	/* finds what KP does not signal */
	struct delayed_work check_work;	/* finds a KP that signals nothing */
	bool open;
	bool irq_owed;			/* check_work has found a press, and awaits its interrupt */
	bool irq_broken;
};

static struct tmled_kp *to_tmled_kp(const struct tmled_port *port)
{
	return container_of(port->chip, struct tmled_kp, chip.base);
}

/* @by_irq is not NULL if the interrupt asks for this scan. Return: as tmled_scan_keys(). */
static int tmled_kp_scan(struct tmled *panel, void *by_irq)
{
	struct tmled_kp *kp = to_tmled_kp(&panel->port);
	u64 keys;
	int ret;

	if (by_irq)
		kp->irq_owed = false;

	/* Even if nobody listens, the key byte must be read for KP to rise. */
	if (!kp->open)
		return tmled_read_keys(panel, &keys) ?: !!keys;

	ret = tmled_scan_keys(panel, NULL);
	if (ret > 0 || ret == -ENXIO || (!ret && kp->irq_broken))
		queue_delayed_work(panel->worker, &kp->poll_work,
				   msecs_to_jiffies(panel->long_gone ? TMLED_SLOW_POLL_MS :
								       panel->keys.poll_ms));
	return ret;
}

static void tmled_kp_poll_work(struct work_struct *work)
{
	tmled_kp_scan(container_of(work, struct tmled_kp, poll_work.work)->panel, NULL);
}

/* This runs after each refresh. A press that is news must have an interrupt on its way. */
static void tmled_kp_check_work(struct work_struct *work)
{
	struct tmled_kp *kp = container_of(work, struct tmled_kp, check_work.work);

	if (kp->irq_owed) {
		dev_warn(kp->panel->dev,
			 "a key press gave no interrupt; polling the keys from now on\n");
		kp->irq_owed = false;
		kp->irq_broken = true;
		tmled_kp_scan(kp->panel, NULL);
	} else if (!delayed_work_pending(&kp->poll_work) && tmled_kp_scan(kp->panel, NULL) > 0) {
		/* With no poll planned, this cannot be an old press that is still held. */
		kp->irq_owed = true;
		mod_delayed_work(kp->panel->worker, &kp->check_work,
				 msecs_to_jiffies(TMLED_IRQ_WAIT_MS));
	}
}

static int tmled_kp_show(struct tmled_port *port, const struct tmled_picture *want,
			 const struct tmled_picture *shadow, bool whole)
{
	struct tmled_kp *kp = to_tmled_kp(port);

	/* Before a start, a resume or a recovery, a press that nobody read may have left KP low. */
	if (!shadow && kp->panel)
		mod_delayed_work(kp->panel->worker, &kp->poll_work, 0);
	else if (whole && kp->open && !kp->irq_broken)
		queue_delayed_work(kp->panel->worker, &kp->check_work, 0);

	/* No refresh will come to heal a chip that is to wake the system. */
	return kp->plain_ops->show(port, want, shadow, whole || READ_ONCE(kp->armed));
}

static bool tmled_irq_is_level(int irq)
{
	return irq_get_trigger_type(irq) & IRQ_TYPE_LEVEL_MASK;
}

static irqreturn_t tmled_kp_irq(int irq, void *data)
{
	struct tmled_kp *kp = data;
	int ret = tmled_call(kp->panel, tmled_kp_scan, kp);
	bool level = tmled_irq_is_level(irq), armed = READ_ONCE(kp->armed);

	kp->irqs++;
	kp->woke |= armed && (ret == -ENODEV || !ret);

	/* A press on the way into suspend leaves KP low, with no edge to come. */
	if (ret == -ENODEV && armed)
		pm_wakeup_hard_event(kp->panel->dev);
	else if (ret > 0 || (!ret && !level))
		pm_wakeup_event(kp->panel->dev, 0);

	/* A short, or a chip that was reset or unplugged, can hold KP low for good. */
	if (level)
		usleep_range(TMLED_LEVEL_IRQ_US, 2 * TMLED_LEVEL_IRQ_US);
	return IRQ_HANDLED;
}

/* A key that is down already when the device is opened gives no interrupt, so scan then. */
static int tmled_kp_set_open(struct tmled *panel, void *open)
{
	to_tmled_kp(&panel->port)->open = open;
	return open ? tmled_kp_scan(panel, NULL) : tmled_report_keys(panel, NULL);
}

static int tmled_kp_open(struct input_dev *input)
{
	tmled_call(input_get_drvdata(input), tmled_kp_set_open, input);
	return 0;
}

static void tmled_kp_close(struct input_dev *input)
{
	struct tmled *panel = input_get_drvdata(input);
	struct tmled_kp *kp = to_tmled_kp(&panel->port);

	tmled_call(panel, tmled_kp_set_open, NULL);
	cancel_delayed_work_sync(&kp->check_work);
	cancel_delayed_work_sync(&kp->poll_work);
}

/* Return: @chip as it is with KP wired to @irq, or an error pointer. */
const struct tmled_chip *tmled_kp_chip(struct device *dev, const struct tmled_chip *chip, int irq)
{
	struct tmled_kp *kp;
	unsigned int i;

	/* The TM1650 and its clones have KP, and they alone have a chord. */
	if (!chip->keys.chord_cols)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "interrupts: the chip has no KP pin\n"));

	kp = devm_kzalloc(dev, sizeof(*kp), GFP_KERNEL);
	if (!kp)
		return ERR_PTR(-ENOMEM);

	kp->irq = irq;
	kp->irq_broken = chip->flags & TMLED_KP_UNRELIABLE;
	kp->plain_ops = chip->ops;
	kp->ops = (struct tmled_ops) { .show = tmled_kp_show, .read_keys = chip->ops->read_keys };
	kp->chip = *to_tm1650_chip(chip);
	kp->chip.base.ops = &kp->ops;
	kp->chip.base.modes[0].segs &= ~BIT(7);
	for (i = 0; i < chip->num_levels; i++)
		kp->chip.levels[i] |= TM1650_CONTROL_KP;
	INIT_DELAYED_WORK(&kp->poll_work, tmled_kp_poll_work);
	INIT_DELAYED_WORK(&kp->check_work, tmled_kp_check_work);
	return &kp->chip.base;
}

/* Return: the panel's KP, or NULL if it reads no keys that way. */
static struct tmled_kp *tmled_kp_of(struct tmled *panel)
{
	struct input_dev *input = panel->keys.input;

	return input && input->open == tmled_kp_open ? to_tmled_kp(&panel->port) : NULL;
}

static void tmled_disable_wakeup(void *dev)
{
	device_init_wakeup(dev, false);
}

/* This takes the place of tmled_keys_setup_polling(), for a chip from tmled_kp_chip(). */
int tmled_kp_request(struct tmled *panel)
{
	struct tmled_kp *kp = to_tmled_kp(&panel->port);
	struct device *dev = panel->dev;
	unsigned long flags;
	int err;

	kp->panel = panel;
	panel->keys.input->open = tmled_kp_open;
	panel->keys.input->close = tmled_kp_close;

	flags = IRQF_ONESHOT | (irq_get_trigger_type(kp->irq) ? 0 : IRQF_TRIGGER_FALLING);
	err = devm_request_threaded_irq(dev, kp->irq, NULL, tmled_kp_irq, flags, panel->name, kp);
	if (err)
		return dev_err_probe(dev, err, "interrupts: cannot request it\n");

	/* The I2C core makes it a wake interrupt, and would arm it even if it is stuck. */
	dev_pm_clear_wake_irq(dev);
	if (!device_property_present(dev, "wakeup-source") || device_can_wakeup(dev))
		return 0;

	return devm_add_action(dev, tmled_disable_wakeup, dev) ?: device_init_wakeup(dev, true);
}

/* This waits for the handler, which on a slow wire may take long. */
static unsigned int tmled_kp_count_irqs(struct tmled_kp *kp)
{
	unsigned int irqs;

	disable_irq(kp->irq);
	irqs = kp->irqs;
	enable_irq(kp->irq);
	return irqs;
}

/* A low level that no read can clear would end every sleep at once. */
static bool tmled_kp_is_stuck(struct tmled_kp *kp)
{
	unsigned int irqs;

	if (!tmled_irq_is_level(kp->irq))
		return false;

	irqs = tmled_kp_count_irqs(kp);
	msleep(TMLED_IRQ_WAIT_MS);
	if (tmled_kp_count_irqs(kp) == irqs || tmled_call(kp->panel, tmled_kp_scan, NULL) > 0)
		return false;

	dev_warn(kp->panel->dev, "KP of the chip stays low, so its keys cannot wake the system\n");
	return true;
}

static int tmled_kp_suspend(struct device *dev)
{
	/* No datasheet says what KP does in standby, so the chip stays on, and blank. */
	struct tmled_picture blank = { .level = 1 };
	struct tmled *panel = dev_get_drvdata(dev);
	struct tmled_kp *kp = tmled_kp_of(panel);

	if (!kp)
		return tmled_pm_ops.suspend(dev);

	if (!device_may_wakeup(dev) || tmled_kp_is_stuck(kp) || enable_irq_wake(kp->irq)) {
		disable_irq(kp->irq);
		return tmled_pm_ops.suspend(dev);
	}

	kp->woke = false;
	WRITE_ONCE(kp->armed, true);
	tmled_call(panel, tmled_halt_sending, &blank);
	return tmled_call(panel, tmled_report_keys, NULL);
}

/*
 * The key that woke the system may have been let go before the chip can be read.
 * The key byte then still names it (section 5.8, "Keyboard scan"), so report a tap.
 */
static int tmled_kp_report_tap(struct tmled *panel, void *unused)
{
	u8 code, command = TM1650_CMD_READ_KEYS;
	struct tmled_port *port = &panel->port;
	u64 key;

	if (!to_tmled_kp(port)->open || panel->missing || panel->keys.settled ||
	    port->wire->xfer(port->wire, &command, 1, &code, 1) || code & TM1650_KEY_PRESSED)
		return 0;

	key = tm1650_decode_key(port->chip, code);
	tmled_report_keys(panel, &key);
	return tmled_report_keys(panel, NULL);
}

static int tmled_kp_resume(struct device *dev)
{
	struct tmled *panel = dev_get_drvdata(dev);
	struct tmled_kp *kp = tmled_kp_of(panel);
	int err = tmled_pm_ops.resume(dev);

	if (kp && kp->armed) {
		disable_irq_wake(kp->irq);
		synchronize_irq(kp->irq);
		WRITE_ONCE(kp->armed, false);
		if (kp->woke)
			tmled_call(panel, tmled_kp_report_tap, NULL);
	} else if (kp) {
		enable_irq(kp->irq);
	}
	return err;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(tmled_extras_pm_ops, tmled_kp_suspend, tmled_kp_resume);
