# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# number, level, and several panels as one display, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

# gives TEXT ARGUMENT...
gives() {
	text=$1
	shift
	tmledctl number "$@"
	is "$text" cat $PANEL/message
}

# row SETTING...: the panels a and b, with those settings for b
row() {
	echo 'x tm1650' >$SIMS/new
	panel tm1650 label=a
	is tmled1 tmledctl attach b chip=tm1650 clk=x-clk dio=x-dio "$@"
}

row_shows() {
	read -r left <$SIM/segments
	read -r right <$SIMS/x/segments
	is "$1" echo "$left | $right"
}

test_rounded_to_fit() {
	panel tm1650
	for pair in 21.456789=21.46 '21,5= 21.5' 1e3=1000 '7=   7' 21.50=21.50 '+.5=  0.5' \
		99.996=100.0 1.0005=1.001 -3.14159=-3.14 -0.0001=0.000 1234.5=1235 25e-2=' 0.25' \
		123456=---- 9999.5=---- -1000=---- 1e999=---- -0.004=' 0.00' 1e-9=0.000 -.5=' -0.5' \
		-999.4=-999 -999.5=----; do
		gives "${pair#*=}" "${pair%%=*}"
	done
	gives ' 21.5' --scale 0.001 21500
	gives '   7' "$(printf '\357\273\2777\r')"
	gives '----' --unit rpm 12
	is left cat $PANEL/align
}

test_thermometer() {
	echo 21562 >/tmp/sensor
	panel tm1650
	tmledctl number --scale 0.001 --unit ° </tmp/sensor
	shows '5b 86 7d 63'
	gives 22℃ --unit ℃ 21.562
	tidy_up
	panel tm1637 digits="$NO_POINTS" leds=1:7=colon
	tmledctl number --scale 0.001 --unit ° </tmp/sensor
	shows '00 5b 5b 63'
	tmledctl number 123456
	shows '40 40 40 40'
	gives '  22' 21.5
	gives ' 10°' --unit ° 9.5
	gives '   0' -0.004
}

test_default_digits_with_no_points() {
	panel tm1651
	tmledctl number 123.456
	shows '00 06 5b 4f'
	tmledctl number 1.5
	shows '00 00 00 5b'
}

test_upside_down() {
	panel tm1650 rotation=180
	gives 21.46 21.456
	is '5b 86 66 7d' cat $PANEL/segments
}

test_no_number() {
	panel tm1650
	tmledctl show 8
	for bad in '' abc 1.2.3 1,234.5 0x10 nan inf 1e '1 2' -; do
		refuses 2 'is not a number' tmledctl number "$bad"
	done
	refuses 1 'has no value' sh -c 'echo | tmledctl number'
	refuses 2 'is not a scale' tmledctl number --scale 0 1
	refuses 2 'is not a level' tmledctl level full
	shows '7f 00 00 00'
	printf '\357\273\2771\r\n2 \r\n\r\nerror\r\n' >/tmp/lines
	refuses 1 "line 4: 'error' is not a number" sh -c 'tmledctl number </tmp/lines'
	shows '00 00 00 5b'
}

test_only_the_newest_of_a_flood() {
	panel tm1650
	seq 3000 >/tmp/lines
	sim clear
	tmledctl number </tmp/lines
	shows '4f 3f 3f 3f'
	has '^changes=[0-9]$' $SIM/counters
}

test_level_on_strokes() {
	panel tm1650
	for pair in 0='00 00 00 00' 40='36 30 00 00' 50%='36 36 00 00' 130='36 36 36 36' \
		-5='00 00 00 00'; do
		tmledctl level "${pair%=*}"
		shows "${pair#*=}"
	done
}

test_level_on_a_battery() {
	panel tm1651
	tmledctl level 43
	shows '07 00 00 00'
	tmledctl level 100
	shows '7f 00 00 00'
}

test_level_meter_on_leds() {
	echo 'w tm1638' >$SIMS/new
	is tmled0 tmledctl attach module=tm1638-led-key clk=w-clk dio=w-dio stb=w-stb
	tmledctl show 1
	start sh -c '(echo 100; sleep 1; echo 37,5; sleep 1) | tmledctl level --hold'
	sleep 0.5
	is '0106 0100 0100 0100 0100 0100 0100 0100' cat $SIM/grids
	sleep 1
	is '0106 0100 0100 0000 0000 0000 0000 0000' cat $SIM/grids
	job_ends 0
	becomes '0006 0000 0000 0000 0000 0000 0000 0000' cat $SIM/grids
	tmledctl level 13
	becomes '0106 0000 0000 0000 0000 0000 0000 0000' cat $SIM/grids

	tmledctl icon indicator-1 off indicator-2,indicator-8 on
	becomes '0006 0100 0000 0000 0000 0000 0000 0100' cat $SIM/grids
}

test_row_of_panels() {
	row
	tmledctl -d a,b show 1234.5678
	row_shows '06 5b 4f e6 | 6d 7d 07 7f'
	tmledctl -d b,a number 3.14159265
	row_shows '6d 6f 5b 07 | cf 06 66 06'
	tmledctl -d a,b number --unit ℃ 1.5
	row_shows '00 00 00 00 | 86 6d 63 39'
	tmledctl -d a,b level 75
	row_shows '36 36 36 36 | 36 36 00 00'
	tmledctl -d a,b show --align center --blink 18 12
	row_shows '00 00 00 06 | 5b 00 00 00'
	is '8 1' sh -c 'cat /sys/class/tmled/*/blink | xargs'
	refuses 2 'twice' tmledctl -d a,tmled0 show 1
	refuses 2 'one comma' tmledctl -d a,,b show 1
	refuses 1 "no panel is called 'c'" tmledctl -d a,c show 1
}

test_row_of_unequal_panels() {
	row digits='0:0,0:1,0:2,0:3,0:4,0:5,0:6 1:0,1:1,1:2,1:3,1:4,1:5,1:6'
	tmledctl -d a,b number 1.25
	row_shows '00 00 00 86 | 5b 6d 00 00'
	tmledctl -d a,b number 1.5
	row_shows '00 00 00 00 | 00 5b 00 00'
	tmledctl -d b,a number -12.3456
	row_shows 'db 4f 66 7d | 40 06 00 00'
}

test_row_waits_for_all_its_panels() {
	row
	start tmledctl -d b clock --steady
	sleep 0.1
	while_stopped $job tmledctl -d a,b show 12345678
	row_shows '06 5b 4f 66 | 6d 7d 07 7f'
}

test_row_scrolls_as_one() {
	row
	tmledctl -d a,b show --scroll-ms 1000 01234.56789
	sleep 0.5
	row_shows '3f 06 5b 4f | e6 6d 7d 07'
	sleep 1
	row_shows '06 5b 4f e6 | 6d 7d 07 7f'
	sleep 13
	row_shows '4f e6 6d 7d | 07 7f 6f 00'
	tmledctl -d a,b show --once 0123456789
	row_shows '5b 4f 66 6d | 7d 07 7f 6f'
}

test_clock_on_a_row() {
	row digits="$NO_POINTS" leds=1:7=colon
	set_time 12:34:56
	start tmledctl -d a,b clock '%d.%m%H:%M'
	sleep 0.25
	row_shows '3f db 3f 06 | 06 db 4f 66'
	sleep 0.5
	row_shows '3f db 3f 06 | 06 5b 4f 66'
	set_time 12:34:59
	tmledctl -d a show --for 2 8
	sleep 1.2
	row_shows '7f 00 00 00 | 06 db 4f 6d'
	sleep 1
	row_shows '3f db 3f 06 | 06 db 4f 6d'
}

run_tests "$1"
