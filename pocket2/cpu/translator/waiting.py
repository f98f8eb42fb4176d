"""Loops that only wait: for a key, a button or the beam, or for a counter to run out.

When a loop has just gone round, and the next rounds are sure to take the same path, they can be
skipped: all that they would change is the time and the counters. That is sure if the loop reads
nothing but counters, what it never writes, what it has already written in the same round, and
switches that promise to hold steady. The last round that is sure is not skipped, so it leaves every
other register, flag and byte as it would have been.
"""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from pocket2.cpu.translator.knowledge import SLOT_SWITCHES, STACK_PAGE, SWITCH_PAGE, Knowledge
from pocket2.cpu.translator.path import Instruction
from pocket2.cpu.translator.templates import STORES

_WHOLE_SWITCHES = 0x20
"""Below this a steady switch gives the same byte. Above, the low bits may be the floating bus."""

_Place = str | int
"""A register, a flag or an address."""


class _Known(IntEnum):
    """How much of a value is the same in every round."""

    NOTHING = 0
    BIT_7 = 1
    ALL = 2


class _Count(NamedTuple):
    """The value of a counter after its step, less a constant."""

    place: _Place
    less: int = 0


_Value = _Known | _Count

_LOADS = {"LDA": "a", "LDX": "x", "LDY": "y"}
_TRANSFERS = {"TAX": "ax", "TAY": "ay", "TXA": "xa", "TYA": "ya"}
_COMPARES = {"CMP": "a", "CPX": "x", "CPY": "y"}
_STEPS = {"INX": ("x", 1), "INY": ("y", 1), "DEX": ("x", -1), "DEY": ("y", -1)}
_FLAGS = {"CLC": "c", "SEC": "c", "CLV": "v"}
_BRANCHES = {"BPL": "n", "BMI": "n", "BNE": "z", "BEQ": "z"}
_BRANCHES |= {"BCC": "c", "BCS": "c", "BVC": "v", "BVS": "v"}


class _DoesMore(Exception):
    """The loop does more than wait."""


class _OutOfTurn(_DoesMore):
    """A round reads what the round before it wrote."""


def skipping(trail: Sequence[Instruction], cycles: int, known: Knowledge) -> list[str]:
    """The lines that skip rounds of a loop, to follow a whole round of `cycles`; or none."""
    try:
        return _Round(trail, known).lines(cycles)
    except _DoesMore:
        return []


def better_start(trail: Sequence[Instruction], known: Knowledge) -> int | None:
    """Where in a loop a block must start, if its rounds can be skipped only from there."""
    for turn in range(len(trail)):
        try:
            _Round([*trail[turn:], *trail[:turn]], known)
        except _DoesMore as refusal:
            if not turn and not isinstance(refusal, _OutOfTurn):
                return None
        else:
            return trail[turn].address if turn else None
    return None


class _Round:
    def __init__(self, trail: Sequence[Instruction], known: Knowledge) -> None:
        self._known = known
        self._values: dict[_Place, _Value] = {}
        """Of what the round has written so far."""
        self._inputs: set[_Place] = set()
        """What it has read before writing."""
        self._stack: list[_Value] = []
        self._steps: dict[_Place, int] = {}
        self._limits: list[str] = []
        """Each gives a number of further rounds that are sure to take this path."""
        self._guards: list[str] = []
        self._switches: list[str] = []
        for instruction, following in zip(trail, [*trail[1:], trail[0]], strict=True):
            self._run(instruction, instruction.following != following.address)
        code = {each.address + at for each in trail for at in range(each.opcode.length)}
        changed = self._values.keys() - self._steps.keys()
        counted = all(self._values[place] == _Count(place) for place in self._steps)
        if self._stack or code & self._values.keys() or not counted:
            raise _DoesMore
        if changed & self._inputs:
            raise _OutOfTurn

    def lines(self, cycles: int) -> list[str]:
        rounds = (
            f"min(t // {cycles}, {', '.join(self._limits)})" if self._limits else f"t // {cycles}"
        )
        guards = [f"{limit} > 1" for limit in self._limits[:1]] + self._guards
        guards += [f"STEADY[{switch}]" for switch in self._switches]
        lines = [f"if {' and '.join([*guards, f'(o := {rounds} - 1) > 0'])}:"]
        if self._switches:
            lines += [f" o = hold_steady(o, {cycles}, {', '.join(self._switches)})"]
        for place, step in self._steps.items():
            lines += [f" {_name(place)} = {_name(place)} {'+' if step > 0 else '-'} o & 255"]
        return [*lines, f" t -= o * {cycles}"]

    def _run(self, instruction: Instruction, jumps: bool) -> None:
        address, opcode, low, high = instruction
        name = opcode.name
        if isinstance(low, str) or isinstance(high, str) or address == self._known.tap:
            raise _DoesMore
        if name in _BRANCHES and low:
            self._branch(name, jumps)
        elif name in _LOADS:
            self._result(_LOADS[name], self._operand(instruction))
        elif name in _TRANSFERS:
            self._result(_TRANSFERS[name][1], self._read(_TRANSFERS[name][0]))
        elif name in ("STA", "STX", "STY", "STZ"):
            value = _Known.ALL if name == "STZ" else self._read(STORES[name])
            self._values[self._written(instruction)] = value
        elif name in _STEPS:
            self._step(*_STEPS[name])
        elif name in ("INC", "DEC"):
            place = "a" if opcode.mode == "acc" else self._written(instruction)
            self._step(place, 1 if name == "INC" else -1)
        elif (name, opcode.mode, low) == ("SBC", "imm", 1):
            self._subtract_one()
        elif name in _COMPARES:
            self._compare(self._read(_COMPARES[name]), instruction)
        elif name in ("AND", "ORA", "EOR", "BIT"):
            self._logic(instruction)
        elif name in _FLAGS:
            self._values[_FLAGS[name]] = _Known.ALL
        else:
            self._stack_or_nothing(instruction)

    def _stack_or_nothing(self, instruction: Instruction) -> None:
        name, mode = instruction.opcode.name, instruction.opcode.mode
        if name == "JSR":
            self._stack += [_Known.ALL] * 2
        elif name == "RTS" and self._stack[-2:] == [_Known.ALL] * 2:
            del self._stack[-2:]
        elif name in ("PHA", "PHX", "PHY"):
            self._stack.append(self._read(name[2].lower()))
        elif name in ("PLA", "PLX", "PLY") and self._stack:
            self._result(name[2].lower(), self._stack.pop())
        elif (name, mode) not in (("NOP", "imp"), ("JMP", "abs"), ("BRA", "rel")):
            raise _DoesMore

    def _read(self, place: _Place) -> _Value:
        if place not in self._values:
            self._inputs.add(place)
        return self._values.get(place, _Known.ALL)

    def _result(self, place: _Place, value: _Value) -> None:
        self._values[place] = self._values["z"] = value
        self._values["n"] = _Known.ALL if value is _Known.BIT_7 else value

    def _address(self, instruction: Instruction) -> int:
        _, opcode, low, high = instruction
        page = int(high) if opcode.mode == "abs" else 0
        if opcode.mode not in ("zpg", "abs") or page == STACK_PAGE or page in self._known.devices:
            raise _DoesMore
        if instruction.address in self._known.careful:
            raise _DoesMore
        return page << 8 | int(low)

    def _written(self, instruction: Instruction) -> int:
        address = self._address(instruction)
        if (page := address >> 8) in self._known.shown:
            raise _DoesMore
        if page:
            self._guards.append(f"R[{page}] is W[{page}]")
        return address

    def _operand(self, instruction: Instruction) -> _Value:
        _, opcode, low, high = instruction
        if opcode.mode == "imm":
            return _Known.ALL
        if opcode.mode not in ("abs", "abx", "aby") or high != SWITCH_PAGE:
            return self._read(self._address(instruction))
        if int(low) >= SLOT_SWITCHES:
            raise _DoesMore
        if opcode.mode == "abs":
            self._switches.append(str(low))
            return _Known.ALL if int(low) < _WHOLE_SWITCHES else _Known.BIT_7
        index = opcode.mode[-1]
        if index in self._values:
            raise _DoesMore
        self._read(index)
        self._guards.append(f"{index} < {SLOT_SWITCHES - int(low)}")
        self._switches.append(f"{index} + {low}")
        return _Known.BIT_7

    def _step(self, place: _Place, step: int) -> None:
        if place in self._values or place in self._inputs:
            raise _DoesMore
        self._steps[place] = step
        self._result(place, _Count(place))

    def _subtract_one(self) -> None:
        """With the carry set, it stays set for as long as A is above zero."""
        if "c" in self._values:
            raise _DoesMore
        self._step("a", -1)
        self._inputs.add("c")
        self._values["v"] = _Known.NOTHING
        self._guards.append("c and not d")
        self._limits.append("a")

    def _compare(self, register: _Value, instruction: Instruction) -> None:
        operand = self._operand(instruction)
        same = register is operand is _Known.ALL
        self._values |= dict.fromkeys("nzc", _Known.ALL if same else _Known.NOTHING)
        if isinstance(register, _Count) and instruction.opcode.mode == "imm":
            self._values["z"] = register._replace(less=int(instruction.low))

    def _logic(self, instruction: Instruction) -> None:
        name, mode = instruction.opcode.name, instruction.opcode.mode
        a, operand = (_steadiness(each) for each in (self._read("a"), self._operand(instruction)))
        result = min(a, operand)
        if (name, mode, instruction.low) == ("AND", "imm", 0x80) and a:
            result = _Known.ALL
        if name != "BIT":
            self._result("a", result)
            return
        self._values["z"] = result
        if mode != "imm":
            self._values["n"] = _Known.ALL if operand else _Known.NOTHING
            self._values["v"] = operand

    def _branch(self, name: str, taken: bool) -> None:
        flag = self._read(_BRANCHES[name])
        if flag is _Known.ALL:
            return
        if not isinstance(flag, _Count):
            raise _DoesMore
        counter, rising = _name(flag.place), self._steps[flag.place] > 0
        if name in ("BPL", "BMI"):
            self._limits.append(f"127 - ({counter} & 127)" if rising else f"({counter} & 127)")
        elif taken == (name == "BNE"):
            distance = f"{flag.less} - {counter}" if rising else f"{counter} - {flag.less}"
            self._limits.append(f"({distance} - 1 & 255)")
        else:
            raise _DoesMore


def _steadiness(value: _Value) -> _Known:
    return _Known.NOTHING if isinstance(value, _Count) else value


def _name(place: _Place) -> str:
    if isinstance(place, str):
        return place
    return f"W[{place >> 8}][{place & 0xFF}]" if place > 0xFF else f"Z[{place}]"
