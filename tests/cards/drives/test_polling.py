"""A loop that waits for a nibble is run in one call, and the machine is the same as without."""

import random

import pytest

from pocket2 import Machine, assemble
from pocket2.cards.disk_ii.latch_table import LatchTable
from pocket2.cpu.translator import profiler
from tests.disks import SYNC, cells, put, woz

WAITS = {
    "by slot": ": lda $C08C,x~bpl :-",
    "by address": ": ldy $C0EC~bpl :-~tya",
    "patched": "lda #$EC~sta :+ + 1~lda #$C0~sta :+ + 2~: lda $C0EC~bpl :-",
    "patched to RAM": "lda :+ + 2~eor #$C0 ^ $61~sta :+ + 2~: lda $C0EC~bpl :-",
    "out of step": "lda $C08D,x~lda $C08E,x~: lda $C08C,x~bpl :-~inc 7~inc 7~: lda $C08C,x~bpl :-",
    "as the motor stops": "lda $C088,x~: lda $C08C,x~bpl :-",
    "on another switch": ": lda $C08E,x~bpl :-~: lda $C08C,x~bpl :-",
    "across a page": "jmp :+~.org $60FC~: lda $C08C,x~bpl :-~bit $C0EC~: lda $C08C,x~bpl :-",
}


def track(chance):
    pieces = [SYNC * 5, "000", "0" * 40, *(cells(nibble) for nibble in range(0x96, 0x100, 5))]
    return "".join(chance.choices(pieces, k=300))


@pytest.mark.parametrize("profile", ["pocket2e", "pocket2e-6502", "pocket2c"])
@pytest.mark.parametrize("name", WAITS)
def test_waiting_for_nibbles_gives_the_same_machine(tmp_path, monkeypatch, name, profile):
    waits, await_nibble = [], LatchTable.await_nibble
    monkeypatch.setattr(profiler, "HOT", 2)
    monkeypatch.setattr(profiler, "RESTING_CYCLES", 0)
    monkeypatch.setattr(
        LatchTable, "await_nibble", lambda *given: waits.append(await_nibble(*given)) or waits[-1]
    )
    chance = random.Random(name + profile)
    disk = put(tmp_path / "a.woz", woz({0: track(chance)}, timing=chance.choice([28, 32, 33])))
    source = f""".org $6000~ldx #$60~lda $C089,x~loop:~{WAITS[name]}
        ldy 6~sta $7000,y~inc 6~jmp loop~.org $61EC~.byte $FF"""
    machines = [Machine(profile, translate=on) for on in (True, False)]
    for machine in machines:
        machine.insert_disk(disk, read_only=True)
        machine.cpu.pc = machine.load(assemble(source.replace("~", "\n"))).entry
    for turn in range(16):
        cycles = chance.randrange(2500)
        for machine in machines:
            if turn == 8 and name == "as the motor stops":
                machine.cpu.processorCycles += 1_020_484 - machine.cycles - 3000
            machine.board.run(machine.cycles + cycles)
        assert machines[0].cycles == machines[1].cycles
    assert machines[0].save_state() == machines[1].save_state()
    assert any(waited for _, waited in waits) or name == "on another switch"
