/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading openvfd's vfd.conf. */
#ifndef TMLEDCTL_OPENVFD_H
#define TMLEDCTL_OPENVFD_H

#include "lib/formats/openvfd-pins.h"

/* What a file gave besides its settings. Each text is whole lines, or NULL. */
struct import {
	bool is_openvfd;
	char *warnings;		/* to be said now */
	char *hints;		/* for a panel that turns out wrong */
	char *candidates;	/* settings for each reading of the pins, if they are in doubt */
};

bool openvfd_recognise(const struct conf *conf);
char *openvfd_import(const struct conf *conf, const struct settings *arguments, enum soc soc,
		     struct settings *settings, struct import *import);
void import_free(struct import *import);

#endif
