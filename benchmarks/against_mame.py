"""Real disks against MAME: `python -m benchmarks.against_mame --rom ROM --mame-roms DIR DISK...`.

Each side runs one emulated minute from power-on with Apple's ROM and no keys. The figure is MAME's
CPU time over ours, each for the whole process. The sides take turns, and each counts its best.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.speed import check
from pocket2.shipped import ROOT

FRAMES = 3595
"""Sixty seconds."""
TURNS = 3


def cpu_seconds(command: list[str], folder: str) -> float:
    before = sum(os.times()[2:4])  # of child processes
    subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    return sum(os.times()[2:4]) - before


def both(disk: Path, rom: Path, mame: str, mame_roms: Path) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        copy = str(shutil.copy(disk, folder))
        ours = [sys.executable, "-m", "pocket2", copy, "--rom", str(rom.absolute()), "--read-only"]
        ours += ["--headless", "--frames", str(FRAMES)]
        theirs = [mame, "apple2ee", "-rompath", str(mame_roms.absolute()), "-flop1", copy]
        turns = [
            (cpu_seconds(ours, str(ROOT)), cpu_seconds([*theirs, "-bench", "60"], folder))
            for _ in range(TURNS)
        ]
    return min(turn[0] for turn in turns), min(turn[1] for turn in turns)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("disks", nargs="*", type=Path, help="floppy images")
    parser.add_argument("--rom", type=Path, help="the enhanced IIe's ROM")
    parser.add_argument("--mame-roms", type=Path, help="the folder that holds MAME's apple2ee")
    arguments = parser.parse_args()
    mame = shutil.which("mame") or shutil.which("/usr/games/mame")
    files = [arguments.rom, arguments.mame_roms, *(arguments.disks or [None])]
    if not mame or not all(path and path.exists() for path in files):
        print("Skipped: this needs MAME installed, --rom, --mame-roms and at least one disk.")
        return 0
    ratios = []
    for disk in arguments.disks:
        try:
            ours, theirs = both(disk, arguments.rom, mame, arguments.mame_roms)
        except subprocess.CalledProcessError as error:
            print(f"{disk.name}: {error.stderr.decode(errors='replace').strip()}", file=sys.stderr)
            return 2
        ratios.append(theirs / ours)
        print(f"  {disk.stem:44.42}{ours:6.2f} s  MAME{theirs:6.2f} s{ratios[-1]:7.2f}", flush=True)
    mean = check("Geometric mean, with MAME as 1", statistics.geometric_mean(ratios), least=2)
    return not all([mean, check("The worst disk", min(ratios), least=1)])


if __name__ == "__main__":
    sys.exit(main())
