"""What is left after inputs that few seeded calls would meet, as seen on Apple's ROM."""

import pytest

from tests.firmware.entry_points.calling import FLAGS, outcome
from tests.firmware.entry_points.inputs import OPERAND, WORDS, Inputs
from tests.firmware.prompt import APPLE_ROM
from tests.support import reference


def row(address):
    return lambda i: i.words(HROW=address)


def numbers(fac, operand=None):
    def set_up(i):
        i.fac(fac, extended=False)
        return i if operand is None else i.operand(operand)

    return set_up


@pytest.mark.parametrize("rom", [None, pytest.param(APPLE_ROM, marks=pytest.mark.reference)])
@pytest.mark.parametrize(
    ("name", "set_up", "expected"),
    [
        ("HDOWN", row(0x3C00), "20 22 33 N"),
        ("HDOWN", row(0x3C80), "21 22 33 Z"),
        ("HDOWN", row(0x3FA8), "20 22 33 V"),
        ("HDOWN", row(0x3FD0), "20 22 33 Z"),
        ("HUP", row(0x2000), "3F 22 33 C"),
        ("HUP", row(0x6000), "7F 22 33 VC"),
        ("HUP", row(0x6028), "7F 22 33 VC"),
        ("FADD", numbers(3, 0), "00 A5 00 VZC"),
        ("FADD", numbers(3, 3), "80 A5 82 ZC"),
        ("FADD", numbers(-3, 3), "00 00 00 ZC"),
        ("FMULT", numbers(3, 0), "00 22 00 VZC"),
        ("FMULT", numbers(1, 0.5), "80 40 00 NV"),
        ("FDIV", numbers(1e30, 1e-30), "00 22 00 Z"),
        ("FCOMP", numbers(3, 3), "00 82 04 ZC"),
        ("FCOMP", numbers(3, 0), "01 00 01 V"),
        ("QINT", numbers(-200.7), "4C 9D 00 "),
        ("QINT", numbers(2e9), "3B 9D 00 VZ"),
        ("GETADR", numbers(0), "00 22 00 VZ"),
        ("EXP", numbers(-5), "00 9D 00 VZC"),
        ("SQR", numbers(4), "00 00 00 Z"),
        ("MOVMF", lambda i: numbers(0)(i).yx(OPERAND), "00 FD 00 VZC"),
        ("STROUT", lambda i: i.put(WORDS, b"A\r\0").ya(WORDS), "F2 00 02 ZC"),
        ("VARVALUE", lambda i: i.text("Q$"), "9A 00 E0 ZC"),
        ("DO_DEL", lambda i: i.parsed("400,40"), "FF 08 02 N"),
    ],
)
def test_registers_and_flags(rom, name, set_up, expected):
    inputs = set_up(Inputs(name, 0).set(a=0x11, x=0x22, y=0x33, p=0xFF))
    left = outcome(rom and reference(rom), inputs)
    flags = "".join(flag for flag in FLAGS if left[flag])
    assert f"{left['A']:02X} {left['X']:02X} {left['Y']:02X} {flags}" == expected
