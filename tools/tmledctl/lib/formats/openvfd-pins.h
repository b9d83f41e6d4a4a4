/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines of an openvfd file. */
#ifndef TMLEDCTL_OPENVFD_PINS_H
#define TMLEDCTL_OPENVFD_PINS_H

#include "lib/settings/settings.h"
#include "lib/util/conf.h"

/* What the file's pin numbers mean depends on the machine. */
enum soc {
	SOC_OTHER,
	SOC_AMLOGIC_GX,
	SOC_AMLOGIC_G12,
	SOC_AMLOGIC_OTHER,
	SOC_ALLWINNER_OR_ROCKCHIP,
	NUM_SOCS
};

enum soc soc_detect(void);
char *openvfd_pins(const struct conf *conf, int wires, enum soc soc, struct settings *settings,
		   char **candidates);

#endif
