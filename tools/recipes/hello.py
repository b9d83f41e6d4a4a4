#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
import struct
from pathlib import Path

EVENT = struct.Struct("llHHi")  # seconds, microseconds, type, code, value
EV_KEY, PRESSED = 1, 1

name = next(Path("/sys/class/tmled/tmled0/device/input").glob("*/event*")).name
keys = open(f"/dev/input/{name}", "rb")
panel = open("/dev/tmled0", "wb", buffering=0)

Path("/sys/class/backlight/tmled0/brightness").write_text("3")
panel.write("21°C".encode())
while True:
    _, _, kind, code, value = EVENT.unpack(keys.read(EVENT.size))
    if kind == EV_KEY and value == PRESSED:
        panel.write(f"{code}".encode())
