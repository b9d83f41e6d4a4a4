# SPDX-License-Identifier: GPL-2.0-only
# Turns the lines of tools/tmledctl/list-chips into calls of the macros of wires.dtsi.
{
	macro = $6 == "none" ? "GPIO" : toupper($6)
	keys = $10 ? "KEYS(" $11 ", " $10 - 1 ", " $12 ")" : ""
	fallback = $4 == "-" ? "" : ", \"titanmec," $4 "\""
	print macro "_CHIP(" $1 ", " keys ", \"" $3 "," $1 "\"" fallback ");"
}
