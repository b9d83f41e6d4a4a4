// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637 and its like through i2c-gpio. Each byte is reversed, and the command
 * travels as the address byte. Its read flag is then mostly the wrong one, and its
 * addresses lie all over the bus, which must be private.
 */

#include <linux/bitrev.h>

#include "core/tm1641.h"
#include "extras/extras.h"

#define TM1637_NO_KEY		0xff

/*
 * Most adapters that claim protocol mangling ignore I2C_M_REV_DIR_ADDR, and the
 * chip acknowledges the wrong command that results. Those that obey it work a
 * byte at a time, which is what these other abilities take as well.
 */
#define TM1637_I2C_NEEDS	(I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART | \
				 I2C_FUNC_SMBUS_READ_BLOCK_DATA | I2C_FUNC_SMBUS_BLOCK_PROC_CALL)

static int tm1637_i2c_xfer(struct tmled_wire *wire, const u8 *tx, size_t tx_len,
			   u8 *rx, size_t rx_len)
{
	u8 frame[TM1641_MAX_FRAME] = { [1] = TM1637_NO_KEY };
	struct i2c_msg msg = {
		.flags = rx_len ? I2C_M_RD : 0, .len = rx_len ?: tx_len - 1, .buf = &frame[1],
	};
	int i, err;

	for (i = 0; i < tx_len; i++)
		frame[i] = bitrev8(tx[i]);

	msg.addr = frame[0] >> 1;
	if ((frame[0] & 1) != !!rx_len)
		msg.flags |= I2C_M_REV_DIR_ADDR;

	err = tmled_i2c_transfer(container_of(wire, struct tmled_i2c, wire), &msg);
	if (err || !rx_len)
		return err;

	/* No key has the code 00, so that is an SDA that is shorted to ground. */
	*rx = bitrev8(frame[1]);
	return *rx ? 0 : -EBUSY;
}

int tm1637_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(tm1637_i2c_ids, client);
	const struct tmled_chip *chip = tmled_match(&client->dev, id);
	struct device *dev = &client->dev;
	struct tmled_i2c *w;
	u32 neighbour;

	/* Some nodes of an FD650 name a three-wire chip as their fallback, so refuse in silence. */
	if (!chip || chip->has_stb || chip->flags & TMLED_NO_NINTH_CLOCK)
		return -ENODEV;

	if (!i2c_check_functionality(client->adapter, TM1637_I2C_NEEDS) ||
	    i2c_check_quirks(client->adapter, I2C_AQ_NO_ZERO_LEN_WRITE))
		return dev_err_probe(dev, -EINVAL,
				     "compatible: the chip needs an adapter that can invert the direction bit, such as i2c-gpio\n");

	neighbour = tmled_neighbour_at(dev, 1, U32_MAX);
	if (neighbour)
		return dev_err_probe(dev, -EBUSY,
				     "reg: the chip has no address, and would obey what is sent to 0x%02x; give the chip its own bus\n",
				     neighbour);

	w = tmled_i2c_new(client);
	if (!w)
		return -ENOMEM;

	if (!w->is_gpio)
		dev_warn(dev, "the adapter may not invert the direction bit as it claims; if the panel is wrong, use i2c-gpio\n");

	w->wire.xfer = tm1637_i2c_xfer;
	return tmled_extras_probe(dev, chip, &w->wire, client->irq);
}
