"""Which RAM answers below `$C000`: main, auxiliary, or a device's window.

    $0000-$01FF   ALTZP, which also takes the language card along
    $0200-$BFFF   RAMRD for reads, RAMWRT for writes
    $0400-$07FF   with 80STORE on, PAGE2 instead
    $2000-$3FFF   with 80STORE and HIRES on, PAGE2 instead

A window wins over all of these. As on a RamWorks card, a write to `$C073` chooses which bank the
auxiliary RAM is; a number past the last bank goes round to the first.
"""

from collections.abc import Callable, Sequence

import msgspec

from pocket2.memory.bus import Bus, Page
from pocket2.memory.language_card import LanguageCard
from pocket2.memory.part import Byte, Part
from pocket2.memory.ram import Ram
from pocket2.memory.switches import Access, Switch, status, toggle


class BanksState(msgspec.Struct):
    ramrd: bool = False
    ramwrt: bool = False
    altzp: bool = False
    aux_bank: Byte = 0


class Banks(Part[BanksState]):
    def __init__(
        self, bus: Bus, ram: Ram, language_card: LanguageCard, last_key: Callable[[], int]
    ) -> None:
        self._bus = bus
        self._ram = ram
        self._language_card = language_card
        self._last_key = last_key
        self._text_aux: bool | None = None
        self._hires_aux: bool | None = None
        self._window_page = 0
        self._window_reads: Sequence[Page] = ()
        self._window_writes: Sequence[Page] = ()
        self.reset()

    def steer_display_pages(self, text_aux: bool | None, hires_aux: bool | None) -> None:
        """Tie the first text and hi-res pages to one side, or with None to RAMRD and RAMWRT."""
        # 80-column text comes here for every character, and double hi-res for every byte.
        end = 0x08 if hires_aux is self._hires_aux is None else 0x40
        self._text_aux, self._hires_aux = text_aux, hires_aux
        setting = text_aux, hires_aux, self.state.ramrd, self.state.ramwrt, end
        if not (layouts := self._display_layouts.get(setting)):
            reads, writes = self._middle(setting[2], False), self._middle(setting[3], True)
            layouts = self._display_layouts[setting] = reads[2 : end - 2], writes[2 : end - 2]
        self._bus.map_each(0x04, layouts[0], layouts[1])

    def open_window(self, first_page: int, reads: Sequence[Page], writes: Sequence[Page]) -> None:
        """Lay a device's pages over RAM; with no pages, RAM shows again."""
        self._window_page, self._window_reads, self._window_writes = first_page, reads, writes
        self._layouts.clear()
        self._display_layouts.clear()
        self._map_middle()

    def switches(self) -> list[Switch]:
        key = self._last_key

        def pair(address: int, name: str, setter: Callable[[bool], None], doc: str) -> list[Switch]:
            docs = (doc.format("main"), doc.format("auxiliary"))
            flag = name.lower()

            def flip(on: bool) -> None:
                if getattr(self.state, flag) != on:
                    setter(on)

            return toggle(address, (f"CLR{name}", f"SET{name}"), Access.WRITE, flip, docs)

        return [
            *pair(0xC002, "RAMRD", self._set_ramrd, "Read `$0200-$BFFF` from {} RAM"),
            *pair(0xC004, "RAMWRT", self._set_ramwrt, "Write `$0200-$BFFF` to {} RAM"),
            *pair(0xC008, "ALTZP", self._set_altzp, "Use {} zero page, stack and language card"),
            status(0xC013, "RDRAMRD", lambda: self.state.ramrd, "RAMRD is on", key),
            status(0xC014, "RDRAMWRT", lambda: self.state.ramwrt, "RAMWRT is on", key),
            status(0xC016, "RDALTZP", lambda: self.state.altzp, "ALTZP is on", key),
            Switch(
                0xC073,
                "RAMWORKSBANK",
                Access.WRITE,
                int,
                "Choose a bank of auxiliary RAM",
                store=self._choose_bank,
                mirrors=(0xC071, 0xC075, 0xC077),
            ),
        ]

    def reset(self) -> None:
        self.restore(BanksState())

    def restore(self, state: BanksState) -> None:
        self.state = state
        state.aux_bank %= self._ram.banks
        self._ram.choose_bank(state.aux_bank)
        self._layouts: dict[tuple[bool | None, ...], list[Page]] = {}
        self._display_layouts: dict[tuple[int | None, ...], tuple[list[Page], list[Page]]] = {}
        self._set_altzp(state.altzp)
        self._map_middle()

    def _choose_bank(self, number: int) -> None:
        if number % self._ram.banks != self.state.aux_bank:
            self.restore(msgspec.structs.replace(self.state, aux_bank=number))

    def _set_ramrd(self, on: bool) -> None:
        self.state.ramrd = on
        self._bus.map_reads(0x02, self._middle(on, writing=False))

    def _set_ramwrt(self, on: bool) -> None:
        self.state.ramwrt = on
        self._bus.map_writes(0x02, self._middle(on, writing=True))

    def _set_altzp(self, on: bool) -> None:
        self.state.altzp = on
        side = self._ram.side(on)
        low = side[:0x02]
        self._bus.map_each(0x00, low, low)
        self._language_card.use_ram(side)

    def _map_middle(self) -> None:
        self._set_ramrd(self.state.ramrd)
        self._set_ramwrt(self.state.ramwrt)

    def _middle(self, aux: bool, writing: bool) -> list[Page]:
        """Pages `$02-$BF`. Each layout is built once."""
        setting = aux, writing, self._text_aux, self._hires_aux
        if setting not in self._layouts:
            window = self._window_writes if writing else self._window_reads
            self._layouts[setting] = self._lay_out(aux, window)
        return self._layouts[setting]

    def _lay_out(self, aux: bool, window: Sequence[Page]) -> list[Page]:
        side = self._ram.side
        pages: list[Page] = [*side(aux)]
        if self._text_aux is not None:
            pages[0x04:0x08] = side(self._text_aux)[0x04:0x08]
        if self._hires_aux is not None:
            pages[0x20:0x40] = side(self._hires_aux)[0x20:0x40]
        pages[self._window_page : self._window_page + len(window)] = window
        return pages[0x02:0xC0]
