// SPDX-License-Identifier: GPL-2.0-only
/* Whether this kernel has our modules, and other drivers' beside them. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/util/files.h"

#define MODULE_DIR	"/sys/module"

/* Whether a list of depmod's has the module. */
static bool is_listed(const char *release, const char *list, const char *module)
{
	char *path = format("/lib/modules/%s/%s", release, list), *row = NULL;
	char *file = format("%s.ko", module);
	FILE *in = fopen(path, "re");
	bool found = false;
	size_t size;

	while (in && !found && getline(&row, &size, in) > 0) {
		row[strcspn(row, ":\n")] = '\0';
		found = !strncmp(basename(row), file, strlen(file));
	}
	if (in)
		fclose(in);
	free(row);
	free(file);
	free(path);
	return found;
}

void check_modules(void)
{
	struct utsname system;
	char version[32];
	bool loaded = read_attr(MODULE_DIR, "tmled/version", version, sizeof(version)), installed;

	uname(&system);
	installed = is_listed(system.release, "modules.dep", "tmled") ||
		    is_listed(system.release, "modules.builtin", "tmled");

	if (!loaded && !installed)
		report_fault("modules", "Build them. An image with no DKMS must bring them: see\n"
			     SMALL_IMAGES ". Otherwise:\n    sudo tmled-rebuild",
			     "tmled's modules are not built for Linux %s", system.release);
	else if (!loaded)
		report_ok("modules", "built for this kernel, not loaded");
	else if (strcmp(version, VERSION))
		report_note("modules", "%s is loaded, and tmledctl is " VERSION
			    "; after an upgrade, reboot", version);
	else if (!installed)
		report_note("modules", "%s is loaded but not installed; try 'sudo tmled-rebuild'",
			    version);
	else
		report_ok("modules", "%s, loaded", version);
}

/* Whether @name, a module's or a GPIO consumer's, is that of another driver for these chips. */
bool is_rival(const char *name)
{
	static const char *const patterns[] = {
		"tm16xx*", "tm1628*", "leds?tm16xx*", "leds?tm1628*", "openvfd*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], name, FNM_CASEFOLD))
			return true;
	return false;
}

void check_rivals(bool has_panel)
{
	const char *rival = NULL;
	glob_t modules;

	find_paths(MODULE_DIR, "*", &modules);
	for (size_t i = 0; i < modules.gl_pathc && !rival; i++)
		if (is_rival(basename(modules.gl_pathv[i])))
			rival = basename(modules.gl_pathv[i]);

	if (!rival)
		report_ok("other driver", "none is loaded");
	else if (has_panel)
		report_note("other driver", "%s is loaded too; 'sudo tmled-switch' keeps it out",
			    rival);
	else
		report_fault("other driver", SWITCH_CURE,
			     "%s, another driver for these panels, is loaded", rival);
	globfree(&modules);
}
