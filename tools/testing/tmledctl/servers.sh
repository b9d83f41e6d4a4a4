# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# For steps: host.sh, and real servers for a guest, which is the only place where they run.
# shellcheck source=tools/testing/tmledctl/host.sh
. tools/testing/tmledctl/host.sh

BRIDGE=$BUILD/tmled-mqtt-tested/tmled-mqtt
# For in_guest
lent=()

# lend 'PACKAGE...' PROGRAM...: add those programs, with their libraries, to $lent.
# The libraries keep their paths in the guest, which links them into /lib by /etc/lent.sh.
lend() {
	local dir program libraries

	# shellcheck disable=SC2086 # a list
	dir=$("$RIG/borrow" $1) || return
	libraries=$(find "$dir" -path '*/lib/*.so*' -printf '%h:\n' | sort -u | tr -d '\n')
	export LD_LIBRARY_PATH=$libraries${LD_LIBRARY_PATH:-/lib}
	echo "find '$CACHE' -name 'lib*.so*' -exec sh -c 'ln -sf \"\$@\" /lib' - {} +" >"$work/lent.sh"

	lent+=(--put "$work/lent.sh" /etc/lent.sh)
	for program in "${@:2}"; do
		lent+=(--add "$(find "$dir" -type f -path "*bin/$program")")
	done
}

lend_mosquitto() {
	lend 'mosquitto mosquitto-clients jq' mosquitto mosquitto_{pub,sub,passwd} jq
}

# certificate NAME: for "localhost", and its own authority
certificate() {
	quietly "$work/openssl.log" openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 \
		-nodes -days 2 -subj /CN=localhost -keyout "$work/certs/$1.key" -out "$work/certs/$1.crt"
}

# lend_bridge: tmled-mqtt, a broker, and certificates for that
lend_bridge() {
	local dir=${BRIDGE%/*}

	"$RIG/need" make gcc libc6-dev pkg-config libevdev-dev libmosquitto-dev libjson-c-dev \
		openssl || return
	(
		lock tmled-mqtt "$BUILD"
		quietly "$dir.log" make -s -j"$(nproc)" -C tools/tmled-mqtt O="$dir"
	) || return
	mkdir "$work/certs"
	certificate broker
	certificate other
	date +%s >"$work/certs/now"
	lent+=(--add "$BRIDGE" --put "$work/certs" /certs)
	lend_mosquitto
}
