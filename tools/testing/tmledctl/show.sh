# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The options of show, and watch on 14 strokes, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

test_align() {
	panel tm1650
	tmledctl show --align right 42
	shows '00 00 66 5b'
	tmledctl show -3.1
	shows '00 40 cf 06'
	tmledctl show --align=center 42
	shows '00 66 5b 00'
}

test_blink() {
	panel tm1650
	tmledctl show --blink 3 --blink-ms 200 1234
	sleep 0.1
	shows '06 5b 4f 66'
	sleep 0.2
	shows '00 00 4f 66'
	tmledctl show --blink 0 1234
	sleep 0.3
	shows '06 5b 4f 66'
}

test_a_bad_setting_changes_nothing() {
	panel tm1650
	tmledctl show 1
	refuses 2 "'up' is not left, right or center" tmledctl show --align up 2
	refuses 2 "'10' is not a hex mask" tmledctl show --align right --blink 10 2
	refuses 2 'milliseconds' tmledctl show --blink-ms fast 2
	refuses 2 'loop or once' tmledctl show --blink 1 --scroll-mode twice 2
	refuses 2 'leave --scroll-mode out' tmledctl show --once --scroll-mode loop 2
	is 'left 0' sh -c "cat $PANEL/align $PANEL/blink | xargs"
	chown nobody /dev/tmled0
	refuses 1 'group tmled' as_nobody tmledctl show --align right 2
	shows '06 00 00 00'
}

test_blink_all_and_scroll_speed() {
	panel tm1650
	tmledctl show --scroll-ms 100 01234567
	sleep 0.25
	shows '5b 4f 66 6d'
	tmledctl show --blink all 1234
	sleep 0.7
	shows '00 00 00 00'
}

test_a_plain_file_in_place_of_the_node() {
	echo hi >/dev/tmled0
	at_end 'rm /dev/tmled0'
	panel tm1650
	refuses 1 '/dev/tmled0 is another file' tmledctl show 1
	cure=$(sed -n 's/^sudo //p' /tmp/stderr)
	refuses 1 '/dev/tmled0 is another file' tmledctl clock
	rm /dev/tmled0
	$cure
	tmledctl -d panel0 show 1
	shows '06 00 00 00'
}

test_no_digits() {
	panel tm1650 digits=none leds=0:0=usb
	refuses 1 'has no digits' tmledctl show A
	refuses 1 'has no digits' tmledctl number 1
}

test_once() {
	panel tm1650
	start tmledctl show --once 01234567
	sleep 2.3
	shows '66 6d 7d 07'
	kill -0 $job
	job_ends 0
	sleep 3
	shows '66 6d 7d 07'

	# The same text runs again, and each line waits for the one before.
	start sh -c 'printf "01234567\n1\n2\n" | tmledctl show --once'
	sleep 0.2
	shows '3f 06 5b 4f'
	sleep 2.6
	shows '06 00 00 00'
	job_ends 0
	shows '5b 00 00 00'

	tmledctl show --scroll-mode loop 01234567
	sleep 10
	is 1 cat $PANEL/scrolling
}

test_once_cut_short() {
	panel tm1650
	start tmledctl show --once 01234567
	sleep 1
	echo 76543210 >/dev/tmled0
	job_ends 1
	grep -q 'another text came' /tmp/job.err
	start tmledctl show --once 01234567
	sleep 1
	tmledctl detach
	job_ends 1
	grep -q 'has gone' /tmp/job.err
}

test_blanks_at_the_end() {
	panel tm1650
	for blank in ' ' '\t' '\r' '\343\200\200' '\302\240'; do
		tmledctl show "$(printf '1234%b' "$blank")" ''
		is 0 cat $PANEL/scrolling
		shows '06 5b 4f 66'
		printf '5678\n%b%b\n' "$blank" "$blank" >/tmp/lines
		tmledctl show </tmp/lines
		shows '6d 7d 07 7f'
	done
}

test_with_old_modules() {
	panel tm1650
	fake_old_modules
	tmledctl show '1234 ' ''
	is 1234 cat $PANEL/message
	refuses 1 'too old to have align' tmledctl show --align right 1
	refuses 1 'too old to have scroll_mode' tmledctl show --once 1
}

test_watch_fourteen_strokes() {
	panel tm1640 digits="$(fourteen 14 4)"
	# b c e f h m and the point; g1 g2 i l; a d j k; a to g2
	echo '6136 12c0 0c09 00ff' >$PANEL/segments
	for from in '' --from=$SIM; do
		is '               ---    ---
|\  |    |       /   |   |
        -+-           ---
|  \|    |     /     |   |
     .         ---    ---
brightness 8' sh -c "tmledctl watch --once $from | sed 's/ *$//'"
	done
}

run_tests "$1"
