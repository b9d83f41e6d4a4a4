# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# bash completion for tmledctl(1)

_tmledctl_panels()
{
	local dir

	for dir in /sys/class/tmled/tmled*; do
		[[ -d $dir ]] && echo "${dir##*/} $(<"$dir/label")"
	done
	command ls /sys/kernel/config/tmled 2>/dev/null
}

# What may follow the command $1 and its operands $2...
_tmledctl_words()
{
	local settings='chip= clk= dio= stb= dout= label= clock_frequency=
		poll_interval= default_brightness= max_brightness= no_ack= autorepeat= retain='
	local layout='digits= leds= keymap= rotation= module= icons= unbind= force='
	local dir

	case ${1-} in
	'')
		echo list show number level brightness icon clock keys watch doctor attach detach import \
			wiring overlay --device --version
		;;
	show) echo --hold --for --icon --once --align --blink --blink-ms --scroll-mode --scroll-ms ;;
	number) echo --hold --for --icon --scale --unit ;;
	level) echo --hold --for --icon ;;
	brightness) (($# == 1)) && echo {0..8} max ;;
	icon)
		(($# % 2)) && tmledctl -d "$panel" icon 2>/dev/null | cut -d' ' -f1
		(($# == 1)) && echo auto --refresh
		(($# % 2)) || echo on off auto heartbeat netdev usbport
		[[ ${!#} == netdev ]] && command ls /sys/class/net
		;;
	clock) echo --page --night --steady --wait --no-time --defaults ;;
	keys) echo --on --from --count --share --wait ;;
	watch) echo --once --top --from ;;
	attach) echo "$settings $layout" --auto --from --save --all --wait ;;
	import) echo "$settings $layout" ;;
	overlay) echo "$settings $layout" --from --gpio ;;
	wiring) echo "$settings" --save --overlay --gpio ;;
	detach)
		echo --forget
		for dir in /sys/kernel/config/tmled/*; do
			[[ -d $dir ]] && echo "${dir##*/} $(<"$dir/device")"
		done
		;;
	esac
	echo --help
}

_tmledctl()
{
	local chips='@CHIPS@'
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
	local i panel='' words operands=()

	# bash makes three words of "chip=tm".
	if [[ $word == = ]]; then
		word='' before+='='
	elif [[ $before == = ]]; then
		before=${COMP_WORDS[COMP_CWORD - 2]}=
	fi

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device)
			[[ ${COMP_WORDS[i + 1]-} == = ]] && ((i++))
			panel=${COMP_WORDS[++i]-}
			;;
		*) operands+=("${COMP_WORDS[i]}") ;;
		esac
	done

	case $before in
	-d | --device | --device=) words=$(_tmledctl_panels) ;;
	--from | --defaults | import)
		compopt -o default 2>/dev/null
		words=
		;;
	chip=) words=$chips ;;
	module=) words='@MODULES@' ;;
	icons=) words='auto manual' ;;
	rotation=) words='0 180' ;;
	--align | --align=) words='left right center' ;;
	--scroll-mode | --scroll-mode=) words='loop once' ;;
	--page | --page=) words='time date temp cpu memory disk net ip text= file= number=' ;;
	--blink | --blink=) words=all ;;
	--icon | --icon=) words=$(tmledctl -d "$panel" icon 2>/dev/null | cut -d' ' -f1) ;;
	*= | --count | --gpio | --for | --blink-ms | --scroll-ms | --night | --on | --scale | --unit)
		words=
		;;
	*) words=$(_tmledctl_words "${operands[@]}") ;;
	esac

	# Not compgen -W, which would expand whatever a label holds.
	COMPREPLY=()
	read -r -d '' -a operands <<<"$words"
	for i in "${operands[@]}"; do
		[[ $i == "$word"* ]] && COMPREPLY+=("$i")
	done
	[[ ${COMPREPLY[0]-} == *= ]] && compopt -o nospace 2>/dev/null
	return 0
}

complete -F _tmledctl tmledctl
