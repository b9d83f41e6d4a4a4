/* SPDX-License-Identifier: GPL-2.0-only */
/* The attached panels that have a new panel's lines. */
#ifndef TMLEDCTL_NEIGHBOURS_H
#define TMLEDCTL_NEIGHBOURS_H

#include "lib/attach/answer.h"

/* Whether @other, attached as @name, is the neighbour that is wanted for @settings. */
typedef bool neighbour_fn(const char *name, const struct settings *other,
			  const struct settings *settings);

bool lines_same(const struct settings *a, const struct settings *b);
bool line_shareable(const struct settings *settings, enum setting which);
bool lines_clash(const struct settings *a, const struct settings *b);

char *neighbour_find(const struct settings *settings, neighbour_fn *wanted);
enum answer neighbour_answer(const char *name);
neighbour_fn neighbour_is_twin, neighbour_is_dead;

#endif
