# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the judges' cases are written in. This runs in the guest.

SIMS=/sys/kernel/tmled-sim
failed=0 faults='' made=''

# begin NAME: start a case; false if $PATTERN leaves it out
begin() {
	title=$1 faults=
	# shellcheck disable=SC2254
	case $title in
	*${PATTERN:-}*) ;;
	*) return 1 ;;
	esac
}

end() {
	for name in $made; do
		echo "$name" >$SIMS/delete || faults="$faults# $name could not be deleted
"
	done
	made=
	if [ "$faults" ]; then
		printf '%snot ok %s\n' "$faults" "$title"
		# shellcheck disable=SC2034
		failed=1
	else
		echo "ok $title"
	fi
}

# same WHAT GOT WANTED: compare, taking line ends for spaces
same() {
	got=
	for word in $2; do
		got="$got${got:+ }$word"
	done
	[ "$got" = "$3" ] || faults="$faults# $1 is '$got', not '$3'
"
}

# use NAME: the chip that the following steps are about
use() {
	sim=$SIMS/$1
	read -r model <"$sim/chip"
	for gpiochip in "$sim"/gpiochip[0-9]*; do :; done
	case $model in
	tm1650 | aip650 | fd65*) wire=msb ;;
	tm1637 | hbs658) wire=lsb ;;
	tm1640) wire=plain ;;
	*) wire=strobe ;;
	esac
}

# fresh NAME CHIP [OPTION]...: a chip just powered on, deleted when the case ends
fresh() {
	echo "$*" >$SIMS/new
	made="$made $1"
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
	echo "$*" >"$sim/control" || faults="$faults# '$*' was refused
"
}

# host STEPS [OUTPUT]: see bang.c
host() {
	set -f
	# shellcheck disable=SC2086
	same "the answer to '$1'" "$(bang "/dev/${gpiochip##*/}" "$wire" $1 2>&1)" "${2:-}"
	set +f
}

# value NAME [FILE]: set $value from a chip's state or counters
value() {
	value=missing
	for file in ${2:-state counters}; do
		while IFS='=' read -r key rest; do
			[ "$key" != "$1" ] || value=$rest
		done <"$sim/$file"
	done
}

# has NAME=VALUE...
has() {
	for pair; do
		value "${pair%%=*}"
		same "${pair%%=*}" "$value" "${pair#*=}"
	done
}

# breached [NAME]...: exactly these kinds were seen
breached() {
	seen=
	while read -r kind rest; do
		seen="$seen $kind"
	done <"$sim/breaches"
	same breaches "$seen" "$*"
}

# refused ERROR FILE TEXT
refused() {
	case $(echo "$3" 2>&1 >"$2" && echo taken) in
	*"$1"*) ;;
	*) faults="$faults# '$3' did not get '$1'
" ;;
	esac
}
