# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What both boots of the Pi share. wires.py, on the host, is all that its pins lead to.
# shellcheck source=tools/testing/rig/helpers.sh
. /rig/helpers.sh

PINCTRL=/sys/kernel/debug/pinctrl/3f200000.gpio-pinctrl-bcm2835
PATIENCE_S=120

wires() {
	echo "wires: $*" >/dev/kmsg
}

# The pull-up of pin 0 shows only once the host supplies the levels.
wires_are_there() {
	echo 1 >/proc/sys/kernel/kptr_restrict
	wires registers "$(awk -F - '/phys=0x0*3f200000 / { print $1 }' /proc/vmallocinfo)"
	soon grep '^pin 0 .* in hi' $PINCTRL/pins
}

# folder_of LABEL
folder_of() {
	dirname "$(grep -lx "$1" /sys/class/tmled/*/label)"
}

# write_to LABEL TEXT: the step has sigrok read it back from the waveform of that name.
write_to() {
	tmledctl -d "$1" brightness 3
	tmledctl -d "$1" show "$2"
	is ok cat "$(folder_of "$1")/status"
	wires unplug "$1"
	lacks sim /proc/modules
}

# is_missed LABEL CLK DIO: with nothing on those pins, and no other panel at fault
is_missed() {
	folder=$(folder_of "$1")
	refuses 1 'No such device or address' sh -c "echo 1234 >/dev/${folder##*/}"
	exits 1 tmledctl doctor
	has "^Likely cause: .*chip of ${folder##*/} does not answer" "$work/stdout"
	has "clk on .*:$2, dio on .*:$3\$" "$work/stdout"
	# These pins pull down at reset, so the Pi's driver has set the pull-up.
	lacks 'stays low' "$work/stdout"
}

always "$1.wires_are_there" wires_are_there
finish || exit
