"""What real programs do to the Monitor, beyond calling its documented routines."""

import pytest

from tests.firmware.monitor.bench import (
    APPLE_ENHANCED,
    APPLE_FIRST,
    OURS,
    PROGRAM,
    address,
    as_enhanced,
    build,
    high,
    on,
    row_address,
)

REUSED = range(0xF800, 0xFB3D)


def copy_to_the_language_card(bench):
    monitor = bench.bytes(0xF800, 0x800)
    for _ in range(2):
        bench.machine.bus.read(address("LCRAM2"))
    bench.poke(0xF800, monitor)


@pytest.mark.parametrize("slot", [0, 3])
def test_text_needs_nothing_below_fb3d(bench, slot):
    """Merlin and Apple Writer put their own code there."""
    copy_to_the_language_card(bench)
    bench.poke(REUSED.start, bytes(len(REUSED)))
    bench.call("SETKBD")
    bench.call("OUTPORT", a=slot)
    bench.print("\agone" + "\n" * 24)
    for name in ("HOME", "CLREOP", "CLREOL", "SCROLL", "SETINV", "SETNORM", "CROUT", "UP"):
        bench.call(name)
    bench.call("SETWND")
    bench.call("TABV")
    bench.call("PRBYTE", a=0x5A)
    bench.machine.type("X\x18AB\x08\x15\x1bA" + "C\n")
    assert bench.bytes("IN", bench.call("GETLN1").x) == high("ABC")
    assert [line.lstrip("]") for line in bench.lines] == ["5AX\\", "AB C"]


def test_move_and_prerr_need_nothing_there_either(bench):
    copy_to_the_language_card(bench)
    bench.poke(REUSED.start, bytes(len(REUSED)))
    bench.call("PRERR")
    bench.set_words(A1L=row_address(0), A2L=row_address(0) + 2, A4L=row_address(1))
    bench.call("MOVE", y=0)
    assert bench.lines == ["ERR", "ERR"]


def test_a_program_may_fall_out_of_the_language_card_into_an_rti(bench):
    """Gutenberg does, at $FE0F."""
    copy_to_the_language_card(bench)
    bench.poke(0xFE0F, bytes.fromhex("2C 81 C0 00"))
    result = bench.execute("lda #>back\npha\nlda #<back\npha\nphp\njmp $FE0F\nback: lda #7\nrts")
    assert (result.a, bench.is_on("RDLCRAM")) == (7, False)


def test_a_program_may_patch_the_start_of_vidout_in_the_language_card(bench):
    """Apple Writer does."""
    copy_to_the_language_card(bench)
    bench.poke("VIDOUT", b"\xea" * 4)
    for code in b"\x01\x8d\x02":
        bench.call("VIDOUT", a=code)
    assert bench.rows == ["A", "B"]


def test_a_boot_sectors_typing_error_does_no_harm(bench):
    assert bench.execute("jsr SETVID\njsr $FE98\nlda #7\nrts").a == 7
    assert bench.word("CSWL") == address("COUT1")


def test_scroll_leaves_the_windows_width_in_y(bench):
    bench.set(WNDWDTH=33)
    assert bench.call("SCROLL").y == 33


@on(OURS[0], OURS[2], APPLE_ENHANCED, APPLE_FIRST)
@pytest.mark.parametrize(
    ("opcode", "format_and_length"), [(0xA9, b"\x21\1"), (0x6C, b"\x4a\2"), (0x80, b"\0\0")]
)
def test_insds2_gives_the_usual_format_and_knows_no_65c02(bench, opcode, format_and_length):
    bench.call("INSDS2", a=opcode)
    assert bench.bytes("FORMAT", 2) == format_and_length


@as_enhanced
def test_80col_alone_makes_cout1_print_80_columns_and_feed_no_line(bench):
    bench.flip("CLRINTCXROM", "SET80COL", "SET80STORE")
    bench.set(WNDWDTH=80, OLDCH=0, OURCH=0)
    bench.print("0123456789" * 6 + "\nab")
    assert bench.rows[0].startswith("ab" + "23456789" + "0123456789" * 5)
    assert bench.byte("VMODE") & 0x80


def test_pascal_1_0_has_its_entry_points_in_the_expansion_rom(bench):
    bench.machine.bus.read(address("COLUMNS80"))
    bench.call("PINIT10", x=0xC3, y=0x30)
    for code in b"Hi\x1e\x25\x21!":
        bench.set(C80_CHAR=code)
        bench.call("PWRITE10", x=0xC3, y=0x30)
    bench.machine.type("k")
    assert (bench.call("PREAD10", x=0xC3, y=0x30).a, bench.byte("C80_CHAR")) == (0x6B, 0x6B)
    assert bench.rows == ["Hi", "     !"]


@as_enhanced
def test_pascal_1_1_is_at_the_enhanced_iies_offsets_and_wraps_to_the_next_row(bench):
    assert bench.bytes(0xC30D, 4) == bytes.fromhex("4A 50 56 5C")
    bench.call("PINIT", x=0xC3, y=0x30)
    for code in b"\x1e\x6f\x20ab":
        bench.call("PWRITE", a=code, x=0xC3, y=0x30)
    assert bench.rows == [" " * 79 + "a", "b"]


@on(OURS[1])
@pytest.mark.parametrize("slot", [0, 3])
def test_the_iic_takes_its_cursor_from_2043(bench, slot):
    bench.call("OUTPORT", a=slot)
    bench.print(" ")
    bench.call("HOME")
    bench.poke(2043, high("_"))
    bench.jump("GETLN1")
    assert bench.lines == ["_"]
    bench.type("A")
    assert bench.lines == ["A_"]


@on(OURS[0], APPLE_ENHANCED)
def test_the_iie_does_not(bench):
    bench.poke(2043, high("_"))
    bench.jump("GETLN1")
    assert bench.byte(row_address(0)) != high("_")[0]


@as_enhanced
def test_an_input_hook_can_tell_by_the_stack_that_getln_is_asking(bench):
    bench.set_words(KSWL=0x6100)
    bench.machine.cpu.pc = address("GETLN1")
    bench.machine.board.run(bench.machine.cycles + 1000, frozenset({0x6100}))
    assert bench.machine.board.stack()[:4] == bytes.fromhex("37 FD 77 FD")


@on(OURS[0], APPLE_ENHANCED)
def test_the_bytes_that_programs_check_beyond_the_published_ones(bench):
    assert [bench.byte(place) for place in (0xFAA0, 0xFB6F, 0xC3FA)] == [0x4C, 0xAD, 0x2C]
    assert bench.byte(0xFFD0) == 0xEF
    assert bench.byte("WRITE") != 0x60


@on(*OURS)
def test_merlin_finds_no_jump_to_patch_in_getnum(bench):
    assert 0x4C not in bench.bytes(0xFFBA, 2)


@as_enhanced
def test_ctrl_u_opens_the_window_in_40_columns_too(bench):
    bench.call("OUTPORT", a=3)
    bench.print("\x11")
    bench.set(WNDLFT=4, WNDWDTH=9, WNDTOP=2)
    bench.print("\x15")
    assert bench.window == (0, 40, 0, 24)


@on(OURS[2], APPLE_FIRST)
@pytest.mark.parametrize("firmware_on", [True, False], ids=["PR#3", "80COL alone"])
def test_the_first_iies_cout1_knows_only_40_columns(bench, firmware_on):
    bench.call("OUTPORT", a=3)
    bench.print("\x0c")
    if not firmware_on:
        bench.call("SETVID")
        bench.set(VMODE=0xFF)
    for code in high("ab"):
        bench.call("COUT1", a=code)
    assert bench.rows == [" a b"]


def test_a_boot_sector_finds_its_slot_in_mslot(firmware, tmp_path):
    (tmp_path / "boot.dsk").write_bytes(bytes.fromhex("01 4C 01 08").ljust(143_360, b"\0"))
    with firmware.machine() as machine:
        machine.insert_disk(tmp_path / "boot.dsk")
        machine.board.run(5_000_000, frozenset({0x801}))
        assert (machine.cpu.pc, machine.bus.peek(address("MSLOT"))) == (0x801, 0xC6)


@as_enhanced
def test_the_80_column_firmware_starts_from_auxiliary_memory(bench):
    """Read 'N Roll does so."""
    program = build(
        "sta SETRAMRD\nsta SETRAMWRT\nlda #0\njsr $C300\nsta CLRRAMWRT\nsta CLRRAMRD\nrts"
    )
    bench.print("text")
    bench.flip("CLRINTCXROM", "SETRAMWRT")
    bench.machine.load(program)
    bench.set(VMODE=0)
    bench.flip("CLRRAMWRT")
    bench.machine.load(program)
    bench.call(PROGRAM)
    assert (bench.window, bench.lines) == ((0, 80, 0, 24), [])


def test_a_listing_may_go_on_after_its_address_was_printed(bench):
    bench.poke(0x300, bytes.fromhex("A9 C1"))
    bench.set_words(PCL=0x300)
    bench.execute(f"jsr {address('INSDS1_0')}\njmp {address('INSTDSP2')}", x=0x34, y=0x12)
    assert bench.lines == ["1234-   A9 C1       LDA   #$C1"]


@pytest.mark.parametrize("stack", [0x02, 0x08, 0xFF])
@pytest.mark.parametrize("interrupts_off", [0, 4])
def test_routines_keep_the_interrupt_flag_wherever_the_stack_is(bench, stack, interrupts_off):
    bench.machine.cpu.sp, bench.machine.cpu.p = stack, 0x30 | interrupts_off
    result = bench.machine.call(address("PREQUAL"), a=0x5A, x=1, y=2)
    assert (bench.lines, result.x, result.y, result.p & 4) == (["=5A"], 1, 2, interrupts_off)


@on(*OURS, APPLE_ENHANCED)
@pytest.mark.parametrize("call", [-1401, -1400])
def test_the_published_calls_that_reboot(bench, call):
    bench.set_words(BRKV=0)
    bench.machine.cpu.pc, bench.machine.cpu.a = call & 0xFFFF, 0
    bench.machine.run_frames(20)
    assert bench.word("BRKV") == address("OLDBRK")


def test_a_typing_error_for_home_does_nothing(bench):
    bench.print("text")
    bench.call(-963 & 0xFFFF, a=0x3D)
    assert bench.lines == ["text"]
