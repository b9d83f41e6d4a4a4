// SPDX-License-Identifier: GPL-2.0-only
/*
 * The running device tree. Its shape, its numbers and its devices are each read once, since sysfs
 * is slow and every node is consulted for every pin.
 */

#include <dirent.h>
#include <fnmatch.h>
#include <string.h>

#include "lib/system/tree.h"
#include "lib/util/files.h"

#define MAX_CELLS	256

struct tree_value {
	unsigned int *cells;	/* NULL until they are read */
	int count;
};

static struct tree_node *nodes;
static size_t num_nodes;

/* The folder of each device that has a node, and that node */
static glob_t devices;
static const struct tree_node **device_nodes;

static void *resize(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		out_of_memory();
	return array;
}

static int is_visible(const struct dirent *entry)
{
	return *entry->d_name != '.';
}

static char **list_properties(struct dirent **entries, int count)
{
	char **names = resize(NULL, count + 1, sizeof(*names)), **next = names;

	for (int i = 0; i < count; i++)
		if (entries[i]->d_type != DT_DIR)
			*next++ = format("%s", entries[i]->d_name);
	*next = NULL;
	return names;
}

/* Add the node at @path, which the list then owns, and all nodes below it. */
static void add_node(char *path, bool enabled)
{
	struct dirent **entries = NULL;
	int count = scandir(path, &entries, is_visible, alphasort);
	struct tree_node node = {
		.path = path,
		.properties = list_properties(entries, count < 0 ? 0 : count),
		.values = calloc(count > 0 ? count : 1, sizeof(struct tree_value)),
	};
	size_t index = num_nodes;

	if (!node.values)
		out_of_memory();
	node.enabled = enabled && (!tree_has(&node, "status") || tree_lists(path, "status", "ok*"));
	if (tree_has(&node, "phandle"))
		read_cells(path, "phandle", &node.phandle, 1);
	nodes = resize(nodes, ++num_nodes, sizeof(*nodes));
	nodes[index] = node;

	for (int i = 0; i < count; i++) {
		if (entries[i]->d_type == DT_DIR)
			add_node(format("%s/%s", path, entries[i]->d_name), node.enabled);
		free(entries[i]);
	}
	free(entries);
	nodes[index].descendants = num_nodes - index - 1;
}

/* Returns how many nodes *@list has. Each node comes just before those below it. */
size_t tree_nodes(const struct tree_node **list)
{
	if (!nodes)
		add_node(format(TREE_DIR), true);
	*list = nodes;
	return num_nodes;
}

/* Drop the list, for a process that runs so long that an overlay may have been applied. */
void tree_forget(void)
{
	for (size_t i = 0; i < num_nodes; i++) {
		for (size_t n = 0; nodes[i].properties[n]; n++) {
			free(nodes[i].properties[n]);
			free(nodes[i].values[n].cells);
		}
		free(nodes[i].values);
		free(nodes[i].properties);
		free(nodes[i].path);
	}
	free(nodes);
	nodes = NULL;
	num_nodes = 0;

	if (device_nodes)
		globfree(&devices);
	free(device_nodes);
	device_nodes = NULL;
}

/* The node to which @path leads, such as a device's of_node link, or NULL. */
const struct tree_node *tree_find(const char *path)
{
	const struct tree_node *list = NULL, *found = NULL;
	char *real = realpath(path, NULL);

	for (size_t i = real ? tree_nodes(&list) : 0; i-- && !found;)
		if (!strcmp(list[i].path, real))
			found = &list[i];
	free(real);
	return found;
}

const struct tree_node *tree_by_phandle(unsigned int phandle)
{
	const struct tree_node *list = NULL;

	for (size_t i = phandle ? tree_nodes(&list) : 0; i--;)
		if (list[i].phandle == phandle)
			return &list[i];
	return NULL;
}

bool tree_has(const struct tree_node *node, const char *property)
{
	for (char **name = node->properties; *name; name++)
		if (!strcmp(*name, property))
			return true;
	return false;
}

/* As read_cells(), but each property is read only once. */
int tree_cells(const struct tree_node *node, const char *property, unsigned int *cells, int max)
{
	struct tree_value *value = node->values;
	char **name = node->properties;

	for (; *name && strcmp(*name, property); name++)
		value++;
	if (!*name)
		return -1;
	if (!value->cells) {
		value->cells = resize(NULL, MAX_CELLS, sizeof(*value->cells));
		value->count = read_cells(node->path, property, value->cells, MAX_CELLS);
	}
	for (int i = 0; i < value->count && i < max; i++)
		cells[i] = value->cells[i];
	return value->count < max ? value->count : max;
}

/* Whether one of the strings of a property matches a shell's @pattern. */
bool tree_lists(const char *node, const char *property, const char *pattern)
{
	char list[ATTR_SIZE] = "";
	ssize_t len = read_raw(node, property, list, sizeof(list) - 1);

	for (const char *name = list; name - list < len; name += strlen(name) + 1)
		if (!fnmatch(pattern, name, 0))
			return true;
	return false;
}

bool tree_is(const char *node, const char *pattern)
{
	return tree_lists(node, "compatible", pattern);
}

static void list_devices(void)
{
	find_paths("/sys/bus", "*/devices/*/of_node", &devices);
	device_nodes = resize(NULL, devices.gl_pathc + 1, sizeof(*device_nodes));
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		device_nodes[i] = tree_find(devices.gl_pathv[i]);
		*strrchr(devices.gl_pathv[i], '/') = '\0';
	}
}

/* The folder of each device that has @node in turn, and then NULL. *@cursor starts at 0. */
const char *tree_next_device(const struct tree_node *node, size_t *cursor)
{
	if (!device_nodes)
		list_devices();
	while (node && *cursor < devices.gl_pathc)
		if (device_nodes[(*cursor)++] == node)
			return devices.gl_pathv[*cursor - 1];
	return NULL;
}

/* The folder of the device that @path became, for the caller to free, or NULL. */
char *tree_device(const char *path)
{
	const struct tree_node *node = tree_find(path);
	const char *device, *best = NULL;
	size_t cursor = 0;

	/* An I2C adapter shares its node with the platform device above it. */
	while ((device = tree_next_device(node, &cursor)))
		if (!best || strstr(device, "/bus/platform/"))
			best = device;
	return best ? format("%s", best) : NULL;
}
