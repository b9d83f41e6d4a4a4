# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the suite's scripts.

# shellcheck source=tools/testing/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../rig/lib.sh"

# build_suite ARCH
build_suite() (
	need_compiler "$1" || exit
	lock "e2e-$1" "$BUILD"
	make -s -j"$(nproc)" -C "$TOP/tools/testing/e2e" O="$BUILD/e2e/$1" \
		CROSS_COMPILE="$(cross_prefix "$1")" >&2
)

# suite_guest KERNEL [OPTION]... -- COMMAND: a guest with the suite, and its boards if it can
suite_guest() {
	local kernel=$1 arch options=(--module ledtrig-transient)

	shift
	arch=$(arch_of "$kernel") || return
	[[ $kernel == *-amd64 ]] || options+=(--dts "$TOP/tools/testing/e2e/boards/boards.dts")
	# The boards take turns at the same pins, which would get a proxy each. See ./proxy.
	[[ $kernel != newest-* ]] || options+=(--append initcall_blacklist=gpio_shared_init)
	build_suite "$arch" || return
	"$RIG/guest" "$kernel" "${options[@]}" --add "$BUILD/e2e/$arch/tmled-e2e" "$@"
}

# conclude NAME KERNEL STATUS: exit, with a line for what went wrong outside any test
conclude() {
	case $3 in
	0) ;;
	"$SKIP") echo "ok $1 # SKIP $(no_guest "$2")" && exit 0 ;;
	*) echo "not ok $1" ;;
	esac
	exit "$3"
}
