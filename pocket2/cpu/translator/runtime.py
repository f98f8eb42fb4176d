"""The variables that one machine's blocks share, and the loop that calls the blocks.

The variables are closure cells, which Python reads and writes almost as fast as locals. So a
block takes no registers and gives none back: it returns the next PC, or None if it could not
start. `templates` names the registers. The others are:

    t, end             the cycles left, and the cycle at which they run out
    R, W, Z, S         the page tables, the zero page and the stack
    READERS, WRITERS   the soft switches
    POLLERS, STEADY    those that help with waiting for them
    ROOM, CHECKED      see `accesses`
    VOLATILE           `Knowledge.volatile`
    FENCE              `Cpu.fence`
    WANTED, LAST       see `knowledge.Tap`
"""

from collections.abc import Callable, Sequence
from types import CellType, CodeType, FunctionType
from typing import Protocol

from pocket2.cpu import decimal_mode
from pocket2.cpu.base import Cpu
from pocket2.cpu.translator.compiling import SHARED
from pocket2.cpu.translator.knowledge import SWITCH_PAGE
from pocket2.cpu.translator.path import STRETCH
from pocket2.cpu.translator.tables import STATUS, tables
from pocket2.memory.bus import Bus
from pocket2.memory.switches import SwitchTable
from pocket2.timing import Clock

BlockFunction = Callable[[], int | None]


class Blocks(Protocol):
    """What the runtime asks of the cache."""

    entries: dict[int, BlockFunction]
    room: list[int]

    def switch_bank(self, address: int) -> bool: ...

    def holds_code(self, address: int) -> bool: ...

    def take_care(self, address: int) -> None: ...


class _NeedsCare(Exception):
    """A quick access cannot go ahead. Holds its address, and the cycles spent on the way to it."""


class Runtime:
    def __init__(self, cpu: Cpu, bus: Bus, blocks: Blocks) -> None:
        a = x = y = s = n = z = c = v = d = p = t = end = 0
        irq = False
        entries, room, holds_code = blocks.entries, blocks.room, blocks.holds_code

        def take_registers() -> int:
            nonlocal a, x, y, s, n, z, c, v, d, p, t
            a, x, y, s, t = cpu.a, cpu.x, cpu.y, cpu.sp, end - cpu.processorCycles
            n, z, c, v, d, p = STATUS[cpu.p]
            return cpu.pc

        def give_registers(pc: int) -> None:
            cpu.a, cpu.x, cpu.y, cpu.sp, cpu.pc = a, x, y, s, pc & 0xFFFF
            cpu.p = (n & 0x80) + (0 if z else 2) + c + v + d + p
            cpu.processorCycles = end - t

        def run(until: int, step_on: Callable[[int, int], int]) -> None:
            """Run blocks, and `step_on` between them, up to that cycle or a pause."""
            nonlocal t, end
            end = until
            pc = take_registers()
            try:
                while t > 0:
                    try:
                        while block := entries.get(pc):
                            following = block()
                            if following is not None:
                                pc = following
                            elif t <= STRETCH or not blocks.switch_bank(pc):
                                break
                    except _NeedsCare as stop:
                        pc, spent = stop.args
                        t -= spent
                        blocks.take_care(pc)
                    pc = step_on(pc & 0xFFFF, t)
            finally:
                give_registers(pc)

        def on_py65(pc: int) -> int | None:
            """Run one instruction and give the next PC, or None if the run is over."""
            if t <= 0:
                return None
            give_registers(pc)
            cpu.step()
            pc = take_registers()
            if cpu.jammed or (irq and not p & cpu.INTERRUPT):
                pause()
            return pc

        def pause() -> None:
            """Make the running block return after this instruction, and the next not start."""
            nonlocal t, end
            t, end = 0, end - t

        def resolver(writing: bool) -> Callable[..., tuple[int, int]]:
            def resolve(
                page: int, offset: int, pc: int, spent: int, page_penalty: bool, lead: int = 0
            ) -> tuple[int, int]:
                """The page and offset after any carry, if a quick access can go there."""
                nonlocal t
                base, carry = page, offset > 0xFF
                if carry:
                    page, offset = page + 1 & 0xFF, offset - 0x100
                watched = writing and bus.watched[page][offset]
                if not (room[base] and room[page]) or (watched and holds_code(page << 8 | offset)):
                    raise _NeedsCare(pc, spent)
                if carry and page_penalty:
                    t -= 1
                if writing and page in bus.shown:
                    bus.before_shown_write(page << 8 | offset, end - t + spent + lead)
                return page, offset

            return resolve

        def only_shown(page: int, offset: int, lead: int) -> bool:
            """Report a step's write, unless there is more to it than that."""
            if bus.watched[page][offset]:
                return False
            bus.before_shown_write(page << 8 | offset, end - t + lead)
            return True

        def report(page: int, offset: int, cycle: int) -> None:
            if page in bus.shown:
                bus.before_shown_write(page << 8 | offset, end - t + cycle)

        def hold_steady(rounds: int, cycles: int, *offsets: int) -> int:
            """How many rounds of a loop that reads these switches are skipped; see `waiting`."""
            table, now = bus.reads[SWITCH_PAGE], end - t
            if not isinstance(table, SwitchTable):
                return 0
            for offset in offsets:
                rounds = min(rounds, (table.steady_until(offset, now - cycles) - now) // cycles - 1)
            if rounds <= 0:
                return 0
            for offset in offsets:
                table.count_reads(offset, rounds)
            return rounds

        def indexed(base: int, index: int, page_penalty: bool, indirect: bool) -> int:
            """The address of a careful access, after any spare access on the way to it."""
            nonlocal t
            if page_penalty and (base & 0xFF) + index > 0xFF:
                t -= 1
            cpu.addcycles = page_penalty
            return cpu.indexed(base, index, indirect)

        def read_after_carry(address: int) -> int:
            nonlocal t
            t -= 1
            cpu.processorCycles += 1
            return bus.reads[address >> 8 & 0xFF][address & 0xFF]

        def decimal(operation: decimal_mode.Operation) -> Callable[[int, int], tuple[int, ...]]:
            def operate(accumulator: int, operand: int) -> tuple[int, ...]:
                nonlocal t
                t -= cpu.cmos
                return operation(accumulator, operand, c, cpu.cmos)

            return operate

        self.run = run
        self.on_py65 = on_py65
        self.pause = pause
        self.now: Clock = lambda: end - t
        self._cells = {name: CellType() for name in SHARED}
        for owner in (take_registers, on_py65):
            self._cells.update(
                zip(owner.__code__.co_freevars, owner.__closure__ or (), strict=True)
            )
        self.share(cpu=cpu, R=bus.reads, W=bus.writes, ROOM=room, CHECKED=bus.checked)
        self.share(read=bus.read, write=bus.write, indexed=indexed, pause=pause, FENCE=cpu.fence)
        self.share(
            hold_steady=hold_steady, only_shown=only_shown, read_after_carry=read_after_carry
        )
        self.share(resolve_read=resolver(False), resolve_write=resolver(True), report=report)
        self.share(
            decimal_ADC=decimal(decimal_mode.add), decimal_SBC=decimal(decimal_mode.subtract)
        )

    def share(self, **values: object) -> None:
        for name, value in values.items():
            self._cells[name].cell_contents = value

    def bind(self, code: CodeType, pages: Sequence[list[int]]) -> BlockFunction:
        """A compiled block or step as a function of this machine."""
        closure = tuple(self._cells[name] for name in code.co_freevars)
        return FunctionType(code, tables(), None, tuple(pages), closure)
