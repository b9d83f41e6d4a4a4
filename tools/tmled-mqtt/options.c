// SPDX-License-Identifier: GPL-2.0-only
/* The settings, from the command line and from a file. A mistake ends the program with status 2. */

#include <mosquitto.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/util/args.h"
#include "lib/util/conf.h"
#include "lib/util/decode.h"
#include "lib/util/files.h"
#include "lib/util/suggest.h"
#include "lib/util/text.h"
#include "options.h"

#define DEFAULT_FILE	"/etc/tmled-mqtt.conf"

enum {
	HOST, PORT, USER, PASSWORD, PASSWORD_FILE, TLS, CA_FILE, NAME, PREFIX, NOTICE_SECONDS,
	NUM_SETTINGS
};

static const struct {
	const char *key;
	const char *option;	/* that takes a value */
} settings[NUM_SETTINGS] = {
	[HOST] = { "host", "--host" },
	[PORT] = { "port", "--port" },
	[USER] = { "user", "--user" },
	/* Anyone can read a command line, so this one has no option. */
	[PASSWORD] = { "password" },
	[PASSWORD_FILE] = { "password_file", "--password-file" },
	[TLS] = { "tls" },
	[CA_FILE] = { "ca_file", "--ca-file" },
	[NAME] = { "name", "--name" },
	[PREFIX] = { "discovery_prefix", "--discovery-prefix" },
	[NOTICE_SECONDS] = { "notice_seconds", "--notice-seconds" },
};

static const char usage[] =
	"Usage: tmled-mqtt [--host HOST] [OPTION]...\n"
	"Put every LED panel on an MQTT broker, and announce it to Home Assistant.\n\n"
	"  --host HOST               the broker; without it, " DEFAULT_FILE " is read\n"
	"  --port N                  1883, or 8883 with TLS\n"
	"  --user NAME               log in as this user\n"
	"  --password-file FILE      with the password on its first line\n"
	"  --tls                     encrypt, and trust the system's authorities\n"
	"  --ca-file FILE            encrypt, and trust this authority\n"
	"  --name NAME               this machine in topics, in place of its host name\n"
	"  --discovery-prefix TOPIC  in place of homeassistant\n"
	"  --notice-seconds N        how long a notice stays; 10 by default\n"
	"  --config FILE             read settings, such as host=HOST, from this file\n"
	"  -h, --help                this text\n"
	"      --version             the version\n";

static int find_setting(const char *path, const struct conf_line *line)
{
	struct suggestion suggestion = { .typed = line->key };

	for (int i = 0; i < NUM_SETTINGS; i++) {
		if (!strcmp(line->key, settings[i].key))
			return i;
		suggest(&suggestion, settings[i].key);
	}
	die_usage("%s:%d: there is no setting '%s'%s", path, line->number, line->key,
		  suggestion_or(&suggestion, "", "see tmled-mqtt(1)"));
}

/* The file gives the values that the command line has not. An empty value is none. */
static void read_file(const char *path, const char **values)
{
	/* The values point into it for good. */
	static struct conf conf;
	char *wrong = conf_read(&conf, path);

	if (wrong)
		die_usage("%s", wrong);
	for (int i = conf.count - 1; i >= 0; i--) {
		const struct conf_line *line = &conf.lines[i];
		int setting = line->key ? find_setting(path, line) : -1;

		if (setting >= 0 && *line->value && !values[setting])
			values[setting] = line->value;
	}
}

static int get_number(const char *const *values, int setting, int max, int fallback)
{
	int number = fallback;

	if (values[setting] && (!parse_number(values[setting], max, &number) || !number))
		die_usage("%s: '%s' is not a number from 1 to %d", settings[setting].key,
			  values[setting], max);
	return number;
}

static bool wants_tls(const char *const *values)
{
	static const char *const words[] = { "0", "1", "no", "yes", "false", "true", "off", "on" };

	if (!values[TLS])
		return values[CA_FILE];
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcasecmp(values[TLS], words[i]))
			return i % 2;
	die_usage("tls: '%s' is neither 1 nor 0", values[TLS]);
}

static char *read_password(const char *path)
{
	char *text = decode_file(path);

	if (!text)
		err(2, "cannot read the password from %s", path);
	text[strcspn(text, "\n")] = '\0';
	trim(text);
	if (!*text)
		die_usage("%s has no password on its first line", path);
	return text;
}

static char *host_name(void)
{
	char name[HOST_NAME_MAX + 1] = "";

	gethostname(name, sizeof(name));
	return format("%.*s", (int)strcspn(name, "."), name);
}

static void check_prefix(const char *prefix)
{
	if (!*prefix || mosquitto_pub_topic_check(prefix) ||
	    mosquitto_validate_utf8(prefix, strlen(prefix)))
		die_usage("discovery_prefix: '%s' cannot begin a topic", prefix);
}

void options_read(struct options *options, char **args)
{
	const char *values[NUM_SETTINGS] = {}, *file;

	if (take_flag(args, "--help") || take_flag(args, "-h"))
		exit(fputs(usage, stdout) < 0);
	if (take_flag(args, "--version"))
		exit(puts("tmled-mqtt " VERSION) < 0);

	for (int i = 0; i < NUM_SETTINGS; i++)
		if (settings[i].option)
			values[i] = take_option(args, settings[i].option);
	if (take_flag(args, "--tls"))
		values[TLS] = "1";
	file = take_option(args, "--config");
	take_operands(args, 0);

	if (!file && !values[HOST] && !access(DEFAULT_FILE, F_OK))
		file = DEFAULT_FILE;
	if (file)
		read_file(file, values);
	if (!values[HOST] || !*values[HOST])
		die_usage("no broker is named; give --host HOST, or put host=HOST in %s",
			  DEFAULT_FILE);
	if ((values[PASSWORD] || values[PASSWORD_FILE]) && !values[USER])
		die_usage("a password needs a user; give --user NAME, or user=NAME");

	options->host = values[HOST];
	options->tls = wants_tls(values);
	options->ca_file = values[CA_FILE];
	options->port = get_number(values, PORT, 65535, options->tls ? 8883 : 1883);
	options->user = values[USER];
	options->password = values[PASSWORD_FILE] ? read_password(values[PASSWORD_FILE]) :
						    values[PASSWORD];
	options->name = values[NAME] && *values[NAME] ? values[NAME] : host_name();
	options->discovery_prefix = values[PREFIX] ?: "homeassistant";
	options->notice_seconds = get_number(values, NOTICE_SECONDS, 86400, 10);

	check_prefix(options->discovery_prefix);
	if (options->ca_file && access(options->ca_file, R_OK))
		err(2, "cannot read the certificate %s", options->ca_file);
}
