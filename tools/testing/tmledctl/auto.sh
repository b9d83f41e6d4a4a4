# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Settling an openvfd file's pins, and finding the file, by asking the box.
# shellcheck source=tools/testing/tmledctl/box.sh
. /tests/box.sh

FD628=vfd_display_type=0,0,0,0
MAINLINE="functions=''"
PULLS=$(echo /sys/kernel/debug/pinctrl/pinctrl-main*/pinconf-pins)

# from NAME [ARGUMENT]...
from() {
	name=$1
	shift
	tmledctl attach --from "$FILES/$name.conf" icons= "$@" </dev/null
}

# auto 'ANSWER...' [ARGUMENT]...
auto() {
	echo "$1" | tr ' ' '\n' >/tmp/answers
	shift
	tmledctl attach --auto icons= "$@" </tmp/answers
}

test_a_reading_in_use_is_dropped() {
	fit fd6551 64 63
	vfd box 65 64
	prints '^clk=periphs-banks:64$' tmledctl import $FILES/box.conf
	touched ''
	prints tmled0 from box --save
	has '^dio=periphs-banks:63$' /etc/tmled/box.conf
	touched 63-64

	vfd other 31 30
	refuses 1 "$EMMC.* another box" from other
	touched 63-64
}

test_the_chip_settles_the_reading() {
	fit fd628 64 63 10
	vfd box 64 63 $FD628
	refuses 1 'no pin was touched' tmledctl import $FILES/box.conf
	# On the other reading's DIO, this would pass for a chip with no key down.
	echo 'ground 62' >$MAIN/control
	prints tmled0 from box --save
	has '^clk=periphs-banks:64$' /etc/tmled/box.conf
	has '^pin 62 .*pull down' "$PULLS"

	# The same command again leaves the panel as it is.
	tmledctl show 42
	prints tmled0 from box --save
	is 42 cat $PANEL/message
}

test_no_chip_answers() {
	vfd box 62 61 $FD628
	echo 'drive 61' >$MAIN/control
	cp "$PULLS" /tmp/before
	refuses 1 'no chip answers' from box --save
	is 2 grep -c '^  tmledctl attach' /tmp/stderr
	touched 60-62
	is 61=1 cat $MAIN/outputs
	is '' cat $AO/outputs
	cmp /tmp/before "$PULLS"
	is '' ls $CONFIG
}

test_waits_for_a_yes() {
	fit fd6551 64 63
	vfd disk 30 31 "$MAINLINE"
	vfd idle 55 56 "$MAINLINE"
	vfd right 64 63 "$MAINLINE"
	vfd same 65 64
	vfd wrong 62 61 "$MAINLINE"
	vfd z9max 60 59 "$MAINLINE"
	for answer in n '' 'what q'; do
		refuses 1 'pins of 4 files' auto "$answer"
	done
	refuses 1 'answers ended' tmledctl attach --auto </dev/null
	touched ''

	echo 'drive 62' >$MAIN/control
	prints tmled0 auto y
	lacks 12:34 /tmp/stderr
	is right ls $CONFIG
	touched 59-64
	is '62=1 64=1' cat $MAIN/outputs
}

test_the_owner_picks_the_wiring() {
	fit fd6551 64 63
	vfd a 64 63 "$MAINLINE"
	vfd b 64 63 "$MAINLINE" vfd_dot_bits=1,0,2,3,4,5,6
	vfd c 64 63 "$MAINLINE" vfd_chars=0,4,3,2,1
	refuses 1 '^tmledctl: tmledctl wiring --save chip=fd6551 clk=periphs-banks:64' auto 'y n n'
	is '' cat $MAIN/outputs

	mkfifo /tmp/keyboard
	at_end 'rm /tmp/keyboard'
	exec 3<>/tmp/keyboard
	start sh -c 'exec tmledctl attach --auto --save </tmp/keyboard'
	echo y >&3
	becomes '10 06 5b 4f 66' cat $SIM/segments
	echo n >&3
	becomes '10 66 4f 5b 06' cat $SIM/segments
	echo y >&3
	job_ends 0
	has 'Wiring 2 of 2' /tmp/job.err
	is c.conf ls /etc/tmled

	# A search that is stopped gives the panel back.
	tmledctl show 42
	for signal in TERM QUIT; do
		start sh -c 'exec tmledctl attach --auto </tmp/keyboard'
		echo y >&3
		becomes '10 06 5b 4f 66' cat $SIM/segments
		# shellcheck disable=SC2154
		kill -s $signal "$job"
		job_ends 1
		is c ls $CONFIG
		is 42 cat $PANEL/message
	done
}

test_a_chip_that_never_answers() {
	fit fd6551 64 63
	sim ack never
	vfd a 62 61 "$MAINLINE"
	vfd b 64 63 "$MAINLINE"
	refuses 1 'no chip answers.* no_ack=1' auto y
	prints tmled0 auto 'y n y' --save no_ack=1
	is b.conf ls /etc/tmled
}

test_a_node_holds_the_named_files_lines() {
	vfd z9maxplus 21 20 "$MAINLINE"
	vfd other 64 63 "$MAINLINE"
	refuses 1 'add unbind=i2c-display$' auto y
	touched ''
}

test_where_the_files_are() {
	refuses 1 'no openvfd file in /usr/share/openvfd/conf' auto y
	refuses 2 'finds the lines itself' auto y clk=1
	refuses 1 'use sudo' as_nobody tmledctl attach --auto

	fit fd6551 64 63
	vfd box 64 63
	mkdir /tmp/clone
	at_end 'rm -r /tmp/clone'
	mv $FILES/box.conf /tmp/clone
	echo rubbish >/tmp/clone/notes.conf
	prints tmled0 auto y --from /tmp/clone
}

run_tests "$1"
