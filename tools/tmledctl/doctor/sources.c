// SPDX-License-Identifier: GPL-2.0-only
/* What describes a panel: nodes of the device tree, panel files and folders of configfs. */

#include <string.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/evidence.h"
#include "doctor/report.h"
#include "lib/attach/configfs.h"
#include "lib/attach/nodes.h"
#include "lib/attach/refusal.h"
#include "lib/attach/saved.h"
#include "lib/system/klog.h"
#include "lib/util/files.h"
#include "lib/util/spawn.h"

enum unusable_node { NO_NODE, DISABLED_NODE, OPENVFD_NODE };

/* Whether another panel has the node's own lines, as when a panel file stands in for it. */
static bool is_replaced(const char *node)
{
	struct gpio_line line;

	return !gpio_from_node(node, "dio", &line) && !strcmp(line.consumer, "tmled-dio") &&
	       (gpio_from_node(node, "stb", &line) || !strcmp(line.consumer, "tmled-stb"));
}

/* Whether unbind= keeps the driver off the node's device, or off the bus above it. */
static bool is_set_aside(const char *node, const char *device)
{
	char *parent = format("%s/..", node), *bus = tree_device(parent), override[16] = "";

	if (device || bus)
		read_attr(device ?: bus, "driver_override", override, sizeof(override));
	free(bus);
	free(parent);
	return !strcmp(override, "none");
}

/* A command that writes @word to a file in @dir, for the caller to free. */
static char *write_command(const char *word, const char *dir, const char *file)
{
	char *command = format("echo ");

	append_quoted(&command, word);
	append(&command, " | sudo tee ");
	append_quoted(&command, dir);
	append(&command, "/%s", file);
	return command;
}

static bool blame_node_pins(const char *node, const char *device)
{
	char *bus = format("%.*s", (int)(strstr(device, "/devices/") - device), device);
	char *again = write_command(basename(device), bus, "drivers_probe");
	bool blamed = check_node_pins(node, again);

	free(again);
	free(bus);
	return blamed;
}

static void explain_unbound(const char *path, const char *device)
{
	char *complaint = klog_last(basename(device), "");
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
	char *device = tree_device(node), *driver = link_name(device ?: node, "driver");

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
	} else if (!check_wanted_pins(path, &settings, again)) {
		cure = format("%sAttach it; if that fails, it says why:\n    %s",
			      systemd_runs() ? "" :
			      "Without systemd, an init script must do this at each boot: see\n"
			      SMALL_IMAGES ". ", again);
		report_fault("file", cure, "%s is not attached", path);
		free(cure);
	}
	free(dir);
	free(name);
	free(mistake);
}

/* A folder that is not live has lost its controller, or was made by hand and left. */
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
	again = write_command("1", dir, "live");
	cure = format("Attach it again:\n    %s", again);
	if (!check_wanted_pins(dir, &settings, again))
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

/* Returns what the tree has in place of a usable node. */
static enum unusable_node check_tree(void)
{
	enum unusable_node found = NO_NODE;
	const struct tree_node *nodes;
	size_t count = tree_nodes(&nodes);

	for (size_t i = 0; i < count; i++) {
		const char *node = nodes[i].path;

		if (!node_is_panel(&nodes[i]))
			continue;
		if (tree_is(node, "*,vfd"))
			found = OPENVFD_NODE;
		else if (!tree_has(&nodes[i], "status") || tree_lists(node, "status", "ok*"))
			check_node(node);
		else if (found == NO_NODE)
			found = DISABLED_NODE;
	}
	return found;
}

/* The record has the command on its first line, the cause on its second, and then any advice. */
static void check_refusal(bool has_panel)
{
	char *record = refusal_last(), *rest = record, *command = strsep(&rest, "\n");
	char *cause = strsep(&rest, "\n"), *cure;

	if (cause && has_panel) {
		report_note("attach", "the last --save was refused; " RUN_DIR "/refused says why");
	} else if (cause) {
		cure = format("%s%sThe same command will fail again until that is put right.",
			      rest ?: "", rest ? "\n" : "");
		report_fault("attach", cure, "'%s' failed: %s", command, cause);
		free(cure);
	}
	free(record);
}

static void report_undescribed(enum unusable_node found)
{
	if (found == OPENVFD_NODE)
		report_fault("node", "Have the box's openvfd file found, or give it with --from:\n"
			     "    sudo tmledctl attach --save --auto",
			     "the tree's node is openvfd's, which does not describe the panel");
	else
		report_fault("node", "Describe it by its module or, on a TV box, have it found:\n"
			     "    sudo tmledctl attach --save module=tm1637-clock clk=23 dio=24\n"
			     "    sudo tmledctl attach --save --auto", "%s",
			     found == NO_NODE ? "no node or file describes a panel" :
			     "the panel's node is disabled, and it has no file");
}

void check_sources(bool has_panel)
{
	int faults = report_faults();
	enum unusable_node found;
	glob_t paths;

	check_refusal(has_panel);
	found = check_tree();
	saved_list(&paths);
	check_each(&paths, check_file);
	find_paths(CONFIGFS_DIR, "*", &paths);
	check_each(&paths, check_folder);

	if (!has_panel && report_faults() == faults)
		report_undescribed(found);
}
