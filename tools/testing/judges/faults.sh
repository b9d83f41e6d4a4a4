# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The simulator's faults, instruments and housekeeping.

test_a_reset_darkens_the_chip_and_the_host_is_not_blamed() {
	chip tm1650
	tell 'preset 3 3f 06'
	reports 'segments=3f 06 00 00' brightness=3
	tell reset
	host '( 48 ) , ( 48 01 )' nak
	reports garbage=1 darkenings=1
	breached
}

test_corrupt_changes_every_byte() {
	chip tm1637
	tell 'preset 8; corrupt'
	lacks -w 00 "$sim/ram"
	reports brightness=8 changes=1
}

test_unplugged_every_bit_reads_1() {
	chip tm1641
	tell 'preset 8 01; unplug'
	host '( 42 r r )' 'ff ff'
	reports powered=0 frames=0 clocks=24
	tell plug
	host '( c0 00 )'
	reports powered=1 brightness=0 ram_writes=0
	breached
}

test_a_frame_is_cut_after_so_many_clocks() {
	chip tm1650
	tell 'preset 8 01 02; disconnect 31'
	host '( 68 3f ) ( 6a 06 )' nak
	reports 'segments=3f 02 00 00' idle=1
	tell plug
	host '( 6a 06 )'
	reports 'segments=3f 06 00 00'
	breached
}

test_dio_stuck_low() {
	chip tm1650
	tell 'stuck on'
	host '( 4f r )' 00
	tell 'stuck off'
	host '. ( 4f r )' 2e
	breached
}

test_a_broken_kp_wire_never_falls_and_a_stuck_one_falls_once() {
	chip tm1650
	tell 'preset 1; kp broken; after 50 tap 0 0'
	host '( 48 09 ) k , , ( 4f r ) , , K' '44 0'
	tell 'after 20 kp stuck; after 50 tap 0 1'
	host 'k , , ( 4f r ) , , K' '4c 1'
	tell 'kp normal; after 50 tap 0 2; after 300 tap 0 3'
	host 'k , , ( 4f r ) , , , K' '54 2'
}

test_a_clone_that_never_acknowledges_still_listens() {
	chip tm1650
	tell 'preset 8; ack never'
	host '( 68 3f )' 'nak nak'
	reports 'segments=3f 00 00 00'
}

test_an_ack_that_ends_at_the_ninth_rising_edge() {
	chip tm1650
	host '( 48 ? 01 )' 0
	tell 'ack early'
	host '( 48 ? 01 )' 1
	breached
}

test_a_slow_rise() {
	chip tm1641
	tell 'rise 80000'
	host 'D0 . DZ . ? , ?' '0 1'
}

test_the_chip_sees_a_rise_later_than_the_host() {
	chip tm1650
	tell 'dio-rise 60000000; lag 150; preset 8'
	host 'C0 . D0 . DZ , ? C1 . D0 , , DZ , , ( 68 )' 1
	reports starts=1
	tell 'lag 0; clear'
	host 'C0 . D0 . DZ , ? C1 . D0 , , DZ , , ( 68 )' 1
	reports starts=2
}

test_data_that_moves_before_a_slow_clk_has_fallen_is_a_start() {
	chip tm1650
	host 'C0 . D0 . DZ . C1 .'
	reports starts=0
	tell 'clk-fall 1000000'
	host 'C0 . D0 . DZ . C1 .'
	reports starts=1
}

test_with_no_pull_up_dio_is_high_only_while_driven() {
	chip tm1641
	tell 'pull-up off'
	host 'DZ . ? D1 . ?' '0 1'
}

test_the_host_is_preempted_after_a_gpio_call() {
	chip tm1641
	tell 'rise 1000000'
	host 'D0 . DZ ?' 0
	tell 'preempt 1'
	host 'D0 . DZ ?' 1
}

test_a_gpio_call_fails_once() {
	chip tm1641
	tell 'fail 2'
	host '? ?' 'bang: line 1: Input/output error 1'
	host '? ?' '1 1'
}

test_posted_writes_arrive_together_unless_a_read_parts_them() {
	chip tm1650
	tell 'posted 1000000'
	host ', D0 . C0 ? . DZ . C1 .' 0
	breached start-hold
	tell 'reset; after 70 clear'
	host ', D0 ? . C0 ? . DZ . C1 .' '0 0'
	breached
}

test_a_line_is_busy_for_one_request() {
	chip tm1641
	tell 'busy 1'
	fails bang "$gpiochip" strobe '?'
	host '?' 1
}

test_a_contact_bounces() {
	chip tm1641
	tell 'bounce 3; after 10 press 0 0'
	# shellcheck disable=SC2046
	bang "$gpiochip" strobe $(printf '( 42 r ) %.0s' $(seq 100)) | uniq |
		is '00 01 00 01 00 01' xargs
}

test_instruments_counters_and_frames() {
	chip tm1650
	tell 'preset 8 01; clear'
	host '( 68 3f ) ( 4f r ) ( 68 00 ) , ( 68 06 )' 2e
	reports clocks=76 frames=4 ram_writes=3 key_reads=1 key_bytes=1 changes=3 darkenings=1 \
		irqs_off_calls=0 requested=
	is '68 3f,4f <2e,68 00,68 06,' tr '\n' , <"$sim/frames"
	value dark_max_ns
	is 100 echo $((value / 1000000))
	tell clear
	host 'D0 . ? C0 .' 0
	reports calls=3 idle=0
}

test_instruments_a_sleeping_controller_takes_its_time() {
	chip tm1641 sleeping
	tell 'cost 1000000'
	host '( 40 ) ( c0 01 )'
	value ram_write_ns
	first=$value
	host '( c0 01 )'
	value ram_write_ns
	# Four calls a bit, and one for each edge of STB
	is 66 echo $(((value - first) / 1000000))
}

test_instruments_late_commands_run_in_order_of_time() {
	chip tm1650
	is '' cat "$sim/snapshot"
	tell 'after 30 reset; after 20 snapshot; after 10 preset 5'
	wait_ms 40
	has -x brightness=5 "$sim/snapshot"
	reports brightness=0
	tell 'after 60000 reset'
}

test_setup_chips_on_one_bus_hear_only_their_own_strobe() {
	fresh left tm1628 bus=pair
	fresh right tm1641 bus=pair
	tell 'preset 8; press 0 0'
	host '( 40 ) DZ . S0 .'
	use left
	tell 'preset 8'
	host '42 r' 01
	reports frames=0 clocks=0
	use right
	reports key_reads=1
}

test_setup_chips_on_one_clock_hear_only_their_own_dio() {
	fresh left tm1637 clock=pair
	fresh right tm1640 clock=pair
	host '( 40 )'
	reports frames=1 clocks=9
	use left
	reports starts=0 clocks=9
}

test_setup_bad_requests_change_nothing() {
	chip tm1617
	for request in other 'other tm9999' 'other tm1650 bus=a' 'other tm1617 separate-dout' \
		'a/b tm1650' 'new tm1650' 'a-name-of-24-characters- tm1650'; do
		refused 'Invalid argument' "$SIMS/new" "$request"
	done
	refused 'File exists' "$SIMS/new" 'dut tm1650'
	refused 'No such file' "$SIMS/delete" other
	for request in 'press 0 3' 'press 1 4' 'press 0' 'rise 100000001' 'preset 9' \
		'preset 1 100' 'ack maybe' 'after 1 trace on' 'after reset' explode; do
		refused 'Invalid argument' "$sim/control" "preset 8; $request"
	done
	reports brightness=0
}

test_setup_a_chip_in_use_cannot_be_deleted() {
	chip tm1650
	start bang "$gpiochip" msb , ,
	wait_ms 100
	reports 'requested=clk dio stb dout vcc'
	refused busy "$SIMS/delete" dut
	job_ends 0
}
