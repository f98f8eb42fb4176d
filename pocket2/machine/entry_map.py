"""The map of the addresses at which a program may enter Pocket2's own firmware.

It lies in the firmware's second bank, so it always fits the code, also in a saved state. Other
firmware, and ours from before there was a map, has no mark.

    +0    the mark, padded to 32 bytes
    +32   a bit for each address of the first bank from $C100 to $FFFF, lowest bit first
"""

from collections.abc import Iterable
from functools import lru_cache

MARK = b"Pocket2 entry map 1".ljust(32, b"\0")
MAPPED = range(0xC100, 0x10000)


def encode(entries: Iterable[int]) -> bytes:
    bits = sum(1 << address - MAPPED.start for address in set(entries) if address in MAPPED)
    return MARK + bits.to_bytes(len(MAPPED) // 8, "little")


@lru_cache(maxsize=4)
def unprovided(firmware: bytes) -> bytes:
    """For each address that is `MAPPED`, 255 if it is no entry point and 0 if it is."""
    if not (stored := firmware.partition(MARK)[2][: len(MAPPED) // 8]):
        return bytes(len(MAPPED))
    digits = f"{int.from_bytes(stored, 'little'):0{len(MAPPED)}b}"[::-1]
    return digits.encode().translate(bytes.maketrans(b"01", b"\xff\0"))
