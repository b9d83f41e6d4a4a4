# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The units that an owner enables, under the system's own udev rule and broker.

topic=tmled/box/front

# retained PATH: what the broker has there
retained() {
	mosquitto_sub -h 127.0.0.1 -t "$topic/$1" -C 1 -W 10
}

test_a_panel_attaches() {
	systemctl stop tmled-clock
	modprobe tmled-sim
	echo 'front tm1650' > /sys/kernel/tmled-sim/new
	tmledctl attach chip=tm1650 clk=front-clk dio=front-dio label=front keymap=0:1=KEY_MACRO1
	udevadm settle
}

# The manual's file, which only root can read. The broker here asks for no password.
test_the_bridge_comes_online() {
	sed -n '/^  host=/,/^$/s/^  //p' "$prefix/share/doc/tmled/home-assistant.rst" \
		> /etc/tmled-mqtt.conf
	has -x host=localhost /etc/tmled-mqtt.conf
	echo name=box >> /etc/tmled-mqtt.conf
	chmod 600 /etc/tmled-mqtt.conf
	systemctl enable --now tmled-mqtt
	becomes online retained availability
	lacks -P '^Uid:\t0\t' "/proc/$(systemctl show -P MainPID tmled-mqtt)/status"
}

test_it_sets_text_and_brightness() {
	mosquitto_pub -h 127.0.0.1 -t "$topic/text/set" -m 2468
	becomes '5b 66 7d 7f' cat "$chip/segments"
	mosquitto_pub -h 127.0.0.1 -t "$topic/brightness/set" -m 3
	becomes 3 cat "$chip/brightness"
}

# tap_until FILE: the program that is to write there may still be starting.
tap_until() {
	for _ in {1..30}; do
		echo 'tap 0 1' > "$chip/control"
		sleep 2
		[ ! -s "$1" ] || return 0
	done
	fail "no key has led to $1"
}

test_it_publishes_a_key() {
	start mosquitto_sub -h 127.0.0.1 -t "$topic/key/KEY_MACRO1"
	tap_until "$work/job.out"
	has event_type "$work/job.out"
}

test_a_key_runs_a_command() {
	echo 'KEY_MACRO1=echo ran >> /run/key-was-pressed' > /etc/tmled-keys.conf
	systemctl enable --now tmled-keys
	tap_until /run/key-was-pressed
}

test_the_panel_goes_offline_when_it_is_detached() {
	tmledctl detach front
	becomes offline retained availability
	systemctl --quiet is-active tmled-mqtt
}
