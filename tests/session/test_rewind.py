from pocket2.session import rewind
from tests.disks import noise, put
from tests.hardware import FRAME, start

SECOND = 60 * FRAME


def pass_time(machine, history, frames):
    """Time moves on, and $06 counts the frames."""
    for _ in range(frames // 6):
        machine.cpu.processorCycles += 6 * FRAME
        machine.bus.poke(0x06, machine.cycles // FRAME % 256)
        history.record()


def test_it_goes_back_thirty_seconds_and_no_further(iie):
    history = rewind.Rewind(iie.board)
    pass_time(iie, history, 40 * 60)
    end = iie.cycles
    while history.step_back():
        assert iie.bus.peek(0x06) == iie.cycles // FRAME % 256
    assert 29.7 * SECOND <= end - iie.cycles <= 31 * SECOND


def test_the_machine_runs_on_from_where_it_was_left(iie):
    history = rewind.Rewind(iie.board)
    start(iie, "count: inc $06\nbne count\ninc $07\njmp count")
    states = {}
    for _ in range(30):
        iie.run_frames(1)
        history.record()
        states[iie.cycles] = iie.save_state()
    assert history.step_back()
    assert history.step_back()
    iie.run_frames(3)
    assert iie.save_state() == states[iie.cycles]


def test_a_moment_holds_no_copy_of_the_disk_and_still_finds_it_in_its_drive(iie, tmp_path):
    empty, with_disk = rewind.Rewind(iie.board), rewind.Rewind(iie.board)
    empty.record()
    iie.insert_disk(put(tmp_path / "a.dsk", noise()))
    with_disk.record()
    assert with_disk.size < empty.size + 1000
    iie.run_frames(1)
    assert with_disk.step_back()
    assert iie.board.drives.status()[0].name == "a.dsk"


def test_a_card_that_was_taken_out_comes_back_with_its_disk(iie, tmp_path):
    history = rewind.Rewind(iie.board)
    iie.insert_disk(put(tmp_path / "a.dsk", noise()))
    history.record()
    before = iie.save_state()
    iie.run_frames(1)
    iie.board.change_slots({6: None})
    assert history.step_back()
    assert iie.save_state() == before


def test_memory_is_bounded(iie, monkeypatch):
    monkeypatch.setattr(rewind, "MOST_BYTES", 200_000)
    history = rewind.Rewind(iie.board)
    pass_time(iie, history, 240)
    assert 0 < history.size <= 200_000
