"""The video device: the switches that choose what the screen shows.

    TEXT      text; otherwise lo-res, or with HIRES hi-res
    MIXED     four rows of text under the graphics
    PAGE2     the second page; with 80STORE it steers the CPU to auxiliary RAM instead
    80COL     80 columns; with annunciator 3 off, double lo-res and double hi-res too

A switch shows from the cycle after the access, and TEXT and MIXED a cycle later still. Reset turns
off all but those two.

An RGB card has a register of two bits. Each time that annunciator 3 turns on, it shifts in a 1 if
80COL is off, and otherwise a 0.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Annotated, Any

import msgspec
from msgspec.structs import astuple

from pocket2.devices.beam import Beam
from pocket2.devices.character_rom import CharacterRom
from pocket2.devices.scan import Line, Scan, Style
from pocket2.memory.banks import Banks
from pocket2.memory.part import Part
from pocket2.memory.ram import Ram
from pocket2.memory.switches import Access, Switch, status, toggle
from pocket2.memory.video_pages import (
    BYTES_PER_LINE,
    MIXED_TEXT_LINE,
    Band,
    Mode,
    line_address,
    read_lines,
    scanned_places,
)
from pocket2.timing import CYCLES_PER_LINE, LINES_PER_FRAME, VISIBLE_LINES, Clock, flash_phase

# flag, toggle pair and its names, status read and its name, what off does, what on does
_SWITCHES = (
    ("store80", 0xC000, "CLR80STORE", "SET80STORE", 0xC018, "80STORE",
     "PAGE2 picks the page shown", "PAGE2 picks main or auxiliary display RAM"),
    ("col80", 0xC00C, "CLR80COL", "SET80COL", 0xC01F, "80COL", "40 columns", "80 columns"),
    ("text", 0xC050, "TXTCLR", "TXTSET", 0xC01A, "TEXT", "Show graphics", "Show text"),
    ("mixed", 0xC052, "MIXCLR", "MIXSET", 0xC01B, "MIXED",
     "Graphics fill the screen", "Four rows of text under graphics"),
    ("page2", 0xC054, "TXTPAGE1", "TXTPAGE2", 0xC01C, "PAGE2", "Page 1", "Page 2"),
    ("hires", 0xC056, "LORES", "HIRES", 0xC01D, "HIRES", "Lo-res graphics", "Hi-res graphics"),
)  # fmt: skip


class VideoState(msgspec.Struct):
    text: bool = True
    mixed: bool = False
    page2: bool = False
    hires: bool = False
    col80: bool = False
    store80: bool = False
    double: bool = False
    rgb_mode: Annotated[int, msgspec.Meta(ge=0, le=3)] = 0


class Video(Part[VideoState]):
    glyphs: CharacterRom
    """The character device, or on the legacy path a bare ROM. The board fits it."""

    def __init__(self, clock: Clock, ram: Ram, banks: Banks, last_key: Callable[[], int]) -> None:
        self._clock = clock
        self._ram = ram
        self._banks = banks
        self._last_key = last_key
        self.state = VideoState()
        self._set_double = self._setter("double")
        self._aim()
        self._rows: Sequence[bytes] = ()
        self._rows_are_of: object = None
        self.beam = Beam(clock, self)
        self.before_change: Callable[[int], None] = self.beam.before_change
        """Hears of each change of the picture, with the cycle from which it will show."""
        self.after_change: Callable[[bool], object] = bool
        """Hears that other memory may show now; with True, glyph RAM may."""

    def switches(self) -> list[Switch]:
        switches = []
        for flag, pair, clear, set_, read, name, off, on in _SWITCHES:
            access = Access.ANY if pair >= 0xC050 else Access.WRITE
            switches += toggle(pair, (clear, set_), access, self._setter(flag), (off, on))
            is_on = partial(self._get, flag)
            switches.append(status(read, f"RD{name}", is_on, f"{name} is on", self._last_key))
        return switches

    def set_annunciator3(self, on: bool) -> None:
        state = self.state
        rises = on and state.double
        self._set_double(not on)
        if rises:
            state.rgb_mode = state.rgb_mode << 1 & 2 | (not state.col80)
            self._aim()

    def before_glyphs_change(self) -> None:
        self.before_change(self._clock() + 1)
        self.after_change(True)

    def shown_address(self, line: int) -> int:
        """Where the 40 bytes of a scanline are now."""
        page, shift, *_ = self._lines[line]
        return (page << 8) + shift + line * BYTES_PER_LINE

    def floating_bus(self) -> int:
        """What a read gives when nothing answers: the byte that the video scanner just read."""
        cycle = self._clock()
        page, offsets = self._scanned[cycle // CYCLES_PER_LINE % LINES_PER_FRAME]
        return self._ram.main[page][offsets[cycle % CYCLES_PER_LINE]]

    def read_bands(self, first: int, end: int) -> list[Band]:
        """Scanlines `first` to `end` as the switches and RAM stand now."""
        state = self.state
        text = first if state.text else max(first, MIXED_TEXT_LINE) if state.mixed else end
        spans = (
            (Mode.HIRES if state.hires else Mode.LORES, first, min(text, end)),
            (Mode.TEXT, text, end),
        )
        return [self._band(mode, top, bottom) for mode, top, bottom in spans if top < bottom]

    def scan_to(self, scan: Scan, end: int) -> None:
        """Carry a scan on to a cell, as the switches and RAM stand now. This must be quick."""
        main, styles, lines = self._ram.main, scan.styles, self._lines
        start, glyph_rows = len(styles), None
        while start < end:
            page, shift, line_end, style, double, glyph_row = lines[start // BYTES_PER_LINE]
            stop = end if end < line_end else line_end
            rows = None
            if glyph_row is not None:
                glyph_rows = glyph_rows or self._glyph_rows()
                rows = glyph_rows[glyph_row]
            scan.main += bytearray(main[page][start + shift : stop + shift]).translate(rows)
            if double:
                scan.aux += bytes(start - len(scan.aux))
                cells = self._ram.aux[page][start + shift : stop + shift]
                scan.aux += bytearray(cells).translate(rows)
            styles += style * (stop - start)
            start = stop

    def reset(self) -> None:
        self.restore(VideoState(self.state.text, self.state.mixed))

    def restore(self, state: VideoState) -> None:
        self.state = state
        self._aim()
        self._steer()

    @property
    def _shows_page2(self) -> bool:
        return self.state.page2 and not self.state.store80

    def _band(self, mode: Mode, first: int, end: int) -> Band:
        state = self.state
        text = mode is Mode.TEXT
        lines = (first, end, mode is Mode.HIRES, self._shows_page2)
        return Band(
            first,
            mode,
            read_lines(self._ram.main, *lines),
            read_lines(self._ram.aux, *lines) if state.col80 and (text or state.double) else b"",
            self.glyphs.drawn(flash=flash_phase(self._clock())) if text else b"",
            shifts=not state.double,
            rgb_mode=state.rgb_mode,
        )

    def _glyph_rows(self) -> Sequence[bytes]:
        """For each scanline of a row, the dots of all 256 codes."""
        flash, ram = flash_phase(self._clock()), getattr(self.glyphs, "glyph_ram", b"")
        if (astuple(self.glyphs.state), flash, ram) != self._rows_are_of:
            self._rows_are_of = astuple(self.glyphs.state), flash, bytes(ram)
            drawn = self.glyphs.drawn(flash=flash)
            self._rows = [drawn[scanline::8] for scanline in range(8)]
        return self._rows

    def _get(self, flag: str) -> bool:
        return bool(getattr(self.state, flag))

    def _setter(self, flag: str) -> Callable[[bool], None]:
        delay = 2 if flag in ("text", "mixed") else 1
        is_page2, is_store80, clock = flag == "page2", flag == "store80", self._clock

        def set_(on: bool) -> None:
            state = self.state
            if getattr(state, flag) == on:
                return
            if state.store80 if is_page2 else is_store80 and not state.page2:  # nothing shows it
                setattr(state, flag, on)
                self._steer()
                return
            self.before_change(clock() + delay)
            setattr(state, flag, on)
            if state.store80 or is_store80:
                self._steer()
            self._scanned, self._lines = _plan(astuple(state))
            self.after_change(False)

        return set_

    def _aim(self) -> None:
        self._scanned, self._lines = _plan(astuple(self.state))

    def _steer(self) -> None:
        state = self.state
        text_aux = state.page2 if state.store80 else None
        self._banks.steer_display_pages(text_aux, text_aux if state.hires else None)


@lru_cache(maxsize=64)
def _plan(settings: tuple[Any, ...]) -> tuple[list[tuple[int, bytes]], list[Line]]:
    """Where the scanner reads and how each line is drawn, for the fields of a `VideoState`."""
    state = VideoState(*settings)
    hires, page2 = state.hires and not state.text, state.page2 and not state.store80
    graphics = Mode.HIRES if hires else Mode.LORES
    lines = []
    for number in range(VISIBLE_LINES):
        text = state.text or (state.mixed and number >= MIXED_TEXT_LINE)
        double = state.col80 and (text or state.double)
        style = Style(Mode.TEXT if text else graphics, double, not state.double, state.rgb_mode)
        lines.append(Line.of(number, line_address(number, hires and not text, page2), style))
    return scanned_places(hires, state.mixed, page2), lines
