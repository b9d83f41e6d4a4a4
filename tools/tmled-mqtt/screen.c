// SPDX-License-Identifier: GPL-2.0-only
/* The text holds the panel as "tmledctl show --hold" does, and a notice is a timed message. */

#include "lib/panel/scroll.h"
#include "lib/util/files.h"
#include "screen.h"

/* An empty @text ends the layer. A notice stays for @ms. screen_update() does the work. */
void screen_show(struct screen *screen, int index, const char *text, int ms)
{
	struct layer *layer = &screen->layers[index];
	enum rank rank = index == LAYER_NOTICE ? RANK_TIMED : RANK_HOLD;

	if (!layer->text && !claim_open(&layer->claim, screen->panel, rank)) {
		panel_warn(screen->panel, errno);
		return;
	}
	free(layer->text);
	layer->text = format("%s", text);
	layer->changed = true;
	if (rank == RANK_TIMED)
		layer->claim.deadline = uptime_ms() + ms;
}

bool screen_is_claimed(const struct screen *screen)
{
	return screen->layers[LAYER_TEXT].text || screen->layers[LAYER_NOTICE].text;
}

static void write_layer(struct screen *screen, struct layer *layer)
{
	struct claim *claim = &layer->claim;
	int64_t through;

	/* A chip that does not answer has an entity to say so, and gets the text later. */
	if (!claim_write(claim, layer->text) && errno != ENXIO)
		panel_warn(screen->panel, errno);
	layer->changed = false;

	through = uptime_ms() + scroll_time_ms(screen->panel, layer->text);
	if (claim->rank == RANK_TIMED && claim->deadline < through)
		claim->deadline = through;
}

/*
 * A program that is below puts its own text back. With none there, a notice
 * gives way to the text that it covered, and the end of the text leaves a blank.
 */
static void close_layer(struct screen *screen, struct layer *layer)
{
	struct claim *claim = &layer->claim;
	bool alone = claim->showing && !claim->below.place && !claim->above.place;

	if (alone && claim->rank == RANK_HOLD)
		*claim->text_before = '\0';
	else if (alone)
		panel_write(screen->fd, claim->text_before);
	claim_close(claim);
	free(layer->text);
	layer->text = NULL;
}

/* Call this after screen_show(), and when a claim wakes. Returns whether a layer has ended. */
bool screen_update(struct screen *screen)
{
	bool ended = false;

	for (struct layer *layer = screen->layers; layer < screen->layers + NUM_LAYERS; layer++) {
		enum claim_state state;

		if (!layer->text)
			continue;
		state = claim_update(&layer->claim);
		if (state <= CLAIM_OVER || !*layer->text) {
			close_layer(screen, layer);
			ended = true;
		} else if (state == CLAIM_RETURNED || (state == CLAIM_SHOWING && layer->changed)) {
			write_layer(screen, layer);
		}
	}
	return ended;
}
