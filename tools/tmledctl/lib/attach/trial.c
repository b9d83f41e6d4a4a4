// SPDX-License-Identifier: GPL-2.0-only
/* Attaching a panel for a moment. Afterwards its pins, and any panel on them, are as before. */

#include <string.h>
#include <unistd.h>

#include "lib/attach/attach.h"
#include "lib/attach/blame.h"
#include "lib/attach/configfs.h"
#include "lib/attach/neighbours.h"
#include "lib/attach/nodes.h"
#include "lib/attach/pins.h"
#include "lib/attach/trial.h"
#include "lib/system/snapshot.h"
#include "lib/util/files.h"

#define NUM_PINS	(SET_DOUT - SET_CLK + 1)

static struct {
	struct settings settings;
	char *dir;			/* NULL while no trial is under way */
	struct snapshot pins[NUM_PINS];
	struct aside *aside;
	bool unbound;
} trial;

/* A panel that answers on other lines is some other panel, and stays. */
static bool must_give_way(const char *name, const struct settings *other,
			  const struct settings *settings)
{
	return lines_clash(other, settings) &&
	       (lines_same(other, settings) || neighbour_answer(name) != ANSWER_HEARD);
}

void trial_end(void)
{
	if (!trial.dir)
		return;
	attach_lock();
	rmdir(trial.dir);
	free(trial.dir);
	trial.dir = NULL;

	/* STB goes last, since a chip ignores its other lines while that one is high. */
	for (int i = 0; i < NUM_PINS; i++) {
		snapshot_restore(&trial.pins[i]);
		trial.pins[i].taken = false;
	}
	if (trial.unbound)
		node_rebind(trial.settings.value[SET_UNBIND]);
	aside_end(&trial.aside, true);
	attach_unlock();
}

/*
 * Attach the panel until trial_end(). Returns NULL, or why its pins cannot be had, for the caller
 * to free. A trial is a guess, so force= does not count.
 */
char *trial_begin(const struct settings *settings, struct panel *panel)
{
	/* These would draw a waiting clock, send keys, or leave the panel dark or lit. */
	static const enum setting unwanted[] = {
		SET_LABEL, SET_KEYMAP, SET_DEFAULT_BRIGHTNESS, SET_RETAIN, SET_FORCE,
	};
	const char *device = settings->value[SET_UNBIND];
	char *obstacle, *name;

	if (pins_survey(settings, &obstacle) == PIN_TAKEN)
		return obstacle;
	free(obstacle);

	trial.settings = *settings;
	for (size_t i = 0; i < ARRAY_SIZE(unwanted); i++)
		*trial.settings.value[unwanted[i]] = '\0';

	attach_lock();
	trial.dir = format(CONFIGFS_DIR "/trial-%d", getpid());
	for (; (name = neighbour_find(settings, must_give_way)); free(name))
		aside_add(&trial.aside, name);
	trial.unbound = *device && node_unbind(device);

	obstacle = blame_lines(settings, true);
	for (int i = 0; i < NUM_PINS && !obstacle; i++)
		snapshot_take(settings->value[SET_CLK + i], &trial.pins[i]);
	if (!obstacle && attach(basename(trial.dir), &trial.settings, ATTACH_BARE, panel))
		obstacle = format("the driver did not take the panel");
	if (obstacle)
		trial_end();
	attach_unlock();
	return obstacle;
}

static bool answers_already(const char *name, const struct settings *other,
			    const struct settings *settings)
{
	for (int i = SET_CLK; i <= SET_STB; i++)
		if (!gpio_same(other->value[i], settings->value[i]))
			return false;
	return !strcmp(other->value[SET_CHIP], settings->value[SET_CHIP]) &&
	       neighbour_answer(name) == ANSWER_HEARD;
}

/* Set *@answer by a whole trial. Returns as trial_begin() does. */
char *trial_ask(const struct settings *settings, enum answer *answer)
{
	static struct settings listening;
	char *twin, *obstacle = NULL;
	struct panel panel;

	/* With no_ack=1 silence proves nothing, but an answer still does. */
	listening = *settings;
	*listening.value[SET_NO_ACK] = '\0';

	attach_lock();
	twin = neighbour_find(settings, answers_already);
	if (!twin)
		obstacle = trial_begin(&listening, &panel);
	*answer = twin ? ANSWER_HEARD : obstacle ? ANSWER_NONE : answer_ask(&panel, &listening);
	trial_end();
	attach_unlock();

	if (!obstacle && *answer == ANSWER_NONE && !strcmp(settings->value[SET_NO_ACK], "1"))
		*answer = ANSWER_UNKNOWN;
	free(twin);
	return obstacle;
}
