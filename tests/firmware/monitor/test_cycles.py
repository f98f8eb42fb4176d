"""The Monitor is as quick as Apple's and as in our first release, and takes little host time."""

import pytest

from tests.firmware.monitor.bench import (
    APPLE_ENHANCED,
    APPLE_FIRST,
    OURS,
    PROGRAM,
    Bench,
    build,
    high,
    on,
)

LINE = "The quick brown fox jumps over the lazy dog.\n"
RELEASED = {
    "PLOT": 92,
    "HLINE": 1162,
    "VLINE": 2492,
    "SCRN": 78,
    "GBASCALC": 41,
    "INSDS2": 152,
    "INIT": 156,
    "SETWND": 134,
    "TABV": 77,
    "BASCALC": 41,
    "VTAB": 74,
    "UP": 86,
    "CR": 94,
    "HOME": 13858,
    "CLREOP": 8627,
    "CLREOL": 561,
    "SCROLL": 16957,
    "RDKEY": 107,
    "KEYIN": 90,
    "COUT": 77,
    "CROUT": 177,
    "PRBYTE": 209,
    "MOVE": 1919,
    "SETKBD": 55,
    "SETVID": 58,
    "GETNUM": 472,
}
"""The cycles that `call_cycles` gives for the firmware of the first release."""
RELEASED_IN_80_COLUMNS = [("COUT1", 1, 285, 285), ("CLREOL", 70, 417, 372)]
"""The same after PR#3: a routine, the cursor's column, and the cycles on pocket2e and pocket2c."""


def call_cycles(bench, name):
    bench.flip("CLRINTCXROM")
    bench.set(H2=30, V2=30, CV=9, MODE=0)
    bench.set_words(A1L=0x6000, A2L=0x6020, A4L=0x6100)
    bench.poke("IN", high("3F0 "))
    bench.machine.type("K")
    return bench.call(name, a=0xC1 if "COUT" in name else 9, y=0 if name == "GETNUM" else 5).cycles


@on(OURS[0])
@pytest.mark.parametrize("name", RELEASED)
def test_a_common_routine_takes_at_most_a_tenth_more_than_it_did(bench, name):
    assert call_cycles(bench, name) <= 1.1 * RELEASED[name]


@on(*OURS[:2])
@pytest.mark.parametrize(("name", "column", "iie", "iic"), RELEASED_IN_80_COLUMNS)
def test_so_does_one_in_80_columns(bench, name, column, iie, iic):
    bench.call("OUTPORT", a=3)
    bench.print("\n" + " " * column)
    assert call_cycles(bench, name) <= 1.1 * (iie if bench.firmware == OURS[0] else iic)


def cycles(firmware, slot, work):
    bench = Bench(firmware)
    bench.call("OUTPORT", a=slot)
    bench.print("\n")
    start = bench.machine.cycles
    work(bench)
    return bench.machine.cycles - start


@pytest.mark.reference
@pytest.mark.parametrize("apple", [APPLE_ENHANCED, APPLE_FIRST], ids=lambda apple: apple.rom)
@pytest.mark.parametrize("slot", [0, 3], ids=["40", "80"])
@pytest.mark.parametrize(
    "work",
    [
        pytest.param(lambda bench: bench.print(LINE * 10), id="printing"),
        pytest.param(lambda bench: bench.print("\n" * 30), id="scrolling"),
    ],
)
def test_text_is_no_slower(apple, slot, work, request):
    ratio = cycles(OURS[0], slot, work) / cycles(apple, slot, work)
    print(f"{request.node.name}: {ratio:.2f}")
    assert ratio <= 1


@pytest.mark.parametrize("firmware", OURS, ids=lambda firmware: firmware.profile)
def test_printing_and_scrolling_keep_out_of_the_page_that_cannot_be_translated(firmware):
    bench = Bench(firmware)
    bench.call("OUTPORT", a=3)
    bench.print("\n" * 24)
    bench.machine.load(build("lda #$C1\njsr COUT\njsr CROUT\njsr HOME\nstay: jmp stay"))
    bench.machine.cpu.pc = PROGRAM
    bench.machine.board.run(bench.machine.cycles + 150_000, frozenset(range(0xCF00, 0xD000)))
    assert bench.machine.cpu.pc == bench.machine.symbols.address("stay")
