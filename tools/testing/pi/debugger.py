# SPDX-License-Identifier: GPL-2.0-only
"""Answer an arm64 guest's reads of one register, through QEMU's debugger socket."""

import socket
import struct
from collections.abc import Callable
from pathlib import Path

PC = 32
LDR_W_MASK, LDR_W = 0xffc00000, 0xb9400000


class Debugger:
    def __init__(self, path: Path):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.connect(str(path))
        self.received = b""

    def next_packet(self) -> str:
        while b"#" not in self.received:
            data = self.socket.recv(4096)
            if not data:
                raise ConnectionResetError
            self.received += data
        packet, _, self.received = self.received.partition(b"#")
        return packet.partition(b"$")[2].decode()

    def send(self, request: str) -> None:
        self.socket.sendall(f"+${request}#{sum(request.encode()) % 256:02x}".encode())

    def ask(self, request: str) -> str:
        self.send(request)
        reply = self.next_packet()
        # QEMU 7.2 reports, unasked, that the connection has stopped the guest.
        while reply.startswith("T") and request != "c":
            reply = self.next_packet()
        return reply

    def order(self, request: str) -> None:
        if (reply := self.ask(request)) != "OK":
            raise SystemExit(f"QEMU answers '{reply}' to '{request}'")

    def finish_load(self, value: int) -> None:
        """The guest has stopped before a load. Do that in its place."""
        registers = bytearray.fromhex(self.ask("g"))
        pc, = struct.unpack_from("<Q", registers, 8 * PC)
        instruction, = struct.unpack("<I", bytes.fromhex(self.ask(f"m{pc:x},4")))
        if instruction & LDR_W_MASK != LDR_W:
            raise SystemExit(f"the instruction {instruction:08x} at {pc:x} is no plain load")
        struct.pack_into("<Q", registers, 8 * (instruction & 31), value)
        struct.pack_into("<Q", registers, 8 * PC, pc + 4)
        self.order(f"G{registers.hex()}")

    def answer_reads(self, address: int, value: Callable[[], int]) -> None:
        """Returns when QEMU ends."""
        try:
            self.order(f"Z3,{address:x},4")
            while "rwatch" in self.ask("c"):
                self.finish_load(value())
        except ConnectionError:
            pass
        except SystemExit:
            # The guest would stay stopped until its time was up.
            self.send("k")
            raise
