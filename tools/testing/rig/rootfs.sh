# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# A guest's files, for the script "guest".
# That sets $name, $arch, $release, $kernel (its folder) and $root.

# Those that a kernel has built in, or lacks, are passed over.
STOCK_MODULES=(evdev matrix-keymap i2c-gpio i2c-dev i2c-stub spi-gpio spidev configfs fixed
	ledtrig-timer ledtrig-heartbeat ledtrig-default-on ledtrig-oneshot)

# copy_module DIR NAME: one of the kernel's own modules, and those that it needs
copy_module() {
	local to=$1 module=${2//-/_} file dependency

	[ ! -e "$to/$module.ko" ] || return 0
	file=$(find "$kernel/root/lib/modules/$release/kernel" \
		-name "${module//_/[-_]}.ko*" -print -quit)
	[ "$file" ] || return 0
	xz -dcf "$file" >"$to/$module.ko"
	for dependency in $(modinfo -F depends "$to/$module.ko" | tr , ' '); do
		copy_module "$to" "$dependency"
	done
}

# make_base DIR: what all guests of a kernel share, busybox and the stock modules
make_base() (
	local new=$1.new module

	lock "$name-base"
	[ ! -e "$1" ] || exit 0
	rm -rf "$new"
	mkdir -p "$new"/{bin,sbin,dev,etc,out,proc,run,sys,tmp,rig,"lib/modules/$release/kernel"}

	"$RIG/fetch" "$arch" unpack "$new/deb" busybox-static
	find "$new/deb" -type f -path '*/bin/busybox' -exec mv {} "$new/bin/" \;
	rm -rf "$new/deb"
	ln -s busybox "$new/bin/sh"
	ln -s ../bin/busybox "$new/sbin/modprobe"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$new/etc/passwd"
	printf '%s\n' root:x:0: nogroup:x:65534: >"$new/etc/group"

	cp "$kernel/root/lib/modules/$release"/modules.{builtin,builtin.modinfo,order} \
		"$new/lib/modules/$release/"
	for module in "${STOCK_MODULES[@]}"; do
		copy_module "$new/lib/modules/$release/kernel" "$module"
	done
	mv "$new" "$1"
)

# put SOURCE DEST: a file or folder, and the libraries if it is a host program
put() {
	local library

	[ -e "$1" ] || die "cannot add $1 to the guest: no such file"
	mkdir -p "$root/$(dirname "$2")"
	cp -RLT --remove-destination "$1" "$root/$2"

	[ -f "$1" ] && [ "$(head -c 4 "$1" | tr -d '\0')" = $'\177ELF' ] || return 0
	for library in $(ldd "$1" 2>/dev/null | grep -o '[[:space:]]/[^ ]*'); do
		[ "$arch" = "$(host_arch)" ] || cannot "$name cannot run this host's ${1##*/}"
		[ -e "$root/$library" ] || install -D "$library" "$root/$library"
	done
}

# The cache keeps a base for each way of making one.
copy_base() {
	local base

	base=$(declare -p STOCK_MODULES && declare -f make_base copy_module)
	base=$kernel/base-$(cksum <<<"$base" | cut -d ' ' -f 1)
	[ -e "$base" ] || make_base "$base"
	cp -a "$base" "$root"
}

# Not even the rig's init is in it, since a fault there must not pass for the host's.
make_bare_root() {
	copy_base
	printf '%s\n' '#!/bin/sh' '/bin/busybox true && /bin/busybox poweroff -f' >"$root/init"
	chmod +x "$root/init"
}

# make_root EXTRA_STOCK_MODULE...
make_root() {
	local built module modules=$root/lib/modules/$release

	copy_base
	cp "$RIG/init" "$root/"
	cp "$RIG/helpers.sh" "$root/rig/"
	cp "$RIG/coldplug" "$root/bin/"

	built=$("$RIG/modules" "$name")
	mkdir "$modules/extra"
	(
		lock modules "$BUILD/$name"
		find "$built" -name '*.ko' -exec cp -t "$modules/extra" {} +
	)
	for module; do
		copy_module "$modules/kernel" "$module"
	done
	depmod -b "$root" "$release"
	built=$("$RIG/tmledctl" "$arch")
	put "$built" /bin/tmledctl
}
