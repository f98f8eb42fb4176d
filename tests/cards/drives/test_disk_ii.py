"""The controller, switch by switch, with a clock that the test turns."""

import pytest

from pocket2 import Machine
from pocket2.disks import nibbles
from pocket2.disks.encodings import SIX_AND_TWO
from tests.disks import SYNC, cells, noise, put, woz

PHASE, MOTOROFF, MOTORON, DRIVE1, DRIVE2 = 0xC0E0, 0xC0E8, 0xC0E9, 0xC0EA, 0xC0EB
Q6L, Q6H, Q7L, Q7H = 0xC0EC, 0xC0ED, 0xC0EE, 0xC0EF
SECOND = 1_020_484


class Rig:
    def __init__(self, folder, profile="pocket2e"):
        self.folder = folder
        self.machine = Machine(profile)
        self.bus = self.machine.bus
        self.drives = self.machine.board.drives

    def spin(self, image, name="a.woz", drive=1, **options):
        self.machine.insert_disk(put(self.folder / name, image), drive, **options)
        self.touch(MOTORON, after=0)

    def wait(self, cycles):
        self.machine.cpu.processorCycles += cycles

    def touch(self, address, after=4):
        self.wait(after)
        return self.bus.read(address)

    def nibbles(self, count, switch=Q6L):
        """Read as programs do: poll every 7 cycles, and spend a few more on each nibble."""
        result = bytearray()
        while len(result) < count:
            if (latch := self.touch(switch, after=7)) & 0x80:
                result.append(latch)
                self.wait(12)
        return bytes(result)

    def magnets(self, *steps, after=1000):
        """Each step is "+n" or "-n"."""
        for step in steps:
            self.touch(PHASE + 2 * int(step[1]) + (step[0] == "+"), after)

    def mark(self):
        """The nibble that a track of `marked` repeats."""
        self.wait(1000)
        return min(self.nibbles(12))


def marked(*quarters):
    """A disk on which quarter track n is full of the nibble $F4 + n."""
    return woz({quarter: (SYNC * 5 + cells(0xF4 + quarter) * 5) * 99 for quarter in quarters})


@pytest.fixture
def rig(tmp_path):
    rig = Rig(tmp_path)
    with rig.machine:
        yield rig


def test_a_nibble_shifts_in_and_is_held_for_two_cells(rig):
    rig.spin(woz({0: SYNC * 8 + cells(0xD5, 0xAA) + SYNC * 8}))
    rig.wait(80 * 4)
    latches = bytes(rig.touch(Q6L) for _ in range(17))
    assert latches.hex(" ") == "03 06 0d 1a 35 6a d5 d5 02 05 0a 15 2a 55 aa aa 03"


def test_a_state_that_says_in_step_reads_on_in_the_middle_of_a_field(rig):
    """Such states have -1 for the register. No sync comes to set a wrong start right."""
    rig.spin(woz({0: SYNC * 8 + cells(0x96) * 900 + SYNC * 8}))
    rig.wait((80 + 8 * 700 + 3) * 4)
    rig.touch(Q6L)
    card = rig.machine.board.slots.cards[6]
    state = card.save()
    state.disk_ii.register = -1
    card.restore(state)
    assert rig.nibbles(20) == b"\x96" * 20


def test_a_disk_that_has_stopped_leaves_the_latch_alone(rig):
    rig.spin(woz({0: SYNC * 8 + cells(0xD5, 0xAA, 0x96) * 9}))
    rig.touch(MOTOROFF)
    assert len({rig.touch(Q6L, after=11) for _ in range(50)}) > 5
    rig.wait(SECOND)
    assert len({rig.touch(Q6L, after=11) for _ in range(50)}) == 1


def test_zeros_after_a_nibble_hold_it_longer(rig):
    rig.spin(woz({0: SYNC * 30}))
    rig.wait(100 * 4)
    assert [rig.touch(Q6L) for _ in range(10)].count(0xFF) == 4


@pytest.mark.parametrize(("timing", "cycles"), [(32, 32), (28, 28), (40, 40)])
def test_a_woz_keeps_its_own_time(rig, timing, cycles):
    rig.spin(woz({0: cells(0x96) * 999}, timing=timing))
    rig.nibbles(1)
    start = rig.machine.cycles
    rig.nibbles(2000)
    assert rig.machine.cycles - start == pytest.approx(2000 * cycles, abs=7)


def test_a_sector_image_turns_five_times_a_second(rig):
    rig.spin(noise(), "a.dsk")
    sector_0 = bytes.fromhex("D5AA96 FFFE AAAA AAAA")
    read, times = b"", []
    while len(times) < 2:
        read = read[-8:] + rig.nibbles(1)
        if read == sector_0:
            times.append(rig.machine.cycles)
    assert times[1] - times[0] == pytest.approx(SECOND / 5, abs=8)


def test_sensing_restarts_the_framing(rig):
    # Protected disks hide nibbles in the timing bits, where only such a restart finds them.
    hidden = "11100111" + "0" + "11100111" + "00" + "11100111" * 2 + "0" + "11100111" + "00"
    rig.spin(woz({0: SYNC * 10 + hidden + SYNC * 10}))
    rig.touch(Q6H, after=100 * 4)
    rig.touch(Q6L, after=2 * 4)
    rig.wait(6 * 4)
    assert rig.nibbles(3).hex(" ") == "ee e7 fc"
    assert b"\xe7" * 5 in rig.nibbles(40)


def test_weak_bits_differ_from_turn_to_turn_but_not_from_run_to_run(tmp_path):
    def turns():
        rig = Rig(tmp_path)
        rig.spin(woz({0: SYNC * 20 + cells(0xD5, 0xAA, 0xAD) + "0" * 200}))
        return [turn[:8] for turn in rig.nibbles(400).split(b"\xd5\xaa\xad")[1:6]]

    assert len(set(turns())) == 5
    assert turns() == turns()


def test_three_zeros_are_misread_now_and_then(rig):
    rig.spin(woz({0: SYNC * 6 + cells(0xD5, 0xF1)}))
    after_marks = [rest[0] for rest in rig.nibbles(1600).split(b"\xd5")[1:-1]]
    assert set(after_marks) == {0xF1, 0xF3}
    assert after_marks.count(0xF1) > 0.75 * len(after_marks)


def test_three_zeros_are_safe_on_the_first_turns_of_each_track(rig):
    track = (SYNC * 5 + cells(0xF8) * 20) * 9
    rig.spin(woz({0: track, 2: track + SYNC}))
    assert 0xF9 not in rig.nibbles(1500)
    assert 0xF9 in rig.nibbles(1500)
    rig.magnets("+1")
    rig.nibbles(30)
    assert set(rig.nibbles(900)) == {0xFF, 0xF8}


def test_magnet_1_protects_the_disk(rig):
    """Sather, Understanding the Apple IIe, chapter 9."""
    rig.spin(noise(), "a.dsk")
    for step, protected in (("+1", True), ("-1", False)):
        rig.magnets(step)
        rig.touch(Q6H)
        assert bool(rig.touch(Q7L) & 0x80) == protected
        rig.bus.write(Q7H, 0xFF)
        rig.touch(Q7L, after=32)
        assert rig.drives.status()[0].dirty != protected


def test_an_empty_drive_reads_noise(rig):
    rig.touch(MOTORON)
    assert len(set(rig.nibbles(100))) > 10


def test_the_head_moves_by_quarter_tracks_and_stops_at_track_0(rig):
    rig.spin(marked(*range(7)))
    marks = []
    for step in ["+0", "+1", "-0", "+2", "-1", "+3", "-2", "+2", "-3"]:
        rig.magnets(step)
        marks.append(rig.mark() - 0xF4)
    assert marks == [0, 1, 2, 3, 4, 5, 6, 5, 4]
    rig.magnets("-2", "+1", "-1", "+0", "-0", "+3", "-3", "+2", "-2")
    assert rig.mark() == 0xF4


def test_two_magnets_let_go_together_leave_the_head_between_them(rig):
    rig.spin(marked(0, 1, 2))
    rig.magnets("+0", "+1", "-0")
    rig.magnets("-1", after=4)
    assert rig.mark() == 0xF5


def test_each_drive_has_its_own_head(rig):
    rig.spin(marked(0, 2))
    rig.spin(marked(0, 2), "b.woz", drive=2)
    rig.magnets("+1", "-1")
    rig.touch(DRIVE2)
    assert rig.mark() == 0xF4
    rig.touch(DRIVE1)
    assert rig.mark() == 0xF6


def test_the_head_keeps_its_angle_between_tracks_of_different_lengths(rig):
    def track(syncs):
        return SYNC * syncs + cells(0xD5) + SYNC * syncs

    rig.spin(woz({0: track(1000), 2: track(2000)}))
    rig.magnets("+1", after=500 * 40)  # a quarter of a turn
    assert rig.nibbles(1100).index(0xD5) == pytest.approx(1000, abs=3)


def test_the_motor_runs_on_for_a_second(rig):
    rig.spin(noise(), "a.dsk")
    rig.touch(MOTOROFF)
    rig.wait(SECOND * 9 // 10)
    assert len(set(rig.nibbles(500, switch=MOTOROFF))) > 30
    assert rig.drives.status()[0].light
    rig.wait(SECOND // 10)
    assert len({rig.touch(Q6L) for _ in range(100)}) == 1
    assert not rig.drives.status()[0].light


def test_reset_stops_the_motor_at_once(rig):
    rig.spin(noise(), "a.dsk")
    rig.machine.reset()
    assert not rig.drives.status()[0].light


def test_a_drive_is_busy_only_while_a_program_works_it(rig):
    assert not rig.drives.busy
    rig.spin(noise(), "a.dsk")
    for _ in range(10):
        assert rig.drives.busy
        rig.touch(Q6L, after=SECOND // 2)
    rig.wait(2 * SECOND)
    assert not rig.drives.busy
    rig.touch(MOTOROFF)
    assert not rig.drives.busy


@pytest.mark.parametrize("read_only", [False, True])
def test_write_protection_is_sensed_and_obeyed(rig, read_only):
    rig.spin(noise(), "a.dsk", read_only=read_only)
    rig.touch(Q6H)
    assert bool(rig.touch(Q7L) & 0x80) is read_only
    rig.bus.write(Q7H, 0xFF)
    rig.touch(Q7L, after=32)
    assert rig.drives.status()[0].dirty is not read_only


def test_a_track_can_be_formatted_and_read_back(rig):
    rig.spin(bytes(143_360), "a.dsk")
    track = nibbles.encode_track([b"\x55" * 256] * 16, 0, 254)
    rig.touch(Q6H)
    for byte in nibbles.pack_bits(track):
        rig.bus.write(Q7H, byte)
        rig.wait(32)
    rig.touch(Q7L, after=0)
    assert SIX_AND_TWO.encode(b"\x55" * 256) in rig.nibbles(1000)
    rig.machine.eject_disk()
    assert (rig.folder / "a.dsk").read_bytes() == (b"\x55" * 4096).ljust(143_360, b"\0")


def test_looking_at_the_latch_changes_nothing(tmp_path):
    watched, alone = Rig(tmp_path), Rig(tmp_path)
    for rig in (watched, alone):
        rig.spin(woz({0: SYNC * 9 + "0" * 50}))
    for _ in range(300):
        watched.wait(5)
        assert watched.bus.peek(Q6L) == alone.touch(Q6L, after=5)
    assert watched.nibbles(50) == alone.nibbles(50)


def test_the_iic_has_the_iwms_registers(tmp_path):
    rig = Rig(tmp_path, "pocket2c")
    rig.touch(Q6H)
    rig.bus.write(Q7H, 0x07)
    assert rig.touch(Q7L) & 0x3F == 0x07
    rig.touch(MOTORON)
    assert rig.touch(Q7L) & 0x3F == 0x27
    rig.bus.write(Q7H, 0x1F)  # with the motor on, this is data
    assert rig.touch(Q6L) & 0xC0 == 0x80
    rig.touch(MOTOROFF)
    rig.touch(Q6H)
    assert rig.touch(Q7L) & 0x3F == 0x07
