/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel: one Titan Micro chip with the digits, icons and keys that are wired to it. */
#ifndef TMLED_H
#define TMLED_H

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/ratelimit.h>
#include <linux/spi/spi.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "chip.h"

#define TMLED_MAX_KEYS		64
#define TMLED_SLOW_POLL_MS	2000	/* for a chip that is long gone */

struct tmled_icon {
	struct led_classdev led;
	struct led_init_data init;
	struct fwnode_handle *fwnode;
	struct list_head node;
	struct tmled *panel;
	char place[sizeof(":led-255-255")];	/* its name, if its node gives none */
	u8 grid;
	u8 seg;
	bool lit;
};

/* Each u64 is a set of keys, a tmled_key_bit() each. Two fields name another writer. */
struct tmled_keys {
	struct input_dev *input;	/* NULL if the panel has no keys */
	u32 cols;
	u32 poll_ms;
	u32 saved_poll_ms;		/* the input poller keeps its usual interval here */
	u64 wired;			/* within the node's rows and columns */
	u64 settled;			/* down, as the chip reports them */
	u64 down;			/* down, as the input core was told */
	u16 codes[TMLED_MAX_KEYS];	/* the keymap, which the input core may change */
	u16 held_codes[TMLED_MAX_KEYS];	/* the code that each key holds down */
};

/* A panel has no lock. worker.c says who may touch what. */
struct tmled {
	/* These are fixed after probe. */
	struct device *dev;
	int id;
	char name[sizeof("tmled2147483647")];
	const char *label;		/* or NULL */
	struct regulator *vcc;		/* or NULL */
	struct tmled_map map;
	struct list_head icons;
	u8 max_level;
	void (*draw)(struct tmled *panel, u16 *grids);	/* adds the LEDs that are to be lit */
	void *text;			/* for draw() */

	/* Any context may use these. */
	struct workqueue_struct *worker;
	struct delayed_work send_work;
	struct delayed_work refresh_work;
	wait_queue_head_t sent;		/* woken by each send, and when missing changes */
	atomic_t flushes;		/* calls of tmled_flush() so far */
	unsigned int refresh_ms;	/* 0 for never */
	u8 level;

	/* Only the worker writes these. Others may read the first four. */
	int flushes_done;
	int result;			/* of the last send */
	bool missing;			/* the chip did not answer the last transfer */
	bool long_gone;			/* nor any for a minute */
	bool loss_logged;
	bool running;			/* false before probe is done, in suspend, and at the end */
	bool powered;
	bool refresh_due;
	bool shadow_valid;
	struct tmled_picture shadow;	/* what the chip was last sent */
	struct tmled_port port;
	struct tmled_keys keys;
	struct ratelimit_state loss_limit;
	ktime_t lost_at;
	ktime_t rest_until;
	unsigned long retry_at;		/* in jiffies */
};

static inline bool tmled_has_keymap(struct device *dev)
{
	return device_property_present(dev, "linux,keymap");
}

/* probe.c */
int tmled_probe(struct device *dev, const struct tmled_chip *chip, struct tmled_wire *wire);
int tmled_gpio_probe(struct platform_device *pdev);

/* linedisp.c; it calls tmled_start() */
int tmled_register_text(struct tmled *panel);

/* panel.c */
struct tmled *tmled_new(struct device *dev, const struct tmled_chip *chip, struct tmled_wire *wire);
int tmled_start(struct tmled *panel);
void tmled_shutdown(struct device *dev);
extern const struct dev_pm_ops tmled_pm_ops;

static inline void tmled_gpio_shutdown(struct platform_device *pdev)
{
	tmled_shutdown(&pdev->dev);
}

static inline void tmled_i2c_shutdown(struct i2c_client *client)
{
	tmled_shutdown(&client->dev);
}

static inline void tmled_spi_shutdown(struct spi_device *spi)
{
	tmled_shutdown(&spi->dev);
}

/* node.c */
int tmled_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
u32 tmled_neighbour_at(struct device *dev, u32 first, u32 last);
int tmled_read_hz(struct device *dev, const struct tmled_chip *chip, const char *name);
const char *tmled_map_add(struct tmled *panel, u32 grid, u32 seg, u8 part, u8 digit);
int tmled_read_digits(struct tmled *panel);
int tmled_add_icon(struct tmled *panel, struct fwnode_handle *node, u32 grid, u32 seg);
int tmled_read_icon_reg(struct device *dev, struct fwnode_handle *node, u32 *reg);

/* light.c */
void tmled_draw_icons(struct tmled *panel, u16 *grids);
int tmled_register_lights(struct tmled *panel);

/* keys.c */
int tmled_keys_init(struct tmled *panel);
int tmled_keys_setup_polling(struct tmled *panel);
int tmled_report_keys(struct tmled *panel, void *settled);
int tmled_scan_keys(struct tmled *panel, void *unused);

/* worker.c */
int tmled_worker_init(struct tmled *panel);
int tmled_call(struct tmled *panel, int (*fn)(struct tmled *panel, void *arg), void *arg);
void tmled_update(struct tmled *panel);
int tmled_flush(struct tmled *panel);
void tmled_plan_refresh(struct tmled *panel);
int tmled_read_keys(struct tmled *panel, u64 *keys);

/* These are for tmled_call(). */
int tmled_power_on(struct tmled *panel, void *unused);
int tmled_power_off(struct tmled *panel, void *unused);
int tmled_resume_sending(struct tmled *panel, void *unused);
int tmled_halt_sending(struct tmled *panel, void *last);

#endif
