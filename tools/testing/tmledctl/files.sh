# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Panel files, from attach --save to the next boot, in a guest.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

SAMPLES=/tests/samples
CLOCK='module=tm1637-clock clk=w-clk dio=w-dio'

# write FILE LINE...
write() {
	file=$1
	shift
	mkdir -p "${file%/*}"
	printf '%s\n' "$@" >"$file"
}

# quietly COMMAND...: keeping its messages in /tmp/said
quietly() {
	"$@" 2>/tmp/said || fail "$*: $(cat /tmp/said)"
}

said() {
	grep -q -- "$1" /tmp/said || fail "no '$1' in: $(cat /tmp/said)"
}

# What a reboot leaves: the files, and no panel.
reboot_panels() {
	rmdir $CONFIG/*
}

test_version_1_sample() {
	echo 'w tm1641 separate-dout' >$SIMS/new
	is tmled0 tmledctl attach --from $SAMPLES/version-1.conf
	cd $CONFIG/version-1 || exit
	is "Bob's #1" cat label
	is 'tm1641 w-clk w:1 w-stb w-dout 50000 180 30 3 6 0 1 0:0=116 1:2=28' xargs <<-END
		$(cat chip clk dio stb dout clock_frequency rotation poll_interval \
			default_brightness max_brightness no_ack autorepeat keymap)
	END
	echo 0 >$PANEL/rotation
	tmledctl show 1:2
	becomes '5b 06 03 00 00 00 00' cat $SIM/segments
}

test_bare_numbers_on_a_pi() {
	refuses 1 "version-1-module.conf:4: clk: .*needs a Raspberry Pi" \
		tmledctl attach --from $SAMPLES/version-1-module.conf
	echo 'pinctrl-bcm2711 tm1637' >$SIMS/new
	is tmled0 tmledctl attach --from $SAMPLES/version-1-module.conf
	tmledctl show 12:34
	is '06 db 4f 66' cat $SIMS/pinctrl-bcm2711/segments

	# A Pi 5 has other controllers too, but the header is the RP1's.
	echo 'pinctrl-rp1 tm1637' >$SIMS/new
	is tmled1 tmledctl attach five module=tm1637-clock clk=0 dio=1
	is pinctrl-rp1:1 cat $CONFIG/five/dio
}

# shellcheck disable=SC2086
test_save_and_boot() {
	echo 'w tm1637' >$SIMS/new
	umask 077
	is tmled0 quietly tmledctl attach --save $CLOCK
	is '# tmled panel file, version 1
module=tm1637-clock
clk=w-clk
dio=w-dio' as_nobody cat /etc/tmled/panel0.conf
	is '--quiet enable tmled-panels.service' cat /tmp/systemctl.log

	reboot_panels
	is tmled0 tmledctl attach --all --wait
	tmledctl show 12:34
	shows '06 db 4f 66'

	# Neither command disturbs a panel that is as it should be.
	is tmled0 tmledctl attach --all
	is tmled0 quietly tmledctl attach --save $CLOCK
	shows '06 db 4f 66'
	is panel0.conf ls -A /etc/tmled
}

# shellcheck disable=SC2086
test_save_changes_a_panel() {
	echo 'w tm1637' >$SIMS/new
	tmledctl attach front $CLOCK >/dev/null
	write /etc/tmled/front.conf '# By the door' 'MODULE = tm1637-clock # cheap' clk=w:0 \
		dio=w-dio rotation=180 label=old
	is tmled0 quietly tmledctl attach --save front label="it's #1" rotation= max_brightness=2
	is "# By the door
MODULE = tm1637-clock # cheap
clk=w:0
dio=w-dio
label='it'\\''s #1'
max_brightness=2" cat /etc/tmled/front.conf
	is "it's #1" cat $PANEL/label

	# The lines find the name, and a failure brings the old panel back.
	cp /etc/tmled/front.conf /tmp/before
	tmledctl show 42
	refuses 1 '<6 0>' tmledctl attach --save $CLOCK leds=6:0=usb
	shows '66 5b 00 00'
	refuses 2 'line break' tmledctl attach --save $CLOCK label="$(printf 'a\nchip=x')"
	refuses 1 "saved as 'front'" tmledctl attach --save back $CLOCK
	refuses 1 'use sudo' as_nobody tmledctl attach --save $CLOCK
	cmp /tmp/before /etc/tmled/front.conf
	is front.conf ls -A /etc/tmled
}

# shellcheck disable=SC2086
test_saves_only_what_works() {
	refuses 1 'no GPIO line' tmledctl attach --save $CLOCK
	echo 'w tm1637' >$SIMS/new
	sim unplug
	refuses 1 'not saved.*does not answer.*no_ack=1' tmledctl attach --save $CLOCK
	is '' ls $CONFIG
	[ ! -e /etc/tmled ] || fail 'it was saved'
	[ ! -e /tmp/systemctl.log ] || fail 'the unit was enabled'

	sim plug
	mkdir /etc/tmled
	mount -t tmpfs -o size=4k full /etc/tmled
	trap 'umount /etc/tmled' EXIT
	write /etc/tmled/a.conf '# kept'
	refuses 1 'not saved.*No space' tmledctl attach --save a $CLOCK
	is a.conf ls -A /etc/tmled
	is '# kept' cat /etc/tmled/a.conf
}

test_three_wires_must_answer() {
	set -- tmledctl attach --save clk=w-clk dio=w-dio stb=w-stb
	echo 'w tm1638' >$SIMS/new
	sim unplug
	refuses 1 'not saved.*add no_ack=1$' "$@" chip=tm1638
	sim 'plug; stuck on'
	refuses 1 'not saved' "$@" chip=tm1638
	sim stuck off
	is tmled0 quietly "$@" chip=tm1638
	tmledctl detach --forget

	# The advice for a module with keys works, and does not repeat what was given.
	sim unplug
	refuses 1 'add no_ack=1 keymap=none$' "$@" module=tm1638-led-key
	refuses 1 'add keymap=none$' "$@" module=tm1638-led-key no_ack=1
	is tmled0 quietly "$@" module=tm1638-led-key no_ack=1 keymap=none
}

test_swapped_lines() {
	echo 'w tm1637' >$SIMS/new
	set -- tmledctl attach module=tm1637-clock
	is tmled0 quietly "$@" clk=w-dio dio=w-clk
	said 'swapped, give clk=w-clk dio=w-dio'
	is tmled0 quietly "$@" clk=w-clk dio=w-dio
	is panel0 ls $CONFIG
	tmledctl show 12:34

	# A panel that answers is no mistake.
	refuses 1 "in use by 'tmled-dio'.* detach panel0" "$@" clk=w-dio dio=w-clk
	refuses 1 'not saved' "$@" --save clk=w-dio dio=w-clk
	shows '06 db 4f 66'

	# One that cannot answer is, if only the order of its lines differs.
	tmledctl detach
	quietly "$@" --save clk=w-dio dio=w-clk no_ack=1 >/dev/null
	is tmled0 quietly "$@" --save clk=w-clk dio=w-dio no_ack=1
	is panel0.conf ls /etc/tmled
	has '^clk=w-clk' /etc/tmled/panel0.conf
}

test_two_files_of_one_name() {
	for name in a b c; do
		echo "$name tm1650" >$SIMS/new
		write /tmp/$name/panel.conf chip=tm1650 clk=$name-clk dio=$name-dio
	done
	is tmled0 quietly tmledctl attach --save --from /tmp/a/panel.conf
	is tmled1 quietly tmledctl attach --save --from /tmp/b/panel.conf
	is tmled1 quietly tmledctl attach --save --from /tmp/b/panel.conf
	has a-clk /etc/tmled/panel.conf
	has b-clk /etc/tmled/panel0.conf

	# A panel whose chip has gone gives way.
	echo unplug >$SIMS/a/control
	fails tmledctl -d tmled0 show 1
	is tmled0 quietly tmledctl attach --save --from /tmp/c/panel.conf
	has c-clk /etc/tmled/panel.conf
}

test_saves_at_once() {
	for name in a b c; do
		echo "$name tm1650 sleeping" >$SIMS/new
		echo 'cost 20000' >$SIMS/$name/control
		write /tmp/$name/panel.conf chip=tm1650 clk=$name-clk dio=$name-dio
	done
	for name in a b c; do
		tmledctl attach --save --from /tmp/$name/panel.conf >/dev/null 2>&1 &
	done
	wait
	is 'clk=a-clk clk=b-clk clk=c-clk' sh -c 'grep -h ^clk /etc/tmled/* | sort | xargs'

	# The race needs two CPUs, so also see a save wait for one that is under way.
	exec 3</run/tmled/attach.lock
	flock 3
	start sh -c 'exec tmledctl attach --save panel rotation=180 3<&-'
	sleep 2
	lacks rotation /etc/tmled/panel.conf
	exec 3<&-
	job_ends 0
	has rotation /etc/tmled/panel.conf
}

test_save_keeps_comments_and_links() {
	echo 'w tm1650' >$SIMS/new
	write /tmp/mine/a.conf chip=tm1650 clk=w-clk dio=w-dio 'rotation=0   # hangs' \
		"label='a'# short" 'max_brightness=3 # at night'
	chmod 640 /tmp/mine/a.conf
	mkdir /etc/tmled
	ln -s ../../tmp/mine/a.conf /etc/tmled/a.conf
	is tmled0 quietly tmledctl attach --save a rotation=180 label=b max_brightness=
	is ../../tmp/mine/a.conf readlink /etc/tmled/a.conf
	is 640 stat -c %a /tmp/mine/a.conf
	is 'rotation=180   # hangs
label=b # short
# at night' tail -n 3 /tmp/mine/a.conf
}

test_a_gpiochip_is_saved_by_its_label() {
	echo 'w tm1650' >$SIMS/new
	chip=$(basename $SIM/gpiochip*)
	is tmled0 quietly tmledctl attach --save chip=tm1650 "clk=$chip:0" dio=w:0x1
	is 'clk=w:0 dio=w:1' sh -c 'grep -E "^(clk|dio)" /etc/tmled/panel0.conf | xargs'
}

# shellcheck disable=SC2086
test_without_systemd() {
	echo 'w tm1637' >$SIMS/new
	PATH=${PATH#*:}
	is tmled0 quietly tmledctl attach --save $CLOCK
	said 'tmledctl attach --all --wait &'

	mkdir -p /run/systemd/system
	trap 'rm -r /run/systemd' EXIT
	refuses 1 'will not be back' tmledctl attach --save $CLOCK
}

# shellcheck disable=SC2086
test_mounts_configfs() {
	echo 'w tm1637' >$SIMS/new
	rmmod tmled_configfs 2>/dev/null || true
	umount /sys/kernel/config
	is tmled0 tmledctl attach $CLOCK
}

test_one_file_for_panels_that_share() {
	echo 'w tm1638 bus=one' >$SIMS/new
	echo 'x tm1638 bus=one' >$SIMS/new
	write /tmp/keys.conf module=tm1638-16key-swapped clk=W-CLK dio=w-dio stb=w-stb
	is tmled0 quietly tmledctl attach --save --from /tmp/keys.conf
	is tmled1 quietly tmledctl attach --save --from /tmp/keys.conf stb=x-stb
	is 'keys.conf panel0.conf' sh -c 'ls /etc/tmled | xargs'
	reboot_panels
	tmledctl attach --all >/dev/null
	tmledctl -d tmled1 show 1
	is '0000 0008 0008 0000 0000 0000 0000 0000' cat $SIMS/x/grids

	# Only the line that cannot be shared is blamed, and only if it is the cause.
	set -- tmledctl attach chip=tm1638 clk=w-clk dio=w-dio
	refuses 1 "stb: .* run 'tmledctl detach --forget keys'" "$@" stb=w-stb
	grep -q 'stb-gpios: .*in use' /tmp/stderr
	lacks "clk:" /tmp/stderr
	tmledctl detach --forget panel0
	refuses 1 '<8 0>' "$@" stb=x-stb leds=8:0=usb
	lacks "is in use" /tmp/stderr
}

test_forget() {
	for name in a b; do
		echo "$name tm1650" >$SIMS/new
		quietly tmledctl attach --save chip=tm1650 clk=$name-clk dio=$name-dio >/dev/null
	done
	quietly tmledctl detach panel0
	said 'detach --forget panel0'
	# A saved panel keeps its name while it is away.
	is tmled0 tmledctl attach chip=tm1650 clk=a-clk dio=a-dio
	tmledctl detach panel2

	refuses 1 'use sudo' as_nobody tmledctl detach --forget panel0
	tmledctl detach --forget tmled1
	is panel0.conf ls /etc/tmled
	lacks disable /tmp/systemctl.log
	tmledctl detach --forget
	is '' ls /etc/tmled
	is '' ls $CONFIG
	is '--quiet disable tmled-panels.service' tail -n 1 /tmp/systemctl.log
}

test_boot_outlasts_bad_and_late() {
	echo 'w tm1650' >$SIMS/new
	write /etc/tmled/1-late.conf chip=tm1650 clk=usb:0 dio=usb:1
	write /etc/tmled/2-typo.conf chip=tm1650 clock=w-clk
	write /etc/tmled/3-refused.conf chip=tm1650 clk=w-clk dio=w-dio '' leds=4:7=usb
	write /etc/tmled/4-no-line.conf chip=tm1650 clk=w-clk dio=w:99
	mkfifo /etc/tmled/5-pipe.conf
	write /etc/tmled/6-good.conf chip=tm1650 clk=w-clk dio=w-dio
	write /etc/tmled/6-good.conf~ rubbish

	start tmledctl attach --all --wait
	becomes tmled0 cat /tmp/job.out
	echo 'usb tm1650' >$SIMS/new
	job_ends 1
	is tmled1 cat $CONFIG/1-late/device
	cp /tmp/job.err /tmp/said
	said '1-late.conf:2: waiting'
	said "2-typo.conf:2: 'clock' is not a setting"
	said '3-refused.conf:5: .*<4 7>'
	said "4-no-line.conf:3: dio: there is no GPIO line 'w:99'"
	said '5-pipe.conf: this is not a plain file'

	# As after the adapter was pulled out and put back.
	rm /etc/tmled/[2-5]*
	echo 0 >$CONFIG/1-late/live
	is 'tmled1 tmled0' sh -c 'tmledctl attach --all | xargs'
}

test_openvfd_file_to_boot() {
	echo 'w fd628' >$SIMS/new
	is tmled0 quietly tmledctl attach --save --from $SAMPLES/openvfd.conf leds=
	is tmled0 quietly tmledctl attach --save --from $SAMPLES/openvfd.conf
	is openvfd.conf ls /etc/tmled
	reboot_panels
	quietly tmledctl attach --all >/dev/null
	tmledctl show 12:34
	is '60 00 f0 00 b0 00 60 00 48 00 10 00 70 00' cat $SIM/ram
}

test_icons_auto() {
	echo 'w fd628' >$SIMS/new
	write /tmp/vfd.conf "$(cat $SAMPLES/openvfd.conf)" vfd_display_type=3,0,0,0
	quietly tmledctl attach --from /tmp/vfd.conf icons=manual >/dev/null
	is off tmledctl icon power
	quietly tmledctl attach --save --from /tmp/vfd.conf >/dev/null
	reboot_panels
	quietly tmledctl attach --all >/dev/null
	is on tmledctl icon power
}

# box CONTROLLER TYPE FLAGS CHARS DOT_BITS: 12:34 on the chip "w"
box() {
	write /tmp/vfd.conf "$(cat $SAMPLES/openvfd.conf)" "vfd_display_type=$2,0,$3,$1" \
		"vfd_chars=$4" "vfd_dot_bits=$5"
	quietly tmledctl attach --from /tmp/vfd.conf icons= >/dev/null
	tmledctl show 12:34
}

test_openvfd_fd650() {
	echo 'w fd650' >$SIMS/new
	box 3 1 0 2,4,3,2,1 0,1,2,3,4,5,6
	shows 'f4 f9 5b 30'
	is '1:7=colon 3:7=usb 2:7=play 0:7=colon' cat $CONFIG/vfd/leds
}

test_openvfd_fd6551() {
	echo 'w fd6551' >$SIMS/new
	box 6 0 0 0,4,3,2,1 0,1,3,2,4,5,6
	shows '10 66 4f 5b 06'
	tmledctl icon pause on
	becomes '14 66 4f 5b 06' cat $SIM/segments
}

# on_soc COMPATIBLE CLK DAT [LINE]: an openvfd file, on a machine with that SoC
on_soc() {
	printf 'some,box\0%s\0' "$1" >/sys/firmware/devicetree/base/compatible
	write /tmp/vfd.conf "vfd_gpio_clk=$2,0" "vfd_gpio_dat=$3,0" vfd_gpio_stb=0,0,0xFF \
		vfd_chars=0,1,2,3,4 vfd_dot_bits=0,1,2,3,4,5,6 vfd_display_type=0,0,0,6 "${4:-}"
}

lines() {
	tmledctl import /tmp/vfd.conf | grep -E '^(clk|dio|stb)=' | xargs
}

candidates() {
	refuses 1 'no pin was touched' tmledctl import /tmp/vfd.conf
	sed -n 's|^  tmledctl import /tmp/vfd.conf ||p' /tmp/stderr | sed 's/periphs-banks://g'
}

test_openvfd_pins() {
	mount -t tmpfs tree /sys/firmware/devicetree/base
	trap 'umount /sys/firmware/devicetree/base' EXIT

	on_soc amlogic,meson-gxl 0,76 1,4
	is 'clk=periphs-banks:76 dio=aobus-banks:4' lines
	for soc in gxm p212 s905w; do
		on_soc amlogic,$soc 0,76 0,75
		is 'clk=periphs-banks:76 dio=periphs-banks:75' lines
	done
	on_soc amlogic,sm1 0,64 0,63 "functions=''"
	is 'clk=periphs-banks:64 dio=periphs-banks:63' lines
	on_soc amlogic,g12b 1,6 1,7
	is 'clk=aobus-banks:6 dio=aobus-banks:7' lines
	on_soc rockchip,rk3229 2,0 5,9
	is 'clk=gpio0:0 dio=gpio3:9' lines
	on_soc allwinner,sun50i-h6 1,229 9,230 vfd_gpio_chip_name=300b000.pinctrl
	is 'clk=300b000.pinctrl:229 dio=300b000.pinctrl:230' lines

	echo 'main tm1650' >$SIMS/new
	echo 'second tm1650' >$SIMS/new
	for soc in allwinner,sun50i-h6 rockchip,rk3328; do
		on_soc $soc 0,229 0,230
		refuses 1 'give clk=LABEL:229 dio=LABEL:230, .* one of: main, second$' \
			tmledctl attach --from /tmp/vfd.conf
	done

	on_soc amlogic,g12a 0,65 1,10
	is 'clk=64 dio=aobus-banks:10
clk=65 dio=aobus-banks:10  # may cut off Wi-Fi' candidates
	on_soc amlogic,s4 0,1 0,0
	is 'clk=1 dio=0' candidates
	on_soc raspberrypi,4-model-b 0,64 0,63 "functions=''"
	is 'clk=64 dio=63' candidates

	# Where no chip answers, nothing is kept, and a candidate runs as it is printed.
	echo 'periphs-banks fd6551' >$SIMS/new
	echo 'ack never' >$SIMS/periphs-banks/control
	on_soc amlogic,sm1 0,1 0,2
	refuses 1 'does not say which' tmledctl attach --save --from /tmp/vfd.conf "label=a b"
	is '' ls $CONFIG
	[ ! -e /etc/tmled ] || fail 'a guess was saved'
	is tmled0 quietly sh -c "$(grep -m 1 '^  ' /tmp/stderr) no_ack=1"
	is 'a b' cat $PANEL/label
}

test_wiring_saves() {
	echo 'w tm1650' >$SIMS/new
	echo '2/:/2:/1/-/-/a/b/c/d/e/f/g/:/1/y/-' | tr / '\n' >/tmp/answers
	quietly tmledctl wiring --save chip=tm1650 clk=w-clk dio=w-dio </tmp/answers >/dev/null
	reboot_panels
	is tmled0 tmledctl attach --all
	tmledctl show 1:2
	shows 'db 06 00 00'

	# The printed command replaces the saved panel, and keeps what its file asked for.
	echo '2/-/1/2/-/-/a/b/c/d/e/f/g/p/y' | tr / '\n' >/tmp/answers
	is tmled0 quietly sh -c "$(quietly tmledctl wiring </tmp/answers) --save"
	grep -q '^digits=0:0' /etc/tmled/panel0.conf
	grep -q '^icons=auto' /etc/tmled/panel0.conf
}

# The guest has no systemd, so a stand-in notes what was asked of it.
write /tmp/bin/systemctl '#!/bin/sh' 'echo "$*" >>/tmp/systemctl.log'
chmod +x /tmp/bin/systemctl
PATH=/tmp/bin:$PATH

run_tests "$1"
