"""What the Disk II and the block device share: two drives, whose disks reach the host's files."""

from abc import abstractmethod
from typing import Generic, NamedTuple, Self, TypeVar

from pocket2.cards.card import Card, Slot
from pocket2.disks import Floppy, Volume
from pocket2.errors import Pocket2Error, do_all, log
from pocket2.memory.part import State
from pocket2.profiles.cards import CardType
from pocket2.timing import CYCLES_PER_SECOND

Disk = TypeVar("Disk", Floppy, Volume)

_RETRY = CYCLES_PER_SECOND
"""How long a disk that no folder would take waits for the next try."""


def say_nothing_to_boot(disk: Floppy | Volume) -> None:
    disk.host.tell_once(
        "this disk has nothing to boot. To use its files, boot DOS or ProDOS from another disk "
        "and put this one in drive 2; `pocket2 disk ls` lists them."
    )


class DriveStatus(NamedTuple):
    slot: int
    drive: int
    name: str | None
    """Of the image file."""
    light: bool
    dirty: bool
    """Whether it holds writes that are not in a file yet."""
    protected: bool


class DriveCard(Card[State], Generic[State, Disk]):
    def __init__(self, slot: Slot, settings: CardType, disks: list[Disk | None]) -> None:
        """`disks` is the controller's own list."""
        super().__init__(slot, settings)
        self.disks: list[Disk | None] = disks
        self.kept: list[Disk | None] | None = None
        """While rewinding: the disks to have, in place of the state's."""
        self._failed_at: dict[Disk, int] = {}
        self._checked: tuple[State, list[Disk | None]] | None = None

    @property
    @abstractmethod
    def busy(self) -> bool:
        """Whether a drive is at work. A motor that a program merely leaves on does not count."""

    @abstractmethod
    def _light(self, index: int) -> bool: ...

    @abstractmethod
    def _at_rest(self, index: int) -> bool:
        """Whether the guest seems to have finished writing."""

    @abstractmethod
    def _disks_of(self, state: State) -> list[Disk | None]: ...

    def _put(self, index: int, disk: Disk | None) -> None:
        self.disks[index] = disk

    @property
    def resting(self) -> bool:
        return self._at_rest(0) and self._at_rest(1)

    def change(self, index: int, disk: Disk | None) -> None:
        if outgoing := self.disks[index]:
            outgoing.flush()
        self._put(index, disk)

    def swap(self) -> None:
        for index, disk in enumerate(self.disks[::-1]):
            self._put(index, disk)

    def status(self) -> list[DriveStatus]:
        return [
            DriveStatus(
                self.slot.number,
                index + 1,
                disk.host.name if disk else None,
                self._light(index),
                bool(disk and disk.dirty),
                bool(disk and disk.protected),
            )
            for index, disk in enumerate(self.disks)
        ]

    def flush_resting(self) -> None:
        for index, disk in enumerate(self.disks):
            if disk and disk.dirty and self._at_rest(index):
                self._flush_or_warn(disk)

    def close(self) -> None:
        """Raises if some disk's writes could be stored nowhere."""
        do_all(disk.flush for disk in self.disks if disk)

    def take_over(self, previous: Self) -> None:
        self.disks[:], self.kept = previous.disks, previous.kept

    def check(self, state: State) -> None:
        """Also raises `Pocket2Error`, for a sound state whose volume cannot be had."""
        self._checked = state, self.kept or self._disks_of(state)

    def _disks_to_save(self) -> list[Disk | None]:
        return [None, None] if self.kept else self.disks

    def _restore_disks(self, state: State) -> None:
        checked, self._checked = self._checked, None
        before = list(filter(None, self.disks))
        self.disks[:] = checked[1] if checked and checked[0] is state else self._disks_of(state)
        for disk in before:
            if disk not in self.disks:
                self._flush_or_warn(disk)
        if self.kept:
            self.kept = None
            return
        warned = {disk.host.path for disk in before if disk.host.outdated}
        for disk in filter(None, self.disks):
            if disk not in before and not disk.protected and not disk.rejoin_host():
                disk.host.leave_behind(quietly=disk.host.path in warned)

    def _within(self, cycle: int | None, span: int) -> bool:
        return cycle is not None and 0 <= self.slot.backplane.clock() - cycle < span

    def _flush_or_warn(self, disk: Disk) -> None:
        """Of a run of failures, only the first is told."""
        if self._within(self._failed_at.get(disk), _RETRY):
            return
        try:
            disk.flush()
        except Pocket2Error as error:
            if disk not in self._failed_at:
                log.warning("%s", error)
            self._failed_at[disk] = self.slot.backplane.clock()
        else:
            self._failed_at.pop(disk, None)
