"""The game port: paddles and buttons. Open Apple is button 0 and Closed Apple button 1.

A paddle is read by timing it. PTRIG starts four timers, and each holds bit 7 of its address high
for 11 cycles a step of its paddle. A timer that is still running ignores PTRIG.

A IIc has two of each, and uses the other addresses for its mouse.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Annotated

import msgspec

from pocket2.errors import whole
from pocket2.memory.part import Part
from pocket2.memory.switches import FOR_EVER, Access, Switch, always, status
from pocket2.timing import Clock

CENTRE = 128
CYCLES_PER_STEP = 11
FULL_STEPS = 280
"""A stick that is pushed right over goes on past what PDL can count."""
SETTLING_CYCLES = 5
"""Ends a timer midway between two looks of the usual reading loop."""

_Four = Annotated[list[int], msgspec.Meta(min_length=4, max_length=4)]


class GamePortState(msgspec.Struct):
    paddles: _Four
    timers_end: _Four
    buttons: Annotated[list[bool], msgspec.Meta(min_length=3, max_length=3)]


class GamePort(Part[GamePortState]):
    def __init__(self, clock: Clock, floating_bus: Callable[[], int], *, iic: bool) -> None:
        self._clock = clock
        self._floating_bus = floating_bus
        self._iic = iic
        self.state = GamePortState([CENTRE] * 4, [0] * 4, [False] * 3)
        self.paddles_were_read = False
        """Set whenever a program reads a paddle, for the window to notice and clear."""

    def turn(self, paddle: int, position: int) -> None:
        """Set a paddle, from 0 to 255."""
        self.state.paddles[whole(paddle, "A paddle", last=3)] = int(min(max(position, 0), 255))

    def push(self, button: int, down: bool) -> None:
        self.state.buttons[whole(button, "A button", last=2)] = bool(down)

    def switches(self) -> list[Switch]:
        floating_bus, clock = self._floating_bus, self._clock

        def line(address: int, name: str, flag: Callable[[], bool], doc: str) -> Switch:
            return status(address, name, flag, doc, floating_bus, [address + 8], always)

        def button(n: int) -> Switch:
            def read() -> int:
                return floating_bus() | 0x80 if self.state.buttons[n] else floating_bus() & 0x7F

            quiet = line(0xC061 + n, f"BUTN{n}", partial(self._pushed, n), f"button {n} is down")
            return replace(quiet, action=read)

        def paddle(n: int) -> Switch:
            def read() -> int:
                self.paddles_were_read = True
                timing = clock() < self.state.timers_end[n]
                return floating_bus() | 0x80 if timing else floating_bus() & 0x7F

            quiet = line(
                0xC064 + n, f"PADDL{n}", partial(self._timing, n), f"paddle {n}'s timer runs"
            )
            return replace(quiet, action=read, steady=partial(self._next_change, n))

        return [
            *map(button, range(2 if self._iic else 3)),
            *map(paddle, range(2 if self._iic else 4)),
            Switch(
                0xC070,
                "PTRIG",
                Access.ANY,
                self._trigger,
                "Start the paddle timers",
                mirrors=range(0xC071, 0xC080),
            ),
        ]

    def _pushed(self, button: int) -> bool:
        return self.state.buttons[button]

    def _timing(self, paddle: int) -> bool:
        return self._clock() < self.state.timers_end[paddle]

    def _next_change(self, paddle: int, since: int) -> int:
        end = self.state.timers_end[paddle]
        return end if since < end else FOR_EVER

    def _trigger(self) -> None:
        start = self._clock() + SETTLING_CYCLES
        for paddle, position in enumerate(self.state.paddles):
            if not self._timing(paddle):
                steps = FULL_STEPS if position == 255 else position
                self.state.timers_end[paddle] = start + steps * CYCLES_PER_STEP
