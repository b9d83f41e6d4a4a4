/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and writing panel files. */
#ifndef TMLEDCTL_PANELFILE_H
#define TMLEDCTL_PANELFILE_H

#include "lib/formats/openvfd.h"

char *panelfile_parse(const struct conf *conf, const struct settings *arguments, enum soc soc,
		      struct settings *settings, struct import *import);
char *panelfile_read(const char *path, const struct settings *arguments,
		     struct settings *settings, struct import *import);
char *panelfile_check(const struct settings *settings);
char *panelfile_text(const struct settings *settings, const struct import *import);
char *panelfile_edit(const struct settings *settings, const struct conf *old);

#endif
