# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The tests of tmled-mqtt that wait long.
# shellcheck source=tools/testing/tmledctl/mqtt/lib.sh
. /tests/mqtt/lib.sh

test_notice_ends_on_a_panel_that_nobody_holds() {
	all_up --notice-seconds 2
	echo 1234 >/dev/tmled0
	send notice ONE
	sleep 1
	send notice 'A NOTICE THAT TAKES LONG TO PASS'
	sleep 12
	is 'A NOTICE THAT TAKES LONG TO PASS' cat $PANEL/message
	becomes 1234 cat $PANEL/message
}

test_waits_for_a_broker_with_tls() {
	front_panel
	printf '\357\273\277# mine\r\nHost = localhost \r\nuser=anna\r\npassword=%s\r\n%s\r\n' \
		"'p#ss \"word'" ca_file=/certs/broker.crt >/etc/tmled-mqtt.conf
	at_end 'rm /etc/tmled-mqtt.conf'
	bridge
	for _ in 1 2; do
		sleep 3
		secure_broker
		becomes online newest availability
		stop_broker
	done
}

# Such a broker closes no connection.
test_outlasts_a_broker_that_hangs() {
	all_up
	kill -STOP "$broker_job"
	sleep 65
	has 'it has stopped answering' $LOG
	kill -CONT "$broker_job"
	becomes 2 grep -c ': connected' $LOG
	sleep 1
	is "$TOPIC/availability online" retained $TOPIC/availability
}

run_tests "$1"
