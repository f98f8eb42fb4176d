"""Keys, lines and escape sequences."""

import pytest

from tests.firmware.monitor.bench import as_enhanced, high, ours_only, row_address

LEFT, RIGHT, UP, ESC, CANCEL, DELETE = "\x08", "\x15", "\x0b", "\x1b", "\x18", "\x7f"


def read_line(bench, keys, name="GETLN", **registers):
    bench.set(PROMPT=0xBE)
    bench.machine.type(keys + "\n")
    length = bench.call(name, **registers).x
    assert bench.byte(0x200 + length) == 0x8D
    return bench.bytes("IN", length)


@pytest.mark.parametrize("name", ["RDKEY", "FD10", "KEYIN0", "KEYIN", "RDCHAR"])
def test_a_key_is_taken_and_the_screen_is_left_as_it_was(bench, name):
    bench.poke(row_address(0), high("Q"))
    bench.machine.type("K")
    seed = bench.word("RNDL")
    result = bench.call(name, a=0xD1, x=7)
    assert (result.a, result.x, bench.is_on("KBD")) == (0xCB, 7, False)
    assert bench.byte(row_address(0)) == 0xD1
    assert bench.word("RNDL") != seed


@ours_only
def test_keyin_may_be_entered_after_its_first_instruction(bench):
    bench.machine.type("K")
    result = bench.call("KEYIN1", a=0xD1, x=7, y=3)
    assert (result.a, result.x, bench.byte(row_address(0) + 3)) == (0xCB, 7, 0xD1)


def test_rdkey_gives_the_hook_the_column_and_what_is_there(bench):
    bench.print("AB" + LEFT)
    bench.set_words(KSWL=0xFF58)
    result = bench.call("RDKEY")
    assert (result.a, result.y) == (0xC2, 1)


@as_enhanced
def test_rdkey_returns_escape_like_any_key(bench):
    bench.machine.type(ESC)
    assert bench.call("RDKEY").a == 0x9B


@ours_only
def test_the_cursor_blinks_and_leaves_the_text_readable(bench):
    bench.jump("MONZ", "AB" + LEFT)
    seen = set()
    for _ in range(40):
        bench.machine.run_frames(1)
        seen.add(bench.byte(row_address(1) + 2))
        assert bench.lines == ["*AB"]
    assert seen == {0xC2, 0x02}


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("GETLN", [">Hi 5"]),
        ("GETLNZ", ["", ">Hi 5"]),
        ("GETLN1", ["Hi 5"]),
        ("GETLN0", ["?Hi 5"]),
        ("CANCEL", ["\\", ">Hi 5"]),
    ],
)
def test_a_line_is_echoed_after_its_prompt(bench, name, rows):
    assert read_line(bench, "Hi 5", name, a=0xBF) == high("Hi 5")
    assert (bench.rows, bench.cursor) == (rows, (0, len(rows)))


def test_nxtchar_goes_on_with_a_line(bench):
    bench.poke("IN", high("AB"))
    assert read_line(bench, "C", "NXTCHAR", x=2) == high("ABC")


def test_the_arrows_take_back_and_copy_and_return_clears_the_rest(bench):
    assert read_line(bench, "ABCDE" + LEFT * 4 + "X" + RIGHT) == high("AXC")
    assert bench.rows == [">AXC"]


def test_backing_over_the_prompt_or_ctrl_x_starts_again(bench):
    assert read_line(bench, LEFT + "AB" + CANCEL + "C") == high("C")
    assert bench.rows == [">", ">AB\\", ">C"]


def test_control_characters_go_into_the_line_unseen(bench):
    assert read_line(bench, "A\x04\x0cB") == high("A\x04\x0cB")
    assert bench.rows == [">AB"]


def test_a_line_holds_255_characters_and_one_more_cancels_it(bench):
    assert read_line(bench, "A" * 255) == high("A" * 255)
    assert read_line(bench, "A" * 256 + "B") == high("B")


@ours_only
def test_delete_erases_and_stops_at_the_prompt(bench):
    bench.jump("MONZ", DELETE + "ABC" + DELETE * 2)
    assert (bench.lines, bench.cursor) == (["*A"], (2, 1))
    bench.type(DELETE * 5 + "300:77\n")
    assert bench.byte(0x300) == 0x77


@ours_only
def test_the_right_arrow_copies_inverse_and_flashing_text_as_plain(bench):
    bench.poke(row_address(0), bytes([0x01, 0x31, 0x42, 0x72, 0x83]))
    assert read_line(bench, RIGHT * 5, "GETLN1") == high("A1B2C")


def escape(bench, keys):
    """Type Esc and keys in the middle of a screen of dots, and give the key that RDCHAR returns."""
    bench.print("." * 40 * 5)
    bench.set(CH=5)
    bench.call("TABV", a=2)
    bench.machine.type(ESC + keys)
    return chr(bench.call("RDCHAR").a & 0x7F)


@pytest.mark.parametrize(
    ("keys", "cursor"),
    [
        ("A", (6, 2)),
        ("B", (4, 2)),
        ("C", (5, 3)),
        ("D", (5, 1)),
        ("IIIJ ", (4, 0)),
        ("MKK ", (7, 3)),
        ("JJJJJJD", (39, 0)),
        (UP + LEFT + LEFT + RIGHT + " ", (4, 1)),
        ("Z", (5, 2)),
    ],
)
def test_escape_moves_the_cursor(bench, keys, cursor):
    assert (escape(bench, keys + "I"), bench.cursor) == ("I", cursor)


@as_enhanced
def test_escape_takes_small_letters(bench):
    assert (escape(bench, "ija!"), bench.cursor) == ("!", (5, 1))


@pytest.mark.parametrize(
    ("key", "widths"), [("@", []), ("E", [40, 40, 5, 40, 40]), ("F", [40, 40, 5])]
)
def test_escape_clears(bench, key, widths):
    escape(bench, key + "!")
    assert bench.lines == ["." * width for width in widths]


def test_a_line_above_can_be_typed_again(bench):
    bench.print(" AGAIN\n")
    assert read_line(bench, ESC + "I " + RIGHT * 5) == high("AGAIN")


@as_enhanced
@pytest.mark.parametrize("name", ["WAITRET", "BELLRET"])
def test_the_calls_that_wait_for_return(bench, name):
    bench.machine.type("AB\n")
    bench.call(name, x=5)
    assert (bench.lines, bench.cursor) == (["AB"], (0, 1))
