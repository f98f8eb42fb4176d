"""What is known about the running program, and what a translation took for granted."""

from array import array
from collections.abc import Callable, Mapping, MutableSequence, Sequence
from dataclasses import dataclass, field
from types import CodeType
from typing import NamedTuple

from pocket2.cpu.opcodes import Opcode
from pocket2.memory.bus import Page

STACK_PAGE = 0x01
SWITCH_PAGE = 0xC0
SLOT_SWITCHES = 0x80
"""The offset in that page from which the cards answer."""
MEMORY = {list, memoryview}
"""The types of page that can be read with no side effect."""
_STACK = range(0x0100, 0x0200)


def _counters() -> MutableSequence[int]:
    """Not a list, each of whose items the garbage collector would visit."""
    return array("Q", bytes(8 * 0x10000))


class Tap(NamedTuple):
    """A trap at a busy address, which springs only for some values of A."""

    address: int
    wanted: list[bool]
    """By the value of A. It may be changed in place."""
    last: list[int]
    """Its one item is set to each value that is not wanted, as it passes."""


@dataclass
class Knowledge:
    """The sets hold for every bank alike. Too much in one costs speed, never exactness."""

    opcodes: Sequence[Opcode]
    cmos: bool
    reads: Sequence[Page]
    devices: set[int] = field(default_factory=set)
    """The page numbers at which a device has ever been mapped."""
    shown: set[int] = field(default_factory=set)
    """Those that have ever been in `Bus.shown`."""
    volatile: set[int] = field(default_factory=lambda: set(_STACK))
    """Bytes that get written, the stack among them. A block has only the others built in."""
    careful: set[int] = field(default_factory=set)
    """Instructions whose pointer has led to a device, or to translated code."""
    stops: set[int] = field(default_factory=set)
    """Addresses that a run has been asked to stop at. No block holds one."""
    tap: int | None = None
    """The address of the `Tap`."""
    starts: set[int] = field(default_factory=set)
    """Where blocks begin. Another that is long enough ends there, and repeats none of the work."""
    loops: set[int] = field(default_factory=set)
    """Where blocks that loop begin. Other blocks end there."""
    fell: MutableSequence[int] = field(default_factory=_counters)
    """Outside blocks, how often the CPU went on two bytes from each address, or past a branch."""
    jumped: MutableSequence[int] = field(default_factory=_counters)
    """How often it went anywhere else."""

    def code_page(self, number: int) -> list[int] | None:
        """The page, if code in it can be translated."""
        page = self.reads[number]
        return page if isinstance(page, list) else None


class Fingerprint(NamedTuple):
    """The bytes of one page that a translation has built in."""

    pick: Callable[[list[int]], object]
    expected: object

    def matches(self, page: list[int] | None) -> bool:
        return page is not None and self.pick(page) == self.expected


@dataclass(frozen=True)
class Translation:
    """A compiled block. It belongs to no machine: any that it `suits` can run it."""

    code: CodeType
    pages: Mapping[int, Fingerprint]
    """By page number, in the order of the function's parameters."""
    built_in: frozenset[int]
    instructions: frozenset[int]
    unchecked_stores: frozenset[int]
    unreported: frozenset[int]
    """The pages that it stores to without asking whether they are shown."""
    devices: frozenset[int]
    careful: frozenset[int]
    tap: int | None
    loops: bool
    sequel: int | None
    """Where the likeliest path goes on, if it was too long for one block."""

    def suits(self, known: Knowledge) -> bool:
        return (
            all(bytes_.matches(known.code_page(number)) for number, bytes_ in self.pages.items())
            and known.tap == self.tap
            and known.devices <= self.devices
            and known.shown.isdisjoint(self.unreported)
            and known.careful & self.instructions <= self.careful
            and known.volatile.isdisjoint(self.built_in)
            and known.stops.isdisjoint(self.instructions)
        )
