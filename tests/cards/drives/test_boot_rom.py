"""What boot sectors ask of the Disk II's page. Apple's ROM was seen to meet each odd track."""

import pytest
from a2til import prodos

from pocket2 import Machine, assemble
from pocket2.disks import nibbles
from pocket2.disks.encodings import FIVE_AND_THREE, SIX_AND_TWO
from tests.disks import FLOPPY, PRODOS, SYNC, bootable, cells, noise, place, put, woz

WAIT = "wait: lda $C000\n jmp wait\n"
SECTOR = assemble(f".org $800\n.byte 1\n{WAIT}").data.ljust(200, b"\0") + noise(56)
ADDRESS = cells(0xD5, 0xAA, 0x96, 0xFF, 0xFE, 0xAA, 0xAA, 0xAA, 0xAA)
DATA = cells(0xD5, 0xAA, 0xAD, *SIX_AND_TWO.encode(SECTOR))


def boot(path):
    machine = Machine()
    machine.insert_disk(path)
    machine.run_until_input(300)
    return machine


TRACKS = {
    "no gap": ADDRESS + DATA,
    "a $D5 after the sector number": ADDRESS + cells(0xD5) + SYNC * 6 + DATA,
    "a $D5 in the volume": ADDRESS.replace(cells(0xFF, 0xFE), cells(0xD5, 0xAA)) + DATA,
    "a false data mark": ADDRESS + SYNC * 6 + cells(0xD5, 0xAB, 0xAD) + SYNC * 6 + DATA,
    "another track's address first": cells(0xD5, 0xAA, 0x96, 0xFF, 0xFE, 0xAA, 0xAB)
    + ADDRESS
    + DATA,
}


@pytest.mark.parametrize("case", TRACKS)
def test_odd_tracks_boot(tmp_path, case):
    machine = boot(put(tmp_path / "a.woz", woz({0: SYNC * 40 + TRACKS[case] + SYNC * 9})))
    assert machine.bus.dump(0x800, 256) == SECTOR


def test_the_bytes_that_identify_the_card(tmp_path):
    page = boot(put(tmp_path / "a.dsk", SECTOR.ljust(FLOPPY, b"\0"))).bus.dump(0xC600, 256)
    assert page[1:8:2] + page[6:7] + page[0xFB:] == bytes.fromhex("20 00 03 3C 86 00 00 00 00 00")


def test_the_boot_leaves_magnet_0_on(tmp_path):
    machine = boot(put(tmp_path / "a.dsk", SECTOR.ljust(FLOPPY, b"\0")))
    assert machine.board.slots.cards[6].save().disk_ii.magnets == 1


COPY = """
        .org $800
        .byte 1
        ldx #0
        ldy #1
copy:   lda $C600,x
        {change}
        sta $6000,x
        tay
        inx
        bne copy
        lda #$60
        sta ${ending:X}
        ldx #$7F
table:  lda $356,x
        sta $956,x
        dex
        bpl table
        lda #$77
        sta $303
        lda #5
        sta $3D
        lda #$40
        sta $27
        ldx $2B
        jsr $605C
"""
MOVE_THE_BUFFER = """
        cpy #$00
        beq page
        cpy #$D6
        bne keep
page:   cmp #4
        bcs keep
        adc #6
keep:
"""


@pytest.mark.parametrize(("change", "ending"), [("", 0x60F8), (MOVE_THE_BUFFER, 0x60EF)])
def test_a_changed_copy_of_the_page_reads_sectors(tmp_path, change, ending):
    image = bootable(COPY.format(change=change, ending=ending) + WAIT)
    bus = boot(put(tmp_path / "a.dsk", image)).bus
    assert bus.dump(0x4000, 256) == image[place(0, 5)]
    assert bus.peek(0x3D) == 6
    assert (bus.peek(0x303) == 0x77) == bool(change)


@pytest.mark.parametrize(
    ("way_in", "page"), [("jmp $C65A", 0x50), ("jmp $C65D", 0x40), ("php\njmp $C65E", 0x40)]
)
def test_the_readers_other_entries(tmp_path, way_in, page):
    first = "tsx\nstx $10\nldx $2B\nlda #5\nsta $3D\nlda #$40\nsta $27\nlda #$50"
    image = bootable(f".org $800\n.byte 1\ncmp #1\nbne wait\n{first}\n{way_in}\n{WAIT}")
    machine = boot(put(tmp_path / "a.dsk", image))
    assert machine.bus.dump(page << 8, 256) == image[place(0, 5)]
    assert machine.cpu.sp == machine.bus.peek(0x10)


def track_of(image, track):
    sectors = [image[place(track, number, PRODOS)] for number in range(16)]
    return nibbles.encode_track(sectors, track, 254).decode()


PATCHES_THE_MIDDLE = f"""
        .org $800
        .byte 1
        {{first}}
        lda #0
        sta $10
        lda #$C6
        sta $11
        ldy #$63
copy:   lda ($10),y
        sta $6000,y
        iny
        cpy #$EB
        bne copy
        lda #0
        ldy #$A5 - $66
patch:  sta $6066,y
        dey
        bpl patch
        sta $60D4
        lda #$60
        sta $60EB
        lda #1
        sta $41
        lda #5
        sta $3D
        lda #$40
        sta $27
        jsr read
{WAIT}
read:   php
        jmp $6063
"""


@pytest.mark.parametrize(
    "first",
    ["", "ldy $3D\ndey\nbne later\nlda $C08C,x\njmp $C65C\nlater:", "lda $C6FF\nlda $C08C,x"],
    ids=["at once", "later", "after asking and its own disk code"],
)
def test_a_copy_that_is_patched_in_the_middle_reads_sectors_with_other_marks(tmp_path, first):
    code = assemble(PATCHES_THE_MIDDLE.format(first=first)).data
    image = code + prodos.format_image()[len(code) : 4096] + noise(4096)
    odd = track_of(image, 1).replace(cells(0xD5, 0xAA, 0x96), cells(0xD4, 0xAA, 0x96))
    tracks = {0: track_of(image, 0), 4: odd.replace(DATA[:24], cells(0xD5, 0xAA, 0xDA))}
    bus = boot(put(tmp_path / "a.woz", woz(tracks))).bus
    assert bus.dump(0x4000, 256) == image[place(1, 5, PRODOS)]
    assert bus.peek(0x40) == 1


TRADES_TWO_NIBBLES = f"""
        .org $800
        .byte 1
        stx $43
        lda #63
        sta $2D6 + $96
        lda #0
        sta $2D6 + $FF
        lda $C6FF
        bne driver
        lda $C680       ; where ProDOS would copy the reader
        jmp wait
driver: sta call + 1
        lda #1
        sta $42
        lda #8
        sta $46
        lda #$20
        sta $45
        lda #0
        sta $44
        sta $47
call:   jsr $C600
{WAIT}"""


def test_the_lent_driver_needs_no_directory_and_minds_a_changed_table(tmp_path):
    image = bootable(TRADES_TWO_NIBBLES, order=PRODOS)
    tracks = {4 * track: track_of(image, track) for track in (0, 1)}
    for start in (4096, 4096 + 256):
        field = SIX_AND_TWO.encode(image[start : start + 256])
        traded = field.translate(bytes.maketrans(b"\x96\xff", b"\xff\x96"))
        tracks[4] = tracks[4].replace(cells(*field), cells(*traded))
    assert boot(put(tmp_path / "a.woz", woz(tracks))).bus.dump(0x2000, 512) == image[4096:4608]


def test_a_prodos_disk_with_disk_code_of_its_own_is_lent_nothing(tmp_path):
    code = assemble(f".org $800\n.byte 1\nlda $C08C,x\nlda $C6FF\nsta $10\n{WAIT}").data
    image = code + prodos.format_image()[len(code) :]
    assert boot(put(tmp_path / "a.po", image)).bus.peek(0x10) == 0


def test_a_boot_block_that_asks_for_a_driver_but_cannot_call_it_is_lent_none(tmp_path):
    code = assemble(PATCHES_THE_MIDDLE.format(first="lda $C6FF\nlost: bne lost")).data
    image = code + prodos.format_image()[len(code) : 4096] + noise()[4096:]
    bus = boot(put(tmp_path / "a.po", image)).bus
    assert bus.dump(0x4000, 256) == image[place(1, 5, PRODOS)]


THIRTEEN = f"""
        .org $300
        .byte $99
        stx $10
        sty $11
        lda #$40
        sta $27
        lda #7
        sta $3D
        ldx $2B
        jsr $C65D
{WAIT}"""


def test_a_13_sector_disk_boots_and_a_16_sector_one_after_it(tmp_path):
    """The file holds the boot sector as it lies in memory."""
    code = assemble(THIRTEEN).data
    image = code + noise(116_480)[len(code) :]
    machine = boot(put(tmp_path / "a.d13", image))
    assert machine.bus.dump(0x300, 255) == image[:255]
    assert list(machine.bus.dump(0x10, 2)) == [51, 153]
    assert machine.bus.peek(0xC6FF) == 0xFF
    sector = image[7 * 256 : 8 * 256]
    assert [machine.bus.peek(0x4000 + 51 * run + 50) for run in range(5)] == [
        byte >> 3 for byte in sector[:5]
    ]
    machine.insert_disk(put(tmp_path / "b.dsk", SECTOR.ljust(FLOPPY, b"\0")))
    machine.cpu.pc = 0xC600
    machine.run_frames(20)
    assert machine.bus.dump(0x800, 256) == SECTOR


def test_five_and_three_is_sound():
    field = FIVE_AND_THREE.encode(noise(256))
    assert len(field) == 411
    assert "00" not in cells(*field) and not {0xD5, 0xAA} & set(field)
    assert FIVE_AND_THREE.decode(field) == noise(256)


NOTHING = {
    "zeros.dsk": bytes(FLOPPY),
    "cpm.dsk": b"\xe5" * FLOPPY,
    "text.dsk": b"Dear reader".ljust(FLOPPY),
    "unformatted.nib": bytes(232_960),
    "side-b.woz": woz({0: SYNC * 5000}),
    "zeros.hdv": bytes(4096),
}


@pytest.mark.parametrize("name", NOTHING)
def test_a_disk_with_nothing_to_boot_says_so_and_basic_starts(tmp_path, caplog, name):
    machine = boot(put(tmp_path / name, NOTHING[name]))
    assert "]" in machine.screen.text and "*" not in machine.screen.text
    assert len(caplog.messages) == 1
    assert f"{name}: this disk has nothing to boot" in caplog.text


def test_a_pascal_volume_in_slot_7_names_the_option_that_it_needs(tmp_path, caplog):
    image = (SECTOR.ljust(1024, b"\0") + b"\0\0\x06\0\0\0\x04MADE").ljust(819_200, b"\0")
    machine = Machine(slots={6: "block-device"})
    machine.insert_disk(put(tmp_path / "a.po", image))
    machine.run_until_input(10)
    assert machine.bus.dump(0x800, 256) == SECTOR
    assert not caplog.messages
    boot(tmp_path / "a.po")
    assert "--slot 6=block-device" in caplog.text


@pytest.mark.parametrize("sectors_read", [0, 1])
def test_an_old_state_from_inside_the_rom_goes_on_booting(tmp_path, iie, sectors_read):
    image = bootable(f".org $800\n.byte 1\ncmp #1\nbne wait\njmp $C65C\n{WAIT}")
    iie.insert_disk(put(tmp_path / "a.dsk", image))
    iie.board.run(1_000_000, frozenset({0xC65C}))
    if sectors_read:
        iie.board.run(1_000_000, frozenset({0x0801}))
    iie.cpu.pc, iie.cpu.x = 0xC6E1, 0xAB
    iie.board.slots.cards[6].resume_format_1(iie.cpu)
    iie.run_until_input(100)
    assert iie.bus.dump(0x800, 512) == image[place(0, 0)] + image[place(0, 1)]
