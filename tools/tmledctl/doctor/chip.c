// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel's data line is sound, and whether there is a chip at its end. */

#include <string.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/attach/answer.h"
#include "lib/panel/hold.h"
#include "lib/panel/keys.h"
#include "lib/util/files.h"

#define MAX_WAIT_MS	10000

/* The outcome of one read of a three-wire chip's keys */
enum key_read { KEYS_UNREADABLE, KEYS_FORBIDDEN, KEYS_SILENT, KEYS_HEARD };

/* A chip with a key matrix answers this even if the board has no keys. */
static enum key_read read_keys(const struct wire *wire)
{
	char keys[ATTR_SIZE];

	if (wire_count(wire) != 3 || !wire->chip->row_shift)
		return KEYS_UNREADABLE;
	/* With no_ack the owner has said that no answer comes back. */
	if (wire_has(wire, SET_NO_ACK, "titanmec,no-ack") && !keys_exist(wire->panel))
		return KEYS_UNREADABLE;
	if (read_attr(wire->panel->dir, "held_keys", keys, sizeof(keys)))
		return KEYS_HEARD;
	return errno == ENXIO ? KEYS_SILENT : errno == EACCES ? KEYS_FORBIDDEN : KEYS_UNREADABLE;
}

static enum level read_level(const struct wire *wire, const struct gpio_line *dio,
			     enum key_read keys)
{
	enum level level;

	/* On three wires DIO rests at the last bit, and needs no pull-up if it is never read. */
	if (wire_count(wire) == 3 && keys < KEYS_SILENT && !keys_exist(wire->panel)) {
		level = gpio_level(dio);
		return level == LEVEL_LOW ? LEVEL_DRIVEN_LOW : level;
	}
	/* On two wires every frame ends with DIO released. */
	level = idle_level(dio);
	return level == LEVEL_DRIVEN_LOW && wire_count(wire) == 2 ? LEVEL_LOW : level;
}

static void report_low(const struct wire *wire, const struct gpio_line *dio)
{
	const struct tree_node *controller = gpio_node(dio);
	char *cure = format("Check the supply, and DIO for a short to ground.\n");

	if (controller && tree_is(controller->path, "rockchip,*"))
		append(&cure, "Rockchip's GPIO driver ignores a request for a pull-up. A pinctrl\n"
		       "state with pcfg_pull_up gives one, and 'tmledctl overlay' writes that.\n");
	append(&cure, "If it has no pull-up, add 4.7 kOhm from DIO to the supply. " AGAIN);
	report_fault("DIO level", cure, "DIO of %s stays low", wire->panel->name);
	free(cure);
}

static enum level check_level(const struct wire *wire, enum key_read keys)
{
	struct gpio_line dio;
	enum level level = wire_line(wire, SET_DIO, &dio) ? LEVEL_UNKNOWN :
							    read_level(wire, &dio, keys);

	if (level == LEVEL_HIGH)
		report_ok("DIO level", "high when idle");
	else if (level == LEVEL_DRIVEN_LOW)
		report_note("DIO level", "low when idle, as three wires may leave it");
	else if (level == LEVEL_LOW)
		report_low(wire, &dio);
	else
		report_note("DIO level", "%s", geteuid() ? "only root can read it" :
							     "cannot be read here");
	return level;
}

static bool is_like(const struct chip *chip, const char *name)
{
	return !strcmp(chip->like ?: chip->name, name);
}

/* What the chip does at each refresh that a missing one would not, or NULL. */
static const char *proof_of_life(const struct wire *wire)
{
	const struct chip *chip = wire->chip;

	if (!chip)
		return NULL;
	if (chip->wires == 2 && !is_like(chip, "tm1640") &&
	    !wire_has(wire, SET_NO_ACK, "titanmec,no-ack") &&
	    !path_exists(wire->node, "../i2c-gpio,sda-output-only"))
		return "acknowledges";
	/* A TM1637 and its like send all ones for no key, which is how an empty line reads. */
	if (keys_exist(wire->panel) && (chip->wires == 3 || is_like(chip, "tm1650")))
		return "sends key data";
	return NULL;
}

static bool is_missing(const struct panel *panel)
{
	char status[32];

	return read_attr(panel->dir, "status", status, sizeof(status)) && strcmp(status, "ok");
}

/*
 * The status is that of the last transfer, so wait until a refresh has made one since doctor
 * started. All panels refresh meanwhile, and so share one wait. Returns false if none will.
 */
static bool await_refresh(const struct panel *panel, int64_t started_ms)
{
	int ms = read_number(panel->dir, "refresh_ms");

	if (ms <= 0 || ms > MAX_WAIT_MS)
		return false;
	/* A long timer may be an eighth late. */
	while (uptime_ms() < started_ms + ms + ms / 8 + 200 && !is_missing(panel))
		usleep(50000);
	return true;
}

static void report_silent(const struct wire *wire)
{
	char *cure;

	if (wire->folder) {
		char *advice = answer_advice(&wire->settings);

		cure = format("Read the name on the chip, and %s.\n" AGAIN, advice);
		free(advice);
	} else {
		cure = format("Check its supply and name, and that CLK and DIO are not swapped.\n"
			      "If it lights without answering, %s.\n" AGAIN,
			      wire_count(wire) != 3 ? "give its node titanmec,no-ack" :
			      keys_exist(wire->panel) ? "remove its node's keymap" :
			      "that does no harm while it has no keymap");
	}
	report_fault("chip", cure, "the chip of %s does not answer", wire->panel->name);
	free(cure);
}

void check_chip(const struct wire *wire, int64_t started_ms)
{
	enum key_read keys = read_keys(wire);
	enum level dio = check_level(wire, keys);
	const char *proof = keys == KEYS_HEARD ? "sends key data" : proof_of_life(wire);
	bool fresh = proof && dio != LEVEL_LOW &&
		     (keys >= KEYS_SILENT || await_refresh(wire->panel, started_ms));
	bool silent = keys == KEYS_SILENT || is_missing(wire->panel);

	check_clock(wire, silent);
	if (silent) {
		report_silent(wire);
	} else if (dio == LEVEL_LOW) {
		report_note("chip", "cannot be heard while DIO is low");
	} else if (fresh && wire_count(wire) == 3 && dio != LEVEL_HIGH) {
		report_note("chip", "seems to send key data, but so would a DIO shorted to ground");
	} else if (fresh) {
		report_ok("chip", "answers: it %s", proof);
	} else if (proof) {
		report_note("chip", "not tried lately, since refresh_ms is 0 or long");
	} else if (keys == KEYS_FORBIDDEN) {
		report_note("chip", "unknown: only root can ask it");
		report_if_dark("If it is dark, have its chip asked:\n    sudo tmledctl doctor");
	} else {
		report_note("chip", "unknown: with no ACK or keys, a missing chip looks the same");
		report_if_dark("If it is dark, check its supply, its wires and the chip's name.");
	}
}
