# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The simulator's faults, instruments and housekeeping.

if begin 'fault: a reset darkens the chip, and the host is not blamed'; then
	chip tm1650
	tell 'preset 3 3f 06'
	has 'segments=3f 06 00 00' brightness=3
	tell reset
	host '( 48 ) , ( 48 01 )' nak
	has garbage=1 darkenings=1
	breached
	end
fi

if begin 'fault: corrupt changes every byte'; then
	chip tm1637
	tell 'preset 8; corrupt'
	same 'blank bytes' "$(grep -ow 00 "${sim:?}/ram")" ''
	has brightness=8 changes=1
	end
fi

if begin 'fault: unplugged, every bit reads 1'; then
	chip tm1641
	tell 'preset 8 01; unplug'
	host '( 42 r r )' 'ff ff'
	has powered=0 frames=0 clocks=24
	tell plug
	host '( c0 00 )'
	has powered=1 brightness=0 ram_writes=0
	breached
	end
fi

if begin 'fault: a frame is cut after so many clocks'; then
	chip tm1650
	tell 'preset 8 01 02; disconnect 31'
	host '( 68 3f ) ( 6a 06 )' nak
	has 'segments=3f 02 00 00' idle=1
	tell plug
	host '( 6a 06 )'
	has 'segments=3f 06 00 00'
	breached
	end
fi

if begin 'fault: DIO stuck low'; then
	chip tm1650
	tell 'stuck on'
	host '( 4f r )' 00
	tell 'stuck off'
	host '. ( 4f r )' 2e
	breached
	end
fi

if begin 'fault: a broken KP wire never falls, and a stuck one falls once'; then
	chip tm1650
	tell 'preset 1; kp broken; after 50 tap 0 0'
	host '( 48 09 ) k , , ( 4f r ) , , K' '44 0'
	tell 'after 20 kp stuck; after 50 tap 0 1'
	host 'k , , ( 4f r ) , , K' '4c 1'
	tell 'kp normal; after 50 tap 0 2; after 300 tap 0 3'
	host 'k , , ( 4f r ) , , , K' '54 2'
	end
fi

if begin 'fault: a clone that never acknowledges still listens'; then
	chip tm1650
	tell 'preset 8; ack never'
	host '( 68 3f )' 'nak nak'
	has 'segments=3f 00 00 00'
	end
fi

if begin 'fault: an ACK that ends at the ninth rising edge'; then
	chip tm1650
	host '( 48 ? 01 )' 0
	tell 'ack early'
	host '( 48 ? 01 )' 1
	breached
	end
fi

if begin 'fault: a slow rise'; then
	chip tm1641
	tell 'rise 80000'
	host 'D0 . DZ . ? , ?' '0 1'
	end
fi

if begin 'fault: the chip sees a rise later than the host'; then
	chip tm1650
	tell 'dio-rise 60000000; lag 150; preset 8'
	host 'C0 . D0 . DZ , ? C1 . D0 , , DZ , , ( 68 )' 1
	has starts=1
	tell 'lag 0; clear'
	host 'C0 . D0 . DZ , ? C1 . D0 , , DZ , , ( 68 )' 1
	has starts=2
	end
fi

if begin 'fault: data that moves before a slow CLK has fallen is a start'; then
	chip tm1650
	host 'C0 . D0 . DZ . C1 .'
	has starts=0
	tell 'clk-fall 1000000'
	host 'C0 . D0 . DZ . C1 .'
	has starts=1
	end
fi

if begin 'fault: with no pull-up, DIO is high only while driven'; then
	chip tm1641
	tell 'pull-up off'
	host 'DZ . ? D1 . ?' '0 1'
	end
fi

if begin 'fault: the host is preempted after a GPIO call'; then
	chip tm1641
	tell 'rise 1000000'
	host 'D0 . DZ ?' 0
	tell 'preempt 1'
	host 'D0 . DZ ?' 1
	end
fi

if begin 'fault: a GPIO call fails once'; then
	chip tm1641
	tell 'fail 2'
	host '? ?' 'bang: line 1: Input/output error 1'
	host '? ?' '1 1'
	end
fi

if begin 'fault: posted writes arrive together, unless a read parts them'; then
	chip tm1650
	tell 'posted 1000000'
	host ', D0 . C0 ? . DZ . C1 .' 0
	breached start-hold
	tell 'reset; after 70 clear'
	host ', D0 ? . C0 ? . DZ . C1 .' '0 0'
	breached
	end
fi

if begin 'fault: a line is busy for one request'; then
	chip tm1641
	tell 'busy 1'
	# shellcheck disable=SC2154
	! bang "/dev/${gpiochip##*/}" strobe '?' >/dev/null 2>&1 || fault 'the line was free'
	host '?' 1
	end
fi

if begin 'fault: a contact bounces'; then
	chip tm1641
	tell 'bounce 3; after 10 press 0 0'
	# shellcheck disable=SC2046,SC2154
	same 'runs of equal readings' "$(bang "/dev/${gpiochip##*/}" strobe \
		$(yes '( 42 r )' | head -n 100) | uniq)" '00 01 00 01 00 01'
	end
fi

if begin 'instruments: counters and frames'; then
	chip tm1650
	tell 'preset 8 01; clear'
	host '( 68 3f ) ( 4f r ) ( 68 00 ) , ( 68 06 )' 2e
	has clocks=76 frames=4 ram_writes=3 key_reads=1 key_bytes=1 changes=3 darkenings=1 \
		irqs_off_calls=0 requested=
	same frames "$(tr '\n' , <"$sim/frames")" '68 3f,4f <2e,68 00,68 06,'
	value dark_max_ns
	same 'the gap in ms' "$((${value:?} / 1000000))" 100
	tell clear
	host 'D0 . ? C0 .' 0
	has calls=3 idle=0
	end
fi

if begin 'instruments: a sleeping controller takes its time'; then
	chip tm1641 sleeping
	tell 'cost 1000000'
	host '( 40 ) ( c0 01 )'
	value ram_write_ns
	first=$value
	host '( c0 01 )'
	value ram_write_ns
	# Four calls a bit, and one for each edge of STB
	same 'a frame in ms' "$(((value - first) / 1000000))" 66
	end
fi

if begin 'instruments: late commands run in order of time'; then
	chip tm1650
	same snapshot "$(cat "$sim/snapshot")" ''
	tell 'after 30 reset; after 20 snapshot; after 10 preset 5'
	wait_ms 40
	value brightness snapshot
	same 'brightness then' "$value" 5
	has brightness=0
	tell 'after 60000 reset'
	end
fi

if begin 'setup: chips on one bus hear only their own strobe'; then
	fresh left tm1628 bus=pair
	fresh right tm1641 bus=pair
	tell 'preset 8; press 0 0'
	host '( 40 ) DZ . S0 .'
	use left
	tell 'preset 8'
	host '42 r' 01
	has frames=0 clocks=0
	use right
	has key_reads=1
	end
fi

if begin 'setup: chips on one clock hear only their own DIO'; then
	fresh left tm1637 clock=pair
	fresh right tm1640 clock=pair
	host '( 40 )'
	has frames=1 clocks=9
	use left
	has starts=0 clocks=9
	end
fi

if begin 'setup: bad requests change nothing'; then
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
	has brightness=0
	end
fi

if begin 'setup: a chip in use cannot be deleted'; then
	chip tm1650
	bang "/dev/${gpiochip##*/}" msb , , &
	wait_ms 100
	has 'requested=clk dio stb dout vcc'
	refused busy "$SIMS/delete" dut
	wait
	end
fi
