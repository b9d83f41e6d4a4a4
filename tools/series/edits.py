# SPDX-License-Identifier: GPL-2.0-only
"""What the series does to the text of files: the kernel's own, and our Kconfig and Makefile."""

import re
from collections.abc import Collection, Iterable

TITLE = "TITAN MICRO LED AND KEY CONTROLLER DRIVERS"

VENDORS = {
    "etekmicro": "Wuxi ETEK Micro-Electronics Co., Ltd.",
    "fdhisi": "Fuzhou Fuda Hisi Microelectronics Co., Ltd.",
    "princeton": "Princeton Technology Corp.",
    "titanmec": "Shenzhen Titan Micro Electronics Co., Ltd.",
    "wch": "Nanjing Qinheng Microelectronics Co., Ltd.",
    "wxicore": "Wuxi i-Core Electronics Co., Ltd.",
}


def insert_sorted(text: str, heads: str, key: str, entry: str) -> str:
    """Put an entry among others, whose heads are group 1 of the pattern."""
    found = list(re.finditer(heads, text, flags=re.M))
    # The kernel's lists are not quite in order, so both neighbours must agree.
    for before, after in zip(found, found[1:]):
        if before[1] < key < after[1] and key[0] in (before[1][0], after[1][0]):
            return text[:after.start()] + entry + text[after.start():]
    raise ValueError(f"there is no place for {key}")


def add_vendors(prefixes: str) -> str:
    for name, company in VENDORS.items():
        if f'"^{name},.*"' not in prefixes:
            entry = f'  "^{name},.*":\n    description: {company}\n'
            prefixes = insert_sorted(prefixes, r'^  "\^([\w-]+),\.\*":$', name, entry)
    return prefixes


def add_led_function(header: str, name: str) -> str:
    if f'"{name}"' in header:
        return header
    # The list of miscellaneous functions is the sorted one, and begins with this.
    start = header.index("#define LED_FUNCTION_ACTIVITY")
    return header[:start] + insert_sorted(header[start:], r'^#define \w+ "(.*)"$', name,
                                          f'#define LED_FUNCTION_{name.upper()} "{name}"\n')


def name_namespace(source: str, neighbour: str) -> str:
    """Import line-display as the kernel's own user of it does: from 6.13, by a string."""
    line = r"MODULE_IMPORT_NS\(.*LINEDISP.*\)"
    return re.sub(line, re.findall(line, neighbour)[0], source)


def add_maintainer(maintainers: str, person: str, lines: Iterable[str]) -> str:
    entry = f"{TITLE}\nM:\t{person}\nS:\tMaintained\n"
    entry += "".join(f"{line}\n" for line in sorted(lines))
    return insert_sorted(maintainers, r"(?<=\n\n)^(.+)\n[A-Z]:\t", TITLE, entry + "\n")


def source_kconfig(kconfig: str, folder: str) -> str:
    """At the end of the line displays, or else of the menu."""
    end = re.search(r"^(#\n# Character LCD with non-conf|endif # AUXDISPLAY)", kconfig, flags=re.M)
    if not end:
        raise ValueError("the menu of auxiliary displays has no end")
    return f'{kconfig[:end.start()]}source "{folder}/Kconfig"\n\n{kconfig[end.start():]}'


def keep_entries(kconfig: str, symbols: Collection[str]) -> str:
    """A Kconfig file with only the entries of these symbols."""
    entry = r"^(?:menu)?config (\w+)\n(?:\t.*\n|\n(?=\t))*\n?"
    kept = re.sub(entry, lambda m: m[0] if m[1] in symbols else "", kconfig, flags=re.M)
    return kept.rstrip() + "\n"


def keep_rules(makefile: str, symbols: Collection[str]) -> str:
    """A Makefile with only the paragraphs whose obj- lines these symbols switch."""
    return "\n\n".join(paragraph for paragraph in makefile.strip().split("\n\n")
                       if set(re.findall(r"^obj-\$\(CONFIG_(\w+)\)", paragraph, flags=re.M))
                       <= set(symbols)) + "\n"
