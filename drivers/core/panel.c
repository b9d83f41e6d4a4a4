// SPDX-License-Identifier: GPL-2.0-only
/* A panel's life cycle. All of a panel is device-managed, and goes at unbind. */

#include <linux/idr.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "tmled.h"

static DEFINE_IDA(tmled_ida);

static void tmled_free_id(void *panel)
{
	ida_free(&tmled_ida, ((struct tmled *)panel)->id);
}

/* Return: a halted panel with no wiring yet, which is @dev's driver data, or an error pointer. */
struct tmled *tmled_new(struct device *dev, const struct tmled_chip *chip, struct tmled_wire *wire)
{
	u32 max_level = U32_MAX, level = U32_MAX;
	struct tmled *panel;
	int err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->dev = dev;
	panel->port = (struct tmled_port) { .chip = chip, .wire = wire, .mode = chip->modes };
	panel->map.strokes = 7;
	INIT_LIST_HEAD(&panel->icons);
	dev_set_drvdata(dev, panel);

	if (device_property_read_string(dev, "label", &panel->label) || !*panel->label)
		panel->label = NULL;

	err = tmled_read_u32(dev, "max-brightness", 0, U32_MAX, &max_level) ?:
	      tmled_read_u32(dev, "default-brightness", 0, U32_MAX, &level);
	if (err)
		return ERR_PTR(err);
	panel->max_level = min_t(u32, max_level, chip->num_levels);
	panel->level = min_t(u32, level, panel->max_level);

	if (device_property_present(dev, "vcc-supply"))
		panel->vcc = devm_regulator_get(dev, "vcc");
	if (IS_ERR(panel->vcc))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(panel->vcc),
					     "vcc-supply: cannot get it\n"));

	panel->id = ida_alloc(&tmled_ida, GFP_KERNEL);
	if (panel->id < 0)
		return ERR_PTR(panel->id);
	snprintf(panel->name, sizeof(panel->name), "tmled%d", panel->id);

	err = devm_add_action_or_reset(dev, tmled_free_id, panel) ?: tmled_worker_init(panel);
	return err ? ERR_PTR(err) : panel;
}

static void tmled_undo_start(void *panel)
{
	struct tmled_picture dark = { };

	tmled_call(panel, tmled_halt_sending, &dark);
	tmled_call(panel, tmled_power_off, NULL);
}

/*
 * Light the panel, and register its icons, backlight and keys. No pin moves before
 * this call. A chip that does not answer is no error: it is lit when it appears.
 */
int tmled_start(struct tmled *panel)
{
	int err;

	err = devm_add_action(panel->dev, tmled_undo_start, panel);
	if (err)
		return err;

	err = tmled_call(panel, tmled_power_on, NULL);
	if (err)
		return dev_err_probe(panel->dev, err, "%s\n", panel->powered ?
				     "cannot bring the bus to idle" :
				     "vcc-supply: cannot enable it");

	tmled_call(panel, tmled_resume_sending, NULL);
	tmled_plan_refresh(panel);

	err = tmled_register_lights(panel);
	if (err || !panel->keys.input)
		return err;
	return input_register_device(panel->keys.input);
}

void tmled_shutdown(struct device *dev)
{
	bool retain = device_property_present(dev, "titanmec,retain-state-shutdown");
	struct tmled_picture dark = { };

	tmled_call(dev_get_drvdata(dev), tmled_halt_sending, retain ? NULL : &dark);
}
EXPORT_SYMBOL_GPL(tmled_shutdown);

static int tmled_suspend(struct device *dev)
{
	struct tmled_picture standby = { .standby = true };
	struct tmled *panel = dev_get_drvdata(dev);

	tmled_call(panel, tmled_halt_sending, &standby);
	/* The input core has released the keys, so one that is still held must count anew. */
	tmled_call(panel, tmled_report_keys, NULL);
	return tmled_call(panel, tmled_power_off, NULL);
}

static int tmled_resume(struct device *dev)
{
	/* If this fails, the chip counts as missing and is tried again. */
	tmled_call(dev_get_drvdata(dev), tmled_resume_sending, NULL);
	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(tmled_pm_ops, tmled_suspend, tmled_resume);

MODULE_DESCRIPTION("Core for Titan Micro LED display and key-scan chips");
MODULE_LICENSE("GPL");
