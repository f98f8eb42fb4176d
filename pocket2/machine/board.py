"""The motherboard: builds the parts that a profile asks for, wires them, and runs them.

The CPU runs to the end of each frame. It stops on the way only where a card asks, and at the start
of blanking if that matters. Everything else works out its state from the cycle count when asked.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any, Protocol

from pocket2.cards.card import AnyCard, Backplane
from pocket2.cards.drives import Drives
from pocket2.cards.slots import Alarms, Slots
from pocket2.cpu import CPU_TYPES, Engine
from pocket2.cpu.interrupt_line import InterruptLine
from pocket2.devices.beam_follower import BeamFollower
from pocket2.devices.character import CharacterDevice
from pocket2.devices.character_rom import CharacterRom
from pocket2.devices.game_port import GamePort
from pocket2.devices.iou import Iou
from pocket2.devices.iou_iic import IicIou
from pocket2.devices.keyboard import Keyboard
from pocket2.devices.serial import SerialPorts
from pocket2.devices.speaker import Speaker
from pocket2.devices.video import Video
from pocket2.display.text import read_text
from pocket2.errors import do_all, log
from pocket2.folder.guest import Guest
from pocket2.folder.service import FolderService
from pocket2.machine.roms import Roms
from pocket2.machine.stray_entries import StrayEntries
from pocket2.memory.banks import Banks
from pocket2.memory.bus import Bus
from pocket2.memory.language_card import LanguageCard
from pocket2.memory.part import Part
from pocket2.memory.ram import Ram
from pocket2.memory.rom_space import RomSpace
from pocket2.memory.switches import SwitchTable
from pocket2.memory.video_pages import Band
from pocket2.profiles import model
from pocket2.profiles.auxiliary import auxiliary_banks
from pocket2.profiles.device import Device
from pocket2.profiles.slots import Layout, changed
from pocket2.timing import CYCLES_PER_FRAME, VISIBLE_CYCLES, VISIBLE_LINES, Clock


class Driver(Protocol):
    def run(self, until: int, stops: frozenset[int]) -> None: ...

    def step(self) -> None: ...


class Board:
    def __init__(self, profile: model.Profile, roms: Roms, layout: Layout, translate: bool) -> None:
        self.profile = profile
        self.firmware_is_ours = roms.firmware_is_ours
        iic = profile.model == "iic"

        self.bus = bus = Bus()
        self.cpu = CPU_TYPES[profile.cpu.type](memory=bus)
        self.engine = Engine(self.cpu, bus, translate=translate)
        self.driver: Driver = self.engine
        """The engine, or a debugger's probe in front of it."""
        self.clock: Clock = partial(getattr, self.cpu, "processorCycles")
        bus.clock = self.clock

        self.keyboard = Keyboard(self.clock)
        key = self.keyboard.last_key
        self.ram = Ram(auxiliary_banks(profile.memory.auxiliary))
        self.language_card = language_card = LanguageCard(bus, self.ram.main, key)
        banks = Banks(bus, self.ram, language_card, key)
        self.video = video = Video(self.clock, self.ram, banks, key)
        self.rom_space = RomSpace(
            bus,
            language_card,
            roms.firmware,
            has_slots=not iic,
            is_ours=roms.firmware_is_ours,
            floating_bus=video.floating_bus,
            last_key=key,
        )
        self.stray_entries = StrayEntries(self.cpu, bus, self.rom_space, language_card)
        if character := profile.device(model.Character):
            window = model.number(character.config.glyph_window)
            video.glyphs = CharacterDevice(
                roms.characters, banks, window, video.before_glyphs_change, key
            )
        else:
            video.glyphs = CharacterRom(roms.characters, video.before_glyphs_change, key)
        video.beam.on_split = self.engine.pause  # to stop at blanking after all
        self._beams = [video.beam]
        """The last gives the picture."""
        video.glyphs.enhanced = iic or profile.cpu.type != "6502"
        self.font = roms.font
        """Where the character ROM came from, unless it is our own or a state has replaced it."""
        self.speaker = Speaker(self.clock, beside_status=character is not None)
        self.game_port = GamePort(self.clock, video.floating_bus, iic=iic)
        columns = (profile.device(model.Keyboard) or model.Keyboard()).config.columns
        self.irq = InterruptLine(self.engine)
        set_irq = partial(self.irq.hold, "iou")
        self._iou = IicIou(video, set_irq, key, columns) if iic else Iou(self.clock, video, key)
        self._alarms = Alarms(self.engine.pause)
        backplane = Backplane(
            profile.model,
            bus,
            self.clock,
            video.floating_bus,
            roms.card,
            self.rom_space.show_card,
            self.irq.hold,
            self._alarms.set,
            self.ram,
        )
        self.slots = Slots(profile, backplane)
        self.drives = Drives(self.slots)
        guest = Guest(self.cpu, bus, self.engine, self.ram)
        self.folder = FolderService(guest, video.glyphs, self.slots, self.drives)

        self._motherboard: dict[str, Part[Any]] = {
            "ram": self.ram,
            "language-card": language_card,
            "banks": banks,
            "rom-space": self.rom_space,
            "character": video.glyphs,
            "video": video,
            "beam": video.beam,
            "keyboard": self.keyboard,
            "speaker": self.speaker,
            "game-port": self.game_port,
            "iou": self._iou,
            "folder": self.folder,
            **({"serial": SerialPorts()} if iic else {}),
        }
        self.switches = SwitchTable(video.floating_bus)
        self.plug(layout, self.slots.prepare(layout))
        bus.map_each(0xC0, [self.switches], [self.switches])
        self._jam_reported = False
        self.cpu.reset()

    def parts(self, cards: dict[int, AnyCard] | None = None) -> dict[str, Part[Any]]:
        """By the names that saved states know them by; with the present cards, or with others."""
        cards = self.slots.cards if cards is None else cards
        return self._motherboard | {f"slot-{number}": card for number, card in cards.items()}

    def change_slots(self, changes: Mapping[int, str | None]) -> None:
        """Put cards in or take them out. The guest notices when it next starts."""
        layout = changed(self.slots.layout, self.profile.model, changes)
        self.plug(layout, self.slots.prepare(layout))

    def plug(self, layout: Layout, cards: dict[int, AnyCard]) -> None:
        self.slots.plug(layout, cards)
        self._wire_switches()

    @property
    def frame_end(self) -> int:
        """The cycle at which the present frame ends."""
        return (self.clock() // CYCLES_PER_FRAME + 1) * CYCLES_PER_FRAME

    def follow_beam(self) -> None:
        """From now on the picture shows each write from the line where the beam was."""
        if len(self._beams) == 1:
            self._beams.append(BeamFollower(self.clock, self.video, self.bus))

    @contextmanager
    def unwatched(self, frames: int) -> Iterator[None]:
        """For a run that is sure to last so many frames: only the last one's picture counts."""
        beam = self.video.beam
        if len(self._beams) == 1 and self.driver is self.engine:
            beam.first_seen = self.clock() // CYCLES_PER_FRAME + frames - 1
        try:
            yield
        finally:
            beam.first_seen = 0

    def picture(self) -> list[Band]:
        return self._beams[-1].picture()

    def settle_picture(self) -> None:
        """Show the present rather than a frame that one change happened to tear."""
        for beam in self._beams:
            beam.settle()

    def forget(self) -> None:
        """Take note that the parts were changed behind the bus's back."""
        self.engine.forget()
        for beam in self._beams:
            if isinstance(beam, BeamFollower):
                beam.forget()

    def text(self) -> str:
        return read_text(self.video.read_bands(0, VISIBLE_LINES), self.video.glyphs.characters)

    def stack(self) -> bytes:
        """What is on the stack, the latest byte first."""
        return self.bus.dump(0x101 + self.cpu.sp, 0xFF - self.cpu.sp)

    def run(self, until: int, stops: frozenset[int] = frozenset()) -> None:
        """Run whole instructions up to cycle `until`, or until the next is at one of `stops`."""
        cpu = self.cpu
        while cpu.processorCycles < until and cpu.pc not in stops:
            start = cpu.processorCycles
            try:
                self.driver.run(min(until, self._next_event(), self._alarms.next), stops)
            finally:
                self._after(start)

    def step(self) -> None:
        """Run one instruction."""
        start = self.clock()
        self.driver.step()
        self._after(start)

    def reset(self) -> None:
        for part in self.parts().values():
            part.reset()
        self.forget()
        self.cpu.reset()

    def close(self) -> None:
        """Bring the host's files up to date."""
        do_all((self.folder.close, self.slots.close))

    def _wire_switches(self) -> None:
        self.switches.clear()
        optional: dict[str, type[Device]] = {
            "video": model.Video,
            "keyboard": model.Keyboard,
            "speaker": model.Speaker,
            "game-port": model.GamePort,
        }
        for name, part in self.parts().items():
            if name not in optional or self.profile.device(optional[name]):
                self.switches.add(part.switches())

    def _next_event(self) -> int:
        frame, step = divmod(self.cpu.processorCycles, CYCLES_PER_FRAME)
        beam = self.video.beam
        heeds_blanking = self.profile.model == "iic" or beam.first_seen <= frame == beam.state.frame
        end = VISIBLE_CYCLES if heeds_blanking and step < VISIBLE_CYCLES else CYCLES_PER_FRAME
        return frame * CYCLES_PER_FRAME + end

    def _after(self, start: int) -> None:
        """See to what has come due since the cycle `start`."""
        now = self.cpu.processorCycles
        if now >= self._alarms.next:
            for slot in self._alarms.take_due(now):
                self.slots.cards[slot].wake()
        top = start - start % CYCLES_PER_FRAME
        if start < top + VISIBLE_CYCLES <= now:
            for beam in self._beams:
                beam.start_blanking(top // CYCLES_PER_FRAME)
            self._iou.start_blanking()
        if now < top + CYCLES_PER_FRAME:
            return
        for beam in self._beams:
            beam.end_frame()
        self.keyboard.end_frame()
        self.drives.flush_resting()
        if self.cpu.jammed and not self._jam_reported:
            log.warning("The 6502 has jammed at $%04X. Only Reset starts it again.", self.cpu.pc)
        self._jam_reported = self.cpu.jammed
