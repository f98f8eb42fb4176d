"""Builds a block: a tree of the likely paths from one address.

A path follows JMP, JSR and the matching RTS, and the likelier side of each branch; the other side
becomes a path too if it is likely enough. A path that comes back to the block's start loops in
place. Otherwise it ends by returning the next PC.

Before a path runs code from a page, it checks that the page is still the one that was translated,
so a bank switch costs no translation. It reads a volatile operand from memory, and checks a
volatile opcode.
"""

from operator import itemgetter
from types import CodeType

from pocket2.cpu.fence import LANGUAGE_CARD, falls_into_rom
from pocket2.cpu.opcodes import Opcode
from pocket2.cpu.translator.accesses import DataInstruction
from pocket2.cpu.translator.compiling import compile_function
from pocket2.cpu.translator.jumps import jump, take_branch
from pocket2.cpu.translator.knowledge import (
    SLOT_SWITCHES,
    SWITCH_PAGE,
    Fingerprint,
    Knowledge,
    Translation,
)
from pocket2.cpu.translator.path import Instruction, Path, Value
from pocket2.cpu.translator.templates import (
    CHANGE_I,
    CONDITIONS,
    JUMPS,
    STORED,
    TRANSLATABLE,
)
from pocket2.cpu.translator.waiting import better_start, skipping

MAX_INSTRUCTIONS = 32
LONG_ENOUGH = 12
MIN_ODDS = 0.2
"""A path that fewer runs of the block would take is left to a block of its own."""

_CAREFUL_EXTRA = 2
"""An access to a device takes as long to translate as this many instructions more."""
_BPL_BACK = [0x10, 0xFB]
_TAKEN_BRANCH = 3


def translatable(address: int, known: Knowledge) -> Opcode | None:
    """The instruction at `address`, if a block can hold it."""
    page = known.code_page(address >> 8)
    if page is None or address in known.stops:
        return None
    opcode = known.opcodes[page[address & 0xFF]]
    last = address + opcode.length - 1
    if opcode.stem not in TRANSLATABLE or last > 0xFFFF or not known.code_page(last >> 8):
        return None
    if address < LANGUAGE_CARD:
        return opcode
    low, high = (known.reads[at >> 8][at & 0xFF] for at in (min(address + 1, last), last))
    return None if falls_into_rom(address, opcode, high << 8 | low) else opcode


def translate(start: int, known: Knowledge) -> tuple[Translation, int]:
    """The block at a `translatable` address, and the work that went into it, in instructions."""
    builder = _Builder(start, known)
    while rewritten := builder.unchecked_stores & builder.built_in:
        known.volatile |= rewritten
        builder = _Builder(start, known)
    if (better := builder.better_start) is not None and better not in known.loops:
        known.loops.add(better)  # this block now ends there, and one will start there
        return translate(start, known)
    return builder.translation(), builder.size


class _Builder:
    def __init__(self, start: int, known: Knowledge) -> None:
        self._start = start
        self._known = known
        self._pages: dict[int, list[int]] = {}
        self._instructions: set[int] = set()
        self._loops = False
        self._sequel: int | None = None
        self._waited: set[int] = set()
        """Branches that are seldom taken, since the load before them does the waiting."""
        self.built_in: set[int] = set()
        self.unchecked_stores: set[int] = set()
        self.better_start: int | None = None
        self.size = 0
        self._trunk = Path(start)
        self._unwritten = [self._trunk]
        while self._unwritten:
            self._unwritten.sort(key=lambda path: path.odds)
            self._follow(self._unwritten.pop())

    def translation(self) -> Translation:
        return Translation(
            code=self._compile(),
            pages={number: self._fingerprint(number) for number in self._pages},
            built_in=frozenset(self.built_in),
            instructions=frozenset(self._instructions),
            unchecked_stores=frozenset(self.unchecked_stores),
            unreported=frozenset({at >> 8 for at in self.unchecked_stores} - self._known.shown),
            devices=frozenset(self._known.devices),
            careful=frozenset(self._known.careful & self._instructions),
            tap=self._known.tap,
            loops=self._loops,
            sequel=self._sequel,
        )

    def _compile(self) -> CodeType:
        lines = ["while True:", *self._trunk.source(" ")]
        pages = [_page_name(number) for number in self._pages]
        return compile_function(f"<block ${self._start:04X}>", pages, lines)

    def _fingerprint(self, number: int) -> Fingerprint:
        offsets = [address & 0xFF for address in self.built_in if address >> 8 == number]
        pick = itemgetter(*offsets) if offsets else itemgetter(slice(0))
        return Fingerprint(pick, pick(self._pages[number]))

    def _follow(self, path: Path) -> None:
        """Write `path` to its end."""
        while True:
            if path.cycles and path.pc == self._start:
                self._loops = True
                skip = skipping(path.trail, path.cycles, self._known)
                if not skip and path is self._trunk:
                    self.better_start = better_start(path.trail, self._known)
                path.lines += [path.settle(), *skip, "continue"]
                return
            opcode = translatable(path.pc, self._known)
            if opcode is None or (path.cycles and not self._worth_adding(path)):
                if opcode and path is self._trunk and self.size >= MAX_INSTRUCTIONS:
                    self._sequel = path.pc
                path.emit(path.leave(path.pc))
                return
            target = self._write(path, self._fetch(path, opcode))
            if not path.go_to(target):
                return

    def _worth_adding(self, path: Path) -> bool:
        known = self._known
        return (
            self.size < MAX_INSTRUCTIONS
            and path.odds >= MIN_ODDS
            and (path.pc, path.returns) not in path.seen
            and path.pc not in known.loops
            and (self.size < LONG_ENOUGH or path.pc not in known.starts)
            and known.fell[path.pc] + known.jumped[path.pc] > 0
        )

    def _fetch(self, path: Path, opcode: Opcode) -> Instruction:
        """Take in the next instruction, after the checks that it may run as it was translated."""
        self.size += 1
        self._instructions.add(path.pc)
        path.seen |= {(path.pc, path.returns)}
        obstacles: list[str] = []
        code, *operands = [self._byte(path, path.pc + at, obstacles) for at in range(opcode.length)]
        if isinstance(code, str):
            obstacles += [f"{code} != {self._pages[path.pc >> 8][path.pc & 0xFF]}"]
        is_tap = path.pc == self._known.tap
        path.start_instruction(obstacles + ["WANTED[a]"] * is_tap)
        if is_tap:
            path.emit("LAST[0] = a")
        path.trail += (Instruction(path.pc, opcode, *operands),)
        return path.trail[-1]

    def _byte(self, path: Path, address: int, obstacles: list[str]) -> Value:
        number, offset = divmod(address, 0x100)
        if number not in path.guarded:
            path.guarded |= {number}
            obstacles += [f"R[{number}] is not {_page_name(number)}"]
            self._pages[number] = self._known.code_page(number) or []
        if address in self._known.volatile:
            return f"{_page_name(number)}[{offset}]"
        self.built_in.add(address)
        return self._pages[number][offset]

    def _write(self, path: Path, instruction: Instruction) -> Value:
        """Write one instruction, and give the address that `path` goes on from."""
        opcode = instruction.opcode
        if opcode.stem in CONDITIONS:
            return self._branch(path, instruction)
        if opcode.name in JUMPS:
            target = jump(path, instruction, self._known)
        else:
            if opcode.name in CHANGE_I:
                path.emit("o = p")
            data = DataInstruction(path, instruction, self._known)
            if self._polls(instruction):
                self.built_in |= {instruction.following, instruction.following + 1}
                self._waited.add(instruction.following)
                self._instructions.add(instruction.following)
                data.write_polling(opcode.cycles + _TAKEN_BRANCH)
            else:
                data.write()
            if path.deadline is None:
                self.size += _CAREFUL_EXTRA
            if data.unchecked_store is not None:
                self.unchecked_stores.add(data.unchecked_store)
            path.cycles += opcode.cycles
            target = instruction.following
        if opcode.name in CHANGE_I:
            path.emit(f"if (o ^ p) & 4: cpu.i_changed_at = end - t + {path.cycles}")
        if opcode.name in ("CLI", "PLP", "RTI"):
            path.emit("if irq and not p & 4: pause()")
            path.may_be_paused()
        return target

    def _polls(self, instruction: Instruction) -> bool:
        """Whether it loads from a card's switch, and a BPL in the same page leads back to it."""
        address, opcode, *_ = instruction
        known, loop = self._known, range(address, address + 5)
        code = self._pages[address >> 8][address & 0xFF : loop.stop & 0xFF]
        return (
            opcode.name in ("LDA", "LDX", "LDY")
            and opcode.length == 3
            and address >> 8 == loop.stop >> 8
            and code[2:] == [SWITCH_PAGE, *_BPL_BACK]
            and code[1] >= SLOT_SWITCHES
            and known.volatile.isdisjoint(loop[3:])
            and known.stops.isdisjoint(loop)
            and known.tap not in loop
        )

    def _branch(self, path: Path, instruction: Instruction) -> Value:
        address, opcode, low, high = instruction
        n, z = ("n", "z") if path.nz == STORED else (path.nz, path.nz)
        on_a_bit = opcode.mode == "zpr"
        bit = f"Z[{low}] & {opcode.mask}"
        taken, not_taken = (test.format(n=n, z=z, bit=bit) for test in CONDITIONS[opcode.stem])
        jumped, fell = self._known.jumped[address], self._known.fell[address]
        odds = jumped / (jumped + fell) if jumped + fell and not on_a_bit else 0.5
        odds *= address not in self._waited
        path.cycles += opcode.cycles
        offset = high if on_a_bit else low
        if odds > 0.5:
            self._put_off(path.fork(not_taken, 1 - odds), instruction.following)
            return take_branch(path, instruction.following, offset)
        side = path.fork(taken, odds)
        self._put_off(side, take_branch(side, instruction.following, offset))
        return instruction.following

    def _put_off(self, path: Path, target: Value) -> None:
        """Leave `path` to be followed from `target` once the likelier ones are written."""
        if path.go_to(target):
            self._unwritten.append(path)


def _page_name(number: int) -> str:
    return f"page{number:02X}"
