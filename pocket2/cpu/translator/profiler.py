"""Decides what to translate, and when.

Translating an instruction into a block takes as long as running it in a hundred steps or more. So a
block is made only once its code has run many times, and code that cools just then wastes little.
After each block the translator rests, so that no one frame takes much longer than the others.

Translations are also kept for the whole process. A new machine that meets the same code takes
them over at once, which is what makes a suite of short tests quick.
"""

from pocket2.cpu.base import Cpu
from pocket2.cpu.translator.builder import translatable, translate
from pocket2.cpu.translator.cache import Cache
from pocket2.cpu.translator.knowledge import Knowledge, Translation
from pocket2.cpu.translator.templates import JUMPS

WARM = 3
"""After this many jumps to an address, a ready translation is looked for."""
HOT = 64
"""After each this many more, one is made."""
RESTING_CYCLES = 500
"""For each translated instruction."""

MAX_KEPT = 4000
_Key = tuple[str, int, int]
"""The chip, the address and the opcode there."""
_kept: dict[_Key, Translation] = {}


class Profiler:
    def __init__(self, cpu: Cpu, cache: Cache) -> None:
        self._chip = cpu.chip
        self._cache = cache
        self.countdown = bytearray([WARM]) * 0x10000
        """The jumps that are still to come to each address before `consider` is called."""
        self._considered: set[int] = set()
        self._resting = range(0)

    def consider(self, arrival: int) -> None:
        """Give the cache a block for this address, if that is possible and worth it by now."""
        cache = self._cache
        self.countdown[arrival] = HOT
        hot = arrival in self._considered
        if hot and cache.runtime.now() in self._resting:
            self.countdown[arrival] = WARM
            return
        self._considered.add(arrival)
        start = _first_start(arrival, cache.known)
        if start is None:
            return
        if cache.has(start):
            cache.switch_bank(start)
            return
        key = self._chip, start, cache.known.reads[start >> 8][start & 0xFF]
        if (kept := _kept.get(key)) and kept.suits(cache.known):
            cache.add(start, kept)
        elif hot:
            cache.add(start, self._translate(start, key))

    def _translate(self, start: int, key: _Key) -> Translation:
        translation, size = translate(start, self._cache.known)
        now = self._cache.runtime.now()
        self._resting = range(now, now + size * RESTING_CYCLES)
        if translation.sequel is not None:  # it is as hot as this block
            self._considered.add(translation.sequel)
            self.countdown[translation.sequel] = 1
        if len(_kept) >= MAX_KEPT:
            forget_kept()
        _kept[key] = translation
        return translation


def _first_start(address: int, known: Knowledge) -> int | None:
    """Where a block can start: here, or just after an instruction that py65 must run."""
    page = known.code_page(address >> 8)
    if page and not translatable(address, known):
        address = address + known.opcodes[page[address & 0xFF]].length & 0xFFFF
    opcode = translatable(address, known)
    if opcode is None:
        return None
    # One instruction and then back to py65 would be slower than py65 alone.
    goes_on = opcode.name in JUMPS or translatable(address + opcode.length & 0xFFFF, known)
    return address if goes_on else None


def forget_kept() -> None:
    """Empty the process's store of translations."""
    _kept.clear()
