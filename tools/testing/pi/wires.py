# SPDX-License-Identifier: GPL-2.0-only
"""wires.py FOLDER: be what is wired to the Pi that "guest --pi --out FOLDER" runs.

QEMU logs each write to a register, but its GPIO controller has no inputs, so the
levels that the driver reads are supplied from here. The guest gives its orders on its
console, whose writes are in the same log, and so in order with those to the pins:

    wires: registers ADDRESS        where the kernel has mapped the controller
    wires: plug NAME CLK DIO [STB]
    wires: unplug NAME              leaves the waveform in FOLDER/NAME.vcd
"""

import re
import sys
import time
from pathlib import Path

from debugger import Debugger
from pins import GPLEV0, Header, Module

GPIO = range(0x3f200000, 0x3f2000b4)
CONSOLE = 0x3f215040
WRITE = re.compile(r"memory_region_ops_write .* addr (0x\w+) value (0x\w+) ")


class Wires:
    def __init__(self, folder: Path):
        self.folder = folder
        self.log = (folder / "mmio.log").open()
        self.unfinished = ""
        self.console = ""
        self.header = Header()
        self.registers = 0

    def obey(self, verb: str, name: str, *pins: str) -> None:
        if verb == "registers":
            self.registers = int(name, 16)
        elif verb == "plug":
            self.header.modules[name] = Module([int(pin) for pin in pins])
        else:
            self.header.modules.pop(name).save(self.folder / f"{name}.vcd")

    def catch_up(self) -> int:
        """Follow the writes so far, and return the pins' levels."""
        *lines, self.unfinished = (self.unfinished + self.log.read()).split("\n")
        for write in filter(None, map(WRITE.search, lines)):
            address, value = int(write[1], 16), int(write[2], 16)
            if address in GPIO:
                self.header.write(address - GPIO.start, value)
            elif address == CONSOLE and value == ord("\n"):
                if order := self.console.partition("] wires: ")[2]:
                    self.obey(*order.split())
                self.console = ""
            elif address == CONSOLE:
                self.console += chr(value & 0x7f)
        return self.header.levels()


def main(folder: Path) -> None:
    while not (folder / "mmio.log").exists():
        time.sleep(0.1)
    wires = Wires(folder)
    while not wires.registers:
        time.sleep(0.1)
        wires.catch_up()
    Debugger(folder / "gdb").answer_reads(wires.registers + GPLEV0, wires.catch_up)
    wires.catch_up()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
