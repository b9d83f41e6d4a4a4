# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
# tmled-mqtt, between a simulated panel and a real broker.
# shellcheck source=tools/testing/tmledctl/mqtt/lib.sh
. /tests/mqtt/lib.sh

LIGHT=/sys/class/backlight/tmled0
USB=/sys/class/leds/front::usb/brightness

# What each page of Home Assistant's manual requires, and what makes them one device
test_announces_one_device() {
	all_up
	retained 'homeassistant/#' >/tmp/configs
	is "$(printf 'homeassistant/%s/tmled_box_front/%s/config\n' binary_sensor chip \
		event key_KEY_OK event key_KEY_UP light light notify notice switch icon_play \
		switch icon_usb text text)" sh -c 'cut -d " " -f 1 /tmp/configs | sort'

	sort /tmp/configs | cut -d ' ' -f 2- | sed "s|$TOPIC/||g" | jq -rcs '
		(map([.device.identifiers, .device.name, .device.model, .availability_topic]) | unique),
		(map(.unique_id) | unique | length),
		(.[] | del(.device, .availability_topic, .unique_id) | [to_entries[] |
			"\(.key)=\(.value)"] | sort | join(" "))' >/tmp/fields
	diff - /tmp/fields <<-'END'
		[[["tmled_box_front"],"box front","tm1650","availability"]]
		8
		device_class=connectivity entity_category=diagnostic name=Chip state_topic=chip
		device_class=button event_types=["press","long","double"] name=KEY_OK state_topic=key/KEY_OK
		device_class=button event_types=["press","long","double"] name=KEY_UP state_topic=key/KEY_UP
		brightness_command_topic=brightness/set brightness_scale=8 brightness_state_topic=brightness command_topic=light/set name=Brightness state_topic=light
		command_topic=notice/set name=Notice
		command_topic=icon/play/set name=Icon play state_topic=icon/play
		command_topic=icon/usb/set name=Icon usb state_topic=icon/usb
		command_topic=text/set name=Text state_topic=text
	END
	is "$(printf "$TOPIC/%s\n" 'availability online' 'brightness 8' 'chip ON' 'icon/play OFF' \
		'icon/usb OFF' 'light ON')" eval "retained 'tmled/#' | sort"

	# Only the broker listens.
	is 127.0.0.1:1883 eval "netstat -lnuwt 2>/dev/null | awk '/^(tcp|udp|raw)/ { print \$4 }'"

	publish -t homeassistant/status -m offline
	sleep 2
	is 8 grep -c '/config ' $HEARD
	publish -t homeassistant/status -m online
	becomes 16 grep -c '/config ' $HEARD
	becomes 'ON ON' eval 'heard light | xargs'
}

test_obeys_commands() {
	all_up
	send text 1234
	becomes '06 5b 4f 66' cat $SIM/segments
	send icon/play ON
	becomes '06 db 4f 66' cat $SIM/segments
	send brightness 3
	becomes 3 cat $SIM/brightness
	send light OFF
	becomes '00 00 00 00' cat $SIM/segments
	becomes OFF newest light
	send light ON
	becomes '06 db 4f 66' cat $SIM/segments
	is 3 cat $SIM/brightness
	send brightness 0
	becomes OFF newest light
	send light ON
	becomes 8 cat $SIM/brightness

	send text ''
	sleep 2
	shows '00 80 00 00'
	is 'OFF ON' eval 'heard icon/play | xargs'
}

test_publishes_each_change_once() {
	all_up
	echo 21.5 >/dev/tmled0
	becomes 21.5 newest text
	echo 21.5 >/dev/tmled0
	echo 2 >$LIGHT/brightness
	echo 1 >$USB
	sleep 2
	echo 4 >$LIGHT/bl_power
	becomes OFF newest light
	sim unplug
	becomes OFF newest chip
	sim plug
	becomes ON newest chip
	is '(null) 21.5 8 2 OFF ON ON OFF ON OFF ON' eval \
		'for path in text brightness icon/usb light chip; do heard $path; done | xargs'

	# Home Assistant takes 255 characters of UTF-8.
	printf '21\260C\033' >/dev/tmled0
	becomes '21°C?' newest text
	seq 300 | sed s/.*/°/ | tr -d '\n' >/dev/tmled0
	becomes "$(seq 255 | sed s/.*/°/ | tr -d '\n')" newest text
}

test_tells_the_gestures_apart() {
	all_up
	for commands in 'tap 0 1' 'press 0 1; after 1500 release 0 1' 'tap 0 1; after 350 tap 0 1' \
		'tap 1 1' 'tap 2 1' 'tap 3 1'; do
		sim "$commands"
		sleep 2
	done
	is 'press long double' eval 'heard key/KEY_UP | jq -r .event_type | xargs'
	is 'press press' eval 'heard key/KEY_OK | jq -r .event_type | xargs'
	is '' retained "$TOPIC/key/#"
}

test_notice_over_text_over_clock() {
	all_up --notice-seconds 20
	start tmledctl clock --steady CLOC
	becomes CLOC cat $PANEL/message
	send text HOLD
	sleep 7
	is HOLD cat $PANEL/message

	send notice ALRT
	send icon/usb ON
	sleep 19
	is ALRT cat $PANEL/message
	sleep 3
	is HOLD cat $PANEL/message
	tmledctl show --for 2 ELSE
	becomes HOLD cat $PANEL/message

	send text ''
	sleep 2
	is CLOC cat $PANEL/message
	is 1 cat $USB

	send text HOLD
	becomes HOLD cat $PANEL/message
	stop "$bridge_job" 137 KILL
	sleep 1
	is CLOC cat $PANEL/message
	becomes offline newest availability
}

test_drops_bad_payloads() {
	front_panel
	broker
	publish -r -t $TOPIC/notice/set -m OLD
	bridge --host 127.0.0.1
	becomes online newest availability
	text='$(touch /tmp/ran); `touch /tmp/ran` %s%n --help {"a":'
	send text "$text"
	becomes "$text" cat $PANEL/message

	seq 1000 | publish -t $TOPIC/text/set -s --repeat 3
	printf '\377\376a' | publish -t $TOPIC/text/set -s
	printf 'a\0b' | publish -t $TOPIC/text/set -s
	printf '%s\n' 9 -1 2.5 '2;3' 1e0 99999999999999999999 | publish -t $TOPIC/brightness/set -l
	send light maybe
	send icon/usb heartbeat
	send icon/none ON
	send chip OFF
	sleep 2
	is "$text" cat $PANEL/message
	is 8 cat $SIM/brightness
	is 0 cat $USB
	[ ! -e /tmp/ran ]
	sed -n 's/.*dropped a command for //p' $LOG >/tmp/dropped
	diff - /tmp/dropped <<-END
		notice: it is retained, and so is old news
		text: it is longer than 2048 bytes
		text: it is not UTF-8 text
		brightness: it is not a whole number from 0 to the panel's top level
		light: it is neither ON nor OFF
		icon/usb: it is neither ON nor OFF
	END

	printf 'TWO\r\nLINES\r\n' | publish -t $TOPIC/text/set -s
	becomes 'TWO  LINES' cat $PANEL/message
}

test_shows_the_newest_of_a_flood() {
	all_up
	sim clear
	seq 1001 1300 | publish -t $TOPIC/text/set -l
	becomes 1300 newest text
	shows '06 4f 3f 3f'
	[ "$(sed -n 's/^changes=//p' $SIM/counters)" -le 30 ] || fail "$(cat $SIM/counters)"
}

# other NAME LABEL: one more panel
other() {
	echo "$1 tm1650" >$SIMS/new
	tmledctl attach "$1" chip=tm1650 clk="$1-clk" dio="$1-dio" label="$2" >/dev/null
}

test_labels_stay_text() {
	label='+ # "é\ $x'
	broker
	other a "$label"
	other b "$label"
	other c ''
	bridge --host 127.0.0.1 --name 'my/box'
	becomes 3 grep -c '/availability online' $HEARD
	word=2B_23_22C3A95C_24x
	is "$word $word-tmled1 c" eval \
		"sed -n 's|^tmled/my2Fbox/\(.*\)/availability online|\1|p' $HEARD | sort | xargs"
	is "my/box $label
my/box c" configs 'map(.device.name) | unique | .[]'

	publish -t "tmled/my2Fbox/$word-tmled1/text/set" -m 2
	becomes '5b 00 00 00' cat $SIMS/b/segments
	is '00 00 00 00' cat $SIMS/a/segments
}

test_follows_panels_that_come_and_go() {
	broker
	bridge --host 127.0.0.1
	soon grep 'waiting for a panel' $LOG
	front_panel
	becomes online newest availability
	send text HOLD
	becomes HOLD cat $PANEL/message

	tmledctl detach
	becomes offline newest availability
	is tmled0 tmledctl attach chip=tm1650 clk=w-clk dio=w-dio label=front
	becomes online newest availability
	becomes 'Brightness Chip Notice Text' configs 'map(.name) | sort | join(" ")'
	send text 1
	becomes '06 00 00 00' cat $SIM/segments
}

test_outlasts_the_broker() {
	front_panel
	bridge --host localhost
	sleep 10
	is 'tmled-mqtt: tmled0: localhost port 1883: Connection refused (trying again)' cat $LOG
	broker
	becomes online newest availability
	send notice ALRT
	becomes ALRT cat $PANEL/message

	stop_broker
	becomes '' cat $PANEL/message
	echo 1234 >/dev/tmled0
	broker
	becomes online newest availability
	is 1234 newest text
	is 8 grep -c '/config ' $HEARD
	send brightness 2
	becomes 2 cat $SIM/brightness

	stop "$bridge_job" 143
	becomes offline newest availability
	becomes '' eval 'pidof tmled-mqtt || true'
}

# gets_in OPTION...
gets_in() {
	bridge "$@"
	becomes online newest availability
	stop "$bridge_job" 143
	becomes offline newest availability
}

# kept_out PATTERN OPTION...: it says so once, and goes on trying
kept_out() {
	pattern=$1
	shift
	bridge "$@"
	sleep 5
	has "$pattern" $LOG
	is "$(head -n 1 $LOG)" cat $LOG
	stop "$bridge_job" 143
	is '' heard availability
}

test_tls_and_password() {
	front_panel
	secure_broker
	printf '\357\273\277p#ss "word \r\n' >/tmp/password
	set -- --host localhost --user anna --password-file /tmp/password
	kept_out 'check the user and the password' --host localhost --ca-file /certs/broker.crt
	kept_out 'check the user and the password' "$@" --user bert --ca-file /certs/broker.crt
	kept_out 'certificate verify failed' "$@" --ca-file /certs/other.crt
	kept_out 'certificate verify failed' "$@" --tls
	kept_out 'host name verification failed' "$@" --host 127.0.0.1 --ca-file /certs/broker.crt
	kept_out 'port 1883' "$@" --port 1883 --tls

	gets_in "$@" --ca-file /certs/broker.crt
	export SSL_CERT_FILE=/certs/broker.crt
	gets_in "$@" --tls
	is 2 grep -c "as tmled_box_front .*u'anna'" /tmp/broker.log
}

test_refuses_bad_settings() {
	refuses 2 'no broker is named; give --host' tmled-mqtt
	refuses 2 "port: '70000' is not a number" tmled-mqtt --host localhost --port 70000
	refuses 2 "unknown option '--password'" tmled-mqtt --host localhost --password secret
	refuses 2 'a password needs a user' tmled-mqtt --host localhost --password-file /etc/hosts
	refuses 2 'cannot read the password from /none' tmled-mqtt --host localhost --user a \
		--password-file /none
	refuses 2 'cannot read the certificate /none' tmled-mqtt --host localhost --ca-file /none
	refuses 2 'cannot begin a topic' tmled-mqtt --host localhost --discovery-prefix 'a/#'
	printf '%s\n' host=localhost pasword=secret >/tmp/conf
	refuses 2 "conf:2: there is no setting 'pasword'. Did you mean 'password'" \
		tmled-mqtt --config /tmp/conf
	printf '%s\n' host=localhost tls=maybe >/tmp/conf
	refuses 2 "tls: 'maybe' is neither" tmled-mqtt --config /tmp/conf
}

run_tests "$1"
