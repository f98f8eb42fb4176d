"""A program that enters our firmware where it provides nothing is reported, once."""

import re
import struct
from functools import cache

import pytest

from pocket2 import Machine, assemble
from pocket2.cpu.fence import CLOSED, OPEN, OPEN_TO_RETURNS
from pocket2.machine import entry_map
from pocket2.shipped import ROMS
from tests.disks import bootable, put
from tests.support import ROOT, reference

_FIRMWARE = (ROMS / "pocket2e.rom").read_bytes()
_FENCE = dict(zip(entry_map.MAPPED, entry_map.fence_for(_FIRMWARE), strict=True))
INNER_RTS = next(
    at for at in range(0xFC00, 0xFF00) if (_FENCE[at], _FIRMWARE[at - 0xC000]) == (CLOSED, 0x60)
)
"""An RTS that is no entry point, even for a return."""
JUMPS = {
    "JSR": "jsr {0}\nrts",
    "JMP": "jmp {0}",
    "JMP through a pointer": "jmp (to)\nto: .word {0}",
    "RTS": "lda #>({0} - 1)\npha\nlda #<({0} - 1)\npha\nrts",
}
LANGUAGE_CARD = "bit $C083\nbit $C083\n"


@cache
def _booted():
    machine = Machine()
    machine.run_until_input()
    return machine.save_state()


@pytest.fixture(params=[True, False], ids=["translated", "py65"])
def machine(request):
    machine = Machine(translate=request.param)
    machine.load_state(_booted())
    return machine


@pytest.fixture
def warned(caplog):
    return lambda: [int(found, 16) for found in re.findall(r"ROM at \$(\w+).*--rom", caplog.text)]


def call(machine, source):
    machine.load(assemble(f".org $6000\n{source}"))
    machine.call(0x6000)


@pytest.mark.parametrize("jump", JUMPS.values(), ids=JUMPS)
def test_each_kind_of_jump_is_reported_once(machine, warned, jump):
    call(machine, jump.format(0xFF58))
    assert warned() == []
    for _ in range(2):
        call(machine, jump.format(INNER_RTS))
    assert warned() == [INNER_RTS]


@pytest.mark.parametrize(
    "jump",
    [
        "lda table,x\nsta go + 1\nlda table + 256,x\nsta go + 2\ngo: jmp $FF58",
        "lda table,x\nsta 6\nlda table + 256,x\nsta 7\njmp (6)",
        "lda table + 256,x\npha\nldy table,x\ndey\ntya\npha\nrts",
    ],
    ids=["changed JMP", "pointer", "RTS"],
)
def test_a_hot_loop_that_strays_on_its_last_turn_is_reported(machine, warned, jump):
    targets = [0xFF58] * 255 + [INNER_RTS]
    table = ",".join(str(target >> shift & 0xFF) for shift in (0, 8) for target in targets)
    call(machine, f"ldx #0\nnext: jsr jump\ninx\nbne next\nrts\njump: {jump}\ntable: .byte {table}")
    assert warned() == [INNER_RTS]


@pytest.mark.parametrize("keys", ["CALL {0}\n", "CALL -151\n{0:X}G\n"])
def test_call_and_the_monitors_g_are_reported(machine, warned, keys):
    machine.type(keys.format(INNER_RTS))
    machine.run_until_input()
    assert warned() == [INNER_RTS]


@pytest.mark.parametrize("part", [range(0xD400, 0xF800), range(0xF800, 0xFFF0)])
def test_a_jsr_to_just_after_one_of_the_firmwares_own_is_reported(machine, warned, part):
    fence = machine.cpu.fence
    target = next(at for at in part if fence[at] and machine.bus.peek(at - 3) == 0x20)
    machine.bus.poke(0x6000, [0x20, target & 0xFF, target >> 8])
    machine.cpu.pc = 0x6000
    machine.board.step()
    assert warned() == [target]


@pytest.mark.parametrize("jump", ["JSR", "JMP", "CALL"])
def test_a_routine_that_only_our_table_leads_to_is_reported_however_hot(machine, warned, jump):
    machine.type("1 FOR I=1 TO 300: NORMAL: NEXT\nRUN\n")
    machine.run_until_input()
    statements = struct.unpack("<64H", machine.bus.dump(0xD000, 128))
    inner = [before + 1 for before in statements if machine.cpu.fence[before + 1]]
    assert inner and warned() == []
    if jump == "CALL":
        machine.type(f"CALL {inner[0]}\n")
        machine.run_frames(5)
    else:
        machine.load(assemble(f".org $6000\n{jump} {inner[0]}"))
        machine.cpu.pc = 0x6000
        machine.board.step()
    assert warned()[:1] == inner[:1]


def test_basics_own_jump_to_a_function_is_not_reported(machine, warned):
    machine.type('PRINT LEN(MID$(STR$(VAL("42")),2))+PEEK(0)*0\n')
    machine.run_until_text("\n1")
    assert warned() == []


def test_ram_at_the_same_address_is_not_reported_but_a_copy_of_the_rom_is(machine, warned):
    monitor = machine.bus.dump(0xF800, 0x800)
    call(machine, f"{LANGUAGE_CARD}lda #$60\nsta {INNER_RTS}\njmp {INNER_RTS}")
    assert warned() == []
    machine.bus.poke(0xF800, monitor)
    call(machine, f"jmp {INNER_RTS}")
    assert warned() == [INNER_RTS]


@pytest.mark.parametrize(("target", "reported"), [(0xFFCB, []), (INNER_RTS, [INNER_RTS])])
def test_falling_out_of_the_language_card_counts(machine, warned, target, reported):
    call(machine, f"{LANGUAGE_CARD}rts")
    machine.bus.poke(target - 3, b"\x2c\x82\xc0\x00")
    call(machine, f"jmp {target - 3}")
    assert warned() == reported


def test_a_state_with_older_firmware_has_no_fence_and_a_newer_one_brings_it_back(warned):
    machine = Machine()
    machine.load_state((ROOT / "tests/machine/format-1.state").read_bytes())
    machine.type("\x03\nPRINT 6*7\n")
    machine.run_frames(30)
    assert not any(machine.cpu.fence)
    machine.load_state(_booted())
    call(machine, f"jmp {INNER_RTS}")
    assert warned() == [INNER_RTS]


@pytest.mark.reference
@pytest.mark.parametrize(("target", "reported"), [(0xC65C, False), (0xC6A6, True)])
def test_a_jump_into_the_disk_iis_reader_is_reported(tmp_path, caplog, target, reported):
    source = f".org $0800\n.byte 1\nlda $27\ncmp #9\nstay: bne stay\njmp {target}"
    machine = Machine()
    machine.insert_disk(put(tmp_path / "a.dsk", bootable(source)))
    machine.run_frames(150)
    assert (f"Disk II ROM at ${target:04X}" in caplog.text) == reported


def test_apples_rom_has_no_fence():
    assert not any(Machine(rom=reference("Apple2e_Enhanced.rom")).cpu.fence)


def test_the_map_gives_back_its_addresses():
    addresses = [0xC100, 0xC17F, 0xC1FF, 0xD123, 0xFFFF]
    image = bytes(0x4400) + entry_map.encode([*addresses, 0x1234], by_return=[0xD123])
    fence = dict(zip(entry_map.MAPPED, entry_map.fence_for(image), strict=True))
    assert [address for address, height in fence.items() if height != CLOSED] == addresses
    assert [fence[address] for address in addresses] == [OPEN, OPEN, OPEN, OPEN_TO_RETURNS, OPEN]
