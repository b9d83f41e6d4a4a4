// SPDX-License-Identifier: GPL-2.0-only
/* Whether a chip is there. Most on two wires acknowledge; on three, only a key read tells. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "lib/attach/answer.h"
#include "lib/attach/pins.h"
#include "lib/settings/chips.h"
#include "lib/system/level.h"
#include "lib/util/files.h"

#define LEVEL_SAMPLES	3

static bool is_set(const struct settings *settings, enum setting which)
{
	const char *value = settings->value[which];

	return *value && strcmp(value, "0") && strcmp(value, "none");
}

/*
 * A line that is always low reads as a chip with no key down. A chip lets go of it after a read,
 * though another program's read may be under way at any one moment.
 */
static bool stays_low(const struct settings *settings)
{
	const char *name = settings->value[*settings->value[SET_DOUT] ? SET_DOUT : SET_DIO];
	struct gpio_line line;

	if (!*name || gpio_find(name, &line))
		return false;
	for (int i = 0; i < LEVEL_SAMPLES; i++) {
		if (gpio_level(&line) != LEVEL_LOW)
			return false;
		usleep(3000);
	}
	return true;
}

/* Of @settings, the chip, the lines and no_ack= count. */
enum answer answer_ask(const struct panel *panel, const struct settings *settings)
{
	const struct chip *chip = chip_find(settings->value[SET_CHIP]);
	char text[ATTR_SIZE];

	if (read_attr(panel->dir, "status", text, sizeof(text)) && strcmp(text, "ok"))
		return ANSWER_NONE;
	if (!chip || is_set(settings, SET_NO_ACK))
		return ANSWER_UNKNOWN;
	/* The TM1640 has no ninth clock in which to acknowledge. */
	if (chip->wires == 2)
		return strcmp(chip->like ?: chip->name, "tm1640") ? ANSWER_HEARD : ANSWER_UNKNOWN;

	if (!read_attr(panel->dir, "held_keys", text, sizeof(text)))
		return errno == ENXIO ? ANSWER_NONE : ANSWER_UNKNOWN;
	return stays_low(settings) ? ANSWER_NONE : ANSWER_HEARD;
}

/* The driver reads keys whatever no_ack= says, and takes a failed read for a missing chip. */
static void advise_deafness(char **text, const struct settings *settings)
{
	const struct chip *chip = chip_find(settings->value[SET_CHIP]);
	bool keys = is_set(settings, SET_KEYMAP), acks = !is_set(settings, SET_NO_ACK);

	if (chip && chip->wires == 2 && acks)
		keys = false;
	if (keys || acks)
		append(text, "; if it lights without answering, add%s%s", acks ? " no_ack=1" : "",
		       keys ? " keymap=none" : "");
}

/* What to try for a silent chip, for the caller to free. */
char *answer_advice(const struct settings *settings)
{
	char *text = format("check its power and wires; "), *hint = pins_header_hint(settings);

	if (hint)
		append(&text, "%s; ", hint);
	append(&text, "if CLK and DIO are swapped, give clk=");
	append_quoted(&text, settings->value[SET_DIO]);
	append(&text, " dio=");
	append_quoted(&text, settings->value[SET_CLK]);
	advise_deafness(&text, settings);
	free(hint);
	return text;
}
