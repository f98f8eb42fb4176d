"""When code is translated and when it is not, and that a changed byte is never missed."""

import random

import pytest
from py65.devices.mpu6502 import MPU

from pocket2.cpu.translator import cache, profiler
from pocket2.cpu.translator.builder import MAX_INSTRUCTIONS
from pocket2.cpu.translator.tables import STATUS, tables
from pocket2.timing import CYCLES_PER_FRAME
from tests.cpu.rig import SWAP_LOW, SWAP_READS, Card, computer

LOADER = "start: lda #1 \n sta $C030 \n jmp start"
BIG = "start: \n .repeat 400 \n clc \n bcc * + 4 \n nop \n nop \n inx \n .endrepeat \n jmp start"


def run(rig, cycles=20_000):
    """Run on, and give every value that a device was sent meanwhile."""
    rig.accesses.clear()
    rig.engine.run(rig.cpu.processorCycles + cycles)
    return {value for _, _, value in rig.accesses}


def share_on_py65(rig):
    """How much of a further run is left to py65, near enough."""
    steps, step = [], rig.cpu.step
    rig.cpu.step = lambda: steps.append(1) or step()
    run(rig, 30_000)
    return len(steps) / 10_000


def share_outside_blocks(rig):
    known = rig.engine._cache.known
    before = sum(known.fell) + sum(known.jumped)
    run(rig, 30_000)
    return (sum(known.fell) + sum(known.jumped) - before) / 10_000


def test_cold_code_is_not_translated(translations):
    rig = computer("start: ldx #20 \n @loop: dex \n bne @loop \n done: jmp done")
    rig.engine.run(1000, frozenset({rig.symbols["done"]}))
    assert translations == []


@pytest.mark.parametrize(
    "source",
    [
        LOADER,
        "start: inc load + 1 \n load: lda $1000 \n jmp start",
        "start: ldx #1 \n inc load,x \n load: lda $1000 \n jmp start",
        "start: lda flip \n eor #$E8 ^ $CA \n sta flip \n flip: inx \n jmp start",
        "start: lda jump + 1 \n eor #3 \n sta jump + 1 \n jump: jmp $1000 \n"
        " .org $1000 \n jmp start \n jmp start",
        f"start: sta {SWAP_READS} \n inx \n jmp start",
        f"start: sta {SWAP_LOW} \n inc $10 \n jmp start",
        "start: lda #$C0 \n sta $11 \n lda ($10),y \n ldy #$30 \n jmp start",
        "start: sed \n adc #7 \n jmp start",
        "start: brk \n nop \n jmp start \n handler: rti",
        ".org $0100 \n start: inx \n iny \n jmp start",
    ],
)
def test_a_hot_loop_settles_into_translated_code(translations, source):
    rig = computer(source)
    run(rig, 40_000)
    settled = len(translations)
    assert share_outside_blocks(rig) < 0.01
    assert len(translations) == settled <= 8


def test_a_poke_reaches_translated_code(translations):
    rig = computer(LOADER)
    run(rig)
    for value in range(2, 10):
        rig.bus.poke(rig.symbols["start"] + 1, value)
        rig.cpu.pc = rig.symbols["start"]
        assert run(rig) == {value}
    assert len(translations) == 2


@pytest.mark.parametrize("order", [("start", "patch"), ("patch", "start")])
def test_a_translated_store_reaches_other_translated_code(translations, order):
    source = f"{LOADER} \n patch: stx start + 1 \n nop \n jmp patch"
    run(computer(source))  # the process now keeps a translation with the operand built in
    rig = computer(source)
    for x in (1, 2):  # until both loops are hot, the store changes nothing
        for label in (*order, "start"):
            rig.cpu.pc, rig.cpu.x = rig.symbols[label], x
            sent = run(rig, 8000)
        assert sent == {x}


@pytest.mark.parametrize(("cycles", "volatile"), [(20_000, True), (600_000, False)])
def test_a_program_loaded_over_an_old_one_is_not_taken_to_modify_itself(cycles, volatile):
    rig = computer(LOADER)
    rig.bus.clock = lambda: rig.cpu.processorCycles
    run(rig, cycles)
    rig.bus.poke(0x0300, bytes([0xA2, 1, 0xE8, 0x8E, 0x30, 0xC0, 0x4C, 0x00, 0x03]))  # STX of 2
    rig.cpu.pc = 0x0300
    assert run(rig) == {2}
    assert (0x0300 in rig.engine._cache.known.volatile) == volatile


def test_forget_drops_only_the_code_that_changed(translations):
    rig = computer(LOADER)
    run(rig)
    rig.engine.forget()
    run(rig)
    assert len(translations) == 1
    rig.banks[0][0x03][0x01] = 2
    rig.engine.forget()
    rig.cpu.pc = rig.symbols["start"]
    assert run(rig) == {2}


def test_a_write_to_the_other_bank_leaves_code_alone(translations):
    rig = computer(LOADER)
    run(rig)
    rig.bus.map_writes(0x03, [rig.banks[1][0x03]])
    rig.bus.poke(0x0300, bytes(8))
    run(rig)
    assert len(translations) == 1


@pytest.mark.parametrize("page", [0x00, 0x01, 0x20, 0xC0])
def test_a_device_mapped_later_sees_the_accesses_of_hot_code(translations, page):
    rig = computer(f"start: sta a:{page << 8 | 0x30} \n jmp start")
    rig.engine.run(7000)
    seen = []
    rig.bus.map_writes(page, [Card(lambda offset, value: seen.append(rig.cpu.processorCycles))])
    rig.engine.run(14000)
    assert seen == list(range(7003, 14000, 7))


def test_a_second_machine_takes_over_the_translations_of_the_same_code_only(translations):
    for source, value, made in ((LOADER, 1, 1), (LOADER, 1, 1), (LOADER.replace("#1", "#2"), 2, 2)):
        rig = computer(source)
        assert (run(rig), len(translations)) == ({value}, made)
        assert share_outside_blocks(rig) < 0.01


def test_a_big_program_is_translated_a_little_in_each_frame(translations):
    rig = computer(BIG)
    most, sizes = CYCLES_PER_FRAME // profiler.RESTING_CYCLES + MAX_INSTRUCTIONS, [0]
    for _ in range(profiler.HOT * 2800 // CYCLES_PER_FRAME + 8):
        run(rig, CYCLES_PER_FRAME)
        sizes.append(sum(len(kept.instructions) for kept in profiler._kept.values()))
        assert sizes[-1] - sizes[-2] <= most
    assert sizes[-1] > 2 * most


def test_a_long_straight_run_is_translated_as_soon_as_its_start(translations):
    rig = computer("start: \n .repeat 600 \n nop \n .endrepeat \n jmp start")
    blocks = 600 // MAX_INSTRUCTIONS
    rounds = profiler.HOT + (blocks + 1) * profiler.WARM  # and not HOT for each block
    run(rig, 1203 * rounds + 600 * profiler.RESTING_CYCLES)
    assert len(translations) >= blocks


def test_code_with_no_block_goes_in_steps(translations):
    rig = computer(BIG)
    assert share_on_py65(rig) < 0.05
    assert translations == []


def test_both_caches_are_bounded(eager, translations, monkeypatch):
    monkeypatch.setattr(cache, "MAX_BLOCKS", 4)
    monkeypatch.setattr(profiler, "MAX_KEPT", 4)
    rig = computer(BIG)
    run(rig, 2800 + 1600)
    assert len(translations) > 4
    assert len(rig.engine._cache.entries) <= 4
    assert len(profiler._kept) <= 4


@pytest.mark.parametrize(("name", "code"), [("ADC", 0x69), ("SBC", 0xE9), ("CMP", 0xC9)])
def test_the_arithmetic_tables_agree_with_py65(name, code):
    mpu, table, rng = MPU(), tables()[name], random.Random(0)
    for a in range(256):
        for operand in (0x00, 0x7F, 0x80, 0xFF, a, a ^ 0x7F, a ^ 0xFF, *rng.randbytes(8)):
            carry = rng.randrange(2)
            mpu.memory[0:2], mpu.pc, mpu.a, mpu.p = (code, operand), 0, a, carry
            n, z, c, v, *_ = STATUS[mpu.step().p]
            if name == "CMP":
                difference, no_borrow = table[a][operand]
                assert (difference & 0x80, not difference, no_borrow) == (n & 0x80, not z, c)
            else:
                assert table[carry][a][operand] == (mpu.a, mpu.a, mpu.a, c, v)
