# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The clock's pages and its night, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

# in_turn TEXT...: the panel's text in each of the next seconds
in_turn() {
	for text; do
		is "$text" cat $PANEL/message
		sleep 1
	done
}

level() {
	is "$1" cat $SIM/brightness
}

test_each_kind() {
	panel tm1650
	fake_classes
	fake thermal/thermal_zone0 type=gpu-thermal temp=70000
	fake thermal/thermal_zone1 type=cpu-thermal temp=47500
	printf 'rain\nsun\n' >/tmp/line
	set_time 12:34:00
	clock --steady --page time:2 --page date:1 --page=temp:2 --page file:1=/tmp/line
	in_turn 12:34 12:34 02.01 48°C 48°C rain
	echo -5400 >/sys/class/thermal/thermal_zone1/temp
	echo hail >/tmp/line
	in_turn 12:34 12:34 02.01 -5°C -5°C hail 12:34
}

test_defaults_and_wakeups() {
	panel tm1650
	set_time 12:34:00
	clock --steady --page date=%Y
	before=$(wakeups)
	sleep 9.8
	is "$before" wakeups
	in_turn 12:34 2030 2030 2030 12:34
}

test_only_the_time_blinks() {
	panel tm1650
	set_time 12:34:00
	clock --page time:1 --page date:1=%d:%m
	sleep 0.5
	shows '06 5b 4f 66'
	sleep 1
	shows '3f db 3f 06'
}

test_fitted_to_four_digits() {
	panel tm1650 digits="$NO_POINTS" leds=1:7=colon@1
	fake_classes
	fake hwmon/hwmon0 name=nvme temp1_input=30000
	fake hwmon/hwmon1 name=scpi_sensors temp1_input=50000
	set_time 12:34:00
	clock --steady --page time:1 --page date:1 --page temp:1=F
	in_turn 12:34 0201 122° 12:34
	is '' cat /tmp/job.err
}

test_files_as_people_save_them() {
	panel tm1650
	set_time 12:34:00
	echo >/tmp/line
	clock --steady --page time:1 --page file:1=/tmp/line
	for saved in '21.5' '21.5\r\nmore\r\n' '\357\273\27721.5 \t\n' '21.5\rmore' '21.5\032'; do
		# shellcheck disable=SC2059
		printf "$saved" >/tmp/line
		in_turn 12:34 21.5
	done
	is '' cat /tmp/job.err
}

test_nothing_to_show() {
	panel tm1650
	mkfifo /tmp/pipe
	at_end 'rm /tmp/pipe /tmp/late'
	: >/tmp/empty
	printf '\377\3761\0002\000' >/tmp/wide
	set_time 12:34:00
	clock --steady --page time:1 --page temp --page file=/tmp/pipe --page file=/tmp/empty \
		--page file=/tmp/wide --page file=/tmp --page file:1=/tmp/late
	in_turn 12:34 12:34 12:34
	echo here >/tmp/late
	in_turn 12:34 here
	is 'tmledctl: leaving out the temperature: no sensor for the CPU was found
tmledctl: leaving out /tmp/wide: it is UTF-16 or not text; save it as UTF-8
tmledctl: leaving out /tmp: Is a directory
tmledctl: leaving out /tmp/late: No such file or directory' cat /tmp/job.err
}

test_a_long_line_scrolls_through() {
	panel tm1650
	echo 01234567 >/tmp/line
	set_time 12:34:00
	clock --steady --page time:1 --page file:1=/tmp/line
	in_turn 12:34 01234567 01234567 01234567 01234567 12:34
}

test_the_time_comes_first_after_other_text() {
	panel tm1650
	set_time 12:34:00
	clock --steady --page time:2 --page date:20
	sleep 3
	tmledctl show --for 1 8
	sleep 0.2
	in_turn 8 12:34 12:34 02.01
}

# fake_proc FILE TEXT
fake_proc() {
	[ -e "/tmp/$1" ] || at_end "umount /proc/$1; rm /tmp/$1"
	[ -e "/tmp/$1" ] || { : >"/tmp/$1" && mount --bind "/tmp/$1" "/proc/$1"; }
	echo "$2" >"/tmp/$1"
}

test_load_of_a_server() {
	panel tm1650
	fake_proc stat 'cpu  100 0 100 700 100 0 0 0 0 0'
	fake_proc meminfo 'MemTotal: 1000 kB MemFree: 100 kB MemAvailable: 400 kB'
	mkdir -p /tmp/disk
	mount -t tmpfs -o size=400k tmpfs /tmp/disk
	at_end 'umount /tmp/disk'
	head -c 102400 /dev/zero >/tmp/disk/quarter
	set_time 12:34:00
	clock --no-time --page cpu:2 --page memory:1 --page disk:1=/tmp/disk --page text:1=nAS
	is 'C 20' cat $PANEL/message
	fake_proc stat 'cpu  175 0 100 725 100 0 0 0 0 0'
	in_turn 'C 20' 'C 75' 'r 60' 'd 25' nAS 'C 75'
}

test_a_number_is_read_again() {
	panel tm1650
	echo 21562 >/tmp/sensor
	set_time 12:34:00
	clock --no-time --page number:60=/tmp/sensor,scale=0,001,unit=°
	echo -1250 >/tmp/sensor
	in_turn 21.6° -1.3°
	echo fault >/tmp/sensor
	in_turn -1.3° ----
	has 'is not a number' /tmp/job.err
}

test_ip_address_at_boot() {
	panel tm1650
	modprobe dummy numdummies=2
	at_end 'rmmod dummy'
	set_time 12:34:00
	clock --no-time --page ip
	in_turn ----
	for n in 0 1; do
		ip link set dummy$n up
		ip address add 192.0.2.$((n + 7))/32 dev dummy$n
	done
	becomes 192.0.2.7 cat $PANEL/message
	ip route add default dev dummy1
	becomes 192.0.2.8 cat $PANEL/message
}

test_net_rate() {
	panel tm1650
	fake_classes
	fake net/eth9/statistics rx_bytes=5000000000 tx_bytes=0
	set_time 12:34:00
	clock --no-time --page net:9=eth9
	sleep 1
	fake net/eth9/statistics rx_bytes=5001000000 tx_bytes=240000
	in_turn '  0b' ' 1.2M'
	fake net/eth9/statistics tx_bytes=280000
	in_turn '  0b' ' 40k'
}

test_day_level_outlives_a_killed_clock() {
	panel tm1650 default_brightness=6
	for restart in 23:00:00 08:00:00; do
		set_time 23:00:00
		clock --steady --night 22-7=2
		kill -9 "$job"
		job_ends 137 2>/dev/null
		level 2
		set_time $restart
		clock --steady --night 22-7=2
		set_time 08:00:00
		sleep 0.1
		level 6
		kill "$job"
		job_ends 0
	done
}

test_day_level_with_two_clocks() {
	panel tm1650 default_brightness=6
	set_time 23:00:00
	for _ in 1 2 3; do
		clock --steady --night 22-7=2
	done
	kill "$job"
	job_ends 0
	level 2
	refuses 1 'Permission denied' as_nobody cat /run/tmled/notes/tmled0.brightness
	set_time 07:00:00
	sleep 0.1
	level 6
}

test_defaults_file() {
	panel tm1650 label=front
	printf '\357\273\277export FORMAT=\342\200\234%%I\260\342\200\235 # 12 hours\r\n%s\r\n' \
		'OPTIONS="-d front --page time:1 --page '\''text:1=a b'\''"' >/tmp/defaults
	set_time 13:00:00
	clock --defaults /tmp/defaults
	in_turn 01° 'a b'
}

test_mistakes() {
	refuses 2 'has 24 hours' tmledctl clock --24
	refuses 2 'needs a --page' tmledctl clock --no-time
	refuses 2 'give the text' tmledctl clock --page text
	refuses 2 'takes nothing' tmledctl clock --page cpu=1
	refuses 2 'is not a scale' tmledctl clock --page number=/x,scale=big
	refuses 2 'is not a page' tmledctl clock --page weather
	refuses 2 'is not a page' tmledctl clock --page ''
	refuses 2 'seconds after the colon' tmledctl clock --page date:0
	refuses 2 'seconds after the colon' tmledctl clock --page date:3s
	refuses 2 'name the file' tmledctl clock --page file:3
	refuses 2 'C or F' tmledctl clock --page temp=K
	refuses 2 'shorten it' tmledctl clock --page date=%300Y
	# shellcheck disable=SC2046
	refuses 2 'no more than 16' tmledctl clock $(seq 17 | sed 's|^|--page=date:|')
	for bad in '' 22 22- -7 25-7 22:60-7 22:3-7 22-7= 22-7=dim 22-7:00:00 24:01-7; do
		refuses 2 'is not a night' tmledctl clock --night "$bad"
	done
	refuses 2 'ends when it begins' tmledctl clock --night 0-24
}

test_night_across_midnight() {
	panel tm1650 default_brightness=6
	set_time 22:29:58
	clock --steady --night 22:30-7=2 %d
	sleep 1.8
	level 6
	sleep 0.2
	level 2
	set_time 23:59:59
	sleep 2
	level 2
	set_time 06:59:59
	sleep 0.9
	level 2
	sleep 0.2
	level 6
}

test_night_follows_steps_and_zones() {
	panel tm1650 default_brightness=6
	set_time 03:00:00
	clock --night 1-5
	level 1
	set_time 22:00:00
	sleep 0.1
	level 6
	ln -s /zones/Kolkata /etc/localtime
	at_end 'rm /etc/localtime'
	sleep 0.1
	level 1
	kill $job
	job_ends 0
	is 6 tmledctl brightness
}

test_night_begins_in_the_missing_hour() {
	panel tm1650 default_brightness=6
	date -u -s '2030-03-31 00:59:58' >/dev/null
	export TZ=CET-1CEST,M3.5.0,M10.5.0/3
	clock --steady --night 2:30-6=3
	level 6
	sleep 2
	level 3
}

test_night_and_the_user() {
	panel tm1650
	set_time 21:59:58
	clock --night 22-7=2
	tmledctl brightness 5
	tmledctl show --for 600 1
	sleep 2
	level 2
	tmledctl brightness 4
	sleep 120
	level 4
	set_time 07:00:00
	sleep 0.1
	level 5

	tmledctl brightness 0
	set_time 23:00:00
	sleep 0.1
	level 0
}

test_night_on_a_new_panel() {
	set_time 23:00:00
	start su nobody -c 'exec tmledctl clock --wait --steady --night 22-7=99'
	panel tm1650 default_brightness=2 max_brightness=5
	chown nobody /dev/tmled0
	sleep 2
	chown nobody /sys/class/backlight/tmled0/brightness
	sleep 1.1
	level 5
	lacks 'brightness' /tmp/job.err

	tidy_up
	panel tm1650
	chown nobody /dev/tmled0
	sleep 200
	is 1 grep -c 'cannot set the brightness: permission denied' /tmp/job.err
}

run_tests "$1"
