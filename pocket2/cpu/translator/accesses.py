"""How a translated instruction reaches its data.

A quick access indexes the page tables `R` and `W`, or the zero page `Z`. If its address is only
known at run time, one look in `ROOM` (reads) or `CHECKED` (writes) sends it to `resolve_read` or
`resolve_write` when the index carries, the page is a device's, or the byte is translated code.
They deal with a carry, and report a write to a page that is shown. For the others they give up
before the instruction has done anything, and it is translated again as a careful access.

A careful access sets the clock and goes through the bus as py65 does, spare accesses and all. It
may switch banks, raise an interrupt or change its own block, so the path assumes nothing after it.
"""

from typing import NamedTuple

from pocket2.cpu.opcodes import LONG_NOP
from pocket2.cpu.translator.knowledge import SWITCH_PAGE, Knowledge
from pocket2.cpu.translator.path import Instruction, Path, Value, word
from pocket2.cpu.translator.templates import STORES, operations

_INDEXES = {"zpx": "x", "abx": "x", "inx": "x", "zpy": "y", "aby": "y", "iny": "y"}


class _Place(NamedTuple):
    page: Value
    offset: Value
    register: str = ""
    """The index that is added to `offset`, and may carry into `page`."""

    @property
    def indexed_offset(self) -> Value:
        if not self.register:
            return self.offset
        return f"{self.register} + {self.offset}" if self.offset else self.register

    @property
    def may_carry(self) -> bool:
        return bool(self.register and self.offset)


class DataInstruction:
    """Writes one instruction that is not a jump."""

    def __init__(self, path: Path, instruction: Instruction, known: Knowledge) -> None:
        self._path = path
        self._instruction = instruction
        self._opcode = instruction.opcode
        self._known = known
        self._stored = STORES.get(instruction.opcode.name)
        self.unchecked_store: int | None = None
        """The fixed address that it writes without asking whether code is there."""

    def write(self) -> None:
        opcode = self._opcode
        if opcode.mode in ("imp", "imm") or opcode == LONG_NOP:
            self._operate(self._instruction.low)
        elif opcode.mode == "acc":
            self._path.apply(operations(opcode)[0], m="a", r="a")
        else:
            place = self._locate()
            if (
                place.page in self._known.devices
                or self._instruction.address in self._known.careful
            ):
                self._careful(place)
            elif self._stored or opcode.modifies:
                self._quick_write(place)
            else:
                self._operate(self._quick_read(place))
            if opcode.page_penalty and place.may_carry:
                self._path.may_take_a_cycle_more()
        if opcode.name in ("ADC", "SBC") and self._known.cmos:
            self._path.may_take_a_cycle_more()

    def write_polling(self, period: int) -> None:
        """As a load from a switch that is repeated until bit 7 is set; see `Switch.poller`."""
        path, place = self._path, self._locate()
        path.emit(self._clock())
        poller = f"POLLERS[{place.indexed_offset}]"
        if place.page != SWITCH_PAGE:
            poller = f"{place.page} == {SWITCH_PAGE} and {poller}"
        once = self._careful_read(place)
        path.emit(f"m, o = w({period}, t - {path.cycles}) if (w := {poller}) else ({once}, 0)")
        path.emit("t -= o")
        self._operate("m")
        path.assume_nothing()

    def _operate(self, operand: Value, write_back: str = "") -> None:
        opcode = self._opcode
        first, *rest = operations(opcode)
        self._path.apply(first, m=operand, mask=opcode.mask)
        if write_back:
            self._path.emit(write_back)
        for template in rest:
            self._path.apply(template, m="r")

    def _locate(self) -> _Place:
        _, opcode, low, high = self._instruction
        index = _INDEXES.get(opcode.mode, "")
        if opcode.mode in ("abs", "abx", "aby"):
            return _Place(high, low, index)
        if opcode.mode in ("zpx", "zpy", "inx"):
            low, index = f"BYTE[{index} + {low}]" if low else index, ""
        if opcode.mode in ("zpg", "zpx", "zpy"):
            return _Place(0, low)
        after = low + 1 & 0xFF if isinstance(low, int) else f"INC[{low}]"
        return _Place(f"Z[{after}]", f"Z[{low}]", index)

    def _quick_read(self, place: _Place) -> str:
        page, offset, index = place
        if isinstance(page, int) and not place.may_carry:
            return _byte("R", page, place.indexed_offset)
        if isinstance(page, int) and isinstance(offset, int):
            beyond = page + 1 & 0xFF
            if beyond not in self._known.devices:
                room = 0x100 - offset
                self._path.emit(
                    f"if {index} < {room}: m = {_byte('R', page, place.indexed_offset)}"
                )
                self._path.emit(f"else: m = R[{beyond}][{index} - {room}]; t -= 1")
                return "m"
        self._path.emit(f"h = {page}; o = {place.indexed_offset}")
        self._resolve("o >= ROOM[h]", "h, o = resolve_read", "h", "o")
        return "R[h][o]"

    def _quick_write(self, place: _Place) -> None:
        page, offset = place.page, place.indexed_offset
        if isinstance(page, int) and isinstance(offset, int):
            self.unchecked_store = page << 8 | offset
            if page in self._known.shown:
                cycle = self._path.cycles + self._opcode.cycles - 1
                self._path.emit(f"report({page}, {offset}, {cycle})")
        elif isinstance(page, int) and not place.may_carry:
            if offset not in ("x", "y"):
                self._path.emit(f"o = {offset}")
                offset = "o"
            self._resolve(f"CHECKED[{page}][{offset}]", "resolve_write", page, offset)
        else:
            self._path.emit(f"h = {page}; o = {offset}")
            page, offset = "h", "o"
            self._resolve("CHECKED[h][o]", "h, o = resolve_write", page, offset)
        target = _byte("W", page, offset)
        if self._stored:
            self._path.emit(f"{target} = {self._stored}")
        else:
            self._operate(_byte("R", page, offset), f"{target} = r")

    def _resolve(self, condition: str, call: str, page: Value, offset: Value) -> None:
        path, opcode = self._path, self._opcode
        arguments = f"{page}, {offset}, {path.pc}, {path.cycles}, {opcode.page_penalty}"
        if "write" in call:
            arguments += f", {opcode.cycles - 1}"
        path.emit(f"if {condition}: {path.store_nz()}{call}({arguments})")

    def _careful(self, place: _Place) -> None:
        path, clock, stored = self._path, self._clock(), self._stored
        if self._opcode.modifies:
            path.emit(f"{clock}; w = {self._careful_address(place)}; m = cpu.read_to_modify(w)")
            self._operate("m", "write(w, r)")
        elif not stored:
            path.emit(f"{clock}; m = {self._careful_read(place)}")
            self._operate("m")
        elif place.page == SWITCH_PAGE and not place.register:
            path.emit(f"{clock}; WRITERS[{place.offset}]({stored})")
        elif place.page in self._known.devices:
            path.emit(f"{clock}; write({self._careful_address(place)}, {stored})")
        else:  # most of its stores may be plain ones
            path.emit(f"h = {place.page}; o = {place.indexed_offset}")
            path.emit(f"if CHECKED[h][o]: {clock}; write({self._careful_address(place)}, {stored})")
            path.emit(f"else: W[h][o] = {stored}")
        path.assume_nothing()

    def _clock(self) -> str:
        return f"cpu.processorCycles = end - t + {self._path.cycles + self._opcode.lead}"

    def _careful_address(self, place: _Place) -> Value:
        opcode, base = self._opcode, word(place.page, place.offset)
        if not place.register:
            return base
        return f"indexed({base}, {place.register}, {opcode.page_penalty}, {opcode.mode == 'iny'})"

    def _careful_read(self, place: _Place) -> str:
        """Without a carry a read makes no spare access, so polling loops can skip the bus."""
        page, offset = place.page, place.indexed_offset
        direct = f"READERS[{offset}]()" if page == SWITCH_PAGE else _byte("R", page, offset)
        if not place.may_carry:
            return direct
        carried = f"read({self._careful_address(place)})"
        if self._known.cmos:  # which makes no spare access
            carried = f"read_after_carry({word(page, offset)})"
        return f"{direct} if {offset} < 256 else {carried}"


def _byte(table: str, page: Value, offset: Value) -> str:
    return f"Z[{offset}]" if page == 0 else f"{table}[{page}][{offset}]"
