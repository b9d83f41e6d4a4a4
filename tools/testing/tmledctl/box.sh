# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# What the tests on the box of box.dtsi share, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

MAIN=/sys/bus/platform/devices/pinctrl-main
AO=/sys/bus/platform/devices/pinctrl-ao
FILES=/usr/share/openvfd/conf
EMMC='periphs-banks:30 belongs to the eMMC (mmc@ffe07000)'

# fit CHIP CLK DIO [STB]: the chip "w" on those lines of the main bank, but STB on the other
fit() {
	echo "w $1" >$SIMS/new
	echo "wire $2 w-clk" >$MAIN/control
	echo "wire $3 w-dio" >$MAIN/control
	[ $# = 3 ] || echo "wire $4 w-stb" >$AO/control
}

# vfd NAME CLK DAT [LINE]...: an openvfd file for an FD6551, unless the lines say otherwise
vfd() {
	mkdir -p $FILES
	file=$FILES/$1.conf clk=$2 dat=$3
	shift 3
	printf '%s\n' "vfd_gpio_clk=0,$clk,0" "vfd_gpio_dat=0,$dat,0" vfd_gpio_stb=1,10,0 \
		vfd_chars=0,1,2,3,4 vfd_dot_bits=0,1,2,3,4,5,6 vfd_display_type=0,0,0,6 "$@" >"$file"
}

# on CLK DIO [ARGUMENT]...: attach a TM1650 to those lines of the main bank
on() {
	clk=$1 dio=$2
	shift 2
	tmledctl attach chip=tm1650 "clk=periphs-banks:$clk" "dio=periphs-banks:$dio" "$@"
}

# touched LINES: only these of the main bank were ever requested
touched() {
	is "$1" cat $MAIN/touched
	is '' cat $MAIN/stolen
}

said() {
	has -- "$1" /tmp/stderr
}

set_up() {
	echo reset >$MAIN/control
	echo reset >$AO/control
}

# The chips of the tree stay.
tidy_up() {
	rm -rf /etc/tmled /run/tmled $FILES
	rmdir $CONFIG/* 2>/dev/null
	set_up
	[ ! -e $SIM ] || echo w >$SIMS/delete
}

modprobe tmled-sim-pinctrl || exit
modprobe tmled-configfs
