"""The Monitor at its prompt, and the routines behind its commands."""

import pytest

from tests.firmware.monitor.bench import (
    CARRY,
    DECIMAL,
    address,
    as_enhanced,
    high,
    row_address,
)

BYTES = bytes(range(0x10, 0x30))


def session(bench, *lines):
    """Type lines at the prompt, with BYTES at $300. Gives what the Monitor answered."""
    bench.poke(0x300, BYTES)
    bench.jump("MONZ", "".join(line + "\n" for line in lines))
    return [line for line in bench.lines if not line.startswith("*")]


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (["305"], ["0305- 15"]),
        (["120305"], ["0305- 15"]),
        (["300 302"], ["0300- 10", "0302- 12"]),
        (["306.309"], ["0306- 16 17", "0308- 18 19"]),
        (["306.300"], ["0306- 16"]),
        (["300", ".302"], ["0300- 10", "0301- 11 12"]),
        (["305", "", ""], ["0305- 15", " 16 17", "0308- 18 19 1A 1B 1C 1D 1E 1F"]),
        (["F0+13", "5-7"], ["=03", "=FE"]),
        (["Q 300"], []),
    ],
)
def test_examine_and_arithmetic(bench, lines, answer):
    assert session(bench, *lines) == answer


def test_store_goes_on_from_where_it_stopped(bench):
    session(bench, "3FE:1  2 103", ":4")
    assert bench.bytes(0x3FE, 4) == bytes([1, 2, 3, 4])


def test_move_copies_and_verify_reports_the_differences(bench):
    answer = session(bench, "5000<300.31FM", "5002:77", "5000<300.31FV")
    assert bench.bytes(0x5000, 0x20) == BYTES[:2] + b"\x77" + BYTES[3:]
    assert answer == ["0302-12 (77)"]


def test_a_move_onto_itself_fills(bench):
    session(bench, "301<300.306M")
    assert bench.bytes(0x300, 9) == b"\x10" * 8 + b"\x18"


def test_go_runs_with_the_registers_that_were_stored(bench):
    answer = session(bench, "320:20 41 F9 60", "\x05", ":AB CD 1 0", "320G 305")
    assert answer[1:] == ["ABCD", "0305- 15"]


def test_ctrl_y_goes_to_the_users_command_with_its_numbers(bench):
    bench.poke("USRADR", bytes.fromhex("4C 69 FF"))
    session(bench, "1111<2222.3333\x19")
    assert [bench.word(name) for name in ("A4L", "A1L", "A2L")] == [0x1111, 0x2222, 0x3333]


def test_i_and_n_choose_inverse_and_normal(bench):
    session(bench, "I 300 N 301")
    assert (bench.byte(row_address(3)), bench.byte(row_address(4))) == (0x30, 0xB0)


@pytest.mark.parametrize(("key", "hook"), [("\x10", "CSWL"), ("\x0b", "KSWL")])
def test_ctrl_p_and_ctrl_k_set_the_hooks(bench, key, hook):
    copy = address(hook)
    session(bench, f"5{key} 300<{copy:X}.{copy + 1:X}M 0{key}")
    assert bench.word(0x300) == 0xC500


@as_enhanced
def test_small_letters_are_as_good_as_capitals(bench):
    assert session(bench, "30a:fe", "310<30a.30am 310") == ["0310- FE"]


@as_enhanced
def test_a_quote_stores_a_character(bench):
    session(bench, "300:'H 'i 0")
    assert bench.bytes(0x300, 4) == high("Hi") + b"\x00\x13"


@as_enhanced
def test_search_finds_a_byte_or_a_pair(bench):
    answer = session(bench, "318:12 0", "12<300.31FS", "1312<300.31FS")
    assert answer == ["0302-", "0318-", "0302-"]


@pytest.mark.parametrize("name", ["MON", "MONZ", "OLDRST"])
def test_each_way_in_prompts(bench, name):
    bench.jump(name, "FF58\n")
    assert bench.lines == ["*FF58", "FF58- 60", "*"]


def test_mon_leaves_decimal_mode(bench):
    bench.machine.cpu.p |= DECIMAL
    bench.jump("MON", "9+1\n")
    assert "=0A" in bench.lines


def test_oldrst_takes_back_the_hooks_and_the_window(bench):
    bench.set_words(CSWL=0x300, KSWL=0x300)
    bench.set(INVFLG=0x3F, WNDWDTH=10)
    bench.jump("OLDRST")
    assert (bench.word("CSWL"), bench.word("KSWL")) == (address("COUT1"), address("KEYIN"))
    assert (bench.window, bench.byte("INVFLG")) == ((0, 40, 0, 24), 0xFF)


@pytest.mark.parametrize("name", ["MONZ4", "NXTITM"])
def test_a_line_poked_into_the_buffer_is_obeyed(bench, name):
    bench.poke("IN", high("300:C1 C2 N 300.301\n"))
    bench.set(MODE=0)
    bench.machine.cpu.y = 0
    bench.jump(name)
    assert bench.lines == ["0300- C1 C2", "*"]


def test_getnum_reads_hex_and_codes_the_character_after_it(bench):
    bench.poke("IN", high(" 12AF.\n"))
    bench.call("ZMODE")
    number = bench.call("GETNUM", y=1)
    assert (number.a, number.x, number.y) == (0xA7, 1, 6)
    assert [bench.word(name) for name in ("A1L", "A2L", "A3L")] == [0x12AF] * 3
    nothing = bench.call("GETNUM", y=6)
    assert (nothing.a, nothing.x, bench.word("A1L"), bench.word("A2L")) == (0xC6, 0, 0x12AF, 0)


def test_nxtchr_and_dig_add_to_the_number_and_a_mode_spares_a1(bench):
    bench.poke("IN", high(".3\n"))
    bench.set(YSAV=1)
    bench.call("SETMODE")
    bench.set_words(A1L=0x7777, A2L=0x0001)
    bench.call("DIG", a=2, y=1)
    bench.call("NXTCHR", y=1)
    assert (bench.byte("MODE"), bench.word("A1L"), bench.word("A2L")) == (0xAE, 0x7777, 0x1233)


def test_tosub_runs_the_command_that_chrtbl_names(bench):
    bench.poke("IN", high("I"))
    code = bench.call("GETNUM", y=0).a
    bench.set(MODE=0xBA)
    result = bench.call("TOSUB", y=bench.bytes("CHRTBL", 23).index(code))
    assert (result.a, bench.byte("MODE"), bench.byte("INVFLG")) == (0xBA, 0, 0x3F)


def test_subtbl_leads_return_to_crmon(bench):
    bench.poke("IN", high("\n"))
    place = bench.bytes("CHRTBL", 23).index(bench.call("GETNUM", y=0).a)
    assert 0xFE01 + bench.byte(address("SUBTBL") + place) == address("CRMON")


def test_nxta4_and_nxta1_count_across_a_page_and_tell_the_end(bench):
    bench.set_words(A1L=0x12FF, A2L=0x1300, A4L=0x20FF)
    results = [bench.call(name, x=1, y=2) for name in ("NXTA4", "NXTA1", "NXTA1")]
    assert [(r.p & CARRY, r.x, r.y) for r in results] == [(0, 1, 2), (1, 1, 2), (1, 1, 2)]
    assert (bench.word("A1L"), bench.word("A4L")) == (0x1302, 0x2100)


def test_lt_move_and_verify_as_subroutines(bench):
    bench.poke(0x300, BYTES)
    bench.set_words(A2L=0x50F0)
    bench.call("LT")
    assert bench.word("A5L") == 0x50F0
    bench.set_words(A1L=0x300, A2L=0x31F)
    assert bench.call("MOVE", x=7).x == 7
    assert (bench.bytes(0x50F0, 0x20), bench.word("A1L"), bench.word("A4L")) == (
        BYTES,
        0x320,
        0x5110,
    )
    bench.set_words(A1L=0x300, A2L=0x300, A4L=0x301)
    bench.call("VERIFY")
    assert bench.lines == ["0300-10 (11)"]


def test_xam_xam8_blank_and_bl1_as_subroutines(bench):
    bench.poke(0x300, BYTES)
    bench.set_words(A1L=0x304, A2L=0x305)
    bench.call("XAM")
    bench.call("XAM8")
    bench.set_words(A2L=0x308)
    bench.call("BLANK", a=0, x=1)
    bench.set(YSAV=1)
    bench.call("BL1")
    assert bench.lines == ["0304- 14 15 16 17", "0308- 18 19 1A 1B 1C 1D 1E 1F"]


def test_xam8_sets_a2_before_it_prints(bench):
    bench.set_words(A1L=0x3E, A2L=0x1234)
    bench.call("XAM8")
    assert bench.lines == [" 3F 00"]


def test_crmon_ends_the_line_and_prompts(bench):
    bench.poke(0x300, bytes.fromhex("A2 00  20 F6 FE  00"))
    bench.set(YSAV=5)
    bench.jump(0x300)
    assert bench.lines == ["*"]


def test_a1pc_copies_unless_x_is_0(bench):
    bench.set_words(A1L=0x1234, PCL=0x5678)
    bench.call("A1PC", x=0)
    assert bench.word("PCL") == 0x5678
    assert (bench.call("A1PC", x=1, y=2).y, bench.word("PCL")) == (2, 0x1234)


def test_go_and_usrcmd_as_subroutines(bench):
    bench.set_words(A1L=address("IORTS"))
    bench.poke("ACC", bytes([1, 2, 3, CARRY]))
    result = bench.call("GO", x=1)
    assert (result.a, result.x, result.y, result.p & CARRY) == (1, 2, 3, CARRY)
    bench.poke("USRADR", bytes.fromhex("A9 42 60"))
    assert bench.call("USRCMD").a == 0x42


def test_save_and_restore(bench):
    saved = bench.execute("sed\nsec\njmp SAVE", a=1, x=2, y=3)
    assert (bench.bytes("ACC", 3), saved.p & DECIMAL) == (bytes([1, 2, 3]), 0)
    assert bench.byte("SPNT") == bench.machine.cpu.sp - 2
    result = bench.call("RESTORE")
    assert (result.a, result.x, result.y) == (1, 2, 3)
    assert result.p & (DECIMAL | CARRY) == DECIMAL | CARRY
    bench.call("SAV1", a=7, x=8, y=9)
    assert bench.bytes("ACC", 3) == bytes([1, 8, 9])


@pytest.mark.parametrize(("name", "above"), [("REGDSP", [""]), ("REGZ", [""]), ("RGDSP1", [])])
def test_the_registers_are_shown(bench, name, above):
    bench.poke("ACC", bytes.fromhex("0A 1B 2C 3D 4E"))
    bench.call(name)
    assert bench.rows == [*above, " A=0A X=1B Y=2C P=3D S=4E"]
