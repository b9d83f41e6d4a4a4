// SPDX-License-Identifier: GPL-2.0-only
/* A panel's settings as source that dtc compiles without cpp. */

#include <errno.h>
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

/* The overlay is built in memory, so that a bad setting prints none of it. */
struct text {
	FILE *out;
	char *buf;
	size_t len;
};

static FILE *text_open(struct text *text)
{
	text->out = open_memstream(&text->buf, &text->len);
	if (!text->out)
		out_of_memory();
	return text->out;
}

static void text_print(struct text *text)
{
	fclose(text->out);
	fputs(text->buf, stdout);
	free(text->buf);
}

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

/* Whether the controller counts its lines as a bank of 32 and a pin, as Allwinner's do. */
static bool has_banks(const char *pin, const char *device, const char *label)
{
	char target[PATH_MAX], compatible[64], *node;
	unsigned int cells;
	bool known;

	if (read_attr(TREE_DIR "/__symbols__", label, target, sizeof(target)))
		node = format(TREE_DIR "%s", target);
	else
		node = format("%s/of_node", device);
	known = read_cells(node, "#gpio-cells", &cells, 1) == 1;
	read_attr(node, "compatible", compatible, sizeof(compatible));
	free(node);

	/* The overlay is for another machine, so only the label can tell. */
	if (!known)
		return !strcmp(label, "pio") || !strcmp(label, "r_pio");
	if (cells != 2 && (cells != 3 || strncmp(compatible, "allwinner,", strlen("allwinner,"))))
		die("%s: the controller %s has %u cells; write this overlay by hand", pin, label,
		    cells);
	return cells == 3;
}

/* Returns a name for the line's controller, for the caller to free. */
static char *print_pin(FILE *out, const char *pin, const char *name, const char *label)
{
	const char *colon = strrchr(name, ':'), *number = colon ? colon + 1 : name;
	struct gpio_line line = {};
	int ret = gpio_find(name, &line);
	char *dir = format(GPIO_DIR "/%s", line.device), *own_label = node_label(dir);

	if (ret && !(label && parse_number(number, INT_MAX, &line.offset))) {
		if (ret == -ESRCH)
			die("%s: there is no GPIO line '%s'; give " LINE_SYNTAX, pin, name);
		die("%s: cannot look up '%s': %s; use sudo", pin, name, strerror(-ret));
	}
	if (!label && !own_label)
		die("%s: no device tree label is known for the controller of '%s'; %s", pin, name,
		    "give it, as in --gpio gpio0");

	fprintf(out, "\t\t%s-gpios = <&%s ", pin, label ?: own_label);
	if (has_banks(pin, dir, label ?: own_label))
		fprintf(out, "%d %d", line.offset / 32, line.offset % 32);
	else
		fprintf(out, "%d", line.offset);
	free(own_label);
	free(dir);
	return ret ? format("%.*s", (int)(number - name), name) : format("%s", line.device);
}

/* The GPIO properties, for the caller to free. @label overrides the controller's. */
char *overlay_pins(const struct settings *settings, const char *label)
{
	struct text text;
	FILE *out = text_open(&text);
	char *previous = NULL;

	if (label && (!*label || label[strspn(label, LABEL_CHARACTERS)]))
		die_usage("'%s' is not a device tree label; give one such as gpio0", label);

	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		const char *pin = setting_info[i].name;
		char *controller;

		if (!*settings->value[i])
			continue;
		controller = print_pin(out, pin, settings->value[i], label);
		fputs(i == SET_CLK ? " 0>;\n" :
		      i == SET_STB ? " 1>; /* active low */\n" : " 16>; /* pulled up */\n", out);

		if (label && previous && strcmp(controller, previous))
			die_usage("--gpio names one controller, but clk and %s are on two; %s", pin,
				  "leave it out, and the running device tree gives each label");
		free(previous);
		previous = controller;
	}
	free(previous);
	fclose(out);
	return text.buf;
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
		/* As configfs names them; else the LED core warns, and picks another name. */
		if (nth > 1)
			fprintf(out, "\t\t\t\tfunction-enumerator = <%d>;\n", nth);
		if (led.after_digit >= 0)
			fprintf(out, "\t\t\t\ttitanmec,after-digit = <%d>;\n", led.after_digit);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static void finish(struct text *text, const struct settings *settings)
{
	print_options(text->out, settings);
	print_keymap(text->out, settings);
	print_digits(text->out, settings);
	print_leds(text->out, settings);
	fputs("\t};\n};\n", text->out);
	text_print(text);
}

void overlay_print(const struct settings *settings, const char *pins)
{
	const struct chip *chip = chip_get(settings->value[SET_CHIP]);
	const char *label = settings->value[SET_LABEL];
	int len = strspn(label, LABEL_CHARACTERS "-");
	struct text text;
	FILE *out = text_open(&text);

	/* The label tells the nodes of several panels apart. */
	fprintf(out, "/dts-v1/;\n/plugin/;\n\n&{/} {\n\tled-panel%s%.*s {\n", len ? "-" : "", len,
		label);
	fprintf(out, "\t\tcompatible = \"%s,%s\"", chip->vendor, chip->name);
	if (chip->like)
		fprintf(out, ", \"titanmec,%s\"", chip->like);
	fprintf(out, ";\n%s", pins);
	finish(&text, settings);
}

/* An overlay on the node that @panel came from. */
void overlay_print_changes(const struct settings *settings, const struct panel *panel)
{
	char *dir = format("%s/device", panel->dir), *path = node_path(dir);
	unsigned int rotation = 0;
	struct text text;
	FILE *out = text_open(&text);

	if (!path)
		panel_fail(panel);
	fprintf(out, "/dts-v1/;\n/plugin/;\n\n&{%.*s} {\n\t%s {\n",
		(int)(strrchr(path, '/') - path) ?: 1, path, basename(path));

	/* The answers describe the panel as it is mounted. */
	read_cells(dir, "of_node/rotation", &rotation, 1);
	if (rotation)
		fputs("\t\trotation = <0>;\n", out);
	finish(&text, settings);
	free(path);
	free(dir);
}
