// SPDX-License-Identifier: GPL-2.0-only
/* A panel's wire, and whether there is a chip at its end. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/attach/configfs.h"
#include "lib/panel/keys.h"
#include "lib/settings/chips.h"
#include "lib/util/files.h"

#define AGAIN		"Then:\n    sudo tmledctl doctor"
/* A rise_ns up to this may be no more than the time of two GPIO calls. */
#define BLIND_NS	20000
#define MAX_WAIT_MS	10000

struct wire {
	const struct panel *panel;
	const struct chip *chip;	/* NULL if it is newer than this tool */
	char *folder;			/* in configfs, or NULL */
	char *node;
	struct settings settings;	/* of the folder */
	enum level dio;
};

static int find_pin(const struct wire *wire, enum setting pin, struct gpio_line *line)
{
	if (!wire->folder)
		return node_line(wire->node, setting_info[pin].name, line);
	return *wire->settings.value[pin] ? gpio_find(wire->settings.value[pin], line) : -ENOENT;
}

static bool is_set(const struct wire *wire, enum setting setting, const char *property)
{
	return wire->folder ? *wire->settings.value[setting] : path_exists(wire->node, property);
}

static bool is_like(const struct chip *chip, const char *name)
{
	return !strcmp(chip->like ?: chip->name, name);
}

static void check_pins(const struct wire *wire)
{
	char *bus = link_name(wire->panel->dir, "device/subsystem"), text[256] = "";
	bool unknown = false;

	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		size_t len = strlen(text);
		struct gpio_line line;
		int ret = find_pin(wire, i, &line);

		if (!ret)
			snprintf(text + len, sizeof(text) - len, "%s%s on %s:%d", len ? ", " : "",
				 setting_info[i].name, line.device, line.offset);
		unknown |= ret && ret != -ENOENT;
	}

	if (strcmp(bus, "platform"))
		report_ok("pins", "those of an %s bus", strcmp(bus, "spi") ? "I2C" : "SPI");
	else
		report_ok("pins", "%s", unknown || !*text ? "GPIOs, held by tmled" : text);
	free(bus);
}

/* Three wires leave DIO at their last bit, except after a key read. Open keys are read often. */
static enum level level_between_reads(const struct panel *panel, const struct gpio_line *line)
{
	enum level level;
	glob_t found;
	int fd = -1;

	if (find_paths(panel->dir, "device/input/input*/event*", &found)) {
		char *node = format("/dev/input/%s", basename(found.gl_pathv[0]));

		fd = open(node, O_RDONLY | O_CLOEXEC);
		free(node);
	}
	globfree(&found);
	level = idle_level(line);
	if (fd >= 0)
		close(fd);
	return level;
}

static void check_level(struct wire *wire)
{
	struct gpio_line line;

	if (!find_pin(wire, SET_DIO, &line))
		wire->dio = idle_level(&line);
	if (wire->dio == LEVEL_DRIVEN_LOW)
		wire->dio = level_between_reads(wire->panel, &line);

	/* Between frames, only three wires may leave it low. */
	if (wire->dio == LEVEL_DRIVEN_LOW && wire->chip && wire->chip->wires == 2)
		wire->dio = LEVEL_LOW;
	/* Nor need those be pulled up if nothing is read. */
	if (wire->dio == LEVEL_LOW && wire->chip && wire->chip->wires == 3 &&
	    !keys_exist(wire->panel))
		wire->dio = LEVEL_DRIVEN_LOW;

	if (wire->dio == LEVEL_HIGH)
		report_ok("DIO level", "high when idle");
	else if (wire->dio == LEVEL_DRIVEN_LOW)
		report_note("DIO level", "low when idle, as three wires may leave it");
	else if (wire->dio == LEVEL_LOW)
		report_fault("DIO level", "Check the supply, and DIO for a short to ground.\n"
			     "If it has no pull-up, add 4.7 kOhm from DIO to the supply. " AGAIN,
			     "DIO of %s stays low", wire->panel->name);
	else
		report_note("DIO level", "%s", geteuid() ? "only root can read it" :
							     "cannot be read here");
}

static void report_too_fast(const struct wire *wire, int hz, int rise_ns)
{
	char *cure;

	if (wire->folder)
		cure = format("Attach it again without clock_frequency, after:\n"
			      "    sudo tmledctl detach %s", wire->panel->name);
	else
		cure = format("Remove clock-frequency from its node. Then:\n    sudo reboot");
	report_fault("DIO rise", cure, "%d Hz is too fast for a line that takes %d ns to rise", hz,
		     rise_ns);
	free(cure);
}

/* Only a clock that was given can be too fast. The chip may see a rise 2.5 times later. */
static void check_rise(const struct wire *wire)
{
	int hz = read_number(wire->panel->dir, "clock_frequency");
	int rise_ns = read_number(wire->panel->dir, "rise_ns");
	char *device = link_name(wire->panel->dir, "device");
	char *warning = log_complaint(device, "too fast");

	if (hz <= 0)
		report_note("DIO rise", "not known, nor is the clock");
	else if (rise_ns < 0)
		report_note("DIO rise", "not known; the clock is %d Hz", hz);
	else if (!is_set(wire, SET_CLOCK_FREQUENCY, "clock-frequency") ||
		 5e8 / hz >= 2.5 * rise_ns + 500)
		report_ok("DIO rise", "within %d ns; the clock is %d Hz", rise_ns, hz);
	else if (rise_ns > BLIND_NS || warning)
		report_too_fast(wire, hz, rise_ns);
	else
		report_note("DIO rise", "within %d ns, for which the given %d Hz may be too fast",
			    rise_ns, hz);
	free(warning);
	free(device);
}

/* How the driver would know that the chip is missing, or NULL if it would not. */
static const char *proof_of_life(const struct wire *wire)
{
	const struct chip *chip = wire->chip;

	if (!chip || wire->dio == LEVEL_LOW)
		return NULL;
	if (chip->wires == 2 && !is_like(chip, "tm1640") &&
	    !is_set(wire, SET_NO_ACK, "titanmec,no-ack") &&
	    !path_exists(wire->node, "../i2c-gpio,sda-output-only"))
		return "acknowledges";
	/* To the others, no key down reads as no chip does. */
	if (keys_exist(wire->panel) && (chip->wires == 3 || is_like(chip, "tm1650")))
		return "sends key data";
	return NULL;
}

static bool is_missing(const struct panel *panel)
{
	char status[32];

	return read_attr(panel->dir, "status", status, sizeof(status)) && strcmp(status, "ok");
}

/* The status is that of the last transfer, and a refresh makes the next without our help. */
static bool await_refresh(const struct panel *panel)
{
	int ms = read_number(panel->dir, "refresh_ms");

	if (ms <= 0 || ms > MAX_WAIT_MS)
		return false;
	/* A long timer may be an eighth late. */
	for (ms += ms / 8 + 200; ms > 0 && !is_missing(panel); ms -= 100)
		usleep(100000);
	return true;
}

static void check_answer(const struct wire *wire)
{
	const struct panel *panel = wire->panel;
	const char *proof = proof_of_life(wire);
	bool fresh = proof && await_refresh(panel);

	if (is_missing(panel)) {
		report_fault("chip", "Check its supply, and that CLK and DIO are not swapped.\n"
			     "Read the name on the chip. Some clones need no_ack=1. " AGAIN,
			     "the chip of %s does not answer", panel->name);
	} else if (fresh && wire->chip->wires == 3 && wire->dio != LEVEL_HIGH) {
		report_note("chip", "seems to send key data, but so would a DIO shorted to ground");
	} else if (fresh) {
		report_ok("chip", "answers: it %s", proof);
	} else if (proof) {
		report_note("chip", "not tried lately, since refresh_ms is 0 or long");
	} else if (wire->dio == LEVEL_LOW) {
		report_note("chip", "cannot be heard while DIO is low");
	} else {
		report_note("chip", "unknown: with no ACK or keys, a missing chip looks the same");
		report_if_dark("If it is dark, check its supply, its wires and the chip's name.");
	}
}

void check_chip(const struct panel *panel)
{
	static struct wire wire;
	char name[32];

	panel_chip(panel, name, sizeof(name));
	wire = (struct wire){
		.panel = panel,
		.chip = chip_find(name),
		.folder = configfs_find(panel),
		.node = format("%s/device/of_node", panel->dir),
	};
	if (wire.folder)
		configfs_read(wire.folder, &wire.settings);

	printf("\n%s: %s, %d digits of %d strokes, %s\n", panel->name, name, panel->digits,
	       panel_has_14(panel) ? 14 : 7, keys_exist(panel) ? "keys" : "no keys");
	check_pins(&wire);
	check_level(&wire);
	check_rise(&wire);
	check_answer(&wire);
	free(wire.node);
	free(wire.folder);
}
