"""The RAM: 64 KB on the main board, and auxiliary RAM in one or more banks of 64 KB.

Each has 256 pages. No address reaches pages `$C0-$CF` as such, so they hold the language card's
bank 1. The picture always comes from the first auxiliary bank. The others are made when they are
first chosen.
"""

import zlib
from typing import Annotated

import msgspec

from pocket2.memory.bus import PAGE_SIZE, Page, blank_ram, paged
from pocket2.memory.part import Part

RAM_SIZE = 0x10000
MOST_BANKS = 128

_LOW = 2 * PAGE_SIZE


class RamState(msgspec.Struct):
    main: bytes
    aux: bytes
    banks: Annotated[int, msgspec.Meta(ge=1, le=MOST_BANKS)] = 1
    further: dict[int, bytes] = {}
    """The auxiliary banks after the first that have been made, each compressed."""


class _FurtherBank:
    """Lists would take eight times the room. The translator needs them only for the low pages."""

    def __init__(self, content: bytes, packed: bytes | None = None) -> None:
        self._low = paged(content[:_LOW])
        self._rest = rest = memoryview(bytearray(content[_LOW:]))
        self.pages: list[Page] = [*self._low]
        self.pages += (rest[at : at + PAGE_SIZE] for at in range(0, len(rest), PAGE_SIZE))
        self.packed = packed
        """Its content, if that cannot have changed since it was compressed."""

    def pack(self) -> bytes:
        if self.packed is None:
            self.packed = zlib.compress(b"".join(map(bytearray, self._low)) + self._rest, 1)
        return self.packed


class Ram(Part[RamState]):
    def __init__(self, banks: int = 1) -> None:
        self.main = blank_ram()
        self.aux = blank_ram()
        self.banks = banks
        self._further: dict[int, _FurtherBank] = {}
        self._chosen: _FurtherBank | None = None
        self._sides: list[list[Page]] = [[*self.main], [*self.aux]]

    def side(self, aux: bool) -> list[Page]:
        """What the CPU reaches."""
        return self._sides[aux]

    def choose_bank(self, number: int) -> None:
        if self._chosen:
            self._chosen.packed = None
        if number and number not in self._further:
            self._further[number] = _FurtherBank(bytes(RAM_SIZE))
        self._chosen = self._further.get(number)
        self._sides[True] = self._chosen.pages if self._chosen else [*self.aux]

    def save(self) -> RamState:
        if self._chosen:
            self._chosen.packed = None
        main, aux = (b"".join(map(bytearray, pages)) for pages in (self.main, self.aux))
        further = {number: bank.pack() for number, bank in sorted(self._further.items())}
        return RamState(main, aux, self.banks, further)

    def check(self, state: RamState) -> None:
        further = map(_unpack, state.further.values())
        if not all(0 < number < state.banks for number in state.further) or any(
            len(content) != RAM_SIZE for content in (state.main, state.aux, *further)
        ):
            raise ValueError("RAM has the wrong size")

    def restore(self, state: RamState) -> None:
        """`Banks` is restored next, and chooses the bank again."""
        for page, content in zip(self.main + self.aux, paged(state.main + state.aux), strict=True):
            page[:] = content
        self.choose_bank(0)
        self.banks = state.banks
        unchanged = {n: b for n, b in self._further.items() if b.packed == state.further.get(n)}
        self._further = {
            number: unchanged.get(number) or _FurtherBank(_unpack(packed), packed)
            for number, packed in state.further.items()
        }


def _unpack(packed: bytes) -> bytes:
    try:
        return zlib.decompressobj().decompress(packed, RAM_SIZE + 1)
    except zlib.error:
        return b""
