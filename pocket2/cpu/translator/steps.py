"""Runs code that has no block, one instruction at a time, and notes where it goes.

An opcode that py65 has run often is translated once for all addresses, as a step: a function that
reads its operands from memory. A step does only the plain case. Before a device, a carry into the
next page, a watched byte or the fence it gives None, having done nothing, and py65 takes over.
`LDA abs` becomes:

    def block(code, at, pc):
        if t <= 0: return
        h = code[at + 2]; o = code[at + 1]
        if o >= ROOM[h]: return
        a = R[h][o]
        n = z = a; t -= 4; return pc + 3
"""

from collections.abc import Callable
from types import CodeType

from pocket2.cpu.base import Cpu
from pocket2.cpu.fence import watched_below
from pocket2.cpu.opcodes import Opcode
from pocket2.cpu.translator.accesses import DataInstruction
from pocket2.cpu.translator.cache import Cache
from pocket2.cpu.translator.compiling import compile_function
from pocket2.cpu.translator.knowledge import MEMORY, Knowledge
from pocket2.cpu.translator.path import STRETCH, Instruction, Path, Value
from pocket2.cpu.translator.profiler import Profiler
from pocket2.cpu.translator.templates import CHANGE_I, CONDITIONS, STORES, TRANSLATABLE

COMMON = 40
"""An opcode gets a step once py65 has run it this often, which costs as much as making one."""

_LAST_WHOLE = 0xFD
"""An instruction that starts by this offset lies within its page."""
_LOW, _HIGH = "code[at + 1]", "code[at + 2]"

_Step = Callable[..., int | None]
_made: dict[tuple[Opcode, bool], CodeType | None] = {}
"""For the whole process, by the opcode and whether the chip is CMOS."""


class Stepper:
    def __init__(self, cache: Cache, profiler: Profiler) -> None:
        self._cache = cache
        self._profiler = profiler
        self._steps: list[_Step] = [self._count] * 256
        self._wanted = [COMMON] * 256

    def run(self, pc: int, cycles_left: int) -> int:
        """Go on to the next jump or block, or for as long as the run lasts. Gives the next PC."""
        cache, steps, countdown = self._cache, self._steps, self._profiler.countdown
        known, entries = cache.known, cache.entries
        reads, stops, tap = known.reads, known.stops, known.tap
        if cycles_left > STRETCH:  # otherwise the run's end has cut a block short
            countdown[pc] -= 1
            if not countdown[pc]:
                self._profiler.consider(pc)
        while pc not in stops and pc != tap:
            page, at, following = reads[pc >> 8], pc & 0xFF, None
            if at <= _LAST_WHOLE and type(page) in MEMORY:
                following = steps[page[at]](page, at, pc)
            if following is None and (following := cache.runtime.on_py65(pc)) is None:
                return pc
            distance = following - pc
            (known.fell if distance == 2 else known.jumped)[pc] += 1
            pc = following
            if not 0 < distance < 4 or pc in entries:
                return pc
        cache.runtime.pause()
        return pc

    def make_no_steps(self) -> None:
        self._steps = [lambda code, at, pc: None] * 256

    def _count(self, code: list[int], at: int, pc: int) -> None:
        """Stands in for each step that has not been made."""
        number, known = code[at], self._cache.known
        self._wanted[number] -= 1
        key = known.opcodes[number], known.cmos
        if not self._wanted[number] and key not in _made:
            _made[key] = _step(*key)
        if step := _made.get(key):
            self._steps[number] = self._cache.runtime.bind(step, [])


def make_every_step(cpu: Cpu) -> None:
    """For a run in which no frame may be late."""
    for opcode in cpu.opcodes:
        if (opcode, cpu.cmos) not in _made:
            _made[opcode, cpu.cmos] = _step(opcode, cpu.cmos)


def _step(opcode: Opcode, cmos: bool) -> CodeType | None:
    if opcode.stem not in TRANSLATABLE or opcode.name in (*CHANGE_I, "RTI", "BRK"):
        return None
    if opcode.mode in ("ind", "iax", "zpr"):
        return None
    if opcode.mode == "rel":
        lines = _branch(opcode)
    elif opcode.name in ("JMP", "JSR", "RTS"):
        lines = _jump(opcode)
    else:
        path = Path(0, cycles=opcode.cycles)
        nothing = Knowledge((), cmos, (), fell=[], jumped=[])
        _PlainCase(path, Instruction(0, opcode, _LOW, _HIGH), nothing).write()
        if opcode.mode == "abs" and (opcode.modifies or opcode.name in STORES):
            path.emit("VOLATILE.add(PAGE[h] + o)")  # no block need find that out by being dropped
        lines = [*path.source(""), path.leave(f"pc + {opcode.length}")]
    name = f"<step {opcode.name} {opcode.mode}>"
    return compile_function(name, ["code", "at", "pc"], ["if t <= 0: return", *lines])


class _PlainCase(DataInstruction):
    def _resolve(self, condition: str, call: str, page: Value, offset: Value) -> None:
        if "write" in call:
            condition += f" and not only_shown({page}, {offset}, {self._opcode.cycles - 1})"
        self._path.emit(f"if {condition}: return")


def _branch(opcode: Opcode) -> list[str]:
    taken = [
        f"o = at + 2 + SIGNED[{_LOW}]",
        "t -= 3 if 0 <= o < 256 else 4; return pc - at + o & 65535",
    ]
    if opcode.name == "BRA":
        return taken
    not_taken = CONDITIONS[opcode.name][1].format(n="n", z="z")
    return [f"if {not_taken}: t -= 2; return pc + 2", *taken]


def _jump(opcode: Opcode) -> list[str]:
    target, stack = f"PAGE[{_HIGH}] + {_LOW}", []
    if opcode.name == "RTS":
        target, stack = "AFTER[S[INC[o := INC[s]]]] + S[o] & 65535", ["s = INC[o]"]
    if opcode.name == "JSR":  # in the stack page, its pushes could overwrite its operand
        stack = ["if code is S: return", "S[s], S[DEC[s]] = divmod(pc + 2, 256); s = DEC[DEC[s]]"]
    above = " > 1" * (opcode.name == "RTS")
    fence = f"if FENCE[w := {target}]{above} and pc < {watched_below(opcode)}: return"
    return [fence, *stack, f"t -= {opcode.cycles}; return w"]
