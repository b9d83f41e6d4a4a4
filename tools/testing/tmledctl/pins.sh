# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# No command takes a pin from its device, on a pin controller that would let it.
# shellcheck source=tools/testing/tmledctl/box.sh
. /tests/box.sh

OWNERS=/sys/bus/platform/drivers/tmled-sim-pin-owner

# owned LINE OWNER: attach refuses the line, and names that device
owned() {
	refuses 1 "dio: $1 belongs to $2\$" tmledctl attach chip=tm1650 clk=periphs-banks:64 "dio=$1"
}

test_names_each_owner() {
	while read -r line owner; do
		owned "$line" "$owner"
	done <<-'END'
		periphs-banks:1 Ethernet (ethernet@ff3f0000)
		periphs-banks:14 Ethernet (ethernet-phy)
		periphs-banks:30 the eMMC (mmc@ffe07000)
		periphs-banks:35 the eMMC (mmc@ffe07000)
		periphs-banks:41 the SD card (mmc@ffe05000)
		periphs-banks:47 the SD card (mmc@ffe05000)
		periphs-banks:50 a fixed function of the board (pinctrl-main)
		periphs-banks:51 an I2C bus (i2c@1d000) with hdmi on it
		periphs-banks:53 an I2C bus (i2c@1e000) with rtc on it
		periphs-banks:65 Wi-Fi (mmc@ffe03000)
		periphs-banks:77 a serial port (serial@24000)
		aobus-banks:11 leds
		gpio2:2 the SD card (mmc@ff500000)
		gpio2:3 pmic
		pio:66 the eMMC (mmc@4022000)
		pio:67 the eMMC (mmc@4022000)
		pinctrl-bcm2711:28 the SD card (mmc@7e340000)
		pinctrl-bcm2711:0 Ethernet (RGMIO_MDC)
		LAN_RUN Ethernet (LAN_RUN)
		pinctrl-bcm2711:2 Wi-Fi (SD1_CLK)
		pinctrl-bcm2711:3 the SD card (SD_CMD_R)
	END
	touched ''
	is '' ls $CONFIG
}

test_every_way_to_a_pin() {
	chip=$(basename $MAIN/gpiochip*)
	for line in periphs-banks:030 periphs-banks:0x1e PERIPHS-BANKS:30 "$chip:30"; do
		refuses 1 "$EMMC" tmledctl attach chip=tm1650 clk=periphs-banks:64 "dio=$line"
	done
	refuses 1 'no GPIO line' on 64 +30
	refuses 1 "dout: $EMMC" tmledctl attach chip=tm1641 clk=periphs-banks:64 \
		dio=periphs-banks:63 stb=periphs-banks:62 dout=periphs-banks:30
	refuses 1 "$EMMC" tmledctl wiring chip=tm1650 clk=periphs-banks:30 dio=periphs-banks:63

	vfd other 30 31 "functions=''"
	refuses 1 "other.conf:1: clk: $EMMC; dio: " tmledctl attach --save --from $FILES/other.conf
	is 2 wc -l </tmp/stderr
	[ ! -e /etc/tmled ] || fail 'it was saved'
	touched ''
}

test_free_pins_go_in_silence() {
	fit tm1650 49 79
	prints tmled0 on 49 79
	is '' cat /tmp/stderr
	for lines in 'gpio2:0 gpio2:1' 'pio:64 pio:65' 'BCM23 gpio24'; do
		exits 0 tmledctl attach chip=tm1650 "clk=${lines% *}" "dio=${lines#* }"
		is '' cat /tmp/stderr
	done
}

test_at_boot_before_the_owner() {
	echo mmc@ffe07000 >$OWNERS/unbind
	at_end "echo mmc@ffe07000 >$OWNERS/bind"
	lacks mmc@ffe07000 /sys/kernel/debug/pinctrl/pinctrl-main*/pinmux-pins
	fit tm1650 64 63
	mkdir /etc/tmled
	printf '%s\n' chip=tm1650 clk=periphs-banks:30 dio=periphs-banks:31 >/etc/tmled/a.conf
	printf '%s\n' chip=tm1650 clk=periphs-banks:64 dio=periphs-banks:63 >/etc/tmled/b.conf

	exits 1 tmledctl attach --all --wait
	said "a.conf:2: clk: $EMMC"
	is b ls $CONFIG
	touched 63-64
}

# The tree is hidden, as on a machine whose pins are given by other means.
test_by_debugfs_alone() {
	mount -t tmpfs tree /sys/firmware/devicetree/base
	at_end 'umount /sys/firmware/devicetree/base'
	owned periphs-banks:30 'the eMMC (mmc@ffe07000)'

	umount /sys/kernel/debug
	at_end 'mount -t debugfs debugfs /sys/kernel/debug'
	owned periphs-banks:30 'the eMMC (mmc@ffe07000)'
	lacks debugfs /proc/mounts
	touched ''
}

test_by_the_tree_alone() {
	mount -t tmpfs locked /sys/kernel/debug/pinctrl
	at_end 'umount /sys/kernel/debug/pinctrl'
	# A controller whose files do not open
	mkdir /sys/kernel/debug/pinctrl/pinctrl-main
	owned periphs-banks:30 'the eMMC (mmc@ffe07000)'
	owned periphs-banks:65 'Wi-Fi (mmc@ffe03000)'
	owned pio:66 'the eMMC (mmc@4022000)'
	touched ''

	fit tm1650 64 63
	prints tmled0 on 64 63
	said 'cannot find out who has periphs-banks:64.*going on'
	prints tmled1 tmledctl attach chip=tm1650 clk=gpio2:0 dio=gpio2:1
	is '' cat /tmp/stderr
}

test_idle_buses_only_warn() {
	fit tm1650 55 56
	prints tmled0 on 55 56 --save
	said 'periphs-banks:55 belongs to an I2C bus (i2c@1f000).*going on'
	rmdir $CONFIG/panel0
	prints tmled0 tmledctl attach --all

	prints tmled1 tmledctl attach chip=tm1650 clk=25 dio=26
	said 'an SPI bus (spi@7e204000); .* a serial port (serial@7e201000); going on'
}

test_unbind_is_offered_only_for_a_panels_bus() {
	refuses 1 "in use by '.*'; .* add unbind=i2c-display\$" on 21 20
	refuses 1 'an I2C bus (i2c-clock) with rtc@51 on it' on 23 22
	lacks unbind /tmp/stderr
}

test_unbind_spares_the_disk_and_the_network() {
	fit tm1650 64 63
	refuses 1 "$EMMC" on 30 31 unbind=mmc@ffe07000
	refuses 1 'unbind: .* is the eMMC (mmc@ffe07000)' on 64 63 unbind=mmc@ffe07000
	vfd z9maxplus 64 63 "functions=''"
	refuses 1 'unbind: .* is Ethernet' tmledctl attach --auto unbind=ethernet@ff3f0000
	for device in mmc@ffe07000 ethernet@ff3f0000; do
		[ -e $OWNERS/$device ] || fail "$device has lost its driver"
	done
	touched ''
}

test_force() {
	at_end "echo mmc@ffe07000 >$OWNERS/unbind; echo mmc@ffe07000 >$OWNERS/bind"
	fit tm1650 30 31
	refuses 1 'add force=1$' on 30 31 --save
	prints tmled0 on 30 31 --save force=1
	said "$EMMC.*going on"
	is 30-31 cat $MAIN/stolen

	rmdir $CONFIG/panel0
	prints tmled0 tmledctl attach --all
	# The file's force=1 is for the file's pins.
	refuses 1 'belongs to the eMMC' tmledctl attach panel0 clk=periphs-banks:33
	is 30-31 cat $MAIN/touched
}

test_overlay_warns_and_doctor_reports() {
	prints clk-gpios tmledctl overlay --gpio gpio chip=tm1650 clk=periphs-banks:30 \
		dio=periphs-banks:63
	said "$EMMC"

	refuses 1 "$EMMC" on 30 63 --save
	exits 1 tmledctl doctor
	has "$EMMC" /tmp/stdout

	rm -r /run/tmled
	mkdir /etc/tmled
	printf '%s\n' chip=tm1650 clk=periphs-banks:30 dio=periphs-banks:63 >/etc/tmled/a.conf
	exits 1 tmledctl doctor
	has "$EMMC" /tmp/stdout
	touched ''
}

test_doctor_reports_a_live_panel_on_a_taken_pin() {
	prints tmled0 on 30 63 force=1
	exits 1 tmledctl doctor
	has "^Likely cause: the clk of tmled0: $EMMC" /tmp/stdout
	is '    sudo tmledctl detach tmled0' tail -n 1 /tmp/stdout

	tmledctl attach --save panel0 chip=tm1650 clk=periphs-banks:30 dio=periphs-banks:63 \
		force=1 no_ack=1 >/dev/null 2>&1
	prints '^note .*clk is taken from another device, by force=1' tmledctl doctor
}

test_the_model_names_the_file() {
	fit fd6551 64 63
	vfd z9max 62 61 "functions=''"
	vfd z9maxplus-pro 60 59 "functions=''"
	vfd z9-max-plus-s905x3-vfd 65 64
	prints tmled0 tmledctl attach --auto --save </dev/null
	lacks 'y/N' /tmp/stderr
	is z9-max-plus-s905x3-vfd.conf ls /etc/tmled
	touched 63-64
}

test_header_pins_of_a_pi() {
	refuses 1 'header pin 24 is GPIO 8, header pin 23 is GPIO 11: .* give clk=8 dio=11;' \
		tmledctl attach --save chip=tm1650 clk=24 dio=23
	refuses 1 'does not answer' tmledctl attach --save chip=tm1650 clk=BCM24 dio=BCM23
	lacks header /tmp/stderr
}

run_tests "$1"
