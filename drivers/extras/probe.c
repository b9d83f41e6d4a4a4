// SPDX-License-Identifier: GPL-2.0-only
/* What the chips' drivers call to make a panel. This takes the place of core/probe.c. */

#include <linux/module.h>
#include <uapi/linux/uleds.h>

#include "extras/extras.h"

/*
 * Keep two kinds of node from the LED core, by naming their icons here. It would
 * give one name to all icons that have only a color. And it would drop a reference
 * to a software node that it never took, since it sets the node after device_add().
 */
static int tmled_name_icon(struct tmled_icon *icon)
{
	struct led_init_data init = icon->init;
	struct device *dev = icon->panel->dev;
	char name[LED_MAX_NAME_SIZE];
	bool only_color = fwnode_property_present(icon->fwnode, "color") &&
			  !fwnode_property_present(icon->fwnode, "function") &&
			  !fwnode_property_present(icon->fwnode, "label");
	int err;

	if (!only_color && !is_software_node(icon->fwnode))
		return 0;

	/* This gives ":COLOR:FUNCTION". */
	init.devicename = "";
	err = led_compose_name(dev, &init, name);
	if (err)
		return dev_err_probe(dev, err, "leds/%pfwP: cannot name it\n", icon->fwnode);

	fwnode_property_read_string(icon->fwnode, "linux,default-trigger",
				    &icon->led.default_trigger);
	icon->init.fwnode = NULL;
	icon->init.default_label = devm_kasprintf(dev, GFP_KERNEL, "%s%s", name + 1,
						  only_color ? icon->place + 1 : "");
	return icon->init.default_label ? 0 : -ENOMEM;
}

/*
 * The LED core removes an LED's trigger before its files and its place in the
 * list. A write to "trigger" in between, or the default trigger's module being
 * loaded, would leave a trigger running on freed memory.
 */
static void tmled_seal_icons(void *data)
{
	struct tmled *panel = data;
	struct tmled_icon *icon;

	list_for_each_entry(icon, &panel->icons, node) {
		/* A probe that failed may not have got as far as this icon. */
		if (IS_ERR_OR_NULL(icon->led.dev))
			break;

		guard(mutex)(&icon->led.led_access);

		led_sysfs_disable(&icon->led);
		tmled_forget_default_trigger(&icon->led);
	}
}

/* As tmled_probe(). @wire may be an error pointer, and @irq is KP's interrupt or 0. */
int tmled_extras_probe(struct device *dev, const struct tmled_chip *chip,
		       struct tmled_wire *wire, int irq)
{
	struct tmled_icon *icon;
	struct tmled *panel;
	int err;

	if (IS_ERR(wire))
		return PTR_ERR(wire);
	if (chip->flags & TMLED_KEYS_UNKNOWN)
		wire->write_only = true;

	chip = irq > 0 ? tmled_kp_chip(dev, chip, irq) : chip;
	panel = IS_ERR(chip) ? ERR_CAST(chip) : tmled_new(dev, chip, wire);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	err = tmled_read_any_wiring(panel) ?: tmled_keys_init(panel);
	list_for_each_entry(icon, &panel->icons, node)
		err = err ?: tmled_name_icon(icon);
	if (!err && panel->keys.input)
		err = irq > 0 ? tmled_kp_request(panel) : tmled_keys_setup_polling(panel);
	if (err)
		return err;

	err = tmled_register_text(panel);
	return devm_add_action_or_reset(dev, tmled_seal_icons, panel) ?: err;
}
EXPORT_SYMBOL_GPL(tmled_extras_probe);

/* As tmled_gpio_probe(). */
int tmled_extras_gpio_probe(struct platform_device *pdev)
{
	const struct tmled_chip *chip = tmled_match(&pdev->dev, pdev->id_entry);
	int irq = platform_get_irq_optional(pdev, 0);
	struct device *dev = &pdev->dev;
	struct tmled_wire *wire;

	if (!chip)
		return -ENODEV;

	/* -ENXIO also stands for an interrupt that is there but cannot be mapped. */
	if (irq < 0 && (irq != -ENXIO || device_property_present(dev, "interrupts") ||
			device_property_present(dev, "interrupts-extended")))
		return dev_err_probe(dev, irq, "interrupts: cannot get it\n");

	wire = tmled_gpio_wire(dev, chip, tmled_has_keymap(dev));
	return tmled_extras_probe(dev, chip, wire, irq) ?:
	       tmled_watch_supply(wire, ((struct tmled *)dev_get_drvdata(dev))->vcc);
}
EXPORT_SYMBOL_GPL(tmled_extras_gpio_probe);

MODULE_VERSION(TMLED_VERSION);
