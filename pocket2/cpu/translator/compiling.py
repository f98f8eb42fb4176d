"""From lines of translated code to a code object, in which the variables of `runtime` are free."""

from collections.abc import Sequence
from string import punctuation
from types import CodeType

REGISTERS = "axysnzcvdpt"
SHARED = f"""
    {" ".join(REGISTERS)} end irq cpu R W Z S READERS WRITERS POLLERS ROOM CHECKED FENCE WANTED LAST
    read write indexed read_after_carry pause resolve_read resolve_write report hold_steady
    VOLATILE STEADY only_shown decimal_ADC decimal_SBC
""".split()
_ONLY_NAMES = str.maketrans(dict.fromkeys(punctuation.replace("_", ""), " "))


def compile_function(name: str, parameters: Sequence[str], lines: Sequence[str]) -> CodeType:
    body = "\n  ".join(lines)
    words = set(body.translate(_ONLY_NAMES).split())
    shared, assigned = ([each for each in names if each in words] for names in (SHARED, REGISTERS))
    source = (
        f"def scope({', '.join(shared)}):\n def block({', '.join(parameters)}):\n"
        f"  nonlocal {', '.join(assigned)}\n  {body}"
    )
    return _inner(_inner(compile(source, name, "exec")))


def _inner(code: CodeType) -> CodeType:
    return next(constant for constant in code.co_consts if isinstance(constant, CodeType))
