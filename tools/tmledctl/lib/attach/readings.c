// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing among the readings of an openvfd file whose pin numbers are in doubt. A reading is
 * one line of struct import's candidates: words of SETTING=VALUE, and perhaps a comment.
 */

#include <string.h>

#include "lib/attach/pins.h"
#include "lib/attach/readings.h"
#include "lib/attach/refusal.h"
#include "lib/attach/trial.h"
#include "lib/util/files.h"

#define MAX_READINGS	2

struct reading {
	const char *text;
	struct settings settings;
	enum pin_state state;
	bool exists;		/* this machine has its lines */
	char *obstacle;		/* why its pins cannot be had, or NULL */
	bool silent;
};

/* The reading after this one, or NULL. */
const char *reading_next(const char *reading)
{
	const char *next = strchr(reading, '\n') + 1;

	return *next ? next : NULL;
}

static int pins_length(const char *reading)
{
	const char *comment = strstr(reading, "  #"), *end = strchr(reading, '\n');

	return (comment && comment < end ? comment : end) - reading;
}

/* Complete @settings with the reading's pins. Returns NULL, or what is wrong, to be freed. */
char *reading_apply(struct settings *settings, const char *reading)
{
	char *words = format("%.*s", pins_length(reading), reading), *rest = words, *word;

	while ((word = strsep(&rest, " "))) {
		size_t len = strcspn(word, "=");
		int which = setting_find(word, len);

		if (which >= 0)
			settings_append(settings, which, "%s", word + len + 1);
	}
	free(words);
	return settings_complete(settings);
}

static void survey(struct reading *reading, const struct settings *settings, const char *text)
{
	char *said;

	*reading = (struct reading){ .text = text, .settings = *settings };
	reading->obstacle = reading_apply(&reading->settings, text);
	reading->exists = pins_missing(&reading->settings) < 0;
	reading->state = pins_survey(&reading->settings, &said);
	if (reading->state == PIN_TAKEN && !reading->obstacle)
		reading->obstacle = said;
	else
		free(said);
}

/* How many readings are not ruled out. *@last is one of them. */
static int count_left(struct reading *list, int count, struct reading **last)
{
	int left = 0;

	for (int i = 0; i < count; i++) {
		if (!list[i].obstacle) {
			*last = &list[i];
			left++;
		}
	}
	return left;
}

/*
 * The reading on which a chip answers, or NULL. An idle bus does not get its pins back, so those
 * come last. Pins whose owner is not known are tried only if nothing else is left.
 */
static struct reading *ask_the_box(struct reading *list, int count)
{
	struct reading *last;

	for (enum pin_state state = PIN_FREE; state <= PIN_IDLE; state++) {
		for (struct reading *reading = list; reading < list + count; reading++) {
			enum answer answer;

			if (reading->obstacle || !reading->exists || reading->state != state ||
			    (state == PIN_UNKNOWN && count_left(list, count, &last) > 1))
				continue;
			reading->obstacle = trial_ask(&reading->settings, &answer);
			if (answer == ANSWER_HEARD)
				return reading;
			reading->silent = !reading->obstacle && answer == ANSWER_NONE;
		}
	}
	return NULL;
}

static void refuse_all(const struct reading *list, int count)
{
	for (int i = 0; i < count; i++)
		refuse("%s%s", list[i].obstacle,
		       i == count - 1 && list[i].state == PIN_TAKEN ?
		       "; the file is for another box, so try 'tmledctl attach --auto'" : "");
}

static void ask_the_owner(const struct reading *list, int count, const char *doubt,
			  const char *command)
{
	bool tried = false;

	for (int i = 0; i < count; i++) {
		tried |= list[i].silent;
		/* A line that a driver holds can be freed, and the message says how. */
		if (list[i].obstacle && list[i].state != PIN_TAKEN)
			refuse("%s", list[i].obstacle);
	}
	if (tried) {
		refuse("%s, and no chip answers on its free pins", doubt);
		refuse("try 'tmledctl attach --auto'; or, for a chip that never answers, %s",
		       "add no_ack=1 to one of these commands:");
	} else {
		refuse("%s", doubt);
		refuse("no pin was touched; choose from these commands, the likeliest first:");
	}
	for (int i = 0; i < count; i++)
		if (!list[i].obstacle)
			fprintf(stderr, "  %s%.*s\n", command, (int)strcspn(list[i].text, "\n"),
				list[i].text);
}

/*
 * Complete @settings with the one of @readings that fits this machine. Pins are moved only if
 * @may_try. If that settles nothing, say why, offer @command with each, and return false.
 */
bool readings_settle(struct settings *settings, const char *readings, const char *doubt,
		     const char *command, bool may_try)
{
	static struct reading list[MAX_READINGS];
	struct reading *chosen = NULL, *last;
	int count = 0, left;

	for (; readings && count < MAX_READINGS; readings = reading_next(readings))
		survey(&list[count++], settings, readings);
	if (may_try)
		chosen = ask_the_box(list, count);

	left = count_left(list, count, &last);
	if (!chosen && left == 1 && last->exists && !last->silent)
		chosen = last;

	if (chosen) {
		*settings = chosen->settings;
		warnx("%s: on this box, the file's pins are%.*s", settings->file,
		      pins_length(chosen->text), chosen->text);
	} else if (left) {
		ask_the_owner(list, count, doubt, command);
	} else {
		refuse_all(list, count);
	}
	for (int i = 0; i < count; i++)
		free(list[i].obstacle);
	return chosen;
}
