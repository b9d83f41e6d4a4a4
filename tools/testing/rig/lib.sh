# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Shared by the rig's scripts.

RIG=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
TOP=${RIG%/tools/testing/rig}
BUILD=$TOP/.build
CACHE=$(realpath -m "${TMLED_CACHE:-$HOME/.cache/tmled}")
# Debian's kernels: those of "make test", of "make test-long" alone, and of "make test-newest"
STOCK_KERNELS=(6.1-amd64 6.12-amd64 6.12-arm64 6.12-armhf)
LONG_KERNELS=(6.1-arm64 6.12-rt-arm64)
NEWEST_KERNELS=(newest-amd64 newest-arm64)
KERNELS="debug debug-arm64 ${STOCK_KERNELS[*]} ${LONG_KERNELS[*]} ${NEWEST_KERNELS[*]}"
# The exit status for "this host cannot do that", which tests report as a skip
SKIP=77

# depmod and friends
PATH=$PATH:/usr/sbin:/sbin
# The options and variables of a make that called us are not for the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE O M V W C

# Progress goes past any capture of the errors that follows.
keep_progress() {
	[ -n "${TMLED_PROGRESS_FD:-}" ] || { exec {TMLED_PROGRESS_FD}>&2 && export TMLED_PROGRESS_FD; }
}

# Progress. The test runner keeps its terminal open for it, as stderr is a log.
say() {
	if [ -n "${TMLED_PROGRESS_FD:-}" ] && [ -e "/dev/fd/$TMLED_PROGRESS_FD" ]; then
		echo "tmled: $*" >&"$TMLED_PROGRESS_FD"
	else
		echo "tmled: $*" >&2
	fi
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

cannot() {
	echo "${0##*/}: $*" >&2
	exit "$SKIP"
}

not_offered() {
	cannot "the host's apt sources lack $1; set TMLED_APT_SOURCES to a sources.list for Debian 12"
}

# no_guest KERNEL: the reason that a skipped test gives. The runner adds the cause, once.
no_guest() {
	echo "this host cannot run the guest '$1'"
}

is_noexec() {
	[[ ,$(findmnt -no OPTIONS -T "$1" | tail -n 1), == *,noexec,* ]]
}

# lock NAME [DIR]: hold the lock until this shell or subshell ends.
lock() {
	local dir=${2:-$CACHE} fd

	mkdir -p "$dir"
	exec {fd}>"$dir/.$1.lock"
	flock "$fd"
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	local log=$1

	shift
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "$1 failed; all its output is in $log"
}

# The Debian name of a kernel's architecture
arch_of() {
	[[ " $KERNELS " == *" $1 "* ]] || die "no kernel is called '$1'; choose from: $KERNELS"
	if [ "$1" = debug ]; then echo amd64; else echo "${1##*-}"; fi
}

# Linux's own name for a kernel's architecture
kernel_arch() {
	case $1 in
	debug) echo um ;;
	*-amd64) echo x86_64 ;;
	*-armhf) echo arm ;;
	*) arch_of "$1" ;;
	esac
}

debug_config() {
	grep -h CONFIG_ "$RIG/debug.config" "$RIG/debug-$(kernel_arch "$1").config"
}

# A kernel's folder in the cache. Trees whose options differ share no debug kernel.
kernel_dir() {
	if [[ $1 == debug* ]]; then
		echo "$CACHE/$1-$(debug_config "$1" | sort | cksum | cut -d ' ' -f 1)"
	else
		echo "$CACHE/$1"
	fi
}

host_arch() {
	case $(uname -m) in
	x86_64) echo amd64 ;;
	aarch64) echo arm64 ;;
	*) uname -m ;;
	esac
}

# CROSS_COMPILE for an architecture
cross_prefix() {
	case $1 in
	"$(host_arch)") ;;
	amd64) echo x86_64-linux-gnu- ;;
	arm64) echo aarch64-linux-gnu- ;;
	armhf) echo arm-linux-gnueabihf- ;;
	esac
}

need_compiler() {
	case $1 in
	"$(host_arch)") "$RIG/need" make gcc libc6-dev ;;
	amd64) "$RIG/need" make gcc-x86-64-linux-gnu libc6-dev-amd64-cross ;;
	arm64) "$RIG/need" make gcc-aarch64-linux-gnu libc6-dev-arm64-cross ;;
	armhf) "$RIG/need" make gcc-arm-linux-gnueabihf libc6-dev-armhf-cross ;;
	esac
}

# use_sysroot ARCH PACKAGE...: from here on, pkg-config finds these libraries and no others.
use_sysroot() {
	local triplet

	"$RIG/need" pkg-config || return
	PKG_CONFIG_SYSROOT_DIR=$("$RIG/sysroot" "$@") || return
	triplet=$("$(cross_prefix "$1")gcc" -dumpmachine) || return
	export PKG_CONFIG_SYSROOT_DIR
	export PKG_CONFIG_LIBDIR=$PKG_CONFIG_SYSROOT_DIR/usr/lib/$triplet/pkgconfig
}

# What kbuild reads of the tree, relative to its top
module_sources() (
	cd "$TOP" || exit
	find Kbuild dkms.conf drivers dt-bindings kunit tools/testing/sim -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Kbuild -o -name dkms.conf \) \
		2>/dev/null | sort
)

# kbuild KERNEL ARGS...: make, in the folder that the script "modules" lays out.
# Debug information would only slow it down.
kbuild() {
	local name=$1 kdir arch cross

	shift
	read -r kdir arch cross < <("$RIG/kernel" "$name")
	env "$cross" "$TOP/tools/packaging/kbuild/build" "${kdir#KDIR=}" -s -j"$(nproc)" "$arch" \
		"$cross" M="$BUILD/$name/modules" W=1 KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}
