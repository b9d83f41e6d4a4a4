#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Hold the includes of tools/tmledctl/ to one direction."""

import re
import sys
from pathlib import Path

# A folder may include itself and those in later rows, but not the others in its own row.
ROWS = [
    ["."],
    ["commands"],
    ["clock", "doctor", "keys", "wiring"],
    ["display"],
    ["lib/attach"],
    ["lib/formats"],
    ["lib/settings"],
    ["lib/panel"],
    ["lib/system"],
    ["lib/util"],
]
ROW_OF = {folder: row for row, folders in enumerate(ROWS) for folder in folders}


def complaints(top: Path, file: Path) -> list[str]:
    own = str(file.relative_to(top).parent)
    if own not in ROW_OF:
        return [f"{file}: the folder {own} has no place in {Path(__file__).name}"]
    found = []
    for number, line in enumerate(file.read_text().splitlines(), 1):
        include = re.match(r'\s*#\s*include\s*"(.*)/[^/]*"', line)
        if include and include[1] != own and ROW_OF.get(include[1], -1) <= ROW_OF[own]:
            found.append(f"{file}:{number}: {own} may not include {include[1]}")
    return found


def main() -> int:
    top = Path(sys.argv[1])
    found = [line for file in sorted(top.rglob("*.[ch]")) for line in complaints(top, file)]
    for line in found:
        print(line)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
