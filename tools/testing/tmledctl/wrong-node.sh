# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A panel file on a board whose device tree, panel.dtsi, has a wrong node on the lines.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

test_unbind() {
	set -- tmledctl attach --save chip=tm1641 clk=w-clk dio=w-dio stb=w-stb
	modprobe tm1641
	refuses 1 'add unbind=front-panel$' "$@"
	refuses 1 '<9 0>' "$@" unbind=front-panel leds=9:0=usb
	is 180 cat $PANEL/rotation

	is tmled0 "$@" unbind=front-panel 2>/dev/null
	is 0 cat $PANEL/rotation

	# At boot the node's driver may come before the file, or after it.
	for early in true false; do
		rmdir $CONFIG/panel0
		rmmod tm1641
		echo >/sys/bus/platform/devices/front-panel/driver_override
		if $early; then modprobe tm1641; fi
		is tmled0 tmledctl attach --all
		is tmled0 ls /sys/class/tmled
		is 0 cat $PANEL/rotation
	done
}

run_tests "$1"
