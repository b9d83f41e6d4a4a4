# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Icons and their triggers, in the debug kernel. Dummy interfaces stand for real ones.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

LEDS=/sys/class/leds/tmled0:

box() {
	panel tm1650 digits="$NO_POINTS" leds="$1"
	modprobe dummy numdummies=0
	at_end 'rmmod dummy ledtrig_netdev 2>/dev/null; rm -rf /run/tmled'
}

plug() {
	ip link add "$1" type dummy
	ip link set "$1" up
}

lit() {
	becomes "$1" cat $SIM/segments
}

test_netdev_follows_the_link() {
	box 0:7=lan
	plug docker0
	plug end0
	is '' tmledctl icon lan netdev
	lit '80 00 00 00'
	is netdev tmledctl icon lan
	ip link set end0 down
	lit '00 00 00 00'
	ip link set end0 up
	lit '80 00 00 00'
}

test_the_longest_name() {
	box 0:7=wifi
	plug wlx0123456789ab
	tmledctl icon wifi netdev
	lit '80 00 00 00'
}

test_the_interface_with_a_link() {
	box 0:7=eth
	ip link add eth0 type dummy
	plug eth1
	plug wlan0
	tmledctl icon eth auto
	is eth1 cat $LEDS:eth/device_name
}

test_auto() {
	box '0:7=eth 1:7=wifi 2:7=power 3:7=play'
	plug eth0
	tmledctl icon play on
	is 'eth          netdev
play         on
power        on
wifi         netdev' tmledctl icon auto 2>/tmp/said
	is 'tmledctl: wifi stays dark until its network interface appears' cat /tmp/said
	lit '80 00 80 80'
	refuses 1 "no trigger goes with the name 'play'" tmledctl icon play auto
}

test_auto_without_the_hardware() {
	box '0:7=usb 1:7=sd 2:7=wifi 3:7=wifi'
	plug wlan0
	tmledctl icon auto >/dev/null 2>/tmp/said
	is 'tmledctl: sd: left alone, as no SD slot was found
tmledctl: usb: left alone, as this kernel has no trigger usbport' cat /tmp/said
	lit '00 00 80 80'
}

test_late_interfaces() {
	box '0:7=lan 1:7=wlan'
	tmledctl icon auto >/dev/null 2>&1
	# As the kernel registers it and udev renames it.
	ip link add eth0 type dummy
	ip link set eth0 name end0
	ip link set end0 up
	lit '80 00 00 00'

	for name in wlx0123456789ab wlp2s0; do
		plug $name
		is '' tmledctl icon --refresh
		lit '80 80 00 00'
		ip link delete $name
		lit '80 00 00 00'
	done
}

test_refresh_leaves_a_given_interface() {
	box 0:7=lan
	plug eth0
	tmledctl icon lan netdev
	tmledctl icon lan netdev eth1 2>/tmp/said
	grep -q 'stays dark until' /tmp/said
	tmledctl icon --refresh
	lit '00 00 00 00'
	plug eth1
	lit '80 00 00 00'
	refuses 2 'cannot name a network interface' tmledctl icon lan netdev 0123456789abcdef
	refuses 2 'only netdev takes one' tmledctl icon lan timer eth0
}

test_a_member_waits_for_udev() {
	box 0:7=lan
	plug eth0
	chown nobody $LEDS:lan/trigger
	refuses 1 'not loaded; use sudo' as_nobody tmledctl icon lan auto
	modprobe ledtrig-netdev
	refuses 1 'permission denied' as_nobody tmledctl icon lan netdev
	start as_nobody tmledctl icon lan netdev
	sleep 1
	chown nobody $LEDS:lan/device_name $LEDS:lan/link
	job_ends 0
	lit '80 00 00 00'
}

# The guest has no MMC, so the hosts are made up, and named for triggers that it has.
test_the_sd_slot() {
	box 0:7=sd
	fake_classes
	fake mmc_host/default-on/mmc0:0001 type=SDIO
	fake mmc_host/heartbeat/device/of_node non-removable=
	fake mmc_host/oneshot
	fake mmc_host/timer
	tmledctl icon sd auto
	is oneshot tmledctl icon sd
	fake mmc_host/timer/mmc3:aaaa type=SD
	tmledctl icon sd auto
	is timer tmledctl icon sd
}

test_several_at_once() {
	panel tm1650 digits=none leds='0:0=wifi 0:1=wifi 0:2=play 0:3=play 0:4=lan'
	tmledctl icon wifi on play on
	becomes '07 00 00 00' cat $SIM/segments
	tmledctl icon wifi-1,play-1 off play-2 on
	becomes '0a 00 00 00' cat $SIM/segments
	refuses 1 "no icon 'stop'" tmledctl icon play on stop on
	is off tmledctl icon play
	tmledctl icon lan netdev lo play on
	is lo cat /sys/class/leds/tmled0::lan/device_name
	is on tmledctl icon play
}

run_tests "$1"
