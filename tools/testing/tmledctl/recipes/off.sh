# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Call the hook as systemd-shutdown does, with what is to follow, and power off.
# shellcheck source=tools/testing/tmledctl/guest.sh
. /tests/guest.sh

panel tm1650 retain=1
sim log-power-off on
for action in reboot poweroff; do
	/recipes/tmled-off $action
	cat $SIM/segments >>/out/segments
done
poweroff -f
