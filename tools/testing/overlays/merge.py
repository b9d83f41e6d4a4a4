# SPDX-License-Identifier: GPL-2.0-only
"""Apply an overlay with parameters, as the Raspberry Pi's firmware does.

Debian does not package the Raspberry Pi's dtmerge, so this stands in for it
where it is absent. It knows the kinds of parameter that our overlays use.

usage: merge.py BASE OVERLAY OUTPUT [PARAMETER]...
"""

import re
import struct
import subprocess
import sys
from pathlib import Path

import libfdt


def targets(fdt, parameter):
    """Yield the (phandle, declaration) pairs of a parameter."""
    data = bytes(fdt.getprop(fdt.path_offset("/__overrides__"), parameter))
    while data:
        declaration, _, rest = data[4:].partition(b"\0")
        yield struct.unpack_from(">I", data)[0], declaration.decode()
        data = rest


def assign(fdt, node, declaration, value):
    name, kind, detail = re.fullmatch(r"([^:?=]+)([:?=]?)(.*)", declaration).groups()
    if kind == "?":
        fdt.setprop(node, name, b"")
    elif kind != ":":
        fdt.setprop_str(node, name, detail if kind == "=" else value)
    elif name == "reg":
        fdt.set_name(node, f"{fdt.get_name(node).partition('@')[0]}@{int(value):x}")
    else:
        cells = bytearray(4 if detail == "0" else fdt.getprop(node, name))
        struct.pack_into(">I", cells, int(detail), int(value))
        fdt.setprop(node, name, bytes(cells))


def wake(fdt, declaration):
    """Enable the dormant fragment that "=N" names."""
    fragment = fdt.path_offset(f"/fragment@{declaration.removeprefix('=')}/__dormant__")
    fdt.set_name(fragment, "__overlay__")


def merge(base, overlay, parameters, output):
    fdt = libfdt.Fdt(Path(overlay).read_bytes())
    fdt.resize(fdt.totalsize() + 4096)
    # Fixups hold the node's path, so they have to follow a change of name.
    fragment = fdt.path_offset("/fragment@0/__overlay__")
    old_name = fdt.get_name(fdt.first_subnode(fragment))
    for parameter in parameters:
        name, _, value = parameter.partition("=")
        for phandle, declaration in list(targets(fdt, name)):
            if phandle:
                assign(fdt, fdt.node_offset_by_phandle(phandle), declaration, value)
            else:
                wake(fdt, declaration)
    new_name = fdt.get_name(fdt.first_subnode(fragment))
    fixups = fdt.path_offset("/__fixups__")
    paths = bytes(fdt.getprop(fixups, "gpio"))
    fdt.setprop(fixups, "gpio", paths.replace(old_name.encode(), new_name.encode()))

    edited = Path(f"{output}.dtbo")
    edited.write_bytes(fdt.as_bytearray())
    subprocess.run(["fdtoverlay", "-i", base, "-o", output, edited], check=True)


if __name__ == "__main__":
    merge(sys.argv[1], sys.argv[2], sys.argv[4:], sys.argv[3])
