// SPDX-License-Identifier: GPL-2.0-only
/* The stock modules. The Makefile makes their list from tools/examples. */

#include <strings.h>

#include "lib/settings/stock.h"
#include "lib/util/files.h"
#include "lib/util/text.h"

static const struct stock stocks[] = {
#include "stock.def"
};

const struct stock *stock_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(stocks); i++)
		if (!strcasecmp(name, stocks[i].name))
			return &stocks[i];
	return NULL;
}

/* The error for a @name that stock_find() does not know, for the caller to free. */
char *stock_unknown(const char *name)
{
	char *text = format("'%s' is not a known module; give one of:", name);

	for (size_t i = 0; i < ARRAY_SIZE(stocks); i++)
		append(&text, " %s", stocks[i].name);
	return text;
}
