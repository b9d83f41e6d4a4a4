/* SPDX-License-Identifier: GPL-2.0-only */
/* From the text of configfs attributes to what a device tree would have said. */
#ifndef TMLED_NODES_H
#define TMLED_NODES_H

enum tmled_setting {
	TMLED_SET_CHIP,
	TMLED_SET_CLK,
	TMLED_SET_DIO,
	TMLED_SET_STB,
	TMLED_SET_DOUT,
	TMLED_SET_LABEL,
	TMLED_SET_CLOCK_FREQUENCY,
	TMLED_SET_ROTATION,
	TMLED_SET_POLL_INTERVAL,
	TMLED_SET_DEFAULT_BRIGHTNESS,
	TMLED_SET_MAX_BRIGHTNESS,
	TMLED_SET_NO_ACK,
	TMLED_SET_AUTOREPEAT,
	TMLED_SET_RETAIN,
	TMLED_SET_DIGITS,
	TMLED_SET_LEDS,
	TMLED_SET_KEYMAP,
	TMLED_NUM_SETTINGS
};

struct fwnode_handle;
struct tmled_nodes;

struct tmled_nodes *tmled_nodes_parse(char *const *settings);
struct fwnode_handle *tmled_nodes_register(struct tmled_nodes *nodes);
void tmled_nodes_free(struct tmled_nodes *nodes);

#endif
