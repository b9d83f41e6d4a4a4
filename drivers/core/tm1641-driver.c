// SPDX-License-Identifier: GPL-2.0-only
/* The driver for the TM1641 and its three-wire relatives, on GPIOs or SPI. */

#include <linux/module.h>

#include "spi.h"
#include "tm1641.h"
#include "tmled.h"

static int tm1641_spi_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			   u8 *rx, size_t rx_len)
{
	struct spi_message msg;

	spi_message_init(&msg);
	return tmled_spi_frame(container_of(wire, struct tmled_spi, wire), &msg,
			       tx, tx_len, rx, rx_len);
}

/*
 * Many controllers first raise the clock when the chip is already selected, which
 * shifts that frame by one bit. This frame does no lasting harm either way.
 */
static int tm1641_spi_prepare(struct tmled_wire *wire)
{
	u8 command = TM1641_CMD_WRITE;

	return tm1641_spi_xfer(wire, &command, 1, NULL, 0);
}

static int tm1641_spi_probe(struct spi_device *spi)
{
	const struct tmled_chip *chip = spi_get_device_match_data(spi);
	struct tmled_spi *w;
	int err, hz;

	hz = chip ? tmled_read_hz(&spi->dev, chip, "spi-max-frequency") : -ENODEV;
	if (hz < 0)
		return hz;

	w = devm_kzalloc(&spi->dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return -ENOMEM;

	/* The datasheets draw mode 3, in which the clock rests high. */
	spi->mode |= SPI_MODE_3;
	err = tmled_spi_init(w, spi, TM1641_MAX_FRAME) ?: spi_setup(spi);
	if (err)
		return dev_err_probe(&spi->dev, err, "cannot set the controller up\n");

	w->wire.hz = hz;
	w->wire.prepare = tm1641_spi_prepare;
	w->wire.xfer = tm1641_spi_xfer;
	return tmled_probe(&spi->dev, chip, &w->wire);
}

static const struct of_device_id tm1641_of_match[] = {
	{ .compatible = "fdhisi,fd628", .data = &tm1628_chip.base },
	{ .compatible = "titanmec,tm1617", .data = &tm1617_chip.base },
	{ .compatible = "titanmec,tm1618", .data = &tm1618_chip.base },
	{ .compatible = "titanmec,tm1628", .data = &tm1628_chip.base },
	{ .compatible = "titanmec,tm1628a", .data = &tm1628_chip.base },
	{ .compatible = "titanmec,tm1638", .data = &tm1638_chip.base },
	{ .compatible = "titanmec,tm1641", .data = &tm1641_chip.base },
	{ .compatible = "titanmec,tm1668", .data = &tm1628_chip.base },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1641_of_match);

/* A node loads its module by its first compatible alone, so the clones are named too. */
static const struct spi_device_id tm1641_spi_ids[] = {
	{ .name = "aip1618", .driver_data = (kernel_ulong_t)&tm1618_chip.base },
	{ .name = "aip1628", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ .name = "fd628", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ .name = "pt6964", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ .name = "tm1617", .driver_data = (kernel_ulong_t)&tm1617_chip.base },
	{ .name = "tm1618", .driver_data = (kernel_ulong_t)&tm1618_chip.base },
	{ .name = "tm1628", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ .name = "tm1628a", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ .name = "tm1638", .driver_data = (kernel_ulong_t)&tm1638_chip.base },
	{ .name = "tm1641", .driver_data = (kernel_ulong_t)&tm1641_chip.base },
	{ .name = "tm1668", .driver_data = (kernel_ulong_t)&tm1628_chip.base },
	{ }
};
MODULE_DEVICE_TABLE(spi, tm1641_spi_ids);

static struct spi_driver tm1641_spi_driver = {
	.driver.name = "tm1641",
	.driver.of_match_table = tm1641_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_pm_ops),
	.id_table = tm1641_spi_ids,
	.probe = tm1641_spi_probe,
	.shutdown = tmled_spi_shutdown,
};

static struct platform_driver tm1641_gpio_driver = {
	.driver.name = "tm1641",
	.driver.of_match_table = tm1641_of_match,
	.driver.pm = pm_sleep_ptr(&tmled_pm_ops),
	.probe = tmled_gpio_probe,
	.shutdown = tmled_gpio_shutdown,
};

static int __init tm1641_init(void)
{
	int err = platform_driver_register(&tm1641_gpio_driver);

	if (err)
		return err;

	err = spi_register_driver(&tm1641_spi_driver);
	if (err)
		platform_driver_unregister(&tm1641_gpio_driver);
	return err;
}
module_init(tm1641_init);

static void __exit tm1641_exit(void)
{
	spi_unregister_driver(&tm1641_spi_driver);
	platform_driver_unregister(&tm1641_gpio_driver);
}
module_exit(tm1641_exit);

MODULE_DESCRIPTION("Driver for the TM1641 LED display chip and its relatives");
MODULE_LICENSE("GPL");
