"""How a sector's 256 bytes become the nibbles of a data field, on 16- and 13-sector disks.

The bytes are split into values of six bits or five. Each value is EORed with the one before, and
the result picks a nibble. One more nibble brings the running EOR back to 0, as a checksum.
"""

from collections.abc import Callable
from functools import cache
from itertools import accumulate
from operator import xor
from typing import NamedTuple

from pocket2.disks.order import SECTOR_SIZE


class Encoding(NamedTuple):
    sectors: int
    skew: int
    """How far the sector's number moves on from one place on the track to the next."""
    mark: bytes
    """What opens an address field."""
    length: int
    """Of a data field in nibbles, with the checksum."""
    nibbles: bytes
    split: Callable[[bytes], list[int]]
    join: Callable[[bytes], bytes]
    table: bytes = b""
    """For reading with a guest's own table: the value of each of the 256 nibbles."""
    data_mark: bytes = b"\xd5\xaa\xad"
    """For reading, this and `mark` may be regular expressions."""

    def encode(self, sector: bytes) -> bytes:
        values = self.split(sector)
        return bytes(map(xor, [0, *values], [*values, 0])).translate(self.nibbles.ljust(256))

    def decode(self, field: bytes) -> bytes | None:
        """The sector in a data field, or None if its checksum fails. A stray nibble counts as 0."""
        values = bytes(accumulate(field.translate(self.table or _numbered(self.nibbles)), xor))
        return None if values[-1] else self.join(values[:-1])


@cache
def _numbered(nibbles: bytes) -> bytes:
    return bytes(max(nibbles.find(nibble), 0) for nibble in range(0x100))


def _zero_pairs(nibble: int) -> int:
    return (~nibble & ~nibble >> 1 & 0x7F).bit_count()


# 6 and 2: first come 86 values that hold the low two bits of three bytes each, then the high bits.
_PAIRS = 86
_SWAPPED = (0, 2, 1, 3)
_LOW_BITS = [bytes(_SWAPPED[value >> shift & 3] for value in range(0x100)) for shift in (0, 2, 4)]


def _split_six(sector: bytes) -> list[int]:
    values = [0] * _PAIRS + [byte >> 2 for byte in sector]
    for index, byte in enumerate(sector):
        values[index % _PAIRS] |= _SWAPPED[byte & 3] << index // _PAIRS * 2
    return values


def _join_six(values: bytes) -> bytes:
    low = b"".join(values[:_PAIRS].translate(table) for table in _LOW_BITS)[:SECTOR_SIZE]
    return (int.from_bytes(values[_PAIRS:]) << 2 | int.from_bytes(low)).to_bytes(SECTOR_SIZE)


SIX_AND_TWO = Encoding(
    sectors=16,
    skew=1,
    mark=b"\xd5\xaa\x96",
    length=343,
    nibbles=bytes(n for n in range(0x80, 0x100) if n & n >> 1 & 0x3F and _zero_pairs(n) <= 1),
    split=_split_six,
    join=_join_six,
)

# 5 and 3: the bytes are dealt into five runs of 51, each filled from its end, and the last byte
# stays last. First come 154 values, backwards: the low three bits of a byte from the first three
# runs, above one bit each from the fourth and the fifth. Then come the high five bits.
_RUN = 51
_BOOT_SECTOR_MARK = 0x99
_THREES = 3 * _RUN + 1
_PLACES = [index % 5 * _RUN + _RUN - 1 - index // 5 for index in range(5 * _RUN)] + [5 * _RUN]


def _split_five(sector: bytes) -> list[int]:
    dealt = [byte for _, byte in sorted(zip(_PLACES, sector, strict=True))]
    threes = []
    for place in range(3 * _RUN):
        run, index = divmod(place, _RUN)
        fourth, fifth = (dealt[other * _RUN + index] >> 2 - run & 1 for other in (3, 4))
        threes.append((dealt[place] & 7) << 2 | fourth << 1 | fifth)
    return [dealt[-1] & 7, *reversed(threes), *(byte >> 3 for byte in dealt)]


def _join_five(values: bytes) -> bytes:
    dealt = [value << 3 for value in values[_THREES:]]
    dealt[-1] |= values[0] & 7
    for place, value in enumerate(reversed(values[1:_THREES])):
        run, index = divmod(place, _RUN)
        dealt[place] |= value >> 2
        dealt[3 * _RUN + index] |= (value >> 1 & 1) << 2 - run
        dealt[4 * _RUN + index] |= (value & 1) << 2 - run
    return bytes(dealt[place] for place in _PLACES)


def boot_sector_13(stored: bytes) -> bytes:
    """Most .d13 files hold the boot sector as the boot ROM leaves it in memory: dealt into runs."""
    if stored[0] != _BOOT_SECTOR_MARK or stored[_PLACES.index(0)] == _BOOT_SECTOR_MARK:
        return stored
    return bytes(stored[place] for place in _PLACES[:-1]) + bytes([stored[-1] << 3 & 0xFF])


FIVE_AND_THREE = Encoding(
    sectors=13,
    skew=10,
    mark=b"\xd5\xaa\xb5",
    length=411,
    nibbles=bytes(n for n in range(0xAB, 0x100) if not _zero_pairs(n) and n != 0xD5),
    split=_split_five,
    join=_join_five,
)
