// SPDX-License-Identifier: GPL-2.0-only
/* The driver for the TM1650 and its relatives, on GPIOs or I2C. */

#include <linux/module.h>

#include "tm1650.h"
#include "tmled.h"

struct tm1650_i2c {
	struct tmled_wire wire;
	struct i2c_adapter *adapter;
};

/* A frame is an SMBus "send byte" or "receive byte", which nearly all adapters can do. */
static int tm1650_i2c_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			   u8 *rx, size_t rx_len)
{
	struct i2c_adapter *adapter = container_of(wire, struct tm1650_i2c, wire)->adapter;
	union i2c_smbus_data data;
	int err;

	err = i2c_smbus_xfer(adapter, tx[0] >> 1, 0, rx_len ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
			     rx_len ? 0 : tx[1], I2C_SMBUS_BYTE, &data);
	if (!err && rx_len)
		*rx = data.byte;
	return err;
}

static int tm1650_i2c_probe(struct i2c_client *client)
{
	const struct tmled_chip *chip = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct tm1650_i2c *w;

	if (!chip || !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return -ENODEV;
	if (device_property_present(dev, "titanmec,no-ack"))
		return dev_err_probe(dev, -EINVAL, "titanmec,no-ack: it needs GPIOs, not I2C\n");

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return -ENOMEM;

	w->adapter = client->adapter;
	w->wire.xfer = tm1650_i2c_xfer;
	w->wire.acks = true;
	w->wire.write_only = !i2c_check_functionality(w->adapter, I2C_FUNC_SMBUS_READ_BYTE);
	return tm1650_reserve_addresses(client, chip) ?: tmled_probe(dev, chip, &w->wire);
}

static const struct of_device_id tm1650_of_match[] = {
	{ .compatible = "fdhisi,fd650", .data = &tm1650_chip.base },
	{ .compatible = "fdhisi,fd6551", .data = &fd6551_chip.base },
	{ .compatible = "titanmec,tm1650", .data = &tm1650_chip.base },
	{ .compatible = "wxicore,aip650", .data = &tm1650_chip.base },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1650_of_match);

static struct i2c_driver tm1650_i2c_driver = {
	.driver.name = "tm1650",
	.driver.of_match_table = tm1650_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_pm_ops),
	.probe = tm1650_i2c_probe,
	.shutdown = tmled_i2c_shutdown,
};

static struct platform_driver tm1650_gpio_driver = {
	.driver.name = "tm1650",
	.driver.of_match_table = tm1650_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_pm_ops),
	.probe = tmled_gpio_probe,
	.shutdown = tmled_gpio_shutdown,
};

static int __init tm1650_init(void)
{
	int err = platform_driver_register(&tm1650_gpio_driver);

	if (err)
		return err;

	err = i2c_add_driver(&tm1650_i2c_driver);
	if (err)
		platform_driver_unregister(&tm1650_gpio_driver);
	return err;
}
module_init(tm1650_init);

static void __exit tm1650_exit(void)
{
	i2c_del_driver(&tm1650_i2c_driver);
	platform_driver_unregister(&tm1650_gpio_driver);
}
module_exit(tm1650_exit);

MODULE_DESCRIPTION("Driver for the TM1650 LED display chip and its relatives");
MODULE_LICENSE("GPL");
