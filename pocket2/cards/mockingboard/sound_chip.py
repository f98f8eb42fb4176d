"""An AY-3-8913's registers, behind a 6522's ports. Port A is its data bus, and port B says:

0 to 3   reset           5   read the chosen register       7   choose a register
4        do nothing      6   write it

0 to 5   each voice's tone period       8 to 10    volumes; 16 follows the envelope
6        the noise's period             11, 12     the envelope's period
7        tones and noises that are off  13         its shape; a write starts it again
"""

from collections import deque
from typing import Annotated

import msgspec

from pocket2.memory.part import Byte
from pocket2.sound.stretch import VOLUMES, Setting
from pocket2.timing import Clock

MOST_SETTINGS = 4096
"""How many are kept while nobody listens. A frame has no time for so many."""

_SILENT = bytes(3)
_INACTIVE, _READ, _WRITE, _CHOOSE = range(4, 8)
_ENVELOPE_FINE, _ENVELOPE_COARSE, _ENVELOPE_SHAPE = 11, 12, 13
_BITS = bytes.fromhex("FF0F FF0F FF0F 1F 3F 1F1F1F FFFF 0F 0000")
_NONE = 0xFF
_CYCLES_PER_ENVELOPE_STEP = 16


class SoundChipState(msgspec.Struct):
    registers: Annotated[bytearray, msgspec.Meta(min_length=16, max_length=16)] = msgspec.field(
        default_factory=lambda: bytearray(16)
    )
    chosen: Byte = _NONE
    command: Byte = _INACTIVE
    envelope: Annotated[float, msgspec.Meta(ge=0, le=2.0**56)] = 0.0
    """How many steps it had taken at the cycle `envelope_at`."""
    envelope_at: int = 0


class SoundChip:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._settings: deque[Setting] = deque(maxlen=MOST_SETTINGS)
        self._resting = False
        """Whether it was silent when last heard, and has not been set since."""
        self.restore(SoundChipState())

    def restore(self, state: SoundChipState) -> None:
        self.state = state
        self._settings.clear()
        self._note()

    def heard(self, start: int) -> list[Setting]:
        if self._resting:
            return []
        settings = self._settings
        while len(settings) > 1 and settings[1].cycle <= start:
            settings.popleft()
        if all(setting.registers[VOLUMES] == _SILENT for setting in settings):
            self._resting = True
            return []
        return [Setting(cycle - start, registers, steps) for cycle, registers, steps in settings]

    def sense(self) -> int:
        state = self.state
        answers = state.command == _READ and state.chosen < len(_BITS)
        return state.registers[state.chosen] if answers else 0xFF

    def drive(self, a: int, b: int) -> None:
        state, command = self.state, b & 7
        before, state.command = state.command, command
        if command == _CHOOSE:
            state.chosen = a
        elif command == _WRITE and state.chosen < len(_BITS):
            self._write(state.chosen, a & _BITS[state.chosen])
        elif command < _INACTIVE <= before:
            self.state = SoundChipState(command=command, envelope_at=self._clock())
            self._note()

    def _write(self, register: int, value: int) -> None:
        state = self.state
        if register >= _ENVELOPE_FINE:
            state.envelope = 0.0 if register == _ENVELOPE_SHAPE else self._envelope()
            state.envelope_at = self._clock()
        if value != state.registers[register] or register == _ENVELOPE_SHAPE:
            state.registers[register] = value
            self._note()

    def _envelope(self) -> float:
        state = self.state
        period = state.registers[_ENVELOPE_COARSE] << 8 | state.registers[_ENVELOPE_FINE] or 1
        cycles = max(self._clock() - state.envelope_at, 0)
        return state.envelope + cycles / (_CYCLES_PER_ENVELOPE_STEP * period)

    def _note(self) -> None:
        self._resting = False
        self._settings.append(Setting(self._clock(), bytes(self.state.registers), self._envelope()))
