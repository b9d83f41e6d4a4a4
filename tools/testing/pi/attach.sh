# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The Pi, booted with its own tree alone. Panels are attached as the README says.
# shellcheck source=tools/testing/pi/guest.sh
. /pi/guest.sh

tidy_up() {
	tmledctl detach >/dev/null 2>&1
}

# attach LABEL SETTING...: with no complaint
attach() {
	label=$1
	shift
	exits 0 tmledctl attach label="$label" clk=23 dio=24 "$@"
	is '' cat "$work/stderr"
}

test_tm1637_clock() {
	wires plug tm1637_clock 23 24
	attach tm1637_clock module=tm1637-clock
	tmledctl doctor >"$work/report" || true
	has '^ok  *chip  *answers' "$work/report"
	write_to tm1637_clock 12:34
}

test_tm1650() {
	wires plug tm1650 23 24
	attach tm1650 chip=tm1650
	write_to tm1650 12.34
}

test_tm1638_led_key() {
	wires plug tm1638_led_key 23 24 25
	attach tm1638_led_key module=tm1638-led-key stb=25
	write_to tm1638_led_key 1234567.8
}

test_no_chip() {
	tmledctl attach label=absent module=tm1637-clock clk=23 dio=24 >/dev/null 2>"$work/warning"
	has 'does not answer' "$work/warning"
	is_missed absent 23 24
}

# The SD host's driver is not loaded, so only the tree knows of its pins.
test_pins_in_use() {
	refuses 1 'bcm2835:48 belongs to the SD card (mmc@7e202000); dio: .*32 belongs to a serial' \
		tmledctl attach chip=tm1650 clk=48 dio=32
	refuses 1 'belongs to the serial console' tmledctl attach chip=tm1650 clk=BCM14 dio=BCM15
	has '^pin 14 .*serial (GPIO UNCLAIMED)' $PINCTRL/pinmux-pins
	has '^pin 48 .*(MUX UNCLAIMED) (GPIO UNCLAIMED)' $PINCTRL/pinmux-pins
}

test_pins_of_an_idle_bus() {
	wires plug idle 3 2
	exits 0 tmledctl attach label=idle chip=tm1650 clk=GPIO3 dio=GPIO2
	has 'belongs to an I2C bus (i2c@7e804000).*going on' "$work/stderr"
	write_to idle 1234
}

test_pins_of_the_console_that_were_saved() {
	mkdir -p /etc/tmled
	at_end 'rm -r /etc/tmled'
	printf '%s\n' chip=tm1650 clk=14 dio=15 no_ack=1 >/etc/tmled/old.conf
	exits 0 tmledctl attach --all
	has 'belongs to the serial console.*going on' "$work/stderr"
}

run_tests "$1"
