# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# What tmledctl's tests in a guest add to the helpers: simulated panels.
# shellcheck source=tools/testing/rig/helpers.sh
. /rig/helpers.sh

SIMS=/sys/kernel/tmled-sim
SIM=$SIMS/w
PANEL=/sys/class/tmled/tmled0
CONFIG=/sys/kernel/config/tmled
# Four plain digits with no points.
NO_POINTS=$(for g in 0 1 2 3; do printf '%s ' $g:0,$g:1,$g:2,$g:3,$g:4,$g:5,$g:6; done)

# shows BYTES: what the simulated chip holds now
shows() {
	read -r got <$SIM/segments
	[ "$got" = "$1" ] || fail "the chip shows '$got', not '$1'"
}

sim() {
	echo "$*" >$SIM/control
}

# panel CHIP [SETTING]...: the simulated chip "w", and tmled0 on it
panel() {
	chip=$1
	shift
	echo "w $chip" >$SIMS/new
	case $chip in
	tm1641 | tm1638 | fd628) set -- stb=w-stb "$@" ;;
	esac
	is tmled0 tmledctl attach chip="$chip" clk=w-clk dio=w-dio "$@"
}

as_nobody() {
	su nobody -c "$*"
}

tidy_up() {
	rm -rf /etc/tmled /tmp/systemctl.log
	for folder in "$CONFIG"/*; do
		[ ! -d "$folder" ] || rmdir "$folder"
	done
	for folder in "$SIMS"/*; do
		[ ! -d "$folder" ] || echo "${folder##*/}" 2>/dev/null >$SIMS/delete
	done
}

modprobe evdev 2>/dev/null
modprobe tmled-sim || exit
