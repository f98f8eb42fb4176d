"""What must be the same after a call on both firmwares.

`python -m tests.firmware.entry_points.comparison ROM` records checksums of what Apple's ROM leaves,
for the tests that have no such ROM.
"""

import sys
import zlib
from pathlib import Path

from tests.firmware.basic.interpreter import NAMES
from tests.firmware.entry_points.calling import outcome
from tests.firmware.entry_points.cases import CASES
from tests.firmware.entry_points.exceptions import excused
from tests.firmware.entry_points.inputs import Inputs

RECORD = Path(__file__).with_name("applesoft.txt")
RECORDED_CALLS = 3
REGISTERS = ("A", "X", "Y", "S", "N", "V", "Z", "C")
ELSEWHERE = ("end", "screen", "switches", "picture", "variables", "strings", "data")


def zero_page(names):
    """The addresses of variables, each written as its name and any size."""
    sized = (name.partition(":") for name in names.split())
    return [NAMES[name] + n for name, _, size in sized for n in range(int(size or 1))]


STATE = zero_page(
    "SUBFLG HSHAPE:2 HBITS WNDLFT:4 CH CV HROW:2 BASL:2 HMASK INVFLG PROMPT CSWL:4 TEMPPT LASTPT "
    "TXTTAB:10 MEMSIZ:12 PRGEND:2 TXTPTR:2 LOCK ERRFLG ERRLIN:6 HX:3 HCOLOR:7 SPDBYT:7 HROTATION"
)
"""The zero page that lasts from one statement to the next."""

_RESULTS = [
    (
        ["FAC"],
        "FADDH FSUB FSUBT FADD FADDT FMULT FMULTT FDIV FDIVT FDIVM FDIVMS MUL10 DIV10 NEGOP "
        "NORMAL_FAC SIGNNORM ZEROFAC COMPLEMENT MOVFM MOVFMI MOVFA RNDB FLOAT FLOAT16 "
        "FLOATU SGN ABS INT POLY POLYODD FIN FINSCALE ADDACC SIGN FCOMP FCOMPI FCOMPY CONUPK "
        "MOVMF MOVAF STRREL6",
    ),
    (["ARG", *zero_page("SIGNSDIFFER")], "CONUPK CONUPKI CONUPKY PULLARG"),
    (["ARG"], "MOVAF MOVEF PUSHFAC PUSHFACA PUSHSIZE"),
    (
        ["value", *zero_page("VALTYP")],
        "FRMEVL FRMNUM OPERAND PARCHK STRTXT VARVALUE INTVALUE NOTFAC ORFAC ANDFAC FALSEFAC "
        "TRUEFAC RELATION STRREL GIVAYF SNGFLT STRLIT STRLT1 STRLT2 PUTNEW DO_PDL DO_FRE DO_POS "
        "DO_STR DO_CHR DO_LEN DO_ASC DO_VAL DO_PEEK DO_LEFT DO_RIGHT DO_MID PDL_X ASCTEXT",
    ),
    (zero_page("FAC:5"), "QINT AYINT AYPOSINT"),
    (zero_page("FACINT:2"), "MAKINT NEXTINT GETBYT GTBYTC COMBYTE CONINT GETADR GETADRBYT"),
    (zero_page("LINNUM:2"), "LINGET GETADR GETADRBYT INTADR GOTO"),
    (zero_page("LOWTR:2"), "FNDLIN FNDLINX GOTO GOTOLINE GETARYPT PTRGET FINDVAR BLTU BLTU2"),
    (zero_page("HIGHDS:4"), "BLTU BLTU2 BLTUY"),
    (zero_page("VALTYP INTFLG VARNAM:4"), "PTRGET"),
    (zero_page("FRESPC:2"), "GETSPA STRSPA STRINI MOVINS MOVSTR MOVINDEX"),
    (zero_page("DSCTMP:3"), "STRSPA STRINI"),
    (zero_page("STRNG1:4"), "STRLIT STRLT1 STRLT2"),
    (zero_page("CHARAC"), "INT"),
    (zero_page("INDEX:2"), "FRESTR FREFAC FRETMP FRETEXT GETSTR MOVFM CONUPK MOVMF"),
    (zero_page("FIRST H2 V2"), "PLOTFNS LINEFNS LORES_X"),
    (zero_page("FTEMP1:10"), "MOV1F MOV2F"),
    (["FBUFFER"], "FOUT FOUTY"),
    (["line"], "INLIN INLINX ASKLINE CUTLINE GDBUFS TOKENISE TOKENISEX"),
]
"""What else is documented as a result, and of which entry points."""


def compared(name, left):
    """The part of a call's outcome that the other firmware must match."""
    keys = [*ELSEWHERE, *STATE]
    if left["end"] == "returns":
        keys += REGISTERS
        keys += [key for results, names in _RESULTS if name in names.split() for key in results]
    return {key: left[key] for key in keys if key not in excused(name)}


def outcomes(rom, name, count):
    """What seeded calls leave. Errors ring the bell, which is slow, so few of them are run."""
    ends_at_prompt = 0
    for seed in range(count):
        left = outcome(rom, CASES[name](Inputs(name, seed)))
        yield compared(name, left)
        ends_at_prompt += left["end"] != "returns"
        if ends_at_prompt > count // 4:
            return


def checksum(rom, name):
    return f"{zlib.crc32(repr([*outcomes(rom, name, RECORDED_CALLS)]).encode()):08X}"


if __name__ == "__main__":
    lines = (f"{name} {checksum(Path(sys.argv[1]), name)}\n" for name in sorted(CASES))
    RECORD.write_text("".join(lines), "utf-8")
