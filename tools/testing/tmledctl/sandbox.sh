# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmled-clock.service under the host's systemd, which runs as a container in a guest.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

UNITS=/etc/systemd/system

boot() {
	mkdir -p $UNITS/tmled-clock.service.d /etc/default /var/tmp /usr/lib
	echo ID=guest >/etc/os-release
	sed 's|@BINDIR@|/bin|' /tmled-clock.service >$UNITS/tmled-clock.service
	printf '%s\n' '[Service]' StandardOutput=append:/run/said >$UNITS/tmled-clock.service.d/log.conf
	for target in sysinit basic; do
		echo '[Unit]' >$UNITS/$target.target
	done
	start unshare -m -p -f --mount-proc env container=test \
		/bin/systemd --system --unit=tmled-clock.service --log-target=kmsg
	# Its first process takes no other signal from outside.
	becomes 1 sh -c 'pidof systemd | wc -w'
	job=$(pidof systemd)
	trap 'kill -9 $job; wait' EXIT
}

# The part of udev
admit_group() {
	echo tmled:x:900: >>/etc/group
	for file in /dev/tmled0 $PANEL/blink /sys/class/backlight/tmled0/brightness; do
		chgrp tmled "$file"
		chmod g+w "$file"
	done
}

test_night_pages_and_hold() {
	panel tm1650
	admit_group
	mount -t tmpfs tmpfs /run
	fake_classes
	fake thermal/thermal_zone0 type=soc_thermal temp=51000
	echo rain >/run/line
	mkdir -p /etc/default
	printf '%s\n' 'export FORMAT="%Hh" # hours' \
		'OPTIONS="--page time:2 --page temp:2 --page file:2=/run/line --page ip=lo --night 22-7=2"' \
		>/etc/default/tmled-clock
	set_time 23:00:00
	boot

	for text in 23h 51°C rain; do
		becomes $text cat $PANEL/message
	done
	is 2 cat $SIM/brightness
	cp /run/tmled/notes/tmled0.brightness /tmp/note
	clock=$(pidof tmledctl)
	is 1 grep -cE '^Uid:.6[0-9]{4}' "/proc/$clock/status"
	is 1 grep -c '^Seccomp:.2' "/proc/$clock/status"
	grep -q ' /sys ro,' "/proc/$clock/mountinfo"

	tmledctl show --for 600 --blink 1 held
	sleep 7
	is held cat $PANEL/message
	set_time 07:00:00
	becomes 8 cat $SIM/brightness
	tmledctl show --for 1 over
	becomes 07h cat $PANEL/message
	is 0 cat $PANEL/blink
	has '^day=8' /tmp/note

	# A holder in a container, which is then killed as a whole
	mkdir -p /tmp/root/proc
	cp /bin/tmledctl /tmp/root/
	mknod /tmp/root/panel c "$(cut -d: -f1 $PANEL/dev)" "$(cut -d: -f2 $PANEL/dev)"
	unshare -p -f -n chroot /tmp/root /tmledctl -d /panel show --hold play &
	sleep 7
	is play cat $PANEL/message
	kill -9 "$(grep -ls "^PPid:.$!\$" /proc/[0-9]*/status | cut -d/ -f3)"
	becomes 127.0.0.1 cat $PANEL/message
	is '' cat /run/said
}

run_tests "$1"
