# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# More tests on the host, with the helpers of offline.sh.

test_watch_top_outlasts_clear() {
	local clear

	tmledctl --version >/dev/null
	echo '06 5b' >"$work/segments"
	echo 3 >"$work/brightness"
	# The last test's server may still be on its way out.
	rm -f "$work/tmux"
	terminal new-session -d -x 60 -y 12 -c "$work" 'env -i PS1=% PATH=root/opt/bin:/bin sh'
	at_end 'terminal kill-server'
	terminal send-keys 'tmledctl watch --top --from . &' Enter
	appears 3 'brightness 3'

	# As busybox sends it, and as ncurses does for xterm.
	for clear in J 2J; do
		terminal send-keys "seq 20; printf '\\033[H\\033[$clear'; echo after $clear" Enter
		appears 5 "after $clear"
		appears 3 'brightness 3'
		appears 6 %
	done

	terminal send-keys 'kill $!; wait' Enter
	terminal send-keys "printf '\\033[H\\033[J'; echo top" Enter
	appears 0 top
	is 0 terminal display-message -p '#{origin_flag}'
}

test_completion_of_show_and_clock() {
	tmledctl --version >/dev/null
	# shellcheck source=tools/tmledctl/completion.bash
	. "$work/root/opt/share/bash-completion/completions/tmledctl"
	completes '--blink --blink-ms' show --b
	completes 'left right center' show --align ''
	completes 'time temp text=' clock --page t
	completes netdev icon lan n
}
