"""The census and the comparison, with a changed copy of our firmware standing in for a dump."""

import subprocess
import sys
from functools import cache

import pytest

from pocket2 import assemble
from pocket2.shipped import ROMS
from tests.support import ROOT
from tools.titles.likeness import Verdict, judge
from tools.titles.listing import Title, titles
from tools.titles.playing import Firmware, play

DUMP = Firmware(ROMS / "pocket2e.rom")


def disk(path, source):
    path.write_bytes(assemble(f".org $800\n.byte 1\n{source}").data.ljust(143_360, b"\0"))
    return Title(path, keys=(), boot_seconds=2)


def listing(path, text):
    path.write_text(text)
    return Title(path, keys=())


def test_the_census_has_the_boundary_and_nothing_inside_the_rom(tmp_path):
    source = """
        jsr $FC58
        ldy #3
        lda $FBB0,y
        lda #>($FDDA-1)
        pha
        lda #<($FDDA-1)
        pha
        jsr hooked
        rts
    hooked: lda #<hook
        sta $36
        lda #>hook
        sta $37
        jmp $FD8E
    hook: rts"""
    run = play(disk(tmp_path / "a.dsk", f"jsr main\nstay: jmp stay\nmain: {source}"), DUMP)
    assert set(run.entries) == {0xFC58, 0xFD8E, 0xFDDA}
    assert run.entries[0xFC58] == 0x807
    assert set(run.reads) == {0xFBB3}


@pytest.fixture(scope="module")
def run_of(tmp_path_factory):
    path = tmp_path_factory.mktemp("titles") / "a.bas"
    return cache(lambda text: play(listing(path, f"1 HOME:{text}"), Firmware()))


@pytest.mark.parametrize(
    ("theirs", "ours", "verdict"),
    [
        ('PRINT "HELLO THERE"', 'PRINT "HELLO THERE"', Verdict.SAME),
        ('PRINT "ABCDEFGHIJKLMNOPQRSTUVWXYZ"', 'PRINT "ABCDEFGHIJKLMNOPQRSTUVW123"', Verdict.ALIKE),
        ('PRINT "HELLO THERE"', 'PRINT "GOODBYE NOW"', Verdict.DIFFERS),
        ('PRINT "HELLO THERE"', "PRINT 1/0", Verdict.FAILS),
        ("PRINT 1/0", "PRINT 1/0", Verdict.NOT_ON_APPLES),
    ],
)
def test_verdicts(run_of, theirs, ours, verdict):
    assert judge(run_of(theirs), run_of(ours))[0] is verdict


def test_a_disk_that_leaves_the_machines_name_on_the_screen_never_starts(tmp_path, run_of):
    hung = play(disk(tmp_path / "a.dsk", "stay: jmp stay"), Firmware())
    assert judge(run_of('PRINT "HELLO THERE"'), hung) == (Verdict.FAILS, "It never starts.")


def test_a_table_gives_keys_and_seconds_and_a_title_counts_once(tmp_path):
    (tmp_path / "some+one").mkdir()
    path = disk(tmp_path / "some+one/a.dsk", "rts").path
    (tmp_path / "t.tsv").write_text("repo\tpath\tkeys\tseconds\nsome/one\ta.dsk\tA\\n| \t9/2\n")
    assert titles([tmp_path / "t.tsv", tmp_path], tmp_path) == [Title(path, ("A\n", " "), 9, 2)]


def test_one_command_compares_a_table_and_a_folder(tmp_path):
    listing(tmp_path / "a.bas", '1 HOME: PRINT "HELLO": GET A$: GOTO 1')
    (tmp_path / "b.dsk").write_bytes(b"no disk")
    (tmp_path / "t.tsv").write_text("path\tkeys\tseconds\na.bas\tA\t1/1\n")
    sources = [tmp_path / "t.tsv", tmp_path, "--root", tmp_path]
    command = [sys.executable, "-m", "tools.titles.compare", *sources, "--rom", DUMP.rom]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert result.stdout.endswith("1 same, 0 alike, 0 differs, 0 fails, 1 not on Apple's\n")
