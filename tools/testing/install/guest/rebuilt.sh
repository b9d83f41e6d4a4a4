# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The boot after a kernel update that did not call DKMS. The host has saved a panel
# on a TM1628, and set up a TM1650 on I2C that appears before there is a driver.

test_the_modules_were_built_at_boot() {
	is "$version" modinfo -F version tmled
}

test_a_waiting_panel_got_its_driver() {
	[ -d /sys/module/tm1650 ]
}

test_a_saved_panel_came_back() {
	udevadm settle
	as member tmledctl -d front show 1
	will_begin_with '06 ' "$chip"
	tmledctl detach front
	echo front > /sys/kernel/tmled-sim/delete
}
