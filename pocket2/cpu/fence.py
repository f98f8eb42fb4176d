"""Which jumps look at `Cpu.fence`, on py65 and in translated code alike.

A program in RAM gets into the ROM by JSR, JMP or RTS. A JMP through a pointer counts wherever it
is, since that is how the firmware obeys CALL and the hooks. The firmware's other jumps, which are
most of its time, look at nothing.

A jump that may be a return passes where the fence is `OPEN_TO_RETURNS`, and any other only where it
is `OPEN`. So the test is `fence[target] > returning`.
"""

from pocket2.cpu.base import Cpu, Instruction
from pocket2.cpu.opcodes import Opcode

OPEN, OPEN_TO_RETURNS, CLOSED = 0, 1, 255
RAM_END = 0xC000
LANGUAGE_CARD = 0xD000
ROM_SWITCHES = frozenset(switch for switch in range(0xC080, 0xC090) if switch & 3 in (1, 2))
"""Those of the language card that bring the ROM back."""


def watched_below(opcode: Opcode) -> int:
    """The instruction looks at the fence if its own address is below this."""
    if opcode.mode in ("ind", "iax"):
        return 0x10000
    return RAM_END if opcode.name in ("JSR", "JMP", "RTS") else 0


def may_return(address: int, opcode: Opcode) -> bool:
    """Whether the jump may be a subroutine's way back to its caller."""
    return address < RAM_END and (opcode.name == "RTS" or opcode.mode in ("ind", "iax"))


def falls_into_rom(address: int, opcode: Opcode, operand: int) -> bool:
    """Whether the instruction can swap its own code for the ROM's.

    It is left to py65, so that the language card can tell where it is.
    """
    return address >= LANGUAGE_CARD and opcode.mode == "abs" and operand in ROM_SWITCHES


def fenced(opcode: Opcode, execute: Instruction) -> Instruction:
    limit = watched_below(opcode)

    def jump(cpu: Cpu) -> None:
        source = cpu.pc - 1
        execute(cpu)
        if source < limit and cpu.fence[cpu.pc]:
            returning = may_return(source, opcode)
            if cpu.fence[cpu.pc] > returning:
                cpu.trespass(cpu.pc, returning)

    return jump if limit else execute
