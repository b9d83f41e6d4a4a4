# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmledctl doctor, with each fault planted in turn, in the debug kernel.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

# save TEXT: a panel file
save() {
	mkdir -p /etc/tmled
	at_end 'rm -r /etc/tmled'
	printf '%s\n' "$@" >/etc/tmled/front.conf
}

# hide DIR NAME...: in its place, a folder with only these
hide() {
	mount -t tmpfs tmpfs "$1"
	at_end "umount $1"
	(cd "$1" && shift && mkdir -p . "$@")
}

# boot FILE LINE...: a file of a Raspberry Pi's firmware
boot() {
	file=/boot/$1
	shift
	mkdir -p "${file%/*}"
	at_end 'rm -rf /boot'
	printf '%s\n' "$@" >"$file"
}

state() {
	cat $PANEL/message $PANEL/refresh_ms $SIM/grids $SIM/brightness
	grep -E '^(changes|breaches)=' $SIM/counters
	lsmod
}

test_nothing_is_described() {
	before=$(lsmod)
	doctor 1
	says '^ok  *modules'
	blames 'no node or file' 'attach --save'
	is "$before" lsmod
}

test_modules_are_not_built() {
	hide /lib/modules
	hide /sys/module
	doctor 1 nobody
	blames "not built for Linux $(uname -r)" 'sudo tmled-rebuild'
}

test_old_modules_are_loaded() {
	panel tm1650
	hide /sys/module tmled
	echo 1.0.0 >/sys/module/tmled/version
	fake_old_modules
	doctor 0
	says '1.0.0 is loaded.*reboot'
	says 'DIO rise  *not known'
}

test_another_driver() {
	hide /sys/module
	for name in tm16xx_spi openvfd tm1628; do
		mkdir /sys/module/$name
		doctor 1 nobody
		blames "$name, another driver" 'sudo tmled-switch'
		rmdir /sys/module/$name
	done
}

test_no_fault() {
	hostname secret
	echo 'secret tm1650' >$SIMS/new
	save chip=tm1650 clk=secret-clk dio=secret:1 label=secret
	mv /etc/tmled/front.conf /etc/tmled/secret.conf
	tmledctl attach --all >/dev/null
	tmledctl show secret
	doctor 0
	says '^tmled0: tm1650, 4 digits of 7 strokes, no keys$'
	says '^ok  *pins  *clk on gpiochip[0-9]*:0, dio on gpiochip[0-9]*:1$'
	says '^ok  *DIO level  *high'
	says '^ok  *chip  *answers'
	is 'No fault found.' tail -n 1 /tmp/report
	lacks secret /tmp/report
	[ "$(wc -l </tmp/report)" -le 16 ] || fail "$(cat /tmp/report)"
}

test_changes_nothing() {
	panel tm1650 default_brightness=3
	tmledctl show 12
	before=$(state)
	doctor 0
	is "$before" state
}

test_no_text() {
	panel tm1650
	doctor 0
	is '    tmledctl show 8888' tail -n 1 /tmp/report
}

test_a_mistake_in_a_file() {
	save chip=tm1650 clk=w-clk dio=w-dio colour=red
	doctor 1 nobody
	blames 'front.conf:4: .*colour' 'attach --all'
}

test_a_file_is_not_attached() {
	echo 'w tm1650' >$SIMS/new
	save chip=tm1650 clk=w-clk dio=w-dio
	doctor 1
	blames 'front.conf is not attached' 'attach --all'
	says 'Without systemd, an init script'
	cure
}

test_two_overlays_with_one_dio() {
	panel tm1640
	boot firmware/config.txt dtoverlay=tmled-tm1637-clock dtoverlay=tmled-tm1650,clk=17
	doctor 1 nobody
	blames 'config.txt:2 has dio=24, which is the dio of .*config.txt:1' 'sudo reboot'
}

test_two_overlays_with_one_stb() {
	panel tm1640
	boot config.txt dtoverlay=tmled-tm1638-led-key,stb=5 dtoverlay=tmled-tm1641:dio=6,stb=5
	doctor 1
	blames '/boot/config.txt:2 has stb=5' 'sudo reboot'
	boot config.txt dtoverlay=tmled-tm1641 dtoverlay=tmled-tm1637,dio=25
	doctor 1
	blames 'has dio=25, which is the stb of' 'sudo reboot'
}

test_overlays_as_people_save_them() {
	panel tm1640
	boot firmware/config.txt
	printf '\357\273\277dtoverlay=tmled-tm1650,dio=0x11\r\n[pi5]\r\n[all] \r\ninclude more.txt' \
		>/boot/firmware/config.txt
	printf ' dtoverlay = tmled-tm1650 # left\r\ndtparam=clk=4\r\ndtparam=dio=17' \
		>/boot/firmware/more.txt
	doctor 1
	blames 'more.txt:1 has dio=17, which is the dio of .*config.txt:1' 'sudo reboot'
}

test_overlays_that_do_not_merge() {
	panel tm1640
	boot firmware/config.txt 'include self.txt' dtoverlay=tmled-tm1650 \
		dtoverlay=tmled-tm1650,dio=27 dtoverlay=other dtparam=dio=24 \
		'#dtoverlay=tmled-tm1650,clk=4' dtoverlay=tmled-tm1641,dio=9 \
		dtoverlay=tmled-tm1641,dio=9,stb=8 '[pi4]' dtoverlay=tmled-tm1650,dio=5 '[all]' \
		'[pi5]' dtoverlay=tmled-tm1650,clk=4,dio=5 '[none]' dtoverlay=tmled-tm1650,clk=4
	boot firmware/self.txt 'include self.txt'
	boot config.txt dtoverlay=tmled-tm1650 dtoverlay=tmled-tm1650,clk=4
	doctor 0
	lacks overlays /tmp/report
}

test_overlays_that_may_be_meant_to_merge() {
	panel tm1640
	for second in dtoverlay=tmled-tm1650,rotation=180 '[pi4]
dtoverlay=tmled-tm1650,clk=4'; do
		boot firmware/config.txt dtoverlay=tmled-tm1650 "$second"
		doctor 0
		says '^note  *overlays  *two lines with dio=24'
	done
}

test_a_pin_is_missing() {
	echo 'w tm1650' >$SIMS/new
	save chip=tm1650 clk=w-clk dio=usb-adapter:1
	doctor 1
	blames 'no GPIO controller has its dio, usb-adapter:1' 'attach --all'
}

test_a_pin_is_taken() {
	echo 'w tm1650' >$SIMS/new
	save chip=tm1650 clk=w-clk dio=w-dio
	line=$(($(cat "$(dirname "$(grep -lx w /sys/class/gpio/*/label)")/base") + 1))
	echo $line >/sys/class/gpio/export
	at_end "echo $line >/sys/class/gpio/unexport"
	doctor 1
	blames "its dio, w-dio, is in use by 'sysfs'" 'attach --all'
}

test_a_pin_is_another_panels() {
	panel tm1650
	save chip=tm1650 clk=w-dio dio=w-dout
	doctor 1
	blames "its clk, w-dio, is in use by 'tmled-dio'" 'attach --all'
	tmledctl -d tmled0 doctor >/dev/null
	exits 1 tmledctl -d rear doctor
	has "no panel is called 'rear'" /tmp/stdout
}

test_a_folder_is_not_live() {
	panel tm1650
	echo 0 >$CONFIG/panel0/live
	doctor 1
	blames 'panel0 is not live' live
	cure
}

test_dio_is_shorted() {
	for chip in tm1650 tm1637 tm1638 'tm1638 keymap=0:0=1'; do
		# shellcheck disable=SC2086
		panel $chip
		sim stuck on
		doctor 1
		blames 'DIO of tmled0 stays low' doctor
		lacks '^ok  *chip' /tmp/report
		tidy_up
	done
}

test_dio_of_each_panel() {
	panel tm1650
	echo 'x tm1650' >$SIMS/new
	tmledctl attach chip=tm1650 clk=x-clk dio=x-dio >/dev/null
	echo 'stuck on' >$SIMS/x/control
	doctor 1
	blames 'DIO of tmled1 stays low' doctor
}

test_traffic_is_no_short() {
	panel tm1637 keymap=0:0=1 clock_frequency=1000
	start tmledctl keys
	for _ in 1 2 3 4 5; do
		doctor 0
	done
}

test_the_clock_is_too_fast() {
	echo 'w tm1650' >$SIMS/new
	for rise in 12000 50000; do
		sim rise $rise
		tmledctl attach chip=tm1650 clk=w-clk dio=w-dio clock_frequency=100000 >/dev/null 2>&1
		doctor 1
		blames '100000 Hz is too fast for a line that takes [0-9]* ns' detach
		tmledctl detach
		tmledctl attach chip=tm1650 clk=w-clk dio=w-dio >/dev/null
		doctor 0
		tmledctl detach
	done
}

# Unplugged since the last transfer, so the status is still "ok".
test_the_chip_does_not_answer() {
	panel tm1650
	sim unplug
	doctor 1
	blames 'chip of tmled0 does not answer' doctor
	sim plug
	sleep 1
	cure
}

# Whatever the chip and its settings, one that is not there is never said to answer.
test_no_answer_is_made_up() {
	refuses 2 tm1650 tmledctl attach chip=x
	for name in $(listed sed 's/.*: //' /tmp/stderr); do
		echo "w $name" >$SIMS/new
		sim unplug
		for settings in '' keymap=0:4=1 no_ack=1 'no_ack=1 keymap=0:4=1'; do
			# shellcheck disable=SC2086
			set -- tmledctl attach chip="$name" clk=w-clk dio=w-dio $settings
			"$@" >/dev/null 2>&1 || "$@" stb=w-stb >/dev/null 2>&1 || continue
			echo 100 >$PANEL/refresh_ms
			tmledctl doctor >/tmp/report || true
			says '^\(FAULT  *chip .*does not answer\|note  *chip  *unknown\)'
			tmledctl detach
			tried=$((${tried:-0} + 1))
		done
		tidy_up
	done
	[ "$tried" -ge 60 ] || fail "only $tried panels were tried"
}

test_keys_are_an_answer() {
	panel tm1638 keymap=0:0=1
	doctor 0
	says '^ok  *chip  *answers: it sends key data'
	chown nobody /dev/tmled0 /sys/class/backlight/tmled0/brightness
	doctor 0 nobody
	says '^note  *chip .*so would a DIO shorted'
	echo 0 >$PANEL/refresh_ms
	doctor 0 nobody
	says '^note  *chip  *not tried'
}

test_three_wires_answer_with_no_keymap() {
	panel tm1638
	doctor 0
	says '^ok  *chip  *answers: it sends key data'
	doctor 1 nobody
	says '^note  *chip .*only root can ask it'
	sim unplug
	doctor 1
	blames 'chip of tmled0 does not answer' doctor
}

# Doing as it says must end the complaint.
test_advice_for_a_silent_tm1638_works() {
	echo 'w tm1638' >$SIMS/new
	sim unplug
	set -- module=tm1638-led-key clk=w-clk dio=w-dio stb=w-stb no_ack=1
	tmledctl attach "$@" >/dev/null 2>&1
	doctor 1
	says 'give clk=w-dio dio=w-clk.* add keymap=none'
	lacks no_ack /tmp/report
	tmledctl detach
	tmledctl attach "$@" keymap=none >/dev/null
	doctor 0
}

test_a_refused_save_is_told() {
	echo 'w tm1650' >$SIMS/new
	sim unplug
	exits 1 tmledctl attach --save chip=tm1650 clk=w-clk dio=w-dio
	doctor 1 nobody
	says '^Likely cause: .*attach --save chip=tm1650.* failed: .*does not answer'
	lacks '^    .*attach --save' /tmp/report
	sim plug
	tmledctl attach chip=tm1650 clk=w-clk dio=w-dio >/dev/null
	doctor 0
	lacks 'failed\|refused' /tmp/report
}

test_a_plain_file_in_place_of_the_node() {
	echo hi >/dev/tmled0
	at_end 'rm -f /dev/tmled0'
	panel tm1650
	doctor 1
	blames '/dev/tmled0 is a plain file' mknod
	cure
	echo 1 >/dev/tmled0
	shows '06 00 00 00'

	rm /dev/tmled0
	doctor 1
	blames 'there is no /dev/tmled0' mknod
	cure
}

test_a_clock_that_stays_held_back() {
	echo 'w tm1637' >$SIMS/new
	sim lag 1000
	sim rise 1200
	tmledctl attach chip=tm1637 clk=w-clk dio=w-dio >/dev/null
	is 5000 cat $PANEL/clock_frequency
	sleep 40
	doctor 1
	blames 'clock of tmled0 stays held back' doctor
	tmledctl detach
	tmledctl attach chip=tm1637 clk=w-clk dio=w-dio clock_frequency=5000 >/dev/null
	doctor 0
}

# The guest's time is virtual, so the host's load does not count.
test_all_panels_share_one_wait() {
	for name in a b c d; do
		echo "$name tm1650" >$SIMS/new
		tmledctl attach chip=tm1650 clk=$name-clk dio=$name-dio >/dev/null
	done
	echo unplug >$SIMS/d/control
	before=$(date +%s)
	doctor 1
	[ $(($(date +%s) - before)) -le 7 ] || fail "it took $(($(date +%s) - before)) s"
	is 3 grep -c '^ok  *chip  *answers' /tmp/report
	blames 'chip of tmled3 does not answer' doctor
}

# shellcheck disable=SC2016 # nothing may expand it
test_names_stay_text() {
	name=$(printf 'a $(b)\033c')
	echo 'w tm1650' >$SIMS/new
	tmledctl attach "$name" chip=tm1650 clk=w-clk dio=w-dio >/dev/null
	echo 0 >"$CONFIG/$name/live"
	doctor 1
	blames 'a $(b).x1bc is not live' "tee '$CONFIG/a \$(b).x1bc'/live"
	lacks "$(printf '\033')" /tmp/report
}

test_brightness() {
	panel tm1650 default_brightness=0
	doctor 1
	blames 'brightness of tmled0 is 0' 'brightness max'
	cure
	echo 4 >/sys/class/backlight/tmled0/bl_power
	doctor 1
	blames 'switched off' bl_power
	cure
}

test_permissions() {
	panel tm1650
	doctor 1 nobody
	says 'only root can read it'
	blames 'only root may write' groupadd

	cp /etc/group /tmp/group
	at_end 'cp /tmp/group /etc/group'
	echo tmled:x:900: >>/etc/group
	doctor 1
	blames 'group tmled, and so the clock, may not write' chgrp
	says 'lines for mdev'
	lacks udevadm /tmp/report
	cp /tmp/report /tmp/without-udev

	mkdir -p /run/udev
	at_end 'rm -r /run/udev'
	touch /run/udev/control
	doctor 1
	blames 'group tmled, and so the clock, may not write' 'udevadm trigger'
	cp /tmp/without-udev /tmp/report
	cure
	doctor 1 nobody
	blames 'not in the group tmled' 'usermod -aG tmled'

	start su nobody -c 'sleep 2; tmledctl doctor'
	sleep 1
	sed -i 's/^tmled:.*/&nobody/' /etc/group
	job_ends 1
	cp /tmp/job.out /tmp/report
	blames 'after you logged in' newgrp
	doctor 0 nobody
}

run_tests "$1"
