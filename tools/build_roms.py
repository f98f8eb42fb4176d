"""Build every image in roms/ from its source: `python -m tools.build_roms [--map]`.

    roms/src/NAME.s          firmware, $C000-$FFFF; 32 KB if it uses the second bank
    roms/src/cards/NAME.s    the 256 bytes of a card's ROM
    roms/src/characters/     the character ROMs

Each becomes roms/NAME.rom. Where the source puts nothing, a card has $00, and firmware has noise,
since programs use the ROM as random numbers. Each font demos/fonts/NAME.draw also becomes NAME.bin
beside it, a character ROM image for `.incbin`.
"""

import argparse
import hashlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pocket2.assembler.assembly import Assembly
from pocket2.assembler.output import BANK_SIZE
from pocket2.assembler.result import Segment
from pocket2.errors import Pocket2Error
from pocket2.files import write_atomically
from pocket2.fonts import Font
from pocket2.fonts.builtin import build_character_roms
from pocket2.machine import entry_map
from pocket2.shipped import FONTS, ROMS, ROOT
from tools.linker import link
from tools.rom_entries import by_return, entries

SOURCES = ROMS / "src"
FIRST_BANK = range(0xC000, BANK_SIZE)
SECOND_BANK = range(BANK_SIZE + 0xC000, 2 * BANK_SIZE)
CARD_SIZE = 0x100
IIC_PORTS = [*range(0xC100, 0xC220), *range(0xC400, 0xC800)]
NOISE_SEED = b"Pocket2"


class Rom(NamedTuple):
    source: Path
    segments: tuple[Segment, ...]
    areas: tuple[range, ...]
    """The addresses that the image holds, in its order."""
    background: bytes = bytes(2 * BANK_SIZE)
    """By address: what is there if the source puts nothing."""

    @property
    def name(self) -> str:
        return f"{self.source.stem}.rom"

    def image(self) -> bytes:
        memory = bytearray(self.background)
        for segment in self.segments:
            if not any(segment.address in area and segment.end - 1 in area for area in self.areas):
                raise Pocket2Error(
                    f"{self.source}: {_span(range(segment.address, segment.end))} is not within "
                    f"{' or '.join(map(_span, self.areas))}. Move it with .org, or shorten it."
                )
            memory[segment.address : segment.end] = segment.data
        return b"".join(memory[area.start : area.stop] for area in self.areas)

    def free(self) -> Iterator[range]:
        for area in self.areas:
            start = area.start
            for segment in sorted(self.segments):
                if segment.address in area:
                    if segment.address > start:
                        yield range(start, segment.address)
                    start = max(start, segment.end)
            if start < area.stop:
                yield range(start, area.stop)


def firmware(source: Path) -> Rom:
    linked = link(source)
    segments = linked.segments
    banked = any(segment.address >= BANK_SIZE for segment in segments)
    noise = hashlib.shake_128(NOISE_SEED).digest(2 * BANK_SIZE)
    provided = [*entries(linked)]
    if linked.symbols.get("MODEL_IIC"):
        provided += IIC_PORTS
    if place := linked.symbols.get("ENTRY_MAP"):
        encoded = entry_map.encode(provided, by_return(linked))
        if len(encoded) > linked.symbols["ENTRY_MAP_SIZE"]:
            raise Pocket2Error(f"{source}: raise ENTRY_MAP_SIZE to {len(encoded)} or more.")
        segments += (Segment(place, encoded),)  # last, so that it covers the room kept for it
    areas = (FIRST_BANK, SECOND_BANK) if banked else (FIRST_BANK,)
    return Rom(source, segments, areas, noise)


def card(source: Path) -> Rom:
    segments = Assembly(source).result.segments
    start = min(segments).address // CARD_SIZE * CARD_SIZE
    return Rom(source, segments, (range(start, start + CARD_SIZE),))


def assembled_roms() -> list[Rom]:
    return [
        *map(firmware, sorted(SOURCES.glob("*.s"))),
        *map(card, sorted(SOURCES.glob("cards/*.s"))),
    ]


def images() -> Iterator[tuple[Path, bytes]]:
    """Every image and its place. Fonts follow the character ROM, which fills their gaps."""
    for name, image in build_character_roms().items():
        yield ROMS / name, image
    for art in sorted(FONTS.glob("*.draw")):
        yield art.with_suffix(".bin"), Font.load(art).rom
    for rom in assembled_roms():
        yield ROMS / rom.name, rom.image()


def _span(addresses: range) -> str:
    return f"${addresses.start:04X}-${addresses.stop - 1:04X}"


def print_map() -> None:
    for rom in assembled_roms():
        free = list(rom.free())
        print(f"{rom.name}: {sum(map(len, free)):,} bytes free")
        for addresses in free:
            print(f"  {_span(addresses):>13} {len(addresses):6,}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the images in roms/ from roms/src/.")
    parser.add_argument("--map", action="store_true", help="also list the free ranges")
    arguments = parser.parse_args()
    try:
        for path, image in images():
            write_atomically(path, image)
            print(f"{path.relative_to(ROOT).as_posix()}: {len(image):,} bytes")
        if arguments.map:
            print_map()
    except Pocket2Error as error:
        print(error, file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
