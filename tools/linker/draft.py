"""Read the firmware's first assembly: its fixed bytes, its anchors, and its sections as steps."""

import struct
from bisect import bisect
from collections.abc import Iterator
from typing import NamedTuple

from pocket2.assembler.output import BANK_SIZE
from pocket2.assembler.result import Assembled
from pocket2.errors import Pocket2Error

ROM_START = 0xC000
"""The drafts of the sections lie below this."""
BANKED_START = 0xD000
"""Below this a card may answer, so a call that finds no firmware may still be right."""

JSR, JMP = 0x20, 0x4C
ENDS_FLOW = frozenset({JMP, 0x6C, 0x40, 0x60})
"""JMP in both forms, RTI and RTS."""
JUMP_SIZE = 3
_TIMED, _QUICK = 0, 1
"""In a note, in place of an anchor's address."""
BRANCH_SIZE = 2


class Section(NamedTuple):
    name: str
    draft: int
    area: range
    banks: tuple[int, ...]
    """What each of its banks adds to an address."""


class Step(NamedTuple):
    """An instruction, a `jump_if`, or data."""

    span: range
    branch: int | None
    """Where it branches to."""
    runs_on: bool
    """The CPU may go on from it to the next."""
    is_data: bool
    jump: int | None = None
    """The address of its JMP, if that is a fixed one."""


def bytes_of(assembled: Assembled) -> dict[int, int]:
    """By address, in the order of the source."""
    segments = assembled.segments
    return {a: byte for segment in segments for a, byte in enumerate(segment.data, segment.address)}


def instruction_size(opcode: int) -> int:
    mode = opcode & 0x1F
    if opcode == JSR or mode & 0x0C == 0x0C or mode == 0x19:
        return 3
    return 1 if opcode in (0x00, 0x40, 0x60) or mode & 0x0D == 0x08 else 2


class Draft:
    def __init__(self, assembled: Assembled) -> None:
        self.memory = bytes_of(assembled)
        self.lines = assembled.lines
        self.sections = sorted(_sections(assembled), key=lambda section: section.draft)
        self._starts = [section.draft for section in self.sections]
        self._end = assembled.symbols.get("DRAFTS_END", 0)
        self.fixed = {address for address in self.memory if not self.section_of(address)}
        notes = sorted(address for address in self.fixed if self._end <= address < ROM_START)
        notes = notes if self.sections else []
        self.fixed.difference_update(notes)
        noted = dict(struct.iter_unpack("<HH", bytes(self.memory[address] for address in notes)))
        self.anchors: dict[int, int] = {start: at for start, at in noted.items() if at > _QUICK}
        """By a step's address in the draft, the entry point at which it should lie."""
        self.timed: set[int] = {start for start, at in noted.items() if at == _TIMED}
        """Where the routines start whose cycles count."""
        self.quick: set[int] = {start for start, at in noted.items() if at == _QUICK}
        """And those that are kept whole if there is room."""
        self.branches = {
            address: address + 2 + int.from_bytes([self.memory[address + 1]], signed=True)
            for address in self.lines
            if address not in self.fixed and self._is_branch(address)
            if not self._is_jump_if(address)
        }
        self._entered = self.fixed | {*self.anchors.values()}
        for address in self.lines:
            self._check_call(address)

    def section_of(self, address: int) -> Section | None:
        index = bisect(self._starts, address)
        return self.sections[index - 1] if index and address < self._end else None

    def operand(self, address: int) -> int:
        return self.memory[address + 1] | self.memory[address + 2] << 8

    def place_of(self, address: int) -> str:
        """The source line of the instruction there, or of the last before it."""
        line = self.lines[max((a for a in self.lines if a <= address), default=min(self.lines))]
        return f"{line.file}:{line.number}"

    def steps(self, section: Section) -> Iterator[Step]:
        stop, runs_on = 0, False
        limit = min(start for start in (*self._starts, self._end) if start > section.draft)
        for start in range(section.draft, limit):
            if start < stop or start not in self.memory:
                continue
            is_data = start not in self.lines
            if is_data:
                runs_on &= start == stop  # as the opcode of a BIT that hides an instruction does
                stop = start
                while stop in self.memory and stop not in self.lines:
                    stop += 1
            else:
                stop = start + instruction_size(self.memory[start])
                stop += JUMP_SIZE * self._is_jump_if(start)
                runs_on = self.memory[start] not in ENDS_FLOW
            runs_on &= stop in self.memory
            jump = None if is_data else self._fixed_jump(start)
            yield Step(range(start, stop), self.branches.get(start), runs_on, is_data, jump)

    def _is_branch(self, address: int) -> bool:
        return self.memory[address] & 0x1F == 0x10

    def _is_jump_if(self, address: int) -> bool:
        """A branch round a JMP, both from one line."""
        jump = address + BRANCH_SIZE
        return (
            self._is_branch(address)
            and (self.memory[address + 1], self.memory.get(jump)) == (JUMP_SIZE, JMP)
            and self.lines.get(jump) == self.lines[address]
        )

    def _fixed_jump(self, address: int) -> int | None:
        address += BRANCH_SIZE * self._is_jump_if(address)
        is_fixed = self.memory[address] == JMP and self.operand(address) >= ROM_START
        return self.operand(address) if is_fixed else None

    def _check_call(self, address: int) -> None:
        """Code in both banks may call the second's, since that is how it crosses over."""
        section = self.section_of(address)
        if not section or self.memory[address] not in (JSR, JMP):
            return
        bank, target = section.banks[-1], self.operand(address)
        if other := self.section_of(target):
            found = bank in other.banks
        else:
            found = target < BANKED_START or bank + target in self._entered
        if not found:
            raise Pocket2Error(
                f"{self.place_of(address)}: the target is not in the bank of section "
                f"{section.name}. Cross to its bank, or move one of the two."
            )


def _sections(assembled: Assembled) -> Iterator[Section]:
    symbols = assembled.symbols
    for name in (symbol.removesuffix("_DRAFT") for symbol in symbols if symbol.endswith("_DRAFT")):
        area = range(symbols[f"{name}_FROM"], symbols[f"{name}_TO"] + 1)
        banks = tuple(BANK_SIZE * n for n in range(2) if symbols[f"{name}_BANKS"] >> n & 1)
        yield Section(name.lower(), symbols[f"{name}_DRAFT"], area, banks)
