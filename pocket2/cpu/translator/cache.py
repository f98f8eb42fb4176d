"""One machine's blocks. It watches the bus, and drops a block once what it assumed is false.

A write that changes a byte which a block has built in drops the block, and the byte is volatile
from then on: self-modifying code is translated again once, not each time. A byte that a block or a
step stores to by its fixed address is volatile from the start, so such stores need no check. But
when an opcode changes after a long life, that is taken for another program being loaded.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from pocket2.cpu.base import Cpu
from pocket2.cpu.translator.knowledge import MEMORY, STACK_PAGE, SWITCH_PAGE, Knowledge, Translation
from pocket2.cpu.translator.runtime import BlockFunction, Runtime
from pocket2.memory.bus import PAGE_SIZE, Bus, Page
from pocket2.memory.switches import SwitchTable
from pocket2.timing import CYCLES_PER_SECOND

MAX_BLOCKS = 4000
MAX_FAMILIAR = 256
LONG_LIFE = CYCLES_PER_SECOND // 2

# Rows of `Bus.watched`. They run on for a second page, so one look also tells of a carry.
_PLAIN_ROW = [False] * PAGE_SIZE + [True] * PAGE_SIZE
_DEVICE_ROW = [True] * 2 * PAGE_SIZE

_Key = tuple[int, int, int]
"""Where a block starts: the address, the identity of the page and the opcode."""


@dataclass(eq=False)
class _Block:
    key: _Key
    function: BlockFunction
    translation: Translation
    pages: dict[int, list[int]]
    born: int


class _Detour:
    """Stands in for a switch table's `readers` or `writers`, and goes through the bus."""

    def __init__(self, access: Callable[..., object]) -> None:
        self._access = access

    def __getitem__(self, offset: int) -> Callable[..., object]:
        return partial(self._access, SWITCH_PAGE << 8 | offset)


class Cache:
    def __init__(self, cpu: Cpu, bus: Bus) -> None:
        self._bus = bus
        self.known = Knowledge(cpu.opcodes, cpu.cmos, bus.reads)
        self.entries: dict[int, BlockFunction] = {}
        """The block to try first at each address."""
        self.room = [PAGE_SIZE] * 256
        """How many bytes of each page a quick access may read: all, or none."""
        self.usable = False
        """Whether blocks can run at all. They take the zero page and the stack for plain RAM."""
        self._blocks: dict[_Key, _Block] = {}
        self._owners: dict[int, list[_Block]] = {}
        self.runtime = Runtime(cpu, bus, self)
        self.runtime.share(VOLATILE=self.known.volatile)
        for number in range(256):
            bus.watch(number, _PLAIN_ROW)
        bus.watcher = self
        self._note_device(SWITCH_PAGE)
        self.remapped(0, bus.reads)
        self.remapped(0, bus.writes)

    def has(self, address: int) -> bool:
        """Whether there is a block for the code that is now at `address`."""
        return self._key(address) in self._blocks

    def add(self, address: int, translation: Translation) -> None:
        """Take in a translation of the code that is now at `address`."""
        if len(self._blocks) >= MAX_BLOCKS:
            self._drop(self._blocks.values())
        for stored in translation.unchecked_stores:
            self.known.volatile.add(stored)
            if stored in self._owners:
                self._drop(self._owners[stored])
        pages = {number: self.known.code_page(number) or [] for number in translation.pages}
        function = self.runtime.bind(translation.code, list(pages.values()))
        block = _Block(self._key(address), function, translation, pages, self.runtime.now())
        self._blocks[block.key] = block
        self.entries[address] = function
        self.known.starts.add(address)
        if translation.loops:
            self.known.loops.add(address)
        for byte in translation.built_in:
            if byte in self._owners:
                self._owners[byte].append(block)
            else:
                self._owners[byte] = [block]
                self._watch(byte, True)

    def switch_bank(self, address: int) -> bool:
        """Try another block first at `address`, if another is the right one now."""
        block = self._blocks.get(self._key(address))
        if block is None or block.function is self.entries.get(address):
            return False
        self.entries[address] = block.function
        return True

    def holds_code(self, address: int) -> bool:
        """Whether a write to `address` would now land on a byte that a block has built in."""
        return address in self._owners and bool(self._in_the_way(address))

    def take_care(self, address: int) -> None:
        """Have the instruction at `address` translated as a careful access from now on."""
        self.known.careful.add(address)
        self._drop_holding({address})

    def stop_at(self, stops: frozenset[int]) -> None:
        if not stops <= self.known.stops:
            self.known.stops |= stops
            self._drop_holding(stops)

    def verify(self) -> None:
        """Drop the blocks whose code was changed behind the bus's back."""
        self._drop(
            block
            for block in self._blocks.values()
            for number, fingerprint in block.translation.pages.items()
            if not fingerprint.matches(block.pages[number])
        )

    def overwriting(self, address: int, value: int) -> None:
        page = self._bus.writes[address >> 8]
        if type(page) is not list or page[address & 0xFF] == value:
            return
        if blocks := self._in_the_way(address):
            first = blocks[0]
            is_old = self._bus.clock() - first.born > LONG_LIFE
            if not (is_old and address in first.translation.instructions):
                self.known.volatile.add(address)
            self._drop(blocks)

    def remapped(self, first: int, pages: Sequence[Page]) -> None:
        if not MEMORY.issuperset(map(type, pages)):
            for number, page in enumerate(pages, first):
                if self.room[number] and type(page) not in MEMORY:
                    self._note_device(number)
        has_switches = first <= SWITCH_PAGE < first + len(pages)
        if has_switches:
            self._share_switches()
        if first <= STACK_PAGE:
            self._share_low_pages()
        elif not has_switches:
            if len(self._bus.familiar) >= MAX_FAMILIAR:
                self._bus.familiar.clear()
            self._bus.familiar[id(pages)] = pages

    def showing(self, numbers: frozenset[int]) -> None:
        if not numbers <= self.known.shown:
            self.known.shown |= numbers
            self._drop(
                block
                for block in self._blocks.values()
                if not numbers.isdisjoint(block.translation.unreported)
            )

    def _note_device(self, number: int) -> None:
        self._drop(self._blocks.values())
        self.known.devices.add(number)
        self.room[number] = 0
        self._bus.watch(number, _DEVICE_ROW)

    def _share_low_pages(self) -> None:
        reads, writes = self._bus.reads, self._bus.writes
        zero, stack = reads[0], reads[STACK_PAGE]
        same = zero is writes[0] and stack is writes[STACK_PAGE]
        self.usable = same and type(zero) is type(stack) is list
        self.runtime.share(Z=zero, S=stack)
        if not self.usable:
            self.runtime.pause()

    def _share_switches(self) -> None:
        """Blocks call the soft switches directly, unless something else is in their page."""
        bus, page = self._bus, self._bus.reads[SWITCH_PAGE]
        if isinstance(page, SwitchTable) and page is bus.writes[SWITCH_PAGE]:
            self.runtime.share(READERS=page.readers, WRITERS=page.writers)
            self.runtime.share(POLLERS=page.pollers, STEADY=page.steady)
        else:
            self.runtime.share(READERS=_Detour(bus.read), WRITERS=_Detour(bus.write))
            self.runtime.share(POLLERS=[None] * 2 * PAGE_SIZE, STEADY=[None] * PAGE_SIZE)

    def _key(self, address: int) -> _Key:
        page = self._bus.reads[address >> 8]
        return address, id(page), page[address & 0xFF] if type(page) is list else 0

    def _in_the_way(self, address: int) -> list[_Block]:
        number = address >> 8
        page = self._bus.writes[number]
        return [block for block in self._owners.get(address, ()) if block.pages[number] is page]

    def _watch(self, address: int, on: bool) -> None:
        watched, number = self._bus.watched, address >> 8
        if watched[number] is _PLAIN_ROW:
            self._bus.watch(number, _PLAIN_ROW.copy())
        if watched[number] is not _DEVICE_ROW:
            watched[number][address & 0xFF] = on

    def _drop_holding(self, addresses: set[int] | frozenset[int]) -> None:
        self._drop(
            block
            for block in self._blocks.values()
            if not addresses.isdisjoint(block.translation.instructions)
        )

    def _drop(self, blocks: Iterable[_Block]) -> None:
        for block in set(blocks):
            address = block.key[0]
            del self._blocks[block.key]
            self.known.starts.discard(address)
            self.known.loops.discard(address)
            if self.entries.get(address) is block.function:
                del self.entries[address]
            for byte in block.translation.built_in:
                self._owners[byte].remove(block)
                if not self._owners[byte]:
                    del self._owners[byte]
                    self._watch(byte, False)
            self.runtime.pause()
