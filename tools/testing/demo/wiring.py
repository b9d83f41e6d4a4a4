# SPDX-License-Identifier: GPL-2.0-only
"""wiring.py CHIP STROKES: print the settings of a TV box's panel, or as much as the chip can drive.

The chip's pins come from tmledctl's list, so a new chip needs nothing here.
"""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

LIST_CHIPS = Path(__file__).resolve().parents[2] / "tmledctl/list-chips"
DIGITS = 4
ICONS = ["colon", "lan", "wlan", "usb", "play", "pause", "alarm"]
KEYS = ["KEY_UP", "KEY_DOWN", "KEY_ENTER"]


class Chip(NamedTuple):
    wires: int
    grids: list[int]
    segments: list[int]
    shared: int
    has_keys: bool


class Panel(NamedTuple):
    digits: list[list[str]]
    icons: dict[str, str]


def bits(mask: str) -> list[int]:
    return [bit for bit in range(32) if int(mask, 0) >> bit & 1]


def read_chips() -> dict[str, Chip]:
    chips = {}
    for row in subprocess.check_output([LIST_CHIPS], text=True).splitlines():
        name, wires, _, _, _, _, grids, segments, shared, key_rows, *_ = row.split()
        chips[name] = Chip(int(wires), bits(grids), bits(segments), int(shared), key_rows != "0")
    return chips


def lay_out(grids: list[int], segments: list[int], strokes: int) -> Panel:
    """Digits take whole grids. Icons take the other grids, then what the digits left over."""
    leds = [f"{grid}:{segment}" for grid in grids for segment in segments]
    size = -(-strokes // len(segments)) * len(segments)
    count = min(DIGITS, len(leds) // size)
    blocks = [leds[n * size:(n + 1) * size] for n in range(count)]
    spare = leds[count * size:]

    if len(spare) >= len(ICONS):
        strokes += 1  # a point, if there is room for one
    spare += [led for block in blocks for led in block[strokes:]]
    return Panel([block[:strokes] for block in blocks], dict(zip(ICONS, spare)))


def best_panel(chip: Chip, strokes: int) -> Panel:
    """Each shared pin is either a grid or a segment: try every division."""
    panels = [lay_out(chip.grids[:len(chip.grids) - n],
                      chip.segments[:len(chip.segments) - chip.shared + n], strokes)
              for n in range(chip.shared + 1)]
    return max(panels, key=lambda p: (len(p.digits), len(p.icons), sum(map(len, p.digits))))


def main(name: str, strokes: str) -> None:
    chips = read_chips()
    if name not in chips:
        sys.exit(f"CHIP takes one of these, not '{name}': {' '.join(chips)}")
    if strokes not in ("7", "14"):
        sys.exit(f"SEGMENTS takes 7 or 14, not '{strokes}'")
    chip = chips[name]
    panel = best_panel(chip, int(strokes))
    if len(panel.digits) < 2:
        sys.exit(f"a {name} has too few pins for two such digits; try CHIP=tm1640")

    print(f"chip={name}\nclk=demo-clk\ndio=demo-dio")
    if chip.wires == 3:
        print("stb=demo-stb")
    print("digits=" + " ".join(",".join(digit) for digit in panel.digits))
    if panel.icons:
        print("leds=" + " ".join(f"{led}={icon}" for icon, led in panel.icons.items()))
    # The segments' pins also scan the keys.
    if chip.has_keys:
        print("keymap=" + " ".join(f"0:{pin}={key}" for pin, key in zip(chip.segments, KEYS)))


if __name__ == "__main__":
    main(*sys.argv[1:])
