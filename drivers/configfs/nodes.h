/* SPDX-License-Identifier: GPL-2.0-only */
/* From the text of configfs attributes to what a device tree would have said. */
#ifndef TMLED_NODES_H
#define TMLED_NODES_H

enum tmled_kind { TMLED_OTHER, TMLED_STRING, TMLED_NUMBER, TMLED_FLAG };

/* Each is a file, its kind, and the property that it stands for. The pins are in their order. */
#define TMLED_SETTINGS(X)						\
	X(chip, TMLED_OTHER, NULL)					\
	X(clk, TMLED_OTHER, NULL)					\
	X(dio, TMLED_OTHER, NULL)					\
	X(stb, TMLED_OTHER, NULL)					\
	X(dout, TMLED_OTHER, NULL)					\
	X(digits, TMLED_OTHER, NULL)					\
	X(leds, TMLED_OTHER, NULL)					\
	X(keymap, TMLED_OTHER, NULL)					\
	X(label, TMLED_STRING, "label")					\
	X(clock_frequency, TMLED_NUMBER, "clock-frequency")		\
	X(rotation, TMLED_NUMBER, "rotation")				\
	X(poll_interval, TMLED_NUMBER, "poll-interval")			\
	X(default_brightness, TMLED_NUMBER, "default-brightness")	\
	X(max_brightness, TMLED_NUMBER, "max-brightness")		\
	X(no_ack, TMLED_FLAG, "titanmec,no-ack")			\
	X(autorepeat, TMLED_FLAG, "autorepeat")				\
	X(retain, TMLED_FLAG, "titanmec,retain-state-shutdown")

#define TMLED_SETTING_ID(name, kind, property)	tmled_set_##name,
enum tmled_setting { TMLED_SETTINGS(TMLED_SETTING_ID) TMLED_NUM_SETTINGS };

struct fwnode_handle;
struct tmled_nodes;

struct tmled_nodes *tmled_nodes_parse(char *const *settings);
struct fwnode_handle *tmled_nodes_register(struct tmled_nodes *nodes);
void tmled_nodes_free(struct tmled_nodes *nodes);

#endif
