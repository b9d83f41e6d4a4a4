// SPDX-License-Identifier: GPL-2.0-only
/* A panel's settings as source that dtc compiles without cpp. */

#include <ctype.h>
#include <libevdev/libevdev.h>
#include <string.h>

#include "lib/formats/overlay.h"
#include "lib/panel/panel.h"
#include "lib/settings/chips.h"
#include "lib/settings/settings.h"
#include "lib/system/gpio.h"
#include "lib/util/args.h"
#include "lib/util/files.h"

#define LABEL_CHARACTERS \
	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789"

#define PREAMBLE	"/dts-v1/;\n/plugin/;\n\n"

/* A line as the device tree names it. */
struct pin {
	char *label;		/* of its controller's node; NULL if the panel lacks this pin */
	char *controller;	/* any name that tells controllers apart */
	int offset;
	bool banked;		/* its cells are a bank of 32 and a pin */
	bool is_here;		/* its controller is in this machine's tree */
	bool is_rockchip;
};

/* The path within the device tree of @dir's node, for the caller to free, or NULL. */
static char *node_path(const char *dir)
{
	char *link = format("%s/of_node", dir), *real = realpath(link, NULL), *path = NULL;

	if (real && !strncmp(real, TREE_DIR, strlen(TREE_DIR)))
		path = format("%s", real + strlen(TREE_DIR));
	free(real);
	free(link);
	return path;
}

static char *node_label(const char *dir)
{
	char *path = node_path(dir), *label = NULL, target[PATH_MAX];
	glob_t found;

	find_paths(TREE_DIR, "__symbols__/*", &found);
	for (size_t i = 0; i < found.gl_pathc && path && !label; i++) {
		const char *name = basename(found.gl_pathv[i]);

		if (read_attr(TREE_DIR "/__symbols__", name, target, sizeof(target)) &&
		    !strcmp(target, path))
			label = format("%s", name);
	}
	globfree(&found);
	free(path);
	return label;
}

/* Learn from the controller's node how it counts its lines, and whose make it is. */
static void read_controller(struct pin *pin, const char *setting, const char *device)
{
	char target[PATH_MAX], *node;
	unsigned int cells;

	if (read_attr(TREE_DIR "/__symbols__", pin->label, target, sizeof(target)))
		node = format(TREE_DIR "%s", target);
	else
		node = format("%s/of_node", device);
	pin->is_here = read_cells(node, "#gpio-cells", &cells, 1) == 1;
	pin->banked = gpio_has_banks(node);
	pin->is_rockchip = tree_is(node, "rockchip,*");
	free(node);

	/* The overlay is for another machine, so only the label can tell. */
	if (!pin->is_here)
		pin->banked = !strcmp(pin->label, "pio") || !strcmp(pin->label, "r_pio");
	else if (cells != 2 && !pin->banked)
		die("%s: the controller %s has %u cells; write this overlay by hand", setting,
		    pin->label, cells);
}

static void find_pin(struct pin *pin, const char *setting, const char *name, const char *label)
{
	const char *colon = strrchr(name, ':');
	struct gpio_line line = {};
	int ret = gpio_find(name, &line);
	char *dir = format(GPIO_DIR "/%s", line.device);

	if (ret && !(label && gpio_parse_offset(name, &line.offset))) {
		if (ret == -ESRCH)
			die("%s: there is no GPIO line '%s'; give " LINE_SYNTAX, setting, name);
		die("%s: cannot look up '%s': %s; use sudo", setting, name, strerror(-ret));
	}
	pin->label = label ? format("%s", label) : node_label(dir);
	if (!pin->label)
		die("%s: no device tree label is known for the controller of '%s'; %s", setting,
		    name, "give it, as in --gpio gpio0");

	pin->controller = ret ? format("%.*s", colon ? (int)(colon - name) : 0, name) :
				format("%s", line.device);
	pin->offset = line.offset;
	read_controller(pin, setting, dir);
	free(dir);
}

/* N for the label gpioN, as Rockchip's banks have it; else -1. */
static int bank_number(const struct pin *pin)
{
	int bank;

	if (!pin->label || strncmp(pin->label, "gpio", strlen("gpio")) ||
	    !parse_number(pin->label + strlen("gpio"), INT_MAX, &bank))
		return -1;
	return bank;
}

/*
 * Nodes of one name would merge, so the name has the pin that no two panels can share.
 * The panel's label is there for people, who see the name in the kernel's log.
 */
static char *node_name(const struct settings *settings, const struct pin *own)
{
	const char *label = settings->value[SET_LABEL];
	char *name = format("led-panel-%.16s-%s-%d", label, own->label, own->offset), *out = name;

	for (const char *c = name; *c; c++)
		if (isalnum((unsigned char)*c))
			*out++ = *c;
		else if (out[-1] != '-')
			*out++ = '-';
	*out = '\0';
	return name;
}

/*
 * Rockchip's GPIO driver ignores the flag for a pull-up, so a pin state must give it. Adds
 * that to @head if it is needed, and returns its label for the caller to free; else NULL.
 */
static char *append_pin_state(char **head, const char *name, const struct pin *pins)
{
	char *list = NULL, *label;

	for (int i = SET_DIO; i <= SET_DOUT; i++)
		if (i != SET_STB && pins[i].is_rockchip && bank_number(&pins[i]) >= 0)
			append(&list, "%s<%d %d 0 &pcfg_pull_up>", list ? ", " : "",
			       bank_number(&pins[i]), pins[i].offset);
	if (!list)
		return NULL;

	label = format("%s_pull_up", name);
	for (char *dash; (dash = strchr(label, '-'));)
		*dash = '_';
	append(head, "&pinctrl {\n\t%s {\n\t\t%s: %s-pull-up {\n", name, label, name);
	append(head, "\t\t\trockchip,pins = %s;\n\t\t};\n\t};\n};\n\n", list);
	free(list);
	return label;
}

static void append_gpios(char **head, enum setting which, const struct pin *pin)
{
	append(head, "\t\t%s-gpios = <&%s ", setting_info[which].name, pin->label);
	if (pin->banked)
		append(head, "%d %d", pin->offset / 32, pin->offset % 32);
	else
		append(head, "%d", pin->offset);

	if (which == SET_CLK)
		append(head, " 0>;\n");
	else if (which == SET_STB)
		append(head, " 1>; /* active low */\n");
	else if (!pin->is_here && bank_number(pin) >= 0)
		append(head, " 16>; /* pulled up; a Rockchip needs a pin state for that */\n");
	else
		append(head, " 16>; /* pulled up */\n");
}

/*
 * The overlay up to its GPIO properties, for the caller to free. It is made apart from the
 * rest, as only this part can fail. @label overrides that of the lines' controller.
 */
char *overlay_pins(const struct settings *settings, const char *label)
{
	const struct chip *chip = chip_get(settings->value[SET_CHIP]);
	char *head = format(PREAMBLE), *name, *state;
	struct pin pins[SET_DOUT + 1] = {};

	if (label && (!*label || label[strspn(label, LABEL_CHARACTERS)]))
		die_usage("'%s' is not a device tree label; give one such as gpio0", label);

	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		if (!*settings->value[i])
			continue;
		find_pin(&pins[i], setting_info[i].name, settings->value[i], label);
		if (label && strcmp(pins[i].controller, pins[SET_CLK].controller))
			die_usage("--gpio names one controller, but clk and %s are on two; %s",
				  setting_info[i].name,
				  "leave it out, and the running device tree gives each label");
	}

	name = node_name(settings, &pins[chip->wires == 3 ? SET_STB : SET_DIO]);
	state = append_pin_state(&head, name, pins);
	append(&head, "&{/} {\n\t%s {\n\t\tcompatible = \"%s,%s\"", name, chip->vendor, chip->name);
	if (chip->like)
		append(&head, ", \"titanmec,%s\"", chip->like);
	append(&head, ";\n");
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		if (pins[i].label)
			append_gpios(&head, i, &pins[i]);
		free(pins[i].label);
		free(pins[i].controller);
	}
	if (state)
		append(&head, "\t\tpinctrl-names = \"default\";\n\t\tpinctrl-0 = <&%s>;\n", state);
	free(state);
	free(name);
	return head;
}

static void print_string(FILE *out, const char *property, const char *text)
{
	fprintf(out, "%s = \"", property);
	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		fprintf(out, *c < ' ' || *c == '"' || *c == '\\' ? "\\%03o" : "%c", *c);
	fputs("\";\n", out);
}

static void print_options(FILE *out, const struct settings *settings)
{
	static const char *const properties[] = {
		[SET_CLOCK_FREQUENCY] = "clock-frequency",
		[SET_ROTATION] = "rotation",
		[SET_POLL_INTERVAL] = "poll-interval",
		[SET_DEFAULT_BRIGHTNESS] = "default-brightness",
		[SET_MAX_BRIGHTNESS] = "max-brightness",
		[SET_NO_ACK] = "titanmec,no-ack",
		[SET_AUTOREPEAT] = "autorepeat",
		[SET_RETAIN] = "titanmec,retain-state-shutdown",
	};

	if (*settings->value[SET_LABEL])
		print_string(out, "\t\tlabel", settings->value[SET_LABEL]);

	for (int i = SET_CLOCK_FREQUENCY; i <= SET_RETAIN; i++) {
		unsigned long value = strtoul(settings->value[i], NULL, 10);

		if (!*settings->value[i])
			continue;
		if (!setting_is_flag(i))
			fprintf(out, "\t\t%s = <%lu>;\n", properties[i], value);
		else if (value)
			fprintf(out, "\t\t%s;\n", properties[i]);
	}
}

static void print_keymap(FILE *out, const struct settings *settings)
{
	const char *keymap = settings->value[SET_KEYMAP];
	struct key key;
	int count = 0;

	while (next_key(&keymap, &key))
		fprintf(out, "%s\t\t\t0x%02x%02x%04x /* row %d, column %d: %s */\n",
			count++ ? "" : "\t\tlinux,keymap = <\n", key.row, key.column, key.code,
			key.row, key.column, libevdev_event_code_get_name(EV_KEY, key.code) ?: "?");
	if (count)
		fputs("\t\t>;\n", out);
}

static void open_container(FILE *out, const char *name, int address_cells)
{
	fprintf(out, "\n\t\t%s {\n\t\t\t#address-cells = <%d>;\n\t\t\t#size-cells = <0>;\n", name,
		address_cells);
}

static void print_digits(FILE *out, const struct settings *settings)
{
	const char *next = settings->value[SET_DIGITS];

	if (!*next)
		return;
	open_container(out, "digits", 1);
	if (!strcmp(next, "none"))
		next = "";

	for (int place = 0; *(next += strspn(next, BLANKS)); place++) {
		int strokes = 0, grid, segment;

		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%d>;\n\t\t\t\tsegments =", place,
			place);
		do {
			next_pair(&next, &grid, &segment);
			fprintf(out, "%s <%d %d>", strokes++ ? "," : "", grid, segment);
		} while (*next == ',' && next++);
		fputs(";\n\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* How many of @leds, up to @end, have this function. */
static int count_function(const char *leds, const char *end, const char *function)
{
	struct led led;
	int count = 0;

	while (leds < end && next_led(&leds, &led))
		count += !strcmp(led.function, function);
	return count;
}

static void print_leds(FILE *out, const struct settings *settings)
{
	const char *leds = settings->value[SET_LEDS];
	struct led led;

	if (!*leds || !strcmp(leds, "none"))
		return;
	open_container(out, "leds", 2);

	while (next_led(&leds, &led)) {
		int nth = count_function(settings->value[SET_LEDS], leds, led.function);

		fprintf(out, "\n\t\t\tled@%x,%x {\n\t\t\t\treg = <%d %d>;\n", led.grid, led.segment,
			led.grid, led.segment);
		print_string(out, "\t\t\t\tfunction", led.function);
		/* Number repeats as configfs does, or the LED core warns and renames them. */
		if (nth > 1)
			fprintf(out, "\t\t\t\tfunction-enumerator = <%d>;\n", nth);
		if (led.after_digit >= 0)
			fprintf(out, "\t\t\t\ttitanmec,after-digit = <%d>;\n", led.after_digit);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* Print the overlay that begins with @head, from overlay_pins(). */
void overlay_print(const struct settings *settings, const char *head)
{
	fputs(head, stdout);
	print_options(stdout, settings);
	print_keymap(stdout, settings);
	print_digits(stdout, settings);
	print_leds(stdout, settings);
	puts("\t};\n};");
}

/* An overlay on the node that @panel came from. */
void overlay_print_changes(const struct settings *settings, const struct panel *panel)
{
	char *dir = format("%s/device", panel->dir), *path = node_path(dir);
	unsigned int rotation = 0;
	char *head;

	if (!path)
		panel_fail(panel);
	head = format(PREAMBLE "&{%.*s} {\n\t%s {\n", (int)(strrchr(path, '/') - path) ?: 1, path,
		      basename(path));

	/* The digits were described as the panel is mounted, so they need no turning. */
	read_cells(dir, "of_node/rotation", &rotation, 1);
	if (rotation)
		append(&head, "\t\trotation = <0>;\n");
	overlay_print(settings, head);
	free(head);
	free(path);
	free(dir);
}
