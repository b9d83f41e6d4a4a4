# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every command but clock and wiring, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

feed() {
	# shellcheck disable=SC2059
	printf "$1" | tmledctl show
}

frame() {
	tmledctl watch --once "$@" | sed 's/ *$//'
}

test_attach_passes_settings() {
	echo 'w tm1641' >$SIMS/new
	is tmled0 tmledctl attach front chip=TM1641 clk=w:0 dio=w-dio stb=w-stb label=front \
		default-brightness=3 digits='1:0,1:1,1:2,1:3,1:4,1:5,1:6 0:0,0:1,0:2,0:3,0:4,0:5,0:6' \
		keymap='0:0=KEY_POWER 2:9=28'
	tmledctl show 12
	shows '5b 06 00 00 00 00 00'
	is 3 cat $SIM/brightness
	is '0:0=116 2:9=28' xargs <$CONFIG/front/keymap
	refuses 1 "detach front" tmledctl attach front chip=tm1650 clk=w-clk dio=w-dio
	is tmled0 cat $CONFIG/front/device
}

test_attach_refuses_bad_arguments() {
	set -- tmledctl attach chip=tm1650 clk=w-clk dio=w-dio
	echo 'w tm1650' >$SIMS/new
	refuses 2 'chip= is missing' tmledctl attach
	refuses 2 "'tm9' is not a known chip.* tm1637" tmledctl attach chip=tm9
	refuses 2 'stb= is missing' tmledctl attach chip=tm1641 clk=w-clk dio=w-dio
	refuses 2 'cannot name a folder' tmledctl attach ../x chip=tm1650
	refuses 2 'leave out stb=' "$@" stb=w-stb
	refuses 2 "'colour' is not a setting" "$@" colour=red
	refuses 2 'given twice' "$@" clk=w-stb
	refuses 2 'quotes' "$@" leds=0:7=usb 1:7
	refuses 2 "'KEY_POWR' is not a key" "$@" keymap=0:0=KEY_POWR
	refuses 2 'ROW:COLUMN=KEY' "$@" keymap=0=KEY_POWER
	refuses 2 'digits=0:0 is not valid; give 7 or 8' "$@" digits=0:0
	refuses 2 'too long' "$@" label="$(printf %05000d 0)"
	is '' ls $CONFIG
}

test_attach_warns_of_a_silent_chip() {
	echo 'w tm1650' >$SIMS/new
	sim unplug
	is tmled0 tmledctl attach chip=tm1650 clk=w-clk dio=w-dio 2>/tmp/said
	grep -q 'does not answer' /tmp/said
}

test_detach() {
	refuses 1 'nothing to detach' tmledctl detach
	for name in a b c d; do
		echo "$name tm1650" >$SIMS/new
		tmledctl attach $name chip=tm1650 clk=$name-clk dio=$name-dio label=$name$name >/dev/null
	done
	refuses 1 '4 panels are attached' tmledctl detach
	refuses 1 "no panel is called '..'" tmledctl detach ..
	refuses 1 'use sudo' as_nobody tmledctl detach a
	tmledctl detach a
	tmledctl detach tmled2
	tmledctl -d dd detach
	is b ls $CONFIG
	tmledctl detach
	is '' ls /sys/class/tmled
}

test_list_and_pick() {
	is '' tmledctl list 2>/dev/null
	refuses 1 'tmledctl attach' tmledctl show 1
	panel tm1650
	echo 'x tm1638' >$SIMS/new
	is tmled1 tmledctl attach chip=tm1638 clk=x-clk dio=x-dio stb=x-stb label=living-room
	refuses 1 'there are 2 panels; pick one' tmledctl show 1
	refuses 1 "no panel is called 'attic'" tmledctl -d attic show 1

	tmledctl -d tmled0 show 1
	shows '06 00 00 00'
	ln -sf /dev/tmled0 /tmp/link
	tmledctl show --device=/tmp/link 2
	tmledctl -d living-room show HI
	is 'PANEL    LABEL       CHIP     DIGITS STATUS      TEXT
tmled0   panel0      tm1650   4      ok          2
tmled1   living-room tm1638   8      ok          HI' tmledctl list
}

test_show_arguments() {
	panel tm1650
	tmledctl show -3.1
	shows '40 cf 06 00'
	tmledctl show 1 2
	shows '06 00 5b 00'
	tmledctl show ----
	shows '40 40 40 40'
	tmledctl show -- -d
	shows '40 5e 00 00'
	refuses 1 'within 2048 bytes' tmledctl show "$(printf %02049d 0)"
	refuses 1 'group tmled' as_nobody tmledctl show 1
	shows '40 5e 00 00'
	tmledctl show ''
	shows '00 00 00 00'
	sim unplug
	refuses 1 'check its power and wires' tmledctl show 1
}

test_show_input() {
	panel tm1650
	for text in '1\n21°C' '1\r\n21°C\r\n\r\n' '1\r21°C\r' '\357\273\27721°C\n' \
		'21\260C\r\n\032' '21°C \t\n  \n'; do
		tmledctl show 8888
		feed "$text"
		shows '5b 06 63 39'
	done
	is 21°C cat $PANEL/message
	refuses 1 iconv feed '\377\3761\0002\000'
	refuses 1 iconv feed '1\0002\000'
	shows '5b 06 63 39'
	refuses 1 'line 2: the text is too long' feed "1\n$(printf %02049d 0)\n3\n"
	shows '4f 00 00 00'
	feed '\n'
	shows '00 00 00 00'
}

test_show_follows_a_stream() {
	panel tm1650
	mkfifo /tmp/stream
	start sh -c 'exec tmledctl show </tmp/stream'
	exec 3>/tmp/stream
	printf '1\r' >&3
	becomes '06 00 00 00' cat $SIM/segments
	printf '\n\n' >&3
	becomes '00 00 00 00' cat $SIM/segments
	sim unplug
	printf '2\n3\n' >&3
	becomes 3 cat $PANEL/message
	sim plug
	becomes '4f 00 00 00' cat $SIM/segments
	echo 4 >&3
	exec 3>&-
	job_ends 0
	shows '66 00 00 00'
	is 1 grep -c 'does not answer' /tmp/job.err
}

test_brightness() {
	panel tm1650 max_brightness=6
	tmledctl show 1
	for step in 3=3 +2=5 +9=6 -1=5 -9=0 max=6; do
		tmledctl brightness "${step%=*}"
		is "${step#*=}" tmledctl brightness
		is "${step#*=}" cat $SIM/brightness
	done
	for level in 7 3x 50% '' 99999999999999999999; do
		refuses 2 'give 0 to 6' tmledctl brightness "$level"
	done
	refuses 1 'group tmled' as_nobody tmledctl brightness 1
	echo 4 >/sys/class/backlight/tmled0/bl_power
	refuses 0 'stays dark' tmledctl brightness 2
}

test_icon() {
	panel tm1650 digits="$NO_POINTS" leds='0:7=usb 3:7=wlan'
	tmledctl icon wlan on
	becomes '00 00 00 80' cat $SIM/segments
	is 'usb          off
wlan         on' tmledctl icon
	tmledctl icon tmled0::wlan off
	becomes '00 00 00 00' cat $SIM/segments

	modprobe ledtrig-timer 2>/dev/null || true
	tmledctl icon usb timer
	is timer tmledctl icon usb
	tmledctl icon usb on
	is on tmledctl icon usb

	refuses 1 "no icon 'hdmi'" tmledctl icon hdmi on
	refuses 2 'not on, off or a trigger.*module' tmledctl icon usb bright
	refuses 1 'group tmled' as_nobody tmledctl icon usb off
}

test_features_that_a_panel_lacks() {
	panel tm1650
	refuses 1 'has no icons' tmledctl icon
	tidy_up
	panel tm1640
	refuses 1 'has no keys' tmledctl keys
}

test_keys() {
	panel tm1641 keymap='1:2=KEY_POWER'
	refuses 2 'not a count' tmledctl keys --count many
	refuses 1 'group input' as_nobody tmledctl keys
	start tmledctl keys --count 3
	becomes 1 grep -c waiting /tmp/job.err
	refuses 1 'another program' tmledctl keys
	sim press 1 2
	becomes 1 grep -c . /tmp/job.out
	sim release 1 2
	becomes 2 grep -c . /tmp/job.out
	sim press 0 9
	job_ends 0
	is 'KEY_POWER pressed (scan code 18)
KEY_POWER released (scan code 18)
0:9 pressed' cat /tmp/job.out

	rm /tmp/job.err
	start tmledctl keys
	becomes 1 grep -c waiting /tmp/job.err
	tmledctl detach
	job_ends 1
	grep -q 'has gone' /tmp/job.err
}

test_watch_points() {
	panel tm1650 default_brightness=5
	tmledctl show 1.238.
	for from in '' --from=$SIM; do
		# shellcheck disable=SC2086
		is '      _    _    _
  |   _|   _|  |_|
  |. |_    _|  |_|.
brightness 5' frame $from
	done
	sim unplug
	tmledctl show 1 2>/dev/null || true
	is 'brightness 0' sh -c "tmledctl watch --once --from $SIM | tail -n 1"
	frame -d tmled0 | grep -q 'does not answer'
	refuses 1 'folder of a simulated chip' tmledctl watch --from /tmp
	refuses 2 'needs a terminal' tmledctl watch --top
}

test_watch_colon_and_icons() {
	panel tm1650 digits="$NO_POINTS" leds='0:7=usb 2:7=colon@0 3:7=wlan'
	tmledctl icon usb on
	tmledctl show 1:111
	is '
  | o  |    |    |
  | o  |    |    |
brightness 8  [usb]' frame
	echo 180 >$PANEL/rotation
	tmledctl show 111:1
	is '
  |    |    | o  |
  |    |    | o  |
brightness 8  [usb]' frame
	tmledctl brightness 0
	is '


brightness 0' frame
}

test_watch_follows() {
	panel tm1650
	start tmledctl watch
	becomes 1 grep -c brightness /tmp/job.out
	tmledctl brightness 2
	becomes 'brightness 2' tail -n 1 /tmp/job.out
	sleep 1
	is 2 grep -c brightness /tmp/job.out
	tmledctl detach
	job_ends 1
	grep -q 'has gone' /tmp/job.err
}

run_tests "$1"
