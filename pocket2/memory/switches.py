"""The `$C0xx` page: one table of named soft switches.

Dispatch, the debugger, the assembler's include file and the manual all come from this table.
Two devices may claim one address; both then see the access.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Flag, auto
from typing import cast

from pocket2.memory.bus import PAGE_SIZE, DevicePage

FOR_EVER = 1 << 62

Action = Callable[[], int | None]
Poller = Callable[[int, int], tuple[int, int]]


class Access(Flag):
    READ = auto()
    WRITE = auto()
    ANY = READ | WRITE


@dataclass(frozen=True)
class Switch:
    """One soft switch. A read gives what `action` returns, or for None the floating bus."""

    address: int
    name: str
    access: Access
    action: Action
    doc: str
    _: KW_ONLY
    peek: Action | None = None
    """For a read that always gives a value, its twin: that value, and no side effect."""
    store: Callable[[int], None] | None = None
    """Runs instead of `action` on a write, for a switch that takes the data."""
    flag: Callable[[], bool] | None = None
    """For a status read, what it reports."""
    steady: Callable[[int], int] | None = None
    """From a cycle that has just passed, to the first at which a read may give another bit 7 or do
    anything new. Below `$C020` that holds for the whole byte. It lets waiting loops be skipped."""
    skipped: Callable[[int], None] | None = None
    """Hears how many reads were skipped."""
    poller: Poller | None = None
    """Stands for a loop that reads until bit 7 is set. It takes the cycles of one round, and a
    number of cycles that it must wait less than. It gives the last value, and the cycles waited."""
    mirrors: Sequence[int] = ()
    """Further addresses that reach the same switch."""

    @property
    def addresses(self) -> tuple[int, ...]:
        return (self.address, *self.mirrors)


def always(since: int) -> int:
    """As `Switch.steady`: only the host changes it, between runs."""
    return FOR_EVER


def toggle(
    address: int,
    names: tuple[str, str],
    access: Access,
    setter: Callable[[bool], None],
    docs: tuple[str, str],
) -> list[Switch]:
    """The usual pair of switches: `address` turns something off, and the next turns it on."""

    def switch(on: bool) -> Switch:
        def act(value: int = 0) -> None:  # quicker than a partial, and serves for a store too
            setter(on)

        return Switch(address + on, names[on], access, act, docs[on], store=act)

    return [switch(False), switch(True)]


def status(
    address: int,
    name: str,
    flag: Callable[[], bool],
    doc: str,
    low_bits: Callable[[], int] = int,
    mirrors: Sequence[int] = (),
    steady: Callable[[int], int] | None = None,
) -> Switch:
    """A read that answers in bit 7; `low_bits` supplies the rest."""

    def read() -> int:
        return low_bits() & 0x7F | (0x80 if flag() else 0)

    return Switch(
        address,
        name,
        Access.READ,
        read,
        f"Bit 7: {doc}",
        peek=read,
        flag=flag,
        steady=steady,
        mirrors=mirrors,
    )


class SwitchTable(DevicePage):
    """Page `$C0`. `readers` and `writers` hold one callable an address, replaced in place."""

    def __init__(self, floating_bus: Callable[[], int]) -> None:
        self._floating_bus = floating_bus
        self.switches: list[Switch] = []
        self.readers: list[Callable[[], int]] = [floating_bus] * PAGE_SIZE
        self.writers: list[Callable[[int], None]] = [_ignore] * PAGE_SIZE
        self.pollers: list[Poller | None] = [None] * (2 * PAGE_SIZE)
        """It runs on for a second page, for an index that carries."""
        self.steady: list[Switch | None] = [None] * PAGE_SIZE
        self._read: dict[int, list[Switch]] = {}
        self._written: dict[int, list[Switch]] = {}
        """By offset, the switches that a read reaches, and a write."""

    def add(self, switches: Iterable[Switch]) -> None:
        for switch in switches:
            self.switches.append(switch)
            offsets = [address & 0xFF for address in switch.addresses]
            if Access.READ in switch.access:
                for offset in offsets:
                    self._claim_read(offset, switch)
            if Access.WRITE in switch.access:
                for offset in offsets:
                    claims = self._written.setdefault(offset, [])
                    claims.append(switch)
                    self.writers[offset] = _writer(claims)

    def _claim_read(self, offset: int, switch: Switch) -> None:
        claims = self._read.setdefault(offset, [])
        claims.append(switch)
        alone = len(claims) == 1
        self.steady[offset] = switch if alone and switch.steady else None
        self.pollers[offset] = switch.poller if alone else None
        if switch.peek and alone:  # it always answers: no go-between
            self.readers[offset] = cast("Callable[[], int]", switch.action)
        else:
            self.readers[offset] = self._reader([claim.action for claim in claims])

    def clear(self) -> None:
        self.switches.clear()
        self._read.clear()
        self._written.clear()
        self.steady[:] = [None] * PAGE_SIZE
        self.pollers[:] = [None] * len(self.pollers)
        self.readers[:] = [self._floating_bus] * PAGE_SIZE
        self.writers[:] = [_ignore] * PAGE_SIZE

    def at(self, address: int, access: Access) -> list[Switch]:
        """The switches that a read, or a write, of `address` reaches."""
        return (self._read if access is Access.READ else self._written).get(address & 0xFF, [])

    def steady_until(self, offset: int, since: int) -> int:
        switch = self.steady[offset]
        return switch.steady(since) if switch and switch.steady else since

    def count_reads(self, offset: int, count: int) -> None:
        if (switch := self.steady[offset]) and switch.skipped:
            switch.skipped(count)

    def flags(self) -> dict[str, Callable[[], bool]]:
        """Every setting that a status read reports, by that read's name."""
        return {s.name.removeprefix("RD"): s.flag for s in self.switches if s.flag}

    def __getitem__(self, offset: int) -> int:
        return self.readers[offset]()

    def __setitem__(self, offset: int, value: int) -> None:
        self.writers[offset](value)

    def peek(self, offset: int) -> int:
        twins = [switch.peek for switch in self.at(offset, Access.READ) if switch.peek]
        return self._reader(twins)()

    def _reader(self, actions: Sequence[Action]) -> Callable[[], int]:
        floating_bus = self._floating_bus

        if len(actions) == 1:
            (only,) = actions

            def read_one() -> int:
                value, answer = floating_bus(), only()
                return value if answer is None else answer

            return read_one

        def read() -> int:
            value = floating_bus()  # the scanner has read its byte before any switch flips
            for action in actions:
                if (answer := action()) is not None:
                    value = answer
            return value

        return read


def _writer(switches: Sequence[Switch]) -> Callable[[int], None]:
    if len(switches) == 1 and switches[0].store:
        return switches[0].store
    if len(switches) == 1:
        action = switches[0].action

        def act(value: int) -> None:
            action()

        return act

    def write(value: int) -> None:
        for switch in switches:
            if switch.store:
                switch.store(value)
            else:
                switch.action()

    return write


def _ignore(value: int) -> None:
    """A write that nothing decodes."""
