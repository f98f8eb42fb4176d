"""Keeps the loop to the machine's frame rate."""

import gc
import time
from collections.abc import Callable

from pocket2.cpu.translator.steps import make_every_step
from pocket2.cpu.translator.tables import tables
from pocket2.display.colour import paint
from pocket2.machine.machine import Machine
from pocket2.memory.video_pages import CELLS, Band, Mode
from pocket2.timing import FRAMES_PER_SECOND

PERIOD = 1 / FRAMES_PER_SECOND
LONGEST_CATCH_UP = 0.1
"""In seconds. Time lost in a longer stall is dropped, so that the machine does not race."""


def get_ready(machine: Machine) -> None:
    """Do now what would make a frame late: above all, the collector's look at every object."""
    tables()
    make_every_step(machine.cpu)
    paint([Band(0, Mode.HIRES, bytes(CELLS))], machine.screen.monitor)
    gc.unfreeze()
    gc.collect()
    gc.freeze()


class FramePacer:
    """Each tick is due a period after the last was due, so a late wake-up does not add up."""

    def __init__(
        self,
        now: Callable[[], float] = time.perf_counter,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self._now = now
        self._sleep = sleep
        self._due = now() + PERIOD

    @property
    def late(self) -> bool:
        """Whether the next tick should have begun."""
        return self._now() >= self._due

    def wait(self, ticks: int = 1) -> None:
        """Sleep until the next tick, or a later one."""
        self._due += (ticks - 1) * PERIOD
        if (spare := self._due - self._now()) > 0:
            self._sleep(spare)
        if self._now() - self._due > LONGEST_CATCH_UP:
            self.restart()
        else:
            self._due += PERIOD

    def restart(self) -> None:
        """Begin a tick now, and owe nothing."""
        self._due = self._now() + PERIOD
