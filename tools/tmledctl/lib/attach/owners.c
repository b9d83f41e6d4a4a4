// SPDX-License-Identifier: GPL-2.0-only
/* What kind of device has a pin, in its owner's words. */

#include <string.h>

#include "lib/attach/nodes.h"
#include "lib/attach/owners.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

static const char *const words[] = {
	[OWNER_EMMC] = "the eMMC",
	[OWNER_SD] = "the SD card",
	[OWNER_WIFI] = "Wi-Fi",
	[OWNER_ETHERNET] = "Ethernet",
	[OWNER_CONSOLE] = "the serial console",
	[OWNER_SERIAL] = "a serial port",
	[OWNER_I2C] = "an I2C bus",
	[OWNER_SPI] = "an SPI bus",
	[OWNER_HOG] = "a fixed function of the board",
};

/* How the name of a pin's function or of a node begins. The first row that fits counts. */
static const struct {
	const char *prefix;
	enum owner_kind kind;
} prefixes[] = {
	{ "emmc", OWNER_EMMC }, { "sdio", OWNER_WIFI }, { "wifi", OWNER_WIFI },
	{ "sdcard", OWNER_SD }, { "sdmmc", OWNER_SD }, { "sdhci", OWNER_SD }, { "sd@", OWNER_SD },
	{ "mmc", OWNER_SD }, { "dwmmc", OWNER_SD },
	{ "eth", OWNER_ETHERNET }, { "mdio", OWNER_ETHERNET },
	{ "serial", OWNER_SERIAL }, { "uart", OWNER_SERIAL },
	{ "i2c", OWNER_I2C }, { "spi", OWNER_SPI },
};

static enum owner_kind kind_by_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (!strncmp(name, prefixes[i].prefix, strlen(prefixes[i].prefix)))
			return prefixes[i].kind;
	return OWNER_OTHER;
}

/* One kind of controller serves eMMC, SD cards and Wi-Fi modules. */
static enum owner_kind card_kind(const struct claim *claim)
{
	const struct tree_node *node = claim->node;
	enum owner_kind named = kind_by_name(claim->function);
	unsigned int width = 0;

	if (named == OWNER_EMMC || named == OWNER_WIFI || !node)
		return named ?: OWNER_SD;

	read_cells(node->path, "bus-width", &width, 1);
	if (tree_has(node, "cap-sdio-irq") ||
	    (tree_has(node, "no-sd") && tree_has(node, "no-mmc")) ||
	    (node->descendants && kind_by_name(basename(node[1].path)) == OWNER_WIFI) ||
	    (width == 4 && tree_has(node, "mmc-pwrseq")))
		return OWNER_WIFI;
	return width == 8 || tree_has(node, "non-removable") ? OWNER_EMMC : OWNER_SD;
}

/* The device's folder, for the caller to free, or NULL if there is none yet. */
static char *device_dir(const struct claim *claim)
{
	return claim->node ? tree_device(claim->node->path) :
			     format("/sys/bus/platform/devices/%s", claim->name);
}

static bool is_console(const struct claim *claim)
{
	char active[256], *rest = active, *dir = device_dir(claim), *tty;
	char *device = dir ? realpath(dir, NULL) : NULL;
	bool found = false;

	read_attr("/sys/class/tty/console", "active", active, sizeof(active));
	while (device && (tty = strsep(&rest, " ")) && *tty) {
		char *link = format("/sys/class/tty/%s", tty), *real = realpath(link, NULL);

		found |= real && !strncmp(real, device, strlen(device)) &&
			 real[strlen(device)] == '/';
		free(real);
		free(link);
	}
	free(device);
	free(dir);
	return found;
}

/* A device with no node is called ADDRESS.NAME. */
enum owner_kind owner_kind(const struct claim *claim)
{
	const char *dot = claim->node ? NULL : strrchr(claim->name, '.');
	enum owner_kind kind = kind_by_name(dot ? dot + 1 : claim->name);

	if (claim->hog)
		return OWNER_HOG;
	if (claim->node && node_is_gpio_bus(claim->node))
		return tree_is(claim->node->path, "i2c-gpio") ? OWNER_I2C : OWNER_SPI;
	if (kind == OWNER_SD)
		return card_kind(claim);
	if (kind == OWNER_SERIAL && is_console(claim))
		return OWNER_CONSOLE;

	/* HDMI has an I2C function of its own, so a function alone does not make a bus. */
	if (!kind && kind_by_name(claim->function) <= OWNER_ETHERNET)
		return kind_by_name(claim->function);
	return kind;
}

/* Whether the system may run from the device, or be reached through it. */
bool owner_is_vital(const struct claim *claim)
{
	enum owner_kind kind = owner_kind(claim);

	return kind >= OWNER_EMMC && kind <= OWNER_CONSOLE;
}

/* What is on the bus besides panels, for the caller to free, or NULL. */
static char *passenger(const struct claim *claim)
{
	enum owner_kind kind = owner_kind(claim);
	char *dir, *name;

	if (kind != OWNER_I2C && kind != OWNER_SPI && kind != OWNER_SERIAL)
		return NULL;
	dir = device_dir(claim);
	name = node_passenger(claim->node, dir);
	free(dir);
	return name;
}

bool owner_serves_others(const struct claim *claim)
{
	char *name = passenger(claim);
	bool found = name;

	free(name);
	return found;
}

/* Such as "the eMMC (mmc@ffe07000)", for the caller to free. */
char *owner_describe(const struct claim *claim)
{
	const char *word = words[owner_kind(claim)];
	char *text = word ? format("%s (%s)", word, claim->name) : format("%s", claim->name);
	char *other = passenger(claim);

	if (other)
		append(&text, " with %s on it", other);
	free(other);
	return text;
}

bool owner_is_device(const struct claim *claim, const char *device)
{
	char *dir = device_dir(claim);
	bool same = dir && !strcmp(basename(dir), device);

	free(dir);
	return same;
}
