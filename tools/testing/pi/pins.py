# SPDX-License-Identifier: GPL-2.0-only
"""The Pi's pins as its GPIO registers move them, and just enough of a chip to answer.

The registers are those of "BCM2835 ARM Peripherals", section 6.1.
"""

from pathlib import Path

GPFSEL0, GPSET0, GPCLR0, GPLEV0, GPPUD, GPPUDCLK0 = 0x00, 0x1c, 0x28, 0x34, 0x94, 0x98
HEADER = (1 << 28) - 1
PULLED_UP_AT_RESET = 0x1ff
FUNCTION_OUTPUT = 1
PUD_UP = 2
READ_KEYS = 0x42


class Module:
    """A chip with a pull-up on each line. It keeps no picture: the decoders read that."""

    def __init__(self, pins: list[int]):
        self.pins = pins
        self.history = [[True] * len(pins)]
        self.bits: list[bool] | None = None  # of the open frame
        self.pulls_dio_low = False

    def see(self, levels: int) -> None:
        now, before = [bool(levels >> pin & 1) for pin in self.pins], self.history[-1]
        if now == before:
            return
        self.history.append(now)
        clk, dio, *stb = now
        if stb != before[2:] or (not stb and clk and before[0]):
            # An edge of STB, or on two wires a start or a stop
            self.bits = None if now[-1] else []
            self.pulls_dio_low = False
        elif self.bits is not None and clk and not before[0]:
            self.bits.append(dio)
        elif self.bits is not None and not clk and before[0]:
            # Three wires answer a key read with "no key", and two give each byte an ACK.
            command = sum(bit << place for place, bit in enumerate(self.bits[:8]))
            self.pulls_dio_low = (len(self.bits) >= 8 and command == READ_KEYS if stb
                                  else len(self.bits) % 9 == 8)

    def save(self, path: Path) -> None:
        """Write the waveform as VCD. QEMU's time means nothing, so each change takes 1 us."""
        names = ["clk", "dio", "stb"][:len(self.pins)]
        lines = ["$timescale 1 ns $end", *(f"$var wire 1 {name} {name} $end" for name in names),
                 "$enddefinitions $end"]
        for step, levels in enumerate(self.history):
            lines += [f"#{1000 * step}", *(f"{high:d}{name}" for high, name in zip(levels, names))]
        path.write_text("\n".join([*lines, f"#{1000 * len(self.history)}\n"]))


class Header:
    """Pins 0 to 27. Each mask has a bit for each pin."""

    def __init__(self) -> None:
        self.outputs = 0
        self.latched = 0
        self.pulled_up = PULLED_UP_AT_RESET
        self.next_pull = 0
        self.modules: dict[str, Module] = {}

    def levels(self) -> int:
        released = self.pulled_up
        for module in self.modules.values():
            released |= sum(1 << pin for pin in module.pins)
        for name, module in self.modules.items():
            held = module.pulls_dio_low << module.pins[1]
            if held & self.outputs & self.latched:
                raise SystemExit(f"the Pi drives DIO high while the chip {name} holds it low")
            released &= ~held
        return (self.outputs & self.latched | ~self.outputs & released) & HEADER

    def write(self, register: int, value: int) -> None:
        if register < GPSET0:
            for place in range(10):
                pin = 1 << (register - GPFSEL0) // 4 * 10 + place
                is_output = value >> 3 * place & 7 == FUNCTION_OUTPUT
                self.outputs = self.outputs & ~pin | is_output * pin
        elif register == GPSET0:
            self.latched |= value
        elif register == GPCLR0:
            self.latched &= ~value
        elif register == GPPUD:
            self.next_pull = value
        elif register == GPPUDCLK0:
            self.pulled_up = self.pulled_up & ~value | (self.next_pull == PUD_UP) * value
        # Twice, so that the waveform has the chips' answer too.
        for _ in range(2):
            levels = self.levels()
            for module in self.modules.values():
                module.see(levels)
