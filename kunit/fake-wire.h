/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TMLED_FAKE_WIRE_H
#define TMLED_FAKE_WIRE_H

#include <kunit/test.h>

#include "chip.h"

/**
 * struct fake_wire - a chip's command set on a wire that only keeps a log
 * @wire: the wire
 * @port: for the command set
 * @log: the frames so far: "68 3f, 4f <1" is a write, then a read of one byte
 * @reply: what reads return
 * @frames_left: frames that get through before the wire fails
 */
struct fake_wire {
	struct tmled_wire wire;
	struct tmled_port port;
	char log[256];
	u8 reply[5];
	unsigned int frames_left;
};

struct fake_wire *fake_wire_new(struct kunit *test, const char *chip, unsigned int mode);

/* The rows of the tables, and the tests that run one row. */

enum kind { SETUP, CHANGE, REFRESH };

struct frames_row {
	const char *name;
	const char *chip;
	unsigned int mode;
	enum kind kind;
	struct tmled_picture want;
	const char *frames;
};

/* Chips that report one key as a code. Every other byte means no key. */
struct code_row {
	const char *name;
	const char *frames;
	u8 codes[4][8];
	u8 other_k1[8];
};

/* Three-wire chips: for each bit from 0 up, its row and column, or "--". */
struct bitmap_row {
	const char *name;
	unsigned int cols;
	unsigned int shift;
	const char *frames;
	const char *bytes[5];
};

void tmled_test_frames_match(struct kunit *test);
void tmled_test_all_256_codes(struct kunit *test);
void tmled_test_every_bit_of_a_bitmap(struct kunit *test);

#endif
