"""Runs of steps that lie together in the ROM: their sizes, and where they may be cut."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from tools.linker.draft import JUMP_SIZE, Section, Step

SAFE_REACH = 100
"""In a piece that was cut, a branch that spans more may be pushed out of reach."""
LOOP_WEIGHT = 200
"""A branch back over n bytes counts as taken this many times, divided by n."""
COST_UNIT = 1000
"""Costs are summed as whole numbers, so that no cost at all comes out as exactly 0."""


@dataclass
class Piece:
    section: Section
    steps: list[Step]

    @cached_property
    def span(self) -> range:
        """Its addresses in the draft."""
        return range(self.steps[0].span.start, self.steps[-1].span.stop)

    @property
    def start(self) -> int:
        return self.span.start

    @property
    def runs_on(self) -> bool:
        """It needs a JMP to the piece that was cut off its end."""
        return self.steps[-1].runs_on

    @property
    def padding(self) -> int:
        """How many NOPs follow it."""
        return 0

    @cached_property
    def size(self) -> int:
        return sum(map(self.size_of, self.steps)) + JUMP_SIZE * self.runs_on + self.padding

    @cached_property
    def _has_grown(self) -> bool:
        return any(step.branch not in self.span for step in self.steps if step.branch is not None)

    def is_long(self, step: Step) -> bool:
        """It is a branch that must become the opposite one round a JMP."""
        if step.branch is None:
            return False
        far = abs(step.branch - step.span.start) > SAFE_REACH
        return step.branch not in self.span or (far and self._has_grown)

    def size_of(self, step: Step) -> int:
        return len(step.span) + JUMP_SIZE * self.is_long(step)

    def cuts(self) -> Iterator[tuple[int, float]]:
        """Each step before which it may be cut, with a measure of the time that would cost."""
        changes = [0] * (len(self.span) + 1)
        for step in self.steps:
            if step.branch is not None and step.branch in self.span:
                back = step.span.start - step.branch
                cost = COST_UNIT + (COST_UNIT * LOOP_WEIGHT // back if back > 0 else 0)
                first, last = sorted((step.span.start, step.branch))
                changes[first + 1 - self.start] += cost
                changes[last + 1 - self.start] -= cost
        crossing = [*accumulate(changes)]
        for index, (before, step) in enumerate(pairwise(self.steps), 1):
            if not (before.runs_on and (before.is_data or step.is_data)):
                yield index, before.runs_on + crossing[step.span.start - self.start] / COST_UNIT

    def routines(self) -> list["Piece"]:
        """Its parts that no flow or branch joins."""
        joints = [0, *(index for index, cost in self.cuts() if not cost), len(self.steps)]
        return [self.part(*pair) for pair in pairwise(joints)]

    def part(self, start: int | None, stop: int | None) -> "Piece":
        return Piece(self.section, self.steps[start:stop])
