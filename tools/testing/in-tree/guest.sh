#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Process 1 of the kernel that has the series. Its tests use the panels of panels.dts.
export PATH=/bin
busybox mount -t proc proc /proc
busybox --install -s /bin
mount -t sysfs sysfs /sys
exec >/results 2>&1
# shellcheck source=tools/testing/rig/helpers.sh
. /helpers.sh

KEY_ENTER=28

# The folder of this name below the panel's device
below() {
	find "/sys/devices/platform/$panel" -type d -path "*/$1" -prune | grep .
}

# use PANEL
use() {
	panel=$1 sim=/sys/kernel/tmled-sim/$1
	soon below 'linedisp.*'
	display=$(below 'linedisp.*')
}

# The code and value of each key event in a file of struct input_event
key_events() {
	od -An -v -tu2 -w24 "$1" | awk '$9 == 1 { printf "%s=%s ", $10, $11 }'
}

# works PANEL TEXT SEGMENTS
works() {
	use "$1"
	echo "$2" >"$display/message"
	becomes "$3" cat "$sim/segments"

	for level in 3 8; do
		echo $level >"$(below 'backlight/*')/brightness"
		becomes $level cat "$sim/brightness"
	done

	start cat "/dev/input/$(basename "$(below 'event*')")"
	echo 'after 100 tap 0 4' >"$sim/control"
	becomes "$KEY_ENTER=1 $KEY_ENTER=0 " key_events "$work/job.out"
	is '' cat "$sim/breaches"
}

# The kernel's line-display repeats a short text, and scrolls a long one from its timer.
test_line_display_is_the_kernels() {
	use tm1650
	echo 12 >"$display/message"
	becomes '06 5b 06 5b' cat "$sim/segments"
	echo 12345 >"$display/message"
	becomes '4f 66 6d 06' cat "$sim/segments"
	echo >"$display/message"
	becomes '00 00 00 00' cat "$sim/segments"
}

# spi-gpio raises its clock only within the first frame, which the driver gives up for that.
test_tm1641_on_spi() {
	use on_spi
	has '^brightness=8' "$sim/state"
	lacks -v 'first in frame 1,' "$sim/breaches"
	echo clear >"$sim/control"
	works on_spi 1234567 '06 5b 4f 66 6d 7d 07'
}

test_wiring_and_icon() {
	use wired
	echo 1234 >"$display/message"
	echo 1 >"$(below 'leds/*usb')/brightness"
	becomes 'e6 4f 5b 06' cat "$sim/segments"
}

test_text_outlasts_a_suspend() {
	use tm1641
	echo 7654321 >"$display/message"
	becomes '07 7d 6d 66 4f 5b 06' cat "$sim/segments"
	echo 2 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo 'after 1500 snapshot; after 1600 reset' >"$sim/control"
	echo freeze >/sys/power/state
	has '^brightness=0' "$sim/snapshot"
	becomes '07 7d 6d 66 4f 5b 06' cat "$sim/segments"
}

test_unbind_in_mid_scroll() {
	use tm1650
	echo 10 >"$display/scroll_step_ms"
	echo 123456 >"$display/message"
	sleep 0.1
	echo tm1650 >/sys/bus/platform/drivers/tm1650/unbind
	sleep 1
	is 0 cat "$sim/brightness"
	has '^requested=$' "$sim/state"
	echo tm1650 >/sys/bus/platform/drivers/tm1650/bind
	works tm1650 4321 '66 4f 5b 06'
}

insmod /tmled-sim.ko
check tm1650 works tm1650 1234 '06 5b 4f 66'
check tm1641 works tm1641 1234567 '06 5b 4f 66 6d 7d 07'
check tm1617 works tm1617 12 '06 5b'
check 'tm1650 on I2C' works on_i2c 1234 '06 5b 4f 66'
run_tests core
echo 'ok all have run'
sync
poweroff -f
