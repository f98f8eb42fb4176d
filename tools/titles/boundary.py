"""Notes where guest code enters or reads the ROM, and nothing of what goes on inside it.

Code runs on py65 before it is hot enough to be translated, so watching py65 finds each call at
little cost. A read through a moving pointer is noted at the addresses where it begins.
"""

from pocket2 import Machine
from pocket2.cpu import Cpu
from pocket2.cpu.opcodes import Opcode
from pocket2.cpu.translator.profiler import forget_kept
from pocket2.memory.bus import paged

_JSR = 0x20
_NO_READ = ("JMP", "JSR", "STA", "STX", "STY", "STZ")


class Boundary:
    def __init__(self, machine: Machine) -> None:
        self.entries: dict[int, int] = {}
        """Each address that was entered, with the first guest instruction that led there."""
        self.reads: dict[int, int] = {}
        self._bus, self._cpu = machine.bus, machine.cpu
        self._rom = paged(machine.board.rom_space.firmware[:0x4000])
        self._step = machine.cpu.step
        forget_kept()  # another machine's translations would hide this one's calls
        machine.board.engine.keep_cold_code_on_py65()
        machine.cpu.step = self._watched_step  # type: ignore[method-assign]

    def _in_rom(self, address: int) -> bool:
        """A copy in the language card counts, since it must serve in the same way."""
        if address < 0xC100:
            return False
        rom = self._rom[(address >> 8) - 0xC0]
        page = self._bus.reads[address >> 8]
        if isinstance(page, list):
            return page == rom
        return self._bus.dump(address & 0xFFF0, 16) == bytes(rom[address & 0xF0 :][:16])

    def _watched_step(self) -> Cpu:
        cpu, origin = self._cpu, self._cpu.pc
        if origin >= 0xC100 and (origin < 0xD000 or self._in_rom(origin)):
            return self._step()  # a card's ROM is no guest either
        opcode = cpu.opcodes[self._bus.peek(origin)]
        address = self._data_address(opcode, origin)
        if address is not None and self._in_rom(address):
            self.reads.setdefault(address, origin)
        self._step()
        if self._in_rom(cpu.pc) and not self._is_return(opcode):
            self.entries.setdefault(cpu.pc, origin)
        return cpu

    def _is_return(self, opcode: Opcode) -> bool:
        """Where a hook or an interrupt goes back to is the ROM's own business."""
        after_a_call = opcode.name == "RTS" and self._bus.peek(self._cpu.pc - 3) == _JSR
        return after_a_call or opcode.name in ("RTI", "BRK")

    def _data_address(self, opcode: Opcode, at: int) -> int | None:
        if opcode.name in _NO_READ:
            return None
        peek, cpu = self._bus.peek, self._cpu
        if opcode.mode in ("abs", "abx", "aby"):
            base = peek(at + 1) | peek(at + 2) << 8
        elif opcode.mode in ("iny", "zpi", "inx"):
            pointer = peek(at + 1) + (cpu.x if opcode.mode == "inx" else 0)
            base = peek(pointer & 0xFF) | peek(pointer + 1 & 0xFF) << 8
        else:
            return None
        return base + {"abx": cpu.x, "aby": cpu.y, "iny": cpu.y}.get(opcode.mode, 0) & 0xFFFF
