// SPDX-License-Identifier: GPL-2.0-only
/* Fitting a GPIO wire's clock to the time that its lines take to rise. */

#include "extras/lines.h"

/* This is the longest set-up time or pulse that a chip needs once it has seen a rise. */
#define TMLED_PULSE_NS		500
/* A write and a read that together take longer may have crossed a bus that posts writes. */
#define TMLED_LOCAL_CALLS_NS	700
#define TMLED_HALF_SEC_NS	500000000U

static u32 tmled_safe_hz(unsigned int rise_ns)
{
	return rise_ns ? TMLED_HALF_SEC_NS / (TMLED_AT_CHIP(rise_ns) + TMLED_PULSE_NS) : U32_MAX;
}

/* Set the clock from the lines as they were last timed, perhaps by a neighbour. */
void tmled_fit_clock(struct tmled_fitted *w)
{
	const struct tmled_rise *clk = &tmled_line_of(w, TMLED_CLK)->rise;
	const struct tmled_rise *dio = &tmled_line_of(w, TMLED_DIO)->rise;
	u32 hz = w->default_hz;

	/* Slow calls may hide a rise as long as they are, but they delay each edge as well. */
	if (w->top_hz && !w->force_default_hz && clk->ns && dio->ns)
		hz = clamp(TMLED_HALF_SEC_NS / (TMLED_AT_CHIP(dio->ns) - dio->ns), hz, w->top_hz);

	/* The clock goes by the longest that a rise may be, and the warning by the shortest. */
	w->slow_ns = max(clk->seen_low ? clk->ns : 0, dio->seen_low ? dio->ns : 0);
	if (w->top_hz) {
		hz = min(hz, tmled_safe_hz(w->slow_ns));
	} else if (hz > tmled_safe_hz(max(clk->least_ns, dio->least_ns)) && !w->warned_too_fast) {
		w->warned_too_fast = true;
		dev_warn(w->dev,
			 "clock-frequency: %u Hz is too fast for a line that takes %u ns to rise; remove it, or give at most %u\n",
			 hz, w->slow_ns, tmled_safe_hz(w->slow_ns));
	}
	tmled_gpio_set_clock(&w->gpio, hz);
	w->gpio.posted = clk->ns > TMLED_LOCAL_CALLS_NS;
}
