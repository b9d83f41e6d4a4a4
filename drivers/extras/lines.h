/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO wires whose lines panels may share, and whose clock is fitted to those lines. */
#ifndef TMLED_LINES_H
#define TMLED_LINES_H

#include <linux/mutex.h>

#include "core/gpio.h"

/* A line that is not up by then is taken to have no pull-up. */
#define TMLED_MAX_RISE_NS	500000
/* A chip's threshold is higher than the host's, so it sees a rise this much later. */
#define TMLED_AT_CHIP(ns)	((ns) * 5 / 2)
/* This is long enough for any line, before it has been timed. */
#define TMLED_SETTLE_NS		TMLED_AT_CHIP(TMLED_MAX_RISE_NS)

#define TMLED_LABEL_PREFIX	"tmled-"

struct tmled_rise {
	unsigned int ns;	/* at most, as the host sees it; 0 if unknown */
	unsigned int least_ns;	/* at least */
	bool seen_low;		/* if not, ns is only how long the calls took */
};

struct tmled_shared_line {
	bool direction_unknown;	/* pinctrl may make it an input at any time */

	struct mutex lock;	/* protects the rest; a frame holds it throughout */
	struct tmled_line line;
	struct tmled_rise rise;
	bool untimeable;	/* it is an expander's, whose calls are too slow */
	bool needs_pull_up;
	unsigned int awake;	/* how many panels need it driven */
	unsigned int unpowered;	/* how many panels on it have lost their supply */
	unsigned int half_ns;	/* on CLK, half a period of the last frame */
};

/* The locks of its lines protect this. */
struct tmled_fitted {
	struct tmled_gpio gpio;
	struct device *dev;
	struct notifier_block supply_watch;
	u8 chip_flags;
	bool awake;		/* these two are counted in each of its lines */
	bool unpowered;

	u32 default_hz;		/* the node's clock, or else the chip's default */
	u32 top_hz;		/* the clock for fast lines, or 0 if the node gives a clock */
	unsigned int slow_ns;	/* the longest rise that was seen on its lines, or 0 */
	bool warned_too_fast;

	/* These serve two wires only. */
	bool dio_untimed;	/* the next frame is to time DIO */
	bool clk_untimed;	/* CLK is to be timed once the chip has answered */
	bool ack_untried;	/* the chip may give no ACK, and the next write will tell */
	bool failed;		/* the last frame */
	u8 trial_frames;	/* how many are left in which a failure is blamed on the clock */
	bool force_default_hz;	/* the chip answered at default_hz, and not above */
	bool second_trial;	/* this picture tries the full clock once more */
	bool force_for_good;	/* the second trial failed too */
	bool warned_held_back;
};

#define to_tmled_fitted(w)	container_of(w, struct tmled_fitted, gpio.wire)

/* Return: the line of @pin, or NULL if the panel lacks that pin. */
static inline struct tmled_shared_line *tmled_line_of(struct tmled_fitted *w, enum tmled_pin pin)
{
	struct tmled_line *line = w->gpio.lines[pin];

	return line ? container_of(line, struct tmled_shared_line, line) : NULL;
}

/* Return: the label under which a line is requested. */
static inline const char *tmled_pin_label(enum tmled_pin pin)
{
	static const char labels[TMLED_NUM_PINS][sizeof(TMLED_LABEL_PREFIX "dout")] = {
		TMLED_LABEL_PREFIX "clk", TMLED_LABEL_PREFIX "dio",
		TMLED_LABEL_PREFIX "stb", TMLED_LABEL_PREFIX "dout",
	};

	return labels[pin];
}

/* claim.c */
struct tmled_shared_line *tmled_line_claim(struct device *dev, enum tmled_pin pin, bool shareable);
void tmled_line_pull_up(struct tmled_shared_line *line);

/* shared.c */
int tmled_lines_claim(struct tmled_fitted *w, bool has_stb);
void tmled_lines_lock(struct tmled_fitted *w);
void tmled_lines_unlock(struct tmled_fitted *w);
DEFINE_GUARD(tmled_lines, struct tmled_fitted *, tmled_lines_lock(_T), tmled_lines_unlock(_T))
void tmled_lines_stop(struct tmled_wire *wire, bool unpowered);

/* The rest need the lines locked. */
void tmled_lines_set_state(struct tmled_fitted *w, bool awake, bool unpowered);
void tmled_lines_begin_frame(struct tmled_fitted *w);

/* clock.c and rise.c */
void tmled_fit_clock(struct tmled_fitted *w);
void tmled_time_rise(struct tmled_fitted *w, enum tmled_pin pin, enum tmled_level high);

#endif
