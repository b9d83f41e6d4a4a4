// SPDX-License-Identifier: GPL-2.0-only
/*
 * Software nodes for a panel that is attached at run time. Only the syntax is
 * checked here: the driver judges the values, as it does a device tree's.
 */

#include <linux/ctype.h>
#include <linux/err.h>
#include <linux/list.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "configfs/nodes.h"

#define TMLED_NODES_MAX_KEYS	64

struct tmled_node {
	struct list_head list;
	struct software_node sw;
	struct property_entry props[5];
	u32 cells[2 * 15];	/* 14 strokes and a point */
	char name[32];
	char function[32];
};

struct tmled_nodes {
	struct fwnode_handle *root;	/* reference-counted, since its device may outlast it */
	struct property_entry props[TMLED_NUM_SETTINGS];
	unsigned int num_props;
	u32 keymap[TMLED_NODES_MAX_KEYS];
	struct list_head children;	/* each after its parent */
};

/* Take @prefix, unless it is 0, and a decimal number up to @max off @text. */
static bool tmled_take(const char **text, char prefix, u32 max, u32 *value)
{
	const char *s = *text;
	u64 sum = 0;

	if ((prefix && *s++ != prefix) || !isdigit(*s))
		return false;

	for (; isdigit(*s); s++) {
		sum = sum * 10 + *s - '0';
		if (sum > max)
			return false;
	}
	*value = sum;
	*text = s;
	return true;
}

static bool tmled_take_pair(const char **text, char prefix, u32 *pair)
{
	return tmled_take(text, prefix, U8_MAX, &pair[0]) &&
	       tmled_take(text, ':', U8_MAX, &pair[1]);
}

/* Return: whether a word ends at @text, which then moves on to the next. */
static bool tmled_end_word(const char **text)
{
	if (**text && !isspace(**text))
		return false;

	*text = skip_spaces(*text);
	return true;
}

/* A NULL @parent stands for the root, which is made only when it is registered. */
static struct tmled_node *tmled_add_node(struct tmled_nodes *nodes,
					 const struct software_node *parent)
{
	struct tmled_node *node = kzalloc(sizeof(*node), GFP_KERNEL);

	if (node) {
		node->sw.name = node->name;
		node->sw.parent = parent;
		node->sw.properties = node->props;
		list_add_tail(&node->list, &nodes->children);
	}
	return node;
}

/* GRID:SEGMENT,GRID:SEGMENT,... */
static bool tmled_take_digit(const char **text, struct tmled_node *node, u32 index)
{
	unsigned int count = 0;

	do {
		if (!tmled_take_pair(text, count ? ',' : 0, &node->cells[count]))
			return false;
		count += 2;
	} while (**text == ',' && count < ARRAY_SIZE(node->cells));

	snprintf(node->name, sizeof(node->name), "digit@%u", index);
	node->props[0] = PROPERTY_ENTRY_U32("reg", index);
	node->props[1] = PROPERTY_ENTRY_U32_ARRAY_LEN("segments", node->cells, count);
	return count == 2 * 7 || count == 2 * 8 || count >= 2 * 14;
}

/* Return: 1, plus how many of the @index LEDs before @node share its function. */
static u32 tmled_count_namesakes(const struct tmled_node *node, u32 index)
{
	const struct tmled_node *other = node;
	u32 count = 1;

	while (index--) {
		other = list_prev_entry(other, list);
		count += !strcmp(other->function, node->function);
	}
	return count;
}

/* GRID:SEGMENT=FUNCTION or GRID:SEGMENT=colon@DIGIT */
static bool tmled_take_led(const char **text, struct tmled_node *node, u32 index)
{
	struct property_entry *prop = node->props;
	u32 digit, nth;
	size_t len = 0;

	if (!tmled_take_pair(text, 0, node->cells) || **text != '=')
		return false;

	for ((*text)++; isalnum(**text) || **text == '-' || **text == '_'; (*text)++) {
		if (len == sizeof(node->function) - 1)
			return false;
		node->function[len++] = **text;
	}

	/* Names by pins would clash if an LED is given twice, which the driver explains better. */
	snprintf(node->name, sizeof(node->name), "led-%u", index);
	*prop++ = PROPERTY_ENTRY_U32_ARRAY_LEN("reg", node->cells, 2);
	*prop++ = PROPERTY_ENTRY_STRING("function", node->function);
	nth = tmled_count_namesakes(node, index);
	if (nth > 1)
		*prop++ = PROPERTY_ENTRY_U32("function-enumerator", nth);
	if (!strcmp(node->function, "colon") && tmled_take(text, '@', U8_MAX, &digit))
		*prop = PROPERTY_ENTRY_U32("titanmec,after-digit", digit);
	return len;
}

/* Add a node called @name, with a child for each word of @text. */
static int tmled_add_children(struct tmled_nodes *nodes, const char *name, const char *text,
			      bool (*take)(const char **, struct tmled_node *, u32))
{
	struct tmled_node *parent, *child;
	u32 index;

	if (!text)
		return 0;

	parent = tmled_add_node(nodes, NULL);
	if (!parent)
		return -ENOMEM;
	parent->sw.name = name;

	if (!strcmp(text, "none"))
		return 0;

	for (index = 0; *text; index++) {
		child = tmled_add_node(nodes, &parent->sw);
		if (!child)
			return -ENOMEM;
		if (!take(&text, child, index) || !tmled_end_word(&text))
			return -EINVAL;
	}
	return 0;
}

/* ROW:COLUMN=CODE ... */
static int tmled_add_keymap(struct tmled_nodes *nodes, const char *text)
{
	u32 count, pair[2], code;

	if (!text)
		return 0;

	for (count = 0; *text; count++) {
		if (count == ARRAY_SIZE(nodes->keymap) || !tmled_take_pair(&text, 0, pair) ||
		    !tmled_take(&text, '=', U16_MAX, &code) || !tmled_end_word(&text))
			return -EINVAL;
		/* KEY() would wrap a row or column that is too high, and so hide it. */
		nodes->keymap[count] = pair[0] << 24 | pair[1] << 16 | code;
	}

	nodes->props[nodes->num_props++] =
		PROPERTY_ENTRY_U32_ARRAY_LEN("linux,keymap", nodes->keymap, count);
	return 0;
}

static int tmled_add_scalar(struct tmled_nodes *nodes, const char *text, enum tmled_kind kind,
			    const char *property)
{
	u32 value = 0;

	if (!text || kind == TMLED_OTHER)
		return 0;
	if (kind != TMLED_STRING &&
	    (kstrtou32(text, 10, &value) || (kind == TMLED_FLAG && value > 1)))
		return -EINVAL;

	if (kind == TMLED_STRING)
		nodes->props[nodes->num_props++] = PROPERTY_ENTRY_STRING(property, text);
	else if (kind == TMLED_NUMBER)
		nodes->props[nodes->num_props++] = PROPERTY_ENTRY_U32(property, value);
	else if (value)
		nodes->props[nodes->num_props++] = PROPERTY_ENTRY_BOOL(property);
	return 0;
}

#define TMLED_SETTING_ROW(name, kind, property)	{ kind, property },

/**
 * tmled_nodes_parse() - make the nodes that some settings describe
 * @settings: trimmed text or NULL for each &enum tmled_setting; must outlast the nodes
 *
 * Return: the nodes, not yet registered, or an error pointer.
 */
struct tmled_nodes *tmled_nodes_parse(char *const *settings)
{
	static const struct {
		enum tmled_kind kind;
		const char *property;
	} rows[] = { TMLED_SETTINGS(TMLED_SETTING_ROW) };
	struct tmled_nodes *nodes;
	int i, err = 0;

	nodes = kzalloc(sizeof(*nodes), GFP_KERNEL);
	if (!nodes)
		return ERR_PTR(-ENOMEM);

	INIT_LIST_HEAD(&nodes->children);

	for (i = 0; i < TMLED_NUM_SETTINGS && !err; i++)
		err = tmled_add_scalar(nodes, settings[i], rows[i].kind, rows[i].property);
	err = err ?: tmled_add_keymap(nodes, settings[tmled_set_keymap]) ?:
	      tmled_add_children(nodes, "digits", settings[tmled_set_digits], tmled_take_digit) ?:
	      tmled_add_children(nodes, "leds", settings[tmled_set_leds], tmled_take_led);
	if (err) {
		tmled_nodes_free(nodes);
		return ERR_PTR(err);
	}
	return nodes;
}

/* Return: the root, or an error pointer. tmled_nodes_free() undoes either. */
struct fwnode_handle *tmled_nodes_register(struct tmled_nodes *nodes)
{
	struct tmled_node *node;
	int err;

	nodes->root = fwnode_create_software_node(nodes->props, NULL);
	if (IS_ERR(nodes->root))
		return nodes->root;

	list_for_each_entry(node, &nodes->children, list) {
		node->sw.parent = node->sw.parent ?: to_software_node(nodes->root);
		err = software_node_register(&node->sw);
		if (err)
			return ERR_PTR(err);
	}
	return nodes->root;
}

void tmled_nodes_free(struct tmled_nodes *nodes)
{
	struct tmled_node *node, *next;

	/* Unregistering a node that was never registered does nothing. */
	list_for_each_entry_safe_reverse(node, next, &nodes->children, list) {
		software_node_unregister(&node->sw);
		kfree(node);
	}
	if (!IS_ERR_OR_NULL(nodes->root))
		fwnode_remove_software_node(nodes->root);
	kfree(nodes);
}
