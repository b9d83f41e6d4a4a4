// SPDX-License-Identifier: GPL-2.0-only
/* The driver for all chips with the TM1641's commands, in place of core/tm1641-driver.c. */

#include <linux/module.h>

#include "core/tm1641.h"
#include "extras/extras.h"

static int tm1641_spi_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	const struct tmled_chip *chip = tmled_match(&spi->dev, id);
	struct device *dev = &spi->dev;
	struct tmled_wire *wire;

	if (!chip || !chip->has_stb)
		return dev_err_probe(dev, -EINVAL, "compatible: the chip cannot use SPI\n");

	wire = tmled_spi_wire(spi, chip, TM1641_MAX_FRAME, tmled_has_keymap(dev));
	return tmled_extras_probe(dev, chip, wire, spi->irq);
}

static struct platform_driver tm1641_gpio_driver = {
	.driver.name = "tm1641",
	.driver.of_match_table = tm1641_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_extras_pm_ops),
	.id_table = tm1641_ids,
	.probe = tmled_extras_gpio_probe,
	.shutdown = tmled_gpio_shutdown,
};

static struct i2c_driver tm1641_i2c_driver __maybe_unused = {
	.driver.name = "tm1641",
	.driver.of_match_table = tm1641_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_extras_pm_ops),
	.id_table = tm1637_i2c_ids,
	.TMLED_I2C_PROBE = tm1637_i2c_probe,
	.shutdown = tmled_i2c_shutdown,
};

static struct spi_driver tm1641_spi_driver = {
	.driver.name = "tm1641",
	.driver.of_match_table = tm1641_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_extras_pm_ops),
	.id_table = tm1641_spi_ids,
	.probe = tm1641_spi_probe,
	.shutdown = tmled_spi_shutdown,
};

static int __init tm1641_init(void)
{
	int err = tmled_add_drivers(&tm1641_gpio_driver, &tm1641_i2c_driver);

	if (!err && IS_ENABLED(CONFIG_SPI_MASTER)) {
		err = spi_register_driver(&tm1641_spi_driver);
		if (err)
			tmled_del_drivers(&tm1641_gpio_driver, &tm1641_i2c_driver);
	}
	return err;
}
module_init(tm1641_init);

static void __exit tm1641_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&tm1641_spi_driver);
	tmled_del_drivers(&tm1641_gpio_driver, &tm1641_i2c_driver);
}
module_exit(tm1641_exit);

MODULE_DESCRIPTION("Driver for the TM1641 LED display chip and its relatives");
MODULE_VERSION(TMLED_VERSION);
MODULE_LICENSE("GPL");
