"""Says when a program enters Pocket2's firmware where that provides nothing.

The CPU's fence stands at every such address. What answers there may just as well be a card or the
language card's RAM, so a jump counts only if it finds the firmware's own bytes, or a copy of them.
The fence wears away where it is crossed in innocence, and a program's inner loop soon runs free.
"""

from pocket2.cards.disk_ii.boot_page import is_within_our_reader
from pocket2.cpu.base import Cpu
from pocket2.cpu.fence import falls_into_rom
from pocket2.errors import log
from pocket2.machine import entry_map
from pocket2.memory.bus import Bus
from pocket2.memory.language_card import LanguageCard
from pocket2.memory.rom_space import RomSpace

ROM_START = 0xC000
JUMPER = 0x91
"""BASIC goes to a function's routine through this pointer."""
COMPARED = 8
"""How many bytes must be the firmware's."""
MOST_WARNINGS = 5
"""A program that has lost its way may jump anywhere."""


class StrayEntries:
    def __init__(self, cpu: Cpu, bus: Bus, rom: RomSpace, language_card: LanguageCard) -> None:
        self._cpu = cpu
        self._bus = bus
        self._rom = rom
        self._said: set[int] = set()
        cpu.trespass = self._entered
        language_card.before_hiding = self._falling
        self.follow_firmware()

    def follow_firmware(self) -> None:
        """Put up the fence for the firmware that is fitted now."""
        mapped = entry_map.MAPPED
        self._cpu.fence[mapped.start : mapped.stop] = entry_map.fence_for(self._rom.firmware)

    def _entered(self, address: int, returning: bool) -> int:
        height = self._cpu.fence[address]
        self._cpu.fence[address] -= 1
        if self._shows_firmware(address):
            is_function = self._bus.dump(JUMPER, 2) == address.to_bytes(2, "little")
            if height > (returning or is_function):
                self._say(address)
        elif is_within_our_reader(self._bus, address):
            self._say(address, "Disk II ROM", "name a dump of that as `disk-ii-rom` in a profile")
        return address

    def _falling(self) -> None:
        """Code in the language card may be about to go on in the ROM, one instruction later."""
        start = self._cpu.pc - 1
        following = start + 3
        if following < len(self._cpu.fence) and self._cpu.fence[following]:
            code, low, high = self._bus.dump(start, 3)
            falls = falls_into_rom(start, self._cpu.opcodes[code], high << 8 | low)
            if falls and not self._rom.state.bank2 and not self._shows_firmware(following):
                self._say(following)

    def _shows_firmware(self, address: int) -> bool:
        start = min(address, entry_map.MAPPED.stop - COMPARED)
        ours = self._rom.firmware[start - ROM_START : start - ROM_START + COMPARED]
        return self._bus.peek(start) == ours[0] and self._bus.dump(start, COMPARED) == ours

    def _say(
        self, address: int, rom: str = "ROM", way_out: str = "pass a dump of that with --rom"
    ) -> None:
        if address not in self._said and len(self._said) < MOST_WARNINGS:
            self._said.add(address)
            log.warning(
                f"The program has entered the {rom} at ${address:04X}, where Pocket2's firmware "
                f"has no entry point, so it needs Apple's {rom}. To run it, {way_out}."
            )
