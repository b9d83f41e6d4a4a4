/* SPDX-License-Identifier: GPL-2.0-only */
/* What the extras offer each other. They call the core, and the core knows nothing of them. */
#ifndef TMLED_EXTRAS_H
#define TMLED_EXTRAS_H

#include <linux/of.h>

#include "core/tmled.h"

/* More of tmled_chip.flags */
#define TMLED_KEYS_UNKNOWN	BIT(2)	/* no two sources agree on how it reports its keys */
#define TMLED_KP_UNRELIABLE	BIT(3)	/* its KP pin may miss a press */
#define TMLED_ACK_OPTIONAL	BIT(4)	/* its datasheet shows no ACK, but some chips give one */
#define TMLED_2WIRE_LSB		BIT(5)	/* it has two wires, and takes the lowest bit first */
#define TMLED_NO_NINTH_CLOCK	BIT(6)	/* so it gives no ACK */

/* These make each bus's match table from a driver's list of chips. */
#define TMLED_OF(maker, part, chip)	{ .compatible = maker "," part, .data = &(chip) },
#define TMLED_ID(maker, part, chip)	{ .name = part, .driver_data = (kernel_ulong_t)&(chip) },

/* Return: the chip of a device's compatible or, for a software node, of its ID. */
#define tmled_match(dev, id) \
	(device_get_match_data(dev) ?: (id) ? (const void *)(id)->driver_data : NULL)

extern const struct platform_device_id tm1650_ids[], tm1641_ids[];
extern const struct of_device_id tm1641_of_match[];
extern const struct i2c_device_id tm1650_i2c_ids[], tm1637_i2c_ids[];
extern const struct spi_device_id tm1641_spi_ids[];
extern const struct tmled_ops tm1637_ops;

/* probe.c */
int tmled_extras_probe(struct device *dev, const struct tmled_chip *chip,
		       struct tmled_wire *wire, int irq);
int tmled_extras_gpio_probe(struct platform_device *pdev);

/* legacy.c */
int tmled_read_any_wiring(struct tmled *panel);

/* kp.c */
const struct tmled_chip *tmled_kp_chip(struct device *dev, const struct tmled_chip *chip, int irq);
int tmled_kp_request(struct tmled *panel);
extern const struct dev_pm_ops tmled_extras_pm_ops;

/* gpio.c and shared.c */
struct tmled_wire *tmled_gpio_wire(struct device *dev, const struct tmled_chip *chip,
				   bool has_keys);
unsigned int tmled_wire_rise_ns(struct tmled_wire *wire);
int tmled_watch_supply(struct tmled_wire *wire, struct regulator *vcc);

/* spi.c */
struct tmled_wire *tmled_spi_wire(struct spi_device *spi, const struct tmled_chip *chip,
				  size_t max_len, bool has_keys);

/* i2c.c, tm1650-i2c.c and tm1637-i2c.c */
struct tmled_i2c {
	struct tmled_wire wire;
	struct i2c_client *client;
	bool is_gpio;		/* the adapter is i2c-gpio, perhaps behind muxes */
	bool zero_is_real;	/* the last key byte was 00, and came from the chip */
};

struct tmled_i2c *tmled_i2c_new(struct i2c_client *client);
int tmled_i2c_transfer(struct tmled_i2c *w, struct i2c_msg *msg);
int tm1650_i2c_probe(struct i2c_client *client);
int tm1637_i2c_probe(struct i2c_client *client);

#if IS_ENABLED(CONFIG_I2C)
static inline int tmled_add_drivers(struct platform_driver *gpio, struct i2c_driver *i2c)
{
	int err = platform_driver_register(gpio);

	if (err)
		return err;

	err = i2c_add_driver(i2c);
	if (err)
		platform_driver_unregister(gpio);
	return err;
}

static inline void tmled_del_drivers(struct platform_driver *gpio, struct i2c_driver *i2c)
{
	i2c_del_driver(i2c);
	platform_driver_unregister(gpio);
}
#else
#define tmled_add_drivers(gpio, ...)	platform_driver_register(gpio)
#define tmled_del_drivers(gpio, ...)	platform_driver_unregister(gpio)
#endif

#ifdef CONFIG_LEDS_TRIGGERS
static inline void tmled_forget_default_trigger(struct led_classdev *led)
{
	down_write(&led->trigger_lock);
	led->default_trigger = NULL;
	up_write(&led->trigger_lock);
}
#else
static inline void tmled_forget_default_trigger(struct led_classdev *led) { }
#endif

#endif
