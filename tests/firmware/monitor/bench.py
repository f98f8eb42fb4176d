"""A booted machine whose firmware is called and inspected by name.

Every test that takes the `bench` fixture runs on our three models and, as a reference test, on
Apple's two IIe ROMs. That is what shows its expected values to be right.
"""

from functools import cache
from typing import NamedTuple

import pytest

from pocket2 import Machine, assemble
from tests.support import ROOT, reference

CARRY, DECIMAL = 0x01, 0x08
PROGRAM = 0x6000
INCLUDE = ROOT / "demos" / "pocket2.inc"
MONITOR = ROOT / "roms" / "src" / "monitor"
INNER_INCLUDES = ("inner_entries.inc", "service_entries.inc", "constants.inc")


class Firmware(NamedTuple):
    profile: str
    rom: str | None = None

    @property
    def enhanced(self):
        return self.profile != "pocket2e-6502"

    def machine(self):
        return Machine(self.profile, rom=self.rom and reference(self.rom))


OURS = [Firmware("pocket2e"), Firmware("pocket2c"), Firmware("pocket2e-6502")]
APPLE_ENHANCED = Firmware("pocket2e", "Apple2e_Enhanced.rom")
APPLE_FIRST = Firmware("pocket2e-6502", "Apple2e.rom")
EVERY = [*OURS, APPLE_ENHANCED, APPLE_FIRST]


def parameters(firmwares):
    return [
        pytest.param(f, id=f.rom or f.profile, marks=[pytest.mark.reference] if f.rom else [])
        for f in firmwares
    ]


def on(*firmwares):
    """Run a test on these alone."""
    return pytest.mark.parametrize("firmware", parameters(firmwares), indirect=True)


ours_only = on(*OURS[:2])
"""For what we do beyond Apple's firmware."""

as_enhanced = on(*OURS[:2], APPLE_ENHANCED)
"""For what Apple added in the enhanced IIe."""


def build(source):
    return assemble(f'.include "{INCLUDE.as_posix()}"\n.org {PROGRAM}\n{source}\n')


@cache
def _symbols():
    inner = "".join(f'.include "{(MONITOR / name).as_posix()}"\n' for name in INNER_INCLUDES)
    return build(f"ENHANCED = 1\nMODEL_IIC = 0\n{inner}rts").symbols


def address(name):
    return _symbols()[name] if isinstance(name, str) else name


def high(text):
    """Text as the firmware holds it, with bit 7 set."""
    return bytes(ord(character) | 0x80 for character in text.replace("\n", "\r"))


class Bench:
    def __init__(self, firmware):
        self.firmware = firmware
        self.machine = firmware.machine()
        self.machine.run_until_input()
        self.machine.cpu.sp = 0xF0
        self.call("HOME")
        self._booted = self.machine.save_state()

    def rewind(self):
        self.machine.load_state(self._booted)
        self.machine.game_port.push(0, False)
        return self

    def call(self, name, *, carry=False, **registers):
        self.machine.cpu.p = 0x30 | carry
        return self.machine.call(address(name), **registers)

    def execute(self, source, **registers):
        """Assemble a subroutine and call it."""
        self.machine.load(build(source))
        return self.call(PROGRAM, **registers)

    def jump(self, name, keys=""):
        """Go to a routine that does not return, and run until it wants more keys."""
        self.machine.cpu.pc = address(name)
        self.machine.run_frames(1)
        self.type(keys)

    def type(self, keys):
        self.machine.type(keys)
        self.machine.run_frames(1)
        self.machine.run_until_input(max_frames=300)

    def print(self, text):
        for code in high(text):
            self.call("COUT", a=code)

    def set(self, **variables):
        for name, value in variables.items():
            self.poke(name, bytes([value]))

    def set_words(self, **variables):
        for name, value in variables.items():
            self.poke(name, value.to_bytes(2, "little"))

    def poke(self, name, data):
        self.machine.bus.poke(address(name), data)

    def flip(self, *switches):
        for name in switches:
            self.machine.bus.write(address(name), 0)

    def bytes(self, name, count):
        return bytes(self.machine.bus.peek(address(name) + offset) for offset in range(count))

    def byte(self, name):
        return self.bytes(name, 1)[0]

    def word(self, name):
        return int.from_bytes(self.bytes(name, 2), "little")

    def is_on(self, status):
        return self.byte(status) >= 0x80

    @property
    def cursor(self):
        """Its column and row."""
        return self.byte("OURCH" if self.is_on("RD80COL") else "CH"), self.byte("CV")

    @property
    def window(self):
        """Its left edge, width, top and bottom."""
        return tuple(self.bytes("WNDLFT", 4))

    @property
    def rows(self):
        """The screen's rows down to the last with text, and without Apple's chequered cursor."""
        text = self.machine.screen.text.replace("░", " ")
        return [row.rstrip() for row in text.rstrip().split("\n")]

    @property
    def lines(self):
        """The rows that hold text."""
        return [row for row in self.rows if row]


def row_address(row):
    return 0x400 + 0x80 * (row % 8) + 40 * (row // 8)
