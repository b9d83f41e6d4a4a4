# SPDX-License-Identifier: GPL-2.0-only
# Turns each line of list-chips into a struct chip of lib/settings/chips.h.
{
	for (row_shift = 0; $10 && 2 ^ row_shift <= $12; row_shift++)
		;
	printf "{ \"%s\", %d, \"%s\", %s, %s, %s, %d, %d },\n", $1, $2, $3,
		$4 == "-" ? "NULL" : "\"" $4 "\"", $7, $8, $9, row_shift
}
