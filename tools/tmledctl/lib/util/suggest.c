// SPDX-License-Identifier: GPL-2.0-only
/* Finding the known word that a mistyped one was meant to be. */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "lib/util/files.h"
#include "lib/util/suggest.h"

#define MAX_WORD	32

static bool same_letter(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* How many letters must be added, dropped, changed or swapped to turn @a into @b. */
static int edit_distance(const char *a, int len_a, const char *b, int len_b)
{
	int cost[MAX_WORD + 1][MAX_WORD + 1];

	for (int i = 0; i <= len_a; i++) {
		for (int j = 0; j <= len_b; j++) {
			if (!i || !j) {
				cost[i][j] = i + j;
				continue;
			}
			cost[i][j] = MIN(MIN(cost[i - 1][j], cost[i][j - 1]) + 1,
					 cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
			if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
			    same_letter(a[i - 2], b[j - 1]))
				cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
		}
	}
	return cost[len_a][len_b];
}

/* A word is near if a third of its letters at most are wrong, or if it was only cut short. */
void suggest(struct suggestion *suggestion, const char *known)
{
	const char *typed = suggestion->typed + strspn(suggestion->typed, DASHES);
	const char *word = known + strspn(known, "-");
	int typed_len = strlen(typed), len = strlen(word), distance;

	if (typed_len > MAX_WORD || len > MAX_WORD)
		return;
	distance = edit_distance(typed, typed_len, word, len);
	if (distance > MAX(len, typed_len) / 3 &&
	    (typed_len < 3 || strncasecmp(typed, word, typed_len)))
		return;

	if (!suggestion->best || distance < suggestion->distance) {
		suggestion->best = known;
		suggestion->distance = distance;
	}
}

/* The end of an error, for the caller to free: the best word and @suffix, or else @advice. */
char *suggestion_or(const struct suggestion *suggestion, const char *suffix, const char *advice)
{
	if (suggestion->best)
		return format(". Did you mean '%s%s'?", suggestion->best, suffix);
	return format("; %s", advice);
}
