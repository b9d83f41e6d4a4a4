// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a panel may take its pins. Requesting a line switches its pin away from the device
 * that has it, such as the disk that the system runs from, and freeing it does not switch it back.
 */

#include <string.h>

#include "lib/attach/nodes.h"
#include "lib/attach/owners.h"
#include "lib/attach/pins.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define LAST_HEADER_GPIO	27

/* The GPIO on each pin of a Raspberry Pi's header, apart from those for a HAT's EEPROM */
static const unsigned char header[41] = {
	[3] = 2, [5] = 3, [7] = 4, [8] = 14, [10] = 15, [11] = 17, [12] = 18, [13] = 27, [15] = 22,
	[16] = 23, [18] = 24, [19] = 10, [21] = 9, [22] = 25, [23] = 11, [24] = 8, [26] = 7,
	[29] = 5, [31] = 6, [32] = 12, [33] = 13, [35] = 19, [36] = 16, [37] = 26, [38] = 20,
	[40] = 21,
};

/* What the numbers would mean as pins of a Pi's header, for the caller to free, or NULL. */
char *pins_header_hint(const struct settings *settings)
{
	char *facts = NULL, *cure = NULL;
	bool fits = gpio_pi_controller();
	int pin;

	for (int i = SET_CLK; i <= SET_DOUT && fits; i++) {
		if (!*settings->value[i])
			continue;
		fits = parse_number(settings->value[i], ARRAY_SIZE(header) - 1, &pin) &&
		       header[pin];
		if (!fits)
			break;
		append(&facts, "%sheader pin %d is GPIO %d", facts ? ", " : "", pin, header[pin]);
		append(&cure, " %s=%d", setting_info[i].name, header[pin]);
	}
	if (fits && facts) {
		append(&facts, ": if you counted the header's pins, give%s", cure);
	} else {
		free(facts);
		facts = NULL;
	}
	free(cure);
	return facts;
}

/*
 * A serial port may lead to Bluetooth with no sign of it in the tree, so only those on a Pi's
 * header count as idle. Older trees of the Pi also set its header's functions in a hog.
 */
static enum pin_state judge(const struct gpio_line *line, const struct claim *claim)
{
	bool on_header = gpio_is_pi(line) && line->offset <= LAST_HEADER_GPIO;
	enum owner_kind kind = owner_kind(claim);

	if (claim->node && node_is_panel(claim->node))
		return PIN_FREE;
	if (claim->hog)
		return on_header ? PIN_IDLE : PIN_TAKEN;
	if (kind == OWNER_CONSOLE)
		return on_header ? PIN_CONSOLE : PIN_TAKEN;
	if (kind != OWNER_I2C && kind != OWNER_SPI && !(kind == OWNER_SERIAL && on_header))
		return PIN_TAKEN;
	if (owner_serves_others(claim))
		return PIN_TAKEN;
	/* A bus of plain GPIOs is there for the panel. If it holds the lines, blame() says so. */
	return claim->node && node_is_gpio_bus(claim->node) ? PIN_FREE : PIN_IDLE;
}

static bool gives_way(const struct claim *claim, const char *unbind)
{
	return unbind && *unbind && owner_is_device(claim, unbind) && !owner_is_vital(claim);
}

/*
 * The device @unbind, unless that is NULL or vital, is about to lose its driver and does not count.
 * *@text says who has the line, for the caller to free; it is NULL for a free one.
 */
enum pin_state pin_state(const struct gpio_line *line, const char *unbind, char **text)
{
	const struct claim *worst = NULL;
	enum pin_state state = PIN_FREE;
	struct claims claims;
	char *owner;

	claims_find(line, &claims);
	for (const struct claim *claim = claims.list; claim < claims.list + claims.count; claim++) {
		enum pin_state judged = judge(line, claim);

		if (judged > state && !gives_way(claim, unbind)) {
			state = judged;
			worst = claim;
		}
	}

	if (!worst) {
		*text = claims.complete ? NULL : format("cannot find out who has %s", line->name);
		return claims.complete ? PIN_FREE : PIN_UNKNOWN;
	}
	owner = owner_describe(worst);
	*text = format("%s belongs to %s", line->name, owner);
	free(owner);
	return state;
}

/* force=1 in a file speaks for the file's pins, and not for any that are typed over them. */
bool pins_forced(const struct settings *settings)
{
	const unsigned int pins = BIT(SET_CLK) | BIT(SET_DIO) | BIT(SET_STB) | BIT(SET_DOUT) |
				  BIT(SET_UNBIND);

	return !strcmp(settings->value[SET_FORCE], "1") &&
	       (settings->given & BIT(SET_FORCE) || !(settings->given & pins));
}

/* The first setting whose line this machine lacks, or -1. */
int pins_missing(const struct settings *settings)
{
	struct gpio_line line;

	for (int i = SET_CLK; i <= SET_DOUT; i++)
		if (*settings->value[i] && gpio_find(settings->value[i], &line) == -ESRCH)
			return i;
	return -1;
}

/* Release 1.1.0 saved panels on a console's pins, and those go on working. */
static bool is_saved(const struct settings *settings, enum setting which)
{
	return !strncmp(settings->file, SAVED_DIR "/", strlen(SAVED_DIR "/")) &&
	       !(settings->given & BIT(which));
}

static enum pin_state setting_state(const struct settings *settings, enum setting which,
				    char **text)
{
	const char *name = settings->value[which];
	struct gpio_line line;
	int ret = *name ? gpio_find(name, &line) : -ESRCH;
	enum pin_state state;

	*text = ret && ret != -ESRCH ? format("cannot find out who has %s", name) : NULL;
	if (ret)
		return *text ? PIN_UNKNOWN : PIN_FREE;

	state = pin_state(&line, settings->value[SET_UNBIND], text);
	if (state == PIN_CONSOLE)
		return is_saved(settings, which) ? PIN_IDLE : PIN_TAKEN;
	return state;
}

/* Why the device that unbind= names must keep its driver, for the caller to free, or NULL. */
static char *check_unbind(const struct settings *settings)
{
	const char *device = settings->value[SET_UNBIND];
	char *link = format("/sys/bus/platform/devices/%s/of_node", device), *owner, *text;
	struct claim claim = { .node = *device ? tree_find(link) : NULL };

	free(link);
	snprintf(claim.name, sizeof(claim.name), "%.*s", (int)sizeof(claim.name) - 1,
		 claim.node ? basename(claim.node->path) : device);
	if (!*device || !owner_is_vital(&claim))
		return NULL;
	owner = owner_describe(&claim);
	text = settings_blame(settings, SET_UNBIND, "unbind: %s is %s, not a panel", device, owner);
	free(owner);
	return text;
}

/*
 * The state of the worst pin, whatever force= says; never PIN_CONSOLE. *@text names all pins
 * in that state, for the caller to free, or is NULL. A line that is missing counts as free.
 * To unbind a vital device is as bad as to take its pins.
 */
enum pin_state pins_survey(const struct settings *settings, char **text)
{
	enum pin_state worst;

	*text = check_unbind(settings);
	worst = *text ? PIN_TAKEN : PIN_FREE;
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		char *said;
		enum pin_state state = setting_state(settings, i, &said);

		if (state > worst) {
			free(*text);
			*text = settings_blame(settings, i, "%s: %s", setting_info[i].name, said);
			worst = state;
		} else if (said && state == worst) {
			append(text, "; %s: %s", setting_info[i].name, said);
		}
		free(said);
	}
	return worst;
}

/* For an overlay, which may be meant for another machine or replace the pin's owner. */
void pins_warn(const struct settings *settings)
{
	char *text;

	if (pins_survey(settings, &text) >= PIN_IDLE)
		warnx("%s; take other pins, or disable that device in the overlay too", text);
	free(text);
}

static void refuse_missing(const struct settings *settings, enum setting which)
{
	const char *name = settings->value[which];
	int number;
	bool bare = parse_number(name, INT_MAX, &number) && !gpio_pi_controller();

	refuse_setting(settings, which, "%s: there is no GPIO line '%s'%s; give " LINE_SYNTAX,
		       setting_info[which].name, name,
		       bare ? ", as a bare number needs a Raspberry Pi" : "");
}

/* Returns whether the panel may be attached, and says why not. Unless @quiet, it also warns. */
bool pins_allow(const struct settings *settings, bool quiet)
{
	int missing = pins_missing(settings);
	enum pin_state state;
	char *text, *hint;
	bool allowed;

	/* A name that was not understood here must not reach the kernel, which might take it. */
	if (missing >= 0) {
		refuse_missing(settings, missing);
		return false;
	}
	state = pins_survey(settings, &text);
	allowed = state != PIN_TAKEN || pins_forced(settings);

	if (!allowed) {
		hint = pins_header_hint(settings);
		refuse("%s", text);
		refuse("no pin was touched; %s; only if that device may stop working, add force=1",
		       hint ?: "give other pins, or this box's own file");
		free(hint);
	} else if (!quiet && state == PIN_TAKEN) {
		warnx("%s; going on, as force=1 asks", text);
	} else if (!quiet && state == PIN_IDLE) {
		warnx("%s; going on, since nothing else seems to be connected to it", text);
	} else if (!quiet && state == PIN_UNKNOWN) {
		warnx("%s; going on, since the kernel does not tell", text);
	}
	free(text);
	return allowed;
}
