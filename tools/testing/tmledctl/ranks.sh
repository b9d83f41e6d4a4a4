# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The clock, holders and timed messages on one panel, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

NOON='06 db 3f 3f'

set_up() {
	set_time 12:00:00
	rm -rf /run/tmled
}

reads() {
	is "$1" cat $PANEL/message
}

# look: the alignment, the blinking digits, the scroll mode and the lit icons
look() {
	{ cat $PANEL/align $PANEL/blink $PANEL/scroll_mode && tmledctl icon | sed -n 's/ *on$//p'; } |
		xargs
}

box() {
	panel tm1641 digits="$NO_POINTS" leds='4:0=play 4:1=pause 4:2=alarm 4:3=usb 4:4=colon'
}

# hold ARGUMENT...: start a holder as $job, and give it time
hold() {
	start tmledctl show --hold "$@"
	sleep 0.2
}

keeper_of() {
	grep -ls "^PPid:.$1\$" /proc/[0-9]*/status | cut -d/ -f3
}

# A root with only tmledctl and a copy of the node
container() {
	mkdir -p /tmp/root/proc
	cp /bin/tmledctl /tmp/root/
	mknod /tmp/root/panel c "$(cut -d: -f1 $PANEL/dev)" "$(cut -d: -f2 $PANEL/dev)"
	at_end 'rm /tmp/root/panel'
	printf '%s\n' '#!/bin/sh' 'exec chroot /tmp/root /tmledctl -d /panel "$@"' >/bin/inside
	chmod +x /bin/inside
}

test_alert_over_player_over_clock() {
	box
	tmledctl icon usb on
	clock --steady
	hold --align right --blink 8 --icon play 42
	player=$job
	is 'right 8 loop play usb' look
	sleep 20
	reads 42

	tmledctl show --for 10 --blink all --scroll-mode once ALRT
	tmledctl icon pause on play off
	sleep 9.7
	reads ALRT
	is 'left f once pause usb' look
	sleep 0.4
	reads 42
	is 'right 8 loop pause usb' look

	start tmledctl show --hold --icon alarm 7
	sleep 0.2
	tmledctl icon pause off
	is 'left 0 loop alarm usb' look
	kill $job
	job_ends 143 2>/dev/null
	sleep 0.2
	is 'right 8 loop pause usb' look

	job=$player
	kill -9 $job
	job_ends 137 2>/dev/null
	sleep 0.2
	reads 12:00
	is 'left 0 loop usb' look
}

test_an_icon_outlasts_an_alert() {
	box
	clock --steady
	tmledctl show --for 1 MAIL
	tmledctl icon alarm on
	sleep 1.2
	reads 12:00
	is 'left 0 loop alarm' look
}

test_a_busy_player_under_an_alert() {
	panel tm1650
	start sh -c "seq 50 | while read -r n; do echo \$n; sleep 0.1; done | tmledctl number --hold"
	sleep 1
	tmledctl show --for 2 ALRT
	sim clear
	sleep 1.8
	is changes=0 grep ^changes= $SIM/counters
	sleep 0.3
	has '^  [23][0-9]$' $PANEL/message
	job_ends 0
	shows '00 00 00 00'
}

test_holder_and_keeper_killed_together() {
	box
	echo center >$PANEL/align
	clock --steady
	hold --align right --blink 1 --icon play 42
	kill -9 "$(keeper_of $job)" $job
	job_ends 137 2>/dev/null
	sleep 0.2
	reads 12:00
	is 'center 0 loop' look
}

test_holder_killed_under_an_alert_with_no_clock() {
	box
	tmledctl show idle
	hold --icon play 42
	tmledctl show --for 2 ALRT
	kill -9 $job
	job_ends 137 2>/dev/null
	sleep 1
	reads ALRT
	sleep 1.2
	reads idle
	is 'left 0 loop' look
	fails pidof tmledctl
}

test_newest_of_a_rank_wins() {
	panel tm1650
	hold 1
	hold 2
	reads 2
	kill $job
	job_ends 143 2>/dev/null
	sleep 0.2
	reads 1
	tmledctl show --for 100 --blink 1 3
	tmledctl show --for 1 4
	is 0 cat $PANEL/blink
	sleep 1.2
	reads 1
	is 2 sh -c 'pidof tmledctl | wc -w'
}

test_alerts_at_the_same_moment() {
	panel tm1650
	clock --steady
	# While the clock keeps the turn, none of them can show before the next comes.
	kill -STOP $job
	(
		for n in 1 2 3; do
			timeout 1 tmledctl show --for 2 $n &
			sleep 0.1
		done
		kill -CONT $job
		wait
	)
	reads 3
	is 2 sh -c 'pidof tmledctl | wc -w'
	sleep 2.2
	shows "$NOON"
}

test_lower_ranks_that_start_later() {
	panel tm1650
	tmledctl show --for 10 ALRT
	clock --steady
	hold 42
	sleep 9
	reads ALRT
	sleep 1
	reads 42
	kill $job
	job_ends 143 2>/dev/null
	sleep 0.2
	shows "$NOON"
}

test_plain_write_over_a_holder() {
	panel tm1650
	clock --steady
	hold 42
	echo hi >/dev/tmled0
	sleep 4.8
	reads hi
	sleep 0.4
	reads 42
}

test_between_users() {
	panel tm1650
	chmod 666 /dev/tmled0
	start su nobody -c 'exec tmledctl clock --steady'
	hold 42
	as_nobody tmledctl show --for 1 ALRT
	reads ALRT
	sleep 1.2
	reads 42
	kill -9 $job
	job_ends 137 2>/dev/null
	sleep 0.2
	shows "$NOON"
}

# /proc/locks shows a lock on this copy just as it shows one on a user's own file.
test_a_rank_needs_the_right_to_write() {
	panel tm1650
	container
	chmod 666 /tmp/root/panel
	chmod 664 /dev/tmled0
	clock --steady
	for pair in 0=12:00 "$(id -g nobody)=42"; do
		chgrp "${pair%=*}" /dev/tmled0
		start unshare -m sh -c 'mount --bind /tmp/root/panel /dev/tmled0 &&
			exec su nobody -c "exec tmledctl show --hold 42"'
		sleep 1
		reads 42
		sleep 6
		reads "${pair#*=}"
		kill $job
		job_ends 143 2>/dev/null
		sleep 0.2
	done
}

test_waiting_wakes_nobody() {
	panel tm1650
	clock
	sleeper=$job
	start sh -c 'while sleep 1; do date +%S; done | tmledctl show --hold'
	sleep 2
	before=$(job=$sleeper wakeups)
	sleep 10
	job=$sleeper is "$before" wakeups
	kill $job
	job_ends 143 2>/dev/null

	hold 42
	keeper=$(keeper_of $job)
	tmledctl show --for 20 ALRT
	sleep 4
	before=$(job=$keeper wakeups)
	sleep 10
	job=$keeper is "$before" wakeups
}

test_half_a_line_holds_nobody_up() {
	panel tm1650
	start sh -c '(printf "1\n2"; sleep 2) | tmledctl show --hold'
	sleep 0.2
	timeout 1 tmledctl show --for 1 ALRT
	reads ALRT
	job_ends 0
}

test_a_stopped_clock_delays_only() {
	panel tm1650
	clock --steady
	while_stopped $job tmledctl show --for 5 ALRT
	sleep 4.5
	reads ALRT
	sleep 1
	shows "$NOON"
}

test_a_stopped_holder() {
	panel tm1650
	hold 42
	is 42 while_stopped $job sh -c "tmledctl show --for 1 ALRT && sleep 1.2 && cat $PANEL/message"
	while_stopped "$(keeper_of $job)" tmledctl show --for 5 ALRT
	sleep 4.5
	reads ALRT
	sleep 1
	reads 42
}

test_message_outlives_its_service() {
	panel tm1650
	clock --steady
	for service in '' 1; do
		env ${service:+INVOCATION_ID=1} tmledctl show --for 10 ALRT
		kill "$(pidof tmledctl | tr ' ' '\n' | grep -vx $job)"
		sleep 0.2
		[ "$service" ] || shows "$NOON"
	done
	sleep 9.5
	reads ALRT
	sleep 0.5
	shows "$NOON"
}

test_from_a_container() {
	panel tm1650
	container
	inside show 12
	shows '06 5b 00 00'
	refuses 1 'mount /sys' inside number 1
	refuses 1 'mount /sys' inside show --blink 1 1

	inside show --for 20 ALRT
	clock --steady
	sleep 1
	before=$(wakeups)
	sleep 18.5
	reads ALRT
	is "$before" wakeups
	sleep 0.6
	shows "$NOON"

	start inside show --hold 42
	sleep 10
	reads 42
	kill -9 "$(keeper_of $job)" $job
	job_ends 137 2>/dev/null
	sleep 0.2
	shows "$NOON"
}

test_alert_over_a_player_in_a_container() {
	panel tm1650
	container
	mount -t proc proc /tmp/root/proc
	at_end 'umount -l /tmp/root/proc'
	start sh -c "(echo 1; sleep 3; echo 2; sleep 9) | inside show --hold"
	sleep 0.2
	tmledctl show --for 1 ALRT
	sleep 1.2
	reads 1
	tmledctl show --for 8 ALRT
	sleep 7.8
	reads ALRT
	sleep 0.4
	reads 2
	job_ends 0

	mknod /tmp/root/null c 1 3
	refuses 1 'not the node of a panel' chroot /tmp/root /tmledctl -d /null show 1
}

test_mistakes() {
	box
	tmledctl show 1
	refuses 2 'give one of them' tmledctl show --hold --for 1 2
	refuses 2 'needs --hold' tmledctl show --for 1 --icon play 2
	refuses 1 "no icon 'stop'" tmledctl show --hold --icon stop 2
	refuses 1 'group tmled' as_nobody tmledctl show --hold 2
	reads 1
	hold 2
	tmledctl detach
	job_ends 1
	has 'has gone' /tmp/job.err
}

run_tests "$1"
