// SPDX-License-Identifier: GPL-2.0-only
/*
 * attach --auto: finding this box's openvfd file. An answer from a chip proves a file's pins,
 * and only the owner's eyes can prove its digits.
 */

#include <string.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/blame.h"
#include "lib/attach/keep.h"
#include "lib/attach/pins.h"
#include "lib/attach/readings.h"
#include "lib/attach/refusal.h"
#include "lib/attach/trial.h"
#include "lib/panel/hold.h"
#include "lib/util/files.h"
#include "wiring/auto.h"
#include "wiring/boxes.h"
#include "wiring/prompt.h"

#define SAMPLE_TEXT	"12:34"

/* One reading of one file, whose lines this machine has */
struct choice {
	struct choice *next;
	struct settings settings;
	int likeness;		/* of the file's name to the box's */
	enum pin_state state;
	char *obstacle;		/* why its pins cannot be had, or NULL */
	bool wanted;		/* in the present round of trials */
	bool tried;
	enum answer answer;
};

static struct choice *choices;

static void add_choice(const struct settings *settings, const char *reading, int likeness)
{
	struct choice *choice = calloc(1, sizeof(*choice)), **end = &choices;
	char *wrong;

	if (!choice)
		out_of_memory();
	choice->settings = *settings;
	choice->likeness = likeness;
	wrong = reading ? reading_apply(&choice->settings, reading) : NULL;
	if (wrong || pins_missing(&choice->settings) >= 0) {
		free(wrong);
		free(choice);
		return;
	}

	choice->state = pins_survey(&choice->settings, &choice->obstacle);
	if (choice->state != PIN_TAKEN) {
		free(choice->obstacle);
		choice->obstacle = blame_lines(&choice->settings, false);
	}
	while (*end)
		end = &(*end)->next;
	*end = choice;
}

/* Returns how many of the files are openvfd's. */
static int read_files(const char *folder, const struct settings *arguments, const char *model)
{
	static struct settings settings;
	int count = 0;
	glob_t found;

	boxes_list(folder, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct import import;
		char *wrong = panelfile_read(found.gl_pathv[i], arguments, &settings, &import);
		int likeness = box_likeness(found.gl_pathv[i], model);

		count += import.is_openvfd;
		if (import.is_openvfd && !wrong)
			add_choice(&settings, NULL, likeness);
		for (const char *pins = import.candidates; pins; pins = reading_next(pins))
			add_choice(&settings, pins, likeness);
		import_free(&import);
		free(wrong);
	}
	globfree(&found);
	return count;
}

static bool same_values(const struct choice *a, const struct choice *b, enum setting first,
			enum setting last)
{
	for (enum setting i = first; i <= last; i++)
		if (strcmp(a->settings.value[i], b->settings.value[i]))
			return false;
	return true;
}

static bool same_chip(const struct choice *a, const struct choice *b)
{
	return same_values(a, b, SET_CHIP, SET_DOUT);
}

/* The places of a choice's colons, for the caller to free. */
static char *list_colons(const struct choice *choice)
{
	const char *leds = choice->settings.value[SET_LEDS];
	char *colons = format("%s", "");
	struct led led;

	while (next_led(&leds, &led))
		if (!strcmp(led.function, "colon"))
			append(&colons, "%d:%d ", led.grid, led.segment);
	return colons;
}

/* Whether the two would show SAMPLE_TEXT alike. Their icons may still differ. */
static bool look_alike(const struct choice *a, const struct choice *b)
{
	char *first = list_colons(a), *second = list_colons(b);
	bool alike = same_chip(a, b) && same_values(a, b, SET_DIGITS, SET_DIGITS) &&
		     !strcmp(first, second);

	free(first);
	free(second);
	return alike;
}

/* Ask the chip of each wanted choice, but one chip on one set of lines only once. */
static void try_wanted(void)
{
	for (struct choice *choice = choices; choice; choice = choice->next) {
		if (!choice->wanted || choice->tried)
			continue;
		choice->obstacle = trial_ask(&choice->settings, &choice->answer);
		for (struct choice *other = choices; other; other = other->next) {
			if (same_chip(other, choice)) {
				other->tried = true;
				other->answer = choice->answer;
			}
		}
	}
}

/* Whether the choice is the first of those that gave @answer and look as it does. */
static bool is_distinct(const struct choice *choice, enum answer answer)
{
	if (!choice->wanted || choice->answer != answer)
		return false;
	for (const struct choice *other = choices; other != choice; other = other->next)
		if (other->wanted && other->answer == answer && look_alike(other, choice))
			return false;
	return true;
}

static bool confirmed(void)
{
	char *text;

	for (;;) {
		if (prompt(NULL, &text, NULL) == REPLY_TEXT) {
			if (!strcmp(text, "y") || !strcmp(text, "yes"))
				return true;
			if (!*text || !strcmp(text, "n") || !strcmp(text, "no"))
				return false;
		}
		fputs("Type y or n, or q to stop.\n", stderr);
	}
}

static bool reads_right(const struct choice *choice, int nth, int count)
{
	struct panel panel;
	char *obstacle = trial_begin(&choice->settings, &panel);
	int reservation;
	bool right;

	if (obstacle) {
		warnx("%s", obstacle);
		free(obstacle);
		return false;
	}
	reservation = panel_reserve(&panel);
	write_attr(panel.dir, "message", SAMPLE_TEXT);
	fprintf(stderr, "Wiring %d of %d. Does the panel read " SAMPLE_TEXT "? [y/N]\n", nth,
		count);
	right = confirmed();
	close(reservation);
	trial_end();
	return right;
}

/* The right one of the wanted choices that gave @answer, or NULL. One alone may be @trusted. */
static struct choice *pick(enum answer answer, bool trusted)
{
	int count = 0, nth = 0;

	for (struct choice *choice = choices; choice; choice = choice->next)
		count += is_distinct(choice, answer);
	for (struct choice *choice = choices; choice; choice = choice->next) {
		if (!is_distinct(choice, answer))
			continue;
		if (count == 1 && trusted)
			return choice;

		/* A signal must not leave the trial's panel behind. */
		if (!nth++) {
			prompt_catch_signals();
			atexit(trial_end);
		}
		if (reads_right(choice, nth, count))
			return choice;
	}
	return NULL;
}

static bool any_answered(void)
{
	for (struct choice *choice = choices; choice; choice = choice->next)
		if (choice->wanted && choice->answer == ANSWER_HEARD)
			return true;
	return false;
}

/* A file that names the box is tried unasked. *@held is set if a driver has its lines. */
static struct choice *try_named(const char *model, bool *held)
{
	struct choice *chosen, *named = NULL;
	int best = 1;

	for (struct choice *choice = choices; choice; choice = choice->next)
		if (choice->likeness > best)
			best = choice->likeness;
	for (struct choice *choice = choices; choice; choice = choice->next)
		choice->wanted = choice->likeness == best && !choice->obstacle;
	try_wanted();
	chosen = pick(any_answered() ? ANSWER_HEARD : ANSWER_UNKNOWN, true);

	/* Of the file's readings, the one whose failure is the easiest to cure is reported. */
	for (struct choice *choice = choices; choice; choice = choice->next)
		if (choice->likeness == best &&
		    (!named || named->state == PIN_TAKEN ||
		     (choice->obstacle && choice->state != PIN_TAKEN && !named->obstacle)))
			named = choice;
	if (chosen || !named || any_answered())
		return chosen;

	*held = named->obstacle && named->state != PIN_TAKEN;
	if (named->obstacle)
		refuse("%s", named->obstacle);
	else
		refuse("%s is named for the %s, but no chip answers; %s", named->settings.file,
		       model, "if it never does, add no_ack=1");
	return NULL;
}

/* Add the choice's lines to *@lines, each once. */
static void list_lines(char **lines, const struct choice *choice)
{
	for (int i = SET_CLK; i <= SET_DOUT; i++) {
		char *word = format(" %s ", choice->settings.value[i]);

		if (*choice->settings.value[i] && !strstr(*lines, word))
			append(lines, "%s", word + 1);
		free(word);
	}
}

/* Want every choice whose pins are known to be free. Returns whether the owner agrees. */
static bool offer_the_rest(void)
{
	const struct choice *last = NULL, *held = NULL;
	char *lines = format(" ");
	int files = 0;

	for (struct choice *choice = choices; choice; choice = choice->next) {
		choice->wanted = choice->state == PIN_FREE && !choice->obstacle;
		if (choice->obstacle && choice->state != PIN_TAKEN && !held)
			held = choice;
		if (!choice->wanted)
			continue;
		files += !last || strcmp(last->settings.file, choice->settings.file);
		last = choice;
		list_lines(&lines, choice);
	}

	if (held)
		refuse("%s", held->obstacle);
	if (files)
		fprintf(stderr, "No device claims the pins of %d file%s:\n %s\n"
			"A free pin can still switch something, such as a supply.\n"
			"Try them? Each is put back as it was. [y/N]\n",
			files, files > 1 ? "s" : "", lines);
	else
		refuse("no file has pins that are known to be free here; %s",
		       "give this box's own with --from, or see 'tmledctl wiring --help'");
	free(lines);
	if (files && confirmed())
		return true;
	if (files)
		warnx("no file was tried; if you know this box's, give it with --from");
	return false;
}

static struct choice *try_the_rest(void)
{
	struct choice *chosen;

	if (!offer_the_rest())
		return NULL;
	try_wanted();
	chosen = any_answered() ? pick(ANSWER_HEARD, true) : pick(ANSWER_UNKNOWN, false);
	if (chosen)
		return chosen;

	for (struct choice *choice = choices; choice; choice = choice->next) {
		const struct settings *settings = &choice->settings;

		if (choice->answer != ANSWER_HEARD)
			continue;
		refuse("a chip answers, but no file has its wiring; find that with:");
		refuse("tmledctl wiring --save chip=%s clk=%s dio=%s%s%s",
		       settings->value[SET_CHIP], settings->value[SET_CLK],
		       settings->value[SET_DIO],
		       *settings->value[SET_STB] ? " stb=" : "", settings->value[SET_STB]);
		return NULL;
	}
	refuse("no chip answers on the pins of any file; get this box's own, or, %s",
	       "for a chip that never answers, add no_ack=1 to see each file on the panel");
	return NULL;
}

/* The owner should know of files that only the icons can tell apart. */
static void announce(const struct choice *chosen)
{
	char *others = NULL;

	warnx("using %s", chosen->settings.file);
	for (struct choice *choice = choices; choice; choice = choice->next)
		if (choice->wanted && look_alike(choice, chosen) &&
		    !same_values(choice, chosen, SET_LEDS, SET_LEDS))
			append(&others, " %s", basename(choice->settings.file));
	if (others)
		warnx("if its icons are wrong, try --from with one of:%s", others);
	free(others);
}

/*
 * Fill @settings and @import from the file that fits this box, with @args laid over it. The files
 * are those of @folder, or of the system if that is NULL. Returns false after saying why not.
 */
bool auto_find(const char *folder, char **args, struct settings *settings, struct import *import)
{
	const unsigned int files_part = BIT(SET_MODULE) | BIT(SET_CLK) | BIT(SET_DIO) |
					BIT(SET_STB) | BIT(SET_FORCE);
	static struct settings arguments;
	struct choice *chosen = NULL;
	bool held = false;
	char model[256];

	settings_take(&arguments, args);
	if (arguments.given & files_part)
		die_usage("--auto finds the lines itself; leave out module=, the lines and force=");
	/* Only root can see who has the pins. */
	attach_lock();
	attach_unlock();

	read_attr(TREE_DIR, "model", model, sizeof(model));
	if (!read_files(folder, &arguments, model))
		refuse("there is no openvfd file in %s; get %s, and give its folder with --from",
		       folder ?: OPHUB_DIR, "github.com/arthur-liberman/vfd-configurations");
	else
		chosen = try_named(model, &held) ?: held ? NULL : try_the_rest();

	if (chosen) {
		announce(chosen);
		free(panelfile_read(chosen->settings.file, &arguments, settings, import));
		keep_warn(chosen->settings.file, import);
		*settings = chosen->settings;
	}
	for (struct choice *next; choices; choices = next) {
		next = choices->next;
		free(choices->obstacle);
		free(choices);
	}
	return chosen;
}
