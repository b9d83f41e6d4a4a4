// SPDX-License-Identifier: GPL-2.0-only
/* The attached panels that have a new panel's lines. */

#include <string.h>

#include "lib/attach/configfs.h"
#include "lib/attach/neighbours.h"
#include "lib/system/gpio.h"
#include "lib/util/files.h"

/* The setting of @settings that names the line, or -1. */
static int role_of(const struct settings *settings, const char *line)
{
	for (int i = SET_CLK; i <= SET_DOUT && *line; i++)
		if (gpio_same(settings->value[i], line))
			return i;
	return -1;
}

/* Whether two panels are on the same lines, in any order. A TM1641 works without its DOUT. */
bool lines_same(const struct settings *a, const struct settings *b)
{
	for (int i = SET_CLK; i <= SET_STB; i++)
		if ((*a->value[i] && role_of(b, a->value[i]) < 0) ||
		    (*b->value[i] && role_of(a, b->value[i]) < 0))
			return false;
	return true;
}

/* The driver lets any panels share a clock, and those that have a strobe their data lines. */
bool line_shareable(const struct settings *settings, enum setting which)
{
	return which == SET_CLK || (which != SET_STB && *settings->value[SET_STB]);
}

/* Whether two panels have a line in common that they cannot share. */
bool lines_clash(const struct settings *a, const struct settings *b)
{
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		int role = role_of(b, a->value[i]);

		if (role >= 0 && (role != i || !line_shareable(a, i) || !line_shareable(b, i)))
			return true;
	}
	return false;
}

/* The name of the first attached panel that is @wanted, for the caller to free, or NULL. */
char *neighbour_find(const struct settings *settings, neighbour_fn *wanted)
{
	static struct settings other;
	char *name = NULL;
	glob_t found;

	find_paths(CONFIGFS_DIR, "*", &found);
	for (size_t i = 0; i < found.gl_pathc && !name; i++) {
		configfs_read(found.gl_pathv[i], &other);
		if (wanted(basename(found.gl_pathv[i]), &other, settings))
			name = format("%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);
	return name;
}

/* The answer of the panel that is attached as @name. One that is not live cannot be asked. */
enum answer neighbour_answer(const char *name)
{
	char *dir = format(CONFIGFS_DIR "/%s", name);
	enum answer answer = ANSWER_UNKNOWN;
	static struct settings settings;
	struct panel panel;

	configfs_read(dir, &settings);
	if (configfs_panel(dir, &panel))
		answer = answer_ask(&panel, &settings);
	free(dir);
	return answer;
}

bool neighbour_is_twin(const char *name, const struct settings *other,
		       const struct settings *settings)
{
	(void)name;
	return lines_same(other, settings);
}

/*
 * Whether it is in the way, and is a mistake that the new panel corrects: its chip is silent,
 * or cannot answer and has the same lines in another order.
 */
bool neighbour_is_dead(const char *name, const struct settings *other,
		       const struct settings *settings)
{
	enum answer answer;

	if (!lines_clash(other, settings))
		return false;
	answer = neighbour_answer(name);
	return answer == ANSWER_NONE ||
	       (answer == ANSWER_UNKNOWN && lines_same(other, settings) &&
		!(gpio_same(other->value[SET_CLK], settings->value[SET_CLK]) &&
		  gpio_same(other->value[SET_DIO], settings->value[SET_DIO])));
}
