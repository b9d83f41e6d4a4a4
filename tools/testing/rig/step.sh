# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For steps of "make test": the rig's functions, the test helpers, and a folder $work.
set -uo pipefail
# shellcheck source=tools/testing/rig/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
cd "$TOP" || exit

work=$(mktemp -d -t tmled-step.XXXXXX) || exit
trap 'rm -rf "$work"' EXIT
ONLY=${1:-}
# shellcheck source=tools/testing/rig/helpers.sh
. "$RIG/helpers.sh"
# The host may be busy, and its time is not virtual.
PATIENCE_S=60
