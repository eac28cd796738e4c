"""The notation of token patterns: `<meeting> <any>* ,|( <place>`."""

from dataclasses import dataclass

MAX_SLOTS = 30


@dataclass(frozen=True, slots=True)
class Slot:
    """Matches a token that has every class of any one option."""

    options: tuple[frozenset[str], ...]
    repeat: str  # "", "?", "*" or "+"

    @property
    def required(self) -> bool:
        return self.repeat in ("", "+")


def parse_pattern(pattern: str) -> list[Slot]:
    slots = []
    for text in pattern.lower().replace("ё", "е").split():
        repeat = text[-1] if len(text) > 1 and text[-1] in "?*+" else ""
        options = text.removesuffix(repeat).split("|")
        slots.append(Slot(tuple(frozenset(option.split("&")) for option in options), repeat))
    return slots


def named_classes(slots: list[Slot]) -> set[str]:
    names = {name for slot in slots for option in slot.options for name in option}
    return {name[1:-1] for name in names if len(name) > 2 and name[0] == "<"}
