# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
# In a guest: Debian's mosquitto on the loopback, and a client that notes all that passes.
# shellcheck source=/dev/null
. /etc/lent.sh

HEARD=/tmp/heard
TOPIC=tmled/box/front

ip link set lo up
hostname box.example
echo '127.0.0.1 localhost' >/etc/hosts

# into FILE COMMAND...: for "start"
into() {
	_file=$1
	shift
	exec "$@" >>"$_file" 2>&1
}

# broker [LINE]...: its port 1883 is open to all. The lines may add a listener.
broker() {
	printf '%s\n' 'user root' 'per_listener_settings true' 'listener 1883 127.0.0.1' \
		'allow_anonymous true' "$@" >/tmp/mosquitto.conf
	rm -f /tmp/broker.log $HEARD
	start into /tmp/broker.log mosquitto -c /tmp/mosquitto.conf
	broker_job=$job
	soon grep ' running$' /tmp/broker.log

	start into $HEARD mosquitto_sub -h 127.0.0.1 -i listener -v -t '#'
	listener_job=$job
	soon grep ' as listener ' /tmp/broker.log
}

# stop JOB STATUS [SIGNAL]
stop() {
	job=$1
	kill "-${3:-TERM}" "$job"
	job_ends "$2" 2>/dev/null
}

stop_broker() {
	stop "$listener_job" 137 KILL
	stop "$broker_job" 0
}

publish() {
	mosquitto_pub -h 127.0.0.1 "$@"
}

# send PATH PAYLOAD: a command for the panel
send() {
	publish -t "$TOPIC/$1/set" -m "$2"
}

# heard PATH: every payload so far, one a line
heard() {
	sed -n "s|^$TOPIC/$1 ||p" $HEARD
}

newest() {
	heard "$1" | tail -n 1
}

# retained TOPIC: what a client that comes now gets there
retained() {
	mosquitto_sub -h 127.0.0.1 -v -t "$1" --retained-only -W 1 2>/dev/null || [ $? = 27 ]
}
