# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The container's recipe under Debian's podman, with an image made of the guest's BusyBox.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh
# shellcheck source=/dev/null
. /etc/lent.sh

test_podman() {
	mount -t cgroup2 none /sys/fs/cgroup
	mkdir -p /etc/containers /dev/shm /var/tmp /image/bin
	# The guest's root is its initramfs, which nothing can pivot away from.
	printf '%s\n' '[engine]' 'no_pivot_root = true' 'pull_policy = "never"' \
		'cgroup_manager = "cgroupfs"' 'events_logger = "none"' 'runtime = "/bin/crun"' \
		'conmon_path = ["/bin/conmon"]' >/etc/containers/containers.conf
	echo '{"default": [{"type": "insecureAcceptAnything"}]}' >/etc/containers/policy.json
	printf '%s\n' '[storage]' 'driver = "vfs"' 'runroot = "/run/containers"' \
		'graphroot = "/var/containers"' >/etc/containers/storage.conf
	cp /bin/busybox /image/bin/sh
	tar -c -C /image . | podman import --quiet - docker.io/library/busybox >/dev/null

	panel tm1650
	exits 0 /recipes/container
	shows '76 79 38 3f'
}

run_tests "$1"
