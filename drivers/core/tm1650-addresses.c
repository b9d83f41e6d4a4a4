// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650 has no address. On I2C each command travels as the address byte, with
 * its lowest bit as the read flag, so the chip takes up several addresses.
 */

#include "tm1650.h"
#include "tmled.h"

/* Keep other drivers off an address that the chip would take for its @command. */
static int tm1650_i2c_reserve(struct i2c_client *client, u8 command)
{
	struct device *dev = &client->dev;
	u16 addr = command >> 1;
	int err = -EBUSY;

	if (addr == client->addr)
		return 0;

	if (!tmled_neighbour_at(dev, addr, addr))
		err = PTR_ERR_OR_ZERO(devm_i2c_new_dummy_device(dev, client->adapter, addr));
	if (err == -EBUSY)
		return dev_err_probe(dev, err,
				     "reg: address 0x%02x is taken, but the chip reads it as its command 0x%02x; give the chip its own bus\n",
				     addr, command);
	return err;
}

int tm1650_reserve_addresses(struct i2c_client *client, const struct tmled_chip *chip)
{
	int grid, err;

	err = tm1650_i2c_reserve(client, TM1650_CMD_CONTROL);
	if (!err && chip->keys.rows)
		err = tm1650_i2c_reserve(client, TM1650_CMD_READ_KEYS);
	for (grid = 0; grid < fls(chip->modes[0].grids) && !err; grid++)
		err = tm1650_i2c_reserve(client, to_tm1650_chip(chip)->first_ram + 2 * grid);
	return err;
}
