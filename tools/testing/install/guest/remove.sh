# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Removal from the running system

test_it_stops_the_services_and_unloads_the_modules() {
	local removal='sudo apt purge tmled tmled-dkms'

	[ "$prefix" = /usr ] || removal="sudo $prefix/libexec/tmled/uninstall"
	systemctl start tmled-{clock,keys,mqtt}
	modprobe -a tmled-sim tmled-configfs tm1650
	mkdir -p /run/tmled/icons
	as member sh -c "$removal" &> /dev/console
	# This succeeds if any one of them runs.
	fails systemctl --quiet is-active tmled-{clock,keys,mqtt}
	[ ! -e /run/tmled ]
	lacks -E '^(tmled|tm16[45])' /proc/modules
}

test_the_other_driver_may_load_again() {
	modprobe tm16xx
}
