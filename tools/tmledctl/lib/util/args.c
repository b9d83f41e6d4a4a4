// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command line. Options are taken out of it by name, because getopt()
 * would claim operands such as the temperature in "show -3.1".
 */

#include <ctype.h>
#include <string.h>

#include "lib/util/args.h"
#include "lib/util/files.h"
#include "lib/util/suggest.h"

/* The options that have been looked for, one of which an unknown option may have meant. */
static const char *known[32];
static size_t num_known;

static void remember(const char *name)
{
	for (size_t i = 0; i < num_known; i++)
		if (!strcmp(known[i], name))
			return;
	if (num_known < ARRAY_SIZE(known))
		known[num_known++] = name;
}

static __noreturn void refuse_option(const char *arg)
{
	struct suggestion meant = { .typed = format("%.*s", (int)strcspn(arg, "="), arg) };

	for (size_t i = 0; i < num_known; i++)
		suggest(&meant, known[i]);
	/* A known option is left over if it was given a value, or does not go with another. */
	if (meant.best && !strcmp(meant.best, meant.typed))
		die_usage("%s cannot be given like this; see --help", arg);
	die_usage("unknown option '%s'%s", arg, suggestion_or(&meant, "", "see --help"));
}

static char *take(char **args)
{
	char *first = args[0];

	for (; args[0]; args++)
		args[0] = args[1];
	return first;
}

static bool may_be_option(const char *arg)
{
	return arg && strcmp(arg, "--");
}

bool take_flag(char **args, const char *name)
{
	bool found = false;

	remember(name);
	while (may_be_option(*args)) {
		if (strcmp(*args, name))
			args++;
		else
			found = take(args);
	}
	return found;
}

/* Take the first "NAME VALUE" or "NAME=VALUE" out of @args. Returns its value, or NULL. */
const char *take_first_option(char **args, const char *name)
{
	size_t len = strlen(name);

	remember(name);
	for (; may_be_option(*args); args++) {
		if (!strcmp(*args, name)) {
			take(args);
			if (!*args)
				die_usage("%s needs a value; see --help", name);
			return take(args);
		}
		if (!strncmp(*args, name, len) && (*args)[len] == '=')
			return take(args) + len + 1;
	}
	return NULL;
}

/* Take each option of that name out of @args. Returns the last one's value, or NULL. */
const char *take_option(char **args, const char *name)
{
	const char *value = NULL, *next;

	while ((next = take_first_option(args, name)))
		value = next;
	return value;
}

/* Whether @arg is a known option with one dash, or with the long dash of a web page. */
static bool has_wrong_dash(const char *arg)
{
	const char *word = arg + strspn(arg, DASHES);

	for (size_t i = 0; i < num_known && word > arg; i++)
		if (!strncmp(known[i], "--", 2) && !strcmp(known[i] + 2, word))
			return true;
	return false;
}

/* Returns how many operands are left. More than @max, or an option that nobody took, is fatal. */
int take_operands(char **args, int max)
{
	int count;

	for (count = 0; may_be_option(args[count]); count++)
		if ((!strncmp(args[count], "--", 2) && isalpha((unsigned char)args[count][2])) ||
		    has_wrong_dash(args[count]))
			refuse_option(args[count]);
	take(args + count);

	while (args[count])
		count++;
	if (count > max)
		die_usage("unexpected argument '%s'; see --help", args[max]);
	return count;
}

/* Whether @text is a decimal number from 0 to @max and nothing else. If so, it sets *@value. */
bool parse_number(const char *text, int max, int *value)
{
	char *end;
	long long number = strtoll(text, &end, 10);

	if (!isdigit((unsigned char)*text) || *end || number > max)
		return false;
	*value = number;
	return true;
}
