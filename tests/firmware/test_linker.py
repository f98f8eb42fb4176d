"""The linker flows sections round fixed code, and the code still does what it did."""

import copy
import random

import pytest

from pocket2 import Machine
from pocket2.assembler.assembly import Assembly
from pocket2.errors import Pocket2Error
from pocket2.shipped import ROMS
from tools.build_roms import firmware
from tools.linker.draft import Draft
from tools.linker.layout import Layout

SOURCE = ROMS / "src/pocket2e.s"

SUM_OF_ODD_NUMBERS = """
        section basic
        entry $D000
        lda #<numbers
        sta 6
        lda #>numbers
        sta 7
        lda #0
        sta 8
        ldy #5
next:   lda (6),y
        lsr a
        bcc even
        rol a
        .repeat 50
        nop
        .endrepeat
        adc 8
        sta 8
even:   dey
        bpl next
        lda 8
        rts
        table
numbers: .byte 1, 2, 3, 4, 5, 7
"""


@pytest.fixture
def linked(tmp_path):
    def link(text):
        sections = (ROMS / "src/sections.inc").as_posix()
        (tmp_path / "rom.s").write_text(f'MODEL_IIC = 0\n.include "{sections}"\n{text}')
        return firmware(tmp_path / "rom.s").image()

    return link


def fences(addresses):
    return "".join(f"at {address}\n.byte 2\n" for address in addresses)


@pytest.mark.parametrize("widest", [12, 30, 400])
def test_a_routine_runs_wherever_the_fixed_bytes_lie(linked, widest):
    dice = random.Random(widest)
    addresses = [0xD003]
    while (address := addresses[-1] + dice.randint(1, widest)) < 0xD400:
        addresses.append(address)
    image = linked(SUM_OF_ODD_NUMBERS + fences(addresses) + "at $D400\n.res $2400, 2")
    assert {image[address - 0xC000] for address in addresses} == {2}
    machine = Machine()
    machine.board.rom_space.load(image)
    assert machine.call(0xD000).a == 1 + 3 + 5 + 7


def test_a_routine_that_fits_takes_the_place_of_its_jump(linked):
    image = linked("section basic\nentry $D000\ninx\niny\ninx\nrts")
    assert image[0x1000:0x1004] == b"\xe8\xc8\xe8\x60"


def test_anchors_lie_as_close_as_their_instructions(linked):
    image = linked("section monitor\nanchor $F900\ninx\nanchor $F901\nlda #1\nanchor $F904\nrts")
    assert image[0x3900:0x3905] == b"\xe8\xa9\x01\xea\x60"


def test_anchored_code_branches_where_it_can_and_drops_a_jump_to_what_is_next(linked):
    image = linked(
        "section monitor\nanchor $F900\njcs $F910\njeq $FA00\njmp $F907\n"
        "anchor $FA00\nrts\nanchor $F907\nrts\nanchor $F910\nrts"
    )
    assert image[0x3900:0x3908] == bytes.fromhex("B0 0E  D0 03 4C 00 FA  60")


@pytest.mark.parametrize("intruder", [0xF903, 0xF905, 0xF908, 0xF90A])
def test_anchored_code_makes_way_for_another_entry_point(linked, intruder):
    machine = Machine()
    machine.board.rom_space.load(
        linked(
            "section monitor\nanchor $F900\nlda #0\nldx #3\nclc\nmore: adc #5\ndex\nbne more\nrts\n"
            f"entry {intruder}\nlda #1\nrts"
        )
    )
    assert (machine.call(0xF900).a, machine.call(intruder).a) == (15, 1)


def test_an_anchor_with_no_room_is_refused(linked):
    with pytest.raises(Pocket2Error, match=r"rom.s:5: \$F900 has no room for a JMP before \$F902"):
        linked("section monitor\nanchor $F900\nlda $1234\nanchor $F902\nrts")


def test_a_timed_routine_stays_in_one_piece_and_one_page(linked):
    routine = "section monitor\ntimed\nspin: dex\nbne spin\niny\niny\nrts\n"
    image = linked(f"{routine}at $F882\n.res $7B\nat $F904\n.res $6EE")
    assert image[0x3FF4:0x3FFA] == bytes.fromhex("CA D0 FD C8 C8 60")


def test_a_section_in_both_banks_avoids_what_either_holds(linked):
    image = linked(
        "section basic_both\ninx\nrts\nat $D000\n.res $1000\nat BANK2 + $E002\n.res $17FE"
    )
    assert image[0x2000:0x2002] == image[0x6000:0x6002] == b"\xe8\x60"


def test_a_call_into_the_other_bank_is_refused(linked):
    with pytest.raises(Pocket2Error, match=r"rom.s:6: the target is not in the bank of section"):
        linked("section basic\nnear: rts\nsection basic_far\njmp near")


def test_a_full_section_is_refused(linked):
    with pytest.raises(Pocket2Error, match=r"rom.s:4: section basic is full"):
        linked("section basic\njmp 0\nat $D002\n.res $27FE")


@pytest.fixture(scope="module")
def draft():
    return Draft(Assembly(SOURCE, banks=2).result)


def open_addresses(draft, area):
    """Those with three bytes of their own, and no anchor in the two before."""
    anchors = draft.anchors.values()
    taken = draft.fixed | {address + offset for address in anchors for offset in range(3)}
    return [address for address in area if taken.isdisjoint(range(address, address + 3))]


def test_the_firmware_makes_way_for_more_entry_points_and_still_runs(draft, tmp_path):
    dice = random.Random(1)
    in_basic = dice.sample(open_addresses(draft, range(0xD000, 0xF7FE, 3)), 60)
    in_monitor = dice.sample(open_addresses(draft, range(0xF800, 0xFFF8, 3)), 4)
    (tmp_path / "more.s").write_text(
        f'.include "{SOURCE.as_posix()}"\n'
        + "".join(f"entry {address}, load_true\n" for address in in_basic)
        + "section monitor_far\n"
        + "".join(f"cold_entry {address}\n" for address in in_monitor)
        + "lda #$81\nrts"
    )
    (tmp_path / "more.rom").write_bytes(firmware(tmp_path / "more.s").image())
    machine = Machine(rom=tmp_path / "more.rom")
    machine.type('10 DIM A$(2): A$(1) = "X" + STR$(SQR(49) / 2): PRINT A$(1)\nRUN\n')
    machine.run_until_text("X3.5")
    machine.run_until_input()
    assert {machine.call(address).a for address in in_basic + in_monitor} == {0x81}


def test_the_monitor_has_room_for_an_entry_point_all_through(draft):
    monitor = copy.copy(draft)
    monitor.sections = [s for s in draft.sections if s.name in ("monitor", "monitor_high")]
    for address in open_addresses(draft, range(0xF800, 0xFFF8))[::100]:
        monitor.fixed = draft.fixed | {*range(address, address + 3)}
        used = {*Layout(monitor).addresses.values()}
        assert address not in used
