# SPDX-License-Identifier: GPL-2.0-only
"""Apply the overlays to real boards' trees, and check the nodes that result."""

import shutil
import struct
import subprocess
import sys
import tempfile
from fnmatch import fnmatchcase
from pathlib import Path

import libfdt
from merge import merge

OVERLAYS = Path(__file__).resolve().parents[2] / "overlays"
PI_4 = "broadcom/bcm2711-rpi-4-b.dtb"
PI_3 = "broadcom/bcm2837-rpi-3-b.dtb"
PI_GPIO = "/soc/gpio@7e200000"
OPEN_DRAIN, PULL_UP = 6, 16


def pins(clk=23, dio=24, stb=None):
    flags = PULL_UP | (OPEN_DRAIN if stb is None else 0)
    found = {"clk-gpios": [PI_GPIO, clk, 0], "dio-gpios": [PI_GPIO, dio, flags]}
    if stb is not None:
        found["stb-gpios"] = [PI_GPIO, stb, 1]
    return found


def digit(grid, strokes):
    return [cell for segment in range(strokes) for cell in (grid, segment)]


# Lines of config.txt, and for each node they make, properties that it must have.
# The node's own properties are compared in full, its children's as listed.
PI_CASES = [
    (["tmled-tm1650"], {"front-panel@18": {"compatible": "titanmec,tm1650", **pins()}}),
    (["tmled-tm1650,clk=3,dio=2,label=front,rotation=180,clock=20000,brightness=2,"
      "max_brightness=6,no_ack,retain"],
     {"front-panel@2": {
         "compatible": "titanmec,tm1650", **pins(3, 2), "label": "front", "rotation": [180],
         "clock-frequency": [20000], "default-brightness": [2], "max-brightness": [6],
         "titanmec,no-ack": [], "titanmec,retain-state-shutdown": []}}),
    (["tmled-tm1637"], {"front-panel@18": {"compatible": "titanmec,tm1637", **pins()}}),
    (["tmled-tm1641,clk=11,dio=10,stb=8"],
     {"front-panel@8": {"compatible": "titanmec,tm1641", **pins(11, 10, 8)}}),
    (["tmled-tm1637-clock", "tmled-tm1637-6digit,clk=5,dio=6"],
     {"front-panel@18": {
         "compatible": "titanmec,tm1637", **pins(), "digits/digit@1/segments": digit(1, 7),
         "leds/led@1,7/function": "colon"},
      "front-panel@6": {
          "compatible": "titanmec,tm1637", **pins(5, 6),
          "digits/digit@0/segments": digit(2, 8), "digits/digit@5/segments": digit(3, 8)}}),
    (["tmled-tm1637-points"],
     {"front-panel@18": {
         "compatible": "titanmec,tm1637", **pins(), "digits/digit@3/segments": digit(3, 8)}}),
    (["tmled-tm1638-led-key,stb=4"],
     {"front-panel@4": {
         "compatible": "titanmec,tm1638", **pins(stb=4), "leds/led@7,8/reg": [7, 8],
         "linux,keymap": [0x2000290, 0x2020291, 0x2040292, 0x2060293,
                          0x2010294, 0x2030295, 0x2050296, 0x2070297]}}),
    (["tmled-tm1637-6digit-in-order", "tmled-tm1638-lkm1638,clk=5,dio=6"],
     {"front-panel@18": {
         "compatible": "titanmec,tm1637", **pins(),
         **{f"digits/digit@{place}/segments": digit(place, 8) for place in range(6)}},
      "front-panel@19": {
          "compatible": "titanmec,tm1638", **pins(5, 6, 25),
          "leds/led@7,8/function": "red", "leds/led@0,9/function": "green",
          "linux,keymap": [0x2000290, 0x2020291, 0x2040292, 0x2060293,
                           0x2010294, 0x2030295, 0x2050296, 0x2070297]}}),
    (["tmled-tm1638-16key"],
     {"front-panel@19": {
         "compatible": "titanmec,tm1638", **pins(stb=25),
         "digits/digit@0/segments": [0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7],
         "linux,keymap": [n // 8 << 24 | n % 8 << 16 | 0x290 + n for n in range(16)]}}),
    (["tmled-tm1638-16key,swapped,stb=4"],
     {"front-panel@4": {
         "compatible": "titanmec,tm1638", **pins(stb=4),
         **{f"digits/digit@{place}/segments": [cell for grid in range(8) for cell in (grid, pin)]
            for place, pin in enumerate([3, 2, 1, 0, 7, 6, 5, 4])},
         "linux,keymap": [n // 8 << 24 | n % 8 << 16 | 0x290 + n for n in range(16)]}}),
    (["tmled-tm1637,clk=5,dio=6", "tmled-tm1650,dio=7,clk=5"],
     {"front-panel@6": {"compatible": "titanmec,tm1637", **pins(5, 6)},
      "front-panel@7": {"compatible": "titanmec,tm1650", **pins(5, 7)}}),
    (["tmled-tm1641", "tmled-tm1641,stb=4,fd628"],
     {"front-panel@19": {"compatible": "titanmec,tm1641", **pins(stb=25)},
      "front-panel@4": {"compatible": "titanmec,tm1628", **pins(stb=4)}}),
] + [
    ([f"tmled-{overlay},{compatible.split(',')[1]}"],
     {f"front-panel@{stb or 24:x}": {"compatible": compatible, **pins(stb=stb)}})
    for overlay, stb, compatibles in [
        ("tm1650", None, "fdhisi,fd655 fdhisi,fd6551"),
        ("tm1637", None, "titanmec,tm1640 winrise,hbs658"),
        ("tm1641", 25, "fdhisi,fd620 titanmec,tm1617 titanmec,tm1618 titanmec,tm1620 "
                       "titanmec,tm1628 titanmec,tm1638")]
    for compatible in compatibles.split()
]

ARMBIAN_CASES = [
    ("orangepi-pc2-tm1637", "allwinner/sun50i-h5-orangepi-pc2.dts",
     {"compatible": "titanmec,tm1637", "label": "front",
      "clk-gpios": ["/soc/pinctrl@1c20800", 0, 7, 0],
      "dio-gpios": ["/soc/pinctrl@1c20800", 0, 8, OPEN_DRAIN | PULL_UP]}),
    ("rock-pi-4-tm1650", "rockchip/rk3399-rock-pi-4b.dts",
     {"compatible": "titanmec,tm1650", "label": "front", "linux,keymap": [114, 1 << 24 | 115],
      "pinctrl-names": "default", "pinctrl-0": ["/pinctrl/front-panel/front-panel-dio"],
      "clk-gpios": ["/pinctrl/gpio@ff790000", 18, 0],
      "dio-gpios": ["/pinctrl/gpio@ff790000", 22, OPEN_DRAIN | PULL_UP]}),
]


def run(*command):
    subprocess.run(command, check=True)


def encode(fdt, value):
    """Make a property of a string, or of cells in which a path stands for its phandle."""
    if isinstance(value, str):
        return value.encode() + b"\0"
    cells = [fdt.get_phandle(fdt.path_offset(c)) if isinstance(c, str) else c for c in value]
    return struct.pack(f">{len(cells)}I", *cells)


def compare(tree, node, expected):
    fdt = libfdt.Fdt(tree.read_bytes())
    offset = fdt.first_property_offset(fdt.path_offset(f"/{node}"))
    while offset >= 0:
        name = fdt.get_property_by_offset(offset).name
        assert name in expected or name == "phandle", f"{node} has {name}"
        offset = fdt.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
    for path, value in expected.items():
        parent, _, name = f"/{node}/{path}".rpartition("/")
        found = bytes(fdt.getprop(fdt.path_offset(parent), name))
        assert found == encode(fdt, value), f"{node}/{path} is {found.hex(' ', 4)}, not {value}"


class Boards:
    def __init__(self, image, source, work):
        self.trees = next(image.glob(f"usr/lib/**/{PI_4}")).parents[1]
        self.source = source
        self.work = work
        self.results = []

    def new_tree(self):
        return self.work / f"{len(list(self.work.iterdir()))}.dtb"

    def overlay(self, name):
        output = self.work / f"{name}.dtbo"
        if not output.exists():
            run(OVERLAYS / "compile", OVERLAYS / f"raspberrypi/{name}.dts", output)
        return output

    def raspberry_pi(self, lines, nodes):
        for board in PI_3, PI_4:
            tree = self.trees / board
            for line in lines:
                name, *parameters = line.split(",")
                overlay = self.overlay(name)
                base, tree = tree, self.new_tree()
                if shutil.which("dtmerge"):
                    run("dtmerge", base, tree, overlay, *parameters)
                else:
                    merge(base, overlay, parameters, tree)
            for node, expected in nodes.items():
                compare(tree, node, expected)
        self.results.append(tree)

    def armbian(self, name, board, expected):
        """Build the board's tree as Armbian does: Debian's copy has no labels."""
        overlay, tree = self.work / f"{name}.dtbo", self.new_tree()
        text, base = self.work / f"{name}-board.dts", self.work / f"{name}-board.dtb"
        run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", "-o", text,
            "-I", self.source / "scripts/dtc/include-prefixes",
            self.source / "arch/arm64/boot/dts" / board)
        run("dtc", "-@", "-q", "-o", base, text)
        run("dtc", "-@", "-q", "-O", "dtb", "-o", overlay, OVERLAYS / f"armbian/{name}.dts")
        run("fdtoverlay", "-i", base, "-o", tree, overlay)
        compare(tree, "front-panel", expected)
        self.results.append(tree)

    def kernel_headers(self):
        """Our stand-ins for the kernel's headers must mean what the real ones do."""
        real = self.work / "real.dtbo"
        run(OVERLAYS / "compile", OVERLAYS / "raspberrypi/tmled-tm1638-16key.dts", real,
            "-I", self.source / "include")
        assert real.read_bytes() == self.overlay("tmled-tm1638-16key").read_bytes()

    def schema(self):
        if not self.results:
            self.raspberry_pi(*PI_CASES[1])
        run(OVERLAYS / "validate", *self.results)


def main(image, source, pattern):
    failed = False
    with tempfile.TemporaryDirectory() as work:
        boards = Boards(Path(image), Path(source), Path(work))
        tests = [("+".join(",".join(line.split(",")[:2]) for line in case[0]),
                  boards.raspberry_pi, case) for case in PI_CASES]
        tests += [(f"armbian/{case[0]}", boards.armbian, case) for case in ARMBIAN_CASES]
        tests += [("kernel-headers", boards.kernel_headers, []),
                  ("schema", boards.schema, [])]
        for name, test, arguments in tests:
            if not fnmatchcase(name, f"*{pattern}*"):
                continue
            try:
                test(*arguments)
                print("ok", name, flush=True)
            except (AssertionError, libfdt.FdtException, subprocess.CalledProcessError) as error:
                print(f"{error!r}\nnot ok {name}", flush=True)
                failed = True
    return failed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
