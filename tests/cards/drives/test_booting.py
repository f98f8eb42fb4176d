"""Our boot ROMs, with disks made here."""

import gzip

import pytest
from a2til import prodos

from pocket2 import Machine, Pocket2Error, assemble
from pocket2.disks import nibbles
from tests.disks import (
    PRODOS,
    SYNC,
    bootable,
    bootable_volume,
    cells,
    noise,
    place,
    put,
    two_img,
    woz,
)
from tests.hardware import start

WAIT = "wait: lda $C000\n jmp wait\n"
HELLO = f".org $800\n.byte 1\n lda #'!' | $80\n sta $427\n stx $300\n{WAIT}"


def boot(path, profile="pocket2e"):
    machine = Machine(profile)
    machine.insert_disk(path)
    machine.run_until_input(300)
    return machine


def booted(machine):
    return machine.screen.text[39] == "!"


def track_0(image):
    return nibbles.encode_track([image[place(0, number)] for number in range(16)], 0, 254)


IMAGES = {
    "a.dsk": lambda: bootable(HELLO),
    "a.dsk.gz": lambda: gzip.compress(bootable(HELLO), 1),
    "a.2mg": lambda: two_img(bootable(HELLO), 0),
    "a.nib": lambda: nibbles.to_nibble_track(track_0(bootable(HELLO)), 6656) * 35,
    "a.woz": lambda: woz({0: track_0(bootable(HELLO)).decode()}),
    "a.hdv": lambda: bootable_volume(HELLO),
}


@pytest.mark.parametrize("name", IMAGES)
def test_every_format_boots(tmp_path, name):
    assert booted(boot(put(tmp_path / name, IMAGES[name]())))


@pytest.mark.parametrize(
    ("profile", "name", "slot"),
    [
        ("pocket2e", "a.dsk", 6),
        ("pocket2e", "a.hdv", 7),
        ("pocket2e-6502", "a.dsk", 6),
        ("pocket2e-6502", "a.hdv", 7),
        ("pocket2c", "a.dsk", 6),
        ("pocket2c", "a.hdv", 5),
    ],
)
def test_every_model_boots_with_the_slot_in_x(tmp_path, profile, name, slot):
    assert boot(put(tmp_path / name, IMAGES[name]()), profile).bus.peek(0x300) == 16 * slot


def test_the_first_byte_says_how_many_sectors_to_load(tmp_path):
    image = bootable(f".org $800\n.byte 16\n{WAIT}")
    machine = boot(put(tmp_path / "a.dsk", image))
    assert machine.bus.dump(0x800, 4096) == b"".join(image[place(0, n)] for n in range(16))


CALLS_BACK = f"""
        .org $800
        .byte 1
        cmp #1
        bne back
        lda $C080,x
        lda $C083,x     ; two steps inwards
        jsr $FCA8
        lda $C082,x
        lda $C085,x
        lda #1
        sta $41
        lda #9
        sta $3D
        lda #$40
        sta $27
        jmp $C65C
back:   sta $10
        stx $11
        sty $12
{WAIT}"""


def test_a_boot_sector_calls_back_for_any_sector(tmp_path):
    image = bootable(CALLS_BACK)
    bus = boot(put(tmp_path / "a.dsk", image)).bus
    assert bus.dump(0x4000, 256) == image[place(1, 9)]
    assert list(bus.dump(0x10, 3)) == [10, 0x60, 0]
    assert [bus.peek(at) for at in (0x26, 0x27, 0x2B, 0x3D, 0x40)] == [0, 0x41, 0x60, 10, 1]
    assert [bus.peek(0x2D6 + nibble) for nibble in (0x96, 0x97, 0x9A, 0xFF)] == [0, 1, 2, 63]


def test_booting_again_brings_the_head_back(tmp_path):
    machine = boot(put(tmp_path / "a.dsk", bootable(CALLS_BACK)))
    for step in range(3, 80):
        machine.bus.read(0xC0E1 + step % 4 * 2)
        machine.run_frames(1)
        machine.bus.read(0xC0E0 + (step - 1) % 4 * 2)
    machine.insert_disk(put(tmp_path / "b.dsk", bootable(HELLO)))
    machine.reset(cold=True)
    machine.run_until_input(300)
    assert booted(machine)


def test_decoy_marks_do_not_mislead_the_boot_rom(tmp_path):
    track = track_0(bootable(HELLO)).decode()
    for mark, decoy in ((0xAD, (0xD5, 0x95, 0xAB, 0xAB)), (0x96, (0xD5, 0xFF, 0xD5))):
        field = cells(0xD5, 0xAA, mark)
        track = track.replace(SYNC + field, SYNC + cells(*decoy) + field)
    assert booted(boot(put(tmp_path / "a.woz", woz({0: track}))))


PRODOS_BOOT_BLOCK = f"""
        .org $800
        .byte 1
        stx $43
        lda $C6FF
        sta $10
        sta call+1
        jsr read
        stx $13
        lda $C6FF
        sta $11
        inc $47         ; block 535, which no floppy has
        inc $47
        jsr call
        sta $12
{WAIT}
        .org $900       ; the block's second half
read:   lda #1
        sta $42
        lda #23
        sta $46
        lda #$20
        sta $45
        lda #0
        sta $44
        sta $47
call:   jmp $C600
"""


def test_a_prodos_boot_block_is_lent_a_driver_and_the_kernel_finds_a_disk_ii(tmp_path):
    prodos.create(tmp_path / "a.po", "MADE")
    image = bytearray((tmp_path / "a.po").read_bytes())
    image[:512] = assemble(PRODOS_BOOT_BLOCK).data.ljust(512, b"\0")
    image[23 * 512 : 24 * 512] = noise(512)
    bus = boot(put(tmp_path / "a.po", image)).bus
    assert bus.dump(0x2000, 512) == noise(512)
    offered, afterwards, error, index = bus.dump(0x10, 4)
    assert (bool(offered), afterwards, error, index) == (True, 0, 0x27, 0x60)
    bus.read(0xC0E0)
    assert bus.dump(0xC600, 256) == boot(put(tmp_path / "b.dsk", bootable(HELLO))).bus.dump(
        0xC600, 256
    )


def test_the_lent_driver_reads_only_a_few_blocks_in_a_frame(tmp_path):
    block = PRODOS_BOOT_BLOCK.replace("inc $47  ", "more: inc $12\njsr read\njmp more\n;")
    code = assemble(block).data
    machine = Machine()
    machine.insert_disk(put(tmp_path / "a.po", code + prodos.format_image()[len(code) :]))
    machine.run_frames(30)
    machine.bus.poke(0x12, 0)
    machine.run_frames(1)
    assert machine.bus.peek(0x12) in (1, 2)


@pytest.mark.parametrize("slot", [6, 2])
def test_a_boot_block_that_was_lent_a_driver_can_boot_again(tmp_path, slot):
    again = f".org $800\n.byte 1\ninc $10\nlda $10\ncmp #3\nstop: beq stop\njmp $C{slot}00"
    code = assemble(again).data
    machine = Machine(slots={slot: "disk-ii"})
    machine.insert_disk(put(tmp_path / "a.po", code + prodos.format_image()[len(code) :]))
    machine.run_frames(2)
    machine.bus.poke(0x10, 0)
    start(machine, f"jmp $C{slot}00")
    machine.run_frames(90)
    assert (machine.bus.peek(0x10), machine.cpu.pc) == (3, 0x807)


def test_other_disks_are_lent_nothing(tmp_path):
    bus = boot(put(tmp_path / "a.po", bootable(HELLO, order=PRODOS))).bus
    assert bus.peek(0xC6FF) == 0
    assert bus.dump(0x900, 256) == Machine().bus.dump(0x900, 256)


@pytest.mark.parametrize("profile", ["pocket2e", "pocket2c"])
def test_with_no_disk_basic_starts_at_once_and_a_later_disk_boots(tmp_path, profile):
    machine = Machine(profile)
    machine.run_until_text("]", max_frames=10)
    machine.type("10 PRINT 6*7\nPR#6\nRUN\n")
    machine.run_until_text("42", max_frames=60)
    assert "NO BOOTABLE DISK" in machine.screen.text
    machine.insert_disk(put(tmp_path / "a.dsk", bootable(HELLO)))
    machine.type("PR#6\n")
    machine.run_until_input(300)
    assert booted(machine)


def test_empty_drives_are_still_there_for_prodos_to_find(iie):
    assert iie.bus.dump(0xC601, 7)[::2] + iie.bus.dump(0xC6FF, 1) == b"\x20\x00\x03\x3c\x00"
    assert iie.bus.dump(0xC701, 7)[::2] == b"\x20\x00\x03\x00"


def test_a_volume_without_a_boot_block_leaves_the_boot_to_the_floppy(tmp_path, iie):
    iie.insert_disk(put(tmp_path / "a.hdv", bytes(819_200)))
    iie.insert_disk(put(tmp_path / "a.dsk", bootable(HELLO)))
    iie.run_until_input(300)
    assert iie.bus.peek(0x300) == 0x60


def test_a_firmware_that_passes_over_smartport_cards_still_boots_one(tmp_path, iie):
    iie.insert_disk(put(tmp_path / "a.hdv", bootable_volume(HELLO)))
    iie.bus.poke(0x00, b"\x00\xc6")
    iie.cpu.pc = 0xC600
    iie.run_until_input(10)
    assert iie.bus.peek(0x300) == 0x70


def test_the_wrong_disk_can_be_changed_while_the_rom_waits(tmp_path, iie):
    iie.insert_disk(put(tmp_path / "b.dsk", bootable(CALLS_BACK)))
    iie.board.run(1_000_000, frozenset({0xC65C}))
    iie.eject_disk()
    iie.run_frames(3)
    iie.insert_disk(put(tmp_path / "a.dsk", bootable(HELLO)))
    iie.run_until_input(300)
    assert booted(iie)


def test_there_is_no_third_drive(tmp_path, iie):
    with pytest.raises(Pocket2Error, match="no drive 3"):
        iie.insert_disk(tmp_path / "a.dsk", drive=3)


def test_a_refused_image_leaves_the_disk_in_the_drive(tmp_path, iie):
    iie.insert_disk(put(tmp_path / "a.dsk", noise()))
    with pytest.raises(Pocket2Error):
        iie.insert_disk(put(tmp_path / "b.dsk", b"short"))
    assert iie.board.drives.status()[0].name == "a.dsk"
