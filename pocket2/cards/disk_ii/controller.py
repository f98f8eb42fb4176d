"""The Disk II controller and its two drives.

Sixteen switches at $C080 + 16 * slot answer to any access, and a read of an even one also gives
the latch:

    0-7   the stepper's four magnets, off and on     C, D   Q6 off, on
    8, 9  the motor off (a second later), on         E, F   Q7 off, on
    A, B  drive 1, drive 2

    Q6  Q7
    off off   read: bits shift into the latch
    on  off   sense: bit 7 says that the disk is write-protected
    -   on    write: the latch shifts out, a bit every four cycles; a store with Q6 on refills it

A drive powers its write-protect switch from magnet 1's line, so that magnet protects any disk.

The IIc's controller, the IWM, adds three registers: mode (a store with both on and the motor
off), status (sense, with the motor and the mode in the low bits) and handshake (Q7 alone).

The disk turns with the cycle count, and its position is worked out only when a switch is touched.
Time is counted here in ticks, eight to a cycle.
"""

from collections.abc import Callable
from copy import deepcopy
from functools import partial
from typing import Annotated

import msgspec

from pocket2.cards.disk_ii.latch_table import TICKS_PER_CYCLE, LatchTable
from pocket2.cards.disk_ii.sequencer import NEXT_BEGUN, Stretch, Turn
from pocket2.cards.disk_ii.stepper import INERTIA, Head, pulled
from pocket2.disks import Floppy
from pocket2.disks.floppy import BLANK_TRACK
from pocket2.disks.woz import NO_TRACK, STANDARD_CELL
from pocket2.memory.part import Byte
from pocket2.memory.switches import Access, Switch
from pocket2.timing import CYCLES_PER_SECOND, Clock

_MOTOR_RUN_ON = CYCLES_PER_SECOND
_NEVER = 1 << 62
_LONGEST_SHIFT = 4096
"""In this many cells, more than a sector has, syncs bring the sequencer into step."""
_IN_STEP = -1
"""As a register in a state of format 1 or 2: as if the track had been read from its start."""
_IWM_READY = 0xBF
"""The handshake register: ready for a byte, and the last has gone out."""
_IWM_NO_RUN_ON = 0x04
"""The bit of the mode register that makes the motor stop at once."""

_SWITCHES = {
    **{
        f"PHASE{phase}{setting.upper()}": f"stepper magnet {phase} {setting}"
        for phase in range(4)
        for setting in ("off", "on")
    },
    "MOTOROFF": "stop the motor in a second",
    "MOTORON": "start the motor",
    "DRIVE1": "select drive 1",
    "DRIVE2": "select drive 2",
    "Q6L": "shift; read the latch",
    "Q6H": "sense write protection, or load the latch",
    "Q7L": "read mode",
    "Q7H": "write mode",
}


class DiskIIState(msgspec.Struct):
    heads: tuple[Head, Head] = msgspec.field(default_factory=lambda: (Head(), Head()))
    drive: Annotated[int, msgspec.Meta(ge=0, le=1)] = 0
    magnets: Byte = 0
    magnets_changed: int = 0
    motor_stops: int = 0
    q6: bool = False
    q7: bool = False
    mode: Byte = 0
    origin: int = 0
    """The tick at which cell 0 passed the head."""
    register: Annotated[int, msgspec.Meta(ge=_IN_STEP, le=NEXT_BEGUN | 0xFF)] = 0
    table_end: int = 0
    """Before this cell, a poll needs nothing but the table."""
    noise: int = 1
    """It counts the turns, and seeds their weak bits."""
    first_turn: int = 0
    """What `noise` was when the head began to read this track."""


class DiskII:
    """`on_step` hears of each use of the stepper, and `on_signal` of each store to Q7L."""

    def __init__(
        self,
        clock: Clock,
        iwm: bool,
        on_step: Callable[[], None],
        on_signal: Callable[[int], None],
    ) -> None:
        self._clock = clock
        self._iwm = iwm
        self._on_step = on_step
        self._on_signal = on_signal
        self._bits: bytes | None = None
        """The cells under the head."""
        self._stretch: Stretch | None = None
        self._table = LatchTable(clock, partial(self._read, self._set_q6))
        self.disks: list[Floppy | None] = [None, None]
        self.last_used = 0
        """The cycle of a recent access; polls count only about once a turn."""
        self.restore(DiskIIState())

    @property
    def motor_on(self) -> bool:
        """Whether the motor is switched on, as against running on for its last second."""
        return self.state.motor_stops == _NEVER

    @property
    def spinning(self) -> bool:
        return self._clock() < self.state.motor_stops

    def switches(self, slot: int) -> list[Switch]:
        setters: list[Callable[[bool], None]] = [partial(self._set_magnet, n) for n in range(4)]
        setters += [self._set_motor, self._select, self._set_q6, self._set_q7]
        switches = []
        for index, (name, doc) in enumerate(_SWITCHES.items()):
            setter = setters[index // 2]
            switch = partial(Switch, 0xC080 + 16 * slot + index, name, Access.ANY)
            doc = f"Disk II: {doc}"
            if index % 2:
                switches += [switch(partial(setter, True), doc, store=partial(self._load, setter))]
            elif name == "Q6L":
                poll, poller = self._table.poll, self._table.await_nibble
                switches += [switch(poll, doc, peek=self._peek, poller=poller)]
            else:
                store = self._signal if name == "Q7L" else None
                switches += [switch(partial(self._read, setter), doc, peek=self._peek, store=store)]
        return switches

    def change_disk(self, drive: int, disk: Floppy | None) -> None:
        selected = drive == self.state.drive
        if selected:
            self._catch_up()
        self.disks[drive] = disk
        if selected:
            self._remount()

    def reset(self) -> None:
        self._catch_up()
        state = self.state
        state.motor_stops = min(state.motor_stops, self._clock())
        state.magnets = state.drive = state.mode = 0
        state.q6 = state.q7 = False
        self._remount()

    def restore(self, state: DiskIIState) -> None:
        """Take over a state, once `disks` are in place."""
        self.state = state
        self.last_used = self._clock()
        self._mount()
        self._head.cell %= self._length
        if state.register == _IN_STEP:
            state.register = 0
            self._shift(-1, self._head.cell + 1)
        self._table.clear()
        if state.table_end:
            self._use_table()

    def _read(self, setter: Callable[[bool], None]) -> int:
        setter(False)
        state = self.state
        if not state.q7:
            self._catch_up()
            if not state.q6:
                self._use_table()
        return self._latch()

    def _use_table(self) -> None:
        """Fill it up to the stretch's end. On a disk that has stopped, one cell lasts for ever."""
        state, cell, ticks = self.state, self._head.cell, self._cell_ticks
        stretch = self._stretch_at(cell)
        stop = (state.motor_stops * TICKS_PER_CYCLE - state.origin) // ticks
        state.table_end = max(min(stretch.last, stop), cell) + 1
        latches = stretch.latches[cell - stretch.first : state.table_end - stretch.first]
        self._table.fill(latches, state.origin + cell * ticks, ticks if cell < stop else _NEVER)

    def _peek(self) -> int:
        """Catch up on a copy of the state, unless that would write."""
        if self.state.q7:
            return self._latch()
        state, last_used = self.state, self.last_used
        self.restore(deepcopy(state))
        self._catch_up()
        latch = self._latch()
        self.restore(state)
        self.last_used = last_used
        return latch

    def _latch(self) -> int:
        state = self.state
        if self._iwm and state.q6 != state.q7:
            status = state.register & 0x80 | self.spinning << 5 | state.mode
            return _IWM_READY if state.q7 else status
        return state.register & 0xFF

    def _load(self, setter: Callable[[bool], None], value: int) -> None:
        setter(True)
        state = self.state
        if state.q6 and state.q7:
            self._catch_up()
            state.register = value
            if self._iwm and not self.spinning:
                state.mode = value & 0x1F

    def _signal(self, value: int) -> None:
        self._set_q7(False)
        self._on_signal(value)

    def _set_q6(self, on: bool) -> None:
        if on != self.state.q6:
            if not self.state.q7:
                self._catch_up()
            self.state.q6 = on

    def _set_q7(self, on: bool) -> None:
        if on != self.state.q7:
            self._catch_up()
            self.state.register, self._stretch = 0, None
            self.state.q7 = on

    def _set_motor(self, on: bool) -> None:
        if on == self.motor_on:
            return
        self._catch_up()
        state, was_spinning = self.state, self.spinning
        run_on = 0 if state.mode & _IWM_NO_RUN_ON else _MOTOR_RUN_ON
        state.motor_stops = _NEVER if on else self._clock() + run_on
        if not was_spinning:
            self._remount()
            self._move_head()

    def _select(self, second: bool) -> None:
        if second != self.state.drive:
            self._catch_up()
            self.state.drive = int(second)
            self._remount()

    def _set_magnet(self, phase: int, on: bool) -> None:
        self._on_step()
        state = self.state
        magnets = state.magnets & ~(1 << phase) | on << phase
        if magnets != state.magnets:
            if state.q7:
                self._catch_up()
            state.magnets = magnets
            if self.spinning:
                self._move_head()

    def _move_head(self) -> None:
        state, head, now = self.state, self._head, self._clock()
        if now - state.magnets_changed >= INERTIA:
            head.quarter_before = head.quarter
        state.magnets_changed = self.last_used = now
        quarter = pulled(head.quarter_before, state.magnets)
        if self._disk and self._disk.track_map[quarter] != self._track_number:
            self._change_track(quarter)
        head.quarter = quarter

    def _change_track(self, quarter: int) -> None:
        """Tracks differ in length; the head keeps its angle."""
        state, head = self.state, self._head
        self._catch_up(read=False)
        length, head.quarter = self._length, quarter
        self._mount()
        state.first_turn = state.noise
        cell = head.cell * self._length // length
        state.origin += (head.cell - cell) * self._cell_ticks
        head.cell = cell

    def _mount(self) -> None:
        """Look up what is under the head."""
        self._head = head = self.state.heads[self.state.drive]
        self._disk = disk = self.disks[self.state.drive]
        self._track_number = disk.track_map[head.quarter] if disk else NO_TRACK
        self._length = disk.length(self._track_number) if disk else len(BLANK_TRACK)
        self._cell_ticks = disk.cell_ticks if disk else STANDARD_CELL
        self._bits = self._stretch = None

    def _remount(self) -> None:
        """Go on from the head's cell, with what may be another disk."""
        self._mount()
        self._head.cell %= self._length
        self.state.first_turn = self.state.noise
        self.state.origin = self._ticks() - self._head.cell * self._cell_ticks

    def _stretch_at(self, cell: int) -> Stretch:
        """The one that goes on from the head's cell, with the register as it is there."""
        if self._stretch is None or cell == self._stretch.last:
            if self._bits is None:
                self._bits = self._disk.bits(self._track_number) if self._disk else BLANK_TRACK
            turn = Turn(self._bits, self.state.noise, self.state.first_turn)
            self._stretch = turn.stretch_after(cell, self.state.register)
        return self._stretch

    def _shift(self, cell: int, count: int) -> None:
        """Read that many cells after `cell`."""
        state = self.state
        while count:
            if cell == self._length - 1:
                cell, state.noise = -1, state.noise + 1
                self._stretch = None
            stretch = self._stretch_at(cell)
            step = min(count, stretch.last - cell)
            cell, count = cell + step, count - step
            state.register = stretch.register(cell)

    def _ticks(self) -> int:
        return min(self._clock(), self.state.motor_stops) * TICKS_PER_CYCLE

    def _catch_up(self, read: bool = True) -> None:
        """Turn the disk to where it is now, reading or writing the cells on the way."""
        state, head = self.state, self._head
        self.last_used = self._clock()
        state.table_end = 0
        self._table.clear()
        first = head.cell
        reached = (self._ticks() - state.origin) // self._cell_ticks
        turns, head.cell = divmod(reached, self._length)
        state.origin += turns * self._length * self._cell_ticks
        count = max(reached - first, 0)
        if state.q7 or state.q6 or not read:
            self._stretch = None
        if state.q7:
            self._write(first, count)
        elif state.q6:
            state.register = 0xFF if self._protected() else 0
        elif read:
            if count > _LONGEST_SHIFT:
                turns, first = divmod(reached - _LONGEST_SHIFT, self._length)
                state.noise, count = state.noise + turns, _LONGEST_SHIFT
                self._stretch = None
            self._shift(first, count)

    def _protected(self) -> bool:
        return bool(self.state.magnets & 0b0010 or (self._disk and self._disk.protected))

    def _write(self, first: int, count: int) -> None:
        state, disk = self.state, self._disk
        if count and disk and not self._protected():
            # After a whole turn, the zeros that follow the latch's bits have erased those too.
            bits = f"{state.register & 0xFF:08b}".encode() if count <= self._length else b""
            count = min(count, self._length)
            disk.write(self._track_number, first, bits[:count].ljust(count, b"0"))
            self._bits = None
        state.register = state.register << min(count, 8) & 0xFF
