"""Fit the floating pieces of one section into its gaps.

Those that cannot be cut go first, and then the largest: to its own entry point if it fits there, or
else to the smallest gap that holds it. One that no gap holds is cut in two. There are two ways to
do that, and `pack` takes whichever comes out smaller.
"""

from collections.abc import Collection, Mapping

from tools.linker.draft import JUMP_SIZE
from tools.linker.pieces import Piece

PAGE_SIZE = 0x100
SMALL_GAP = 8
"""A table up to this size finds a gap among those that the code leaves."""


def pack(
    pieces: list[Piece], gaps: list[range], entries: Mapping[int, list[int]], timed: Collection[int]
) -> "Packing":
    """`entries` has the JMPs that a piece may replace, by its address in the draft."""
    tries = (way(pieces, gaps, entries, timed) for way in (Packing, TightPacking))
    return min(tries, key=lambda packing: packing.loss)


class Packing:
    """Cuts a piece at once, and near its middle. That suits a section with many gaps."""

    def __init__(
        self,
        pieces: list[Piece],
        gaps: list[range],
        entries: Mapping[int, list[int]],
        timed: Collection[int],
    ) -> None:
        self.placed: list[tuple[Piece, int]] = []
        self.waiting = [*pieces]
        """What found no room. The last is the one that stopped it."""
        self._gaps, self._entries, self._timed = [*gaps], entries, timed
        while self.waiting:
            self.waiting.sort(key=lambda piece: (self._is_rigid(piece), piece.size))
            if not self._place_one():
                if not (parts := self._cut(self.waiting[-1])):
                    return
                self.waiting[-1:] = parts

    @property
    def loss(self) -> tuple[int, int]:
        """The bytes that found no room, and those that it takes."""
        return sum(p.size for p in self.waiting), sum(piece.size for piece, _ in self.placed)

    def _place_one(self) -> bool:
        if placed := self._place(self.waiting[-1]):
            self.waiting.pop()
        return placed

    def _gain(self, parts: tuple[Piece, Piece]) -> float:
        return min(len(part.span) for part in parts)

    def _is_rigid(self, piece: Piece) -> bool:
        return (piece.start in self._timed or len(piece.steps) == 1) and piece.size > SMALL_GAP

    def _place(self, piece: Piece) -> bool:
        """A gap fills from its end, which leaves its start to the entry point before it."""
        if piece.start not in self._timed and self._place_at_entry(piece):
            return True
        for gap in sorted((gap for gap in self._gaps if len(gap) >= piece.size), key=len):
            for start in (gap.stop - piece.size, gap.start):
                # A branch into another page would take a cycle more.
                in_one_page = start % PAGE_SIZE + piece.size <= PAGE_SIZE
                if in_one_page or piece.start not in self._timed:
                    self._take(gap, piece, start)
                    return True
        return False

    def _place_at_entry(self, piece: Piece) -> bool:
        for start in self._entries.get(piece.start, ()):
            for gap in self._gaps:
                if gap.start == start + JUMP_SIZE and JUMP_SIZE <= piece.size <= gap.stop - start:
                    self._take(gap, piece, start)
                    return True
        return False

    def _take(self, gap: range, piece: Piece, start: int) -> None:
        index = self._gaps.index(gap)
        rest = range(gap.start, start), range(start + piece.size, gap.stop)
        self._gaps[index : index + 1] = filter(None, rest)
        self.placed.append((piece, start))

    def _cut(self, piece: Piece) -> tuple[Piece, ...]:
        """Where that costs the least time for its gain. Gives nothing if it cannot be cut."""
        if piece.start in self._timed:
            return ()
        cuts = [((piece.part(None, at), piece.part(at, None)), cost) for at, cost in piece.cuts()]
        best = min(cuts, key=lambda cut: cut[1] / self._gain(cut[0]), default=None)
        return best[0] if best else ()


class TightPacking(Packing):
    """Cuts last, and so as to fill the widest gap. That suits a section with few wide gaps."""

    def _place_one(self) -> bool:
        self._widest = max(map(len, self._gaps), default=0)
        for index in reversed(range(len(self.waiting))):
            piece = self.waiting[index]
            if piece.size <= self._widest + JUMP_SIZE and self._place(piece):
                del self.waiting[index]
                return True
        return False

    def _gain(self, parts: tuple[Piece, Piece]) -> float:
        short = (part for part in parts if len(part.span) <= self._widest)
        fitting = (len(part.span) for part in short if part.size <= self._widest)
        return max(fitting, default=super()._gain(parts) / PAGE_SIZE)
