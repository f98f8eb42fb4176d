import pytest

from pocket2.cpu.translator import profiler, steps


@pytest.fixture
def translations(monkeypatch):
    """The address of each block that gets translated, in a process that has kept none."""
    made, translate = [], profiler.translate

    def noting(address, known):
        made.append(address)
        return translate(address, known)

    monkeypatch.setattr(profiler, "translate", noting)
    monkeypatch.setattr(profiler, "_kept", {})
    return made


@pytest.fixture
def stepping(monkeypatch):
    """Make a step for each opcode the first time that it runs."""
    monkeypatch.setattr(steps, "COMMON", 1)


@pytest.fixture
def no_blocks(monkeypatch, stepping):
    def count_again(self, arrival):
        self.countdown[arrival] = 255

    monkeypatch.setattr(profiler.Profiler, "consider", count_again)


@pytest.fixture
def eager(monkeypatch, translations, stepping):
    """Translate code the second time that it runs, whatever that costs."""
    monkeypatch.setattr(profiler, "WARM", 1)
    monkeypatch.setattr(profiler, "HOT", 1)
    monkeypatch.setattr(profiler, "RESTING_CYCLES", 0)
