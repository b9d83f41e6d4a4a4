# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# Made-up systems for the step "packaging". The installed scripts look for the
# system's files under $TMLED_ROOT, and find our stand-ins first in PATH.

"$RIG/need" make gcc libc6-dev libevdev-dev libmosquitto-dev libjson-c-dev pkg-config cpp \
	device-tree-compiler kmod || exit
MODPROBE=$(command -v modprobe)
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/dkms.conf")
prefix=$work/stage/usr/local
libexec=$prefix/libexec/tmled
CFLAGS=-O0 quietly "$work/log" "$TOP/tools/packaging/stage" "$work/stage" /usr/local

# fake COMMAND SCRIPT: a stand-in, whose calls are recorded
fake() {
	printf '#!/bin/sh\necho "%s $*" >>"%s"\n%s\n' "$1" "$root/calls" "$2" >"$root/bin/$1"
	chmod +x "$root/bin/$1"
}

called() {
	has -xF "$1" "$root/calls"
}

# system RELEASE: one that runs this kernel, without its headers
system() {
	local command

	root=$(mktemp -d -p "$work")
	modules=$root/lib/modules/$1
	build=$modules/build
	mkdir -p "$root"/{bin,boot,etc,proc} "$modules/kernel"
	export TMLED_ROOT=$root PATH=$root/bin:$prefix/sbin:$PATH
	for command in apt-get dkms dpkg-query modinfo modprobe rmmod systemctl udevadm; do
		fake $command true
	done
	fake uname "echo $1"
	fake dpkg "echo amd64"
	fake id "echo 0"
}

# headers VERSION: as Armbian's meson kernel has them, with no INPUT_MATRIXKMAP
headers() {
	local major minor patch

	IFS=. read -r major minor patch <<<"$1"
	mkdir -p "$build"/include/{config,generated/uapi/linux}
	touch "$build/Makefile"
	echo "#define LINUX_VERSION_CODE $((major << 16 | minor << 8 | patch))" \
		>"$build/include/generated/uapi/linux/version.h"
	printf 'CONFIG_%s\n' {MODULES,GPIOLIB,INPUT}=y {LEDS_CLASS,BACKLIGHT_CLASS_DEVICE}=m \
		>"$build/include/config/auto.conf"
}

booted() {
	mkdir -p "$root"/run/{udev,systemd/system}
	touch "$root/run/udev/control"
}

# raspberry_pi MODEL [FOLDER]...
raspberry_pi() {
	local folder

	mkdir -p "$root/sys/firmware/devicetree/base" "$root/boot/firmware"
	printf 'Raspberry Pi %s Rev 1.0\0' "$1" >"$root/sys/firmware/devicetree/base/model"
	touch "$root/boot/firmware/config.txt"
	for folder in "${@:2}"; do
		mkdir -p "$root/boot/firmware/$folder"
	done
}

# A panel of the device tree with no driver, and another device that has none
waiting_panel() {
	local devices=$root/sys/bus/i2c/devices

	mkdir -p "$devices"/{1-0024,1-0050}
	echo 'MODALIAS=of:NdisplayT(null)Cfdhisi,fd650Ctitanmec,tm1650' >"$devices/1-0024/uevent"
	echo 'MODALIAS=of:NeepromT(null)Catmel,24c02' >"$devices/1-0050/uevent"
	# shellcheck disable=SC2016 # for the stand-in
	fake modinfo '[ "$2 $3" != "alias tm1650" ] || echo "of:N*T*Ctitanmec,tm1650"'
}

panel_was_bound() {
	is "modprobe tm1650" grep ^modprobe "$root/calls"
	is 1-0024 cat "$root/sys/bus/i2c/drivers_probe"
}
