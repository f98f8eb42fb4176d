"""The bus: two tables of 256 pages, one for reads and one for writes.

A page is anything that the low address byte can index:

    list[int]     RAM or ROM; a list is what Python indexes fastest
    memoryview    a device's own memory, such as glyph RAM
    DevicePage    addresses where an access does something

A soft switch swaps table entries and copies nothing. A page of RAM keeps to one page number: the
translator, which watches for writes to code, goes by address. A layout, the list of pages that a
switch maps, is never changed afterwards; one that is kept and mapped again is quickest.
"""

import ctypes
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import index
from typing import Protocol

from pocket2.timing import Clock

PAGE_SIZE = 256

_EVERYWHERE = [True] * 2 * PAGE_SIZE


class DevicePage(ABC):
    """A page whose accesses may have side effects and may depend on the cycle."""

    @abstractmethod
    def __getitem__(self, offset: int) -> int: ...

    @abstractmethod
    def __setitem__(self, offset: int, value: int) -> None: ...

    @abstractmethod
    def peek(self, offset: int) -> int:
        """What a read would give, without its side effects."""


Page = list[int] | memoryview | DevicePage


def paged(data: bytes) -> list[list[int]]:
    """`data` as RAM or ROM pages."""
    return [list(data[start : start + PAGE_SIZE]) for start in range(0, len(data), PAGE_SIZE)]


def blank_ram() -> list[list[int]]:
    """64 KB of zeros, which the garbage collector passes over.

    It would visit each byte as an item of a list, in every machine that is alive or waits to be
    collected. A list of numbers is in no cycle, so it can be taken off the collector's books.
    """
    pages = [[0] * PAGE_SIZE for _ in range(256)]
    if sys.implementation.name == "cpython":
        for page in pages:
            ctypes.pythonapi.PyObject_GC_UnTrack(ctypes.py_object(page))
    return pages


class Watcher(Protocol):
    """Whoever depends on what is in memory."""

    def overwriting(self, address: int, value: int) -> None:
        """A watched address is about to be written."""

    def remapped(self, first: int, pages: Sequence[Page]) -> None:
        """`pages` have been put in one of the tables."""

    def showing(self, numbers: frozenset[int]) -> None:
        """These pages are now `Bus.shown`."""


class Bus:
    """The CPU's 64 KB. It starts as plain RAM."""

    def __init__(self) -> None:
        self.reads: list[Page] = [*blank_ram()]
        self.writes: list[Page] = self.reads.copy()
        self.watcher: Watcher | None = None
        self.familiar: dict[int, Sequence[Page]] = {}
        """By identity, the layouts that `watcher` need not hear of again."""
        self.watched: list[list[bool]] = [[False] * PAGE_SIZE] * 256
        """By page number and offset: whether `watcher` is told of a write."""
        self.shown: frozenset[int] = frozenset()
        """The page numbers whose writes `before_shown_write` is told of."""
        self.before_shown_write: Callable[[int, int], None] = lambda address, cycle: None
        self.clock: Clock = int
        self.checked = self.watched.copy()
        """`watched`, with all of each shown page as well: one look says if anyone is to be told."""

    def watch(self, number: int, row: list[bool]) -> None:
        self.watched[number] = row
        self.checked[number] = _EVERYWHERE if number in self.shown else row

    def show(self, numbers: frozenset[int]) -> None:
        changed, self.shown = self.shown ^ numbers, numbers
        for number in changed:
            self.watch(number, self.watched[number])
        if changed and self.watcher is not None:
            self.watcher.showing(numbers)

    def map_reads(self, first: int, pages: Sequence[Page]) -> None:
        """Let `pages` answer reads, from page number `first` on."""
        self.reads[first : first + len(pages)] = pages
        if id(pages) not in self.familiar and self.watcher is not None:
            self.watcher.remapped(first, pages)

    def map_writes(self, first: int, pages: Sequence[Page]) -> None:
        """Let `pages` take writes, from page number `first` on."""
        self.writes[first : first + len(pages)] = pages
        if id(pages) not in self.familiar and self.watcher is not None:
            self.watcher.remapped(first, pages)

    def map_each(self, first: int, reads: Sequence[Page], writes: Sequence[Page]) -> None:
        """Both at once, with as many pages. The two layouts must always come as this pair."""
        end = first + len(reads)
        self.reads[first:end] = reads
        self.writes[first:end] = writes
        if id(reads) not in self.familiar and self.watcher is not None:
            self.watcher.remapped(first, reads)
            if writes is not reads:
                self.watcher.remapped(first, writes)

    def read(self, address: int) -> int:
        """Read as the CPU does."""
        return self.reads[address >> 8 & 0xFF][address & 0xFF]

    def write(self, address: int, value: int) -> None:
        """Write as the CPU does."""
        number, offset = address >> 8 & 0xFF, address & 0xFF
        if self.checked[number][offset]:
            if number in self.shown:
                self.before_shown_write(address & 0xFFFF, self.clock())
            if self.watched[number][offset] and self.watcher is not None:
                self.watcher.overwriting(address & 0xFFFF, value & 0xFF)
        self.writes[number][offset] = value & 0xFF

    __getitem__ = read
    __setitem__ = write

    def peek(self, address: int) -> int:
        """What a read would give, without its side effects."""
        page = self.reads[address >> 8 & 0xFF]
        return page.peek(address & 0xFF) if isinstance(page, DevicePage) else page[address & 0xFF]

    def dump(self, address: int, length: int) -> bytes:
        """`peek` for a run of addresses."""
        data = bytearray()
        for number, first, end in _pieces(address, length):
            page = self.reads[number]
            data.extend(
                map(page.peek, range(first, end))
                if isinstance(page, DevicePage)
                else page[first:end]
            )
        return bytes(data)

    def poke(self, address: int, data: Iterable[int] | int) -> None:
        """Store where the CPU's writes would go, but touch no soft switch."""
        if not isinstance(data, bytes):  # numpy's bytes would overflow in the CPU
            data = bytes(
                index(each) & 0xFF for each in (data if isinstance(data, Iterable) else [data])
            )
        for number, first, end in _pieces(address, len(data)):
            page, piece, data = self.writes[number], data[: end - first], data[end - first :]
            if isinstance(page, DevicePage):
                continue
            if any(self.checked[number][first:end]):
                for at, value in enumerate(piece, number << 8 | first):
                    self.write(at, value)
            else:
                page[first:end] = piece


def _pieces(address: int, length: int) -> Iterator[tuple[int, int, int]]:
    """For each page that a run of addresses touches: its number, the first offset and the end."""
    while length > 0:
        first = address & 0xFF
        size = min(length, PAGE_SIZE - first)
        yield address >> 8 & 0xFF, first, first + size
        address, length = address + size, length - size
