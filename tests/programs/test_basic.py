"""Applesoft listings and saved programs. The tokens are those of the Applesoft manual."""

import random

import pytest

from pocket2 import Machine
from pocket2.programs.applesoft import TOKENS, detokenise, tokenise
from tests.support import reference

LISTING = '10 PRINT "Hi"\n20 GOTO 10\n'
PROGRAM = b'\x0b\x08\x0a\x00\xba"Hi"\x00' + b"\x13\x08\x14\x00\xab10\x00" + b"\0\0"

TYPED = {
    "? A": b"\xbaA",
    "P R I N T 1 2": b"\xba12",
    'print "Mixed  case?";a$': b'\xba"Mixed  case?";A$',
    'PRINT "open: REM': b'\xba"open: REM',
    "REM  Keep: this?": b"\xb2  Keep: this?",
    'DATA to, "a:b" ,? : END': b'\x83 to, "a:b" ,? :\x80',
    "X=ATN(1)": b"X\xd0\xe1(1)",
    "HLIN 1,2 AT N": b"\x8e1,2\xc5N",
    "FOR I=A TO B": b"\x81I\xd0A\xc1B",
    "IF A THEN 5": b"\xad\xc5HEN5",
    "SCORE=1": b"SC\xceE\xd01",
    "HGR2:HGR": b"\x90:\x91",
    "ONERR GOTO 5": b"\xa5\xab5",
    "NOTRACE": b"\x9c",
    "HIMEM:5:&": b"\xa35:\xaf",
    "MID$(": b"\xea(",
    'PRINT "\x04CATALOG"': b'\xba"\x04CATALOG"',
}


@pytest.mark.parametrize(("text", "tokens"), TYPED.items())
def test_tokens(text, tokens):
    assert tokenise(text) == tokens


@pytest.mark.reference
def test_the_real_rom_stores_typed_lines_the_same(load):
    chance = random.Random(1)
    parts = [*TOKENS, *'AATNO  ":?,1$(', "at", "rem", "Data", "o", "n", "x"]
    jumbles = ["X" + "".join(chance.choices(parts, k=8)) for _ in range(150)]
    lines = [*TOKENS, *list(TYPED)[:-1], *jumbles]
    listing = "".join(f"{number} {line}\n" for number, line in enumerate(lines))
    machine = Machine("pocket2e", rom=reference("Apple2e_Enhanced.rom"))
    machine.type(listing)
    machine.run_until_input(max_frames=20_000)
    expected = load("typed.bas", listing).data
    assert bytes(machine.bus.peek(0x801 + offset) for offset in range(len(expected))) == expected


@pytest.mark.parametrize(
    "saved",
    [
        LISTING,
        LISTING.encode("utf-8-sig"),
        LISTING.encode("utf-16"),
        LISTING.replace("\n", "\r\n"),
        LISTING.replace("\n", "\r"),
        bytes(code | 0x80 for code in LISTING.replace("\n", "\r").encode()) + bytes(9),
        '\n  20\tgoto\xa010\n\n\t10 print "Hi"',
        "10 PRINT “Hi”\n20 GOTO 10",
        "10 PRINT “Hi”\n20 GOTO 10".encode("cp1252"),
        '# a greeting\n]NEW\n]10 ?"Hi"\n]20 GOTO 10\n]\n]RUN',
        '10 PRINT "Hi"\n15 STOP\n20 GOTO 10\n15',
        "' a greeting\n10 PRINT \"Hi\"\n  '15 STOP\n20 GOTO 10",
        PROGRAM,
        PROGRAM + b"\x55",
        b"\x14\x00" + PROGRAM,
        b"\x15\x00" + PROGRAM,
        (b"\x14\x00" + PROGRAM).ljust(256, b"\x55"),
        PROGRAM.replace(b"\x08", b"\x40"),
    ],
    ids=lambda saved: repr(saved[:30]),
)
@pytest.mark.parametrize("name", ["hello.bas", "HELLO"])
def test_ways_to_save_the_same_program(load, name, saved):
    program = load(name, saved)
    assert (program.kind, program.segments) == ("basic", ((0x801, PROGRAM),))


@pytest.mark.parametrize(
    ("continued", "joined"),
    [
        ('10 PRINT "A";\n   : PRINT "B"', '10 PRINT "A";:PRINT "B"'),
        ("10 A=1\n\n' why\n:B=2\n\t:C=3\n5 END", "5 END\n10 A=1:B=2:C=3"),
        ("10 A=1: REM why\n : B=2", "10 A=1::B=2"),
        ('10 PRINT "A \n : END', '10 PRINT "A ":END'),
        ("10 DATA A \n : END", "10 DATA A:END"),
        ("10 TEXT:\n   HOME\nRUN", "10 TEXT:HOME"),
        ("10 A=1:\n\tB=2: \n\tC=3\n20 PRINT:\nRUN", "10 A=1:B=2:C=3\n20 PRINT:"),
        ("10 REM TYPE:\n   RUN", "10 REM TYPE:"),
    ],
)
def test_a_colon_joins_two_lines(load, continued, joined):
    assert load("a.bas", continued).data == load("b.bas", joined).data


@pytest.mark.parametrize(
    "line",
    [
        'PRINT "Hi";A$: GOTO 10',
        "FOR I = 1 TO -N STEP -2: NEXT",
        "IF A <> B AND NOT C THEN X = SIN(-Y) * 2",
        "HCOLOR=3: PR#3: HLIN 1,2 AT N",
        'DATA a, "b:c" : REM  as: it is ',
        "DEF FN A(X) = X ^ 2",
    ],
)
def test_tokens_are_listed_as_people_write_them(line):
    assert detokenise(tokenise(line)) == line


def test_wrong_links_are_mended_if_the_name_says_basic(load):
    assert load("hello.bas", b"\xff\xff" + PROGRAM[2:]).data == PROGRAM


def test_machine_code_after_a_saved_program_is_kept(load):
    assert load("HELLO", PROGRAM + b"\xa9\x00\x60").data == PROGRAM + b"\xa9\x00\x60"


def test_a_line_given_twice_is_replaced_with_a_warning(load, caplog):
    assert load("a.bas", "10 END\n" + LISTING).data == PROGRAM
    assert "a.bas:2: line 10 replaces" in caplog.text


def test_a_remark_may_hold_what_the_apple_cannot_show(load):
    assert b"\xb2 cafe - ?\0" in load("a.bas", "10 REM café — ©").data


def test_a_line_may_be_longer_than_can_be_typed(load):
    assert load("a.bas", "1 " + "PRINT : " * 125).data[4:-3] == b"\xba:" * 125


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("10 END\n\nPRINT 1", "a.bas:3: the line has no number"),
        (": END", "a.bas:1: the line has no number"),
        ("10 END" + "\n:END" * 125, "a.bas:126: the line is too long"),
        ("64000 END", "a.bas:1: the line number is too large"),
        ("1" * 5000, "a.bas:1: the line is too long"),
        ("10 REM" + "X" * 250, "a.bas:1: the line is too long"),
        ('10 PRINT "café"', "a.bas:1: the Apple II has no 'é'"),
        ('10 PRINT "say “hi”"', "a.bas:1: a string cannot hold quotation marks"),
        ("\n\n", "no BASIC line"),
        ("".join(f"{n} REM {'X' * 240}\n" for n in range(300)), "too large for memory"),
        (PROGRAM[:15], "cut short"),
    ],
    ids=lambda value: repr(value[:30]),
)
def test_refusals(refusal, content, cause):
    assert cause in refusal("a.bas", content)
