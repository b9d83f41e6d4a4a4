# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The clock beside other writers, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

NOON='06 db 3f 3f'
LONG=01234567890123456789

noon() {
	set_time 12:00:00
	clock "$@"
}

# stays BYTES SECONDS: they show for that long, and then the clock is back
stays() {
	sleep "$(($2 - 1)).8"
	shows "$1"
	sleep 0.4
	shows "$NOON"
}

every_writer() {
	noon "$@"
	tmledctl show 1
	stays '06 00 00 00' 5
	set_time 12:00:00
	echo 2 >$PANEL/message
	stays '5b 00 00 00' 5
	set_time 12:00:00
	echo 3 >/dev/tmled0
	stays '4f 00 00 00' 5
	set_time 12:00:00
	echo '01 02' >$PANEL/segments
	stays '01 02 00 00' 5
	set_time 12:00:00
	echo '0008' >$PANEL/grids
	stays '08 00 00 00' 5
	set_time 12:00:00
	tmledctl show ''
	stays '00 00 00 00' 5
}

test_to_every_writer() {
	panel tm1650
	every_writer
}

test_when_steady() {
	panel tm1650
	every_writer --steady
}

test_with_old_modules() {
	panel tm1650
	fake_old_modules
	every_writer --steady
	tmledctl show --for 9 7
	stays '07 00 00 00' 9
	tmledctl show $LONG
	sleep 9.8
	is $LONG cat $PANEL/message
	sleep 0.4
	shows "$NOON"
}

test_anew_at_each_write() {
	panel tm1650
	noon --steady
	for _ in 1 2 3; do
		echo '01' >$PANEL/segments
		sleep 4
		shows '01 00 00 00'
	done
	echo '02' >$PANEL/segments
	stays '02 00 00 00' 5
}

test_across_the_minute_and_a_step() {
	panel tm1650
	set_time 11:59:58
	clock --steady
	tmledctl show 1
	stays '06 00 00 00' 5
	tmledctl show 2
	sleep 2
	set_time 03:00:00
	set_time 12:00:00
	stays '5b 00 00 00' 3
}

test_until_scrolled_through() {
	panel tm1650
	noon --steady
	tmledctl show $LONG
	becomes '7d 07 7f 6f' cat $SIM/segments
	sleep 1
	becomes '7d 07 7f 6f' cat $SIM/segments
	sleep 1
	is $LONG cat $PANEL/message
	sleep 1.5
	shows "$NOON"
}

test_until_scrolled_once() {
	panel tm1650
	noon --steady
	tmledctl show --once $LONG
	shows '7d 07 7f 6f'
	sleep 1.6
	shows "$NOON"
}

test_and_ends_the_blinking() {
	panel tm1650
	noon --steady
	tmledctl show --blink f 1
	sleep 5.2
	shows "$NOON"
	sleep 0.5
	shows "$NOON"
}

test_for() {
	panel tm1650
	noon --steady
	tmledctl show --for 20 1
	sleep 1
	before=$(wakeups)
	sleep 9
	is "$before" wakeups
	stays '06 00 00 00' 10
	tmledctl show --for 1 2
	stays '5b 00 00 00' 1
	echo 3 | tmledctl show --for=7.0
	stays '4f 00 00 00' 7

	# The time belongs to its text, not to the next.
	tmledctl show --for 100 4
	echo 5 >/dev/tmled0
	stays '6d 00 00 00' 5
	tmledctl show --for 2 $LONG
	sleep 2.2
	shows "$NOON"
}

test_for_with_no_clock() {
	panel tm1650
	tmledctl show --for 1 8
	sleep 2
	shows '7f 00 00 00'
	for bad in -1 soon 1e3 '' . 1.2.3 999999999; do
		refuses 2 'is not a time' tmledctl show --for "$bad" 1
	done
	shows '7f 00 00 00'
}

test_stopping_leaves_the_other_text() {
	panel tm1650
	noon
	tmledctl show 1
	kill $job
	job_ends 0
	shows '06 00 00 00'
}

test_the_panel_goes_meanwhile() {
	panel tm1650
	noon --steady --wait
	tmledctl show --for 100 1
	tidy_up
	sleep 1
	panel tm1650
	sleep 1.1
	shows "$NOON"
}

# asks ARGUMENT...: the first LEDs of wiring stay as they are, although night falls
asks() {
	(sleep 73 && echo q) | tmledctl wiring "$@" >/dev/null 2>/tmp/questions &
	asker=$!
	sleep 2
	sim clear
	lit=$(cat $SIM/grids)
	set_time 11:59:00
	sleep 70
	is "$lit" cat $SIM/grids
	is changes=0 grep ^changes= $SIM/counters
	wait $asker || true
	lacks 'another program' /tmp/questions
	kill -0 "$job"
}

test_to_wiring() {
	panel tm1650
	set_time 11:00:00
	clock --steady --night 12-13=2
	asks
	sleep 0.1
	shows "$NOON"
	is 2 cat $SIM/brightness
}

test_to_wiring_with_its_own_panel() {
	echo 'w tm1650' >$SIMS/new
	set_time 11:00:00
	clock --wait --night 12-13=2
	asks chip=tm1650 clk=w-clk dio=w-dio
}

run_tests "$1"
