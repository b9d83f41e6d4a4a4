# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Keys that run commands, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

set_up() {
	: >/tmp/ran
}

listen() {
	start tmledctl keys "$@"
	soon grep -q waiting /tmp/job.err
}

# push ROW COLUMN SECONDS
push() {
	sim press "$1" "$2"
	sleep "$3"
	sim release "$1" "$2"
	sleep 0.15
}

# ran WORDS: what the commands have noted since the last time
ran() {
	sleep 0.5
	is "$1" xargs </tmp/ran
	: >/tmp/ran
}

gestures() {
	listen --on "$1=echo short >>/tmp/ran" --on "$1:long=echo long >>/tmp/ran" \
		--on="$1:double=echo double >>/tmp/ran"
	push 1 2 0.15
	ran short
	push 1 2 1
	ran long
	push 1 2 0.15
	push 1 2 0.15
	ran double
	push 0 0 0.15
	ran ''
}

test_gestures() {
	panel tm1641 keymap=1:2=KEY_POWER autorepeat=1
	gestures KEY_POWER
}

test_gestures_of_an_unmapped_key() {
	panel tm1641 keymap=0:0=KEY_OK
	gestures 1:2
}

test_gestures_with_no_keymap() {
	panel tm1641
	gestures 1:2
}

test_finding_a_key() {
	panel tm1641
	listen --count 2
	push 2 9 0.15
	job_ends 0
	is '2:9 pressed
2:9 released' cat /tmp/job.out
}

test_a_key_that_is_down_already() {
	panel tm1641 keymap=0:0=KEY_OK
	sim press 1 2
	listen --on '1:2:long=echo long >>/tmp/ran' --on '1:2=echo short >>/tmp/ran'
	sleep 1
	sim release 1 2
	sleep 1
	ran ''
	push 1 2 0.15
	ran short
}

test_slow_commands_and_zombies() {
	panel tm1641 keymap='0:0=KEY_OK 1:2=KEY_UP'
	listen --on 'key_ok=sleep 2; echo slow >>/tmp/ran' --on '103=echo quick >>/tmp/ran'
	push 0 0 0.1
	# With no long or double command, a key acts as it goes down.
	sim press 1 2
	ran quick
	sleep 1
	ran slow
	fails grep -s "^PPid:.$job\$" /proc/[0-9]*/status
	before=$(wakeups)
	sleep 2
	is "$before" wakeups
}

# shellcheck disable=SC2016 # the label must not be expanded
test_service() {
	printf '\357\273\277# mine\r\npanel = "$(echo x)" # front\r\nshare=1\r\n\r\n%s \r\n' \
		"KEY_OK:long = echo 'a # b' >>/tmp/ran" >/etc/tmled-keys.conf
	echo 'KEY_OK="echo quoted >>/tmp/ran" # as a whole' >>/etc/tmled-keys.conf
	# shellcheck disable=SC2046
	start $(sed -n 's/^ExecStart=@BINDIR@\///p' /tmled-keys.service)
	for _ in 1 2; do
		panel tm1641 keymap=0:0=KEY_OK label='$(echo x)'
		sleep 2.2
		exits 0 tmledctl keys --count 0
		push 0 0 1
		ran 'a # b'
		push 0 0 0.1
		ran quoted
		tidy_up
	done
}

test_mistakes() {
	panel tm1641 keymap=0:0=KEY_OK
	refuses 2 'has no command' tmledctl keys --on KEY_OK
	for bad in KEY_OKK KEY_OK:triple 1:2:3 -1:2 ''; do
		refuses 2 'is not a key' tmledctl keys --on "$bad=true"
	done
	refuses 2 'has no key KEY_UP' tmledctl keys --on KEY_UP=true
	refuses 2 'No such file' tmledctl keys --from /tmp/keys
	printf '\nKEY_OK true\n' >/tmp/keys
	refuses 2 '/tmp/keys:2: ' tmledctl keys --from /tmp/keys
	chmod g+w /tmp/keys
	refuses 2 'other users' tmledctl keys --from /tmp/keys
	chmod g-w /tmp/keys
	chown nobody /tmp/keys
	refuses 2 'other users' tmledctl keys --from /tmp/keys
}

run_tests "$1"
