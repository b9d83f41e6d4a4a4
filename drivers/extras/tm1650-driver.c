// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver for all chips with the TM1650's commands. It takes the place of
 * core/tm1650-driver.c. Documentation/chips.rst gives the evidence for each chip.
 */

#include <linux/module.h>

#include "core/tm1650.h"
#include "extras/extras.h"

/* A chip that may give no ACK shows by its key byte, which is never ff, that it is there. */
static int ch455_show(struct tmled_port *port, const struct tmled_picture *want,
		      const struct tmled_picture *shadow, bool whole)
{
	u64 keys;
	int err = whole && !port->wire->write_only ? tm1650_read_keys(port, 1, &keys) : 0;

	return err ?: tm1650_ops.show(port, want, shadow, whole);
}

static const struct tmled_ops ch455_ops = { .show = ch455_show, .read_keys = tm1650_read_keys };

static const struct tm1650_chip ch455 = {
	TM1650_LIKE, .base.ops = &ch455_ops,
	.base.flags = TMLED_KEYS_NEED_DISPLAY | TMLED_ACK_OPTIONAL,
};

/* An FD650 is reported to leave KP high when the same key is pressed again. */
static const struct tm1650_chip fd650 = {
	TM1650_LIKE, .base.ops = &tm1650_ops,
	.base.flags = TMLED_KEYS_NEED_DISPLAY | TMLED_KP_UNRELIABLE,
};

/*
 * The times are from the FD655's datasheet, section 5, "Electrical parameters". It has
 * no commands; those are the ones on which tm16xx-display and openvfd agree.
 */
static const struct tm1650_chip fd655 = {
	.base = {
		.ops = &tm1650_ops,
		.default_hz = 100000,
		.max_hz = 2000000,
		.modes = { { .grids = 0x1f, .segs = 0x7f } },
		.keys = { .rows = 5, .cols = 7 },
		.num_digits = 5,
		.num_levels = 3,
		.power_on_ms = 50,
		.flags = TMLED_KEYS_UNKNOWN,
	},
	.first_ram = 0x66,
	.levels = { 0x21, 0x41, 0x01 },		/* 0x61 would turn the current limit off */
	.ram_after_on = true,
};

#define TM1650_CHIPS(X)				\
	X("titanmec", "tm1650", tm1650_chip)	\
	X("fdhisi", "fd650", fd650)		\
	X("wxicore", "aip650", tm1650_chip)	\
	X("etekmicro", "et6226", fd650)		\
	X("wch", "ch455", ch455)		\
	X("fdhisi", "fd655", fd655)		\
	X("fdhisi", "fd6551", fd6551_chip)

static const struct of_device_id tm1650_of_match[] = { TM1650_CHIPS(TMLED_OF) { } };
MODULE_DEVICE_TABLE(of, tm1650_of_match);

const struct platform_device_id tm1650_ids[] = { TM1650_CHIPS(TMLED_ID) { } };
EXPORT_SYMBOL_GPL(tm1650_ids);
MODULE_DEVICE_TABLE(platform, tm1650_ids);

const struct i2c_device_id tm1650_i2c_ids[] = { TM1650_CHIPS(TMLED_ID) { } };
MODULE_DEVICE_TABLE(i2c, tm1650_i2c_ids);

static struct platform_driver tm1650_gpio_driver = {
	.driver.name = "tm1650",
	.driver.of_match_table = tm1650_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_extras_pm_ops),
	.id_table = tm1650_ids,
	.probe = tmled_extras_gpio_probe,
	.shutdown = tmled_gpio_shutdown,
};

static struct i2c_driver tm1650_i2c_driver __maybe_unused = {
	.driver.name = "tm1650",
	.driver.of_match_table = tm1650_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_extras_pm_ops),
	.id_table = tm1650_i2c_ids,
	.TMLED_I2C_PROBE = tm1650_i2c_probe,
	.shutdown = tmled_i2c_shutdown,
};
module_driver(tm1650_gpio_driver, tmled_add_drivers, tmled_del_drivers, &tm1650_i2c_driver);

MODULE_DESCRIPTION("Driver for the TM1650 LED display chip and its relatives");
MODULE_VERSION(TMLED_VERSION);
MODULE_LICENSE("GPL");
