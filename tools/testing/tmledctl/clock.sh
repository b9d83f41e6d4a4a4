# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmledctl clock, in the debug kernel: its virtual time makes each sleep exact.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

# blinks LIT UNLIT FORMAT [TIME]: the two halves of three seconds, at 12:34 by default
blinks() {
	start tmledctl clock "$3"
	sleep 1
	set_time "${4:-12:34}:00"
	sleep 0.25
	for _ in 1 2 3; do
		shows "$1"
		sleep 0.5
		shows "$2"
		sleep 0.5
	done
	is '' cat /tmp/job.err
	kill $job
	job_ends 0
}

test_colon_as_a_point() {
	panel tm1650
	blinks '06 db 4f 66' '06 5b 4f 66' ''
}

test_colon_as_an_led() {
	panel tm1650 digits="$NO_POINTS" leds=3:7=colon@1
	blinks '06 5b 4f e6' '06 5b 4f 66' +%H:%M
}

test_colon_as_a_digit() {
	panel fd6551
	blinks '06 5b 48 4f 66' '06 5b 00 4f 66' %R
}

test_colons_of_both_kinds() {
	panel tm1641 leds=0:7=colon@1 digits="$NO_POINTS $(echo "$NO_POINTS" | cut -d' ' -f1-3 |
		sed 's/0:/4:/g; s/1:/5:/g; s/2:/6:/g')"
	blinks '86 5b 4f 66 48 63 39' '06 5b 4f 66 00 63 39' %H:%M:℃
}

test_points_do_not_blink() {
	panel tm1638
	blinks '3f db 06 db 4f 66 00 00' '3f db 06 5b 4f 66 00 00' %d.%H:%M
}

test_short_time_on_a_clock_module() {
	panel tm1637 digits="$NO_POINTS" leds=1:7=colon
	for align in left center right; do
		echo $align >$PANEL/align
		blinks '00 ef 3f 6d' '00 6f 3f 6d' %-H:%M 09:05
		blinks '00 ef 3f 6d' '00 6f 3f 6d' %k:%M 09:05
		blinks '00 ef 6d 00' '00 6f 6d 00' %-H:%-M 09:05
	done
}

test_aligned() {
	panel tm1638
	echo right >$PANEL/align
	blinks '00 00 00 00 06 db 4f 66' '00 00 00 00 06 5b 4f 66' %R
	echo center >$PANEL/align
	blinks '00 00 06 db 4f 66 00 00' '00 00 06 5b 4f 66 00 00' %R
	blinks '00 00 80 06 db 00 00 00' '00 00 80 06 5b 00 00 00' .%H:
}

test_aligned_with_a_colon_for_a_digit() {
	panel fd6551
	echo right >$PANEL/align
	blinks '00 00 06 5b 48' '00 00 06 5b 00' %H:
}

test_colon_after_the_last_digit() {
	panel tm1650 digits="$NO_POINTS" leds=3:7=colon@3
	blinks '06 5b 4f e6' '06 5b 4f 66' %H%M:
}

test_line_ends_and_blanks() {
	panel tm1650
	for format in %R%n %n%R %Y%n%R '%R  ' %R%t; do
		blinks '06 db 4f 66' '06 5b 4f 66' "$format"
	done
}

# The colon is the two middle uprights, or a point.
test_fourteen_strokes() {
	for points in 13 14; do
		panel tm1640 digits="$(fourteen $points 5)"
		echo right >$PANEL/align
		set_time 11:11:00
		clock %-d:%M
		sleep 0.15
		lit=$(cat $PANEL/segments)
		sleep 0.5
		case $points in
		13) is "$(echo "$lit" | sed 's/ 1200 / 0000 /')" cat $PANEL/segments ;;
		14) is "$(echo "$lit" | sed 's/ 40db / 00db /')" cat $PANEL/segments ;;
		esac
		lacks -xF "$lit" $PANEL/segments
		kill $job
		job_ends 0
		tidy_up
	done
}

# musl has none of these.
test_conversions_of_glibc() {
	panel tm1650
	set_time 13:05:00
	clock --steady '%l:%M%P %-l %k %^a %#p %_3d %-e %%l %Q'
	is ' 1:05pm 1 13 WED pm   2 2 %l %Q' cat $PANEL/message
}

test_long_text_scrolls() {
	panel tm1650
	set_time 12:34:00
	start tmledctl clock '%Y %H:%M'
	becomes '06 db 4f 66' cat $SIM/segments
	is 1 grep -c 'scrolls' /tmp/job.err
}

test_on_the_second() {
	panel tm1650
	set_time 12:00:00
	sleep 0.6
	start tmledctl clock %M%S
	sleep 1.35
	shows '3f 3f 3f 06'
	sleep 0.1
	shows '3f 3f 3f 5b'
}

test_asleep_between_changes() {
	panel tm1650
	set_time 12:34:05
	start tmledctl clock --steady
	sleep 1
	before=$(wakeups)
	sleep 53.8
	is "$before" wakeups
	shows '06 db 4f 66'
	sleep 0.3
	shows '06 db 4f 6d'
}

test_time_steps() {
	panel tm1650
	set_time 12:34:05
	start tmledctl clock --steady
	sleep 1
	set_time 01:00:05
	sleep 0.1
	shows '3f 86 3f 3f'
	set_time 23:59:59
	sleep 0.1
	shows '5b cf 6d 6f'
	sleep 1
	shows '3f bf 3f 3f'
}

test_zone_changes() {
	panel tm1650
	set_time 12:34:05
	start tmledctl clock --steady
	sleep 1
	ln -s /zones/Kolkata /etc/new
	mv /etc/new /etc/localtime
	sleep 0.1
	shows '06 ff 3f 66'
	rm /etc/localtime
	sleep 0.1
	shows '06 db 4f 66'
	cp /zones/Tokyo /etc/localtime
	sleep 0.1
	shows '5b 86 4f 66'
	cat /zones/Kolkata >/etc/localtime
	sleep 0.1
	shows '06 ff 3f 66'
	rm /etc/localtime
}

test_summer_time() {
	panel tm1650
	date -u -s '2030-03-31 00:59:58' >/dev/null
	start env TZ=CET-1CEST,M3.5.0,M10.5.0/3 tmledctl clock --steady
	sleep 1.9
	shows '3f 86 6d 6f'
	sleep 0.2
	shows '3f cf 3f 3f'
}

test_outlasts_the_chip() {
	panel tm1650
	set_time 12:34:57
	start tmledctl clock
	sleep 1
	sim unplug
	sleep 4
	sim plug
	becomes '06 db 4f 6d' cat $SIM/segments
	becomes '06 5b 4f 6d' cat $SIM/segments
	is 1 grep -c 'does not answer' /tmp/job.err

	# Stopped meanwhile, it leaves no stale time for the chip's return.
	sim unplug
	sleep 1
	kill $job
	job_ends 0
	is '' cat $PANEL/message
}

test_stops() {
	refuses 1 'no panel found' tmledctl clock
	panel tm1650
	refuses 2 'shorten it' tmledctl clock %300Y
	refuses 2 "unexpected argument '%M'" tmledctl clock %H %M
	refuses 1 'group tmled' as_nobody tmledctl clock
	start tmledctl clock --steady 1
	sleep 1
	shows '06 00 00 00'
	kill $job
	job_ends 0
	shows '00 00 00 00'

	start tmledctl clock
	sleep 1
	tmledctl detach
	job_ends 1
}

# The unit's own command, unprivileged, with a panel that comes late and comes again.
test_service() {
	command=$(sed -n 's/^ExecStart=@BINDIR@\///p' /tmled-clock.service)
	set_time 12:34:00
	export PANEL=front FORMAT=%M%H OPTIONS=--steady
	start su nobody -c "exec $command"
	sleep 3
	is 'tmledctl: waiting for front' cat /tmp/job.err

	for _ in 1 2; do
		panel tm1650 label=front
		sleep 2
		chown nobody /dev/tmled0
		sleep 1.1
		shows '4f 66 06 5b'
		tidy_up
	done
}

run_tests "$1"
