# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# tmledctl wiring on 100 seeded boards, in a guest. What it prints goes to /out/results.
# shellcheck source=tools/tmledctl/tests/guest.sh
. /tests/guest.sh

# random_board SEED CHIP
random_board() {
	lines="clk=w:0 dio=w:1"
	case $2 in
	tm1650 | fd6551 | tm1637 | hbs658 | tm1640) ;;
	*) lines="$lines stb=w:2" ;;
	esac
	echo "w $2" >$SIMS/new

	# shellcheck disable=SC2086
	person answer "$2" "$1" tmledctl wiring chip="$2" $lines >/tmp/result 2>>/out/boards ||
		fail "seed $1, $2: $(tail -n 20 /out/boards)"
	read -r result </tmp/result
	eval "$result" >/dev/null || fail "seed $1 does not bind: $result"
	person check "$2" "$1" || fail "seed $1: $result"
	echo "$result" >>/out/results
	tidy_up
}

test_boards() {
	seed=0
	while :; do
		for chip in tm1650 tm1641 fd628 tm1638 tm1637 tm1618 tm1620 fd6551 fd620 tm1617 \
			hbs658 tm1640 tm1641 fd628; do
			[ $((seed += 1)) -le 100 ] || break 2
			random_board $seed $chip
		done
	done
	for kind in regular transposed irregular; do
		[ "$(grep -c "^$kind" /out/boards)" -ge 10 ] || fail "few boards were $kind"
	done
	awk '{ n[$1]++; lines[$1] += $9; asked[$1] += $11 } END { for (k in n)
		printf "# %d %s boards: %.1f questions for %.1f grids and segments\n",
			n[k], k, asked[k] / n[k], lines[k] / n[k] }' /out/boards
}

run_tests "$1"
