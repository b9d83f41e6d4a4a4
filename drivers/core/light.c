// SPDX-License-Identifier: GPL-2.0-only
/* A panel's brightness as a backlight, and its icons as LEDs. */

#include <linux/backlight.h>

#include "tmled.h"

static int tmled_backlight_update(struct backlight_device *bl)
{
	struct tmled *panel = bl_get_data(bl);

	/* backlight_get_brightness() would darken the panel whenever the screen is blanked. */
	WRITE_ONCE(panel->level, bl->props.power ? 0 : bl->props.brightness);

	/* A missing chip is no error here, since it gets the level when it returns. */
	tmled_flush(panel);
	return 0;
}

static const struct backlight_ops tmled_backlight_ops = {
	.update_status = tmled_backlight_update,
};

/*
 * This does not wait for the chip. The LED core runs all blocking calls on one
 * queue, where a slow panel would hold up every other LED in the system.
 */
static void tmled_icon_set(struct led_classdev *led, enum led_brightness value)
{
	struct tmled_icon *icon = container_of(led, struct tmled_icon, led);

	WRITE_ONCE(icon->lit, !!value);
	tmled_update(icon->panel);
}

void tmled_draw_icons(struct tmled *panel, u16 *grids)
{
	struct tmled_icon *icon;

	list_for_each_entry(icon, &panel->icons, node)
		grids[icon->grid] |= READ_ONCE(icon->lit) << icon->seg;
}

int tmled_register_lights(struct tmled *panel)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = panel->level,
		.max_brightness = panel->max_level,
	};
	struct device *dev = panel->dev;
	struct tmled_icon *icon;
	int err;

	list_for_each_entry(icon, &panel->icons, node) {
		icon->led.brightness = icon->lit;
		icon->led.max_brightness = 1;
		icon->led.brightness_set = tmled_icon_set;
		err = devm_led_classdev_register_ext(dev, &icon->led, &icon->init);
		if (err)
			return dev_err_probe(dev, err, "leds/%pfwP: cannot register it\n",
					     icon->fwnode);
	}

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, panel->name, dev, panel,
							      &tmled_backlight_ops, &props));
}
