# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Another driver, which the system loads at boot

test_the_other_driver_is_unloaded_and_kept_out() {
	[ -d /sys/module/tm16xx ]
	as member sudo tmled-switch
	[ ! -d /sys/module/tm16xx ]
	fails modprobe tm16xx
	silent tmled-switch --check
}
