// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree. Its shape is read once, since sysfs makes a walk slow. */

#include <dirent.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

#include "lib/system/tree.h"
#include "lib/util/files.h"

static struct tree_node *nodes;
static size_t num_nodes;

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
	};
	size_t index = num_nodes;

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
		for (char **name = nodes[i].properties; *name; name++)
			free(*name);
		free(nodes[i].properties);
		free(nodes[i].path);
	}
	free(nodes);
	nodes = NULL;
	num_nodes = 0;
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

/* One call rules out most links, where realpath() takes a call for each part of the path. */
static bool may_lead_to(const char *link, const char *path)
{
	char target[PATH_MAX] = "";

	return readlink(link, target, sizeof(target) - 1) > 0 &&
	       !strcmp(basename(target), basename(path));
}

/* The folder of the device that @node became, for the caller to free, or NULL. */
char *tree_device(const char *node)
{
	char *device = NULL, *wanted = realpath(node, NULL);
	glob_t links;

	find_paths("/sys/bus", "*/devices/*/of_node", &links);
	for (size_t i = 0; i < links.gl_pathc && wanted; i++) {
		char *link = links.gl_pathv[i];
		char *real = may_lead_to(link, wanted) ? realpath(link, NULL) : NULL;

		/* An I2C adapter shares its node with the platform device above it. */
		if (real && !strcmp(real, wanted) && (!device || strstr(link, "/bus/platform/"))) {
			free(device);
			device = format("%.*s", (int)(strrchr(link, '/') - link), link);
		}
		free(real);
	}
	globfree(&links);
	free(wanted);
	return device;
}
