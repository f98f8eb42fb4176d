"""Rewind: the last 30 seconds as snapshots, in bounded memory.

The machine goes back, and its disks do not: what was saved stays saved. A guest that was in the
middle of using a disk, or had a file open, would damage the disk on finding it changed. So such
moments are passed over if the disk has changed since.
"""

from collections import deque
from typing import NamedTuple

from msgspec import msgpack

from pocket2.cards.drives import Contents
from pocket2.disks import Floppy, Volume
from pocket2.disks.open_files import has_open_file, is_pascal
from pocket2.files import MB
from pocket2.machine import snapshot
from pocket2.machine.board import Board
from pocket2.timing import CYCLES_PER_FRAME, CYCLES_PER_SECOND

STEP = 12 * CYCLES_PER_FRAME
SPAN = 30 * CYCLES_PER_SECOND
MOST_BYTES = 32 * MB
_BYTES_A_STEP = MB // 2
"""A machine with much auxiliary RAM in use is kept less often, so that it costs no more time."""
_LONGEST_WRITE = 30 * CYCLES_PER_SECOND
"""Enough to format a floppy."""


class _Moment(NamedTuple):
    cycle: int
    packed: bytes
    drives: Contents
    writes: dict[Floppy | Volume, int]
    """How often each of those disks had been written to."""
    at_rest: bool
    """Whether no drive was at work and no file was open."""


class Rewind:
    def __init__(self, board: Board) -> None:
        self._board = board
        self._past: deque[_Moment] = deque()

    @property
    def size(self) -> int:
        """The bytes in use."""
        return sum(len(moment.packed) for moment in self._past)

    def record(self) -> None:
        """Keep the present, if it is a step on from the last that was kept."""
        board, now = self._board, self._board.clock()
        if self._past:
            last = self._past[-1]
            if 0 <= now - last.cycle < STEP * (1 + len(last.packed) // _BYTES_A_STEP):
                return
        drives = {type(card): list(card.disks) for card in board.drives.cards()}
        with board.drives.keeping(drives):
            packed = msgpack.encode(snapshot.take(board))
        writes = {disk: disk.writes for disks in drives.values() for disk in disks if disk}
        resting = all(card.resting for card in board.drives.cards())
        at_rest = resting and not (
            writes and has_open_file(b"".join(map(bytearray, board.ram.main)))
        )
        self._past.append(_Moment(now, packed, drives, writes, at_rest))
        while self._past and (now - self._past[0].cycle > SPAN + STEP or self.size > MOST_BYTES):
            self._past.popleft()

    def step_back(self) -> bool:
        """Go to the latest kept moment before this one; False if there is none."""
        now = self._board.clock()
        writing = self._is_writing()
        for moment in reversed(self._past):
            if moment.cycle < now and self._is_safe(moment, writing):
                break
        else:
            if self._past and self._past[0].cycle < now:
                for disk in self._changed_since(self._past[0]):
                    disk.host.tell_once(
                        "rewinding stops where the program saved to this disk. "
                        "To go on from any earlier would damage its files."
                    )
            return False
        while self._past[-1] is not moment:
            self._past.pop()
        while self._is_writing() and self._board.clock() < now + _LONGEST_WRITE:
            self._board.run(self._board.frame_end)
        self._restore(moment)
        return True

    def clear(self) -> None:
        """Forget the past, once it is another machine's: after a state is loaded."""
        self._past.clear()

    def _changed_since(self, moment: _Moment) -> list[Floppy | Volume]:
        """A disk that has been taken out and opened again may have changed in any way."""
        present = [disk for card in self._board.drives.cards() for disk in card.disks if disk]
        reopened = {disk.host.source for disk in present if disk not in moment.writes}
        return [
            disk
            for disk, writes in moment.writes.items()
            if disk.writes != writes or disk.host.source in reopened
        ]

    def _is_safe(self, moment: _Moment, writing: bool) -> bool:
        changed = list(moment.writes) if writing else self._changed_since(moment)
        return not changed or (moment.at_rest and not any(map(is_pascal, changed)))

    def _is_writing(self) -> bool:
        """Whether a SAVE is under way. It must finish, or it would leave half a file."""
        return not self._board.keyboard.waiting and any(
            not card.resting and any(disk and disk.dirty for disk in card.disks)
            for card in self._board.drives.cards()
        )

    def _restore(self, moment: _Moment) -> None:
        past = msgpack.decode(moment.packed, type=snapshot.Snapshot)
        if past.slots != self._board.slots.layout:  # a card must be there to get its disks back
            self._board.plug(past.slots, self._board.slots.prepare(past.slots))
        with self._board.drives.keeping(moment.drives):
            snapshot.restore(self._board, past)
        for disk, writes in moment.writes.items():
            if disk.writes != writes:
                disk.host.tell_once(
                    "rewinding does not undo saving. All that you saved is still on it."
                )
