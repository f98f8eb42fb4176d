"""The quick way to read the latch, which programs do every few cycles while a disk turns."""

from collections.abc import Callable

from pocket2.timing import Clock

TICKS_PER_CYCLE = 8
"""A WOZ image gives its cells' length in these ticks."""


class LatchTable:
    """What the latch will hold in each of the next cells. Past those, `read` has to be asked."""

    def __init__(self, clock: Clock, read: Callable[[], int]) -> None:
        self._clock = clock
        self._read = read
        self.clear()

    def fill(self, latches: bytes, first_tick: int, cell_ticks: int) -> None:
        self._latches, self._size = latches, len(latches)
        self._first_tick, self._cell_ticks = first_tick, cell_ticks

    def clear(self) -> None:
        self.fill(b"", 0, 1)

    def poll(self) -> int:
        cell = (self._clock() * TICKS_PER_CYCLE - self._first_tick) // self._cell_ticks
        return self._latches[cell] if 0 <= cell < self._size else self._read()

    def await_nibble(self, period: int, limit: int) -> tuple[int, int]:
        """As `poll` every `period` cycles, while the table has the answer; see `Switch.poller`."""
        tick = self._clock() * TICKS_PER_CYCLE - self._first_tick
        ticks, size, waited = self._cell_ticks, self._size, 0
        if not 0 <= (cell := tick // ticks) < size:
            return self._read(), 0
        while (latch := self._latches[cell]) < 0x80:
            later = waited + period
            cell = (tick + later * TICKS_PER_CYCLE) // ticks
            if cell >= size or later >= limit:
                break
            waited = later
        return latch, waited
