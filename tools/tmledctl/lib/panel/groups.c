// SPDX-License-Identifier: GPL-2.0-only
/*
 * Icons that go by one name. An overlay numbers them from NAME-1, whereas attach
 * calls them NAME, NAME-2 and so on. Both NAME and NAME-1 are taken for the first.
 */

#include <ctype.h>
#include <string.h>

#include "lib/panel/groups.h"
#include "lib/panel/icons.h"

#define SHORTEST_ROW	3

/* The length of @name without the number at its end, if any, and the dash before that. */
static size_t stem_length(const char *name)
{
	size_t len = strlen(name);

	while (len && isdigit((unsigned char)name[len - 1]))
		len--;
	return len - (len && name[len] && name[len - 1] == '-');
}

static int number_in(const char *name)
{
	const char *number = name + stem_length(name);

	return *number ? abs(atoi(number)) : 1;
}

static bool are_namesakes(const char *first, const char *second)
{
	size_t len = stem_length(first);

	return len == stem_length(second) && !strncmp(first, second, len);
}

/* The LEDs of a symbol, such as the two halves of "wifi", are switched together. */
static bool is_symbol(const char *icon)
{
	return icon_is_known(icon) || are_namesakes(icon_function(icon), "colon");
}

static bool answers_to(const char *icon, const char *name, bool exactly)
{
	const char *function = icon_function(icon);
	size_t len = stem_length(function);

	if (!strcmp(name, function) || !strcmp(name, basename(icon)))
		return true;
	if (!are_namesakes(function, name) || isdigit((unsigned char)function[len]))
		return false;
	return (!name[len] && is_symbol(icon)) ||
	       (!exactly && number_in(function) == number_in(name));
}

bool group_lookup(const struct panel *panel, const char *name, struct icon_group *group)
{
	group->count = 0;
	panel_icons(panel, &group->all);
	for (int exactly = 1; exactly >= 0 && !group->count; exactly--)
		for (size_t i = 0; i < group->all.gl_pathc; i++)
			if (answers_to(group->all.gl_pathv[i], name, exactly))
				group->icons[group->count++] = group->all.gl_pathv[i];
	return group->count;
}

/* The same, but a name that is unknown, or that icons of several colours have, is fatal. */
void group_get(const struct panel *panel, const char *name, struct icon_group *group)
{
	if (!group_lookup(panel, name, group))
		die("%s has no icon '%s'; 'tmledctl icon' lists them", panel->name, name);
	for (int i = 1; i < group->count; i++)
		if (!strcmp(icon_function(group->icons[i]), icon_function(*group->icons)))
			die("several icons are called '%s'; give a full name, such as %s", name,
			    basename(*group->icons));
}

static int by_number(const void *first, const void *second)
{
	return number_in(*(const char *const *)first) - number_in(*(const char *const *)second);
}

/* Find the first row of numbered LEDs of one colour, in their order. */
bool group_find_row(const struct panel *panel, struct icon_group *row)
{
	panel_icons(panel, &row->all);
	for (size_t first = 0; first < row->all.gl_pathc; first++) {
		row->count = 0;
		for (size_t i = first; i < row->all.gl_pathc; i++)
			if (are_namesakes(row->all.gl_pathv[first], row->all.gl_pathv[i]))
				row->icons[row->count++] = row->all.gl_pathv[i];
		if (row->count >= SHORTEST_ROW && !is_symbol(*row->icons)) {
			qsort(row->icons, row->count, sizeof(*row->icons), by_number);
			return true;
		}
	}
	return false;
}
