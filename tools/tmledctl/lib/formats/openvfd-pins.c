// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO lines of an openvfd file. Its numbers are those of the kernel that it was made
 * for, and the line beside the right one may be Wi-Fi's, so none is taken on a guess.
 */

#include <string.h>

#include "lib/formats/openvfd-keys.h"
#include "lib/formats/openvfd-pins.h"
#include "lib/system/gpio.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

#define MAIN_BANK	"periphs-banks"
#define NO_PIN		0xff
/* GPIOX_0 to GPIOX_5 of a G12's main bank */
#define G12_SDIO_FIRST	65
#define G12_SDIO_LAST	70

/* The controllers of openvfd's banks: Amlogic's two, then Rockchip's four */
static const char *const banks[] = { MAIN_BANK, "aobus-banks", "gpio0", "gpio1", "gpio2", "gpio3" };
#define AMLOGIC_BANKS	2

static const char *const keys[] = { "vfd_gpio_clk", "vfd_gpio_dat", "vfd_gpio_stb" };

struct pin {
	const char *controller;		/* NULL if the command line gave the pin */
	int offset;
	bool by_amlogic_bank;
};

/* A tree may name the family, the SoC, or only Amlogic's reference board. */
static const struct {
	const char *compatible;
	enum soc soc;
} socs[] = {
	{ "amlogic,*g12*", SOC_AMLOGIC_G12 },
	{ "amlogic,*sm1*", SOC_AMLOGIC_G12 },
	{ "amlogic,s905[dxy][23]", SOC_AMLOGIC_G12 },
	{ "amlogic,s922x", SOC_AMLOGIC_G12 },
	{ "amlogic,a311d", SOC_AMLOGIC_G12 },
	{ "amlogic,u2[01][0-9]", SOC_AMLOGIC_G12 },
	{ "amlogic,w400", SOC_AMLOGIC_G12 },
	{ "amlogic,gx*", SOC_AMLOGIC_GX },
	{ "amlogic,meson-gx*", SOC_AMLOGIC_GX },
	{ "amlogic,s905", SOC_AMLOGIC_GX },
	{ "amlogic,s[89]05[dlwx]", SOC_AMLOGIC_GX },
	{ "amlogic,s912", SOC_AMLOGIC_GX },
	{ "amlogic,[pq]2[0-9][0-9]", SOC_AMLOGIC_GX },
	{ "allwinner,*", SOC_ALLWINNER_OR_ROCKCHIP },
	{ "rockchip,*", SOC_ALLWINNER_OR_ROCKCHIP },
};

static enum soc soc_of(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(socs); i++)
		if (tree_is(node, socs[i].compatible))
			return socs[i].soc;
	return SOC_OTHER;
}

/* The pin controller is what numbers the pins, so its compatible counts before the machine's. */
enum soc soc_detect(void)
{
	enum soc soc = SOC_OTHER;
	struct gpio_line line;
	bool amlogic = !gpio_find(MAIN_BANK ":0", &line);

	if (amlogic) {
		char *controller = format(GPIO_DIR "/%s/../of_node", line.device);

		soc = soc_of(controller);
		free(controller);
	}
	soc = soc ?: soc_of(TREE_DIR);
	return !soc && (amlogic || tree_is(TREE_DIR, "amlogic,*")) ? SOC_AMLOGIC_OTHER : soc;
}

static char *read_pin(const struct conf *conf, int n, struct pin *pin)
{
	const struct conf_line *name = conf_find(conf, "vfd_gpio_chip_name");
	const char *setting = setting_info[SET_CLK + n].name;
	int numbers[3] = { 0, 0, NO_PIN };
	char *wrong = NULL;

	if (conf_find(conf, keys[n]))
		wrong = openvfd_numbers(conf, keys[n], numbers, 3, 3, 0xfffe);
	if (wrong)
		return wrong;
	if (numbers[2] == NO_PIN)
		return openvfd_blame(conf, keys[n], "the chip needs this pin, %s; give %s=",
				     "but the file names none", setting);

	pin->offset = numbers[1];
	if (name)
		trim(name->value);
	if (name && *name->value) {
		pin->controller = name->value;
		if (strlen(name->value) >= GPIO_NAME_SIZE)
			return openvfd_blame(conf, name->key, "no controller has so long a label");
		if (strchr(name->value, '='))
			return openvfd_blame(conf, name->key, "no controller's label has = in it");
	} else if (numbers[0] < (int)ARRAY_SIZE(banks)) {
		pin->controller = banks[numbers[0]];
		pin->by_amlogic_bank = numbers[0] < AMLOGIC_BANKS;
	} else {
		return openvfd_blame(conf, keys[n], "openvfd has no bank %d", numbers[0]);
	}
	return NULL;
}

static bool in_main_bank(const struct pin *pin)
{
	return pin->controller && !strcmp(pin->controller, MAIN_BANK);
}

/* Add a line of settings, with the main bank's pins @shift lower, if there are such pins. */
static void add_candidate(char **candidates, const struct pin *pins, int count, int shift,
			  enum soc soc)
{
	bool wifi = false;

	for (int n = 0; n < count; n++)
		if (in_main_bank(&pins[n]) && pins[n].offset < shift)
			return;

	for (int n = 0; n < count; n++) {
		int offset = pins[n].offset - (in_main_bank(&pins[n]) ? shift : 0);
		char *line;

		if (!pins[n].controller)
			continue;
		line = format("%s:%d", pins[n].controller, offset);
		append(candidates, " %s=", setting_info[SET_CLK + n].name);
		append_quoted(candidates, line);
		free(line);
		wifi |= in_main_bank(&pins[n]) && offset >= G12_SDIO_FIRST &&
			offset <= G12_SDIO_LAST;
	}
	append(candidates, "%s\n", wifi && soc == SOC_AMLOGIC_G12 ? "  # may cut off Wi-Fi" : "");
}

/* Returns NULL if the pins are certain as written, else why not. */
static const char *weigh(const struct conf *conf, const struct pin *pins, int count, enum soc soc,
			 char **candidates)
{
	/* Only ophub's files have this key, and they are for mainline kernels. */
	bool mainline = conf_find(conf, "functions"), amlogic = false, may_shift = false;

	for (int n = 0; n < count; n++) {
		amlogic |= pins[n].by_amlogic_bank;
		may_shift |= in_main_bank(&pins[n]) && !mainline && soc != SOC_AMLOGIC_GX;
	}
	if (!may_shift && !(amlogic && soc == SOC_OTHER))
		return NULL;

	/* Amlogic's Linux 4.9 has a dummy pin at the start of a G12's main bank. */
	if (may_shift && soc == SOC_AMLOGIC_G12)
		add_candidate(candidates, pins, count, 1, soc);
	add_candidate(candidates, pins, count, 0, soc);
	if (may_shift && soc != SOC_AMLOGIC_G12)
		add_candidate(candidates, pins, count, 1, soc);

	if (soc == SOC_AMLOGIC_G12)
		return "this SoC has two pin numberings, and the file does not say which it uses";
	if (soc == SOC_OTHER)
		return "the pins seem to be an Amlogic box's, and this machine is none";
	return "it is not known how the vendor's kernel numbers the pins of this SoC";
}

/* Banks 0 and 1 are Amlogic's. On other boxes openvfd needs the controller's name as well. */
static char *ask_for_controller(const struct conf *conf, const struct pin *pins, int count)
{
	char *labels = gpio_controllers(), *text;

	text = format("%s: the file names no GPIO controller of this machine; give", conf->path);
	for (int n = 0; n < count; n++)
		if (pins[n].controller)
			append(&text, " %s=%s:%d", setting_info[SET_CLK + n].name,
			       pins[n].by_amlogic_bank ? "LABEL" : pins[n].controller,
			       pins[n].offset);
	append(&text, ", where LABEL is one of: %s", labels ?: "those of 'sudo gpiodetect'");
	free(labels);
	return text;
}

/*
 * Set those of the @wires lines that @settings lacks. Returns NULL, or what is wrong for the
 * caller to free. If that is only a doubt, *@candidates has a line for each reading.
 */
char *openvfd_pins(const struct conf *conf, int wires, enum soc soc, struct settings *settings,
		   char **candidates)
{
	struct pin pins[ARRAY_SIZE(keys)] = {};
	const char *doubt;

	for (int n = 0; n < wires; n++) {
		char *wrong = *settings->value[SET_CLK + n] ? NULL : read_pin(conf, n, &pins[n]);

		if (wrong)
			return wrong;
		for (int m = 0; m < n && pins[n].controller; m++)
			if (pins[m].controller == pins[n].controller &&
			    pins[m].offset == pins[n].offset)
				return openvfd_blame(conf, keys[n], "this is the same pin as %s",
						     keys[m]);
	}

	for (int n = 0; n < wires; n++)
		if (pins[n].by_amlogic_bank && soc == SOC_ALLWINNER_OR_ROCKCHIP)
			return ask_for_controller(conf, pins, wires);

	doubt = weigh(conf, pins, wires, soc, candidates);
	if (doubt)
		return format("%s: %s", conf->path, doubt);

	for (int n = 0; n < wires; n++) {
		if (!pins[n].controller)
			continue;
		settings_append(settings, SET_CLK + n, "%s:%d", pins[n].controller, pins[n].offset);
		settings->line[SET_CLK + n] = conf_find(conf, keys[n])->number;
	}
	return NULL;
}
