"""Finding out, before it runs, what a boot sector needs in place of the boot ROM's reader.

ProDOS's boot block, in all its versions, reads $CnFF and then copies the reader out of the boot
ROM, whether or not its disk has a directory that can be read. Some other boot sectors copy it too.
Others, on ProDOS disks, first run disk code of their own, which a driver would keep them from
doing. So the boot sector gets a short run on a spare CPU, where it can change nothing.
"""

from collections.abc import Mapping
from enum import Enum, auto

from py65.devices.mpu65c02 import MPU

from pocket2.cards.block_device.calls import BOOT_ADDRESS
from pocket2.disks import Floppy
from pocket2.disks.order import DIRECTORY_BLOCK, is_prodos_directory

_UNTIL_COPIED = 1200
"""Instructions. ProDOS's boot block has made its copy after 900."""
_UNTIL_CALLED = 150
_UNTIL_OWN_READER = 3000
_FIRST_IO_PAGE = 0xC0
_RTS = 0x60

# These are named as in roms/src/cards/.
TARGET, INDEX, SECTOR = 0x26, 0x2B, 0x3D
DRIVER, READ = 0x08, 0x5C
_BEFORE_READ, _WITHIN_READ, _KIND = 0x40, 0x80, 0xFF


class Need(Enum):
    NOTHING = auto()
    DRIVER = auto()
    READER_TO_COPY = auto()


class _Memory(dict[int, int]):
    """RAM and the card's page. The firmware's routines return at once.

    It is a dictionary so that only the first read of an address costs a call.
    """

    def __init__(self, slot: int, page: bytes) -> None:
        self.offsets_read: set[int] = set()
        self.read_the_latch = False
        self._latch = 0xC08C + 16 * slot
        self._number, self._page = _FIRST_IO_PAGE + slot, page
        self[TARGET + 1], self[INDEX] = BOOT_ADDRESS >> 8, slot << 4

    @property
    def reader_was_copied(self) -> bool:
        return _WITHIN_READ in self.offsets_read and _BEFORE_READ not in self.offsets_read

    def __missing__(self, address: int) -> int:
        number, offset = divmod(address & 0xFFFF, 0x100)
        self.read_the_latch |= address == self._latch
        if number == self._number:
            self.offsets_read.add(offset)
            return self._page[offset]
        return self.setdefault(address, 0 if number < _FIRST_IO_PAGE else _RTS)


def need_of(disk: Floppy, slot: int, page: bytes) -> Need:
    is_prodos = is_prodos_directory(disk.read_block(DIRECTORY_BLOCK) or b"")
    memory = _Memory(slot, page)
    _rehearse(memory, disk.sectors(0), slot, _UNTIL_OWN_READER if is_prodos else _UNTIL_COPIED)
    if memory.reader_was_copied:
        return Need.DRIVER if _would_call_a_driver(disk, slot, page) else Need.READER_TO_COPY
    if is_prodos and not memory.read_the_latch:
        return Need.DRIVER
    # One that asks what the card is may copy the reader once its own disk code has run.
    return Need.READER_TO_COPY if is_prodos and _KIND in memory.offsets_read else Need.NOTHING


def will_copy_the_reader(disk: Floppy, slot: int, page: bytes, ram: bytes) -> bool:
    """For a boot block that other code has loaded, and that now calls for its second half."""
    memory = _Memory(slot, page)
    memory.update(enumerate(ram))
    _rehearse(memory, disk.sectors(0), slot, _UNTIL_COPIED)
    return memory.reader_was_copied


def _would_call_a_driver(disk: Floppy, slot: int, page: bytes) -> bool:
    """Some changed boot blocks still ask for one, but have lost the code that calls it."""
    memory = _Memory(slot, page[:_KIND] + bytes([DRIVER]))
    memory.update(enumerate(disk.read_block(0) or b"", BOOT_ADDRESS))
    _rehearse(memory, disk.sectors(0), slot, _UNTIL_CALLED)
    return DRIVER in memory.offsets_read


def _rehearse(memory: _Memory, sectors: Mapping[int, bytes], slot: int, instructions: int) -> None:
    reader = (_FIRST_IO_PAGE + slot) << 8 | READ
    cpu = MPU(memory, pc=reader)
    for _ in range(instructions):
        if memory.read_the_latch:
            return
        if cpu.pc != reader:
            cpu.step()
        elif sector := sectors.get(memory[SECTOR]):
            memory.update(enumerate(sector, cpu.WordAt(TARGET)))
            memory[TARGET + 1] = memory[TARGET + 1] + 1 & 0xFF
            memory[SECTOR] += 1
            if memory[SECTOR] >= memory[BOOT_ADDRESS]:
                cpu.pc, cpu.a, cpu.x, cpu.y = BOOT_ADDRESS + 1, memory[SECTOR], memory[INDEX], 0
                cpu.p |= cpu.CARRY
