# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Trace the tmled drivers at work, for sigrok to decode on the host. The chips stay.

PANELS=/sys/kernel/config/tmled

# attach CHIP [KEYMAP]
attach() {
	echo "$1 $1" >"$SIMS/new"
	use "$1"
	mkdir "$PANELS/$1"
	cd "$PANELS/$1" || exit
	echo "$1" >chip
	echo "$1-clk" >clk
	echo "$1-dio" >dio
	[ "${wire:?}" != strobe ] || echo "$1-stb" >stb
	echo "${2:-}" >keymap
	echo 1 >live
	read -r panel <device
	echo 0 >"/sys/class/tmled/$panel/refresh_ms"
	cd /
	# Any write command that the chip is owed goes out before the trace.
	echo 8 >"/dev/$panel"
	echo >"/dev/$panel"
	tell 'trace on'
}

# save NAME: keep the trace, and start the next
save() {
	cp "/sys/kernel/debug/tmled-sim/${model:?}.vcd" "/out/$model-$1.vcd"
	tell 'trace on'
}

show() {
	echo "$1" >"/dev/$panel"
	save text
}

dim() {
	echo "$1" >"/sys/class/backlight/$panel/brightness"
	save brightness
}

# hold ROW COL: trace some polls with this key down
hold() {
	tell "press $1 $2"
	{
		wait_ms 200
		tell 'trace on'
		wait_ms 100
	} <"/dev/input/$(cd "/sys/class/tmled/$panel/device/input"/input* && echo event*)"
	save keys
}

record() {
	modprobe -a tmled-configfs tm1650 tm1641

	attach tm1650 1:4=256
	show 1.2.3.4.
	dim 3
	hold 1 4

	attach tm1641 2:9=256
	show 0
	dim 3
	hold 2 9

	attach tm1617
	show 0

	attach tm1637 1:2=256
	show 12:34
	dim 3
	hold 1 2

	attach tm1640
	show 1234

	rmdir "$PANELS"/*/
	rmmod tmled-configfs tm1650 tm1641 tmled
}
