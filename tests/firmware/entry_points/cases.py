"""What each entry point is called with. A row gives some names, and sets up their inputs."""

from tests.firmware.basic.interpreter import JMP, JSR, NAMES, RETURN, ROUTINE
from tests.firmware.entry_points.inputs import (
    INTEGER,
    LINES,
    LITERAL,
    OPERAND,
    REAL,
    STRING,
    TEXT,
    VARIABLES,
    WORDS,
)
from tests.firmware.maths.routines import pack

VARIABLE_NAMES = ("X", "I%", "S$", "A(2)", "B%(1,2)", "C$(1)", "Q1", "Q$", "Z(3)")


def _word(name):
    return (NAMES[name] if isinstance(name, str) else name).to_bytes(2, "little")


def as_subroutine(i):
    """Called from a subroutine, as a statement or a function is."""
    i.code = JSR + _word(ROUTINE + 6) + JMP + _word(RETURN)
    i.code += b"".join(JSR + _word(name) for name in i.calls) + b"\x60"
    return i


def by_jump(i, *pushed):
    """Entered by JMP, with these bytes on top of the return address."""
    i.code = JMP + _word(i.calls[0])
    return i.push(*_word(RETURN - 1)[::-1], *pushed)


def pushed_to_arg(i, opcode, *pushed):
    """What the routine pushes is pulled into ARG, where it can be compared."""
    by_jump(i, *pushed).code = opcode + _word(i.calls[0]) + JMP + _word("PULLARG")
    return i


def element(i):
    name, count = i.choice([(b"A\0", 1), (b"\xc2\x80", 2), (b"C\x80", 1), (b"Z\0", 1)])
    i.put("VARNAM", name).set(COUNT=count, INTFLG=name[0] & 0x80, VALTYP=0xFF * (name == b"C\x80"))
    return by_jump(i, *(byte for _ in range(count) for byte in (0, i.randrange(4))))


def line_number(i):
    return i.words(LINNUM=i.choice(LINES))


def stale_ends(i):
    """VARTAB and PRGEND differ, as after LOMEM: or when code follows the program."""
    return i.words(VARTAB=VARIABLES + i.choice([0, 70]), PRGEND=VARIABLES + i.choice([0, 0, 14]))


def block(i):
    size, distance = i.edgy(0, 300), i.edgy(1, 100)
    i.put(0x6020, i.randbytes(size)).ya(0x0A00)
    return i.words(LOWTR=0x6020, HIGHTR=0x6020 + size, HIGHDS=0x6020 + size + distance)


def slice_of(i, *texts):
    descriptor = i.choice([STRING, LITERAL])
    back = _word(RETURN - 1)[::-1]
    i.push(*back, descriptor >> 8, descriptor & 0xFF, i.randint(1, 12))
    return i.text(*texts)


def lores(i):
    first = i.edgy(0, 40)
    last = i.edgy(first, 40)
    return i.set(FIRST=first, H2=last, V2=last, x=i.edgy(0, 40), a=i.edgy(0, 40))


def loop(i):
    frame = [0x81, *_word(REAL), *pack(1), 1, *pack(i.choice([2, 9])), *_word(35), 0x60, 0x80]
    return i.push(*reversed(frame))


def subroutine(i):
    return i.push(*reversed([0xB0, *_word(35), *_word(TEXT + 0x7F), *_word(RETURN - 1)]))


def descriptor(i):
    return i.words_at().put("DSCTMP", bytes([i.randrange(5), *_word(WORDS)]))


def polynomial(i):
    i.put(WORDS, bytes([2]) + b"".join(pack(i.randint(1, 9)) for _ in range(3)))
    return i.fac(i.randint(1, 9)).ya(WORDS)


def second_string(i):
    i.words(STRNG1=STRING).put(NAMES["ARG"] + 3, _word(i.choice([STRING, LITERAL])))
    return i.string().set(RELFLAGS=i.randint(1, 6))


_PROGRAM = {
    "COLDSTART INITBASIC WARMSTART RESTART REPROMPT PROMPTX RUNPROG": lambda i: i,
    "RELINK RELINK3": lambda i: stale_ends(i).put(0x801, b"\x11\x11"),
    "MEMERR UNDERR TYPERR SYNERR SUBERR IQERR RETERR NEXTERR DATAERR FNERR CPLXERR LONGERR "
    "LORESERR HIRESERR OVERFLOW DIVERR ERRDIR SAYERROR": lambda i: i,
    "ERROR SHOWERR": lambda i: i.set(x=i.choice([0, 16, 53, 224])),
    "NOTICE": lambda i: i.words_at().ya(WORDS),
    "BREAKERR BREAKNOW": lambda i: i.set(a=3, x=255, p=3).text(""),
    "TAKEBRK": lambda i: i.typed("\x03").text(""),
    "HANDLERR": lambda i: i.text("50").words(ONERRPOS=TEXT, ONERRLIN=35),
    "ERRFIX": lambda i: i.set(ERRSTK=0xF8).text(""),
    "DO_RESUME": lambda i: i.set(ERRSTK=0xF8).words(ERRPOS=TEXT, ERRLIN=7).text(":?1"),
    "OBEYED NEWSTT NEWSTT3 NEWSTT6": lambda i: i.text(":PRINT {e}", ""),
    "NEXTSTMT": lambda i: i.text("*PRINT {e}"),
    "EXECUTE": lambda i: i.parsed("PRINT {e}", "X={e}"),
    "OBEY OBEYNOW": lambda i: i.parsed("POKE 24832,{b}"),
    "OBEYLINE": lambda i: i.line("PRINT 7", "45 REM", "").yx(0x1FF),
    "EDITLINE": lambda i: stale_ends(i).line("45 PRINT X", "50", "40 END").after("CHRGOT"),
    "RUNLINE": lambda i: i.text("{l}"),
    "POPRTS": lambda i: as_subroutine(i),
    "ISCNTC CONTINUE SCRTCH SETPTRS CLEARC STKINI NOCONT STXTPT RESTOR SETDATA": lambda i: i,
    "RTS_D552 RTS_D696 RTS_D857 RTS_D9A2 RTS_DB02 RTS_F600 RTS_F6F5": lambda i: i,
    "INVERTA BUFFERAXY BUFFERXY BUFFERY RESTACK SIGNA SIGNFAC BYTEERR": lambda i: i,
    "BLTU BLTU1 BLTU2": block,
    "BLTUY": lambda i: block(i).words(HIGHTR=0x6100, HIGHDS=0x6120).set(x=i.randint(1, 2), y=i.a),
    "FNDFOR": lambda i: as_subroutine(
        loop(i.push(i.x & 0x7F)).words(FORPNT=i.choice([REAL, REAL + 28]))
    ),
    "CHKMEM": lambda i: i.set(a=i.randrange(20)),
    "REASON": lambda i: i.ya(i.choice([0x1000, 0xBF00, 0xBFEA, 0xBFFF])),
    "INLIN INLINX ASKLINE": lambda i: i.typed("\n", "SOME TEXT\n").set(x=0xBE),
    "GDBUFS CUTLINE": lambda i: i.put("IN", i.randbytes(255)).set(x=i.edgy(0, 250)),
    "INCHR": lambda i: i.typed("A", "1"),
    "TOKENISE": lambda i: i.line("PRINT X", 'A$="IF":REM TO', "DATA TO, 1:GET A$"),
    "TOKENISEX": lambda i: i.line("PRINT X", "FOR I=1 TO 2").set(x=255, y=4, VERBATIM=4),
    "FNDLIN GOTOLINE GOTOFIND": line_number,
    "FNDLINX GOTOFROM": lambda i: line_number(i).set(x=8, a=1),
    "GOTOLOWTR": lambda i: i.words(LOWTR=i.choice([0x801, 0x900])).set(p=i.p | 1),
    "GOTO DO_RUN DO_GOSUB": lambda i: i.parsed("{l}"),
    "DATA DATAN REMN ADDON DO_REM": lambda i: i.text("", "1,2", '"A:B",C'),
    "LISTFROM": lambda i: i.words(LOWTR=0x801, LINNUM=10).text(""),
    "LISTRANGE": lambda i: i.words(LOWTR=0x801, LINNUM=i.choice([0, 10])).text(""),
    "LISTTOKEN": lambda i: (
        i.words(LOWTR=0x801, LINNUM=10).text("").set(a=0x84, p=0x80, y=9, FORPNT=9)
    ),
    "LISTCHAR": lambda i: i.words(FAC=0x801),
}

_PRINTING = {
    "CRDO OUTSP OUTQST OUTDO REENTER INPRT CURPRT LINPRT": lambda i: i,
    "BADINPUT": lambda i: i.text("50").words(ONERRPOS=TEXT).set(ERRFLG=i.a),
    "STROUT PRNTTEXT": lambda i: i.words_at(i.choice([b"\0", b'"', b"\r\0"])).ya(WORDS),
    "STRPRT": lambda i: i.string(),
    "PRINTSTR": lambda i: i.string().text("", ";"),
    "PRINTON": lambda i: i.text("", "{e}", "{s};"),
    "PRINTMORE DO_PRINT": lambda i: i.parsed("", "{e}", "{s};", "{e},{s}", "TAB({c})", "SPC(3)"),
    "PRINTITEM": lambda i: i.parsed("{e}", "{s};", "{e},{s}"),
    "PRINTA PRINTX": lambda i: i.words(INDEX=0x801).set(a=i.randrange(9), x=i.randrange(9)),
    "PRNTFAC FOUT": lambda i: i.fac(),
    "FOUTY": lambda i: i.fac().set(y=1),
}

_PARSERS = {
    "CHRGET CHRGOT": lambda i: i.put(TEXT, bytes(i.choice(b" 09:/A\0\xc8\xb0") for _ in "abc")),
    "CLASSIFY": lambda i: i.set(a=i.choice([*b"09:/A\0", i.a | 1])),
    "ISLETC": lambda i: i.set(a=i.choice([*b"@AZ[\xc1", i.a])),
    "LINGET": lambda i: i.parsed("{w}", "{w},", "", "1 2"),
    "FRMNUM": lambda i: i.text("{e}", "{e},", "{w}"),
    "FRMEVL": lambda i: i.text("{e}", "{s}", "{s},", "{w}"),
    "CHKNUM CHKSTR CHKVAL": lambda i: i.set(VALTYP=i.choice([0, 0xFF])),
    "OPERAND": lambda i: i.text("*{e}", "*{s}"),
    "STRTXT": lambda i: i.text('"AB"', '"AB" ;', '"OPEN').set(p=i.p | 1),
    "PARCHK": lambda i: i.text("({e})", "({s}),1"),
    "PARREST": lambda i: i.text("{e})", "{s}),1"),
    "ADRBYTE": lambda i: i.fac().text(",{b}"),
    "LETFOUND": lambda i: i.text("X={e}", "I%={e}", "T$={s}").after("PTRGET"),
    "LETEQUAL": lambda i: i.text("={e}").words(FORPNT=OPERAND).set(INTFLG=i.a & 0x80),
    "LETEXPR": lambda i: i.text("{s}").words(FORPNT=LITERAL).set(VALTYP=0xFF),
    "DO_SCRN": lambda i: i.text("*{c},{c})"),
    "CHKCLS CHKOPN CHKCOM": lambda i: i.text(*(a + b for a in "()," for b in ("", "1", "A"))),
    "SYNCHR": lambda i: i.text("#", "#1", "#A", "A").set(a=ord("#")),
    "PTRGET": lambda i: i.text(*VARIABLE_NAMES),
    "VARVALUE": lambda i: i.text(*VARIABLE_NAMES[:6]),
    "FINDVAR": lambda i: i.put("VARNAM", i.choice([b"X\0", b"S\x80", b"QQ"])),
    "FINDELEM": element,
    "GETARYPT": lambda i: i.text("A", "B%", "C$", "Z"),
    "MAKINT GETBYT": lambda i: i.text("{b}", "{b},", "{w}", "{e}"),
    "NEXTINT GTBYTC": lambda i: i.text("*{b}", "*{e}"),
    "COMBYTE": lambda i: i.text(",{b}", ",{e}"),
    "GETADRBYT": lambda i: i.text("{w},{b}", "-{w},{e}"),
    "PLOTFNS DO_PLOT": lambda i: i.parsed("{c},{c}"),
    "LINEFNS DO_HLIN DO_VLIN": lambda i: i.parsed("{c},{c} AT {c}"),
    "FIN": lambda i: i.parsed("{w}", "{b}.{b}", "1E{b}", ".{w}", ""),
}

_STRINGS = {
    "GETSPT PUTSTR PUTCOPY COPY": lambda i: i.string().words(FORPNT=LITERAL),
    "STRINI STRSPA GETSPA": lambda i: i.set(a=i.edgy(0, 40)),
    "STRLIT": lambda i: i.words_at(i.choice([b"\0", b'"'])).ya(WORDS),
    "STRLT1": lambda i: i.words_at().ya(WORDS).set(x=ord(" ")),
    "STRLT2": lambda i: i.line("A,B", "", "AB:").ya("IN").set(CHARAC=ord(","), ENDCHR=ord(":")),
    "PUTNEW": descriptor,
    "GARBAG PASSSTR": lambda i: i,
    "MOVINS": lambda i: i.words(STRNG1=i.choice([STRING, LITERAL]), FRESPC=OPERAND),
    "MOVSTR MOVINDEX": lambda i: i.words(FRESPC=OPERAND, INDEX=0x801).yx(0x810).set(a=i.a % 9),
    "FRESTR FREFAC FRETMP FRETMS GETSTR DO_LEN DO_ASC DO_VAL": lambda i: i.string(),
    "STRREL STRREL6": second_string,
    "FRETEXT": lambda i: i.words(FRETOP=0xBF00 - i.randrange(2)),
    "ASCTEXT": lambda i: i.string().after("GETSTR"),
    "DO_STR DO_CHR": lambda i: as_subroutine(i.fac(i.edgy(0, 256))),
    "DO_LEFT DO_RIGHT": lambda i: slice_of(i, ")"),
    "DO_MID": lambda i: slice_of(i, ")", ",3)"),
}

_NUMBERS = {
    "AYINT GETADR QINT INT SGN ABS SIGN NEGOP RNDB FADDH MUL10 DIV10 COMPLEMENT ZEROFAC NOTFAC "
    "MOVAF MOVEF MOV1F MOV2F ADDACC SIGNS TRUEFAC FALSEFAC DO_FRE DO_POS": lambda i: i.fac(),
    "AYPOSINT CONINT": lambda i: i.fac(i.real(300, signed=False)),
    "DO_PEEK": lambda i: i.fac(i.randrange(0x801, 0x880)),
    "DO_PDL": lambda i: i.fac(i.randrange(2)),
    "GIVAYF SNGFLT FLOAT": lambda i: i,
    "FLOAT16": lambda i: i.set(x=0x90),
    "FLOATU": lambda i: i.set(x=0x90, p=i.p | 1),
    "INTBYTE INTADR": lambda i: i.whole(0, 300),
    "INTVALUE": lambda i: i.words(FACDESC=i.choice([INTEGER, REAL])),
    "NORMAL_FAC SIGNNORM": lambda i: i.fac().put(NAMES["FAC"] + 1, bytes([i.edgy(0, 256)])),
    "FADD FSUB FMULT FDIV CONUPK MOVFM FCOMP": lambda i: i.fac().operand(),
    "FADDT FSUBT FMULTT FDIVT MOVFA ORFAC ANDFAC": lambda i: i.fac().arg(),
    "RELATION": lambda i: i.fac().arg().set(RELFLAGS=i.randint(1, 6)),
    "FDIVM FDIVMS": lambda i: i.fac().operand().put("ARG", b"\x85\xc0\0\0\0\0\0").set(x=0),
    "CONUPKI MOVFMI MOVMFY": lambda i: i.fac().operand().words(FPOINTER=OPERAND),
    "CONUPKY": lambda i: i.fac().operand().words(FPOINTER=OPERAND - 10).set(y=14),
    "FCOMPI": lambda i: i.fac().operand().words(DEST=OPERAND),
    "FCOMPY": lambda i: i.fac().operand().words(DEST=OPERAND - 5).set(y=5),
    "MOVML": lambda i: i.fac().set(x=0xFA),
    "MOVMF": lambda i: i.fac().yx(OPERAND),
    "MOVFORPNT LETVALUE LETINT LETWORD": lambda i: i.fac().words(FORPNT=OPERAND),
    "LETPULL": lambda i: by_jump(i.fac().words(FORPNT=OPERAND), i.choice([0, 0x80])),
    "PUSHFAC PUSHFACA": lambda i: pushed_to_arg(i.fac(), JSR),
    "PUSHSIZE": lambda i: pushed_to_arg(i.fac().words(INDEX=ROUTINE + 3), JMP, i.x),
    "PULLARG": lambda i: by_jump(i.fac(), *i.randbytes(6)),
    "MULTWORD": lambda i: i.words(STRNG2=i.edgy(0, 300)).set(a=i.choice([0, 0, 1])),
    "FINSCALE": lambda i: i.fac(i.edgy(0, 999)).put(0x99, bytes([i.randrange(4), i.randrange(4)])),
    "POLY POLYODD": polynomial,
    "SQR LOG": lambda i: i.fac(i.real(signed=False)),
    "EXP SIN COS TAN ATN RND RNDNEXT": lambda i: i.fac(i.real(6)),
    "FPWRT": lambda i: i.fac(i.real(3)).arg(i.real(9, signed=False)),
}

_STATEMENTS = {
    "DO_NEW DO_CLEAR DO_STOP DO_END DO_CONT DO_GR DO_TEXT DO_TRACE DO_NOTRACE DO_NORMAL "
    "DO_INVERSE DO_FLASH": lambda i: i.parsed(""),
    "DO_LIST DO_DEL": lambda i: stale_ends(i).parsed("40,50", "{l},{l}"),
    "DO_FOR": lambda i: i.parsed("X=1 TO {e}:PRINT X:NEXT"),
    "DO_NEXT": lambda i: loop(i).parsed("", "X"),
    "DO_RETURN": lambda i: subroutine(i).parsed("").set(y=0x62),
    "DO_IF": lambda i: i.parsed("0 THEN 50", "X THEN 50", "X GOTO 300"),
    "DO_THEN": lambda i: i.text("{l}", "PRINT {e}", ""),
    "DO_ON": lambda i: i.parsed("{e} GOTO 40,50,300"),
    "ON_FAC": lambda i: i.whole(0, 4).parsed("GOTO 40,50"),
    "DO_ONERR": lambda i: i.parsed("GOTO 50"),
    "DO_LET": lambda i: i.parsed("X={e}", "I%={e}", "T$={s}", "A(1)={e}", "Q={e}"),
    "DO_GET": lambda i: i.parsed("T$", "X").typed("7"),
    "DO_INPUT": lambda i: i.parsed("T$", '"WHAT";X').typed("12\n"),
    "DO_READ": lambda i: i.parsed("X", "X,T$"),
    "DO_DIM": lambda i: i.parsed("Z({c})", "Y$(2,3),Z%(1)"),
    "DO_DEF": lambda i: i.parsed("FN G(X)=X+1"),
    "DO_POKE": lambda i: i.parsed("24832,{b}"),
    "POKE_X": lambda i: i.words(LINNUM=OPERAND),
    "DO_WAIT": lambda i: i.parsed("2053,255", "2053,255,3"),
    "WAIT_X": lambda i: i.words(LINNUM=0x805, FORPNT=0xFF).set(x=i.x & 7),
    "DO_CALL": lambda i: i.parsed("-168"),
    "CALL_FAC": lambda i: i.fac(-168),
    "DO_IN DO_PR": lambda i: i.parsed("0"),
    "IN_X PR_X PDL_X": lambda i: i.set(x=0),
    "DO_COLOR DO_SPEED DO_ROT DO_SCALE": lambda i: i.parsed("{b}"),
    "DO_VTAB DO_HTAB": lambda i: i.parsed("{c}", "5", "50"),
    "ROT_X SCALE_X COLOR_X SPEED_X HTAB_X HTAB_0": lambda i: i,
    "VTAB_X VTAB_0": lambda i: i.set(x=i.edgy(0, 26)),
    "LORES_X ROW_X": lambda i: i.set(x=i.edgy(0, 50)),
    "PLOT_X HLIN_X HLIN_A VLIN_X VLIN_A": lores,
    "DO_HIMEM DO_LOMEM": lambda i: i.parsed("{w}"),
    "HIMEM_FAC LOMEM_FAC": lambda i: i.fac(i.edgy(0, 0xC000)),
    "HIMEM_A": lambda i: i.words(LINNUM=i.edgy(9, 0xC0) << 8 | i.a),
    "HIMEM_AT LOMEM_AT SETHIMEM": lambda i: i.words(LINNUM=i.edgy(VARIABLES - 9, 0xC001)),
}

_HIRES = {
    "HGR HGR2 HGR2FULL HGR2CLEAR HCLR": lambda i: i,
    "HSHOW HPAGEON": lambda i: i.set(a=i.choice([0x20, 0x40])),
    "HFILL BKGND HSHIFT": lambda i: i.set(a=(colour := i.colour()), HBITS=colour),
    "HPOSN HPOSN1 HPLOT0": lambda i: i.point(),
    "HPLOT1 HPLOTA HFLIP HSTORE HCOLORAT HSTEPX HLEFT HRIGHT HUP HDOWN HFIND": lambda i: i.cursor(),
    "HSTEPY HDOWN1": lambda i: i.cursor().set(p=i.p & ~1),
    "HLIN": lambda i: i.cursor().set(x=0, y=i.edgy(0, 192)),
    "HLINRL": lambda i: i.cursor().set(x=0, y=i.edgy(0, 9), a=i.edgy(0, 9)),
    "DRAW0 DRAW1 XDRAW0 XDRAW1": lambda i: i.shapes(),
    "HFNS": lambda i: i.text("{b},{c}", "279,{b}"),
    "HFNSY": lambda i: i.text(",{b}").set(p=i.p & i.x),
    "SETHCOL SETHCOL1": lambda i: i.set(x=i.randrange(8)),
    "DO_HCOLOR": lambda i: i.parsed("3", "{e}"),
    "SHNUM": lambda i: i.shapes().set(x=i.randrange(4)).text("", "AT {b},{c}"),
    "SHAPEFNS DO_DRAW DO_XDRAW": lambda i: i.shapes().parsed("1", "2 AT {b},{c}"),
    "HPLOTTO": lambda i: i.cursor().text("", "TO {b},{c}"),
    "DO_HPLOT": lambda i: i.cursor().parsed("{b},{c}", "TO {b},{c}", "1,2 TO {b},{c}"),
}

CASES = {
    name: set_up
    for table in (_PROGRAM, _PRINTING, _PARSERS, _STRINGS, _NUMBERS, _STATEMENTS, _HIRES)
    for names, set_up in table.items()
    for name in names.split()
}
