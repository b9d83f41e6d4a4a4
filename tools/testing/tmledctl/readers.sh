# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Reading panel files and openvfd files, on the host.

SAMPLES=$TESTS/samples

# imported [LINE]...: the settings of the openvfd sample with these lines added
imported() {
	printf '%s\n' "$(<"$SAMPLES/openvfd.conf")" "$@" >"$work/vfd.conf"
	"$STATIC" import "$work/vfd.conf" 2>"$work/stderr"
}

# gives SETTING=VALUE [LINE]...
gives() {
	imported "${@:2}" >"$work/stdout"
	has -xF -- "$1" "$work/stdout"
}

# refused PATTERN FILE
refused() {
	refuses 1 "$1" "$STATIC" import "$2"
}

# digits 'GRID...' 'SEGMENT...'
digits() {
	local grid segment words=()

	for grid in $1; do
		words+=("$(for segment in $2; do echo "$grid:$segment"; done | paste -sd,)")
	done
	echo "digits=${words[*]}"
}

test_as_people_save() {
	local sample clean edit

	for sample in "$SAMPLES"/{version-1-module,openvfd}.conf; do
		prints '^clk=' "$STATIC" import "$sample"
		clean=$(<"$work/stdout")
		for edit in "sed 's/$/\r/'" "tr '\n' '\r'" "sed '1s/^/\xef\xbb\xbf/'" \
			'iconv -t UTF-16' "sed '1s/^/\xef\xbb\xbf/' | iconv -f UTF-8 -t UTF-16BE" \
			"sed 's/=/ =\t/; s/^/  /; s/$/ /'" "sed 's/=/\xc2\xa0=\xa0/'" \
			"sed '/chip_name/!s/.*/\U&/'" "tr \"'\" '\"'" "tr -d \"'\"" \
			"sed \"s/'/‘/; s/'/’/\"" "sed \"s/'/\x93/; s/'/\x94/\"" "sed 's/,/, /g'" \
			"sed 's/$/ # note/'" "sed '/^[a-z]/s/^/export /'" 'head -c -1' \
			"sed G; printf '\x1a'"; do
			eval "$edit" <"$sample" >"$work/edited.conf"
			"$STATIC" import "$work/edited.conf" | diff - <(echo "$clean") ||
				fail "misread after: $edit"
		done
	done
}

test_lists_as_people_type() {
	printf '%s\n' CHIP=TM1650 clk=a dio=b 'Leds = 0:7 = USB   1:7=COLON@1' DIGITS=NONE \
		No-Ack=Yes >"$work/a.conf"
	"$STATIC" import "$work/a.conf" | tail -n +2 |
		is 'chip=tm1650 clk=a dio=b no_ack=1 digits=none leds=0:7=usb 1:7=colon@1' paste -sd' '
}

test_text_as_text() {
	local label

	# shellcheck disable=SC2016
	for label in '$(touch ran)' '`touch ran`; x' "it's \"so\" # \\" ' a ' '#' '“é”' 'a dio=b'; do
		(cd "$work" && "$STATIC" import "$SAMPLES/openvfd.conf" label="$label" >a.conf &&
			"$STATIC" overlay --gpio g --from a.conf | dtc -q -@ -o a.dtbo)
		is "$label" fdtget -t s "$work/a.dtbo" \
			"/fragment@0/__overlay__/$(fdtget -l "$work/a.dtbo" /fragment@0/__overlay__)" \
			label
	done
	[ ! -e "$work/ran" ]
}

test_with_overrides() {
	"$STATIC" import "$SAMPLES/version-1.conf" module=tm1637-points stb= dout= label=x |
		grep -E '^(module|chip|digits|leds|keymap|stb|label|rotation)=' |
		is 'module=tm1637-points label=x rotation=180' xargs
}

test_and_names_mistakes() {
	local line cause

	while IFS='|' read -r line cause; do
		printf 'chip=tm1650\r\n\r\n%b\r\nclk=a\r\ndio=b\r\n' "$line" >"$work/a.conf"
		refused "a.conf:3: .*$cause" "$work/a.conf"
	done <<-'END'
		colour=red|'colour' is not a setting
		label: x|not SETTING=VALUE
		label='x|quote is not closed
		label='x' y|may follow the closing quote
		chip=tm1637|on line 1 already
		rotation=90|give 0 or 180
		rotation=0 label=x|line of its own
		module=clock|not a known module.* tm1637-clock
		digits=0:0,0:1|give 7 or 8
		leds=0:7=usb,1:7=lan|for each icon
		keymap=0:0=KEY_POWR|not a key
		icons=on|auto or manual
		stb=c|has two wires
		version=2|version 1 only
		label=a\0b|not text
	END
	: >"$work/a.conf"
	refused 'a.conf: chip= is missing' "$work/a.conf"
	refused 'No such file' "$work/none.conf"
	refused 'Is a directory' "$work"
}

test_up_to_64_kib() {
	{ cat "$SAMPLES/openvfd.conf" && printf '%65536s' ''; } >"$work/a.conf"
	truncate -s 65537 "$work/a.conf"
	refused 'over 64 KiB' "$work/a.conf"
	truncate -s 65536 "$work/a.conf"
	"$STATIC" import "$work/a.conf" >/dev/null
	refused 'over 64 KiB' /dev/zero
}

test_openvfd_layouts() {
	gives 'leds=0:3=apps 1:3=setup 2:3=usb 3:3=sd 4:3=colon 5:3=hdmi 6:3=cvbs'
	gives icons=auto
	has "^# If one digit stays dark.* digits='0:0,1:0,.*,6:0 0:6," "$work/stdout"

	gives "$(digits '0 1 2 3' '1 4 2 0 3 5 6')" vfd_display_type=7,0,0,1
	gives "$(digits '0 1 2 3' '0 1 2 3 4 5 6')" vfd_display_type=7,0,1,5
	gives "$(digits '0 1 2 3' '0 1 2 6 5 4 3')" vfd_display_type=011,0,0,2
	gives 'leds=0:7=colon 1:7=colon 2:7=colon 3:7=colon' vfd_display_type=4,0,0,1
	gives 'leds=4:2=power 4:3=eth 4:4=colon 4:5=wifi 4:6=wifi' vfd_display_type=3,0,0,0
	gives 'leds=4:0=usb 4:6=pause 4:5=colon' vfd_display_type=0,0,0,6 \
		vfd_dot_bits=0,0,5,6,5,0,0,9

	set -- vfd_display_type=8,0,0x40,3 vfd_chars=3,4,3,2,1
	gives "$(digits '3 2 1 0' '0 6 4 2 1 7 5')" "$@"
	gives 'leds=2:3=colon 0:3=colon' "$@"
	gives clock_frequency=20000 "$@"
	lacks ^stb= "$work/stdout"

	gives "$(digits '0 1 2 3' '0 1 2 3 4 5 6')" vfd_display_type=5,0,0,3 vfd_chars=2,0,1,2,3
	has 'older openvfd' "$work/stderr"
	gives 'leds=3:7=usb 2:7=play 1:7=pause 0:7=colon' vfd_display_type=0,0,0,3 vfd_chars=0,4,3,2,1
	has 'left out.*chip=fd655' "$work/stderr"
	prints "$(digits '4 3 2 1' "$(seq 0 6)")" "$STATIC" import "$work/vfd.conf" chip=fd655
}

test_a_controller_with_blanks_in_its_quotes() {
	local clean

	clean=$(imported vfd_gpio_chip_name=gpio2)
	[[ $clean == *clk=gpio2:* ]]
	is "$clean" imported "vfd_gpio_chip_name=' gpio2 '"
	clean=$(imported "vfd_gpio_chip_name=' '" vfd_gpio_clk=4,0,0 vfd_gpio_dat=4,1,0 vfd_gpio_stb=4,2,0)
	[[ $clean == *clk=gpio2:0* ]]
}

test_back_whatever_it_writes() {
	imported "vfd_gpio_chip_name='gpio2 dio=3'" >/dev/null || true
	refused 'vfd.conf:13: vfd_gpio_chip_name: ' "$work/vfd.conf"
	fails "$STATIC" import "$SAMPLES/openvfd.conf" 'clk=23 dio=24'
	has 'clk= has another setting in it' "$work/stderr"
}

test_and_names_openvfd_faults() {
	local line cause

	while IFS='|' read -r line cause; do
		imported "$line" >/dev/null || true
		refused "vfd.conf:13: ${line%=*}: .*$cause" "$work/vfd.conf"
	done <<-'END'
		vfd_display_type=0x3F,0x3C,0x28,0xFD|SSD1306 OLED display, not an LED panel
		vfd_display_type=0x28,0x27,0,0xFE|character display, not an LED panel
		vfd_display_type=0,0,0,7|no controller 7
		vfd_display_type=11,0,0,0|no display type 11
		vfd_display_type=0,0,1,2|common anode
		vfd_display_type=0,0,0|there are 3 numbers
		vfd_chars=4,0,1,2,7|7 is too high
		vfd_chars=4,0,1,2,1|digits 2 and 4
		vfd_chars=4,0,1,2,08|not numbers
		vfd_dot_bits=0,1,2,3,4,5,-6|not numbers
		vfd_gpio_stb=0,0,0xFF|needs this pin
		vfd_gpio_stb=0,1,0|same pin as vfd_gpio_dat
	END
	imported vfd_display_type=0,0,0,3 vfd_chars=1,2,3,4,5 >/dev/null || true
	refused 'vfd.conf:14: .*no pins for digit 4' "$work/vfd.conf"
	imported vfd_gpio_chip_name= vfd_gpio_clk=6,0,0 >/dev/null || true
	refused 'vfd.conf:14: .*no bank 6' "$work/vfd.conf"
	grep -v vfd_chars "$SAMPLES/openvfd.conf" >"$work/a.conf"
	refused 'vfd_chars: this line is missing' "$work/a.conf"
}

# panel_node DTB: the panel's chip, keys, digits and icons, in a form that can be compared
panel_node() {
	dtc -q -s -I dtb -O dts "$1" | sed -n 's/led-panel.* {/panel {/; /panel {/,/^\t\t\t};/p' |
		grep -v -e '-gpios = ' -e 'function-enumerator = <0x01>'
}

test_modules_as_their_examples() {
	local example name pins

	for example in "$TOP"/tools/examples/*.dtsi; do
		name=$(basename "$example" .dtsi) pins=(clk=x:0 dio=x:1)
		if grep -q stb-gpios "$example"; then pins+=(stb=x:2); fi
		"$STATIC" overlay --gpio g module="$name" "${pins[@]}" | dtc -q -@ -o "$work/a.dtbo"
		printf '/dts-v1/;\n/plugin/;\n&{/} { led-panel {\n#include "%s"\n}; };\n' \
			"$example" >"$work/b.dts"
		"$TOP/tools/overlays/compile" "$work/b.dts" "$work/b.dtbo"
		prints segments panel_node "$work/a.dtbo"
		diff <(panel_node "$work/a.dtbo") <(panel_node "$work/b.dtbo")
	done
}
