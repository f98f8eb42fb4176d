"""Whether a title showed the same on both firmwares.

The two keep different time and draw different random numbers, so a screen is looked for among all
that the other run showed.
"""

import re
from collections.abc import Sequence
from enum import Enum

import numpy as np
from numpy.typing import NDArray

from tools.titles.playing import Look, Run

ALIKE = 0.8
"""The share of the cells in use that must agree."""
CURSOR_CELLS = 2
"""So many cells may differ between screens that are the same."""
ENTERED_NOTHING = "--rom"
"""In the warning that a guest has entered our ROM where it has nothing."""

_CRASH = re.compile(r"A=\w\w X=\w\w Y=\w\w P=\w\w S=\w\w|FAIL|UNABLE TO LOAD|ERROR IN \d")
_BARE_START = re.compile(r"\s*(Apple (//e|\]\[)|Pocket2e)?\s*")


class Verdict(Enum):
    SAME = "same"
    ALIKE = "alike"
    DIFFERS = "differs"
    FAILS = "fails"
    NOT_ON_APPLES = "not on Apple's"


def judge(apples: Run, ours: Run) -> tuple[Verdict, str]:
    if cause := _failure(apples):
        return Verdict.NOT_ON_APPLES, cause
    warnings = [text for text in ours.warnings if ENTERED_NOTHING in text]
    if cause := _failure(ours) or next(iter(warnings), ""):
        return Verdict.FAILS, " ".join(dict.fromkeys([cause, *warnings]))
    # One run may be a moment ahead, so it is enough that either has shown the other's screen.
    worst = min(
        max(_best(theirs, ours.looks), _best(mine, apples.looks))
        if ending
        else _best(theirs, ours.looks)
        for theirs, mine, ending in _checkpoints(apples, ours)
    )
    if worst == 1:
        return Verdict.SAME, ""
    return (Verdict.ALIKE if worst >= ALIKE else Verdict.DIFFERS), f"{worst:.0%} of the cells agree"


def stage_ends(run: Run) -> list[Look]:
    """The last screen before each group of keys, and the last of all."""
    return list({look.stage: look for look in run.looks}.values())


def _checkpoints(apples: Run, ours: Run) -> list[tuple[Look, Look, bool]]:
    pairs = list(zip(stage_ends(apples), stage_ends(ours), strict=True))
    return [(*pair, number == len(pairs)) for number, pair in enumerate(pairs, 1)]


def _failure(run: Run) -> str:
    if run.refusal or run.jammed:
        return run.refusal or "The processor jammed."
    if crash := _CRASH.search(run.looks[-1].text):
        return f"The screen shows {crash[0]!r}."
    if all(map(_shows_nothing, run.looks[2:])):
        return "It never starts."
    return ""


def _shows_nothing(look: Look) -> bool:
    return bool(_BARE_START.fullmatch(look.text)) and not any(look.dots[8 * 70 :])


def _best(wanted: Look, looks: Sequence[Look]) -> float:
    one = _cells(wanted.dots)
    return max(_agreement(one, _cells(dots)) for dots in {look.dots for look in looks})


def _agreement(one: NDArray[np.uint8], other: NDArray[np.uint8]) -> float:
    differing = int((one != other).any(axis=(1, 3)).sum())
    if differing <= CURSOR_CELLS:
        return 1
    return 1 - differing / int((one | other).any(axis=(1, 3)).sum())


def _cells(dots: bytes) -> NDArray[np.uint8]:
    return np.unpackbits(np.frombuffer(dots, np.uint8)).reshape(24, 8, 40, 14)
