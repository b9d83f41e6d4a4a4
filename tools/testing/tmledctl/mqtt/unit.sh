# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmled-mqtt.service under the host's systemd, which runs as a container in a guest.
# shellcheck source=tools/testing/tmledctl/mqtt/lib.sh
. /tests/mqtt/lib.sh

UNITS=/etc/systemd/system
PATIENCE_S=40

boot() {
	mkdir -p $UNITS/tmled-mqtt.service.d /var/tmp /usr/lib
	echo ID=guest >/etc/os-release
	sed 's|@BINDIR@|/bin|' /tmled-mqtt.service >$UNITS/tmled-mqtt.service
	printf '%s\n' '[Service]' StandardOutput=append:$LOG >$UNITS/tmled-mqtt.service.d/log.conf
	echo '[Unit]' | tee $UNITS/sysinit.target >$UNITS/basic.target
	mount -t tmpfs tmpfs /run
	# systemd mounts credentials from another namespace, and counts on a shared root for that.
	(unshare -m --propagation shared -p -f --mount-proc env container=test \
		/bin/systemd --system --unit=tmled-mqtt.service --log-target=kmsg >/dev/null 2>&1 &)
	# Its first process takes no other signal from outside.
	at_end "cat $LOG; kill -9 \$(pidof systemd)"
}

test_says_what_is_missing() {
	boot
	soon grep . $LOG
	has 'no broker is named.*/etc/tmled-mqtt.conf' $LOG
}

test_serves_with_no_privileges() {
	front_panel
	secure_broker
	MDEV=tmled0 /recipes/tmled-admit
	chgrp tmled /dev/tmled0
	chmod g+rw /dev/tmled0
	chgrp input /dev/input/event*
	chmod g+r /dev/input/event*
	printf '%s\n' host=localhost user=anna "password='p#ss \"word'" ca_file=/certs/broker.crt \
		name=box >/etc/tmled-mqtt.conf
	chmod 600 /etc/tmled-mqtt.conf
	rm -f $LOG
	boot
	becomes online newest availability

	send text 1234
	send icon/play ON
	send brightness 3
	becomes '06 db 4f 66' cat $SIM/segments
	becomes 3 cat $SIM/brightness
	sim 'press 0 1'
	soon grep 'key/KEY_UP .*"long"' $HEARD
	tmledctl show --for 2 ALRT
	becomes 1234 cat $PANEL/message
	is "tmled-mqtt: tmled0: connected, as $TOPIC" cat $LOG

	for pid in $(listed pidof tmled-mqtt); do
		has -E '^Uid:.6[0-9]{4}' "/proc/$pid/status"
		has -E '^CapBnd:.0+$' "/proc/$pid/status"
		has '^Seccomp:.2' "/proc/$pid/status"
	done
}

printf '%s\n' tmled:x:900: input:x:901: >>/etc/group
run_tests "$1"
