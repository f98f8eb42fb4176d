"""A program may bring the enhanced IIe's own Monitor, which reaches $Cxxx at its own addresses."""

import pytest

from tests.firmware.monitor.bench import APPLE_ENHANCED, OURS, PROGRAM, address, build, high, on
from tests.support import reference

pytestmark = on(OURS[0], APPLE_ENHANCED)
HOME, VTABZ = 5, 4


@pytest.fixture(autouse=True)
def cards_showing(bench):
    bench.flip("CLRINTCXROM")


def into_the_language_card(bench, monitor):
    for _ in range(2):
        bench.machine.bus.read(address("LCRAM2"))
    bench.poke(0xF800, monitor)


def test_a_service_is_chosen_by_its_number(bench):
    bench.print("text")
    assert bench.call("SERVICE", y=HOME, x=7).x == 7
    assert (bench.lines, bench.cursor, bench.is_on("RDINTCXROM")) == ([], (0, 0), False)


def test_the_row_for_vtabz_comes_in_basl_and_y_in_a(bench):
    bench.set(BASL=9, WNDLFT=3)
    result = bench.call("SERVICE", y=VTABZ, a=0x42)
    assert (bench.word("BASL"), result.a, result.y) == (0x4AB, 0xAB, 0x42)


def test_an_escape_key_becomes_a_capital_and_an_arrow_its_letter(bench):
    keys = bytes(bench.call("SERVICE", y=1, a=key).a for key in b"\x8b\x88\x95\x8a\xe1\xb4")
    assert keys == high("IJKMA4")


@pytest.mark.parametrize(("flags", "back"), [(0x30, "SHOWCARDS"), (0xB0, "RTS7")])
def test_c100_goes_back_to_the_monitor_by_whether_the_cards_were_showing(bench, flags, back):
    bench.print("text")
    into_the_language_card(bench, bytes(0x800))
    bench.poke(back, b"\x60")
    bench.execute(f"sta SETINTCXROM\nlda #{flags}\npha\nldy #{HOME}\njmp $C100")
    assert bench.lines == []


@pytest.mark.parametrize(("carry", "shown"), [("clc", 0xC2), ("sec", 0x02)])
def test_the_middle_of_cout1_drops_a_byte_and_applies_invflg_by_the_carry(bench, carry, shown):
    bench.set(INVFLG=0x3F)
    result = bench.execute(f"pha\nlda #$C2\n{carry}\njmp {address('COUT1_2')}", y=5)
    assert (bench.byte(0x400), result.a, result.y) == (shown, shown, 5)


@pytest.mark.reference
@pytest.mark.parametrize(("slot", "keys"), [(0, "AB\x08\x15\x1bK C\n"), (3, "AB\x08\x15C\n")])
def test_apples_monitor_prints_and_reads_from_the_language_card(bench, slot, keys):
    into_the_language_card(bench, reference("Apple2e_Enhanced.rom").read_bytes()[-0x800:])
    bench.machine.type(keys)
    calls = "INIT SETVID SETKBD OUTPORT CROUT HOME SCROLL CLREOP CROUT GETLN1"
    source = "".join(f"lda #{slot}\njsr {name}\n" for name in calls.split())
    bench.machine.cpu.pc = PROGRAM
    bench.machine.load(build(f"{source}stay: jmp stay"))
    bench.machine.run_frames(30)
    assert (bench.bytes("IN", 4), bench.rows) == (high("ABC\n"), ["", "ABC" if slot else "AB C"])
