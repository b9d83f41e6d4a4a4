# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What depends on a distribution's kernel and programs, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

test_attach_loads_the_module() {
	[ ! -e /sys/module/tmled_configfs ] || rmmod tmled_configfs
	refuses 1 'use sudo' as_nobody tmledctl attach chip=tm1650 clk=w-clk dio=w-dio
	panel tm1650
	is tmled0 cat $CONFIG/panel0/device
}

test_attach_explains_a_refusal() {
	echo 'w tm1650' >$SIMS/new
	refuses 1 "dio: there is no GPIO line 'gpiochip99:1'.*gpiodetect" \
		tmledctl attach chip=tm1650 clk=w-clk dio=gpiochip99:1
	refuses 1 '<4 7>' tmledctl attach chip=tm1650 clk=w-clk dio=w-dio leds=4:7=usb
	is '' ls $CONFIG
	is tmled0 tmledctl attach chip=tm1650 clk=w-clk dio=w-dio
	refuses 1 'is in use' tmledctl attach chip=tm1650 clk=w-clk dio=w-dio
	is panel0 ls $CONFIG
}

test_brightnessctl() {
	panel tm1650 digits="$NO_POINTS" leds=3:7=usb
	tmledctl show 1
	brightnessctl -q -d tmled0 set 50%
	is 4 cat $SIM/brightness
	is 8 brightnessctl -d tmled0 max
	brightnessctl -q -d tmled0::usb set 1
	becomes '06 00 00 80' cat $SIM/segments
}

test_evtest() {
	panel tm1650 label=front keymap=2:3=KEY_MENU
	node=$(echo $PANEL/device/input/input*/event*)
	start evtest "/dev/input/${node##*/}"
	becomes 1 grep -c '^Testing' /tmp/job.out
	grep -q 'name: "front keys"' /tmp/job.out
	sim press 2 3
	becomes 1 grep -c '(KEY_MENU), value 1' /tmp/job.out
	sim release 2 3
	becomes 1 grep -c '(KEY_MENU), value 0' /tmp/job.out
}

run_tests "$1"
