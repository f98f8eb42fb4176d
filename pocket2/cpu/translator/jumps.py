"""How a block jumps, calls, returns and takes a branch. Each function gives the target."""

from pocket2.cpu.fence import RAM_END, may_return, watched_below
from pocket2.cpu.translator.knowledge import Knowledge
from pocket2.cpu.translator.path import Instruction, Path, Value, word
from pocket2.cpu.translator.templates import TEMPLATES

_PULL_ADDRESS = "s = INC[s]; o = S[s]; s = INC[s]"


def jump(path: Path, instruction: Instruction, known: Knowledge) -> Value:
    return _past_fence(path, instruction, _jump(path, instruction, known))


def _jump(path: Path, instruction: Instruction, known: Knowledge) -> Value:
    address, opcode, low, high = instruction
    if opcode.mode in ("ind", "iax") or opcode.name == "BRK":
        return _jump_through_pointer(path, instruction, known)
    path.cycles += opcode.cycles
    if opcode.name == "BRA":
        return take_branch(path, instruction.following, low)
    if opcode.name == "RTS":
        return _return(path, instruction)
    if opcode.name == "RTI":
        path.apply(TEMPLATES["PLP"])
        path.emit(_PULL_ADDRESS)
        return "PAGE[S[s]] + o"
    if opcode.name == "JSR":
        if isinstance(low, str):  # it is fetched before the pushes, which can overwrite it
            path.emit(f"o = {low}")
            low = "o"
        _push_address(path, address + 2)
        path.returns += (address + 2,)
    return word(high, low)


def _jump_through_pointer(path: Path, instruction: Instruction, known: Knowledge) -> str:
    address, opcode, low, high = instruction
    cmos = known.cmos
    if opcode.name == "BRK":
        _push_address(path, address + 2 & 0xFFFF)
        for name in ("PHP", "SEI", "CLD") if cmos else ("PHP", "SEI"):
            path.apply(TEMPLATES[name])
    page, offset = (0xFF, 0xFE) if opcode.name == "BRK" else (high, low)
    if opcode.mode == "iax":
        offset = f"{offset} + x"
    fetch = "WordAt" if cmos else "WrapAt"  # a 6502 does not carry into the next page
    careful = (
        f"cpu.processorCycles = end - t + {path.cycles + opcode.lead}; "
        f"w = cpu.{fetch}({word(page, offset)})"
    )
    if isinstance(page, str) or page in known.devices or offset == 0xFF:
        path.emit(careful)
    elif isinstance(offset, int):
        path.emit(f"w = PAGE[R[{page}][{offset + 1}]] + R[{page}][{offset}]")
    else:
        path.emit(f"if (o := {offset}) < 255: w = PAGE[R[{page}][o + 1]] + R[{page}][o]")
        path.emit(f"else: {careful}")
    path.cycles += opcode.cycles
    return "w"


def _push_address(path: Path, address: int) -> None:
    path.emit(f"S[s] = {address >> 8}; s = DEC[s]; S[s] = {address & 0xFF}; s = DEC[s]")


def _past_fence(path: Path, instruction: Instruction, target: Value) -> Value:
    """`target`, after a look at the fence if the jump calls for one."""
    if instruction.address >= watched_below(instruction.opcode):
        return target
    returning = may_return(instruction.address, instruction.opcode)
    above = " > 1" * returning
    if isinstance(target, str):
        return f"cpu.trespass(w, {returning}) if FENCE[w := {target}]{above} else w"
    if target >= RAM_END:
        path.emit(f"if FENCE[{target}]{above}: cpu.trespass({target}, {returning})")
    return target


def _return(path: Path, instruction: Instruction) -> Value:
    path.emit(_PULL_ADDRESS)
    target = "AFTER[S[s]] + o"
    if not path.returns:
        return target
    pushed, path.returns = path.returns[-1], path.returns[:-1]
    elsewhere = path.leave(_past_fence(path, instruction, target))
    path.emit(f"if o != {pushed & 0xFF} or S[s] != {pushed >> 8}: {elsewhere}")
    return pushed + 1 & 0xFFFF


def take_branch(path: Path, following: int, offset: Value) -> Value:
    """A taken branch costs a cycle more, and another if it lands in a different page."""
    path.cycles += 1
    if isinstance(offset, str):
        path.emit(f"w = {following} + SIGNED[{offset}] & 65535; t -= w >> 8 != {following >> 8}")
        return "w"
    target = following + (offset ^ 0x80) - 0x80 & 0xFFFF
    path.cycles += target >> 8 != following >> 8
    return target
