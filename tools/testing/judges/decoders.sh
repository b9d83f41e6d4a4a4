# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# sigrok-cli's reading of a VCD file with the lines clk, dio and perhaps stb.

# decode FILE DECODER ANNOTATIONS: the annotations' text, one a line
decode() {
	sigrok-cli -i "$1" -I vcd:compress=20000:downsample=16 -P "$2" -A "$3" |
		sed 's/^[^:]*: //'
}

# The following print a frame a line.

# Only an ACK is left unsaid.
i2c() {
	local kinds=address-read:address-write:data-read:data-write:nack:stop

	decode "$1" i2c:scl=clk:sda=dio:address_format=unshifted "i2c=$kinds" |
		awk '/^(Read|Write)$/ { next }
		     /^Stop/ { print frame; frame = ""; next }
		     { frame = frame (frame == "" ? "" : " ") $NF }'
}

# sigrok has no LSB-first I2C, so its bytes are turned round here.
i2c_lsb_first() {
	local frame word words bit byte

	i2c "$1" | while read -ra frame; do
		words=()
		for word in "${frame[@]}"; do
			if [ "$word" != NACK ]; then
				for ((bit = 0, byte = 0; bit < 8; bit++)); do
					byte=$((byte << 1 | 16#$word >> bit & 1))
				done
				printf -v word %02X "$byte"
			fi
			words+=("$word")
		done
		echo "${words[*]}"
	done
}

spi() {
	decode "$1" spi:clk=clk:mosi=dio:cs=stb:cpol=1:cpha=1:bitorder=lsb-first spi=mosi-transfer
}

# One frame with no ninth clocks reads as SPI with no chip select.
spi_unframed() {
	decode "$1" spi:clk=clk:mosi=dio:cpol=1:cpha=1:bitorder=lsb-first spi=mosi-data |
		paste -sd ' '
}
