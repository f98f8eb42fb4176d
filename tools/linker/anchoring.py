"""Lay the code after an `anchor` at that address, as far as there is room."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from tools.linker.draft import BRANCH_SIZE, JUMP_SIZE, Step
from tools.linker.pieces import Piece

BRANCH_REACH = range(-128, 128)


@dataclass
class Anchored(Piece):
    """Its address is known, so it needs no JMP to what lies next, or within a branch's reach."""

    room: range
    goal: int | None
    """The entry point that it goes on to at its end, by a JMP or by running on."""

    @cached_property
    def _sizes(self) -> dict[Step, int]:
        sizes, address = {}, self.room.start
        for step in self.steps:
            sizes[step] = super().size_of(step)
            if step.jump is not None and len(step.span) > JUMP_SIZE:
                if step.jump - address - BRANCH_SIZE in BRANCH_REACH:
                    sizes[step] = BRANCH_SIZE
            elif step.jump is not None and step is self.steps[-1] and self._is_at_goal(address):
                sizes[step] = 0
            address += sizes[step]
        return sizes

    def _is_at_goal(self, address: int) -> bool:
        return self.goal == self.room.stop and self.room.stop - address in range(JUMP_SIZE)

    @cached_property
    def _falls_into_goal(self) -> bool:
        last = self.steps[-1]
        end = self.room.start + sum(self._sizes.values())
        return (last.runs_on or not self._sizes[last]) and self._is_at_goal(end)

    @property
    def runs_on(self) -> bool:
        return super().runs_on and not self._falls_into_goal

    @property
    def padding(self) -> int:
        return len(self.room) - sum(self._sizes.values()) if self._falls_into_goal else 0

    def size_of(self, step: Step) -> int:
        return self._sizes[step]


def head(stretch: Piece, room: range, anchors: Mapping[int, int]) -> Anchored | None:
    """The part of `stretch` that is best laid in `room`, or none if a JMP to it all is better."""
    whole = len(stretch.steps)
    costs = {**dict(stretch.cuts()), whole: 0}
    best, least = None, 1.0 if len(room) >= JUMP_SIZE else float("inf")
    for count, cost in costs.items():
        last = stretch.steps[count - 1]
        goal = anchors.get(last.span.stop) if last.runs_on else last.jump
        piece = Anchored(stretch.section, stretch.steps[:count], room, goal)
        if count > len(room) + 1 or least == 0:
            break
        if piece.size <= len(room) and cost <= least:
            best, least = piece, cost
    return best
