# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# What "make series" writes: how it reads, that each patch builds, and that the result runs.

# Sets $patches, which has no cover letter.
write_series() {
	exits 0 "$TOP/tools/series/run"
	mapfile -t patches < <(tail -n +2 "$work/stdout")
	[ ${#patches[@]} -ge 2 ] || fail "the series has ${#patches[@]} patches"
}

# The ceiling keeps git from taking a repository around the cache for the kernel's.
apply() {
	GIT_CEILING_DIRECTORIES=$kept git -C "$linux" apply --whitespace=error "$@"
}

# With all that the patches so far offer built in
build_um() {
	{
		cat "$HERE/kernel.config"
		[ ! -e "$linux/$HOME_IN_KERNEL" ] ||
			sed -n 's/^\(menu\)\?config \(.*\)/CONFIG_\2=y/p' "$linux/$HOME_IN_KERNEL/Kconfig"
	} | configure um
	nothing_dropped um
	kernel_make um linux modules
}

test_checkpatch() {
	local patch status=0

	write_series
	for patch in "${patches[@]}"; do
		# It looks for vendor prefixes and compatibles in the tree.
		apply "$patch"
		(cd "$linux" && scripts/checkpatch.pl --strict --no-signoff --terse --no-summary "$patch") ||
			status=1
	done
	return $status
}

test_stands_alone() {
	local absent='tmledctl|configfs|dkms|/dev/tmled|class/tmled|compat\.h|LINUX_VERSION|\.rst'

	write_series
	lacks -iE '^(Signed-off|Reviewed|Tested|Acked|Co-developed)-by|\*\*\* ' "$BUILD"/series/*
	lacks -iE "^[^ @].*($absent)" "$BUILD"/series/*
	apply "${patches[@]}"
	# Every symbol that it names is one that it defines.
	sed -n 's/^\(menu\)\?config /CONFIG_/p' "$linux/$HOME_IN_KERNEL/Kconfig" >"$work/defined"
	grep -oh 'CONFIG_TMLED\w*' "$BUILD"/series/* >"$work/named"
	lacks -vxFf "$work/defined" "$work/named"
}

test_each_patch_builds() {
	local patch

	[ "$(host_arch)" = amd64 ] || skip "User-Mode Linux needs an amd64 host"
	write_series
	for patch in "${patches[@]}"; do
		apply "$patch"
		! grep -q '^+++ b/drivers/' "$patch" || build_um
	done
}

make_root() {
	local root=$work/root

	mkdir -p "$root"/{bin,dev,proc,sys,tmp} "$work/sim"
	"$RIG/fetch" amd64 unpack "$work/deb" busybox-static
	find "$work/deb" -type f -path '*/bin/busybox' -exec mv {} "$root/bin/" \;
	ln -s busybox "$root/bin/sh"
	cp "$RIG/helpers.sh" "$root/"
	install "$HERE/guest.sh" "$root/init"

	cp "$TOP"/tools/testing/sim/{*.[ch],Kbuild} "$work/sim"
	kernel_make um M="$work/sim" CONFIG_TMLED_SIM=m modules
	cp "$work/sim/tmled-sim.ko" "$root/"

	"$RIG/need" cpp device-tree-compiler
	cpp -nostdinc -undef -x assembler-with-cpp -I "$TOP" -I "$source/include" "$HERE/panels.dts" |
		dtc -q -O dtb -o "$work/dtb"
}

test_boots() {
	local log=$BUILD/in-tree-console.log

	[ "$(host_arch)" = amd64 ] || skip "User-Mode Linux needs an amd64 host"
	# A host that cannot run the rig's own User-Mode Linux cannot run this one.
	exits 0 "$RIG/probe" debug
	write_series
	apply "${patches[@]}"
	build_um
	make_root

	# In a session of its own: User-Mode Linux signals its whole process group.
	setsid -w timeout -k 5 300 "$RIG/uml" "$kept/um/linux" mem=128M rootfstype=hostfs \
		"rootflags=$work/root" rw init=/init "uml_dir=$work" "dtb=$work/dtb" con=null \
		con0=null,fd:1 console=tty0 time-travel=inf-cpu </dev/null >"$log" 2>&1 || true
	cat "$work/root/results"
	lacks -aE -A 40 'WARNING:|BUG:|ODEBUG:|Kernel panic|INFO: (task|trying|rcu)' "$log"
	grep -aE '^ok [0-9]+ tmled' "$log" || fail "no KUnit suite ran; see $log"
	lacks -a 'not ok' "$log" "$work/root/results"
	has '^ok all have run' "$work/root/results"
}

run_tests series "$HERE/series.sh"
