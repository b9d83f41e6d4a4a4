# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Shared by the scripts of this directory, which run from the source tree.

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck disable=SC2034 # for the scripts that source this
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$top/dkms.conf")

die() {
	printf '%s\n' "$@" >&2
	exit 1
}
