"""`pocket2 run`: start a machine, in a window or not.

The window and the recorders are imported on first use, to keep a headless start quick.
"""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import click

from pocket2.cli import headless
from pocket2.cli.options import FILE, Options, with_options
from pocket2.cli.pipe import Pipe
from pocket2.display.screen import Screen
from pocket2.errors import Pocket2Error, log
from pocket2.files import same_file
from pocket2.machine import Machine, states
from pocket2.profiles.loading import DEFAULT
from pocket2.session.runner import Runner
from pocket2.session.session import Session, read_state

TEXT_NEVER_SHOWED = 1
PIPE_SECONDS = 0.2
"""How long the window waits for piped input. What comes later is typed as it comes."""


@click.command("run")
@click.argument("files", nargs=-1, type=FILE, metavar="[FILE]...")
@with_options
def command(files: tuple[Path, ...], **options: Any) -> None:
    """Start a machine, with any disks, programs, font or saved state.

    In the window, F1 lists the keys and F10 opens the menu. A run ends after --frames, or at
    --until-text, which by default gets one emulated minute. With neither, a headless run ends when
    the program waits for a key, or after that minute. Piped input is typed.

    \b
    Examples:
      pocket2 game.bas
      pocket2 loadchar.s --watch --break LOADCHAR
      pocket2 dos.dsk data.dsk --profile pocket2c
      pocket2 raw.bin --address 300
      pocket2 tune.bas --record tune.gif --record tune.wav
      pocket2 --headless --type "PRINT 6*7\\n" --until-text 42
    """
    run(files, Options(**options))


def run(files: Sequence[Path], options: Options) -> None:
    _check(files, options)
    if not options.headless and _has_display():
        runner = _run_in_a_window(files, options)
    else:
        with _started(files, options, can_wait_for_a_mend=False) as runner:
            if not options.headless:
                log.warning("There is no display, so the machine runs headless.")
            headless.run(runner, options, only_input_is_piped=options.headless and not files)
    if options.screenshot:
        board = runner.machine.board  # writes are not followed, so a window makes no difference
        screen = Screen(board.video.beam.picture, board.text)
        screen.monitor = runner.machine.screen.monitor
        screen.save(options.screenshot)
    if options.until_text is not None and not runner.text_showed:
        click.echo(f"pocket2: {options.until_text!r} never showed on the screen.", err=True)
        raise click.exceptions.Exit(TEXT_NEVER_SHOWED)


def _check(files: Sequence[Path], options: Options) -> None:
    """What is better refused before the run than after it."""
    if options.font is None and (options.font_format, options.font_set) != (None, None):
        raise Pocket2Error("--from and --set are about a font. Name it with --font.")
    inputs = (*files, *options.labels, options.profile, options.rom, options.font)
    taken = [name for name in inputs if name]
    outputs = (*dict.fromkeys(options.record), options.screenshot, options.printer)
    for output in filter(None, outputs):
        if any(same_file(output, other) for other in taken):
            raise Pocket2Error(f"{output}: is an input, or another output. Choose another name.")
        if os.path.isdir(output) or not os.path.isdir(output.parent):
            raise Pocket2Error(f"{output}: cannot be written. Name a file in a folder that exists.")
        taken.append(output)


def _has_display() -> bool:
    from pocket2.ui.host import find_display

    return find_display()


def _run_in_a_window(files: Sequence[Path], options: Options) -> Runner:
    from pocket2.ui.window import Notices, Window
    from pocket2.ui.window.playback.frame_pacing import get_ready

    with Notices() as notices, _started(files, options, options.watch) as runner:
        runner.machine.folder = options.folder or runner.machine.board.folder.default()
        pipe = Pipe()
        runner.machine.type(pipe.take(PIPE_SECONDS))
        with Window(
            runner,
            notices,
            speed=options.speed,
            watch=options.watch,
            debug=options.debug,
            opened=files,
            settings=options.settings,
            piped=pipe.take,
        ) as window:
            get_ready(runner.machine)
            window.run()
    return runner


@contextmanager
def _started(
    files: Sequence[Path], options: Options, can_wait_for_a_mend: bool
) -> Iterator[Runner]:
    """A machine that is ready to run. On any way out, its disks and recordings are written."""
    machine = _build(files, options)
    session = Session(machine, read_only=options.read_only, translate=options.translate)
    with closing(Runner(session, options.frames, options.until_text)) as runner:
        _open_files(session, files, options, can_wait_for_a_mend)
        _attach_debugger(runner, options)
        machine.type(options.keys)
        for path in dict.fromkeys(options.record):
            runner.record(path)
        if options.printer:
            runner.printout.send_to(options.printer, machine.board)
        yield runner
        if runner.text_showed:
            runner.machine.board.settle_picture()


def _build(files: Sequence[Path], options: Options) -> Machine:
    """The machine that the options ask for; failing that, the one that a saved state is of."""
    origin = states.Origin(options.profile or DEFAULT, None)
    if options.profile is None and (state := next(filter(states.is_state, files), None)):
        origin = read_state(state).origin
    machine = Machine(
        origin.profile,
        rom=options.rom or origin.rom,
        translate=options.translate,
        slots=options.slots,
        folder=options.folder,
    )
    if options.monitor:
        machine.screen.monitor = options.monitor
    return machine


def _open_files(
    session: Session, files: Sequence[Path], options: Options, can_wait_for_a_mend: bool
) -> None:
    def open_all() -> None:
        try:
            session.open(files, options.address, options.assembler)
        finally:  # after the program, whose bytes would displace their labels
            for path in options.labels:
                session.machine.load_symbols(path)

    try:
        if options.build:
            session.build(options.build, open_all)
        else:
            open_all()
    except Pocket2Error as error:
        may_come = options.build or all(map(Path.exists, files))
        if not (can_wait_for_a_mend and session.errors and may_come):
            raise
        log.warning("%s", error)
    if options.font is not None:
        session.load_font(options.font, options.font_format, options.font_set)


def _attach_debugger(runner: Runner, options: Options) -> None:
    if options.trace:
        runner.debugger.trace(options.trace, sys.stderr)
    if runner.session.errors:  # the names come with the first good build
        runner.breakpoints += options.breakpoints
    else:
        for where in options.breakpoints:
            runner.add_breakpoint(where)
