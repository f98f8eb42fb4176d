"""How evenly real disks run in the window: `python -m benchmarks.frames DISK...`.

Each disk runs in the real window from power-on, in a process of its own, with "Warp for disks" off.
With no display, put `xvfb-run` in front. A tick is all that the window does for one frame: the
machine, rewind, sound and drawing. A slow one makes the window late, and quicker ones let it catch
up. The sound breaks if it falls further behind than its lead.
"""

import multiprocessing
import os
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.speed import check
from pocket2 import Machine
from pocket2.session.runner import Runner
from pocket2.session.session import Session
from pocket2.sound.resampler import SAMPLE_RATE
from pocket2.ui.host import find_display
from pocket2.ui.window import Notices, Window
from pocket2.ui.window.playback.audio_output import LEAD
from pocket2.ui.window.playback.frame_pacing import PERIOD, get_ready

FRAMES = 1200
RUNS = 3
"""Each tick counts its best time, which leaves out the host's own hitches."""


def tick_times(disk: Path) -> list[float]:
    find_display()
    machine, times = Machine(), []
    machine.insert_disk(disk, read_only=True)
    with Window(Runner(Session(machine)), Notices(), settings={"disk_warp": False}) as window:
        get_ready(machine)
        window.compositor.refresh()
        for _ in range(FRAMES):
            start = time.thread_time()
            window.tick()
            window.compositor.refresh()  # which the tick leaves out if it thinks itself late
            times.append(time.thread_time() - start)
    return times


def furthest_behind(times: list[float]) -> float:
    behind = worst = 0.0
    for seconds in times:
        behind = max(behind + seconds - PERIOD, 0)
        worst = max(worst, behind)
    return worst


def main() -> int:
    if not (disks := [Path(name) for name in sys.argv[1:]]) or not find_display():
        print("Skipped: this needs a display and at least one disk.")
        return 0
    lags, longest = [], []
    with TemporaryDirectory() as folder:
        os.environ["POCKET2_SETTINGS"] = os.path.join(folder, "settings.json")
        with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
            for disk in disks:
                runs = [pool.apply(tick_times, [disk]) for _ in range(RUNS)]
                times = list(map(min, *runs))
                lags.append(max(map(furthest_behind, runs)))
                longest.append(max(times))
                print(f"  {disk.stem:44.42}the longest tick{max(times) * 1000:5.1f} ms", flush=True)
    met = [
        check("The longest tick, as a share of a frame", max(longest) / PERIOD, most=1),
        check("Furthest behind, in the sound's leads", max(lags) * SAMPLE_RATE / LEAD, most=1),
    ]
    return not all(met)


if __name__ == "__main__":
    sys.exit(main())
