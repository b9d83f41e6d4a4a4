/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel from a file: reading it, giving it a name, and saving it. */
#ifndef TMLEDCTL_KEEP_H
#define TMLEDCTL_KEEP_H

#include "lib/formats/panelfile.h"
#include "lib/panel/panel.h"

char *keep_command(const char *name, char **args);
void keep_read(const char *path, char **args, const char *command, struct settings *settings,
	       struct import *import);
void keep_read_and_try(const char *path, char **args, const char *command,
		       struct settings *settings, struct import *import);
void keep_warn(const char *path, const struct import *import);
int keep_attach(const char *name, struct settings *settings, const struct import *import, bool save,
		struct panel *panel);

#endif
