"""The committed images match their sources, and ca65 agrees with us about every source."""

import re

import pytest

from pocket2.errors import Pocket2Error
from pocket2.shipped import FONTS, ROMS
from tests import cc65
from tests.support import ROOT
from tools import build_roms


def top_level_sources():
    patterns = ("roms/src/*.s", "roms/src/cards/*.s", "demos/**/*.*", "benchmarks/**/*.*")
    files = [path for pattern in patterns for path in ROOT.glob(pattern)]
    included = {
        (path.parent / name).resolve()
        for path in files
        if path.suffix in (".s", ".inc")
        for name in re.findall(r'\.include\s+"(.+?)"', path.read_text(encoding="utf-8"))
    }
    return sorted(path for path in files if path.suffix == ".s" and path.resolve() not in included)


def test_the_committed_images_are_those_that_the_sources_make():
    built = dict(build_roms.images())
    assert {*ROMS.glob("*.rom"), *FONTS.glob("*.bin")} == set(built)
    stale = [path.name for path, image in built.items() if path.read_bytes() != image]
    assert not stale, "run python -m tools.build_roms"


@pytest.mark.parametrize(
    "source", top_level_sources(), ids=lambda path: path.relative_to(ROOT).as_posix()
)
def test_ca65_makes_the_same_bytes(source, tmp_path):
    cc65.assert_same_bytes(source, tmp_path)


@pytest.fixture
def source(tmp_path):
    def write(text):
        (tmp_path / "rom.s").write_text(text)
        return tmp_path / "rom.s"

    return write


def test_firmware_is_filled_with_noise_and_knows_its_free_ranges(source):
    rom = build_roms.firmware(source(".org $FFFE\n.word $1234\n.org $D000\nrts"))
    image = rom.image()
    assert (image[0x1000], image[-2:]) == (0x60, b"\x34\x12")
    assert all(len(set(image[page : page + 256])) > 128 for page in range(0, 0x4000, 256))
    assert list(rom.free()) == [range(0xC000, 0xD000), range(0xD001, 0xFFFE)]


def test_a_iic_has_blank_pages_for_its_drives():
    image = (ROMS / "pocket2c.rom").read_bytes()
    assert [page for page in range(0x40) if not any(image[page << 8 :][:256])] == [5, 6, 7]


def test_the_second_bank_follows_the_first(source):
    rom = build_roms.firmware(source(".org $C100\nrts\n.org $1C100\nfar: jmp .loword(far)"))
    image = rom.image()
    assert len(image) == 0x8000
    assert (image[0x100], image[0x4100:0x4103]) == (0x60, b"\x4c\x00\xc1")


def test_a_card_is_one_page(source):
    assert build_roms.card(source(".org $C6FF\n.byte 1")).image() == bytes(255) + b"\1"
    with pytest.raises(Pocket2Error, match=r"\$C6FF-\$C700 is not within \$C600-\$C6FF"):
        build_roms.card(source(".org $C6FF\n.word 1")).image()


def test_firmware_outside_the_rom_is_refused(source):
    with pytest.raises(Pocket2Error, match=r"\$0803-\$0803 is not within \$C000-\$FFFF"):
        build_roms.firmware(source("rts")).image()
