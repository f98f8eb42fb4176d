"""Work out from the firmware's source where a program may enter its first bank.

That is at every address that a file named `*entries.inc` gives. The firmware also sends
itself through RAM, as when CHRGET returns to a statement's routine. So a return may also go to each
label that is used for more than a jump or a branch, as in a table.
"""

import re

from pocket2.assembler.result import Assembled

_DECLARED = re.compile(r"^(\w+)\s*=", re.MULTILINE)
_NOT_A_USE = re.compile(
    r""";.*                                   # a comment
    | ^\s*@?\w+:                              # a label's own line
    | \b((jsr|jmp)(1|_with|_near)?|(far_)?entry|at|[bj](cc|cs|eq|ne|mi|pl|vc|vs))\s+[^(\s].*
    | \.assert.*""",
    re.MULTILINE | re.VERBOSE,
)


def entries(firmware: Assembled) -> set[int]:
    return _declared(firmware) | by_return(firmware)


def by_return(firmware: Assembled) -> set[int]:
    used = re.findall(r"(?<![@\w])\w+", _NOT_A_USE.sub("", _text(firmware)))
    addresses = {firmware.symbols[name] for name in firmware.labels.intersection(used)}
    return {address for address in addresses if address in firmware.lines} - _declared(firmware)


def _declared(firmware: Assembled) -> set[int]:
    names = _DECLARED.findall(_text(firmware, "entries.inc"))
    return {firmware.symbols[name] for name in names if name in firmware.symbols}


def _text(firmware: Assembled, ending: str = "") -> str:
    sources = (source for source in firmware.sources if source.name.endswith(ending))
    return "\n".join(source.read_text("utf-8") for source in sources)
