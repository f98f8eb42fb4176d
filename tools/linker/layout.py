"""Find each floating byte of the firmware its address.

The code after each anchor goes there first, as far as it fits. What is left of a section falls
apart into pieces wherever no flow or branch joins it, and those are packed into its gaps.
"""

from collections.abc import Iterator
from itertools import count, pairwise

from pocket2.assembler.output import BANK_SIZE
from pocket2.errors import Pocket2Error
from tools.linker.anchoring import head
from tools.linker.draft import JMP, JUMP_SIZE, Draft, Section, Step
from tools.linker.packing import pack
from tools.linker.pieces import Piece


class Layout:
    def __init__(self, draft: Draft) -> None:
        self.addresses: dict[int, int] = {}
        """The final address, in 16 bits, of each floating byte of the draft."""
        self.pieces: list[Piece] = []
        self.jumps: dict[int, int] = {}
        """The anchors that hold only a JMP, each with its code's address in the draft."""
        self._draft = draft
        self._used = set(draft.fixed)
        for start, address in draft.anchors.items():
            if address in self._used:
                raise self._error(start, f"${address:04X} is taken. Move what lies there.")
            self._used.add(address)
        sections = sorted(draft.sections, key=lambda s: (-len(s.banks), len(s.area)))
        for section, waiting in [(section, self._anchor_all(section)) for section in sections]:
            if waiting:
                self._place_all(section, waiting)

    def _anchor_all(self, section: Section) -> list[Piece]:
        """Gives the pieces that are still to place."""
        steps = [*self._draft.steps(section)]
        starts = (i for i, step in enumerate(steps) if step.span.start in self._draft.anchors)
        runs: list[list[Step]] = []
        for start, stop in pairwise(sorted({0, *starts, len(steps)})):
            laid = self._anchor(Piece(section, steps[start:stop]))
            if laid or not runs:
                runs.append([])
            runs[-1] += steps[start + laid : stop]
        return [piece for run in runs if run for piece in Piece(section, run).routines()]

    def _anchor(self, stretch: Piece) -> int:
        """Gives how many of its steps now lie at its anchor."""
        if not (address := self._draft.anchors.get(stretch.start)):
            return 0
        room = range(address, next(a for a in count(address + 1) if self._ends_room(a, stretch)))
        if piece := head(stretch, room, self._draft.anchors):
            self._settle(piece, address)
            return len(piece.steps)
        if len(room) < JUMP_SIZE:
            raise self._error(
                stretch.start,
                f"${address:04X} has no room for a JMP before ${room.stop:04X}. Let its code "
                "return there, or run on into the entry point at that address.",
            )
        self.jumps[address] = stretch.start
        self._used.update(room[:JUMP_SIZE])
        return 0

    def _ends_room(self, address: int, stretch: Piece) -> bool:
        return address in self._used or address > stretch.section.area[-1]

    def _place_all(self, section: Section, pieces: list[Piece]) -> None:
        gaps, entries, draft = [*self._gaps(section)], self._entries(section), self._draft
        packing = pack(pieces, gaps, entries, draft.timed | draft.quick)
        if packing.waiting:
            packing = pack(pieces, gaps, entries, draft.timed)
        if packing.waiting:
            raise self._error(
                packing.waiting[-1].start,
                f"section {section.name} is full, with {packing.loss[0]} bytes still to place. "
                "Move some code to the second bank.",
            )
        for piece, start in packing.placed:
            self._settle(piece, start)

    def _entries(self, section: Section) -> dict[int, list[int]]:
        """The fixed JMPs whose place its code may take, by their targets."""
        first, *others = section.banks
        entries: dict[int, list[int]] = {}
        for address in sorted(self._draft.fixed & self._draft.lines.keys()):
            start = address % BANK_SIZE
            behind = (bank + start + offset for bank in others for offset in range(JUMP_SIZE))
            is_jump = self._draft.memory[address] == JMP and address - start == first
            if is_jump and self._used.isdisjoint(behind):
                entries.setdefault(self._draft.operand(address), []).append(start)
        return entries

    def _gaps(self, section: Section) -> Iterator[range]:
        used = {address - bank for bank in section.banks for address in self._used}
        walls = sorted(used.intersection(section.area))
        for before, after in pairwise([section.area.start - 1, *walls, section.area.stop]):
            if after > before + 1:
                yield range(before + 1, after)

    def _settle(self, piece: Piece, start: int) -> None:
        self.pieces.append(piece)
        for bank in piece.section.banks:
            self._used.update(range(bank + start, bank + start + piece.size))
        for step in piece.steps:
            self.addresses.update((old, new) for new, old in enumerate(step.span, start))
            start += piece.size_of(step)

    def _error(self, start: int, message: str) -> Pocket2Error:
        return Pocket2Error(f"{self._draft.place_of(start)}: {message}")
