# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Each rule, broken on purpose: the simulator must name it, and nothing else.

# breaks KIND HOW CHIP COMMANDS STEPS [OUTPUT]
breaks() {
	check "breaches.$1: $3 $2" is_named "$@"
}

is_named() {
	# shellcheck disable=SC2086
	chip $3
	tell "$4"
	host "$5" "${6:-}"
	breached "$1"
}

pulse='C0 . C1 .'
seven="$pulse $pulse $pulse $pulse $pulse $pulse $pulse"

breaks clock-high 'two wires' tm1650 '' '( C0 . C1 C0 .'
breaks clock-high 'three wires' tm1641 '' '( C0 . C1 C0 .'
breaks clock-high 'lost to a slow rise' tm1650 'rise 80000' '( C0 . C1 . C0 .'
breaks clock-low 'two wires' tm1650 '' '( C0 C1 .'
breaks clock-low 'three wires' tm1641 '' '( C0 C1 .'
breaks clock-rate '1 MHz' tm1637 'cost 512' '( C0 C1 C0 C1'
breaks clock-rate 'keys at 490 kHz' tm1637 'cost 1024' '( 42 C0 C1 C0 C1'
breaks data-setup 'two wires' tm1650 '' '( C0 . DZ C1 .'
breaks data-setup 'three wires' tm1641 '' '( C0 . D0 C1 .'
breaks data-setup 'still rising' tm1641 'rise 50000' 'D0 ( C0 . C1 . DZ ,'
breaks data-hold 'two wires' tm1650 '' '( C0 DZ .'
breaks data-hold 'three wires' tm1641 '' '( C0 . C1 D0 .'
breaks start-setup 'after the clock' tm1650 '' 'C0 . C1 D0 .'
breaks start-setup 'after a stop' tm1650 '' '( C0 . C1 . DZ D0 .'
breaks start-hold 'at once' tm1650 '' 'D0 C0 .'
breaks stop-setup 'at once' tm1637 '' '( 40 C0 . D0 . C1 DZ .'
breaks strobe-high 'back to back' tm1641 'cost 512' '( 40 S1 S0 .'
breaks strobe-hold 'at once' tm1641 'cost 512' "( D0 $seven C0 . C1 S1 ."
breaks read-wait '1 us of 2' tm1617 'cost 1024' \
	"( D0 $pulse DZ $pulse D0 $pulse $pulse $pulse $pulse DZ $pulse D0 C0 . C1 C0 ."
breaks contention 'in the ACK' tm1650 '' \
	"( $pulse C0 . D1 . C1 . C0 . D0 . C1 . $pulse C0 . D1 . C1 . $pulse $pulse $pulse C0 ."
breaks contention 'in the key data' tm1641 '' '( 42 D1 . C0 .'
breaks power-on-wait 'by the supply line' tm1650 '' 'V0 . V1 . ( 48 )' nak
breaks unpowered 'two wires' tm1650 '' 'V0 . ( 48 )' nak
breaks unpowered 'three wires' tm1641 '' 'V0 . ( 40 )'
breaks cut-byte 'two wires' tm1650 '' "( 68 $pulse )"
breaks cut-byte 'three wires' tm1641 '' "( $seven )"
breaks cut-byte 'a ninth clock' tm1640 '' "( 40 $pulse )"
breaks short-frame 'no data' tm1650 '' '( 48 )'
breaks extra-data 'two digits' tm1650 '' '( 68 01 02 )' nak
breaks extra-data 'fixed address' tm1641 '' '( 44 ) ( c0 01 02 )'
breaks extra-data 'after control' tm1641 '' '( 80 00 )'
breaks over-read 'six bytes' tm1641 '' '( 42 r r r r r r )' '00 00 00 00 00 ff'
breaks over-read 'four bytes' tm1618 '' '( 42 r r r r )' '00 00 00 ff'
breaks over-read 'two bytes' tm1650 '' '( 4f r r )' '2e ff'
breaks read-ack 'no ninth clock' tm1650 '' "( 4f $seven $pulse C0 . D0 . C1 ."
breaks bad-command 'fifth digit' tm1650 '' '( 66 )' nak
breaks bad-command 'read with 49' fd650 '' '( 49 )' nak
breaks bad-command 'reserved bit' tm1650 '' '( 48 02 )'
breaks bad-command 'key read' fd6551 '' '( 4f )' nak
breaks bad-command 'test mode' tm1641 '' '( 48 )'
breaks bad-command 'mode 1' tm1617 '' '( 01 )'
breaks bad-command 'any mode' tm1638 '' '( 00 )'
breaks bad-command 'fixed address' fd620 '' '( 44 )'
breaks bad-command 'key read' tm1620 '' '( 42 )'
breaks bad-address 'in the gap' tm1617 '' '( 40 ) ( c4 00 )'
breaks bad-address 'past the end' tm1637 '' '( 40 ) ( c5 00 00 )'
breaks no-write-command 'at power-on' tm1641 '' '( c0 00 )'
breaks no-write-command 'after a key read' tm1641 '' '( 40 ) ( 42 r ) ( c0 00 )' 00
breaks no-mode 'at power-on' tm1618 '' '( 88 )'
breaks overcurrent 'field 3' fd655 '' '( 48 61 )'

test_power_on_wait_tm1650_just_made() {
	fresh dut tm1650
	host '( 48 )' nak
	breached power-on-wait
}

test_the_first_of_a_kind_is_described_and_clear_forgets_it() {
	chip tm1641
	tell 'cost 512'
	host '( 40 ) ( 8f S1 S0 . 8f S1 S0 .'
	is 'strobe-high 2 first in frame 3, 512 ns of 1000' cat "$sim/breaches"
	reports breaches=2
	tell clear
	breached
}
