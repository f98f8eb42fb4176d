"""Runs a processor on a bus: on py65, and as translated code where that pays.

Registers, memory, the cycle of every device access, interrupts and the point where a run ends are
the same with and without translation. Between runs the py65 object holds the registers. During a
run a device may rely on `cpu.processorCycles` alone; to see the rest, it calls `pause`.

A trap is the host's code at an address. It runs just before the instruction there, with all the
registers, and gives True if it has sent the CPU elsewhere instead.
"""

from collections.abc import Callable

from pocket2.cpu.base import Cpu
from pocket2.cpu.translator.cache import Cache
from pocket2.cpu.translator.knowledge import Tap
from pocket2.cpu.translator.profiler import Profiler
from pocket2.cpu.translator.steps import Stepper
from pocket2.memory.bus import Bus

TRAP_CYCLES = 6


class Engine:
    def __init__(self, cpu: Cpu, bus: Bus, translate: bool = True) -> None:
        self._cpu = cpu
        self._irq = False
        self._until = 0
        self._traps: dict[int, Callable[[], bool]] = {}
        self._cache = Cache(cpu, bus) if translate else None
        self._stepper = Stepper(self._cache, Profiler(cpu, self._cache)) if self._cache else None

    @property
    def irq(self) -> bool:
        """The interrupt line. While it is held and the CPU heeds it, no instruction starts."""
        return self._irq

    @irq.setter
    def irq(self, held: bool) -> None:
        if held != self._irq and self._cache is not None:
            self._cache.runtime.share(irq=held)
            self._cache.runtime.pause()
        self._irq = held

    def trap(self, address: int, handler: Callable[[], bool]) -> None:
        """Blocks end at a trap, so it suits an address that is seldom run."""
        self._traps[address] = handler
        if self._cache is not None:
            self._cache.stop_at(frozenset({address}))

    def tap(self, tap: Tap, handler: Callable[[], bool]) -> None:
        """Set the one trap that blocks run through, before the first run."""

        def sift() -> bool:
            if tap.wanted[self._cpu.a]:
                return handler()
            tap.last[0] = self._cpu.a
            return False

        self._traps[tap.address] = sift
        if self._cache is not None:
            self._cache.known.tap = tap.address
            self._cache.runtime.share(WANTED=tap.wanted, LAST=tap.last)

    @property
    def interrupting(self) -> bool:
        """Whether the next step enters an interrupt."""
        return self._irq and self._cpu.heeds_irq() and not self._cpu.jammed

    def run(self, until: int, stops: frozenset[int] = frozenset()) -> None:
        """Run whole instructions until that cycle, or until the PC is one of `stops`."""
        cpu, self._until = self._cpu, until
        if self._cache is not None and self._stepper is not None:
            self._run_translating(stops, self._cache, self._stepper)
        while cpu.processorCycles < self._until and cpu.pc not in stops:
            if cpu.jammed:
                cpu.processorCycles = until
            elif self._irq or cpu.pc in self._traps:
                self.step()
            else:
                cpu.step()

    def step(self) -> None:
        """Run one instruction on py65, or enter an interrupt."""
        cpu = self._cpu
        if self.interrupting:
            cpu.interrupt(cpu.IRQ)
        elif cpu.pc not in self._traps or cpu.jammed or not self._spring():
            cpu.step()

    def pause(self) -> None:
        """From inside a device: end the present run after this instruction."""
        self._until = 0
        if self._cache is not None:
            self._cache.runtime.pause()

    def forget(self) -> None:
        """Take note that RAM was changed without going through the bus."""
        if self._cache is not None:
            self._cache.verify()

    def keep_cold_code_on_py65(self) -> None:
        """For a tool that watches `cpu.step`: it sees all code run before that has a block."""
        if self._stepper is not None:
            self._stepper.make_no_steps()

    def _spring(self) -> bool:
        if taken := self._traps[self._cpu.pc]():
            self._cpu.processorCycles += TRAP_CYCLES
        return taken

    def _run_translating(self, stops: frozenset[int], cache: Cache, stepper: Stepper) -> None:
        cpu, known = self._cpu, cache.known
        cache.stop_at(stops)
        while cpu.processorCycles < self._until and (pc := cpu.pc) not in stops and not cpu.jammed:
            near_interrupt = self._irq and (not cpu.p & cpu.INTERRUPT or cpu.heeds_irq())
            if near_interrupt or pc in known.stops or pc == known.tap or not cache.usable:
                self.step()
            else:
                cache.runtime.run(self._until, stepper.run)
