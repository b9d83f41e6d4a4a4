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

run_tests "$1"
