# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# The host's side of the tests, for the steps in tools/tests.d, which pass their pattern.

# shellcheck source=tools/rig/lib.sh
. tools/rig/lib.sh

ONLY=${1:-}
SOURCE=$TOP/tools/tmledctl
TESTS=$SOURCE/tests
STATIC=$BUILD/tmledctl-static/tmledctl
work=$(mktemp -d -t tmledctl.XXXXXX)
trap 'rm -rf "$work"' EXIT
result=0

wanted() {
	# shellcheck disable=SC2053
	[[ $1 == *$ONLY* ]]
}

# check NAME COMMAND...: one test, which ends at its first failure
check() {
	local name=$1

	wanted "$name" || return 0
	shift
	(
		set -eE -o pipefail
		trap '[[ $? = "$SKIP" || $BASH_SUBSHELL != 1 ]] || echo "# failed: $BASH_COMMAND"' ERR
		"$@"
	)
	case $? in
	0) echo "ok $name" ;;
	"$SKIP") echo "ok $name # SKIP this host cannot run it" ;;
	*) echo "not ok $name" && result=1 ;;
	esac
}

# A guest starts a static program in half the time.
build_static() (
	"$RIG/need" make gcc libc6-dev libevdev-dev pkg-config || exit
	lock tmledctl-static "$BUILD"
	make -s -C "$SOURCE" O="${STATIC%/*}" LDFLAGS=-static
)

# in_guest NAME FILE KERNEL [OPTION]...: the tests in a file, each reported as NAME.test
in_guest() {
	local name=$1 file=$2 kernel=$3 test any=

	shift 3
	while read -r test; do
		wanted "$name.$test" && any=yes
	done < <(sed -n 's/^test_\(.*\)() {$/\1/p' "$TESTS/$file")
	[ "$any" ] || return 0

	if [ "$(host_arch)" = amd64 ]; then
		build_static && "$RIG/guest" "$kernel" --add "$STATIC" --put "$TESTS" /tests "$@" -- \
			"ONLY='$ONLY' sh /tests/$file $name"
	else
		(exit "$SKIP")
	fi
	case $? in
	0) ;;
	"$SKIP") echo "ok $name # SKIP this host cannot run tmledctl in $kernel" ;;
	*) echo "not ok $name" && result=1 ;;
	esac
}

# need_or_skip NAME PACKAGE...
need_or_skip() {
	"$RIG/need" "${@:2}" && return
	[ $? = "$SKIP" ] || exit 1
	echo "ok $1 # SKIP packages are missing"
	exit 0
}
