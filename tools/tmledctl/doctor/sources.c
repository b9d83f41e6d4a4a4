// SPDX-License-Identifier: GPL-2.0-only
/* What describes a panel: nodes of the device tree, panel files and folders of configfs. */

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/attach/configfs.h"
#include "lib/attach/saved.h"
#include "lib/settings/chips.h"
#include "lib/util/files.h"

/* Found in the walk of the tree, which passes nothing to its callback. */
static struct {
	bool disabled, openvfd;
} seen;

/* Report a pin that @owner cannot get, with @again as the command that retries. */
static bool blame_pin(const char *owner, const char *pin, const char *name, int found,
		      const struct gpio_line *line, const char *again)
{
	bool ours = !found && !strncmp(line->consumer, "tmled-", strlen("tmled-"));
	char *cure;

	if (found ? found != -ESRCH : !*line->consumer)
		return false;
	/* Panels may share these. If not in this case, the driver has logged it. */
	if (ours && !strcmp(line->consumer + strlen("tmled-"), pin) && strcmp(pin, "stb"))
		return false;

	if (found) {
		cure = format("Plug its controller in, or see 'gpioinfo'. Then:\n    %s", again);
		report_fault("pins", cure, "%s: no GPIO controller has its %s%s%s", owner, pin,
			     *name ? ", " : "", name);
	} else {
		cure = format("%s, or move the wire to a free pin. Then:\n    %s",
			      ours ? "Detach the other panel" : "Stop whatever that is", again);
		report_fault("pins", is_rival(line->consumer) ? SWITCH_CURE : cure,
			     "%s: its %s, %s, is in use by '%s'", owner, pin, line->name,
			     line->consumer);
	}
	free(cure);
	return true;
}

/* The folder of the device that @node became, for the caller to free, or NULL. */
static char *find_device(const char *node)
{
	char *device = NULL, *wanted = realpath(node, NULL);
	glob_t links;

	find_paths("/sys/bus", "*/devices/*/of_node", &links);
	for (size_t i = 0; i < links.gl_pathc && !device && wanted; i++) {
		char *link = links.gl_pathv[i], *real = realpath(link, NULL);

		if (real && !strcmp(real, wanted))
			device = format("%.*s", (int)(strrchr(link, '/') - link), link);
		free(real);
	}
	globfree(&links);
	free(wanted);
	return device;
}

/* A panel file may stand in for a node that is wrong. */
static bool is_replaced(const char *node)
{
	struct gpio_line line;

	return !node_line(node, "dio", &line) && !strcmp(line.consumer, "tmled-dio") &&
	       (node_line(node, "stb", &line) || !strcmp(line.consumer, "tmled-stb"));
}

/* By unbind= in a panel file, which may also name the bus above the node. */
static bool is_set_aside(const char *node, const char *device)
{
	char *parent = format("%s/..", node), *bus = find_device(parent), override[16] = "";

	if (device || bus)
		read_attr(device ?: bus, "driver_override", override, sizeof(override));
	free(bus);
	free(parent);
	return !strcmp(override, "none");
}

static bool blame_node_pins(const char *node, const char *device)
{
	char *again = format("echo '%s' | sudo tee %.*s/drivers_probe", basename(device),
			     (int)(strstr(device, "/devices/") - device), device);
	bool blamed = false;

	for (int i = SET_CLK; i <= SET_DOUT && !blamed; i++) {
		const char *pin = setting_info[i].name;
		struct gpio_line line;

		blamed = blame_pin(node + strlen(TREE_DIR), pin, "", node_line(node, pin, &line),
				   &line, again);
	}
	free(again);
	return blamed;
}

static void explain_unbound(const char *path, const char *device)
{
	char *complaint = log_complaint(basename(device), "");
	const char *cure = "See whether it waits for a supply or an interrupt:\n"
			   "    sudo cat /sys/kernel/debug/devices_deferred";

	if (geteuid() && path_exists("/sys/module", "tmled"))
		cure = "See its pins and the kernel's log:\n    sudo tmledctl doctor";
	else if (!path_exists("/sys/module", "tm1650") || !path_exists("/sys/module", "tm1641"))
		cure = "Load the drivers; under Secure Boot they must be signed:\n"
		       "    sudo modprobe -a tm1650 tm1641";

	if (complaint)
		report_fault("node", "Correct the node and reboot, or use a panel file instead:\n"
			     "    tmledctl attach --help", "%s was refused: %s", path, complaint);
	else
		report_fault("node", cure, "no driver has taken %s", path);
	free(complaint);
}

static void check_node(const char *node)
{
	const char *path = node + strlen(TREE_DIR);
	char status[16], *device, *driver;

	if (read_attr(node, "status", status, sizeof(status)) && strncmp(status, "ok", 2)) {
		seen.disabled = true;
		return;
	}

	device = find_device(node);
	driver = link_name(device ?: node, "driver");
	if (device && path_exists(device, "tmled"))
		report_ok("node", "%s", path);
	else if (*driver)
		report_fault("node", SWITCH_CURE, "the driver %s has taken %s", driver, path);
	else if (is_replaced(node) || is_set_aside(node, device))
		report_note("node", "%s is unused, as another panel stands in for it", path);
	else if (!device)
		report_fault("node", "Enable that bus, or leave it off and use its pins:\n"
			     "    tmledctl attach --help", "the bus of %s is off, or has no driver",
			     path);
	else if (!blame_node_pins(node, device))
		explain_unbound(path, device);
	free(driver);
	free(device);
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *place)
{
	char list[256] = "", *node;
	ssize_t len;

	(void)status;
	if (type != FTW_F || strcmp(path + place->base, "compatible"))
		return 0;

	node = format("%.*s", place->base - 1, path);
	len = read_raw(node, "compatible", list, sizeof(list) - 1);
	for (const char *name = list; name - list < len; name += strlen(name) + 1) {
		const char *comma = strchr(name, ',');

		seen.openvfd |= !strcmp(name, "open,vfd");
		if (comma && chip_find(comma + 1)) {
			check_node(node);
			break;
		}
	}
	free(node);
	return 0;
}

static bool blame_pins(const char *owner, const struct settings *settings, const char *again)
{
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		const char *name = settings->value[i];
		struct gpio_line line;

		if (*name && blame_pin(owner, setting_info[i].name, name, gpio_find(name, &line),
				       &line, again))
			return true;
	}
	return false;
}

static void check_file(const char *path)
{
	static const char again[] = "sudo tmledctl attach --all";
	static struct settings settings;
	char *mistake = saved_read(path, &settings), *name = saved_name(path);
	char *dir = format(CONFIGFS_DIR "/%s", name), *cure;

	if (mistake && geteuid() && access(path, R_OK) && errno == EACCES) {
		report_note("file", "one can be read only by root");
	} else if (mistake) {
		cure = format("Correct the file. Then:\n    %s", again);
		report_fault("file", cure, "%s", mistake);
		free(cure);
	} else if (read_number(dir, "live") == 1) {
		report_ok("file", "one for a %s, attached", settings.value[SET_CHIP]);
	} else if (!blame_pins(path, &settings, again)) {
		cure = format("Attach it; if that fails, it says why:\n    %s", again);
		report_fault("file", cure, "%s is not attached", path);
		free(cure);
	}
	free(dir);
	free(name);
	free(mistake);
}

/* One that is not live has lost its controller, or was made by hand and left. */
static void check_folder(const char *dir)
{
	static struct settings settings;
	char *again, *cure;

	if (saved_exists(basename(dir)))
		return;
	if (read_number(dir, "live") == 1) {
		report_note("file", "a panel is attached until reboot; 'attach --save' keeps one");
		return;
	}

	configfs_read(dir, &settings);
	again = format("echo 1 | sudo tee %s/live", dir);
	cure = format("Attach it again:\n    %s", again);
	if (!blame_pins(dir, &settings, again))
		report_fault("file", cure, "%s is not live", dir);
	free(cure);
	free(again);
}

static void check_each(glob_t *paths, void (*check)(const char *path))
{
	for (size_t i = 0; i < paths->gl_pathc; i++)
		check(paths->gl_pathv[i]);
	globfree(paths);
}

void check_sources(bool has_panel)
{
	int faults = report_faults();
	glob_t paths;

	nftw(TREE_DIR, visit, 16, FTW_PHYS);
	saved_list(&paths);
	check_each(&paths, check_file);
	find_paths(CONFIGFS_DIR, "*", &paths);
	check_each(&paths, check_folder);

	if (has_panel || report_faults() > faults)
		return;
	if (seen.openvfd)
		report_fault("node", "Give the box's openvfd file:\n"
			     "    sudo tmledctl attach --save --from FILE",
			     "the tree's node is openvfd's, which does not describe the panel");
	else
		report_fault("node", "Describe it, by its module or by a TV box's openvfd file:\n"
			     "    sudo tmledctl attach --save module=tm1637-clock clk=23 dio=24\n"
			     "    sudo tmledctl attach --save --from FILE",
			     seen.disabled ? "the panel's node is disabled, and it has no file" :
					     "no node or file describes a panel");
}
