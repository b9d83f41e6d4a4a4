// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random input for the text encoder and the parser of hex words. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/slab.h>

#include "class/text.h"
#include "class/words.h"
#include "text-rules.h"

#define ROUNDS	4000

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed for the property tests");

static struct rnd_state rng;

static u32 below(u32 limit)
{
	return prandom_u32_state(&rng) % limit;
}

static int property_init(struct kunit *test)
{
	prandom_seed_state(&rng, seed);
	return 0;
}

/* Mostly pieces that mean something, else any byte; the last may be cut. */
static void fill(char *buf, size_t count, const char *const *pieces, size_t num_pieces)
{
	const char *piece = "";
	size_t i;

	for (i = 0; i < count; i++) {
		if (!*piece && below(16))
			piece = pieces[below(num_pieces)];
		buf[i] = *piece ? *piece++ : below(256);
	}
}

static void any_text_keeps_the_rules(struct kunit *test)
{
	static const char *const pieces[] = {
		"1", "23", "456", ".", "..", ",", ":", " ", "°", "℃", "é", "\u0301", "\u2212",
		"\U0001f600", "\xef\xbb\xbf", "\xff\xfe", "\xe2\x84", "\u00a0", "\u200b", "\uff1a",
		"\u2026", "   ", "\r\n",
	};
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		size_t count = round % 100 ? below(1 + below(32)) : TMLED_MAX_TEXT - 2 + below(4);
		struct tmled_style style = { .shape.num_digits = 1 + below(TMLED_MAX_DIGITS) };
		u32 digits = BIT(style.shape.num_digits);
		const char *broken;
		char *buf;

		style.shape.points = below(2) ? digits - 1 : below(digits);
		/* Twice, for a colon after about one digit in four. */
		style.shape.colons = below(digits);
		style.shape.colons &= below(digits);
		style.font.strokes = below(2) ? 7 : 14;
		style.align = below(3);

		/* Of the exact size, so that KASAN sees a read past its end. */
		buf = kmalloc(count, GFP_KERNEL);
		KUNIT_ASSERT_NOT_NULL(test, buf);
		fill(buf, count, pieces, ARRAY_SIZE(pieces) - (count > 32));
		broken = text_broken_rule(buf, count, &style, below(5000));
		kfree(buf);
		KUNIT_ASSERT_NULL_MSG(test, broken, "seed %u round %u: %s", seed, round, broken);
	}
}

/* Bytes, as in "segments", on even rounds; words, as in "grids", on odd ones. */
static unsigned int random_masks(u16 *masks, unsigned int round)
{
	unsigned int i, count = 1 + below(TMLED_MAX_GRIDS);

	for (i = 0; i < count; i++)
		masks[i] = round % 2 ? below(0x10000) : 0x7f | below(2) << 7;
	return count;
}

static void printed_words_parse_back(struct kunit *test)
{
	static const char *const gaps[] = { " ", "  ", "\t", "\n", "\r\n" };
	u16 masks[TMLED_MAX_GRIDS], sent[TMLED_MAX_GRIDS], words[TMLED_MAX_GRIDS];
	unsigned int round, i;
	char text[200];

	for (round = 0; round < ROUNDS; round++) {
		unsigned int count = random_masks(masks, round), given = below(count + 2);
		bool bad = given > count;
		int len = 0;

		text[0] = 0;
		memset(sent, 0, sizeof(sent));
		for (i = 0; i < given; i++) {
			u16 mask = i < count ? masks[i] : 0;
			u16 word = below(0x10000) & (below(20) ? mask : 0xffff);

			bad |= word & ~mask;
			if (i < count)
				sent[i] = word;
			len += scnprintf(text + len, sizeof(text) - len,
					 below(2) ? "%s%0*x%s" : "%s%0*X%s", below(4) ? "" : "0x",
					 below(6), word, gaps[below(ARRAY_SIZE(gaps))]);
		}

		KUNIT_ASSERT_EQ_MSG(test, tmled_parse_words(text, masks, count, words),
				    bad ? -EINVAL : 0, "seed %u: %s", seed, text);
		for (i = 0; i < count && !bad; i++)
			KUNIT_ASSERT_EQ_MSG(test, words[i], sent[i], "seed %u: %s", seed, text);
	}
}

static void junk_lights_no_missing_led(struct kunit *test)
{
	static const char *const pieces[] = { "0", "1", "3f", "F", " ", " ", "0x", "\n", "-" };
	u16 masks[TMLED_MAX_GRIDS], words[TMLED_MAX_GRIDS];
	unsigned int round, i, taken = 0;

	for (round = 0; round < ROUNDS; round++) {
		unsigned int count = random_masks(masks, round);
		char text[12] = { };

		fill(text, below(sizeof(text)), pieces, ARRAY_SIZE(pieces));
		if (tmled_parse_words(text, masks, count, words))
			continue;

		taken++;
		KUNIT_ASSERT_NULL_MSG(test, strchr(text, '-'), "seed %u: %s", seed, text);
		for (i = 0; i < count; i++)
			KUNIT_ASSERT_EQ_MSG(test, words[i] & ~masks[i], 0,
					    "seed %u: %s", seed, text);
	}
	KUNIT_EXPECT_GT(test, taken, ROUNDS / 10);
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE(any_text_keeps_the_rules),
	KUNIT_CASE(printed_words_parse_back),
	KUNIT_CASE(junk_lights_no_missing_led),
	{ }
};

static struct kunit_suite property_suite = {
	.name = "tmled-properties",
	.init = property_init,
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
