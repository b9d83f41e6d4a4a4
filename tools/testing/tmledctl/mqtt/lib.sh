# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# In a guest: what the tests of tmled-mqtt share.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh
# shellcheck source=tools/testing/tmledctl/mqtt/broker.sh
. /tests/mqtt/broker.sh

LOG=/tmp/bridge.log

front_panel() {
	panel tm1650 label=front digits="$NO_POINTS" leds='0:7=usb 1:7=play' \
		keymap='0:1=KEY_UP 1:1=KEY_OK 2:1=KEY_OK'
}

bridge() {
	rm -f $LOG
	start into $LOG tmled-mqtt "$@"
	bridge_job=$job
}

# all_up [OPTION]...
all_up() {
	front_panel
	broker
	bridge --host 127.0.0.1 "$@"
	becomes online newest availability
}

# configs FILTER: the retained announcements, through jq
configs() {
	retained 'homeassistant/#' | sort | cut -d ' ' -f 2- | jq -rcs "$1"
}

secure_broker() {
	mosquitto_passwd -b -c /tmp/passwords anna 'p#ss "word'
	broker 'listener 8883 127.0.0.1' 'password_file /tmp/passwords' \
		'certfile /certs/broker.crt' 'keyfile /certs/broker.key'
}

# The certificates are new.
date -s "@$(cat /certs/now)" >/dev/null
