"""Link the firmware: flow its sections round the code that has fixed addresses.

roms/src/sections.inc declares the sections and tells how to write them. The source is assembled
twice. The first run makes a draft, with each section in one piece below the ROM. `layout` then
finds every floating byte a place, and the second run gives the labels those addresses.
"""

from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import Path

from pocket2.assembler.assembly import Assembly
from pocket2.assembler.output import Field, Output
from pocket2.assembler.result import Assembled, Segment
from pocket2.assembler.symbols import Value
from pocket2.assembler.tokens import Line
from tools.linker.draft import BRANCH_SIZE, JMP, JUMP_SIZE, ROM_START, Draft, bytes_of
from tools.linker.layout import Layout
from tools.linker.pieces import Piece

NOP = 0xEA
OPPOSITE_BRANCH = 0x20
"""The bit in which a branch's opcode differs from its opposite's."""


def link(source: Path) -> Assembled:
    """The firmware at its final addresses, those of the second bank from $10000 on."""
    draft = Draft(Assembly(source, banks=2).result)
    layout = Layout(draft)
    final = Assembly(source, output=_Relocating(draft, layout.addresses)).result
    values = bytes_of(final)
    image = {address: values[address] for address in draft.fixed}
    lines = {address: line for address, line in draft.lines.items() if address in draft.fixed}
    for address, start in layout.jumps.items():
        image.update(enumerate(_jump(layout.addresses[start]), address))
    for piece in layout.pieces:
        for bank in piece.section.banks:
            start = bank + layout.addresses[piece.start]
            image.update(enumerate(_encode(piece, layout.addresses, values), start))
            for step in piece.steps:
                if piece.size_of(step) and (line := draft.lines.get(step.span.start)):
                    lines[bank + layout.addresses[step.span.start]] = line
    return final._replace(segments=tuple(_segments(image)), lines=lines)


def _jump(address: int) -> bytes:
    return bytes([JMP]) + address.to_bytes(2, "little")


def _encode(piece: Piece, addresses: Mapping[int, int], values: Mapping[int, int]) -> bytes:
    code = b""
    for step in piece.steps:
        opcode, size = values[step.span.start], piece.size_of(step)
        target = step.jump if step.branch is None else addresses[step.branch]
        if step.branch is not None and size > BRANCH_SIZE:
            code += bytes([opcode ^ OPPOSITE_BRANCH, JUMP_SIZE]) + _jump(addresses[step.branch])
        elif target is not None and size == BRANCH_SIZE:
            distance = target - addresses[step.span.start] - BRANCH_SIZE
            opcode ^= OPPOSITE_BRANCH * (step.branch is None)
            code += bytes([opcode]) + distance.to_bytes(1, signed=True)
        elif size:
            code += bytes(values[address] for address in step.span)
    ending = _jump(addresses[piece.span.stop]) if piece.runs_on else b""
    return code + ending + bytes([NOP] * piece.padding)


def _segments(image: Mapping[int, int]) -> Iterator[Segment]:
    for _, run in groupby(enumerate(sorted(image)), key=lambda pair: pair[1] - pair[0]):
        addresses = [address for _, address in run]
        yield Segment(addresses[0], bytes(image[address] for address in addresses))


class _Relocating(Output):
    """Stores each byte where the draft has it, but shows the source its final address."""

    def __init__(self, draft: Draft, addresses: Mapping[int, int]) -> None:
        super().__init__(banks=2)
        self._addresses = addresses
        self._branches = draft.branches
        self._to_come = [*reversed(draft.memory)]

    def move_to(self, address: int) -> None:
        floating = (self._addresses[a] for a in reversed(self._to_come) if a in self._addresses)
        in_section = address < ROM_START or any(a < ROM_START for a in self._to_come[-1:])
        self.address = next(floating, address) if in_section else address

    def write(self, data: bytes, line: Line) -> None:
        if data:
            self.address = self._to_come[-1]
            del self._to_come[-len(data) :]
            super().write(data, line)
            self.address = self._addresses.get(self.address, self.address)

    def store(self, field: Field, value: Value, line: Line) -> None:
        if self._to_come[-1] - 1 in self._branches:
            self.write(bytes(1), line)  # `_encode` works out the distance
        else:
            super().store(field, value, line)
