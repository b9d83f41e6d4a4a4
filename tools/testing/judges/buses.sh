# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The kernel's own bus drivers, and the two plain controllers, drive the chips
# of buses.dts with no tmled driver loaded.

# on NAME BUS: use that chip, and the i2c-dev or spidev node that leads to it
on() {
	use "$1"
	bus=$2
	parent=/sys/devices/platform/${1%-*}-bus
	for node in "$parent"/i2c-*/i2c-dev/* "$parent"/spi_master/*/spi*."${3:-0}"/spidev/*; do
		[ ! -e "$node" ] || device=/dev/${node##*/}
	done
}

# gets OUTPUT FRAME...
gets() {
	wanted=$1
	shift
	is "$wanted" on_one_line send "$bus" "$device" "$@"
}

tm1650_works() {
	gets 2e '68 86' '6a db' '6c cf' '6e e6' '48 31' '4f r'
	reports 'segments=86 db cf e6' brightness=3 clocks=114
	tell 'press 1 4'
	wait_ms 100
	gets 65 '4f r'
	tell unplug
	gets 'send: command 48: No such device or address' '48 01'
	reports idle=1
	breached
}

tm1628_works() {
	tell "press 1 $1"
	gets "$2" 00 40 "c0 $3 00 06 00 5b 00 4f 20" 8c '42 r r r r r'
	reports "grids=00$3 0006 005b 204f" brightness=5 clocks=144 idle=1
	breached
}

test_i2c_gpio_drives_a_tm1650() {
	on gpio1650-chip i2c
	tm1650_works
}

test_setup_a_chip_from_the_device_tree_comes_back_fresh() {
	use spare
	tell 'preset 8'
	echo spare >"$SIMS/delete"
	echo sim-g >/sys/bus/platform/drivers_probe
	reports brightness=0
}

test_i2c_gpio_drives_a_tm1637() {
	on gpio1637-chip i2c-lsb-first
	tell 'press 1 2'
	gets ed 40 'c0 06 db 4f 66 00 00' 8a '42 r'
	reports 'segments=06 db 4f 66' brightness=3
	breached
}

test_the_plain_i2c_adapter_drives_a_tm1650_and_cannot_mangle() {
	on plain1650-chip i2c
	tm1650_works
	gets 'send: command 49: Operation not supported' '49 00'
}

test_spi_gpio_drives_a_tm1628_on_three_wires() {
	on gpio1628-chip spi
	# spi-gpio first takes the clock to its idle level after selecting the chip.
	gets '' 40
	breached cut-byte
	tell clear
	tm1628_works 9 '00 00 00 00 10' 3f
}

test_the_plain_spi_controller_drives_two_chips_mosi_behind_a_resistor() {
	on plain1628-left spi-msb-only 0
	tm1628_works 0 '02 00 00 00 00' 77
	on plain1628-right spi-msb-only 1
	tm1628_works 3 '00 10 00 00 00' 7c
	use plain1628-left
	reports 'grids=0077 0006 005b 204f'
}
