// SPDX-License-Identifier: GPL-2.0-only
/*
 * One panel, or several in a row, as one display. Each panel of a row is given
 * a piece of the text that fills it exactly, so its driver cannot move it.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"
#include "lib/attach/layout.h"
#include "lib/panel/scroll.h"
#include "lib/util/files.h"

/* Add the panel's digits to the display's shape. */
static void measure(struct display *display, struct part *part)
{
	const struct panel *panel = &part->panel;
	bool turned = read_number(panel->dir, "rotation") == 180;
	struct shape *shape = &display->shape;
	unsigned int all_lit[MAX_GRIDS], colons;
	struct layout layout;

	part->first = shape->digits;
	shape->digits += panel->digits;
	if (shape->digits > 64)
		die_usage("a display can have no more than 64 digits; leave %s out", panel->name);

	memset(all_lit, 0xff, sizeof(all_lit));
	layout_read(panel, &layout);
	colons = layout_colons(&layout, all_lit);
	part->guessed = !layout.num_digits;
	/* Upside down, a mark follows the digit that it used to come before. */
	for (int digit = 0; digit < panel->digits - turned; digit++) {
		int wired = turned ? panel->digits - 2 - digit : digit;
		uint64_t bit = 1ULL << (part->first + digit);

		shape->points |= part->guessed || layout.digits[wired].strokes % 7 ? bit : 0;
		shape->colons |= colons & BIT(wired) ? bit : 0;
	}
}

static bool add_part(struct display *display, const char *name, bool must_exist)
{
	struct part *added = display->end;

	if (display->count == MAX_PARTS || (name && !*name))
		die_usage("-d takes 1 to %d panels, with one comma between two", MAX_PARTS);
	if (must_exist)
		panel_get_node(name, &added->panel);
	else if (!panel_lookup(name, &added->panel))
		return false;

	for (struct part *part = display->parts; part < display->end; part++)
		if (!strcmp(part->panel.name, added->panel.name))
			die_usage("-d names %s twice; give each panel once", part->panel.name);
	measure(display, added);
	display->count++;
	display->end++;
	return true;
}

/* @wanted is as -d gives it. Returns false if a panel is absent and need not exist. */
bool display_find(struct display *display, const char *wanted, bool must_exist)
{
	char *names, *rest;
	bool found = true;

	*display = (struct display){ .end = display->parts, .failed = &display->parts->panel };
	/* A label may have a comma in it. */
	if (!wanted || !strchr(wanted, ',') || panel_lookup(wanted, &display->parts->panel))
		return add_part(display, wanted, must_exist);

	names = format("%s", wanted);
	for (rest = names; rest && found;)
		found = add_part(display, strsep(&rest, ","), must_exist);
	free(names);
	if (found)
		for (struct part *part = display->parts; part < display->end; part++)
			panel_need_sys(&part->panel);
	return found;
}

/* This and display_write() return false with errno and @display->failed set. */
bool display_open(struct display *display, enum rank rank)
{
	display->rank = rank;
	for (struct part *part = display->parts; part < display->end; part++) {
		if (rank == RANK_NONE)
			part->claim = (struct claim){ .fd = panel_open(&part->panel) };
		else
			claim_open(&part->claim, &part->panel, rank);
		if (part->claim.fd < 0) {
			int error = errno;

			display->failed = &part->panel;
			while (rank != RANK_NONE && part > display->parts)
				claim_close(&(--part)->claim);
			errno = error;
			return false;
		}
	}
	display->is_open = true;
	return true;
}

void display_close(struct display *display)
{
	if (display->is_open && display->rank != RANK_NONE)
		for (struct part *part = display->parts; part < display->end; part++)
			claim_close(&part->claim);
	display->is_open = false;
	display->step_due = 0;
}

/* Whether it may be written to now. */
bool part_is_ours(const struct part *part)
{
	return part->claim.rank == RANK_NONE || part->claim.showing;
}

/* A colon that takes a digit is sent as '=', which looks the same and lights no LED. */
static void cut_piece(const struct display *display, const struct part *part, char *piece)
{
	const struct cells *cells = &display->cells;
	/* One blank parts the end of scrolling text from its start. */
	int round = cells->count > display->shape.digits ? cells->count + 1 : INT_MAX;
	bool hide = display->hide_colons;

	for (int digit = 0; digit < part->panel.digits; digit++) {
		int n = (display->step + part->first + digit) % round;
		struct cell cell = { .glyph = " " };

		if (n < cells->count)
			cell = cells->list[n];
		if (*cell.glyph == ':')
			*cell.glyph = hide ? ' ' : '=';
		if (*cell.glyph == ' ' && digit == part->panel.digits - 1)
			memcpy(cell.glyph, NO_BREAK_SPACE, sizeof(NO_BREAK_SPACE));
		piece += sprintf(piece, "%s%s%s", cell.glyph,
				 cell.mark == '.' || (cell.mark && !hide) ? "." : "",
				 cell.colon && !hide ? ":" : "");
	}
}

static bool write_parts(struct display *display, const char *text)
{
	int error = 0;

	for (struct part *part = display->parts; part < display->end; part++) {
		char piece[8 * MAX_DIGITS] = "";
		const char *own = display->count > 1 ? piece : text;

		if (display->count > 1)
			cut_piece(display, part, piece);
		if (part_is_ours(part) && !(display->rank ? claim_write(&part->claim, own) :
							    panel_write(part->claim.fd, own))) {
			error = errno;
			display->failed = &part->panel;
		}
	}
	errno = error;
	return !error;
}

/* A row goes by the settings of its first panel. */
static void plan_step(struct display *display)
{
	const char *dir = display->parts->panel.dir;
	int beyond = display->cells.count - display->shape.digits;
	int ms = read_number(dir, "scroll_step_ms");
	char mode[16];

	read_attr(dir, "scroll_mode", mode, sizeof(mode));
	if (beyond <= 0 || ms <= 0 || (!strcmp(mode, "once") && display->step >= beyond))
		display->step_due = 0;
	else
		display->step_due = uptime_ms() + (ms < 10 ? 10 : ms);
}

bool display_write(struct display *display, const char *text)
{
	char align[16];

	if (strlen(text) > MAX_TEXT) {
		errno = EMSGSIZE;
		return false;
	}
	/* As on one panel, the same text again goes on scrolling from where it is. */
	if (strcmp(text, display->text) || !display->step_due) {
		snprintf(display->text, sizeof(display->text), "%s", text);
		display->step = 0;
		display->step_due = 0;
	}
	if (display->count == 1)
		return write_parts(display, text);

	read_attr(display->parts->panel.dir, "align", align, sizeof(align));
	do {
		cells_place(&display->cells, &display->shape, text, *align);
		if (!display->step_due)
			plan_step(display);
		if (!write_parts(display, text))
			return false;
	} while (display_lacks_points(display));
	return true;
}

/*
 * After a text that should fit: a panel that scrolls it cannot have the points
 * that were guessed. Returns true if that has corrected the shape.
 */
bool display_lacks_points(struct display *display)
{
	for (struct part *part = display->parts; part < display->end; part++) {
		if (!part->guessed || !part_is_ours(part) ||
		    read_number(part->panel.dir, "scrolling") != 1)
			continue;
		display->shape.points &= ~(((1ULL << part->panel.digits) - 1) << part->first);
		part->guessed = false;
		return true;
	}
	return false;
}

/* As claim_update(), and it moves a row's text on. A row is covered only if all of it is. */
enum claim_state display_update(struct display *display)
{
	enum claim_state state = CLAIM_COVERED;

	if (display->rank == RANK_NONE)
		return CLAIM_SHOWING;
	for (struct part *part = display->parts; part < display->end; part++) {
		enum claim_state own = claim_update(&part->claim);

		if (own < CLAIM_COVERED) {
			display->failed = &part->panel;
			return own;
		}
		if (state != CLAIM_RETURNED && own != CLAIM_COVERED)
			state = own;
	}

	if (state == CLAIM_COVERED)
		display->step_due = 0;
	if (display->step_due && uptime_ms() >= display->step_due) {
		display->step = (display->step + 1) % (display->cells.count + 1);
		plan_step(display);
		write_parts(display, display->text);
	}
	return state;
}

/* Fill in MAX_PARTS @files for poll(), and return its timeout. */
int display_poll(struct display *display, struct pollfd *files)
{
	int claims = display->is_open && display->rank ? display->count : 0;

	for (int i = 0; i < MAX_PARTS; i++) {
		files[i].fd = i < claims ? display->parts[i].claim.wake : -1;
		files[i].events = POLLIN;
	}
	return ms_until(display->step_due);
}

/* The time in which all of the last text passes by; 0 if it stands still. */
int64_t display_scroll_ms(const struct display *display)
{
	const struct panel *first = &display->parts->panel;

	if (display->count == 1)
		return scroll_time_ms(first, display->text);
	return display->step_due ?
	       (int64_t)read_number(first->dir, "scroll_step_ms") * display->cells.count : 0;
}
