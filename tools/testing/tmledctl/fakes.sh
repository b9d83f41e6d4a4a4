# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# What the tests of the clock, of icons and of doctor share, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

set_time() {
	date -u -s "2030-01-02 $1" >/dev/null
}

wakeups() {
	sed -n 's/^voluntary_ctxt_switches:\t//p' "/proc/$job/status"
}

# clock ARGUMENT...: start it, and give it time to show its first text
clock() {
	start tmledctl clock "$@"
	sleep 0.1
}

# while_stopped PID COMMAND...: a process that stayed stopped would hang the test's end
while_stopped() {
	stopped=$1
	shift
	kill -STOP "$stopped"
	"$@" && status=0 || status=$?
	kill -CONT "$stopped"
	return "$status"
}

# Make /sys/class writable, for devices that the guest lacks. Panels must be there already.
fake_classes() {
	rm -rf /tmp/class
	mkdir /tmp/class
	for link in /sys/class/*/*; do
		[ -L "$link" ] || continue
		mkdir -p "/tmp$(dirname "${link#/sys}")"
		cp -P "$link" "/tmp${link#/sys}"
	done
	mount --bind /tmp/class /sys/class
	at_end 'umount /sys/class'
}

# fake DIR NAME=VALUE...: a device in /sys/class
fake() {
	folder=/sys/class/$1
	shift
	mkdir -p "$folder"
	for pair; do
		echo "${pair#*=}" >"$folder/${pair%%=*}"
	done
}

# Leave tmled0 only the files that release 1.0.0 gave it.
fake_old_modules() {
	real=$(realpath $PANEL)
	fake_classes
	rm $PANEL
	mkdir $PANEL
	for file in message segments grids scroll_step_ms map_seg7 rotation refresh_ms \
		num_chars status label device; do
		ln -s "$real/$file" $PANEL/
	done
}

# fourteen LAST COUNT: digits of the strokes 0 to LAST, on two grids of a TM1640 each
fourteen() {
	for digit in $(seq 0 $(($2 - 1))); do
		for bit in $(seq 0 "$1"); do
			echo $((2 * digit + bit / 8)):$((bit % 8))
		done | xargs | tr ' ' ,
	done | xargs
}

# doctor STATUS [nobody]: run it, with its report in /tmp/report
doctor() {
	su "${2:-root}" -c 'tmledctl doctor' >/tmp/report 2>&1 && got=0 || got=$?
	[ "$got" = "$1" ] || fail "exit status $got, not $1:" "$(cat /tmp/report)"
}

says() {
	grep -q -- "$1" /tmp/report || fail "no '$1' in:" "$(cat /tmp/report)"
}

# blames CAUSE COMMAND: the report ends with these
blames() {
	says "^Likely cause: .*$1"
	tail -n 1 /tmp/report | grep -q -- "^    .*$2" || fail "no '$2' after:" "$(cat /tmp/report)"
}

# Do as the report's last line says, and find the fault gone.
cure() {
	sh -c "$(tail -n 1 /tmp/report | sed 's/sudo //g')" >/dev/null
	doctor 0
}
