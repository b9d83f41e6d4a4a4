// SPDX-License-Identifier: GPL-2.0-only
/* The CPU's temperature, from whichever sensor this machine has for it. */

#include <fnmatch.h>
#include <stdio.h>

#include "clock/temperature.h"
#include "lib/util/files.h"

static const struct {
	const char *dir, *name, *value;
} kinds[] = {
	{ "thermal/thermal_zone*", "type", "temp" },
	{ "hwmon/hwmon*", "name", "temp1_input" },
};

/* Sensors' names, best first. Any other could be a disk's or a Wi-Fi card's, and is not used. */
static const char *const names[] = {
	"*cpu*", "x86_pkg_temp", "coretemp", "k10temp", "k8temp", "zenpower", "soc*", "package*",
	"*core*", "cluster*", "scpi_sensors", "bcm2835*", "imx*", "armada*", "sun?i*", "acpitz",
};

static bool read_sensor(const char *pattern, size_t kind, double *celsius)
{
	bool found = false;
	glob_t sensors;

	find_paths("/sys/class", kinds[kind].dir, &sensors);
	for (size_t i = 0; i < sensors.gl_pathc && !found; i++) {
		char text[64];
		int milli;

		read_attr(sensors.gl_pathv[i], kinds[kind].name, text, sizeof(text));
		found = !fnmatch(pattern, text, FNM_CASEFOLD) &&
			read_attr(sensors.gl_pathv[i], kinds[kind].value, text, sizeof(text)) &&
			sscanf(text, "%d", &milli) == 1;
		if (found)
			*celsius = milli / 1000.0;
	}
	globfree(&sensors);
	return found;
}

bool cpu_temperature(double *celsius)
{
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		for (size_t kind = 0; kind < ARRAY_SIZE(kinds); kind++)
			if (read_sensor(names[i], kind, celsius))
				return true;
	return false;
}
