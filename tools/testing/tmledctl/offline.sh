# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Tests that need no panel. Each uses a copy installed under a scratch folder.

COMMANDS='list show number level brightness icon clock keys watch doctor attach detach import'
COMMANDS+=' wiring overlay'

make_tool() (
	lock tmledctl "$BUILD"
	make -s -C "$SOURCE" O="$BUILD/tmledctl" DESTDIR="$work/root" PREFIX=/opt "$1"
)

tmledctl() {
	[ -e "$work/root/opt/bin/tmledctl" ] || make_tool install
	"$work/root/opt/bin/tmledctl" "$@"
}

# misused PATTERN ARGUMENT...
misused() {
	refuses 2 "$1" tmledctl "${@:2}"
}

chips() {
	refuses 2 ': .*tm1650' tmledctl attach chip=x
	sed 's/.*: //' "$work/stderr"
}

# completes WORDS TYPED...
completes() {
	COMP_WORDS=(tmledctl "${@:2}") COMP_CWORD=$(($# - 1))
	_tmledctl || true
	is "$1" printf %s "${COMPREPLY[*]}"
}

test_usage() {
	is "tmledctl $(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf | xargs)" tmledctl --version
	tmledctl --help | awk '/^  [a-z]/ { print $1 }' | is "$COMMANDS" xargs
	for command in $COMMANDS; do
		prints "Usage: tmledctl \[-d PANEL] $command" tmledctl "$command" --help
		misused "unknown option '--fast'" "$command" --fast
	done
	misused Usage
	misused "'shwo' is not a command" shwo
	misused '-d needs a value' list -d
	misused "unexpected argument 'all'" list all
	misused "unexpected argument '%M'" --device= -d a clock --wait -d b --wait %H %M
}

test_install() {
	make_tool install
	find "$work/root/opt" -type f -printf '%P %m\n' | sort | is "$(xargs <<-END
		bin/tmledctl 755 lib/systemd/system/tmled-clock.service 644
		lib/systemd/system/tmled-keys.service 644 lib/systemd/system/tmled-panels.service 644
		share/bash-completion/completions/tmledctl 644 share/man/man1/tmledctl.1 644
	END
	)" xargs
	has '^ExecStart=/opt/bin/tmledctl ' "$work/root/opt/lib/systemd/system/tmled-clock.service"
	make_tool uninstall
	is '' find "$work/root" -type f
}

options() {
	for command in $COMMANDS; do
		tmledctl "$command" --help
	done | grep -oE -- '--[a-z]+|[a-z_]+='
}

test_manual() {
	local word

	make_tool install
	groff -t -man -ww -Tascii -P-cbou "$work/root/opt/share/man/man1/tmledctl.1" \
		>"$work/manual" 2>"$work/stderr"
	is '' cat "$work/stderr"
	for word in $(listed chips); do
		has -w "$word" "$work/manual"
	done
	for command in $COMMANDS; do
		has "^   $command" "$work/manual"
	done
	for word in $(listed options); do
		has -- "${word%=}" "$work/manual"
	done
}

test_completion() {
	make_tool install
	# shellcheck source=tools/tmledctl/completion.bash
	. "$work/root/opt/share/bash-completion/completions/tmledctl"
	completes "$COMMANDS --device --version --help" ''
	completes 'watch wiring' -d tmled0 w
	completes --steady clock --s
	completes 'chip= clk= clock_frequency=' attach c
	completes 'fd655 fd6551' attach chip = fd655
	completes "$(chips)" wiring chip =
	completes 'tm1637-6digit tm1637-6digit-in-order tm1637-clock tm1637-points' attach module = tm1637
	completes 'on off' icon usb o
	completes 'on off' icon usb on play o
	completes --scale number --s
}

test_overlay() {
	local node=/fragment@0/__overlay__/led-panel-a-b-c-gpio0-17 pins=(clk=x:3 dio=x:2 stb=x:17)

	tmledctl overlay --gpio gpio0 front chip=fd628 "${pins[@]}" label='a "b\c' no_ack=1 \
		autorepeat=0 rotation=180 keymap='1:9=KEY_OK 0:0=2' digits=none \
		leds='6:11=colon@1 0:0=usb 0:1=colon@3' |
		dtc -@ -o "$work/dtbo"
	is $'fdhisi,fd628 titanmec,tm1628\na "b\\c\n180' \
		fdtget "$work/dtbo" $node compatible $node label $node rotation
	is $'1090160 2\nffffffff 11 1\n6 b' \
		fdtget -t x "$work/dtbo" $node linux,keymap $node stb-gpios $node/leds/led@6,b reg
	fdtget -p "$work/dtbo" $node | is titanmec,no-ack grep -E 'no-ack|autorepeat'
	is $'none\n2' fdtget -d none "$work/dtbo" $node/leds/led@6,b function-enumerator \
		$node/leds/led@0,1 function-enumerator
	is '' fdtget -l "$work/dtbo" $node/digits

	for setting in digits=0:0,0:1 leds=0:7 leds=0:7=usb@1 rotation=90 no_ack=2; do
		misused "$setting is not valid" overlay --gpio gpio0 chip=fd628 "${pins[@]}" "$setting"
	done
	for setting in default_brightness=max poll_interval=0; do
		misused "$setting is not valid" wiring chip=fd628 "${pins[@]}" "$setting" </dev/null
	done
	misused 'clk and dio are on two' overlay --gpio gpio0 chip=tm1650 clk=x:3 dio=y:2
	misused 'not a device tree label' overlay --gpio 'a b' chip=fd628 "${pins[@]}"
}

# pins LABEL SETTING...: the cells of the overlay's GPIO properties
pins() {
	tmledctl overlay --gpio "$@" | sed -n 's/.*-gpios = <&\(.*\)>.*/\1/p' | paste -sd,
}

test_overlay_pins() {
	is 'gpio 23 0,gpio 24 16,gpio 25 1,gpio 4 16' \
		pins gpio chip=tm1641 clk=23 dio=24 stb=25 dout=4
	is 'pio 7 5 0,pio 7 6 16' pins pio chip=tm1650 clk=x:229 dio=x:230
	is 'r_pio 0 2 0,r_pio 1 1 16' pins r_pio chip=tm1650 clk=x:2 dio=x:33
}

test_overlay_of_fourteen_strokes() {
	local node=/fragment@0/__overlay__/led-panel-gpio-3/digits
	local overlay=(overlay --gpio gpio chip=tm1641 clk=1 dio=2 stb=3)

	tmledctl "${overlay[@]}" digits="$(seq -s, -f 0:%g 0 13) $(seq -s, -f 1:%g 0 13),2:0" |
		dtc -@ -o "$work/dtbo"
	is "$(seq -s' ' -f '0 %g' 0 13)" fdtget "$work/dtbo" $node/digit@0 segments
	is "$(seq -s' ' -f '1 %g' 0 13) 2 0" fdtget "$work/dtbo" $node/digit@1 segments
	misused 'or 14 or 15' "${overlay[@]}" digits="$(seq -s, -f 0:%g 0 12)"
}

terminal() {
	tmux -S "$work/tmux" -f /dev/null "$@"
}

# appears ROW TEXT
appears() {
	becomes "$2" terminal capture-pane -p -S "$1" -E "$1"
}

test_watch_top() {
	tmledctl --version >/dev/null
	echo '06 5b' >"$work/segments"
	echo 3 >"$work/brightness"
	terminal new-session -d -x 60 -y 12 -c "$work" 'env -i PS1=% PATH=root/opt/bin:/bin sh'
	at_end 'terminal kill-server'

	terminal send-keys 'tmledctl watch --top --from . &' Enter
	appears 3 'brightness 3'
	terminal send-keys 'seq 100; echo "4f 66" 1<>segments' Enter
	appears 1 ' _|  |_|'
	appears 10 100
	appears 3 'brightness 3'
	is 5 terminal display-message -p '#{scroll_region_upper}'

	# Once it has stopped, the whole screen scrolls again.
	terminal send-keys 'kill $!; wait; seq 100; cat' Enter
	appears 0 90
}
