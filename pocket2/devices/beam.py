"""The beam: what each cell showed, in a frame where the picture changes on the way down.

Nothing happens per scanline. Just before a change, the cells that the beam has passed are read
and kept. Most frames have no such change and cost nothing.
"""

from collections.abc import Callable
from typing import Protocol

import msgspec

from pocket2.devices.character_rom import SET_SIZE
from pocket2.devices.scan import Scan
from pocket2.memory.part import Part
from pocket2.memory.video_pages import BYTES_PER_LINE, CELLS, Band, Mode
from pocket2.timing import CYCLES_PER_FRAME, CYCLES_PER_LINE, VISIBLE_LINES, Clock

BLANKING_CYCLES = CYCLES_PER_LINE - BYTES_PER_LINE
"""At the start of each line."""

_CELLS_BEFORE = [
    cell
    for first in range(0, CELLS, BYTES_PER_LINE)
    for cell in (*[first] * BLANKING_CYCLES, *range(first, first + BYTES_PER_LINE))
]
"""By the cycle within a frame."""
_CELLS_BEFORE += [CELLS] * (CYCLES_PER_FRAME - len(_CELLS_BEFORE))


class Source(Protocol):
    def read_bands(self, first: int, end: int) -> list[Band]: ...

    def scan_to(self, scan: Scan, end: int) -> None: ...


class BeamState(msgspec.Struct):
    frame: int = -1
    """The latest frame that was split."""
    repeats: bool = False
    """Whether the frame before it was split too."""
    shown_at: int = -1
    """The cycle at which it ended."""
    present: list[Band] = []
    """The machine as it stood then; if that has changed, the frame is out of date."""
    scan: Scan = msgspec.field(default_factory=Scan)
    bands: list[Band] = []
    """What format 1 had in place of `scan`."""


class Beam(Part[BeamState]):
    """With `in_blanking`, a change after the last line leaves the frame as it was drawn."""

    def __init__(self, clock: Clock, source: Source, in_blanking: bool = False) -> None:
        self._clock = clock
        self._source = source
        self._splits_before = CELLS + in_blanking
        self.on_split: Callable[[], object] = int
        self.first_seen = 0
        """Nobody will look at the frames before this one, so they are not kept."""
        self.state = BeamState()

    def picture(self) -> list[Band]:
        """The frame just ended if it was split and nothing has happened since; else the present."""
        present = self._source.read_bands(0, VISIBLE_LINES)
        state = self.state
        if (state.shown_at, state.present) == (self._clock(), present):
            return state.scan.bands()
        return present

    def before_change(self, cycle: int) -> None:
        """Keep the cells that come before this cycle as they are now."""
        frame, state = cycle // CYCLES_PER_FRAME, self.state
        if frame == state.frame < self.first_seen:
            return
        cells = _CELLS_BEFORE[cycle % CYCLES_PER_FRAME]
        if frame != state.frame:
            if not 0 < cells < self._splits_before:
                return
            state = self.state = BeamState(frame, repeats=0 <= state.frame == frame - 1)
            if frame >= self.first_seen:
                self.on_split()
        if frame >= self.first_seen and cells > len(state.scan.styles):
            self._source.scan_to(state.scan, cells)

    def start_blanking(self, frame: int) -> None:
        """Draw the rest of a split frame."""
        if self.first_seen <= frame == self.state.frame:
            self._source.scan_to(self.state.scan, CELLS)

    def end_frame(self) -> None:
        state, now = self.state, self._clock()
        if now // CYCLES_PER_FRAME == state.frame + 1 and len(state.scan.styles) == CELLS:
            state.shown_at, state.present = now, self._source.read_bands(0, VISIBLE_LINES)
        elif state.frame >= 0 and now // CYCLES_PER_FRAME > state.frame + 1:
            self.state = BeamState()

    def settle(self) -> None:
        """Show the present rather than a frame that one change happened to tear."""
        if not self.state.repeats:
            self.state.shown_at = -1

    def check(self, state: BeamState) -> None:
        state.scan.check()
        cells = len(state.scan.styles)
        for band in state.bands:
            if (
                band.first * BYTES_PER_LINE != cells
                or not band.first < band.end <= VISIBLE_LINES
                or len(band.main) % BYTES_PER_LINE
                or len(band.aux) not in (0, len(band.main))
                or band.rgb_mode
                or (band.mode is Mode.TEXT and len(band.glyphs) != SET_SIZE)
            ):
                raise ValueError("the picture does not fit the screen")
            cells += len(band.main)
        if state.present and cells != CELLS:
            raise ValueError("the picture does not fill the screen")

    def restore(self, state: BeamState) -> None:
        while state.bands:
            state.scan.add(state.bands.pop(0))
        self.state = state
