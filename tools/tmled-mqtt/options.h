/* SPDX-License-Identifier: GPL-2.0-only */
/* What the command line and the settings file ask for. */
#ifndef TMLED_MQTT_OPTIONS_H
#define TMLED_MQTT_OPTIONS_H

#include "lib/util/tmledctl.h"

struct options {
	const char *host;
	int port;
	const char *user;	/* this and the next two may be NULL */
	const char *password;
	const char *ca_file;
	bool tls;
	const char *name;	/* of this machine, in topics */
	const char *discovery_prefix;
	int notice_seconds;
};

void options_read(struct options *options, char **args);

#endif
