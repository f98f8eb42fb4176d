"""An Applesoft listing: numbered lines of text, taken as if they were typed.

So lines may come in any order, and a number alone deletes its line. What editors and word
processors do to a listing is undone. Lines of a typing session (`]`, NEW, RUN) may be left in,
as may comments with no number. A line goes on with the one above it if it starts with a colon,
or if it is indented and that one ends with a colon.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from pocket2.errors import Pocket2Error, log
from pocket2.files import decode
from pocket2.programs.applesoft import (
    MAX_LINE_BYTES,
    MAX_LINE_NUMBER,
    TOKENS,
    detokenise,
    link,
    tokenise,
)
from pocket2.programs.program import Program

_NUMBERED = re.compile(r"([0-9][0-9 ]*)(.*)", re.S)
_COMMENT = re.compile(r"(?:(?:REM|#|;|//|').*)?", re.I | re.S)
_COMMAND = re.compile(r"NEW|RUN|LIST|HOME", re.I)
_QUOTES_IN_A_STRING = re.compile(r'(?:[^"]*"[^"]*")*[^"]*"[^"]*“[^"]*”[^"]*"')
_PUNCTUATION = str.maketrans(
    {
        **dict.fromkeys("“”„‟″", '"'),
        **dict.fromkeys("‘’‚′", "'"),
        **dict.fromkeys("‐‑–—−", "-"),
        **dict.fromkeys("\xa0\u2009\u202f\u3000", " "),
        **dict.fromkeys("\u200b\ufeff", ""),
        "…": "...",
    }
)
_BLANKS = str.maketrans({"\t": " ", "\0": ""})
_MAX_TEXT = 2000
_TOO_LONG = f"the line is too long; Applesoft holds {MAX_LINE_BYTES} bytes in one. Split it."
_REM = bytes([TOKENS["REM"]])


def recognises(text: str) -> bool:
    lines = (_plain(line).rstrip() for line in text.split("\n"))
    code = (line for line in lines if not (_COMMENT.fullmatch(line) or _COMMAND.fullmatch(line)))
    first = next(code, "")
    return bool(_NUMBERED.match(first))


def read(name: str, text: str) -> Program:
    if not (lines := parse(name, text)):
        raise Pocket2Error(f"{name}: holds no BASIC line. Write lines such as 10 PRINT 6*7.")
    return link(name, lines)


def parse(name: str, text: str) -> list[tuple[int, bytes]]:
    """Each line's number and tokens, in order."""
    lines: dict[int, bytes] = {}
    number = None
    for line in _lines(name, text):
        if numbered := _NUMBERED.match(line.plain):
            number = int(numbered[1].replace(" ", ""))
            if number > MAX_LINE_NUMBER:
                raise line.refuse(f"the line number is too large. Use 0 to {MAX_LINE_NUMBER}.")
            if number in lines:
                log.warning("%s: line %d replaces an earlier line %d.", line.place, number, number)
            lines[number] = line.tokens(numbered[2])
        elif number is not None and line.plain.startswith(":"):
            lines[number] = _left_open(lines[number]) + line.tokens(line.plain)
        elif number is not None and line.text[0].isspace() and _awaits_more(lines[number]):
            lines[number] += line.tokens(line.plain)
        elif _COMMAND.fullmatch(line.plain.rstrip()):
            continue
        else:
            raise line.refuse("the line has no number. Give it one, or join it to the line above.")
        if len(lines[number]) > MAX_LINE_BYTES:
            raise line.refuse(_TOO_LONG)
    return sorted((number, tokens) for number, tokens in lines.items() if tokens)


def write(lines: Iterable[tuple[int, bytes]]) -> str:
    return "".join(f"{number} {detokenise(tokens)}\n" for number, tokens in lines)


def can_hold(lines: Sequence[tuple[int, bytes]]) -> bool:
    """Whether a listing of these lines loads back to the same bytes."""
    if any(first >= second for (first, _), (second, _) in pairwise(lines)):
        return False
    try:
        return parse("", decode(write(lines).encode())) == list(lines)
    except Pocket2Error:
        return False


class _Line(NamedTuple):
    place: str
    text: str
    plain: str

    def refuse(self, cause: str) -> Pocket2Error:
        shown = "".join(c if c.isprintable() else "?" for c in self.text.expandtabs().strip()[:100])
        return Pocket2Error(f"{self.place}: {cause}\n    {shown}")

    def tokens(self, statements: str) -> bytes:
        if _QUOTES_IN_A_STRING.match(self.text):
            raise self.refuse("a string cannot hold quotation marks. Use ' or CHR$(34).")
        if foreign := next((c for c in statements if not c.isascii()), None):
            if _REM not in tokenise(statements[: statements.index(foreign)]):
                raise self.refuse(
                    f"the Apple II has no {foreign!r}. Write it with ASCII characters."
                )
            statements = to_ascii(statements)
        return tokenise(statements)


def _lines(name: str, text: str) -> Iterator[_Line]:
    """All but blank lines and comments."""
    for index, written in enumerate(text.split("\n"), 1):
        line = _Line(f"{name}:{index}", written, _plain(written))
        if not _COMMENT.fullmatch(line.plain.rstrip()):
            if len(written) > _MAX_TEXT:
                raise line.refuse(_TOO_LONG)
            yield line


def _plain(line: str) -> str:
    return (
        line.translate(_PUNCTUATION).translate(_BLANKS).lstrip(" \f").removeprefix("]").lstrip(" ")
    )


def _left_open(tokens: bytes) -> bytes:
    """A line without what would swallow a further statement: a remark, or a string with no end."""
    tokens = tokens.partition(_REM)[0]
    return tokens + b'"' if tokens.count(b'"') % 2 else tokens.rstrip(b" ")


def _awaits_more(tokens: bytes) -> bool:
    return tokens.endswith(b":") and _left_open(tokens) == tokens


def to_ascii(text: str) -> str:
    """Letters lose their accents, and what else the Apple II lacks becomes `?`."""
    text = text.translate(_PUNCTUATION)
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(letters).encode("ascii", "replace").decode()
