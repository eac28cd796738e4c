"""The notation of token patterns: `<meeting> <any>* ,|( <place>`."""

from collections.abc import Set
from dataclasses import dataclass

MAX_SLOTS = 30


@dataclass(frozen=True, slots=True)
class Slot:
    """Matches a token that has every class of any one option."""

    options: tuple[frozenset[str], ...]
    names: frozenset[str]  # of all the options
    repeat: str  # "", "?", "*" or "+"
    required: bool

    def accepts(self, classes: Set[str]) -> bool:
        return any(map(classes.__ge__, self.options))


def parse_pattern(pattern: str) -> list[Slot]:
    slots = []
    for text in pattern.lower().replace("ё", "е").split():
        repeat = text[-1] if len(text) > 1 and text[-1] in "?*+" else ""
        options = tuple(frozenset(o.split("&")) for o in text.removesuffix(repeat).split("|"))
        slots.append(Slot(options, frozenset().union(*options), repeat, repeat in ("", "+")))
    return slots


def named_classes(slots: list[Slot]) -> set[str]:
    names = {name for slot in slots for name in slot.names}
    return {name[1:-1] for name in names if len(name) > 2 and name[0] == "<"}
