# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The throwaway system, for the script "run": commands in its root, and boots of it.
# That sets $here, $cache, $work, $root, $logs, $way and $version.

# The mounts and processes of a command end with it, and the host never sees them.
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount --pid --kill-child --mount-proc="$root/proc" sh -ec '
		mount --bind "$2" "$1/var/cache/apt/archives"
		exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin su --login member -c "$3"
		' - "$root" "$cache/archives" "[ ! -d tmled ] || cd tmled; $1" < /dev/null
}

# Run a command of the manual, so that the two cannot drift apart.
follow() {
	grep -qxF "  $1" "$TOP/Documentation/install.rst" || fail "install.rst does not say: $1"
	inside "$1"
}

# follow_readme HEADING: run the commands under it
follow_readme() {
	local commands

	commands=$("$here/guest/readme" "$TOP/README.md" "$1") || fail "the README has no '$1'"
	inside "set -e; $commands"
}

logged() {
	"$@" >> "$logs/$way.log" 2>&1
}

# step NAME COMMAND...: later ones build on earlier ones, so the first failure ends the run.
step() {
	logged echo "=== $1"
	set +e
	check "$way: $1" logged "${@:2}" 3>&1
	set -e
	finish && return
	tail -n 30 "$logs/$way.log"
	die "the logs are in $logs"
}

# image_package RELEASE
image_package() {
	if [ "$("$RIG/fetch" amd64 show "linux-image-$1")" ]; then
		echo "linux-image-$1"
	else
		echo "linux-image-$1-unsigned"
	fi
}

# boot KERNEL PART...: start a fresh copy of the root, and run those parts of guest/.
# What they change stays on that disk, for boot_again.
boot() {
	cp -R "$here/guest" "$root/root/guest"
	cp "$TOP/README.md" "$RIG/helpers.sh" "$root/root/guest"
	cat > "$root/etc/systemd/system/guest.service" <<- EOF
		[Unit]
		Wants=multi-user.target
		After=multi-user.target
		SuccessAction=poweroff
		FailureAction=poweroff
		[Service]
		Type=oneshot
		IgnoreSIGPIPE=no
		ExecStart=/root/guest/main $version \$PARTS
		StandardOutput=file:/dev/ttyS1
	EOF
	rm -f "$work/disk"
	mke2fs -q -t ext4 -O ^has_journal -N 200000 -d "$root" "$work/disk" 4G
	rm -r "$root/etc/systemd/system/guest.service" "$root/root/guest"
	boot_again "$@"
}

# boot_again KERNEL PART...
boot_again() {
	# One CPU: with two, QEMU 7.2 can trip over code that the kernel is patching.
	timeout 3600 qemu-system-x86_64 -nodefaults -display none -no-reboot -m 1024 \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe" \
		-serial "file:$logs/$way-$2.console" -serial "file:$work/results" \
		-kernel "$root/boot/vmlinuz-$1" -initrd "$root/boot/initrd.img-$1" \
		-append "root=/dev/vda rw console=ttyS0 panic=-1 mitigations=off \
			systemd.unit=guest.service systemd.setenv=\"PARTS=${*:2}\" \
			systemd.mask=serial-getty@ttyS0.service \
			systemd.default_timeout_start_sec=600" < /dev/null
	tr -d '\r' < "$work/results" | tee "$work/output" | sed 's/^/    /' >&3
	has -x 'all passed' "$work/output"
}
