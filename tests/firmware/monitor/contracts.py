"""What each entry point that returns needs of its inputs, and where it may differ from Apple's."""

from pocket2.cpu.opcodes import CMOS, NMOS
from tests.firmware.monitor.comparison import DATA

NOT_CMOS = [byte for byte in range(256) if CMOS[byte].name in ("NOP", NMOS[byte].name)]
PLAIN = bytes(code ^ 0x40 * (code >> 5 in (2, 4)) for code in range(256))


def anything(i):
    pass


def block(i):
    i.a, i.y = i.edgy(0, 48), i.edgy(0, 40)
    i.set(H2=i.edgy(0, 40), V2=i.edgy(0, 48))


def last_row(i):
    block(i)
    i.y = i.edgy(0, 48)


def row(i):
    i.a = i.edgy(0, 24)


def half_row(i):
    block(i)
    row(i)


def column(i):
    i.y = i.edgy(0, i.width)


def column_in_a(i):
    i.a = 0 if i.wide else i.edgy(0, i.width)


def character_twice(i):
    i.a = i.y = i.character()


def character(i):
    i.a = i.character()


def keys(i, choices):
    """Apple's 80-column cursor turns $40-$5F and $80-$9F under it into plain letters."""
    i.keys = i.choice(choices)
    i.screens = [screen.translate(PLAIN) for screen in i.screens]
    i.a = PLAIN[i.a]


def character_and_key(i):
    character(i)
    i.keys = i.choice("K\x03 ")


def key(i):
    keys(i, "K5\n\x08\x03" if i.mode == "80COL" else "K5\n\x08\x03\x15")


def escaped_key(i):
    keys(i, ["K", "\n", "\x1bIJ Q", "\x1bA!", "\x1bE\n", "\x1b@1"])


def line(i):
    i.x = i.edgy(0, 5)
    i.a = 0xBF
    keys(i, ["\n", "HELLO\n", "AB\x08C\n", "X\x18Y\n", "\x08Z\n"])


def short(i):
    i.a, i.x, i.y = i.edgy(1, 4), i.edgy(1, 9), i.edgy(1, 4)


def spaces(i):
    i.a, i.x = i.character(), i.edgy(1, 9)


def digit(i):
    i.a = i.edgy(0, 16)


def slot(i):
    i.a = i.edgy(0, 8)
    i.set(A2L=i.edgy(0, 8))


def paddle(i):
    i.x = i.edgy(0, 4)


def y_zero(i):
    i.y = 0


def code(i):
    """Any bytes but the 65C02's own opcodes, which we list and the enhanced IIe does not."""
    i.x = 0
    i.put(DATA, bytes(i.choices(NOT_CMOS, k=0x300)))


def code_at_a1(i):
    code(i)
    i.x = i.edgy(0, 2)


def few_instructions(i):
    code(i)
    i.a = i.edgy(1, 4)


def x_zero_or_one(i):
    i.x = i.edgy(0, 2)


def length(i):
    i.set(LENGTH=i.edgy(0, 3))


def number(i):
    i.y, i.x, i.a = 0, i.edgy(0, 2), i.edgy(0, 16)
    i.put("IN", i.choice(["\n", "3F ", "12345G", "a0:", "0.", "@", "FF<"]))
    i.set(MODE=i.choice([0, 0xAE]), YSAV=i.edgy(1, 3))


def item(i):
    i.a, i.x, i.y = i.choice([0, 0xAE, 0xBA, 0xAB, 0xAD]), i.edgy(0, 2), 0
    i.set(YSAV=i.edgy(1, 3))


def status(i):
    i.set(STATUS=i.randrange(256) & 0xF3)


def escape_letter(i):
    i.a, i.p = 0x80 | i.choice(b"@ABCDEFZ"), i.p | 1


def register(i):
    i.x = i.edgy(0xFB, 0x100)


def hook(i):
    slot(i)
    i.x, i.y = i.choice([(0x36, 0xF0), (0x38, 0x1B)])


NEEDS = {
    anything: "CLRSCR CLRTOP NXTCOL SETCOL SCRN2 INSDS2 PRNTYX PRNTAX PRNTX PRBLNK "
    "REGDSP RGDSP1 INIT SETTXT SETGR APPLEII SETPWRC BELL1 BELL1_2 STORADV ADVANCE BS UP VTAB "
    "CLREOP HOME CR LF SCROLL CLREOL NXTA4 NXTA1 CROUT1 CROUT PRA1 PRYX2 PRBYTE PRHEX IDROUTINE LT "
    "SETINV SETNORM SETIFLG SETKBD SETVID REGZ PRERR BELL SAVE SAV1 IORTS ZMODE AUXMOVE "
    "RTS1 GBCALC HIGHNIB RTMSKZ PCADJ4 RTS2 RTS2D INIT2 INIT3 SETTXT2 SETGR2 SETGR3 SETWND2 BSCLC2 "
    "RTS2B RTS3 UP2 LF2 RTS4A RTS4B PRYX3 RTS4C RTS5 SETMDZ A1PCRTS RTS6 INIT2_1 SETGR4 TABV0 "
    "SCROLL0 PRDASH PREQUAL SETPWRC2 SHOWCARDS RTS7",
    block: "PLOT PLOT0 RTMASK PLOT1 HLINE HLINE1 VLINEZ VLINE CLRSC3 SCRN",
    last_row: "CLRSC2",
    half_row: "SCRN1",
    row: "GBASCALC SETWND TABV BASCALC VTABZ",
    column: "CLREOLZ",
    column_in_a: "CR2",
    character: "VIDWAIT NOWAIT CHKBELL VIDOUT VIDOUT1 COUT COUT1 COUTZ BELL3 COLUMNS80",
    character_twice: "COUTZ2",
    character_and_key: "KBDWAIT",
    key: "RDKEY FD10 KEYIN0 KEYIN",
    escaped_key: "RDCHAR",
    escape_letter: "ESCOLD ESC1",
    line: "WAITRET BELLRET NOTCR1 CANCEL GETLNZ GETLN GETLN2 GETLN0 GETLN1 WAITRET2 BCKSPC NXTCHAR "
    "CAPTST ADDINP",
    short: "BELL1_1 BELL2 WAIT WAIT2",
    spaces: "PRBL2 PRBL3 PRBL4",
    digit: "PRHEXZ SETCOL2",
    slot: "INPORT OUTPORT INPORT2 OUTPORT2",
    hook: "IOPRT",
    paddle: "PREAD PREAD4 PREAD2",
    y_zero: "XAM8 MOD8CHK XAM DATAOUT MOVE VERIFY STOR",
    code: "INSDS1 INSDS1_0 INSDS1_1 INSDS1_2 INSTDSP LIST1",
    code_at_a1: "LIST",
    few_instructions: "LIST2",
    x_zero_or_one: "A1PC LT2",
    length: "PCADJ PCADJ2 PCADJ3",
    number: "GETNUM NXTCHR DIG SETMODE UPMON",
    item: "BL1 BLANK XAMPM",
    status: "RESTORE",
    register: "RDSP1",
}
ENTRIES = {name: need for need, names in NEEDS.items() for name in names.split()}

ALL = "40 80 narrowed 80COL"
FIRMWARE_ON = "80 narrowed"
DECODING = "INSDS1 INSDS1_0 INSDS1_1 INSDS1_2 INSDS2"
LISTING = "INSTDSP LIST LIST1 LIST2"
PRINTING = "COUT COUT1 COUTZ COUTZ2 BELL3 PRBL3 COLUMNS80"
EXCEPTIONS = [
    # The entry points, the modes, and what may differ. docs/firmware.md gives the reasons.
    (" ".join(ENTRIES), ALL, "$4E $4F"),
    ("PREAD PREAD4 PREAD2", ALL, "A Z"),
    ("BELL1 BELL1_1 BELL1_2 BELL2", ALL, "A"),
    (DECODING, ALL, "A X Z C $2A"),
    (LISTING, ALL, "$2A $2E $35"),
    ("INSTDSP", ALL, "A"),
    ("APPLEII", ALL, "A Z screen"),
    ("ESCOLD ESC1", "40 80COL", "A Y N V Z C $2A"),
    ("CLRSC2 CLRSC3", ALL, "V"),
    (PRINTING, "80 narrowed 80COL", "$2A"),
    ("COLUMNS80", "40", "$2A"),
    ("INSTDSP", "80COL", "C"),
    ("RDKEY FD10 KEYIN0", "narrowed", "C"),
    ("RDCHAR", "narrowed", "Y"),
]
BELLS = ("CHKBELL", "VIDOUT", "VIDOUT1", "VIDWAIT", "KBDWAIT", "NOWAIT")
"""A may differ after these too, when they ring."""
NOT_COMPARED = {
    *((name, mode) for name in ("ESCOLD", "ESC1", "CAPTST") for mode in FIRMWARE_ON.split()),
    ("CAPTST", "80COL"),
    ("RDCHAR", "80COL"),
}


def exceptions(name, mode, inputs):
    """What the entry point may leave otherwise than Apple's does."""
    rows = (row for row in EXCEPTIONS if name in row[0].split() and mode in row[1].split())
    rings = name in BELLS and inputs.a == 0x87
    return {field for _, _, fields in rows for field in fields.split()} | {"A" * rings}
