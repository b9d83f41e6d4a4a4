# SPDX-License-Identifier: GPL-2.0-only
# Turn one of tools/examples, after cpp, into a struct stock of lib/settings/stock.h.
# A property that has no setting stops the build.

# "<(2) ((0) + 1) ...>" as "2:1,..."
function pairs(text,    cells, terms, count, i, j, sum, out)
{
	gsub(/[<>(),]/, " ", text)
	gsub(/ *\+ */, "+", text)
	count = split(text, cells, " ")
	for (i = 1; i <= count; i++) {
		sum = 0
		for (j = split(cells[i], terms, "+"); j; j--)
			sum += terms[j]
		out = out (i == 1 ? "" : i % 2 ? "," : ":") sum
	}
	return out
}

function add(list, word)
{
	return list (list == "" ? "" : " ") word
}

BEGIN { RS = ";" }

/=/ {
	gsub(/[\t\n]/, " ")
	sub(/.*[{]/, "")
	value = substr($0, index($0, "=") + 1)

	if ($1 == "compatible") {
		split(value, words, /[",]/)
		chip = words[3]
	} else if ($1 == "reg") {
		reg = pairs(value)
	} else if ($1 == "segments") {
		digit[reg] = pairs(value)
	} else if ($1 == "function") {
		gsub(/[" ]/, "", value)
		leds = add(leds, reg "=" value)
	} else if ($1 == "linux,keymap") {
		gsub(/[<> ]/, "", value)
		gsub(/,/, " ", value)
		keymap = value
	} else if ($1 !~ /^(#address-cells|#size-cells|function-enumerator)$/) {
		print name ": no setting stands for " $1 > "/dev/stderr"
		exit 1
	}
}

END {
	for (n = 0; n in digit; n++)
		digits = add(digits, digit[n])
	printf "{ \"%s\", \"%s\", \"%s\", \"%s\", \"%s\" },\n", name, chip, digits, leds, keymap
}
