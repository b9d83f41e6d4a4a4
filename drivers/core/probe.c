// SPDX-License-Identifier: GPL-2.0-only
/* What the chips' drivers call to make a panel. */

#include "gpio.h"
#include "tmled.h"

static int tmled_read_icons(struct tmled *panel)
{
	struct fwnode_handle *node, *leds = device_get_named_child_node(panel->dev, "leds");
	int err = 0;
	u32 reg[2];

	fwnode_for_each_available_child_node(leds, node) {
		if (!err)
			err = tmled_read_icon_reg(panel->dev, node, reg);
		if (!err)
			err = tmled_add_icon(panel, node, reg[0], reg[1]);
	}
	fwnode_handle_put(leds);
	return err;
}

/* Run a panel on @wire until @dev is unbound. The whole node is checked before a pin moves. */
int tmled_probe(struct device *dev, const struct tmled_chip *chip, struct tmled_wire *wire)
{
	struct tmled *panel = tmled_new(dev, chip, wire);
	int err = PTR_ERR_OR_ZERO(panel);

	if (!err)
		err = tmled_read_digits(panel);
	if (!err)
		err = tmled_read_icons(panel);
	if (!err)
		err = tmled_keys_init(panel);
	if (!err && panel->keys.input)
		err = tmled_keys_setup_polling(panel);
	return err ?: tmled_register_text(panel);
}
EXPORT_SYMBOL_GPL(tmled_probe);

static void tmled_gpio_stop(struct tmled_wire *wire, bool unpowered)
{
	enum tmled_pin pin;

	for (pin = 0; unpowered && pin < TMLED_NUM_PINS; pin++)
		tmled_gpio_set(to_tmled_gpio(wire), pin, TMLED_RELEASED);
	tmled_gpio_take_error(to_tmled_gpio(wire));
}

/* tmled_probe() for a chip on two GPIOs or, if it has STB, on three or four. */
int tmled_gpio_probe(struct platform_device *pdev)
{
	static const char *const names[TMLED_NUM_PINS] = { "clk", "dio", "stb", "dout" };
	const struct tmled_chip *chip = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct tmled_line *lines;
	struct tmled_gpio *gpio;
	int hz, pin;

	if (!chip)
		return -ENODEV;

	hz = tmled_read_hz(dev, chip, "clock-frequency");
	if (hz < 0)
		return hz;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	lines = devm_kcalloc(dev, TMLED_NUM_PINS, sizeof(*lines), GFP_KERNEL);
	if (!gpio || !lines)
		return -ENOMEM;

	for (pin = 0; pin < (chip->has_stb ? TMLED_NUM_PINS : TMLED_STB); pin++) {
		lines[pin].desc = devm_gpiod_get(dev, names[pin], GPIOD_ASIS);
		if (!IS_ERR(lines[pin].desc))
			gpio->lines[pin] = &lines[pin];
		else if (pin != TMLED_DOUT || PTR_ERR(lines[pin].desc) != -ENOENT)
			return dev_err_probe(dev, PTR_ERR(lines[pin].desc),
					     "%s-gpios: cannot get the pin\n", names[pin]);
	}

	tmled_gpio_set_clock(gpio, hz);
	/* Only a controller that is memory-mapped can post writes. */
	gpio->posted = !gpiod_cansleep(lines[TMLED_CLK].desc);
	gpio->wire.prepare = chip->has_stb ? tmled_3wire_prepare : tmled_2wire_prepare;
	gpio->wire.xfer = chip->has_stb ? tmled_3wire_xfer : tmled_2wire_xfer;
	gpio->wire.stop = tmled_gpio_stop;
	gpio->wire.acks = !chip->has_stb && !device_property_present(dev, "titanmec,no-ack");
	gpio->wire.write_only = !gpio->wire.acks && !tmled_has_keymap(dev);
	return tmled_probe(dev, chip, &gpio->wire);
}
EXPORT_SYMBOL_GPL(tmled_gpio_probe);
