# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A system of BusyBox alone, set up by the manual's files, from its boot to its power-off.
# shellcheck source=tools/testing/tmledctl/fakes.sh
. /tests/fakes.sh

mkdir -p /etc/init.d /etc/modprobe.d /usr/bin
cp /recipes/mdev.conf /recipes/tmled-admit /etc
cp /recipes/S50tmled /etc/init.d
cp /bin/tmledctl /usr/bin
echo tmled:x:900: >>/etc/group

as_member() {
	start-stop-daemon -S -c nobody:tmled -n none -a /bin/sh -- -c "$*"
}

test_boot_message() {
	cp /recipes/tmled-boot.conf /etc/modprobe.d
	at_end 'rm /etc/modprobe.d/tmled-boot.conf; echo >/sys/module/tmled/parameters/boot_message'
	panel tm1650
	shows '7c 5c 5c 78'
}

# The files are those of the udev rule, so that the two cannot drift apart.
test_mdev_does_what_udev_does() {
	panel tm1650 digits="$NO_POINTS" leds=0:7=usb
	fails as_member tmledctl show 1
	mdev -s
	silent as_member 'tmledctl show --align right 1 && tmledctl brightness 2 && tmledctl icon usb on'
	becomes '80 00 00 06' cat $SIM/segments

	is "$(sed -n 's|.*-C %S%p /bin/chgrp tmled \([^"]*\)".*|\1|p' /99-tmled.rules | xargs -n 1 | sort)" \
		eval "find $PANEL/ -maxdepth 1 -group tmled | sed 's|.*/||' | sort"
	is "$(grep -o '/run/tmled/[a-z]*' /99-tmled.rules | sort -u)" \
		eval 'find /run/tmled -mindepth 1 -maxdepth 1 -group tmled -perm 775 | sort'
	doctor 0
	says 'the group tmled may write'
}

test_init_script() {
	start mdev -df
	mkdir /etc/tmled
	printf '%s\n' chip=tm1650 clk=w-clk dio=w-dio >/etc/tmled/front.conf
	set_time 12:34:00
	at_end '/etc/init.d/S50tmled stop'
	silent /etc/init.d/S50tmled start
	sleep 1
	echo 'w tm1650' >$SIMS/new
	soon grep -x '06 [5d]b 4f 66' $SIM/segments
	is nobody stat -c %U "/proc/$(cat /run/tmled-clock.pid)"

	/etc/init.d/S50tmled stop
	becomes '' eval 'pidof tmledctl || true'
}

test_clock_format_that_only_glibc_knows() {
	panel tm1650
	set_time 21:05:00
	clock --steady %l:%M
	is ' 9:05' cat $PANEL/message
}

run_tests "$1"
