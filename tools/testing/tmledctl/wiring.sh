# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmledctl wiring, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

PLAIN_DIGITS='0:0,0:1,0:2,0:3,0:4,0:5,0:6,0:7 1:0,1:1,1:2,1:3,1:4,1:5,1:6,1:7'
ATTACH='tmledctl attach chip=tm1650 clk=w-clk dio=w-dio'

# answers TEXT [ARGUMENT]...: each / in the text ends an answer
answers() {
	text=$1
	shift
	echo "$text" | tr / '\n' | tmledctl wiring "$@"
}

# On a new TM1650, keeping the questions in /tmp/asked.
new_chip() {
	answers "$1" chip=tm1650 clk=w-clk dio=w-dio 2>/tmp/asked
}

asked() {
	grep -q -- "$1" /tmp/asked || fail "no '$1' in: $(cat /tmp/asked)"
}

test_random_boards() {
	person boards 100 >/out/results 2>/tmp/boards ||
		fail "$(tail -n 20 /tmp/boards; tail -n 1 /out/results)"
	for kind in regular transposed irregular; do
		[ "$(grep -c "^# $kind" /tmp/boards)" -ge 10 ] || fail "few boards were $kind"
	done
	awk '/questions/ { n[$2]++; lines[$2] += $10; asked[$2] += $12 } END { for (k in n)
		printf "# %d %s boards: %.1f questions for %.1f grids and segments\n",
			n[k], k, asked[k] / n[k], lines[k] / n[k] }' /tmp/boards
}

test_clock_module() {
	echo 'w tm1650' >$SIMS/new
	is "$ATTACH digits='1:0,1:1,1:2,1:3,1:4,1:5,1:6 0:0,0:1,0:2,0:3,0:4,0:5,0:6' leds=0:7=colon@0" \
		new_chip '2/:/2:/1/-/-/a/b/c/d/e/f/g/:/1/y/-'
	is '' ls $CONFIG
}

test_bad_answers_are_asked_again() {
	echo 'w tm1650' >$SIMS/new
	is "$ATTACH digits='$PLAIN_DIGITS'" \
		new_chip 'u/5/two/2/usb usb/x/yes/-/3/1z/usb/1/1/2//?/-/-/a/b/c/d/e/f/g/./maybe/y/ok/-'
	for complaint in 'no answer to take back' 'from 1 to 4' 'there twice' "'x' will not do" \
		'no digit 3' "'1z' is not" "'usb' is not" 'saw 1a at grid 0 already' \
		'? for help' 'Type y or n' 'No key has been pressed'; do
		asked "$complaint"
	done
}

test_undo_to_the_start() {
	echo 'w tm1650' >$SIMS/new
	is "$ATTACH digits='$PLAIN_DIGITS'" \
		new_chip '3/usb/2/1 usb/u/u/undo/u/2/-/1/2/-/-/a/b/c/d/e/f/g/p/y/u/y/-'
}

test_clashes_and_gaps() {
	echo 'w tm1650' >$SIMS/new
	# "p" claims that both digits have a point, but one of them is the icon.
	is "$ATTACH digits='${PLAIN_DIGITS%,1:7}' leds=1:7=usb" \
		new_chip '2/usb/1/2 usb/-/-/a/b/c/d/e/f/g/p usb/usb/y/-'
	asked 'LED 1:7'

	# An icon that never lights is left out; a stroke that never lights is asked for again.
	is "$ATTACH digits='$PLAIN_DIGITS'" new_chip '2/usb/1/2 usb/-/-/a/b/c/d/e/f/g/p/y/-'
	asked 'usb was never lit'
	is "$ATTACH digits='$PLAIN_DIGITS'" \
		new_chip '2/-/1/2/-/-/a/b/c/d/e/f/-/p/-/-/1/2/-/-/a/b/c/d/e/f/g/p/y/-'
	asked 'Stroke 1g was never lit'
}

test_a_wrong_picture_starts_again() {
	echo 'w tm1650' >$SIMS/new
	is "$ATTACH digits='$PLAIN_DIGITS'" \
		new_chip '2/-/2/1/-/-/a/b/c/d/e/f/g/p/n/1/2/-/-/a/b/c/d/e/f/g/p/y/-'
}

test_leaves_nothing_behind() {
	echo 'w tm1650' >$SIMS/new
	set -- chip=tm1650 clk=w-clk dio=w-dio
	refuses 1 'no result' answers 4/q "$@"
	refuses 1 'answers ended' answers 4/- "$@"
	refuses 1 'no panel found; give the chip' answers 4
	refuses 2 'leave it out' answers 4 "$@" leds=0:7=usb
	refuses 2 'not both' answers 4 "$@" -d tmled0
	refuses 1 'as in --gpio' answers 4 "$@" --overlay

	mkfifo /tmp/silence
	start sh -c "exec tmledctl wiring $* <>/tmp/silence"
	becomes 'ff ff ff ff' cat $SIM/segments
	kill $job
	job_ends 1
	shows '00 00 00 00'

	sim unplug
	refuses 1 'not swapped' answers 4 "$@"
	is '' ls $CONFIG
}

test_notices_another_writer() {
	echo 'w tm1650' >$SIMS/new
	mkfifo /tmp/answers
	start sh -c 'exec tmledctl wiring chip=tm1650 clk=w-clk dio=w-dio <>/tmp/answers'
	becomes 'ff ff ff ff' cat $SIM/segments
	tmledctl show 12:34
	echo 4 >/tmp/answers
	becomes 1 grep -c 'another program' /tmp/job.err
}

test_keeps_the_clock_away() {
	echo 'w tm1650' >$SIMS/new
	mkfifo /tmp/unanswered
	start tmledctl clock --wait
	start sh -c 'exec tmledctl wiring chip=tm1650 clk=w-clk dio=w-dio <>/tmp/unanswered'
	becomes 'ff ff ff ff' cat $SIM/segments
	# Longer than the clock leaves any other writer's text.
	sleep 8
	shows 'ff ff ff ff'
}

test_outlasts_a_loose_wire() {
	echo 'w tm1650' >$SIMS/new
	mkfifo /tmp/typed
	start sh -c 'exec tmledctl wiring chip=tm1650 clk=w-clk dio=w-dio <>/tmp/typed'
	exec 3<>/tmp/typed
	becomes 'ff ff ff ff' cat $SIM/segments
	sim unplug
	printf '2\n-\n' >&3
	becomes 1 grep -c 'Grid 0' /tmp/job.err
	sim plug
	becomes 'ff 00 00 00' cat $SIM/segments
	echo 1/2/-/-/a/b/c/d/e/f/g/p/y/- | tr / '\n' >&3
	job_ends 0
	is "$ATTACH digits='$PLAIN_DIGITS'" cat /tmp/job.out
}

test_goes_on_without_the_keys() {
	panel tm1650 keymap=0:0=KEY_A
	tmledctl show 42
	refuses 1 'group tmled' as_nobody tmledctl wiring
	lacks 'another program' /tmp/stderr

	start tmledctl keys
	becomes 1 grep -c waiting /tmp/job.err
	is "$ATTACH digits='$PLAIN_DIGITS' keymap=0:0=30" \
		answers 2/-/1/2/-/-/a/b/c/d/e/f/g/p/y 2>/tmp/asked
	asked 'taken the keys'
}

test_a_board_that_cannot_be_read() {
	echo 'w tm1641 separate-dout' >$SIMS/new
	result=$(answers y/1/-/1/-/-/-/-/-/-/a/b/c/d/e/f/g/-/-/-/-/y \
		chip=tm1641 clk=w-clk dio=w-dio stb=w-stb 2>/tmp/asked)
	asked 'Keys are left out'
	is 0:0,0:1,0:2,0:3,0:4,0:5,0:6 echo "${result##*digits=}"
}

test_borrows_an_attached_panel() {
	panel tm1641 label="it's" rotation=180 keymap=0:0=KEY_A default_brightness=0
	tmledctl show 42
	result=$(person answer tm1641 "$BORROWED_SEED" tmledctl wiring 2>/dev/null)
	is 42 cat $PANEL/message
	is 0 tmledctl brightness

	tmledctl detach
	eval "$result" >/dev/null
	is "it's" cat $PANEL/label
	tmledctl detach
	eval "$(echo "$result" | sed 's/ label=[^ ]*//; s/ default_brightness=0//')" >/dev/null
	person check tm1641 "$BORROWED_SEED"
}

BORROWED_SEED=5
run_tests "$1"
