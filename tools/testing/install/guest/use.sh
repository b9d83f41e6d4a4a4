# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# A simulated panel, as root, a member and a stranger use it. It is left attached.

backlight=/sys/class/backlight/tmled0
icon=/sys/class/leds/front::usb
granted='align bl_power blink blink_ms brightness brightness grids message scroll_mode'
granted+=' scroll_step_ms segments tmled0 trigger'

# The files of the panel that a user may write.
writable() {
	as "$1" find /dev/tmled0 "$panel/" $backlight/ $icon/ -maxdepth 1 ! -type l ! -type d \
		-writable -printf '%f\n' | sort | xargs
}

# The manual's first try. The clock, enabled before the boot, would overwrite it.
test_the_first_try_in_the_manual() {
	local commands

	commands=$(sed -n '/use the simulator::$/,/^[A-Z]/s/^  //p' "$prefix/share/doc/tmled/install.rst")
	systemctl --quiet is-active tmled-clock
	systemctl stop tmled-clock
	exits 0 as member sh -ec "$commands"
	systemctl start tmled-clock
	has -F '|   _|   _|  |_|' "$work/stdout"
}

test_a_panel_attaches() {
	modprobe tmled-sim
	echo 'front tm1650' > /sys/kernel/tmled-sim/new
	tmledctl attach chip=tm1650 clk=front-clk dio=front-dio label=front \
		digits="$(printf '%s:0,%s:1,%s:2,%s:3,%s:4,%s:5,%s:6 ' {0..3}{,,,,,,})" \
		leds='0:7=usb 1:7=colon@1' > /dev/null
	udevadm settle
}

test_one_version() {
	is "$version" modinfo -F version tmled
	is "$version" cat /sys/module/tmled/version
	prints "^tmled/$version, .*: installed" dkms status -k "$(uname -r)"
}

# The unit has been waiting for a panel.
test_the_clock_unit_shows_the_time() {
	date -s '12:34:00' > /dev/null
	soon grep -x '06 [5d]b 4f 66' "$chip/segments"
	systemctl --quiet is-active tmled-clock
	systemctl stop tmled-clock
}

test_a_member_writes_text_by_the_stable_name() {
	as member sh -c 'echo 2468 > /dev/tmled/by-label/front'
	becomes '5b 66 7d 7f' cat "$chip/segments"
}

test_a_member_sets_brightness_and_icons() {
	as member tmledctl brightness 3
	becomes 3 cat "$chip/brightness"
	as member brightnessctl -q -d tmled0 set 5
	becomes 5 cat "$chip/brightness"
	as member tmledctl icon usb on
	becomes 'db 66 7d 7f' cat "$chip/segments"
}

test_a_member_may_write_no_more() {
	is "$granted" writable member
}

test_a_stranger_may_write_nothing() {
	is '' writable stranger
	fails as stranger tmledctl show 0000
	becomes 'db 66 7d 7f' cat "$chip/segments"
}

# What a desktop does: from the active session, ask logind to set the brightness.
# The answer alone shows that the session was active, and was refused.
test_logind_keeps_a_desktop_away() {
	chvt 7 || true
	systemd-run --quiet --wait --uid=stranger -p PAMName=login -p TTYPath=/dev/tty7 \
		-p StandardInput=tty -p StandardOutput=truncate:/run/answer \
		-E XDG_SEAT=seat0 -E XDG_VTNR=7 busctl call org.freedesktop.login1 \
		/org/freedesktop/login1/session/self org.freedesktop.login1.Session \
		SetBrightness ssu backlight tmled0 1 || true
	soon grep 'does not belong to your seat' /run/answer
	becomes 5 cat "$chip/brightness"
}

test_systemd_backlight_stays_away() {
	is '' systemctl list-units --all --no-legend 'systemd-backlight@*'
}

# As when the rule is installed while a panel exists.
test_the_rule_reaches_a_panel_that_exists() {
	chgrp root /dev/tmled0 "$panel/message" $backlight/brightness $icon/brightness
	"$prefix/libexec/tmled/setup" add
	udevadm settle
	is "$granted" writable member
}

# The trigger's own files appear only once it is chosen.
test_a_member_ties_an_icon_to_the_network() {
	modprobe ledtrig-netdev
	as member sh -c "echo netdev > $icon/trigger"
	udevadm settle
	as member sh -c "echo lo > $icon/device_name && echo 1 > $icon/link"
	as member tmledctl icon usb off
	as member tmledctl icon usb netdev
	[ -d /run/tmled/icons/front::usb ]
}
