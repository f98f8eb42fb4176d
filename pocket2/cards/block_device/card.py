"""The block device as its slot sees it: its ROM, its calls and two volumes."""

import msgspec

from pocket2.cards.block_device.calls import BlockDevice, BlockState
from pocket2.cards.card import Slot
from pocket2.cards.drive_card import DriveCard
from pocket2.disks import Volume
from pocket2.disks.volume import VolumeState
from pocket2.memory.switches import Switch
from pocket2.profiles import cards
from pocket2.timing import CYCLES_PER_FRAME, CYCLES_PER_SECOND

_PAUSE = 6 * CYCLES_PER_FRAME
_FLUSH_DELAY = CYCLES_PER_SECOND


class BlockCardState(msgspec.Struct):
    block: BlockState
    volumes: tuple[VolumeState | None, VolumeState | None]


class BlockCard(DriveCard[BlockCardState, Volume]):
    def __init__(self, slot: Slot, settings: cards.BlockDevice) -> None:
        self._rom = slot.backplane.rom(settings.config.rom, cards.BLOCK_ROM)
        self._device = BlockDevice(slot.backplane.bus, slot.backplane.clock)
        super().__init__(slot, settings, self._device.disks)

    @property
    def busy(self) -> bool:
        return self._light(0) or self._light(1)

    def switches(self) -> list[Switch]:
        return self._device.switches(self.slot.number)

    def save(self) -> BlockCardState:
        first, second = (disk.save() if disk else None for disk in self._disks_to_save())
        return BlockCardState(self._device.state, (first, second))

    def restore(self, state: BlockCardState) -> None:
        self._restore_disks(state)
        self._device.state = state.block
        self.slot.show(self._rom)

    def _light(self, index: int) -> bool:
        return self._within(self._device.last_used[index], _PAUSE)

    def _at_rest(self, index: int) -> bool:
        return not self._within(self._device.last_used[index], _FLUSH_DELAY)

    def _disks_of(self, state: BlockCardState) -> list[Volume | None]:
        return [
            Volume.from_state(saved, present) if saved else None
            for saved, present in zip(state.volumes, self.disks, strict=True)
        ]
