"""What the cards cost: `python -m benchmarks.cards`.

The figures are in this process's CPU time. The exit status is 1 if a target is missed.
"""

import sys
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.speed import LOADS, seconds
from pocket2 import Machine
from pocket2.session.runner import Runner
from pocket2.session.session import Session
from pocket2.timing import FRAMES_PER_SECOND

NO_CARDS = dict.fromkeys((1, 2, 4, 5))
MOST_IDLE_COST = 0.03
LEAST_TUNE_SPEED = 10
TURNS, FRAMES_A_TURN = 200, 10
WARM_UP_FRAMES = 1000


def running(name: str, slots: dict[int, None]) -> Runner:
    machine = Machine("pocket2e", slots=slots)
    machine.cpu.pc = machine.load(LOADS / f"{name}.s").entry
    return Runner(Session(machine))


def advance(runner: Runner, frames: int) -> None:
    for _ in range(frames):
        runner.run_frame()


def idle_cost(name: str) -> float:
    """The two machines take turns, so that a busy host slows both alike."""
    advance(running(name, NO_CARDS), WARM_UP_FRAMES)  # so that both take over the same blocks
    full, bare = (partial(advance, running(name, slots)) for slots in ({}, NO_CARDS))
    ratios = (seconds(full, FRAMES_A_TURN) / seconds(bare, FRAMES_A_TURN) for _ in range(TURNS))
    return median(ratios) - 1


def tune_speed(name: str) -> float:
    """Times real time, with the sound recorded to a file."""
    runner, frames = running(name, {}), TURNS * FRAMES_A_TURN
    with TemporaryDirectory() as folder:
        runner.record(Path(folder, "tune.wav"))
        taken = seconds(partial(advance, runner), frames)
        runner.close()
    return frames / FRAMES_PER_SECOND / taken


def main() -> None:
    costs = {name: idle_cost(name) for name in ("interpreter", "scrolling", "keyboard")}
    for name, cost in costs.items():
        print(f"idle cards, {name:<12} {cost:+6.1%}  (at most {MOST_IDLE_COST:.0%})")
    speed = tune_speed("tune")
    print(f"three voices, recorded   {speed:5.1f}x  (at least {LEAST_TUNE_SPEED}x real time)")
    print(f"six voices and a key loop {tune_speed('stereo-tune'):4.1f}x")
    sys.exit(max(costs.values()) > MOST_IDLE_COST or speed < LEAST_TUNE_SPEED)


if __name__ == "__main__":
    main()
