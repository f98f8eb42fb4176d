"""The Disk II's sequencer: how the bits that pass the head show in the latch.

Bits shift in from the right until bit 7 is set. The finished nibble is then held through any
zeros, the next one, and the cell after that, when the latch starts again with those two bits:

    cell    1  1  0  1  0  1  0  1  1  0  1
    latch      03 06 0D 1A 35 6A D5 D5 02 05

Programs poll the latch every few cycles, so what it holds is worked out a `Stretch` ahead.

Weak bits: with no ones to hear, the drive's amplifier turns itself up until it reads noise. Two
zeros in a row are safe, and more than three are noise, which is another on each turn. Three are a
borderline that protections use both ways: one reads them once and must get them right, and another
tries until it does not. So they are misread now and then, but only after many turns on one track.
"""

import random
import re
from functools import cache, lru_cache
from typing import NamedTuple

NEXT_BEGUN = 0x100
"""In a register that holds a nibble: the one that begins the next has come."""
STRETCH = 512
"""Stretches end at multiples of this many cells, so that each turn meets the same ones."""

_ONE = ord("1")
_SURE_TURNS = 10
_NEIGHBOURS = 3
"""Whether a cell is weak depends on this many to each side."""
_SEEDS, _STRIDE = 1 << 16, 40503
"""Each turn takes its noise from further on in one long sample."""
# A weak cell is marked with one of two bits, and reads as a one where the noise has that bit too.
_WEAK, _THIRD_ZERO = b"\x01", b"\x02"
_NOISE = bytes((chance < 256 * 0.3) | (chance < 256 / 16) << 1 for chance in range(256))
_ONLY_MARKS = bytes.maketrans(b"01", bytes(2))
_AS_CELLS = bytes.maketrans(b"2", b"1")


class Stretch(NamedTuple):
    first: int
    latches: bytes
    """At the cell `first`, and at each of `cells`."""
    cells: bytes
    """Those that follow `first`."""

    @property
    def last(self) -> int:
        return self.first + len(self.cells)

    def register(self, cell: int) -> int:
        """At a cell after the first."""
        at = cell - self.first
        latch = self.latches[at]
        begun = self.cells[at - 1] == _ONE and latch & self.latches[at - 1] & 0x80
        return latch | NEXT_BEGUN if begun else latch


class Turn(NamedTuple):
    bits: bytes
    """The track's cells."""
    number: int
    first: int
    """The number of the turn on which the head came to the track."""

    def stretch_after(self, cell: int, register: int) -> Stretch:
        """What the latch will hold if it has `register` at `cell`, which is -1 before the first."""
        start = cell + 1
        cells = self._heard(start, min((start // STRETCH + 1) * STRETCH, len(self.bits)))
        return Stretch(cell, _latches(register, cells), cells)

    def _heard(self, start: int, end: int) -> bytes:
        cells, before = self.bits[start:end], min(start, _NEIGHBOURS)
        run = b"0000" if self.number - self.first < _SURE_TURNS else b"000"
        if run not in (around := self.bits[start - before : end + _NEIGHBOURS]):
            return cells
        marks = re.sub(run + b"+", _marked, around)[before : before + len(cells)]
        at = (self.number * _STRIDE + start) % _SEEDS
        noise = int.from_bytes(_hiss()[at : at + len(cells)])
        flips = int.from_bytes(marks.translate(_ONLY_MARKS)) & noise
        return (int.from_bytes(cells) | flips).to_bytes(len(cells)).translate(_AS_CELLS)


def _marked(zeros: re.Match[bytes]) -> bytes:
    count = len(zeros[0])
    return b"00" + (_THIRD_ZERO if count == 3 else _WEAK * (count - 3) + b"0")


@cache
def _hiss() -> bytes:
    return random.Random(0).randbytes(_SEEDS + STRETCH).translate(_NOISE)


@lru_cache(maxsize=4096)
def _latches(register: int, cells: bytes) -> bytes:
    """The register is taken for the cells that would have filled it."""
    before = f"{register & 0xFF:b}".encode() + b"1" * (register >= NEXT_BEGUN)
    bits = before + cells
    zeros = len(bits) - len(bits.lstrip(b"0"))
    nibbles = map(_nibble_latches, re.findall(rb"1.{0,7}0*", bits))
    return (bytes(zeros) + b"\x01" + b"".join(nibbles))[len(before) - 1 : len(bits)]


@lru_cache(maxsize=4096)
def _nibble_latches(cells: bytes) -> bytes:
    """For a nibble and its trailing zeros: the latch from its second cell to the next's first."""
    filling = bytes(int(cells[:count], 2) for count in range(2, min(len(cells), 8) + 1))
    return filling + filling[-1:] * (len(cells) - 7)
