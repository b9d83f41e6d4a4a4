#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print where the drivers, the bindings, the simulator or the suite depart from chips.rst.

usage: agree.py MODULE.ko...
"""

import importlib
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

# By name, as PyYAML has no type information.
yaml = importlib.import_module("yaml")

TOP = Path(__file__).resolve().parents[3]


def manual() -> list[tuple[str, str, str, str | None]]:
    """Each chip of chips.rst, as (compatible, module, bus, fallback)."""
    lines = subprocess.check_output([TOP / "tools/tmledctl/list-chips"], text=True).splitlines()
    return [(f"{maker},{name}", module, bus, None if like == "-" else f"titanmec,{like}")
            for name, _, maker, like, module, bus, *_ in map(str.split, lines)]


def aliases(module: Path) -> dict[str, set[str]]:
    """Each bus's names, with "of" for the compatibles."""
    found: dict[str, set[str]] = {bus: set() for bus in ("of", "platform", "i2c", "spi")}
    for alias in subprocess.check_output(["modinfo", "-F", "alias", module], text=True).split():
        bus, name = alias.split(":", 1)
        found[bus].add(name.removeprefix("N*T*C").removesuffix("C*"))
    return found


def binding(path: Path) -> dict[str, set[str | None]]:
    """Each first compatible that a binding takes, and the fallbacks that may follow it."""
    found: dict[str, set[str | None]] = {}
    for form in yaml.safe_load(path.read_text())["properties"]["compatible"]["oneOf"]:
        first, *rest = form.get("items", [form])
        for compatible in first.get("enum", [first.get("const")]):
            fallbacks = found.setdefault(compatible, set())
            fallbacks.update(item["const"] for item in rest)
            if not rest or form.get("minItems") == 1:
                fallbacks.add(None)
    return found


def table(path: str) -> list[str]:
    """The names in a C table whose rows are a name and an address."""
    return re.findall(r'\{ "(\w+)", &\w+ \}', (TOP / path).read_text())


def compare(where: str, got: Iterable[str], want: Iterable[str]) -> Iterator[str]:
    got, want = list(got), list(want)
    for chip in sorted(set(want) - set(got)):
        yield f"{where} lacks {chip}, which chips.rst has"
    for chip in sorted(set(got) - set(want)):
        yield f"{where} has {chip}, which chips.rst does not put there"
    for chip in sorted({chip for chip in got if got.count(chip) > 1}):
        yield f"{where} has {chip} twice"


def binding_for(module: str, bus: str) -> str:
    return "tm1637" if module == "tm1641" and bus != "spi" else module


def differences(modules: list[str]) -> Iterator[str]:
    rows = manual()
    chips = [row[:3] for row in rows]
    yield from compare("chips.rst", (chip for chip, _, _ in chips), (chip for chip, _, _ in chips))
    yield from compare("the build", (Path(ko).stem for ko in modules), {m for _, m, _ in chips})

    for ko in map(Path, modules):
        ours = [(chip, bus) for chip, module, bus in chips if module == ko.stem]
        found = aliases(ko)
        yield from compare(f"{ko.name}, for device trees,", found.pop("of"), dict(ours))
        for kind, names in found.items():
            # The SPI core wants an ID for every compatible of a driver that has any.
            whole = kind == "platform" or (kind == "spi" and kind in dict(ours).values())
            want = (chip.split(",")[1] for chip, bus in ours if whole or kind == bus)
            yield from compare(f"{ko.name}, on the {kind} bus,", names, want)

    fallbacks = {}
    for path in sorted(TOP.glob("dt-bindings/titanmec,tm*.yaml")):
        taken = binding(path)
        fallbacks.update(taken)
        want = (chip for chip, *on in chips if path.stem == f"titanmec,{binding_for(*on)}")
        yield from compare(path.name, taken, want)

    for chip, _, _, fallback in rows:
        if fallback not in fallbacks.get(chip, {fallback}):
            yield f"chips.rst gives {chip} the fallback {fallback}, which its binding refuses"

    for file in "tools/testing/sim/models.c", "tools/testing/e2e/harness/chips.c":
        yield from compare(file, table(file), (chip.split(",")[1] for chip, _, _ in chips))


if __name__ == "__main__":
    sys.exit("\n".join(differences(sys.argv[1:])) or 0)
