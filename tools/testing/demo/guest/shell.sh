# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A shell beneath the panel.

case $(cat /sys/class/tmled/tmled0/num_chars):$LEDS in
4:*colon*) echo 12:34 ;;
4:*) echo 1234 ;;
*) echo 12 ;;
esac >/dev/tmled0
case $LEDS in *=lan*) tmledctl icon lan on ;; esac

tmledctl watch --top &
export WATCHER=$!
# It clears the screen first, in its first write.
until grep -q '^syscw: [1-9]' /proc/$WATCHER/io; do
	kill -0 $WATCHER || exit
	sleep 0.05
done

cat <<EOT
Above is a TV box's panel, on a simulated $CHIP under the real driver. Try:
  tour                  # watch it show what it can do
  echo 'HELLO THERE' > /dev/tmled0
  tmledctl clock        # Ctrl-C stops it
  tmledctl number 3.14159
  tmledctl level 75
  tmledctl brightness 2
EOT
case $LEDS in *=usb*)
	echo "  tmledctl icon usb on  # or off, or heartbeat; 'tmledctl icon' lists them"
esac
[ -z "$KEYMAP" ] || cat <<EOT
  tmledctl keys &       # print key events
  press up              # or down, or enter
EOT
echo '  exit'

# Ctrl-C is for the shell's commands.
trap : INT
PS1='demo# ' sh -i
kill $WATCHER
wait $WATCHER
exit 0
