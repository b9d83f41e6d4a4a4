/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a panel may take its pins. */
#ifndef TMLEDCTL_PINS_H
#define TMLEDCTL_PINS_H

#include "lib/settings/settings.h"
#include "lib/system/gpio.h"

/* From the best to the worst */
enum pin_state {
	PIN_FREE,
	PIN_UNKNOWN,	/* the system does not tell who has it */
	PIN_IDLE,	/* a bus has it, with nothing on it but perhaps a panel */
	PIN_CONSOLE,	/* a Raspberry Pi has its serial console on this pin of the header */
	PIN_TAKEN,
};

enum pin_state pin_state(const struct gpio_line *line, const char *unbind, char **text);
int pins_missing(const struct settings *settings);
enum pin_state pins_survey(const struct settings *settings, char **text);
bool pins_forced(const struct settings *settings);
void pins_warn(const struct settings *settings);
bool pins_allow(const struct settings *settings, bool quiet);
char *pins_header_hint(const struct settings *settings);

#endif
