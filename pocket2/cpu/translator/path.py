"""One route through a block while it is being written. A block is a tree of them.

`t` is the number of cycles left in the run when the block, or this turn of its loop, began. A
path knows how many it has spent since, and subtracts them only where it leaves. N and Z are
likewise stored only where the path leaves or where something needs them.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple

from pocket2.cpu.opcodes import Opcode
from pocket2.cpu.translator.templates import STORED, Template

STRETCH = 96
"""A block looks at `t` once in this many cycles. The last ones of a run go in steps."""

Value = int | str
"""A byte that is known now, or the expression that gives it at run time."""


class Instruction(NamedTuple):
    address: int
    opcode: Opcode
    low: Value = 0
    high: Value = 0

    @property
    def following(self) -> int:
        return self.address + self.opcode.length & 0xFFFF


def word(high: Value, low: Value) -> Value:
    if isinstance(high, str):
        return f"PAGE[{high}] + {low}"
    return high << 8 | low if isinstance(low, int) else f"{high << 8} + {low}"


@dataclass
class Deadline:
    """A look at `t`, which makes sure that the instructions up to the next start within the run."""

    first: int
    last: int
    """The cycles of the path at which the first of them starts, and at most the last."""
    rest: str = ""
    """The rest of the line."""

    def __str__(self) -> str:
        return f"if t <= {self.last}{self.rest}"


@dataclass
class Path:
    pc: int
    lines: list[str | Deadline | Path] = field(default_factory=list)
    """Statements, and the paths that are indented among them."""
    cycles: int = 0
    deadline: Deadline | None = None
    slack: int = 0
    """The further cycles that may have been taken from `t` since `deadline`."""
    nz: str = STORED
    guarded: frozenset[int] = frozenset()
    """The code pages that are known to be mapped still."""
    returns: tuple[int, ...] = ()
    """What the JSRs on the way have pushed: a guess at where RTS goes."""
    seen: frozenset[tuple[int, tuple[int, ...]]] = frozenset()
    trail: tuple[Instruction, ...] = ()
    """Every instruction on the way."""
    odds: float = 1.0
    """How likely a run of the block is to come this way."""

    def emit(self, line: str) -> None:
        self.lines.append(line)

    def apply(self, template: Template, m: Value = "", r: str = "r", mask: int = 0) -> None:
        if template.needs_nz and self.nz != STORED:
            self.emit(self.store_nz())
            self.nz = STORED
        if template.code:
            self.emit(template.code.format(m=m, r=r, mask=mask))
        if template.nz:
            self.nz = template.nz.format(r=r)

    def store_nz(self) -> str:
        """The start of a line that brings `n` and `z` up to date."""
        return "" if self.nz == STORED else f"n = z = {self.nz}; "

    def settle(self) -> str:
        """The start of a line that brings everything up to date."""
        return f"{self.store_nz()}t -= {self.cycles}; "

    def leave(self, target: Value) -> str:
        """The line that ends the block. One that has run nothing yet gives None."""
        return f"{self.settle()}return {target}" if self.cycles else "return"

    def start_instruction(self, obstacles: list[str]) -> None:
        """Leave if one of these conditions holds, or if the run may end too soon."""
        latest, leave = self.cycles + self.slack, self.leave(self.pc)
        if self.deadline is None or latest > self.deadline.first + STRETCH:
            rest = "".join(f" or {obstacle}" for obstacle in obstacles)
            self.deadline, self.slack = Deadline(self.cycles, self.cycles, f"{rest}: {leave}"), 0
            self.lines.append(self.deadline)
        else:
            self.deadline.last = max(self.deadline.last, latest)
            if obstacles:
                self.emit(f"if {' or '.join(obstacles)}: {leave}")

    def go_to(self, target: Value) -> bool:
        """Move on, and tell whether the path can: it ends at a target not known until run time."""
        if isinstance(target, str):
            self.emit(self.leave(target))
            return False
        self.pc = target
        return True

    def fork(self, condition: str, odds: float) -> Path:
        """The path that is taken from here, with those odds, when `condition` holds."""
        side = copy(self)
        side.lines, side.odds = [], self.odds * odds
        self.odds -= side.odds
        self.lines += [f"if {condition}:", side]
        return side

    def may_take_a_cycle_more(self) -> None:
        self.slack += 1

    def may_be_paused(self) -> None:
        """A pause empties `t`, so look at it before the next instruction."""
        self.deadline = None

    def assume_nothing(self) -> None:
        """After a device has been reached."""
        self.guarded = frozenset()
        self.may_be_paused()

    def source(self, indent: str) -> Iterator[str]:
        for line in self.lines:
            if isinstance(line, Path):
                yield from line.source(indent + " ")
            else:
                yield f"{indent}{line}"
