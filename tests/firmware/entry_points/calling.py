"""Calls one of BASIC's entry points on a firmware, and notes all that it leaves behind."""

import zlib
from copy import deepcopy
from functools import cache

from pocket2 import Machine
from pocket2.programs import basic_listing
from tests.firmware.basic.interpreter import JMP, JSR, NAMES, RETURN, ROUTINE, address_of
from tests.firmware.entry_points.inputs import PROGRAM, STACK_POINTER

FLAGS = {"N": 0x80, "V": 0x40, "Z": 0x02, "C": 0x01}
SWITCHES = ("RDTEXT", "RDMIXED", "RDPAGE2", "RDHIRES")
PATIENCE = 600_000
ENDS = {RETURN: "returns", NAMES["GETLN"]: "reads a line"}


@cache
def _ready(rom):
    """A machine whose program has run, and a function that puts it back there."""
    machine = Machine(rom=rom, translate=False, slots=dict.fromkeys((1, 2, 4, 5)))
    machine.run_until_input()
    machine.load(basic_listing.read("program", PROGRAM))
    machine.type("HOME: RUN\n")
    machine.run_until_input()
    machine.bus.write(NAMES["CLRINTCXROM"], 0)  # Apple's waits for a key with it on
    for row in range(8):  # the two cursors differ
        machine.bus.poke(0x400 + row * 0x80, b"\xa0" * 120)
    board = machine.board
    pages = [(page, page.copy()) for page in board.ram.main]
    parts = [
        (part, deepcopy(part.save())) for part in (board.keyboard, board.video, board.rom_space)
    ]

    def put_back():  # a whole snapshot would take most of the time
        for page, content in pages:
            page[:] = content
        for part, state in parts:
            part.restore(deepcopy(state))

    return machine, put_back


def _start(machine, inputs):
    calls = b"".join(JSR + NAMES[name].to_bytes(2, "little") for name in inputs.calls)
    machine.bus.poke(ROUTINE, inputs.code or calls + JMP + RETURN.to_bytes(2, "little"))
    for address, data in inputs.memory:
        machine.bus.poke(address, data)
    cpu = machine.cpu
    cpu.a, cpu.x, cpu.y, cpu.sp, cpu.pc = inputs.a, inputs.x, inputs.y, STACK_POINTER, ROUTINE
    cpu.p = cpu.INTERRUPT | cpu.UNUSED | inputs.p & sum(FLAGS.values())
    for byte in inputs.pushed:
        cpu.stPush(byte)
    machine.type(inputs.keys)


def _number(register, extension):
    """A zero's mantissa and all but the top bit of the sign mean nothing."""
    return (register[:5] + extension, register[5] >> 7) if register[0] else 0


def outcome(rom, inputs):
    """What the call leaves, by name. One that ends at the prompt leaves no registers."""
    machine, put_back = _ready(rom)
    board, cpu = machine.board, machine.cpu

    def dump(start, length):
        pages = board.ram.main[start >> 8 : start + length + 0xFF >> 8]
        return b"".join(map(bytearray, pages))[start & 0xFF :][:length]

    put_back()
    _start(machine, inputs)
    board.run(machine.cycles + PATIENCE, frozenset(ENDS))
    if inputs.keys.endswith("\n") and cpu.pc != RETURN:
        board.step()
        board.run(machine.cycles + PATIENCE, frozenset(ENDS))

    def word(where):
        return int.from_bytes(dump(address_of(where), 2), "little")

    left = {
        "end": ENDS.get(cpu.pc, "is lost"),
        "screen": [dump(0x400 + row * 0x80, 120) for row in range(8)],
        "switches": [machine.bus.peek(NAMES[name]) >> 7 for name in SWITCHES],
        "picture": zlib.crc32(dump(0x2000, 0x4000)),
        "variables": dump(0x800, min(0x800, max(0, word("STREND") - 0x800))),
        "strings": dump(0xBF00, 0x100)[word("FRETOP") - 0xBF00 :],
        "data": dump(0x6000, 0x200),
        "line": dump(0x200, 0xF0),  # the longest, with its zero
        "FBUFFER": dump(0x100, 16).split(b"\0")[0],
        "FAC": _number(dump(NAMES["FAC"], 6), dump(NAMES["FACEXT"], 1)),
        "ARG": _number(dump(NAMES["ARG"], 6), b""),
        **dict(enumerate(dump(0, 0x100))),
    }
    is_string = left[NAMES["VALTYP"]] and word("FACDESC") < 0x1000
    descriptor = dump(word("FACDESC"), 3)
    left["value"] = (
        (descriptor, dump(word(word("FACDESC") + 1), descriptor[0])) if is_string else left["FAC"]
    )
    if cpu.pc == RETURN:
        left |= {"A": cpu.a, "X": cpu.x, "Y": cpu.y, "S": cpu.sp}
        left |= {name: int(bool(cpu.p & bit)) for name, bit in FLAGS.items()}
    return left
