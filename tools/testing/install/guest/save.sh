# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The README's two paths, word for word, and then its everyday commands. saved.sh follows.

box=/sys/kernel/tmled-sim/periphs-banks
pi=/sys/kernel/tmled-sim/pinctrl-bcm2835

# readme HEADING: run its commands as a user would
readme() {
	local commands

	commands=$("$here/readme" "$here/README.md" "$1")
	as member bash -lec "$commands"
}

# Made up, with the three lines side by side as the simulator has them.
test_the_path_for_a_tv_box_shows_the_time() {
	mkdir -p /usr/share/openvfd/conf
	printf '%s\n' vfd_gpio_{clk=0\,63\,0,dat=0\,64\,0,stb=0\,65\,0} vfd_chars=4,0,1,2,3 \
		vfd_dot_bits=0,1,2,3,4,5,6 vfd_display_type=0,0,0,0 functions= \
		> /usr/share/openvfd/conf/x96max.conf
	echo 'periphs-banks fd628 first=63' > /sys/kernel/tmled-sim/new
	# This guest has no device tree, so it is lent one that names the box.
	mount -t tmpfs tmpfs /sys/firmware
	at_end 'umount /sys/firmware'
	mkdir -p /sys/firmware/devicetree/base
	printf 'Shenzhen Amediatech Technology Co., Ltd X96 Max\0' > /sys/firmware/devicetree/base/model
	readme 'A TV box'
	date -s 12:34:00 > /dev/null
	will_begin_with '06 5b 4f 66 ' $box
}

# An owner has one or the other, so the box's panel is put aside until the next boot.
test_the_path_for_a_raspberry_pi_shows_the_time() {
	tmledctl detach x96max
	mv /etc/tmled/x96max.conf /run
	systemctl --quiet disable --now tmled-clock
	echo 'pinctrl-bcm2835 tm1637 first=23' > /sys/kernel/tmled-sim/new
	readme 'A module on a Raspberry Pi'
	date -s 12:34:00 > /dev/null
	becomes '06 db 4f 66' cat $pi/segments
}

test_the_everyday_commands_work() {
	at_end 'mv /run/x96max.conf /etc/tmled'
	systemctl stop tmled-clock
	udevadm settle
	readme 'Using the panel'
	becomes 3 cat $pi/brightness
	becomes '5b 86 6d 63' cat $pi/segments
}

tmledctl detach 2> /dev/null
systemctl --quiet disable --now tmled-clock
modprobe tmled-sim
