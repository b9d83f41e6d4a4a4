#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Hold the includes of drivers/ to the order that design.rst gives."""

import re
import sys
from fnmatch import fnmatch
from pathlib import Path

# The first pattern that a file matches says what it may include. The core, which
# must build alone, names its own headers with no folder.
RULES: list[tuple[str, list[str]]] = [
    ("core/[23]wire.c", ["gpio.h"]),
    ("core/gpio.[ch]", ["gpio.h", "wire.h"]),
    ("core/spi.[ch]", ["spi.h", "wire.h"]),
    ("core/*-commands.c", ["tm16??.h"]),
    ("core/tm16??.h", ["chip.h"]),
    ("core/chip.h", ["map.h", "wire.h"]),
    ("core/*-driver.c", ["tm16??.h", "tmled.h", "spi.h"]),
    ("core/*-addresses.c", ["tm16??.h", "tmled.h"]),
    ("core/probe.c", ["gpio.h", "tmled.h"]),
    ("core/linedisp.c", ["../line-display.h", "tmled.h"]),
    ("core/*", ["tmled.h", "chip.h"]),
    ("class/sysfs.c", ["class/*", "extras/extras.h"]),
    ("class/*", ["class/*", "core/tmled.h", "core/map.h"]),
    ("extras/*", ["extras/*", "core/*"]),
    ("configfs/*", ["configfs/*", "extras/extras.h", "extras/lines.h"]),
]


def complaints(drivers: Path, file: Path) -> list[str]:
    name = file.relative_to(drivers)
    allowed: list[str] = next((rule for files, rule in RULES if fnmatch(str(name), files)), [])
    found = []
    for number, line in enumerate(file.read_text().splitlines(), 1):
        include = re.match(r'\s*#\s*include\s*"(.*)"', line)
        if include and not any(fnmatch(include[1], pattern) for pattern in allowed):
            found.append(f"{file}:{number}: may not include {include[1]}")
        if file.suffix == ".c" and re.match(r"\s*#\s*if", line):
            found.append(f"{file}:{number}: an option is a whole file, not an #if")
    return found


def main() -> int:
    drivers = Path(sys.argv[1])
    found = [line for file in sorted(drivers.rglob("*.[ch]")) for line in complaints(drivers, file)]
    print(*found, sep="\n", end="\n" if found else "")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
