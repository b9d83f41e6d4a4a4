// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "fake-wire.h"

static int fake_wire_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			  u8 *rx, size_t rx_len)
{
	struct fake_wire *w = container_of(wire, struct fake_wire, wire);
	size_t len = strlen(w->log);

	len += scnprintf(w->log + len, sizeof(w->log) - len, "%s%*ph", len ? ", " : "",
			 (int)tx_len, tx);
	if (rx_len)
		scnprintf(w->log + len, sizeof(w->log) - len, " <%zu", rx_len);

	if (!w->frames_left || rx_len > sizeof(w->reply))
		return -EIO;
	w->frames_left--;

	if (rx_len)
		memcpy(rx, w->reply, rx_len);
	return 0;
}

/* Return: the chip whose compatible ends in @name, if the driver called @module has it. */
static const struct tmled_chip *fake_wire_find(const char *module, const char *name)
{
	const struct of_device_id *id;
	struct device_driver *driver;

	if (!driver_find(module, &platform_bus_type))
		request_module("%s", module);
	driver = driver_find(module, &platform_bus_type);
	if (!driver)
		return NULL;

	for (id = driver->of_match_table; id->compatible[0]; id++)
		if (!strcmp(strchr(id->compatible, ',') + 1, name))
			return id->data;
	return NULL;
}

/* @mode counts the chip's modes from the one with the fewest grids. */
struct fake_wire *fake_wire_new(struct kunit *test, const char *chip, unsigned int mode)
{
	struct fake_wire *w = kunit_kzalloc(test, sizeof(*w), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, w);
	w->port.chip = fake_wire_find("tm1650", chip) ?: fake_wire_find("tm1641", chip);
	KUNIT_ASSERT_NOT_NULL(test, w->port.chip);

	w->port.mode = &w->port.chip->modes[mode];
	w->port.wire = &w->wire;
	w->wire.xfer = fake_wire_xfer;
	w->frames_left = UINT_MAX;
	return w;
}

MODULE_DESCRIPTION("KUnit tests for tmled");
MODULE_LICENSE("GPL");
