// SPDX-License-Identifier: GPL-2.0-only
/* What the two drivers' I2C wires have in common. */

#include "extras/extras.h"

/* Return: a wire that lacks only its xfer, or NULL. */
struct tmled_i2c *tmled_i2c_new(struct i2c_client *client)
{
	struct tmled_i2c *w = devm_kzalloc(&client->dev, sizeof(*w), GFP_KERNEL);
	struct i2c_adapter *root = client->adapter;
	u32 half_us;

	if (!w)
		return NULL;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	w->client = client;
	w->is_gpio = device_property_match_string(&root->dev, "compatible", "i2c-gpio") >= 0;
	if (!w->is_gpio)
		device_property_read_u32(&root->dev, "clock-frequency", &w->wire.hz);
	else if (!device_property_read_u32(&root->dev, "i2c-gpio,delay-us", &half_us) && half_us)
		w->wire.hz = USEC_PER_SEC / 2 / half_us;
	else	/* These are i2c-gpio's defaults. */
		w->wire.hz = device_property_present(&root->dev, "i2c-gpio,scl-output-only") ?
			     10000 : 100000;

	/*
	 * Such an adapter refuses a read only after it has sent the command,
	 * which leaves the chip shifting out its keys into the next frame.
	 */
	w->wire.write_only = device_property_present(&root->dev, "i2c-gpio,sda-output-only");
	w->wire.acks = !w->wire.write_only &&
		       !device_property_present(&client->dev, "titanmec,no-ack");
	return w;
}
EXPORT_SYMBOL_GPL(tmled_i2c_new);

/*
 * Send one message. A single byte with no special flag goes as SMBus "send byte" or
 * "receive byte", which nearly all adapters can do. If the adapter turns out not to
 * read, whatever it claimed, reads succeed from then on and leave the buffer alone.
 */
int tmled_i2c_transfer(struct tmled_i2c *w, struct i2c_msg *msg)
{
	struct i2c_adapter *adapter = w->client->adapter;
	union i2c_smbus_data data = { .byte = *msg->buf };
	bool read = msg->flags & I2C_M_RD;
	int ret;

	if (read && w->wire.write_only)
		return 0;
	if (!w->wire.acks)
		msg->flags |= I2C_M_IGNORE_NAK;

	if (msg->len == 1 && !(msg->flags & ~I2C_M_RD)) {
		ret = i2c_smbus_xfer(adapter, msg->addr, 0, read ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
				     *msg->buf, I2C_SMBUS_BYTE, &data);
		if (!ret && read)
			*msg->buf = data.byte;
	} else {
		ret = i2c_transfer(adapter, msg, 1);
		ret = ret == 1 ? 0 : ret ?: -EIO;
	}
	if (!read || ret != -EOPNOTSUPP)
		return ret;

	dev_warn(&w->client->dev, "linux,keymap: ignored, the adapter cannot read\n");
	w->wire.write_only = true;
	return 0;
}
EXPORT_SYMBOL_GPL(tmled_i2c_transfer);
