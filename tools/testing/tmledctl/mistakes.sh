# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Typing mistakes, and files in the forms that owners have them, on the host.

OPENVFD=$TESTS/samples/openvfd.conf

# setting NAME [LINE]...: its value, from the openvfd sample with these lines added
setting() {
	printf '%s\n' "$(<"$OPENVFD")" "${@:2}" | "$STATIC" import - 2>/dev/null | sed -n "s/^$1=//p"
}

test_a_typo_gets_a_hint() {
	local meant words

	while read -r meant words; do
		# shellcheck disable=SC2086 # several words
		refuses 2 "Did you mean '$meant'?$" "$STATIC" $words
	done <<-'END'
		show shwo
		brightness bright
		list LIST
		--help help
		--save attach --sav
		--save attach -save
		--save attach —save
		--from attach --form=x
		--steady clock --stedy
		clk= attach scl=1
		dio= attach DATA=1
		stb= overlay cs=1
		rotation= wiring rotaton=0
		default_brightness= attach brightness=1
	END
	refuses 1 "^tmledctl: -:2: 'sda' .*Did you mean 'dio='" "$STATIC" import - <<<$'clk=1\nsda=2'
	refuses 2 "not a setting; 'tmledctl attach --help'" "$STATIC" attach colour=red
	refuses 2 "not a command; 'tmledctl --help'" "$STATIC" frobnicate
}

test_a_level_too_high_gets_a_warning() {
	local overlay=("$STATIC" overlay --gpio g chip=tm1650 clk=x:1 dio=x:2)

	exits 0 "${overlay[@]}" default_brightness=99
	has 'default_brightness=99 is too high.* 8,' "$work/stderr"
	exits 0 "${overlay[@]}" default_brightness=5 max_brightness=4
	has 'default_brightness=5 is too high.* 4,' "$work/stderr"
	exits 0 "${overlay[@]}" default_brightness=8 max_brightness=8
	lacks 'too high' "$work/stderr"
}

test_errors_print_control_characters_as_text() {
	refuses 2 "'.x1b.2J.xc2.x9b.x9bé.x0d' is not" "$STATIC" $'\e[2J\xc2\x9b\x9bé\r'
	refuses 1 '^tmledctl: a.x1bb: No such file' "$STATIC" import $'a\eb'
}

test_retain_reaches_files_and_overlays() {
	"$STATIC" import "$OPENVFD" retain=yes >"$work/a.conf"
	has -x retain=1 "$work/a.conf"
	prints 'titanmec,retain-state-shutdown;' "$STATIC" overlay --gpio g --from "$work/a.conf"
	exits 0 "$STATIC" overlay --gpio g --from "$work/a.conf" retain=0
	lacks retain "$work/stdout"
}

test_openvfd_in_modprobe_d_and_with_semicolons() {
	local clean edit

	clean=$("$STATIC" import "$OPENVFD")
	sed -n "s/ *#.*//; /^vfd/p" "$OPENVFD" >"$work/settings"
	while read -r edit; do
		eval "$edit" <"$work/settings" >"$work/edited.conf"
		is "$clean" "$STATIC" import "$work/edited.conf"
	done <<-'END'
		tr -d "'" | sed 's/^/options openvfd /'
		tr -d "'" | paste -sd' ' | sed 's/^/options\topenvfd debug /; s/$/ # mine\r/'
		tr "'" '"' | paste -sd' ' | sed 's/^/options openvfd /; s/,/, /g'
		sed '1s/^/options openvfd \\\n/; $!s/$/ \\/'
		sed 's/^/options openvfd /'; echo 'blacklist tm16xx'; echo 'options other vfd_chars=9'
		sed 's/^/options openvfd /'; printf '%s\n' 'install x /bin/true \' 'vfd_chars=9'
		sed 's/^/  ; vfd_chars=9\n/'
		sed 's/$/ ; note/'
		tr -d "'" | sed 's/$/;note/'
		tr -d "'" | sed 's/^/options openvfd /; s/$/ ; a=b/'
	END
	refuses 1 '^tmledctl: -:2: vfd_chars: 9 is too high' "$STATIC" import - \
		<<<$'options openvfd vfd_display_type=0,0,0,0 \\\n vfd_chars=9,0,1,2,3'
}

test_a_panel_file_keeps_its_semicolons_and_takes_no_options() {
	printf '%s\n' chip=tm1650 clk=a dio=b 'label=a ;b' >"$work/a.conf"
	prints "^label='a ;b'$" "$STATIC" import "$work/a.conf"
	echo 'options rotation=180' >>"$work/a.conf"
	refuses 1 'a.conf:5: this is not SETTING=VALUE' "$STATIC" import "$work/a.conf"
}

test_a_shared_led_takes_a_name_that_can_be_driven() {
	is '2:7=colon 0:7=wifi 1:7=eth 3:7=usb' setting leds vfd_chars=3,1,2,3,4 \
		vfd_dot_bits=1,0,5,0,3,4,1 vfd_display_type=1,0,0,3
	is '4:2=pause 4:4=colon 4:0=eth 4:1=wifi' setting leds vfd_dot_bits=0,4,1,2,4,0,1 \
		vfd_display_type=0,0,0,6
	is '4:0=apps 4:1=sd 4:4=colon' setting leds vfd_dot_bits=0,1,4,1,4,0,0 vfd_display_type=2,0,0,0
}

test_the_older_openvfd_has_one_colon() {
	local type

	for type in 4 5 9; do
		is 2:7=colon setting leds vfd_chars=2,0,1,2,3 vfd_dot_bits=0,1,4,3,2,5,6 \
			vfd_display_type=$type,0,0,3
	done
}

test_overlays_make_a_node_each() {
	local label dio=0

	echo '/dts-v1/; / { g: g { gpio-controller; #gpio-cells = <2>; }; };' | dtc -q -@ -o "$work/0.dtbo"
	for label in 'front left' 'front right' '' '' same same é ü; do
		dio=$((dio + 1))
		"$STATIC" overlay --gpio g chip=tm1650 clk=x:0 dio=x:$dio label="$label" |
			dtc -q -@ -o "$work/$dio.dtbo"
	done
	for stb in 20 21; do
		"$STATIC" overlay --gpio g chip=tm1638 clk=x:0 dio=x:19 stb=x:$stb |
			dtc -q -@ -o "$work/$stb.dtbo"
	done
	fdtoverlay -i "$work/0.dtbo" -o "$work/board.dtb" "$work"/{1..8}.dtbo "$work"/2[01].dtbo
	is 10 grep -c ^led-panel <(fdtget -l "$work/board.dtb" /)
}
