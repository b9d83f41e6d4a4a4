# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# The host's side of the tests, for the steps in tools/testing/tests.d.

# shellcheck source=tools/testing/rig/step.sh
. tools/testing/rig/step.sh

SOURCE=$TOP/tools/tmledctl
TESTS=$TOP/tools/testing/tmledctl
STATIC=$BUILD/tmledctl-${TMLED_LIBC:-$(host_arch)}/tmledctl

build_static() {
	"$RIG/tmledctl" "$(host_arch)" >/dev/null
}

# in_guest NAME FILE KERNEL [OPTION]...: the tests in a file, each reported as NAME.test
in_guest() {
	local name=$1 file=$2 kernel=$3 test any=

	shift 3
	for test in $(listed tests_in "$TESTS/$file"); do
		chosen "$name.$test" && any=yes
	done
	[[ $any || -z $ONLY ]] || return 0

	"$RIG/guest" "$kernel" --put "$TESTS" /tests "$@" -- "ONLY='$ONLY' sh /tests/$file $name"
	case $? in
	0) ;;
	"$SKIP") echo "ok $name # SKIP $(no_guest "$kernel")" ;;
	*) echo "not ok $name" && failures=$((failures + 1)) ;;
	esac
}

# need_or_skip NAME PACKAGE...
need_or_skip() {
	"$RIG/need" "${@:2}" && return
	[ $? = "$SKIP" ] || exit 1
	echo "ok $1 # SKIP packages are missing"
	exit 0
}
