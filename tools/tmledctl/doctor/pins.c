// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel can have its pins, and whether it has taken them from another device. */

#include <string.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/attach/pins.h"
#include "lib/attach/saved.h"
#include "lib/util/files.h"

#define NODE_CURE	"Correct the pins in its node, or remove its overlay. Then:\n    sudo reboot"

/* Report a line that is missing, as @found says, or requested already. @again retries. */
static bool check_request(const char *owner, const char *pin, const char *name, int found,
			  const struct gpio_line *line, const char *again)
{
	bool ours = !found && !strncmp(line->consumer, "tmled-", strlen("tmled-"));
	char *cure;

	if (found ? found != -ESRCH : !*line->consumer)
		return false;
	/* Panels may share any line but STB. If these two cannot, the driver has logged why. */
	if (ours && !strcmp(line->consumer + strlen("tmled-"), pin) && strcmp(pin, "stb"))
		return false;

	if (found) {
		cure = format("Plug its controller in, or see 'gpioinfo'. Then:\n    %s", again);
		report_fault("pins", cure, "%s: no GPIO controller has its %s%s%s", owner, pin,
			     *name ? ", " : "", name);
	} else {
		cure = format("%s, or move the wire to a free pin. Then:\n    %s",
			      ours ? "Detach the other panel" : "Stop whatever that is", again);
		report_fault("pins", is_rival(line->consumer) ? SWITCH_CURE : cure,
			     "%s: its %s, %s, is in use by '%s'", owner, pin, line->name,
			     line->consumer);
	}
	free(cure);
	return true;
}

/* Report why the panel of a file or folder, which is not attached, cannot have its pins. */
bool check_wanted_pins(const char *owner, const struct settings *settings, const char *again)
{
	char *text, *cure;
	bool taken;

	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		const char *name = settings->value[i];
		struct gpio_line line;

		if (*name && check_request(owner, setting_info[i].name, name,
					   gpio_find(name, &line), &line, again))
			return true;
	}

	taken = pins_survey(settings, &text) == PIN_TAKEN && !pins_forced(settings);
	cure = format("The file may be another box's. Give it other pins. Then:\n    %s", again);
	if (taken)
		report_fault("pins", cure, "%s", text);
	free(cure);
	free(text);
	return taken;
}

/* Report why the panel of a node, which has no driver, cannot or must not have its pins. */
bool check_node_pins(const char *node, const char *again)
{
	const char *path = node + strlen(TREE_DIR);
	bool blamed = false;

	for (int i = SET_CLK; i <= SET_DOUT && !blamed; i++) {
		const char *pin = setting_info[i].name;
		struct gpio_line line;
		int found = gpio_from_node(node, pin, &line);
		char *text = NULL;

		blamed = check_request(path, pin, "", found, &line, again);
		if (!blamed && !found && pin_state(&line, NULL, &text) == PIN_TAKEN) {
			report_fault("pins", NODE_CURE, "%s: %s: %s", path, pin, text);
			blamed = true;
		}
		free(text);
	}
	return blamed;
}

/* Freeing a pin does not give it back to its device, so only a reboot repairs this. */
static void report_taken(const struct wire *wire, enum setting pin, const char *text)
{
	const char *name = wire->folder ? basename(wire->folder) : NULL;
	char *cure = NULL;

	if (name)
		cure = format("That device may fail until the next boot. Reboot after:\n"
			      "    sudo tmledctl detach %s%s",
			      saved_exists(name) ? "--forget " : "", wire->panel->name);
	report_fault("pins", cure ?: NODE_CURE, "the %s of %s: %s", setting_info[pin].name,
		     wire->panel->name, text);
	free(cure);
}

/* configfs knows neither force= nor unbind=, so they come from the panel's file. */
static void read_saved(const struct wire *wire, struct settings *saved)
{
	char *path = wire->folder ? saved_path(basename(wire->folder)) : NULL;
	char *wrong = path ? saved_read(path, saved) : NULL;

	if (!path || wrong)
		memset(saved, 0, sizeof(*saved));
	free(wrong);
	free(path);
}

static void check_owners(const struct wire *wire)
{
	static struct settings saved;
	bool unknown = false;

	read_saved(wire, &saved);
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		const char *pin = setting_info[i].name;
		struct gpio_line line;
		enum pin_state state;
		char *text;

		if (wire_line(wire, i, &line))
			continue;
		state = pin_state(&line, saved.value[SET_UNBIND], &text);
		if (state == PIN_TAKEN && pins_forced(&saved))
			report_note("pins", "%s is taken from another device, by force=1", pin);
		else if (state == PIN_TAKEN)
			report_taken(wire, i, text);
		else if (state > PIN_UNKNOWN)
			report_note("pins", "%s is taken from a bus that seems unused", pin);
		unknown |= state == PIN_UNKNOWN;
		free(text);
	}
	if (unknown)
		report_note("pins", "the kernel does not tell whether another device has them");
}

void check_held_pins(const struct wire *wire)
{
	char *bus = link_name(wire->panel->dir, "device/subsystem"), *list = NULL;
	bool unknown = false;

	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		struct gpio_line line;
		int ret = wire_line(wire, i, &line);

		if (!ret)
			append(&list, "%s%s on %s:%d", list ? ", " : "", setting_info[i].name,
			       line.device, line.offset);
		unknown |= ret && ret != -ENOENT;
	}

	if (strcmp(bus, "platform"))
		report_ok("pins", "those of an %s bus", strcmp(bus, "spi") ? "I2C" : "SPI");
	else
		report_ok("pins", "%s", unknown || !list ? "GPIOs, held by tmled" : list);
	check_owners(wire);
	free(list);
	free(bus);
}
