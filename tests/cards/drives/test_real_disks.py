"""Apple's operating systems, an audit and protected software, on our firmware and on Apple's."""

import json
import shutil

import pytest
from a2til import dos33, prodos

from pocket2 import Machine
from tests.disks import DOS, FLOPPY, PRODOS, put, reordered
from tests.support import ROOT, reference

pytestmark = pytest.mark.reference

MACHINES = {
    "ours-iie": ("pocket2e", None),
    "ours-iic": ("pocket2c", None),
    "ours-6502": ("pocket2e-6502", None),
    "apple-enhanced": ("pocket2e", "Apple2e_Enhanced.rom"),
    "apple-6502": ("pocket2e-6502", "Apple2e.rom"),
    "apple-iic": ("pocket2c", "Apple2c.rom"),
}

PROGRAM = "NEW\n10 PRINT 6*7\n"
TOKENS = b"\x0a\x00\xba6\xca7\x00"
ROUTINE = bytes.fromhex("A9 A1 20 ED FD 20 ED FD 4C D0 03")  # prints "!!", and goes back to DOS
POKE_ROUTINE = "".join(f"POKE {768 + at},{byte}\n" for at, byte in enumerate(ROUTINE))


def make(name):
    profile, rom = MACHINES[name]
    return Machine(profile, rom=rom and reference(rom))


@pytest.fixture(params=MACHINES)
def machine(request):
    with make(request.param) as machine:
        yield machine


def copy(name, folder):
    return put(folder / name, reference(name).read_bytes())


def enter(machine, keys):
    """Type on a clear screen, and give the lines that show."""
    machine.type(f"HOME\n{keys}")
    machine.run_until_input()
    return [line.strip() for line in machine.screen.text.splitlines()]


def start_basic_system(machine):
    machine.run_until_text("BITSY  BYE")
    machine.run_until_input()
    machine.type("BB\n")  # a letter goes to the next name that begins with it
    machine.run_until_text("PRODOS BASIC")


def test_dos_33(machine, tmp_path):
    master, blank = copy("dos33.dsk", tmp_path), put(tmp_path / "new.dsk", bytes(FLOPPY))
    machine.insert_disk(master)
    machine.run_until_text("SYSTEM MASTER")
    assert "42" in enter(machine, f"{PROGRAM}SAVE P\nNEW\nRUN P\n")
    assert "10  PRINT 6 * 7" in enter(machine, "NEW\nLOAD P\nLIST\n")
    enter(machine, f"{POKE_ROUTINE}BSAVE B,A768,L11\nPOKE 768,0\n")
    assert "!!" in "".join(enter(machine, "BRUN B\n"))
    machine.insert_disk(blank, drive=2)
    assert "A 002 HELLO" in enter(machine, "INIT HELLO,D2\nCATALOG\n")
    machine.close()

    assert sorted(tmp_path.iterdir()) == [master, blank]
    saved = dos33.Dos33Volume(master, readonly=True)
    assert TOKENS in saved.read_file("P")
    assert saved.read_file("B").startswith(b"\x00\x03\x0b\x00" + ROUTINE)
    assert TOKENS in dos33.Dos33Volume(blank, readonly=True).read_file("HELLO")
    machine.insert_disk(blank)
    assert "42" in enter(machine, "PR#6\n")


def test_dos_33_formats_a_nibble_image_and_minds_write_protection(tmp_path, iie):
    iie.insert_disk(reference("dos33.dsk"), read_only=True)
    iie.insert_disk(put(tmp_path / "new.nib", bytes(232_960)), drive=2)
    iie.run_until_input()
    assert "WRITE PROTECTED" in enter(iie, f"{PROGRAM}SAVE P\n")
    enter(iie, "INIT HELLO,D2\n")
    iie.eject_disk(2)
    assert "I/O ERROR" in enter(iie, "CATALOG\n")
    iie.insert_disk(tmp_path / "new.nib")
    assert "42" in enter(iie, "PR#6\n")


def check_basic_system(machine, image):
    machine.insert_disk(image)
    start_basic_system(machine)
    assert "42" in enter(machine, f"{PROGRAM}SAVE P\nNEW\nRUN P\n")
    assert any(line.split()[:2] == ["P", "BAS"] for line in enter(machine, "CAT\n"))
    machine.close()
    saved = prodos.Volume(image, readonly=True)
    assert TOKENS in saved.read_file("P")
    assert saved.check() == []


def test_prodos(machine, tmp_path):
    check_basic_system(machine, copy("ProDOS_2_4_3.po", tmp_path))


@pytest.mark.parametrize("blocks", [1600, 65_535])
@pytest.mark.parametrize("name", [name for name in MACHINES if name != "apple-iic"])
def test_prodos_on_the_block_device(tmp_path, name, blocks):
    floppy, image = reference("ProDOS_2_4_3.po"), tmp_path / "hard.hdv"
    prodos.create(image, "HARD", blocks)
    source, target = prodos.Volume(floppy, readonly=True), prodos.Volume(image)
    for file in ("PRODOS", "QUIT.SYSTEM", "BITSY.BOOT", "BASIC.SYSTEM"):
        target.write_file(file, source.read_file(file), file_type=0xFF)
    target.close()
    with image.open("r+b") as file:
        file.write(floppy.read_bytes()[:1024])
    check_basic_system(make(name), image)


@pytest.mark.parametrize(
    ("name", "order", "wrong", "text"),
    [("dos33.dsk", DOS, PRODOS, "SYSTEM MASTER"), ("ProDOS_2_4_3.po", PRODOS, DOS, "BITSY")],
    ids=["dos", "prodos"],
)
def test_a_system_disk_in_the_other_order(tmp_path, iie, name, order, wrong, text):
    iie.insert_disk(put(tmp_path / name, reordered(reference(name).read_bytes(), order, wrong)))
    iie.run_until_text(text)


@pytest.mark.parametrize(("name", "text"), [("dos33.dsk", "MASTER"), ("ProDOS_2_4_3.po", "BITSY")])
def test_apples_boot_rom_can_stand_in_for_ours(tmp_path, name, text):
    images = [{"name": "disk-ii-rom", "source": shutil.copy(reference("DISK2.rom"), tmp_path)}]
    profile = put(tmp_path / "real.json", json.dumps({"memory": {"rom-images": images}}).encode())
    machine = Machine(profile)
    machine.insert_disk(reference(name), read_only=True)
    assert machine.bus.dump(0xC600, 256) == reference("DISK2.rom").read_bytes()
    machine.run_until_text(text)


@pytest.mark.parametrize("apples", ["DISK2.rom", "DISK2-13sector.rom"])
def test_our_boot_roms_share_no_run_with_apples(apples):
    theirs = reference(apples).read_bytes()
    for name in ("disk2", "disk2-13", "disk2-empty", "disk2-prodos", "disk2-hosted", "block"):
        ours = (ROOT / "roms" / f"{name}.rom").read_bytes()
        assert not [at for at in range(245) if ours[at : at + 12] in theirs]


def test_a_disk_that_was_given_a_volume_number_boots(tmp_path, iie):
    iie.insert_disk(reference("dos33.dsk"), read_only=True)
    iie.insert_disk(put(tmp_path / "new.dsk", bytes(FLOPPY)), drive=2)
    iie.run_until_input()
    enter(iie, f"{PROGRAM}INIT HELLO,D2,V17\n")
    iie.eject_disk(2)
    iie.insert_disk(tmp_path / "new.dsk")
    assert {"42", "DISK VOLUME 017"} <= set(enter(iie, "PR#6\nCATALOG\n"))


@pytest.mark.parametrize("name", ["apple-enhanced", "apple-6502"])
def test_a2audit_passes_on_apples_firmware(name):
    machine = make(name)
    machine.insert_disk(reference("audit.dsk"), read_only=True)
    for part in ("LANGUAGE CARD", "AUXMEM", "SOFTSWITCH"):
        machine.run_until_text(f"{part} TESTS SUCCEEDED")


@pytest.mark.parametrize(
    ("name", "model"), [("ours-iie", "APPLE IIE (ENHANCED)"), ("ours-iic", "IIC NOT SUPPORTED")]
)
def test_a2audit_knows_our_firmware(name, model):
    machine = make(name)
    machine.insert_disk(reference("audit.dsk"), read_only=True)
    machine.run_until_text(model)
    assert "MEMORY:128K" in machine.screen.text


PICTURE = None
FIRST_SCREENS = {
    "Blazing Paddles (Baudville)": "SELECT INPUT DEVICE",
    "Border Zone - Disk 1, Side A": "Insert Side 2",
    "Bouncing Kamungas - Disk 1, Side A": PICTURE,
    "Commando - Disk 1, Side A": PICTURE,
    "Congo Bongo": PICTURE,
    "Crisis Mountain - Disk 1, Side A": PICTURE,
    "DOS 3.2 System Master": "LANGUAGE NOT AVAILABLE",  # its greeting is in Integer BASIC
    "DOS 3.3 System Master": "SYSTEM MASTER",
    "Dino Eggs - Disk 1, Side A": PICTURE,
    "First Math Adventures - Understanding Word Problems": PICTURE,
    "Hard Hat Mack - Disk 1, Side A": PICTURE,
    "Miner 2049er II - Disk 1, Side A": PICTURE,
    "Mr. Do": "DATASOFT",
    "Planetfall - Disk 1, Side A": "80-COLUMN DISPLAY?",
    "Rescue Raiders - Disk 1, Side B": PICTURE,
    "S.A.G.A. 6 - Strange Odyssey side A": "FLIP DISK OVER",
    "S.A.G.A. 6 - Strange Odyssey side B (boot)": "SELECTION NUMBER?",
    "Sammy Lightfoot - Disk 1, Side A": PICTURE,
    "Stargate - Disk 1, Side A": PICTURE,
    "Stickybear Town Builder - Disk 1, Side A": PICTURE,
    "Take 1 (Baudville)": PICTURE,
    "The Apple at Play": "The Apple at Play Menu",
    "The Bilestoad - Disk 1, Side A": PICTURE,
    "The Print Shop Companion - Disk 1, Side A": PICTURE,
    "Wavy Navy": PICTURE,
    "Wings of Fury - Disk 1, Side A": PICTURE,
    "Wizardry III side A - master scenario disk": "FLIP DISKETTE",
    "Wizardry III side B - boot": PICTURE,
}


def shows_a_picture(machine):
    """The loading is over, and hi-res is on with something drawn."""
    text, hires = (machine.bus.peek(switch) & 0x80 for switch in (0xC01A, 0xC01D))
    return hires and not text and not machine.board.drives.busy and machine.screen.dots.sum() > 500


@pytest.mark.parametrize("name", ["ours-iie", "apple-enhanced"])
@pytest.mark.parametrize("title", FIRST_SCREENS)
def test_a_woz_image_reaches_its_first_screen(title, name):
    machine = make(name)
    machine.insert_disk(reference(f"{title}.woz"), read_only=True)
    if text := FIRST_SCREENS[title]:
        machine.run_until_text(text)
    else:
        assert any(machine.run_frames(60) or shows_a_picture(machine) for _ in range(60))
