// SPDX-License-Identifier: GPL-2.0-only
/* Reading a number, and rounding it to fit. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "display/number.h"
#include "lib/util/text.h"

#define MAX_DECIMALS	15
/* 1.005 is a little less than that as a double, and must still round up. */
#define NUDGE		1.000000000000001

/* How many decimals @value has, the noise of its last bits aside. */
static int count_decimals(double value)
{
	char text[32], *exponent, *last;
	int decimals;

	snprintf(text, sizeof(text), "%.13e", fabs(value));
	exponent = strchr(text, 'e');
	if (!exponent)
		return 0;
	for (last = exponent - 1; *last == '0';)
		last--;
	decimals = last - (text + 1) - atoi(exponent + 1);
	return decimals > 0 ? decimals : 0;
}

/* A decimal number with a point or a comma, and an exponent or none. */
bool number_parse(const char *text, double scale, struct number *number)
{
	char copy[MAX_TEXT + 1], *point, *end;

	snprintf(copy, sizeof(copy), "%s", text + (strncmp(text, UTF8_BOM, 3) ? 0 : 3));
	trim(copy);
	point = strpbrk(copy, ".,");
	if (point)
		*point = '.';
	number->value = strtod(copy, &end) * scale;
	if (end == copy || *end || copy[strspn(copy, "0123456789+-.eE")])
		return false;

	/* Zeros at the end are kept as they were written, so that a meter's point stays put. */
	if (point && scale == 1 && !strpbrk(copy, "eE"))
		number->decimals = end - point - 1;
	else
		number->decimals = count_decimals(number->value);
	return true;
}

/* A mistake is fatal. */
double number_parse_scale(const char *text)
{
	struct number scale;

	if (!number_parse(text, 1, &scale) || !isnormal(scale.value))
		die_usage("'%s' is not a scale; give a factor other than 0, such as 0.001", text);
	return scale.value;
}

/* Put the number at the right and @label at the left, with dashes if it cannot fit. */
void number_fit(struct number number, const char *label, const char *unit,
		const struct shape *shape, char text[MAX_TEXT + 1])
{
	int decimals = number.decimals < MAX_DECIMALS ? number.decimals : MAX_DECIMALS;
	static struct cells cells;

	for (; decimals >= 0 && fabs(number.value) < 1e15; decimals--) {
		double nudge = decimals < count_decimals(number.value) ? NUDGE : 1;
		char digits[40];
		bool negative;
		int gap, units;

		snprintf(digits, sizeof(digits), "%.*f", decimals, fabs(number.value) * nudge);
		negative = number.value < 0 && strpbrk(digits, "123456789");

		/* The width depends on whether marks meet LEDs, so each place is tried. */
		for (gap = shape->digits - strlen(digits) + 1; gap >= 0; gap--) {
			snprintf(text, MAX_TEXT + 1, "%s%*s%s%s%s", label, gap, "",
				 negative ? "-" : "", digits, unit);
			cells_lay_out(&cells, shape, text, 0);
			if (cells.count <= shape->digits)
				break;
		}
		/* A point with no LED would take a digit, and 21.5 would read as 21_5. */
		units = strlen(label) + gap + negative + strcspn(digits, ".") - 1;
		if (gap >= 0 &&
		    (!decimals || (cells.count == shape->digits && shape->points >> units & 1)))
			return;
	}
	memset(text, '-', shape->digits);
	text[shape->digits] = '\0';
}
