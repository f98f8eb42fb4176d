"""The mouse as its slot sees it: the AppleMouse routines, whose offsets are at `$Cn12-$Cn1A`.

The routines talk through the screen holes:

    $0478+n, $0578+n   X          $0778+n   status       $0478, $0578   the low clamp
    $04F8+n, $05F8+n   Y          $07F8+n   mode         $04F8, $05F8   the high clamp

    mode     bit 0: on     1, 2, 3: interrupt for movement, the button, VBL
    status   bit 7: down   6: down at the last read   5: moved   1, 2, 3: why it interrupted

Every interrupt comes at the start of blanking, and lasts until SERVEMOUSE. From BASIC, printing
CHR$(1) to it turns it on and CHR$(0) off, and INPUT gets X, Y and the button.
"""

from collections.abc import Callable
from functools import partial

import msgspec

from pocket2.cards import firmware
from pocket2.cards.card import Card, Slot
from pocket2.cards.mouse.iic_signals import IicSignals, SignalsState
from pocket2.cards.mouse.pointer import DOTS, Pointer
from pocket2.errors import whole
from pocket2.memory.part import Byte
from pocket2.memory.switches import Access, Switch
from pocket2.profiles.cards import CardType
from pocket2.timing import CYCLES_PER_FRAME, VISIBLE_CYCLES

ON, MOVEMENT, BUTTON, VBL = 0x01, 0x02, 0x04, 0x08
MOVED, WAS_DOWN, DOWN = 0x20, 0x40, 0x80

_X_HOLE, _Y_HOLE, _STATUS_HOLE, _MODE_HOLE = 0x0478, 0x04F8, 0x0778, 0x07F8
_HIGH_BYTE = 0x100
_LAST_CLAMP_BYTE = 0x4E
_KBD = 0xC000


class MouseState(msgspec.Struct):
    pointer: Pointer = msgspec.field(default_factory=Pointer)
    down: bool = False
    mode: Byte = 0
    moved: bool = False
    """Since the last read, as `was_down` is the button then."""
    was_down: bool = False
    events: Byte = 0
    """What has happened that has not yet interrupted."""
    interrupts: Byte = 0
    blanking: int | None = None
    """The cycle of the next interrupt."""
    failed: bool = False
    signals: SignalsState = msgspec.field(default_factory=SignalsState)


class Mouse(Card[MouseState]):
    def __init__(self, slot: Slot, settings: CardType) -> None:
        super().__init__(slot, settings)
        self._bus = slot.backplane.bus
        self._rom = firmware.page("mouse", slot)
        self._signals = IicSignals(slot, self._plan) if slot.backplane.model == "iic" else None
        self.state = MouseState()

    @property
    def rolling(self) -> bool:
        """Whether it is still on its way to the last move. Only Apple's IIc firmware takes time."""
        return self.state.signals.next_step is not None

    @property
    def summary(self) -> str:
        state, x, y = self.state, self.state.pointer.x, self.state.pointer.y
        if not state.mode:
            return "the guest counts its steps" if self._signals and self._signals.counted else ""
        return (
            f"mode {state.mode}, x {x.position} {x.clamps}, y {y.position} {y.clamps}, "
            f"{'down' if state.down else 'up'}"
        )

    def move(self, x: int, y: int) -> None:
        """Point at a dot of `screen.dots`: x from 0 to 559, and y from 0 to 191."""
        x = whole(x, "The mouse's x", 0, DOTS[0] - 1)
        y = whole(y, "The mouse's y", 0, DOTS[1] - 1)
        state, pointer = self.state, self.state.pointer
        if state.mode & ON:
            before = pointer.position
            pointer.follow(x, y)
            if pointer.position != before:
                state.moved = True
                state.events |= state.mode & MOVEMENT
        elif self._signals and self._signals.counted:
            self._signals.follow(pointer, x, y, state.down)
        pointer.x.dot, pointer.y.dot = x, y
        self._plan()

    def push(self, down: bool) -> None:
        """Press the button, or let it go."""
        state = self.state
        if state.down != bool(down) and state.mode & ON:
            state.events |= state.mode & BUTTON
        state.down = bool(down)
        self._plan()

    def switches(self) -> list[Switch]:
        base = self.slot.base
        calls: dict[str, tuple[Callable[[int], None], str]] = {
            "SET": (self._set, "Set the mouse's mode"),
            "SERVE": (self._serve, "End its interrupt, and note the cause"),
            "READ": (self._read, "Put its position and status into the screen holes"),
            "CLEAR": (self._clear, "Set its position to 0, 0"),
            "POS": (self._place, "Take its position from the screen holes"),
            "CLAMP": (self._clamp, "Take the clamps for X (0) or Y (1) from the screen holes"),
            "HOME": (self._home, "Set its position to the low clamps"),
            "INIT": (self._initialise, "Turn it off, with clamps of 0 and 1023"),
            "GETCLAMP": (self._tell_clamp, "Put a byte of the clamps into `$0578`"),
        }
        line = "Put a line for INPUT into the input buffer, and give its length"
        return [
            *(
                firmware.store_switch(address, f"MOUSE{name}", partial(self._call, call), doc)
                for address, (name, (call, doc)) in enumerate(calls.items(), base)
            ),
            firmware.answer_switch(
                base + 0xC, "MOUSEFAILED", lambda: self.state.failed, "the last call failed"
            ),
            firmware.store_switch(base + 0xD, "MOUSEPRINT", self._print, "1 starts it; 0 stops it"),
            Switch(base + 0xE, "MOUSELINE", Access.READ, self._line, line),
            firmware.hook_switch(self.slot, "MOUSEHOOK"),
            *(self._signals.switches() if self._signals else ()),
        ]

    def wake(self) -> None:
        state = self.state
        if state.blanking is not None and state.blanking <= self.slot.backplane.clock():
            state.interrupts |= state.events | state.mode & VBL
            state.events, state.blanking = 0, None
        if self._signals:
            self._signals.wake()
        self._plan()

    def reset(self) -> None:
        self.state.pointer.start_afresh()
        self.restore(MouseState(self.state.pointer, self.state.down))

    def restore(self, state: MouseState) -> None:
        self.state = state
        if self._signals:
            self._signals.state = state.signals
        self.slot.show(self._rom)
        self._plan()

    def _plan(self) -> None:
        state, signals = self.state, self.state.signals
        if not self.rolling:
            signals.down = state.down
        if not (state.events or state.mode & VBL):
            state.blanking = None
        elif state.blanking is None:
            now = self.slot.backplane.clock()
            state.blanking = now + CYCLES_PER_FRAME - (now - VISIBLE_CYCLES) % CYCLES_PER_FRAME
        self.slot.hold_irq(bool(state.interrupts) or any(signals.interrupts))
        self.slot.wake_at(min(filter(None, (state.blanking, signals.next_step)), default=None))

    def _call(self, call: Callable[[int], None], argument: int) -> None:
        self.state.failed = False
        call(argument)

    def _set(self, mode: int) -> None:
        state, before = self.state, self.state.mode
        state.failed = mode > ON | MOVEMENT | BUTTON | VBL
        if not state.failed:
            state.mode = mode
            state.events &= mode
            state.interrupts &= mode
            self._bus.write(_MODE_HOLE + self.slot.number, mode)
            if self._signals:
                self._signals.allow_vbl(bool(mode & VBL))
        if self._signals or (state.mode | before) & ~ON:  # otherwise nothing can interrupt
            self._plan()

    def _serve(self, _: int) -> None:
        state, hole = self.state, _STATUS_HOLE + self.slot.number
        self._bus.write(hole, self._bus.peek(hole) & ~(MOVEMENT | BUTTON | VBL) | state.interrupts)
        state.failed, state.interrupts = not state.interrupts, 0
        if self._signals and state.mode & VBL:
            self._signals.end_vbl()
        if self._signals or not state.failed:
            self._plan()

    def _read(self, _: int) -> None:
        state = self.state
        flags = state.down * DOWN | state.was_down * WAS_DOWN | state.moved * MOVED
        self._bus.write(_STATUS_HOLE + self.slot.number, flags)
        self._show_position()
        state.pointer.read(state.moved)
        state.was_down, state.moved = state.down, False

    def _clear(self, _: int) -> None:
        self.state.pointer.put(0, 0)
        self._show_position()

    def _place(self, _: int) -> None:
        slot = self.slot.number
        self.state.pointer.put(self._word(_X_HOLE + slot), self._word(_Y_HOLE + slot))

    def _clamp(self, is_y: int) -> None:
        pointer = self.state.pointer
        axis = pointer.y if is_y & 1 else pointer.x
        axis.clamp(self._word(_X_HOLE), self._word(_Y_HOLE), self.state.down)
        axis.place(axis.position)

    def _home(self, _: int) -> None:
        pointer = self.state.pointer
        pointer.put(pointer.x.clamps[0], pointer.y.clamps[0])
        self._show_position()

    def _initialise(self, _: int) -> None:
        self.state.pointer.start_afresh()
        self.state.moved = self.state.was_down = False
        self._set(0)
        self._show_position()
        self._bus.write(_STATUS_HOLE + self.slot.number, 0)

    def _tell_clamp(self, _: int) -> None:
        """`$0478` counts down from `$4E`: the high clamps first, low bytes first, and Y first."""
        index, pointer = _LAST_CLAMP_BYTE - self._bus.peek(_X_HOLE), self.state.pointer
        clamp = (pointer.x if index & 1 else pointer.y).clamps[not index & 4]
        self._bus.write(_X_HOLE + _HIGH_BYTE, clamp >> 8 if index & 2 else clamp)

    def _print(self, code: int) -> None:
        if code & 0x7F in (0, ON):
            self._initialise(0)
            self._call(self._set, code & ON)

    def _line(self) -> int:
        """The button is 1 if held, 2 if just pressed, 3 if just let go, else 4; minus for a key."""
        state = self.state
        button = 4 - 2 * state.down - state.was_down
        if self._bus.peek(_KBD) & 0x80:
            button = -button
        self._read(0)
        x, y = state.pointer.position
        return firmware.enter_line(self._bus, f"{x:+06},{y:+06},{button:+03}")

    def _word(self, hole: int) -> int:
        data = map(self._bus.peek, (hole, hole + _HIGH_BYTE))
        return int.from_bytes(data, "little", signed=True)

    def _show_position(self) -> None:
        for hole, value in zip((_X_HOLE, _Y_HOLE), self.state.pointer.position, strict=True):
            self._bus.write(hole + self.slot.number, value)
            self._bus.write(hole + self.slot.number + _HIGH_BYTE, value >> 8)
