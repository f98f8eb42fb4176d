"""Which ROM answers at `$C100-$FFFF`.

On a IIe, `$C100-$C7FF` belongs to the slots, a page each. An access to a card's page lends that
card `$C800-$CFFF`, if it has a ROM for there, until an access to `$CFFF`. But with:

    INTCXROM on     all of it is the firmware's
    SLOTC3ROM off   `$C3xx` is the firmware's, and any access there lends the firmware
                    `$C800-$CFFF` too, until an access to `$CFFF`

A IIc has no slots, so all of it is the firmware's; the ROM of a built-in drive shows only where
the firmware leaves a page blank, and that of a port's card only over our firmware's empty port.

A 32 KB firmware is two banks of `$C000-$FFFF`.
"""

from collections.abc import Callable
from functools import lru_cache, partial

import msgspec
from msgspec.structs import astuple

from pocket2.memory.bus import PAGE_SIZE, Bus, DevicePage, Page, paged
from pocket2.memory.language_card import LanguageCard
from pocket2.memory.part import Part
from pocket2.memory.switches import Access, Switch, status, toggle

BANK_SIZE = 0x4000

_rom_pages = lru_cache(maxsize=8)(paged)
"""Nothing writes to ROM, so machines share its pages."""


class RomSpaceState(msgspec.Struct):
    intcxrom: bool = False
    slotc3rom: bool = False
    intc8rom: bool = False
    bank2: bool = False
    c8_slot: int = 0
    """Whose ROM is at `$C800`, if the firmware's is not."""


class RomSpace(Part[RomSpaceState]):
    def __init__(
        self,
        bus: Bus,
        language_card: LanguageCard,
        firmware: bytes,
        *,
        has_slots: bool,
        is_ours: bool,
        floating_bus: Callable[[], int],
        last_key: Callable[[], int],
    ) -> None:
        self._bus = bus
        self._language_card = language_card
        self._has_slots = has_slots
        self._is_ours = is_ours
        self._last_key = last_key
        self._empty = _EmptyPage(floating_bus)
        self._nowhere = [0] * PAGE_SIZE
        self._cards: dict[int, Page] = {}
        self._expansions: dict[int, list[Page]] = {}
        self.state = RomSpaceState()
        self.load(firmware)

    def load(self, firmware: bytes) -> None:
        """Fit a firmware of one or two banks."""
        self.firmware = firmware
        first = _rom_pages(firmware[:BANK_SIZE])
        self._banks = (first, _rom_pages(firmware[BANK_SIZE:]) or first)
        self._upper = [bank[0x10:] for bank in self._banks]
        self._rewire()

    def show_card(self, slot: int, page: bytes | DevicePage | None, expansion: bytes = b"") -> None:
        """Set what answers at `$Cn00`, and the card's 2 KB for `$C800`. None empties the slot."""
        self._cards.pop(slot, None)
        self._expansions.pop(slot, None)
        if page is not None:
            self._cards[slot] = page if isinstance(page, DevicePage) else list(page)
        if expansion:
            self._expansions[slot] = [*paged(expansion)]
        self._rewire()

    def switches(self) -> list[Switch]:
        def pair(address: int, name: str, flag: str, off: str, on: str) -> list[Switch]:
            names = (f"CLR{name}", f"SET{name}")
            return toggle(address, names, Access.WRITE, lambda to: self._set(flag, to), (off, on))

        switches = pair(
            0xC04E, "ROMBANK2", "bank2", "Use the first 16 KB of firmware", "Use the second 16 KB"
        )
        if not self._has_slots:
            # Ours poses as the first IIc, which has one bank: programs may touch the rest freely.
            mirrors = [] if self._is_ours else [at for at in range(0xC020, 0xC030) if at != 0xC028]
            doc = "Swap the firmware's banks"
            return [
                *switches,
                Switch(0xC028, "ROMBANK", Access.ANY, self._swap, doc, mirrors=mirrors),
            ]
        key = self._last_key
        return [
            *switches,
            *pair(
                0xC006,
                "INTCXROM",
                "intcxrom",
                "`$C100-$CFFF` is the slots'",
                "`$C100-$CFFF` is the firmware's",
            ),
            *pair(
                0xC00A,
                "SLOTC3ROM",
                "slotc3rom",
                "`$C3xx` is the firmware's",
                "`$C3xx` is slot 3's",
            ),
            status(0xC015, "RDINTCXROM", lambda: self.state.intcxrom, "INTCXROM is on", key),
            status(0xC017, "RDSLOTC3ROM", lambda: self.state.slotc3rom, "SLOTC3ROM is on", key),
        ]

    def reset(self) -> None:
        self.restore(RomSpaceState())

    def restore(self, state: RomSpaceState) -> None:
        self.state = state
        self._map_all()

    def _swap(self) -> None:
        self._set("bank2", not self.state.bank2)

    def _set(self, flag: str, on: bool) -> None:
        if getattr(self.state, flag) != on:
            setattr(self.state, flag, on)
            (self._map_all if flag == "bank2" else self._map_slots)()

    def _lend_c8(self, slot: int) -> None:
        self.state.c8_slot = slot
        self._map_slots()

    def _release_c8(self) -> None:
        self.state.intc8rom = False
        self._lend_c8(0)

    def _rewire(self) -> None:
        self._layouts: dict[tuple[int, ...], tuple[list[Page], list[Page]]] = {}
        self._map_all()

    def _map_all(self) -> None:
        self._language_card.use_rom(self._upper[self.state.bank2])
        self._map_slots()

    def _map_slots(self) -> None:
        setting = astuple(self.state)
        if not (layouts := self._layouts.get(setting)):
            reads = self._slot_pages() if self._has_slots else self._built_in_pages()
            writes = [page if isinstance(page, DevicePage) else self._nowhere for page in reads]
            layouts = self._layouts[setting] = reads, [*writes]
        self._bus.map_each(0xC1, layouts[0], layouts[1])

    def _built_in_pages(self) -> list[Page]:
        own = self._banks[self.state.bank2]
        blank = {slot: card for slot, card in self._cards.items() if _gives_way(slot, own[slot])}
        return [blank.get(number, own[number]) for number in range(1, 0x10)]

    def _slot_pages(self) -> list[Page]:
        state = self.state
        pages: list[Page] = [*self._banks[state.bank2][:0x10]]
        if not state.intcxrom:
            for slot in range(1, 8):
                if slot != 3 or state.slotc3rom:
                    pages[slot] = self._cards.get(slot, self._empty)
                    if slot in self._expansions and slot != state.c8_slot:
                        pages[slot] = _Trigger(pages[slot], 0x00, partial(self._lend_c8, slot))
            if not state.intc8rom:
                pages[8:] = self._expansions.get(state.c8_slot, [self._empty] * 8)
        if state.intc8rom or state.c8_slot:
            pages[0xF] = _Trigger(pages[0xF], 0xFF, self._release_c8)
        if not (state.intc8rom or state.slotc3rom):
            pages[0x3] = _Trigger(pages[0x3], 0x00, lambda: self._set("intc8rom", True))
        return pages[1:]


def _gives_way(slot: int, page: list[int]) -> bool:
    """After its first 32 bytes, an empty port of ours is nothing but RTS."""
    return len(set(page)) == 1 if slot >= 5 else set(page[32:]) == {0x60}


class _EmptyPage(DevicePage):
    """Addresses that nothing answers."""

    def __init__(self, floating_bus: Callable[[], int]) -> None:
        self._floating_bus = floating_bus

    def peek(self, offset: int) -> int:
        return self._floating_bus()

    __getitem__ = peek

    def __setitem__(self, offset: int, value: int) -> None:
        pass


class _Trigger(DevicePage):
    """A ROM page where any access from `first` on also flips a switch."""

    def __init__(self, page: Page, first: int, flip: Callable[[], None]) -> None:
        self._page = page
        self._first = first
        self._flip = flip

    def peek(self, offset: int) -> int:
        page = self._page
        return page.peek(offset) if isinstance(page, DevicePage) else page[offset]

    def __getitem__(self, offset: int) -> int:
        if offset >= self._first:
            self._flip()
        return self._page[offset]

    def __setitem__(self, offset: int, value: int) -> None:
        if offset >= self._first:
            self._flip()
        if isinstance(self._page, DevicePage):
            self._page[offset] = value
