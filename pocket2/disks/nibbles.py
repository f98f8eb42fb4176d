"""Sectors to the bits of a track, and back.

A track is a ring of bit cells, held here as the characters "0" and "1". The controller frames
them into nibbles: eight cells that begin with a one. A sync nibble is $FF and two more zeros; a
few in a row bring a reader into frame. Each sector is written as

    syncs  D5 AA 96  volume track sector checksum  DE AA EB     two nibbles a value ("4 and 4")
    syncs  D5 AA AD  342 nibbles, checksum         DE AA EB     six bits a nibble ("6 and 2")

A 13-sector disk, from before DOS 3.3, has $B5 for $96, and 410 nibbles of five bits ("5 and 3").
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pocket2.disks.encodings import FIVE_AND_THREE, SIX_AND_TWO, Encoding

TRACK_CELLS = 51_024
"""One turn at 300 rpm, with a cell every four cycles."""

SYNC = b"1111111100"

_END_MARK = b"\xde\xaa\xeb"
_SYNCS_BEFORE_ADDRESS = 20
_SYNCS_BEFORE_DATA = 6
_SHORTEST_GAP = 5
"""Syncs: so many bring any reader into frame."""
_LONGEST_SECTOR_CELLS = 5000


class Sector(NamedTuple):
    volume: int
    data: bytes | None
    """None if it cannot be read, or if DOS 3.2 has formatted it and not yet written it."""


def unpack_bits(data: bytes) -> bytes:
    """Eight cells for each byte, high bit first."""
    return bin(int.from_bytes(b"\x01" + data))[3:].encode()


def pack_bits(bits: bytes) -> bytes:
    """The reverse of `unpack_bits`; zeros fill the last byte."""
    return (int(bits, 2) << -len(bits) % 8).to_bytes((len(bits) + 7) // 8)


def encode_track(sectors: Sequence[bytes], track: int, volume: int) -> bytes:
    """The cells of a track that holds 16 or 13 `sectors`, given in physical order."""
    encoding = SIX_AND_TWO if len(sectors) == SIX_AND_TWO.sectors else FIVE_AND_THREE
    fields = []
    for place in range(encoding.sectors):
        number = place * encoding.skew % encoding.sectors
        address = (volume, track, number, volume ^ track ^ number)
        halves = bytes(half | 0xAA for value in address for half in (value >> 1, value))
        fields += [
            SYNC * _SYNCS_BEFORE_ADDRESS,
            unpack_bits(encoding.mark + halves + _END_MARK),
            SYNC * _SYNCS_BEFORE_DATA,
            unpack_bits(encoding.data_mark + encoding.encode(sectors[number]) + _END_MARK),
        ]
    bits = b"".join(fields)
    return SYNC * ((TRACK_CELLS - len(bits)) // len(SYNC)) + bits


def standard_sectors(bits: bytes, track: int, encoding: Encoding) -> dict[int, Sector]:
    """The sectors that DOS would find on a track, by physical number."""
    data_field = rb"%b([%b]{%d})\xde\xaa" % (encoding.data_mark, encoding.nibbles, encoding.length)
    pattern = rb"(.{8})\xde\xaa(?:(?:(?!\xd5\xaa).){0,48}%b)?" % data_field
    sectors: dict[int, Sector] = {}
    for (volume, found, number, checksum), data in _fields(bits, encoding, pattern):
        sound = found == track and number < encoding.sectors and volume ^ found ^ number == checksum
        if sound and (data or number not in sectors):
            sectors[number] = Sector(volume, data)
    return sectors


def decode_track(bits: bytes, track: int, encoding: Encoding = SIX_AND_TWO) -> dict[int, bytes]:
    """The sectors that a boot ROM can read: it minds neither end marks nor address checksums."""
    marks = encoding.mark, encoding.data_mark
    pattern = rb"(?=(.{6})(?:(?!%b).)*?%b(.{%d}))" % (*marks, encoding.length)
    return {
        number: data
        for (_, found, number), data in _fields(bits, encoding, pattern)
        if data and found == track
    }


def from_nibble_track(nibbles: bytes) -> bytes:
    """The cells for a track of a .nib file, which does not say which $FFs are syncs.

    The file's tracks are longer than real ones, which a formatter takes for a slow drive. So the
    longest gaps are shortened until the track passes in one turn.
    """
    if max(nibbles) < 0x80:
        return b"0" * TRACK_CELLS
    pieces = re.split(rb"(\xff{4,})", nibbles)
    fields, gaps = [unpack_bits(piece) for piece in pieces[::2]], list(map(len, pieces[1::2]))
    room = (TRACK_CELLS - sum(map(len, fields))) // len(SYNC)
    while sum(gaps) > room and (longest := max(gaps, default=0)) > _SHORTEST_GAP:
        gaps[gaps.index(longest)] -= 1
    return b"".join(field + SYNC * gap for field, gap in zip(fields, [*gaps, 0], strict=True))


def to_nibble_track(bits: bytes, size: int) -> bytes | None:
    """A track as exactly `size` nibbles, by changing its gaps, or None if it does not fit."""
    in_frame = max(bits.find(SYNC * _SHORTEST_GAP), 0)
    nibbles = _frame(bits[in_frame:] + bits[:in_frame])
    while (excess := len(nibbles) - size) > 0:
        nibbles, gaps = re.subn(rb"\xff(\xff{5}\xd5)", rb"\1", nibbles, count=excess)
        if not gaps:
            return None
    return nibbles.rjust(size, b"\xff")


def _fields(
    bits: bytes, encoding: Encoding, pattern: bytes
) -> Iterator[tuple[list[int], bytes | None]]:
    """The address and the data wherever `pattern`, a group for each, follows an address mark."""
    # The ring has no start: read on past the end, for the sector that lies across it.
    nibbles = _frame(bits + bits[: 2 * _LONGEST_SECTOR_CELLS])
    for halves, data in re.findall(b"(?s)" + encoding.mark + pattern, nibbles):
        pairs = zip(halves[::2], halves[1::2], strict=True)
        yield (
            [(odd << 1 | 1) & even for odd, even in pairs],
            encoding.decode(data) if data else None,
        )


def _frame(bits: bytes) -> bytes:
    return pack_bits(b"".join(runs)) if (runs := re.findall(rb"(?:1.{7})+", bits)) else b""
