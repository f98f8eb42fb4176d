"""The Disk II as its slot sees it: the controller, its boot page and two floppies."""

from typing import Self

import msgspec
from py65.devices.mpu6502 import MPU

from pocket2.cards.card import Slot
from pocket2.cards.disk_ii.boot_page import BootPage, Showing
from pocket2.cards.disk_ii.controller import DiskII, DiskIIState
from pocket2.cards.drive_card import DriveCard
from pocket2.disks import Floppy
from pocket2.disks.floppy import FloppyState
from pocket2.memory.switches import Switch
from pocket2.profiles import cards
from pocket2.timing import CYCLES_PER_SECOND

_PAUSE = CYCLES_PER_SECOND * 5 // 4
"""Longer than DOS waits for the motor. A drive that is left alone for longer is not at work."""


class DiskIICardState(msgspec.Struct):
    disk_ii: DiskIIState
    page: Showing
    floppies: tuple[FloppyState | None, FloppyState | None]


class DiskIICard(DriveCard[DiskIICardState, Floppy]):
    def __init__(self, slot: Slot, settings: cards.DiskII) -> None:
        board = slot.backplane
        rom = board.rom(settings.config.rom, cards.DISK_II_ROM)
        self._page = page = BootPage(board.bus, slot.number, rom, slot.show)
        iwm = board.model == "iic"
        self._controller = DiskII(board.clock, iwm, page.withdraw_driver, page.signal)
        super().__init__(slot, settings, self._controller.disks)

    @property
    def busy(self) -> bool:
        return self._controller.motor_on and self._within(self._controller.last_used, _PAUSE)

    def switches(self) -> list[Switch]:
        return self._controller.switches(self.slot.number)

    def reset(self) -> None:
        self._controller.reset()
        self._page.reset()

    def take_over(self, previous: Self) -> None:
        super().take_over(previous)
        self._page.showing = Showing.ROM if self.disks[0] else Showing.STAND_IN

    def save(self) -> DiskIICardState:
        first, second = (disk.save() if disk else None for disk in self._disks_to_save())
        return DiskIICardState(self._controller.state, self._page.showing, (first, second))

    def restore(self, state: DiskIICardState) -> None:
        self._restore_disks(state)
        self._controller.restore(state.disk_ii)
        self._page.disk = self.disks[0]
        self._page.show(state.page)

    def resume_format_1(self, cpu: MPU) -> None:
        """A state of format 1 may stand inside a boot ROM whose code lay elsewhere."""
        self._page.resume_format_1(cpu)

    def _put(self, index: int, disk: Floppy | None) -> None:
        self._controller.change_disk(index, disk)
        self._page.disk = self.disks[0]
        # While the motor is on, the CPU may be in a boot ROM, waiting for a better disk.
        booting = self._controller.motor_on and self._page.showing is not Showing.STAND_IN
        if index == 0 and not booting:
            self._page.reset()

    def _light(self, index: int) -> bool:
        return self._controller.spinning and self._controller.state.drive == index

    def _at_rest(self, index: int) -> bool:
        return not (self._controller.spinning and self._within(self._controller.last_used, _PAUSE))

    def _disks_of(self, state: DiskIICardState) -> list[Floppy | None]:
        return [
            Floppy.from_state(saved, present) if saved else None
            for saved, present in zip(state.floppies, self.disks, strict=True)
        ]
