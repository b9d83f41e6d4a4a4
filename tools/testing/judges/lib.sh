# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# What the judges add to the helpers, in the guest.
# shellcheck source=tools/testing/rig/helpers.sh
. /rig/helpers.sh

SIMS=/sys/kernel/tmled-sim

# on_one_line COMMAND...: its output and its errors. It may fail only if it says something.
on_one_line() {
	said=$("$@" 2>&1) || [ "$said" ] || return
	printf %s "$said" | tr -s '\n ' ' '
}

# use NAME: the chip that the following steps are about
use() {
	sim=$SIMS/$1
	read -r model <"$sim/chip"
	for gpiochip in "$sim"/gpiochip[0-9]*; do :; done
	gpiochip=/dev/${gpiochip##*/}
	case $model in
	tm1650 | aip650 | fd65* | ch455 | et6226) wire=msb ;;
	tm1636 | tm1637 | tm1651 | hbs658) wire=lsb ;;
	tm1640*) wire=plain ;;
	*) wire=strobe ;;
	esac
}

# fresh NAME CHIP [OPTION]...: a chip just powered on, deleted when the test ends
fresh() {
	echo "$*" >$SIMS/new
	at_end "echo $1 >$SIMS/delete || fail $1 could not be deleted"
	use "$1"
}

# chip CHIP [OPTION]...: the same, past its power-on reset
chip() {
	fresh dut "$@"
	wait_ms 70
}

wait_ms() {
	usleep "${1}000"
}

tell() {
	echo "$*" >"$sim/control" || fail "'$*' was refused"
}

# host STEPS [OUTPUT]: see bang.c
host() {
	set -f
	# shellcheck disable=SC2086
	is "${2:-}" on_one_line bang "$gpiochip" "$wire" $1
	set +f
}

# value NAME: set $value from a chip's counters
value() {
	value=$(grep "^$1=" "$sim/counters")
	value=${value#*=}
}

# reports NAME=VALUE...: in its state or counters
reports() {
	cat "$sim/state" "$sim/counters" >"$work/reported"
	for pair; do
		has -xF "$pair" "$work/reported"
	done
}

# breached [NAME]...: exactly these kinds were seen
breached() {
	is "$*" on_one_line cut -d ' ' -f 1 "$sim/breaches"
}

write() {
	echo "$2" >"$1"
}

# refused ERROR FILE TEXT
refused() {
	refuses 1 "$1" write "$2" "$3"
}
