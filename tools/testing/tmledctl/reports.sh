# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Panels and files as owners have reported them, in a guest.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

# box CHIP LINE...: tmled0 from the openvfd sample, with these lines added
box() {
	echo "w $1" >$SIMS/new
	shift
	printf '%s\n' "$@" | cat /tests/samples/openvfd.conf - >/tmp/vfd.conf
	is tmled0 tmledctl attach --from /tmp/vfd.conf icons=manual 2>/dev/null
}

test_the_colon_of_type_5() {
	box fd650 vfd_chars=2,0,1,2,3 vfd_dot_bits=0,1,4,3,2,5,6 vfd_display_type=5,0,0,3
	tmledctl show 12:34
	shows '06 5b cf 66'
}

test_wifi_has_two_halves() {
	box fd6551 vfd_chars=0,1,2,3,4 vfd_display_type=3,0,0,6
	tmledctl icon wifi on
	becomes '0060 0000 0000 0000 0000' cat $SIM/grids
	tmledctl icon wifi off
	becomes '0000 0000 0000 0000 0000' cat $SIM/grids
}

test_six_digits_in_order() {
	panel tm1637 module=tm1637-6digit-in-order
	tmledctl show 1.23456
	is '0086 005b 004f 0066 006d 007d' cat $SIM/grids
}

test_lkm1638() {
	panel tm1638 module=tm1638-lkm1638
	tmledctl show 1
	tmledctl icon red-1 on
	tmledctl icon green-8 on
	becomes '0106 0000 0000 0000 0000 0000 0000 0200' cat $SIM/grids
}

test_retain_reaches_the_driver() {
	panel tm1650 retain=yes
	is 1 cat $CONFIG/panel0/retain
}

test_a_level_above_the_chips_gets_a_warning() {
	echo 'w tm1650' >$SIMS/new
	exits 0 tmledctl attach chip=tm1650 clk=w-clk dio=w-dio default_brightness=99
	has 'default_brightness=99 is too high.* 8,' /tmp/stderr
	is 8 tmledctl brightness
}

test_list_prints_control_characters_as_text() {
	panel tm1650 label="$(printf 'a\033b')"
	printf '\033[2J\302\233°' >/dev/tmled0
	exits 0 tmledctl list
	has -x 'tmled0 *a\\x1bb tm1650 *4 *ok *\\x1b\[2J\\xc2\\x9b°' /tmp/stdout
}

# defaults TEXT: the clock shows TEXT, given the file on standard input
defaults() {
	cat >/tmp/defaults
	echo >$PANEL/message
	sleep 6
	start tmledctl clock --steady --defaults /tmp/defaults
	becomes "$1" cat $PANEL/message
	lacks defaults: /tmp/job.err
	kill "$job"
	job_ends 0
}

# Each row is the text to expect, and the file as a format of printf.
each_file() {
	panel tm1650 label='front door'
	while IFS='|' read -r text file; do
		# shellcheck disable=SC2059
		printf "$file" >/tmp/file
		defaults "$text" </tmp/file
	done
}

test_defaults_as_people_save_them() {
	each_file <<-'END'
		ab|FORMAT="ab" # 12 hours\n
		ab|FORMAT=ab # 12 hours
		ab|FORMAT="ab"#x\nPANEL='front door' ; it's mine\n
		ab|\357\273\277FORMAT=ab\r\nPANEL="front door"\r\n
		ab|\377\376F\0O\0R\0M\0A\0T\0=\0a\0b\0\r\0\n\0
		ab|  export format = ab \t\n
		a b|FORMAT=“a b”\nPANEL=‘front door’\n
		a b|FORMAT="a b”\nPANEL="front door"\n
		2°|# caf\351\nFORMAT=\2232\260\224\n
	END
}

# As systemd.exec(5) has it for EnvironmentFile=, and systemd.service(5) for $OPTIONS
test_defaults_keep_their_meaning() {
	each_file <<-'END'
		#1|FORMAT=#1\n
		a#b|FORMAT=a#b\n
		a #b|FORMAT="a #b"\n
		a;b|; FORMAT=x\nFORMAT=a;b\n
		a  b|FORMAT=x\nFORMAT= a  b \n
		a'b"|FORMAT=a'b"\n
		a"\$\n|FORMAT="a\\"\\\\\\$\\n"\n
		a\"b|FORMAT='a\\"b'\n
		abc|FORMAT="a" 'b'c\n
		a bc|FORMAT=a\\ b\\\nc\n
		a’b|FORMAT="a’b"\n
		XYZ|TZ=XYZ-9\nFORMAT=%%Z\n
		c d|OPTIONS="--page time:1\n  --page 'date=c d'"\n
		c d|OPTIONS=--page time:1 \\\n--page date="c d"\n
	END
}

test_defaults_name_a_wrong_line() {
	panel tm1650
	printf '%s\n' '' 'FORMAT: x' 'FORMAT="ab' 'PANEL="tmled0"' >/tmp/defaults
	start tmledctl clock --defaults /tmp/defaults
	becomes ab cat $PANEL/message
	has 'defaults:2: this is not NAME=VALUE' /tmp/job.err
	has 'defaults:3: a quote is not closed' /tmp/job.err
}

run_tests "$1"
