# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The Pi, booted with the overlays of config.txt.
# shellcheck source=tools/testing/pi/guest.sh
. /pi/guest.sh

# show LABEL TEXT: a chip is unplugged once it has its text, so its panel goes too.
show() {
	write_to "$@"
	device=$(realpath "$(folder_of "$1")/device")
	echo "${device##*/}" >"$device/driver/unbind"
}

test_no_chip() {
	is_missed absent 12 13
}

test_tm1650() { show tm1650 12.34; }
test_tm1637() { show tm1637 56:78; }
test_tm1637_clock() { show tm1637_clock 12:34; }
test_tm1637_points() { show tm1637_points 1.2.3.4.; }
test_tm1637_6digit() { show tm1637_6digit 123456; }
test_tm1637_in_order() { show tm1637_in_order 123456; }
test_tm1641() { show tm1641 1234; }
test_tm1638_led_key() { show tm1638_led_key 1234567.8; }
test_tm1638_16key() { show tm1638_16key 71111111; }
test_tm1638_lkm1638() { show tm1638_lkm1638 8.7654321; }

wires plug tm1637_clock 23 24
wires plug tm1637_points 2 3
wires plug tm1637_6digit 4 5
wires plug tm1637 6 7
wires plug tm1650 8 9
wires plug tm1641 10 11 16
wires plug tm1638_led_key 17 18 25
wires plug tm1638_16key 19 20 21
wires plug tm1637_in_order 4 26
wires plug tm1638_lkm1638 19 20 27
coldplug
run_tests "$1"
