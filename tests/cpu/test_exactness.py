"""Random programs run with and without translation, and everything is compared."""

import random

import pytest

from pocket2 import Machine
from pocket2.cpu import CPU_TYPES, Cpu6502, CpuR65C02
from pocket2.cpu.translator.path import STRETCH
from pocket2.cpu.translator.templates import TRANSLATABLE
from pocket2.memory.bus import paged
from tests.cpu.programs import POINTERS, Program
from tests.cpu.rig import SWITCHES, Rig, registers

ORIGINS = (0x0030, 0x00C0, 0x0190, 0x0300, 0x03E0, 0x1FD0, 0x7FC0, 0xBF00, 0xD000)
DEVICES = (*SWITCHES, *SWITCHES, 0xC030, 0xC08C, 0xC0FF, 0xBFF0, 0x7FF0, 0x8000)


def rigs(rng, chip):
    origin = rng.choice(ORIGINS)
    program = Program(rng, chip.opcodes, origin, DEVICES, rng.choice([0, 0.1, 0.3]))
    main = bytearray(rng.randbytes(0x10000))
    main[POINTERS.start : POINTERS.stop] = program.pointers()
    main[origin : origin + len(program.code)] = program.code
    main[0xFFFC:] = (program.start | program.handler << 16).to_bytes(4, "little")
    other = main.copy()
    for _ in range(rng.choice([0, 2, 6])):
        other[origin + rng.randrange(len(program.code))] ^= 1 << rng.randrange(8)
    code = range(origin, origin + len(program.code))
    return code, [Rig(chip, main, other, program.start, translate) for translate in (True, False)]


def meddle(rig, rng, code):
    """What a machine's user does between two runs."""
    roll, address, value = rng.random(), rng.choice(code), rng.randrange(256)
    if roll < 0.03:
        rig.bus.poke(address, value)
    elif roll < 0.06:
        rig.banks[0][address >> 8][address & 0xFF] = value
        rig.engine.forget()
    elif roll < 0.25:
        rig.engine.irq = not rig.engine.irq
    elif roll < 0.3:
        rig.engine.step()
    if rig.cpu.jammed or rig.cpu.pc not in code:
        rig.cpu.reset()


def compare(chip, seed):
    rng = random.Random(seed)
    code, (translated, plain) = rigs(rng, chip)
    breakpoints = frozenset(rng.sample(code, 2))
    for turn in range(24):
        until = plain.cpu.processorCycles + rng.randrange(500)
        stops = breakpoints if rng.random() < 0.03 else frozenset()
        for rig in (translated, plain):
            rig.engine.run(until, stops)
        assert translated.state() == plain.state(), f"seed {seed}, run {turn}"
        for rig in (translated, plain):
            meddle(rig, random.Random(seed * 100 + turn), code)


@pytest.mark.parametrize("chip", CPU_TYPES.values())
def test_random_programs_run_the_same(eager, translations, chip):
    for seed in range(40):
        compare(chip, seed)
    assert len(translations) > 100


@pytest.mark.parametrize("chip", CPU_TYPES.values())
def test_random_programs_run_the_same_in_steps(no_blocks, chip):
    for seed in range(40, 60):
        compare(chip, seed)


@pytest.mark.parametrize("chip", [Cpu6502, CpuR65C02])
def test_every_opcode_runs_the_same_in_a_block(eager, translations, chip):
    for code, start in run_every_opcode(chip):
        assert start in translations or chip.opcodes[code].stem not in TRANSLATABLE, hex(code)


@pytest.mark.parametrize("chip", [Cpu6502, CpuR65C02])
def test_every_opcode_runs_the_same_as_a_step(no_blocks, chip):
    assert len(list(run_every_opcode(chip))) == 256


def run_every_opcode(chip):
    """Compares each from random registers, and then gives it with its address."""
    rng = random.Random(0)
    memory = bytearray(rng.randbytes(0x10000))
    starts = range(0xE010, 0xE010 + 0x11 * 256, 0x11)
    for code, start in enumerate(starts):  # JMP start; start: NOP, the opcode, PHP, JMP $C100
        instruction = [code, rng.randrange(256), rng.choice([0x00, 0x20, 0x20, 0xC0])]
        body = [0xEA, *instruction[: chip.opcodes[code].length], 0x08, 0x4C, 0x00, 0xC1]
        memory[start - 6 : start + len(body)] = [0x4C, start & 0xFF, start >> 8, 0, 0, 0, *body]
    pair = [Rig(chip, memory, memory, 0, translate) for translate in (True, False)]
    for rig in pair:
        rig.bus.map_writes(0xE0, paged(bytes(0x2000)))  # safe from code that goes astray
    for code, start in enumerate(starts):
        for _ in range(12):
            state = dict(zip(("a", "x", "y", "sp", "p"), rng.randbytes(5), strict=True))
            for rig in pair:
                vars(rig.cpu).update(state, pc=start - 6, p=state["p"] | 0x30, jammed=False)
                rig.engine.irq = False
                rig.engine.run(rig.cpu.processorCycles + STRETCH + 20, frozenset({0xC100}))
            assert registers(pair[0].cpu) == registers(pair[1].cpu), hex(code)
        assert pair[0].state() == pair[1].state(), hex(code)
        yield code, start


def start_machine(profile, seed, translate):
    """A random program in main and auxiliary RAM and in the language card, interrupts and all."""
    rng = random.Random(seed)
    machine = Machine(profile, translate=translate)
    bus, origin = machine.bus, rng.choice([0x0300, 0x07C0, 0x7FC0, 0xD000])
    switches = [*range(0xC000, 0xC090), 0xC0EC, 0xC300, 0xC800, 0xCFFF, 0x8000]
    program = Program(rng, machine.cpu.opcodes, origin, rng.sample(switches, 12), touchy=0.3)
    for switch in (0xC083, 0xC083):  # the language card's RAM
        bus.read(switch)
    for ramwrt, altzp in ((0xC005, 0xC009), (0xC004, 0xC008)):
        bus.write(ramwrt, 0)
        bus.write(altzp, 0)
        bus.poke(origin, program.code)
        bus.poke(POINTERS.start, program.pointers())
        bus.poke(0xFFFE, program.handler.to_bytes(2, "little"))
    for switch in (0xC07F, 0xC05B):  # on a IIc, the VBL interrupt
        bus.write(switch, 0)
    machine.cpu.pc = program.start
    machine.type("SOME KEYS")
    return machine


@pytest.mark.parametrize("profile", ["pocket2e", "pocket2c", "pocket2e-6502"])
def test_random_programs_leave_the_whole_machine_the_same(eager, profile):
    for seed in range(8):
        translated, plain = (start_machine(profile, seed, on) for on in (True, False))
        for machine in (translated, plain):
            machine.run_frames(2)
        assert translated.save_state() == plain.save_state(), f"seed {seed}"
