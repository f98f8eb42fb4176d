"""The map of the addresses at which a program may enter Pocket2's own firmware.

It lies in the firmware's second bank, so it always fits the code, also in a saved state. Other
firmware, and ours from before there was a map, has no mark.

After the mark comes a byte for each address, in rising order: twice the step from the one before,
plus 1 if only a return may go there. A byte of 1 is the longest step, to no address, and 0 ends it.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from pocket2.cpu.fence import CLOSED, OPEN, OPEN_TO_RETURNS

MARK = b"Pocket2 entry map 2"
MAPPED = range(0xC100, 0x10000)

_LONGEST_STEP = 127
_SKIP, _END = b"\x01", b"\x00"
_AFTER_JSR = re.compile(rb"(?s)(?<=\x20..)")


def encode(entries: Iterable[int], by_return: Collection[int] = ()) -> bytes:
    """`by_return` has those of `entries` that are for the firmware's own use."""
    stored, last = bytearray(MARK), MAPPED.start - 1
    for address in sorted({address for address in entries if address in MAPPED}):
        skips, step = divmod(address - last - 1, _LONGEST_STEP)
        stored += _SKIP * skips + bytes([2 * (step + 1) + (address in by_return)])
        last = address
    return bytes(stored) + _END


@lru_cache(maxsize=4)
def fence_for(firmware: bytes) -> bytes:
    """The value of `Cpu.fence` for each address that is `MAPPED`."""
    if not (stored := firmware.partition(MARK)[2].partition(_END)[0]):
        return bytes([OPEN]) * len(MAPPED)
    fence = bytearray([CLOSED]) * len(MAPPED)
    for found in _AFTER_JSR.finditer(firmware[MAPPED.start - 0xC000 :][: len(MAPPED) - 1]):
        fence[found.start()] = OPEN_TO_RETURNS
    at = -1
    for step, by_return in (divmod(byte, 2) for byte in stored):
        at += step or _LONGEST_STEP
        if step and at < len(fence):
            fence[at] = OPEN_TO_RETURNS if by_return else OPEN
    return bytes(fence)
