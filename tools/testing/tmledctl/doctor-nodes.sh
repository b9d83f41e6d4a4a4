# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmledctl doctor on the nodes of faults.dtsi.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

test_doctor_explains_each() {
	doctor 1
	says '^FAULT  *node  *no driver has taken /good$'

	modprobe -a tm1650 tm1641
	sleep 1
	echo 'stuck on' >$SIMS/a/control
	doctor 1
	says '^ok  *node  */good$'
	says '^FAULT  *node  */refused was refused: rotation'
	says "^FAULT  *pins  */crowded: its dio, c:1, is in use by 'supply'"
	says '^FAULT  *pins  */early: no GPIO controller has its clk'
	says '^FAULT  *node  *the driver reg-fixed-voltage has taken /taken'
	says '^FAULT  *node  *the bus of /i2c/panel@24 is off'
	says '^FAULT  *DIO level  *DIO of tmled0 stays low'
	lacks /off /tmp/report

	doctor 1 nobody
	says '^FAULT  *node  */crowded was refused: dio-gpios: c:1 is in use by supply'

	tmledctl attach chip=tm1650 clk=b-clk dio=b-dio >/dev/null
	tmledctl attach chip=tm1650 clk=a-clk dio=a-dio unbind=good >/dev/null 2>&1
	doctor 1
	says '^note  *node  */refused is unused'
	says '^note  *node  */good is unused'
}

# Each test ends by deleting the simulated chips, so bring back the one that the next needs.
revive() {
	echo "$1" >/sys/bus/platform/drivers_probe
	soon test -d "$SIMS/${1%-sim}"
}

test_a_short_on_a_bus_of_gpios() {
	revive d-sim
	modprobe -a i2c-gpio tm1650
	soon tmledctl -d on-bus doctor
	echo 'stuck on' >$SIMS/d/control
	exits 1 tmledctl -d on-bus doctor
	has '^Likely cause: DIO of .* stays low' /tmp/stdout
	lacks Rockchip /tmp/stdout
}

test_an_icons_name_is_printed_as_text() {
	revive d-sim
	modprobe -a i2c-gpio tm1650
	echo gpio-bus >/sys/bus/platform/drivers_probe
	soon tmledctl -d on-bus icon
	prints '^a.x1bc  *on' tmledctl -d on-bus icon
	prints '\[a.x1bc\]' tmledctl -d on-bus watch --once
}

test_rockchip_gives_no_pull_up() {
	revive rock
	echo 'bias ignored' >$SIMS/rock/control
	echo 'pull-up off' >$SIMS/rock/control
	tmledctl attach rock chip=tm1650 clk=rock:0 dio=rock:1 >/dev/null 2>&1
	exits 1 tmledctl -d rock doctor
	has "^Rockchip's GPIO driver ignores" /tmp/stdout

	prints 'rockchip,pins = <2 1 0 &pcfg_pull_up>;' tmledctl overlay chip=tm1650 clk=rock:0 dio=rock:1
	has 'led_panel_gpio2_1_pull_up: ' /tmp/stdout
	has 'pinctrl-0 = <&led_panel_gpio2_1_pull_up>;' /tmp/stdout
	exits 0 tmledctl overlay --gpio gpio0 chip=tm1650 clk=a:0 dio=a:1
	lacks pinctrl /tmp/stdout
}

run_tests "$1"
