"""What the Disk II shows at $Cn00.

Our boot ROM signals as it begins, and the page then becomes the one that suits the disk in drive 1:

    the boot ROM    for a 16-sector disk
    the older ROM   for a 13-sector disk, which a real machine would need another controller for
    a stand-in      with nothing to boot: it lets a cold start go on to BASIC at once

ProDOS's boot block needs more. If $CnFF is 0 it copies part of the boot ROM and patches the copy,
which works with Apple's code alone; otherwise it calls a block driver at that offset. So for such a
disk a small driver is laid over the page, whose reads are served here. $CnFF names the driver only
until its first call, so the kernel finds an ordinary Disk II and works the controller itself. The
driver goes when the guest first uses the stepper, or boots again.

A boot sector that copies and patches the reader all the same gets one that is mostly empty, so that
no patch can harm it. Its sectors are served here too, until the next boot. The reader signals on
each call, since such code may come only after a protection check or an intro.
"""

from collections.abc import Callable
from enum import Enum
from functools import cache

from py65.devices.mpu6502 import MPU

from pocket2.cards.block_device.calls import BOOT_ADDRESS, Command, DriverCall, Error
from pocket2.cards.disk_ii.rehearsal import (
    DRIVER,
    INDEX,
    READ,
    SECTOR,
    TARGET,
    Need,
    need_of,
    will_copy_the_reader,
)
from pocket2.cards.drive_card import say_nothing_to_boot
from pocket2.disks import Floppy
from pocket2.disks.encodings import FIVE_AND_THREE, SIX_AND_TWO, Encoding
from pocket2.disks.order import SECTOR_SIZE
from pocket2.memory.bus import Bus
from pocket2.shipped import ROMS

# These are named as in roms/src/cards/.
_SCRATCH, _TRACK = 0x3C, 0x41
_ASKING = 0xA5
_LAST_STEPS = 0xEF
_SIXES = 0x0356
_DRIVER = slice(DRIVER, 0x19)
_DRIVER_OPERANDS = slice(0x09, 0x0C, 2)
_HOSTED_READER = slice(READ, 0xEB)

_BRK = 0x00
_CHANGED_MARKS = SIX_AND_TWO._replace(mark=rb"[\xd4\xd5]\xaa\x96", data_mark=rb"\xd5\xaa.")


class Showing(Enum):
    STAND_IN = "stand-in"
    ROM = "rom"
    THIRTEEN_SECTORS = "13 sectors"
    DRIVER_NAMED = "driver named"
    DRIVER = "driver"
    HOSTED_READER = "hosted reader"


_OTHER_PAGES = {Showing.STAND_IN: "disk2-empty.rom", Showing.THIRTEEN_SECTORS: "disk2-13.rom"}


class BootPage:
    def __init__(self, bus: Bus, slot: int, rom: bytes, show: Callable[[bytes], None]) -> None:
        self._bus = bus
        self._index = slot << 4
        self._rom = rom
        self._show = show
        self.disk: Floppy | None = None
        """The one in drive 1."""
        self.showing = Showing.STAND_IN

    def reset(self) -> None:
        self.show(Showing.ROM if self.disk else Showing.STAND_IN)

    def show(self, showing: Showing) -> None:
        self.showing = showing
        page = bytearray(_shipped(_OTHER_PAGES[showing]) if showing in _OTHER_PAGES else self._rom)
        if self._lending:
            page[_DRIVER] = _shipped("disk2-prodos.rom")[_DRIVER]
            page[_DRIVER_OPERANDS] = self._index, 0xC0 + (self._index >> 4)
        if showing is Showing.DRIVER_NAMED:
            page[0xFF] = _DRIVER.start
        if showing is Showing.HOSTED_READER:
            page[_HOSTED_READER] = _shipped("disk2-hosted.rom")[_HOSTED_READER]
        self._show(bytes(page))

    def resume_format_1(self, cpu: MPU) -> None:
        """Begin the boot again, or the reading of the sector."""
        start = 0xC000 + (self._index << 4)
        ours = _shows_our_reader(self._bus, start)
        if cpu.pc & 0xFF00 != start or not (ours or self.showing is Showing.STAND_IN):
            return
        first_sector = self._bus.peek(TARGET + 1) == BOOT_ADDRESS >> 8
        if self._lending and cpu.pc < start + READ:
            cpu.pc = start + _DRIVER.start
        elif cpu.pc < start + READ or first_sector or not self.disk:
            cpu.pc = start
        else:
            cpu.pc, cpu.x = (
                start + (_LAST_STEPS if cpu.pc > start + _LAST_STEPS else READ),
                self._index,
            )

    def withdraw_driver(self) -> None:
        if self._lending and not self._beginning:
            self.reset()

    def signal(self, value: int) -> None:
        """The guest has stored to Q7L, as our boot ROM and what we lend do to call us."""
        if value == self._index and self._beginning:
            self.show(self._begin_boot(self.disk) if self.disk else Showing.STAND_IN)
        elif self._lending and self._from_the_top:
            self.show(Showing.ROM)
        elif self._lending and value == 0xC0 + (self._index >> 4):
            self._serve_block()
        elif self.showing is Showing.ROM and self._about_to_copy:
            self.show(Showing.HOSTED_READER)
        elif self.showing is Showing.HOSTED_READER and value == self._bus.peek(_SCRATCH) == _ASKING:
            self._serve_sector()

    @property
    def _from_the_top(self) -> bool:
        """Whether the first instructions of the page have just run."""
        return self._bus.peek(_SCRATCH) == 3

    @property
    def _beginning(self) -> bool:
        """Whether the zero page is as our boot ROM has it until the head is at track 0."""
        return self._bus.peek(INDEX) == self._index and self._from_the_top

    @property
    def _about_to_copy(self) -> bool:
        """Whether a boot block that copies the reader is asking for its second half."""
        second_half = BOOT_ADDRESS + SECTOR_SIZE
        if not self.disk or self._bus.peek(TARGET + 1) != second_half >> 8:
            return False
        ram = self._bus.dump(0, second_half)
        return will_copy_the_reader(self.disk, self._index >> 4, self._rom, ram)

    @property
    def _lending(self) -> bool:
        return self.showing in (Showing.DRIVER_NAMED, Showing.DRIVER)

    def _begin_boot(self, disk: Floppy) -> Showing:
        sectors = disk.sectors(0)
        boot = sectors.get(0, b"")
        if _is_filled_in(boot) and boot[1] != _BRK and sectors.keys() >= set(range(boot[0])):
            need = need_of(disk, self._index >> 4, self._rom)
            if need is Need.DRIVER and (block := disk.read_block(0)):
                # A block device loads both halves.
                self._bus.poke(BOOT_ADDRESS + SECTOR_SIZE, block[SECTOR_SIZE:])
                return Showing.DRIVER_NAMED
            return Showing.HOSTED_READER if need is Need.READER_TO_COPY else Showing.ROM
        if _is_filled_in(disk.sectors(0, FIVE_AND_THREE).get(0, b"")):
            return Showing.THIRTEEN_SECTORS
        say_nothing_to_boot(disk)
        return Showing.STAND_IN

    def _serve_block(self) -> None:
        call = DriverCall.read(self._bus)
        if call.command != Command.READ or call.unit != self._index:
            return
        if data := self._read(lambda disk, encoding: disk.read_block(call.block, encoding)):
            self._bus.poke(call.buffer, data)
        self._bus.poke(_SCRATCH, 0 if data else Error.IO << 1 | 1)
        if self.showing is Showing.DRIVER_NAMED:
            self.show(Showing.DRIVER)

    def _serve_sector(self) -> None:
        track, number = self._bus.peek(_TRACK), self._bus.peek(SECTOR)
        if data := self._read(lambda disk, encoding: disk.sectors(track, encoding).get(number)):
            self._bus.poke(int.from_bytes(self._bus.dump(TARGET, 2), "little"), data)
            self._bus.poke(_SCRATCH, 0)

    def _read(self, read: Callable[[Floppy, Encoding], bytes | None]) -> bytes | None:
        """As a protected disk's own reader would, which may have other marks or another table."""
        if not self.disk:
            return None
        table = bytes(value & 0x3F for value in self._bus.dump(_SIXES, 0x80)).rjust(0x100)
        if SIX_AND_TWO.nibbles.translate(table) == bytes(range(64)):
            table = b""
        data = read(self.disk, SIX_AND_TWO._replace(table=table))
        return data or read(self.disk, _CHANGED_MARKS._replace(table=table))


def is_within_our_reader(bus: Bus, address: int) -> bool:
    """Whether it lies between the places at which a boot sector may enter the card's page."""
    page, offset = divmod(address, 0x100)
    if not (0xC1 <= page <= 0xC7 and READ + 2 < offset < _HOSTED_READER.stop):
        return False
    return _shows_our_reader(bus, page << 8)


def _shows_our_reader(bus: Bus, start: int) -> bool:
    return bus.dump(start + READ, 16) == _shipped("disk2.rom")[READ : READ + 16]


def _is_filled_in(sector: bytes) -> bool:
    """A formatter leaves one value throughout."""
    return len(set(sector)) > 1


@cache
def _shipped(name: str) -> bytes:
    return (ROMS / name).read_bytes()
