# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016,SC2119
# The recipes that need a panel and at most a server, each run as the file that is printed.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh
# shellcheck source=tools/testing/tmledctl/mqtt/broker.sh
. /tests/mqtt/broker.sh

KEYS='0:1=KEY_UP 1:1=KEY_DOWN 2:1=KEY_PLAYPAUSE'

# cook COMMAND...: in a process group of its own, which is killed as a whole
cook() {
	start into /tmp/recipe.log setsid "$@"
	at_end "kill -- -$job 2>/dev/null"
}

over_the_clock() {
	start tmledctl clock --steady CLOC
	becomes CLOC cat $PANEL/message
}

# tap ROW COLUMN: once a program that has just started can hear it
tap() {
	sleep 1
	sim "tap $*"
}

says_hello() {
	panel tm1650 keymap="$KEYS"
	cook "$1"
	becomes '5b 06 63 39' cat $SIM/segments
	is 3 cat $SIM/brightness
	tap 0 1
	becomes 103 cat $PANEL/message
	tap 1 1
	becomes 108 cat $PANEL/message
}

test_python() {
	says_hello /recipes/hello.py
}

# The test's host has compiled /recipes/hello.c.
test_c() {
	says_hello hello
}

test_countdown() {
	panel tm1650
	over_the_clock
	cook /recipes/countdown 3
	for text in 0:02 0:01 End; do
		becomes $text cat $PANEL/message
	done
	is f cat $PANEL/blink
	becomes CLOC cat $PANEL/message
	is 0 cat $PANEL/blink
}

test_stopwatch() {
	panel tm1650 keymap="$KEYS"
	over_the_clock
	cook /recipes/stopwatch
	sleep 1
	tap 0 1
	sleep 2
	prints '^2\.[0-4]$' cat $PANEL/message
	sleep 5
	is "$(cat /tmp/stdout)" cat $PANEL/message
	becomes CLOC cat $PANEL/message
}

test_thermometer() {
	panel tm1650
	echo 21562 >/tmp/temp
	cook /recipes/thermometer /tmp/temp
	becomes '5b 86 7d 63' cat $SIM/segments
	echo -5100 >/tmp/temp
	becomes '40 ed 06 63' cat $SIM/segments
}

test_menu() {
	echo 'w tm1638' >$SIMS/new
	is tmled0 tmledctl attach module=tm1638-led-key clk=w-clk dio=w-dio stb=w-stb
	cook /recipes/menu
	becomes '1. LOAD' cat $PANEL/message
	tap 2 2
	becomes '2. HOST' cat $PANEL/message
	tap 2 7
	becomes box.example cat $PANEL/message
	becomes '2. HOST' cat $PANEL/message
	tap 2 0
	tap 2 0
	becomes '3. DATE' cat $PANEL/message
}

lit_icons() {
	tmledctl icon | awk '$2 == "on" { print $1 }'
}

# A minute of silence, as a WAV file of 8000 bytes a second
silence() {
	printf 'RIFF\044\123\007\0WAVEfmt \020\0\0\0\1\0\1\0\100\037\0\0\100\037\0\0\1\0\010\0'
	printf 'data\0\123\007\0'
	head -c 480000 /dev/zero
}

test_player() {
	panel tm1650 digits="$NO_POINTS" leds='0:7=play 1:7=colon@1 2:7=pause' keymap="$KEYS"
	mkdir /tmp/music
	silence >/tmp/music/silence.wav
	printf '%s\n' 'bind_to_address "127.0.0.1"' 'music_directory "/tmp/music"' \
		'db_file "/tmp/songs"' 'pid_file "/tmp/mpd.pid"' 'zeroconf_enabled "no"' \
		'audio_output {' 'type "null"' 'name "nowhere"' '}' >/tmp/mpd.conf
	# mpd's libraries ask for this one by two names, of which ldd gives only one.
	ln -s "$(find / -xdev -name libsndio.so.7 -print -quit)" /lib/libsndio.so.7.0
	exits 0 mpd /tmp/mpd.conf
	at_end 'kill "$(cat /tmp/mpd.pid)"'
	soon mpc add silence.wav
	over_the_clock
	start tmledctl keys --from /recipes/tmled-keys.conf
	cook /recipes/player

	mpc --quiet play
	becomes 0:02 cat $PANEL/message
	is play lit_icons
	sim 'tap 2 1'
	becomes pause lit_icons
	paused_at=$(mpc status %currenttime%)
	sleep 7
	is "$paused_at" cat $PANEL/message
	mpc --quiet stop
	becomes CLOC cat $PANEL/message
	is '' lit_icons
}

test_plain_mqtt() {
	panel tm1650 keymap="$KEYS"
	broker
	cook /recipes/mqtt-show
	cook /recipes/mqtt-keys
	tap 0 1
	soon grep '^panel/keys KEY_UP pressed' $HEARD
	publish -t panel/text -m 1234
	becomes '06 5b 4f 66' cat $SIM/segments
}

admit_nobody() {
	cp /etc/group /tmp/group
	at_end 'cp /tmp/group /etc/group'
	echo tmled:x:900:nobody >>/etc/group
}

# Debian's unit gives thd these options.
test_triggerhappy() {
	panel tm1650 keymap="$KEYS"
	admit_nobody
	MDEV=tmled0 /recipes/tmled-admit
	mkdir -p /tmp/triggers.d
	cp /recipes/tmled.conf /tmp/triggers.d
	cook thd --triggers /tmp/triggers.d/ --user nobody --deviceglob '/dev/input/event*'
	tap 1 1
	becomes 7 cat $SIM/brightness
	tap 0 1
	becomes 8 cat $SIM/brightness
}

run_tests "$1"
