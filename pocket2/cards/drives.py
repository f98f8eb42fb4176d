"""The drives of every card together, as the user sees them: disks go in and come out."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pocket2.cards.block_device.card import BlockCard
from pocket2.cards.disk_ii.card import DiskIICard
from pocket2.cards.drive_card import DriveCard, DriveStatus
from pocket2.cards.slots import Slots
from pocket2.disks import Floppy, Volume, open_disk, rebuilt
from pocket2.disks.sides import next_side
from pocket2.errors import Pocket2Error
from pocket2.files import PathLike, as_path

__all__ = ["Contents", "DriveStatus", "Drives"]

Contents = dict[type, list[Floppy | Volume | None]]
"""The disks in drives 1 and 2, by the class of their card."""


class Drives:
    def __init__(self, slots: Slots) -> None:
        self._slots = slots

    def insert(
        self, path: PathLike, drive: int = 1, read_only: bool = False, member: str = ""
    ) -> None:
        """Put an image into drive 1 or 2 of the card that takes its kind."""
        index, path = _index(drive), as_path(path)
        for present in self._disks():
            if os.path.realpath(present.host.path) == os.path.realpath(path):
                present.flush()
        disk = open_disk(path, read_only, member)
        self._card_for(disk).change(index, disk)

    def swap(self) -> None:
        """Exchange drives 1 and 2: the Disk II's if it holds a disk, else the other's."""
        card = next((card for card in self.cards() if any(card.disks)), None)
        if not card:
            raise Pocket2Error("The drives are empty. Insert a disk first.")
        card.swap()

    def next_side(self, drive: int = 1) -> str:
        """Change a disk for the next of its set, and give that one's name."""
        index = _index(drive)
        card = next((card for card in self.cards() if card.disks[index]), None)
        if not card or not (present := card.disks[index]):
            raise Pocket2Error(f"Drive {drive} is empty. Insert the first side.")
        path, member = next_side(*present.host.source)
        if (other := card.disks[1 - index]) and other.host.source == (path, member):
            card.swap()
            return str(other.host.name)
        disk = open_disk(path, present.host.read_only, member)
        self._replace(card, index, disk)
        return disk.host.name

    def reopen_rebuilt(self) -> list[str]:
        """Take up each image that another program has changed, and name them.

        One that cannot be read now stays as it was, with one warning.
        """
        names = []
        for card in self.cards():
            for index, present in enumerate(card.disks):
                if present and (disk := rebuilt(present)):
                    self._replace(card, index, disk)
                    names.append(disk.host.name)
        return names

    def take_from(self, other: "Drives") -> None:
        """Move another machine's disks into the same drives here."""
        moves = [
            (source, self._card_for(disk), index, disk)
            for source in other.cards()
            for index, disk in enumerate(source.disks)
            if disk
        ]
        for source, target, index, disk in moves:
            source.change(index, None)
            target.change(index, disk)

    @contextmanager
    def keeping(self, contents: Contents) -> Iterator[None]:
        """A snapshot taken in here holds no disks; one restored gets these, as they are now."""
        cards = [card for card in self.cards() if type(card) in contents]
        for card in cards:
            card.kept = [disk and self._latest(disk) for disk in contents[type(card)]]
        try:
            yield
        finally:
            for card in cards:
                card.kept = None

    def eject(self, drive: int = 1, slot: int | None = None) -> None:
        """Empty a drive. With no `slot`: the Disk II's if it holds a disk, else the other's."""
        index = _index(drive)
        for card in self.cards():
            if card.disks[index] and slot in (None, card.slot.number):
                card.change(index, None)
                return

    def write_protect(self) -> None:
        """Protect every disk that is in a drive, as after loading a state under --read-only."""
        for disk in self._disks():
            disk.protected, disk.host.read_only, disk.dirty = True, True, False

    @property
    def busy(self) -> bool:
        return any(card.busy for card in self.cards())

    def status(self) -> list[DriveStatus]:
        """The Disk II's two drives, then the block device's."""
        return [status for card in self.cards() for status in card.status()]

    def flush_resting(self) -> None:
        """Once a frame: flush each disk whose drive has come to rest."""
        for card in self._slots.with_drives:
            card.flush_resting()

    def cards(self) -> list[DriveCard[Any, Any]]:
        return [
            card for card in (self._slots.find(DiskIICard), self._slots.find(BlockCard)) if card
        ]

    def _latest(self, disk: Floppy | Volume) -> Floppy | Volume:
        """A disk that was taken out may since have been opened again, and written."""
        if disk in (present := self._disks()):
            return disk
        twins = (other for other in present if other.host.source == disk.host.source)
        latest = next(twins, None) or rebuilt(disk) or disk
        return latest if type(latest) is type(disk) else disk

    def _card_for(self, disk: Floppy | Volume) -> DriveCard[Any, Any]:
        floppy = isinstance(disk, Floppy)
        if card := self._slots.find(DiskIICard) if floppy else self._slots.find(BlockCard):
            return card
        device = "Disk II" if floppy else "block device"
        raise Pocket2Error(f"{disk.host.path}: needs a {device}. Put one into a slot.")

    def _replace(self, card: DriveCard[Any, Any], index: int, disk: Floppy | Volume) -> None:
        target = self._card_for(disk)
        card.change(index, None)
        target.change(index, disk)

    def _disks(self) -> list[Floppy | Volume]:
        return [disk for card in self.cards() for disk in card.disks if disk]


def _index(drive: int) -> int:
    if drive not in (1, 2):
        raise Pocket2Error(f"There is no drive {drive}. Choose drive 1 or 2.")
    return int(drive) - 1
