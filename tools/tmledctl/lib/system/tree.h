/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree. A node is named by its folder in sysfs. */
#ifndef TMLEDCTL_TREE_H
#define TMLEDCTL_TREE_H

#include "lib/util/tmledctl.h"

#define TREE_DIR	"/sys/firmware/devicetree/base"

struct tree_value;

struct tree_node {
	char *path;
	char **properties;	/* their names, ended by NULL */
	struct tree_value *values;	/* one for each, for tree_cells() */
	unsigned int phandle;	/* or 0 */
	bool enabled;		/* as are all the nodes above it */
	size_t descendants;	/* so many nodes follow it in the list, and are below it */
};

size_t tree_nodes(const struct tree_node **list);
void tree_forget(void);
const struct tree_node *tree_find(const char *path);
const struct tree_node *tree_by_phandle(unsigned int phandle);
bool tree_has(const struct tree_node *node, const char *property);
int tree_cells(const struct tree_node *node, const char *property, unsigned int *cells, int max);
bool tree_lists(const char *node, const char *property, const char *pattern);
bool tree_is(const char *node, const char *pattern);
const char *tree_next_device(const struct tree_node *node, size_t *cursor);
char *tree_device(const char *path);

#endif
