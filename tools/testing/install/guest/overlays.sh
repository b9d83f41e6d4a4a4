# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Ubuntu's kernel update, which makes a new folder of overlays

test_they_reach_a_new_kernels_folder_before_the_reboot() {
	mkdir -p /boot/firmware/new/overlays
	systemctl stop tmled-overlays
	[ -s /boot/firmware/new/overlays/tmled-tm1637-clock.dtbo ]
}
