#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck source-path=SCRIPTDIR
# The judges' time in the guest.
here=${0%/*}

. "$here/lib.sh"
modprobe -a tmled-sim tmled-sim-i2c tmled-sim-spi || exit
wait_ms 100
. "$here/buses.sh"
. "$here/breaches.sh"
. "$here/chips.sh"
. "$here/faults.sh"
. "$here/record.sh"

# With chips, traces and timers still there: the sanitizers judge the exit.
test_unloads_once_its_lines_are_free() {
	use tm1650
	tell 'tap 0 0'
	fails rmmod tmled-sim
	for bus in /sys/devices/platform/*-bus; do
		echo "${bus##*/}" >"$bus/driver/unbind"
	done
	silent rmmod tmled-sim-i2c tmled-sim-spi tmled-sim
}

for part in buses breaches chips faults; do
	run_tests $part "$here/$part.sh"
done
always record record
run_tests module
