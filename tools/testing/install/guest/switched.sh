# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The boot after switch.sh

test_the_other_driver_stays_out() {
	[ ! -d /sys/module/tm16xx ]
}
