// SPDX-License-Identifier: GPL-2.0-only
/* What the bindings say of each chip: its compatible, pins and scan codes. */

#include <strings.h>

#include "lib/settings/chips.h"
#include "lib/util/text.h"

static const struct chip chips[] = {
#include "chips.def"
};

const struct chip *chip_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcasecmp(name, chips[i].name))
			return &chips[i];
	return NULL;
}

/* The error for a @name that chip_find() does not know, for the caller to free. */
char *chip_unknown(const char *name)
{
	char *text = NULL;

	append(&text, "'%s' is not a known chip; give one of:", name);
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		append(&text, " %s", chips[i].name);
	return text;
}

/* As chip_find(), but an unknown chip is fatal. */
const struct chip *chip_get(const char *name)
{
	const struct chip *chip = chip_find(name);

	if (!chip)
		die_usage("%s", chip_unknown(name));
	return chip;
}

static unsigned int drop_top(unsigned int pins, int count)
{
	while (count--)
		pins &= ~BIT(31 - __builtin_clz(pins));
	return pins;
}

/* The pins of the display mode in which @mode of the shared pins are segments. */
void chip_mode(const struct chip *chip, int mode, unsigned int *grids, unsigned int *segments)
{
	*grids = drop_top(chip->grids, mode);
	*segments = drop_top(chip->segments, chip->shared - mode);
}
