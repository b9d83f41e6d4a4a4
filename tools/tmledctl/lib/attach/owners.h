/* SPDX-License-Identifier: GPL-2.0-only */
/* What kind of device has a pin, in its owner's words. */
#ifndef TMLEDCTL_OWNERS_H
#define TMLEDCTL_OWNERS_H

#include "lib/system/claims.h"

enum owner_kind {
	OWNER_OTHER,
	OWNER_EMMC,
	OWNER_SD,
	OWNER_WIFI,
	OWNER_ETHERNET,
	OWNER_CONSOLE,
	OWNER_SERIAL,
	OWNER_I2C,
	OWNER_SPI,
	OWNER_HOG,
};

enum owner_kind owner_kind(const struct claim *claim);
char *owner_describe(const struct claim *claim);
bool owner_is_vital(const struct claim *claim);
bool owner_serves_others(const struct claim *claim);
bool owner_is_device(const struct claim *claim, const char *device);

#endif
