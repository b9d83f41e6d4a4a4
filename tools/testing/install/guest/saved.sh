# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The boot after save.sh. Both chips come late, and one at a time, as the clock takes one.

# appears NAME CHIP [OPTION]...
appears() {
	date -s '12:34:00' > /dev/null
	modprobe tmled-sim
	echo "$*" > /sys/kernel/tmled-sim/new
}

test_the_boot_did_not_wait_for_the_chips() {
	is active systemctl is-active tmled-panels
}

test_the_box_shows_the_time() {
	appears periphs-banks fd628 first=63
	will_begin_with '06 5b 4f 66 ' /sys/kernel/tmled-sim/periphs-banks
}

test_its_network_icon_is_live() {
	soon grep -F '[netdev]' /sys/class/leds/tmled0::eth/trigger
}

test_it_can_be_forgotten() {
	tmledctl detach --forget x96max
}

test_the_module_shows_the_time() {
	appears pinctrl-bcm2835 tm1637 first=23
	becomes '06 db 4f 66' cat /sys/kernel/tmled-sim/pinctrl-bcm2835/segments
}

test_the_unit_has_ended_well() {
	is success systemctl show -P Result tmled-panels
}

test_the_last_file_takes_the_unit_with_it() {
	tmledctl detach --forget
	is '' find /etc -path '/etc/tmled/*'
	fails systemctl --quiet is-enabled tmled-panels
}
