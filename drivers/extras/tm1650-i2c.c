// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650's commands through any I2C adapter. The chip has no address: each
 * command travels as the address byte, with its lowest bit as the read flag.
 */

#include "core/tm1650.h"
#include "extras/extras.h"

/* This is the key byte after power-on (TM1650 datasheet, section 5.8, "Keyboard scan"). */
#define TM1650_NO_KEY		0x2e
/* The I2C specification reserves this address, and it is none of the chip's commands. */
#define TM1650_I2C_NOBODY	0x7f

static int tm1650_i2c_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			   u8 *rx, size_t rx_len)
{
	struct tmled_i2c *w = container_of(wire, struct tmled_i2c, wire);
	u8 byte = rx_len ? TM1650_NO_KEY : tx[1];
	struct i2c_msg msg = {
		.addr = tx[0] >> 1, .flags = rx_len ? I2C_M_RD : 0, .len = 1, .buf = &byte,
	};
	int err = tmled_i2c_transfer(w, &msg);

	if (err || !rx_len)
		return err;

	/*
	 * An SDA that is shorted to ground reads as 00, but so may a release. Only a
	 * short acknowledges a write to nobody. It is asked once, not at each poll.
	 */
	*rx = byte;
	w->zero_is_real = !byte && (w->zero_is_real ||
				    i2c_smbus_xfer(w->client->adapter, TM1650_I2C_NOBODY, 0,
						   I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL));
	return byte || w->zero_is_real ? 0 : -EBUSY;
}

int tm1650_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(tm1650_i2c_ids, client);
	const struct tmled_chip *chip = tmled_match(&client->dev, id);
	u32 can = i2c_get_functionality(client->adapter);
	struct device *dev = &client->dev;
	struct tmled_i2c *w;

	if (!chip)
		return -ENODEV;

	w = tmled_i2c_new(client);
	if (!w)
		return -ENOMEM;

	if (!w->wire.acks && !(can & I2C_FUNC_PROTOCOL_MANGLING))
		return dev_err_probe(dev, -EINVAL,
				     "titanmec,no-ack: the adapter cannot ignore a missing ACK\n");
	if (!(can & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE)))
		return dev_err_probe(dev, -EINVAL, "the adapter cannot send a single byte\n");
	w->wire.write_only |= !(can & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_READ_BYTE));
	w->wire.xfer = tm1650_i2c_xfer;

	return tm1650_reserve_addresses(client, chip) ?:
	       tmled_extras_probe(dev, chip, &w->wire, client->irq);
}
