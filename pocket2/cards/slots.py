"""The seven slots: the cards in them, and the cycles at which those ask to be woken."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, TypeVar

from pocket2.cards.card import AnyCard, Backplane, Slot, SoundChip
from pocket2.cards.drive_card import DriveCard
from pocket2.errors import Pocket2Error, do_all
from pocket2.memory.switches import Switch
from pocket2.profiles import slots
from pocket2.profiles.model import Profile
from pocket2.profiles.slots import Layout

SomeCard = TypeVar("SomeCard", bound=AnyCard)

NEVER = 1 << 62


class Alarms:
    """`pause` ends the CPU's present run, so that the board can plan the next one."""

    def __init__(self, pause: Callable[[], None]) -> None:
        self._pause = pause
        self._cycles: dict[int, int] = {}
        self.next = NEVER

    def set(self, slot: int, cycle: int | None) -> None:
        before = self.next
        self._cycles[slot] = NEVER if cycle is None else cycle
        self.next = min(self._cycles.values())
        if self.next < before:
            self._pause()

    def take_due(self, now: int) -> list[int]:
        due = sorted(slot for slot, cycle in self._cycles.items() if cycle <= now)
        for slot in due:
            self.set(slot, None)
        return due


class Slots:
    def __init__(self, profile: Profile, backplane: Backplane) -> None:
        self._profile = profile
        self._backplane = backplane
        self.layout: Layout = {}
        self.cards: dict[int, AnyCard] = {}
        self.with_drives: list[DriveCard[Any, Any]] = []
        self.sound_chips: list[SoundChip] = []

    def find(self, kind: type[SomeCard]) -> SomeCard | None:
        return next((card for card in self.cards.values() if isinstance(card, kind)), None)

    def need(self, kind: type[SomeCard], name: str) -> SomeCard:
        if card := self.find(kind):
            return card
        settings = slots.settings(self._profile, name)
        slot = (self._profile.model == "iic" and settings.port) or settings.config.slot
        raise Pocket2Error(
            f"This machine has no {name}. Put one into a slot, as with --slot {slot}={name} or "
            f'slots={{{slot}: "{name}"}}.'
        )

    def describe(self) -> list[str]:
        return [
            f"{number} {self.layout[number]}{card.summary and ': '}{card.summary}"
            for number, card in self.cards.items()
        ]

    def page_switches_at(self, address: int) -> list[Switch]:
        card = self.cards.get((address >> 8) - 0xC0)
        return [each for each in card.page_switches() if each.address == address] if card else []

    def prepare(self, layout: Layout) -> dict[int, AnyCard]:
        """The cards for a layout, changing nothing yet. Those that are in place stay."""
        return {
            number: self.cards[number]
            if self.layout.get(number) == name
            else self._make(number, name)
            for number, name in sorted(layout.items())
        }

    def plug(self, layout: Layout, cards: dict[int, AnyCard]) -> None:
        """Put prepared cards in. If an outgoing one cannot write its files, nothing changes."""
        outgoing = [card for card in self.cards.values() if card not in cards.values()]
        incoming = [card for card in cards.values() if card not in self.cards.values()]
        do_all(card.close for card in outgoing)
        for card in outgoing:
            card.slot.show(None)
            card.slot.hold_irq(False)
            card.slot.wake_at(None)
        self.layout, self.cards = dict(sorted(layout.items())), cards
        self.with_drives = [card for card in cards.values() if isinstance(card, DriveCard)]
        self.sound_chips = [chip for card in cards.values() for chip in card.sound_chips]
        for card in incoming:
            card.restore(card.save())

    def close(self) -> None:
        do_all(card.close for card in self.cards.values())

    def _make(self, number: int, name: str) -> AnyCard:
        kind: type[AnyCard] = import_module(f"pocket2.cards.{name.replace('-', '_')}").CARD
        card = kind(Slot(number, self._backplane), slots.settings(self._profile, name))
        if previous := self.find(kind):
            card.take_over(previous)
        return card
