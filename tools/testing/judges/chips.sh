# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# What the simulated chips light and answer, against their datasheets.

# lights CHIP WHAT STEPS GRIDS BRIGHTNESS
lights() {
	check "chips.$1: $2" is_lit "$@"
}

is_lit() {
	chip "$1"
	host "$3"
	reports "grids=$4" "brightness=$5" garbage=0 idle=1
	breached
}

# keys CHIP COMMANDS STEPS BYTES: once it is on and these keys have settled
keys() {
	check "chips.$1: $2" answers "$@"
}

answers() {
	chip "$1"
	tell "preset 1; $2"
	wait_ms 200
	host "$3" "$4"
	breached
}

four='ff ff ff ff'
eight="$four $four"
all="( 40 ) ( c0 $eight $four ff ff )"

lights tm1650 '1.2.3.4.' '( 68 86 ) ( 6a db ) ( 6c cf ) ( 6e e6 ) ( 48 11 )' \
	'0086 00db 00cf 00e6' 1
lights fd650 'seven segments' '( 68 ff ) ( 6a 00 ) ( 6c 00 ) ( 6e 80 ) ( 48 09 )' \
	'007f 0000 0000 0000' 8
lights fd655 'RAM only loads while on' \
	'( 66 01 ) ( 68 02 ) ( 6a 03 ) ( 6c 04 ) ( 6e 05 ) ( 48 41 ) ( 66 ff )' \
	'007f 0000 0000 0000 0000' 2
lights fd6551 'a run of bytes' '( 66 01 02 03 04 ff ) ( 48 0f )' '0001 0002 0003 0004 007f' 1
lights tm1641 'mode 0' "( 00 ) $all ( 88 )" '3fff 3fff 3fff 3fff' 1
lights tm1641 'mode 3 at power-on' "$all ( 8f )" '07ff 07ff 07ff 07ff 07ff 07ff 07ff' 8
lights tm1641 'a new mode darkens' "$all ( 8f ) ( 01 )" '0000 0000 0000 0000 0000' 0
lights tm1641 'the same mode does not' "( 01 ) $all ( 8a ) ( 01 )" '1fff 1fff 1fff 1fff 1fff' 3
lights tm1617 'the digit 0' '( 00 ) ( 40 ) ( c0 f0 03 ff ff ) ( 8f )' '03f0 0ff0' 8
lights tm1617 'mode 3' "( 03 ) $all ( 8f )" '07f0 07f0 0000 0000 0000 0000 07f0' 8
lights tm1617 'the same mode darkens' "( 00 ) $all ( 8f ) ( 00 )" '0000 0000' 0
lights tm1628 'no SEG11' "( 00 ) $all ( 8f )" '3bff 3bff 3bff 3bff' 8
lights tm1618 'SEG12 to SEG14' '( 01 ) ( 40 ) ( c0 ff 00 00 08 00 10 00 20 00 c7 ) ( 8f )' \
	'001f 0020 0040 0000 0000' 8
lights tm1620 'SEG13 and SEG14' '( 00 ) ( 40 ) ( c0 ff 00 00 10 00 20 00 cf ) ( 8f )' \
	'00ff 0100 0200 0000' 8
lights fd620 'SEG8' '( 40 ) ( c0 ff 00 00 20 80 df 00 00 ) ( 8f )' '007f 0080 0000 0000' 8
lights tm1638 'ten segments' "( 40 ) ( c0 $eight $eight ) ( 44 ) ( ce 01 ) ( 8f )" \
	'03ff 03ff 03ff 03ff 03ff 03ff 03ff 0301' 8
lights tm1637 'six grids' '( 40 ) ( c0 01 02 03 04 05 86 ) ( 8b )' \
	'0001 0002 0003 0004 0005 0086' 4
lights hbs658 'five grids' '( 40 ) ( c0 01 02 03 04 05 ) ( 88 )' '0001 0002 0003 0004 0005' 1
lights tm1640 'sixteen grids' "( 40 ) ( c0 01 $eight $four 00 00 80 ) ( 8f )" \
	'0001 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 0000 0000 0080' 8
lights tm1640b 'the last grid' "( 40 ) ( c0 $eight $four 00 00 00 81 ) ( 88 )" \
	'00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 00ff 0000 0000 0000 0081' 1
lights ch455 'E on DIG2' '( 68 00 ) ( 6a 00 ) ( 6c 79 ) ( 6e 00 ) ( 48 41 )' '0000 0000 0079 0000' 4
lights et6226 'points' '( 68 80 ) ( 6a 80 ) ( 6c 00 ) ( 6e 00 ) ( 48 01 )' '0080 0080 0000 0000' 8
lights tm1668 'no SEG11' "( 00 ) $all ( 8f )" '3bff 3bff 3bff 3bff' 8
lights tm1668 'the same mode darkens' "( 00 ) $all ( 8f ) ( 00 )" '0000 0000 0000 0000' 0
lights tm1628a 'mode 2' "( 02 ) $all ( 8f )" '0bff 0bff 0bff 0bff 0bff 0bff' 8
lights tm1623 'mode 0' "( 00 ) $all ( 8f )" '3fff 3fff 3fff 3fff' 8
lights tm1624 'mode 3' "( 03 ) $all ( 8f )" '07ff 07ff 07ff 07ff 07ff 07ff 07ff' 8
lights tm1616 'even addresses' '( 00 ) ( 40 ) ( c0 3f 00 ff 00 00 ff 06 00 ) ( 8f )' \
	'003f 007f 0000 0006' 8
lights tm1620b 'SEG12 to SEG14' '( 00 ) ( 40 ) ( c0 ff 00 00 08 00 30 c0 c7 ) ( 8f )' \
	'003f 0040 0180 0000' 8
lights tm1630 'the digit 0, and SEG14' '( 00 ) ( 40 ) ( c0 7e 00 00 20 01 df 80 00 ) ( 8c )' \
	'007e 0100 0000 0080' 5
lights tm1630 'five grids' "( 03 ) ( 40 ) ( c0 $eight ff ff ) ( 8c )" '00fe 00fe 00fe 00fe 00fe' 5
for row in tm1629:ffff tm1629a:ffff tm1629b:3fff tm1629c:7fff tm1629d:0fff; do
	word=${row#*:}
	lights "${row%:*}" 'every LED' "( 40 ) ( c0 $eight $eight ) ( 8f )" \
		"$word $word $word $word $word $word $word $word" 8
done
lights tm1636 'four grids' '( 40 ) ( c0 01 02 03 84 ) ( 88 )' '0001 0002 0003 0084' 1
lights tm1651 'no SEG8' '( 40 ) ( c0 ff 80 03 04 ) ( 88 )' '007f 0000 0003 0004' 1

five='( 42 r r r r r )'

keys tm1650 'bounce 0' '( 49 r )' 2e
keys tm1650 'press 1 4' '( 4f r )' 65
keys tm1650 'press 1 4; after 100 release 1 4' '( 4f r )' 25
keys tm1650 'press 1 4; after 30 release 1 4' '( 4f r )' 2e
keys tm1650 'release-reads-zero on; press 1 4; after 100 release 1 4' '( 4f r )' 00
keys tm1650 'press 3 7' '( 4f r )' 7f
keys tm1650 'press 0 6; press 3 2' '( 4f r )' 57
keys tm1650 'press 0 6; after 60 press 3 2' '( 4f r )' 74
keys tm1650 'press 0 6; after 10 press 3 2; after 100 release 0 6' '( 4f r )' 57
keys tm1641 'press 0 9; press 1 9; press 2 9' "$five" '00 00 00 00 38'
keys tm1641 'press 1 0; press 0 3' "( 80 ) $five" '02 08 00 00 00'
keys tm1617 'press 0 4; press 0 9' "$five" '00 00 01 00 08'
keys tm1628 'press 1 1' "$five ( 80 ) $five" '10 00 00 00 00 00 00 00 00 00'
keys tm1618 'press 0 1; press 0 4' '( 42 r r r )' '10 00 02'
keys tm1638 'press 0 0; press 2 1; press 1 7' '( 42 r r r r )' '14 00 00 20'
keys fd620 'press 0 6' '( 42 r r r r ) ( 00 ) ( 42 r r r r )' '00 00 00 01 00 00 00 00'
keys tm1637 'press 0 0' '( 42 r ) ( 42 r ) ( 40 ) ( 42 r )' 'f7 ff f7'
keys tm1637 'press 1 7; press 0 0' '( 42 r )' e8
keys tm1637 'alt-codes on; press 0 7' '( 42 r )' c0
keys hbs658 'press 0 2' '( 42 r ) ( 42 r )' 'f5 f5'
keys ch455 'press 1 4' '( 4f r )' 65
keys et6226 'press 0 2' '( 4f r )' 54
keys tm1668 'press 1 9' "$five" '00 00 00 00 10'
keys tm1623 'press 2 0; press 2 9' "$five" '04 00 00 00 20'
keys tm1620b 'press 0 0; press 0 5' '( 42 r r r )' '02 00 10'
keys tm1630 'press 0 1; press 0 2; press 0 7' '( 42 r r r r )' '10 02 00 10'
keys tm1629 'press 0 0; press 3 2; press 3 7' '( 42 r r r r )' '08 01 00 10'
keys tm1629c 'press 0 0; press 0 7' '( 42 r r r r )' '08 00 00 80'
keys tm1636 'press 1 7' '( 80 ) ( 42 r )' e8
keys tm1651 'press 0 6' '( 42 r )' f1

test_tm1650_keys_are_not_scanned_while_off() {
	chip tm1650
	tell 'press 0 0'
	host ', ( 4f r ) ( 48 01 ) , ( 4f r )' '2e 44'
}

test_tm1650_kp_interrupts_on_each_press_and_rises_on_a_read() {
	chip tm1650
	tell 'preset 1; after 50 tap 0 0; after 400 tap 0 1'
	host '( 48 09 ) k , , ( 4f r ) , , , , , K' '44 2'
	reports kp=0
	host '( 4f r )' 0c
	reports kp=1
}

test_fd650_kp_once_gives_no_edge_for_the_same_key_again() {
	chip fd650
	tell 'preset 1; kp-once on; after 50 tap 0 0; after 400 tap 0 0; after 750 tap 0 1'
	host '( 48 09 ) k , , ( 4f r ) , , , ( 4f r ) , , , , ( 4f r ) K' '44 44 4c 2'
}

test_fd650_loads_only_on_drops_ram_that_comes_while_off() {
	chip fd650
	tell 'loads-only-on on'
	host '( 68 01 ) ( 6a 02 ) ( 6c 03 ) ( 6e 04 ) ( 48 01 ) ( 6a 06 )'
	reports 'segments=00 06 00 00'
	tell 'loads-only-on off'
	host '( 48 00 ) ( 68 01 ) ( 48 01 )'
	reports 'segments=01 06 00 00'
}

test_tm1628_mode_darkens_makes_the_same_mode_darken_and_keeps_ram() {
	chip tm1628
	tell 'preset 8 3f; mode-darkens on'
	host '( 03 )'
	reports brightness=0
	host '( 8f )'
	reports 'segments=3f 00 00 00 00 00 00'
}

test_tm1637_keys_on_rise_holds_each_key_bit_back_until_clk_rises() {
	chip tm1637
	tell 'preset 1; press 0 1'
	two_bits='( 40 ) ( 42 C0 . ? C1 . ? C0 . ? C1 . ?'
	host "$two_bits" '0 0 1 1'
	tell 'preset 1; keys-on-rise on'
	host "$two_bits" '1 0 0 1'
}

test_tm1650_standby_keeps_ram_and_ki1_to_ki4_end_it() {
	chip tm1650
	tell 'preset 1 01 02 03 04; press 0 4'
	host '( 48 45 ) , ,'
	reports standby=1 brightness=0
	tell 'press 2 3'
	wait_ms 100
	reports standby=0 brightness=4 'segments=01 02 03 04'
}

test_tm1650_display_off_loses_ram() {
	chip tm1650
	host '( 68 00 ) ( 6a 00 ) ( 6c 00 ) ( 6e 00 ) ( 48 01 ) ( 48 00 ) ( 48 01 )'
	reports garbage=1
}

test_tm1617_a_new_mode_loses_ram() {
	chip tm1617
	host "( 00 ) $all ( 00 ) ( 8f )"
	reports garbage=0
	host '( 03 ) ( 8f )'
	reports garbage=1
}

test_tm1641_a_separate_dout_answers_while_dio_is_driven() {
	chip tm1641 separate-dout
	# shellcheck disable=SC2034
	wire=dout
	tell 'press 0 0'
	host '( 42 r D1 . C0 . ? C1 .' '01 0'
	breached
}
