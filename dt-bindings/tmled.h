/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/*
 * Values for the "segments" property of a regularly wired digit:
 *
 *	digit@0 { reg = <0>; segments = <TMLED_DIGIT(2)>; };
 *
 * Grids and segments count from 0, so GRID1 and SEG1 are both 0. The _DP
 * forms add the decimal point, on the pin that follows the last stroke.
 */

#ifndef _DT_BINDINGS_TMLED_H
#define _DT_BINDINGS_TMLED_H

/* A digit on grid g, its strokes on consecutive segments starting at s. */
#define TMLED_DIGIT_AT(g, s) \
	(g) (s) (g) ((s) + 1) (g) ((s) + 2) (g) ((s) + 3) \
	(g) ((s) + 4) (g) ((s) + 5) (g) ((s) + 6)
#define TMLED_DIGIT_DP_AT(g, s)	TMLED_DIGIT_AT(g, s) (g) ((s) + 7)

/* A digit on grid g, its strokes starting at segment 0. */
#define TMLED_DIGIT(g)		TMLED_DIGIT_AT(g, 0)
#define TMLED_DIGIT_DP(g)	TMLED_DIGIT_DP_AT(g, 0)

/* A digit of fourteen strokes on grid g, starting at segment 0. */
#define TMLED_DIGIT14(g)	TMLED_DIGIT(g) TMLED_DIGIT_AT(g, 7)
#define TMLED_DIGIT14_DP(g)	TMLED_DIGIT(g) TMLED_DIGIT_DP_AT(g, 7)

/* A digit of the other polarity: on segment s, its strokes starting at grid 0. */
#define TMLED_TRANSPOSED(s)	0 (s) 1 (s) 2 (s) 3 (s) 4 (s) 5 (s) 6 (s)
#define TMLED_TRANSPOSED_DP(s)	TMLED_TRANSPOSED(s) 7 (s)

#endif /* _DT_BINDINGS_TMLED_H */
