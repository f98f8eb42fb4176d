"""Each operation as a line of Python.

    a x y s   the registers                 n   N is its bit 7
    c         C, 0 or 1                     z   Z is set when it is zero
    v d       V and D, in their places      p   the rest of the status: I, B and bit 5
    S         the stack page                r   a result that no register keeps

`{m}` is the operand, and `{r}` takes the result of a read-modify-write.
"""

from typing import NamedTuple

from pocket2.cpu.opcodes import COMBINED, Opcode

STORED = "n, z"


class Template(NamedTuple):
    code: str
    nz: str | None = None
    """The variable that N and Z now follow; STORED if `code` sets `n` and `z` itself."""
    needs_nz: bool = False
    """Whether `n` and `z` must be up to date first."""


def _push(value: str) -> str:
    return f"S[s] = {value}; s = DEC[s]"


def _pull(register: str) -> Template:
    return Template(f"s = INC[s]; {register} = S[s]", register)


def _arithmetic(name: str) -> Template:
    return Template(
        f"a, n, z, c, v = decimal_{name}(a, {{m}}) if d else {name}[c][a][{{m}}]", STORED
    )


TEMPLATES = {
    "LDA": Template("a = {m}", "a"),
    "LDX": Template("x = {m}", "x"),
    "LDY": Template("y = {m}", "y"),
    "LAX": Template("a = x = {m}", "a"),
    "ORA": Template("a |= {m}", "a"),
    "AND": Template("a &= {m}", "a"),
    "EOR": Template("a ^= {m}", "a"),
    "ADC": _arithmetic("ADC"),
    "SBC": _arithmetic("SBC"),
    "CMP": Template("r, c = CMP[a][{m}]", "r"),
    "CPX": Template("r, c = CMP[x][{m}]", "r"),
    "CPY": Template("r, c = CMP[y][{m}]", "r"),
    "SBX": Template("x, c = CMP[a & x][{m}]", "x"),
    "ANC": Template("a &= {m}; c = a >> 7", "a"),
    "ALR": Template("a, c = LSR[a & {m}]", "a"),
    "BIT": Template("n = {m}; z = a & n; v = n & 64", STORED),
    "ASL": Template("{r}, c = ASL[{m}]", "{r}"),
    "LSR": Template("{r}, c = LSR[{m}]", "{r}"),
    "ROL": Template("{r}, c = ROL[c][{m}]", "{r}"),
    "ROR": Template("{r}, c = ROR[c][{m}]", "{r}"),
    "INC": Template("{r} = INC[{m}]", "{r}"),
    "DEC": Template("{r} = DEC[{m}]", "{r}"),
    "TSB": Template("r = {m}; z = r & a; r |= a", needs_nz=True),
    "TRB": Template("r = {m}; z = r & a; r ^= z", needs_nz=True),
    "RMB": Template("r = {m} & ~{mask}", needs_nz=True),
    "SMB": Template("r = {m} | {mask}", needs_nz=True),
    "INX": Template("x = INC[x]", "x"),
    "INY": Template("y = INC[y]", "y"),
    "DEX": Template("x = DEC[x]", "x"),
    "DEY": Template("y = DEC[y]", "y"),
    "TAX": Template("x = a", "x"),
    "TAY": Template("y = a", "y"),
    "TXA": Template("a = x", "a"),
    "TYA": Template("a = y", "a"),
    "TSX": Template("x = s", "x"),
    "TXS": Template("s = x"),
    "PHA": Template(_push("a")),
    "PHX": Template(_push("x")),
    "PHY": Template(_push("y")),
    "PHP": Template(_push("(n & 128) + (48 if z else 50) + c + v + d | p"), needs_nz=True),
    "PLA": _pull("a"),
    "PLX": _pull("x"),
    "PLY": _pull("y"),
    "PLP": Template("s = INC[s]; n, z, c, v, d, p = PLP[S[s]]", STORED),
    "CLC": Template("c = 0"),
    "SEC": Template("c = 1"),
    "CLV": Template("v = 0"),
    "CLD": Template("d = 0"),
    "SED": Template("d = 8"),
    "CLI": Template("p &= 48"),
    "SEI": Template("p |= 4"),
    "NOP": Template(""),
}

_BIT_IMMEDIATE = Template("z = a & {m}", needs_nz=True)

STORES = {"STA": "a", "STX": "x", "STY": "y", "STZ": "0", "SAX": "a & x"}
"""What each store writes."""

CONDITIONS = {
    "BPL": ("{n} < 128", "{n} > 127"),
    "BMI": ("{n} > 127", "{n} < 128"),
    "BNE": ("{z}", "not {z}"),
    "BEQ": ("not {z}", "{z}"),
    "BCS": ("c", "not c"),
    "BCC": ("not c", "c"),
    "BVS": ("v", "not v"),
    "BVC": ("not v", "v"),
    "BBS": ("{bit}", "not {bit}"),
    "BBR": ("not {bit}", "{bit}"),
}
"""When each branch is taken, and when it is not."""

JUMPS = ("BRA", "JMP", "JSR", "RTS", "RTI", "BRK")
CHANGE_I = ("CLI", "SEI", "PLP")


def operations(opcode: Opcode) -> list[Template]:
    """The one or two operations of an instruction that is neither a store nor a jump."""
    if (opcode.name, opcode.mode) == ("BIT", "imm"):
        return [_BIT_IMMEDIATE]
    return [TEMPLATES[name] for name in COMBINED.get(opcode.name, [opcode.stem])]


TRANSLATABLE = {*TEMPLATES, *COMBINED, *STORES, *CONDITIONS, *JUMPS}
"""py65 runs the rest: JAM, and the rarest of the undocumented instructions."""
