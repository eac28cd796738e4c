"""Token patterns that set places aside: persons, bodies, conference venues, fiction."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from spacy.matcher import Matcher
from spacy.tokens import Doc
from spacy.vocab import Vocab

from rubrika.engine.spots import Spot
from rubrika.engine.text import Text
from rubrika.rules.patterns import MAX_SLOTS, Slot, parse_pattern
from rubrika.rules.schema import ContextRule

_START = frozenset({"<start>", "<break>"})
_END = frozenset({"<end>", "<break>"})
_BREAK = frozenset({"<break>"})
_CAPITAL = frozenset({"<capital>"})
_PLACE_NOUN = frozenset({"<any>", "<place>", "<place-noun>"})
_PLACE_ADJECTIVE = frozenset({"<any>", "<adj>", "<place>", "<place-adjective>"})
_GENITIVE = frozenset({"<genitive>"})
# Too common to tell which patterns are worth trying on a text.
_EVERYWHERE = {*_START, *_END, *_PLACE_NOUN, "<adj>", "<word>", "<noun>", "<genitive>", ".", ","}


@dataclass(slots=True, eq=False)
class _Pattern:
    rule: ContextRule
    order: int
    slots: list[Slot]
    matcher: Matcher


class Contexts:
    """spaCy's Matcher does the matching. A word has several lemmas and a `Token` only one, so each
    token is spelled as the set of slots that it can fill, which the patterns test as flags."""

    def __init__(self, rules: list[ContextRule]) -> None:
        self._vocab = Vocab()
        flags = [
            self._vocab.add_flag(
                lambda mask, bit=bit: mask.isdecimal() and bool(int(mask) >> bit & 1)
            )
            for bit in range(MAX_SLOTS)
        ]
        self._triggers: dict[str, list[_Pattern]] = defaultdict(list)
        for order, rule in enumerate(rules):
            for source in rule.patterns:
                slots = parse_pattern(source)
                tokens = [
                    {flag: True, **({"OP": slot.repeat} if slot.repeat else {})}
                    for flag, slot in zip(flags, slots, strict=False)
                ]
                pattern = _Pattern(rule, order, slots, Matcher(self._vocab, validate=False))
                pattern.matcher.add(rule.id, [tokens])
                required = [slot for slot in slots if slot.required]
                rarest = min(required, key=lambda s: sum(o <= _EVERYWHERE for o in s.options))
                for option in rarest.options:
                    self._triggers[min(option - _EVERYWHERE or option)].append(pattern)
        self._trigger_names = frozenset(self._triggers)

    def matches(self, text: Text, spots: list[Spot]) -> Iterator[tuple[ContextRule, int, int]]:
        """Each rule whose pattern stands in the text, with the words that it covers."""
        present = set(_PLACE_ADJECTIVE | _PLACE_NOUN | _START | _END | _CAPITAL | _GENITIVE)
        if not any(spot.is_adjective for spot in spots):
            present.discard("<place-adjective>")
        if not spots:
            present -= {"<place>", "<place-noun>"}
        for word in text.words:
            present |= word.classes
        triggered = {p for name in present & self._trigger_names for p in self._triggers[name]}
        patterns = [
            pattern
            for pattern in triggered
            if (not pattern.rule.sources or text.source in pattern.rule.sources)
            and all(_fills(slot, present) for slot in pattern.slots if slot.required)
        ]
        if not patterns:
            return
        tokens, positions = _tokens(text, spots)
        for pattern in sorted(patterns, key=lambda pattern: pattern.order):
            masks = _masks(pattern.slots, tokens)
            if masks:
                for _, start, stop in pattern.matcher(Doc(self._vocab, words=masks)):
                    yield pattern.rule, positions[start], positions[stop]


def _fills(slot: Slot, classes: set[str] | frozenset[str]) -> bool:
    return any(option <= classes for option in slot.options)


def _masks(slots: list[Slot], tokens: list[frozenset[str]]) -> list[str]:
    """For each token the slots that it can fill; nothing if the pattern plainly cannot match."""
    masks = [0] * len(tokens)
    reachable = -1  # where the previous slot may have ended, one bit a token
    for bit, slot in enumerate(slots):
        fillers = 0
        for option in slot.options:
            for at, classes in enumerate(tokens):
                if option <= classes:
                    masks[at] |= 1 << bit
                    fillers |= 1 << at
        if slot.repeat:
            reachable = -1
        elif not (reachable := (reachable & fillers) << 1):
            return []
    return list(map(str, masks))


def _tokens(text: Text, spots: list[Spot]) -> tuple[list[frozenset[str]], list[int]]:
    """The classes of each token and where it starts, with a whole place as one token."""
    by_start = {spot.left: spot for spot in spots}
    inside = {at for clause in text.clauses for at in clause}
    tokens, positions = [_START], [0]
    at = 0
    while at < len(text.words):
        positions.append(at)
        spot = by_start.get(at)
        if spot:
            classes = _PLACE_ADJECTIVE if spot.is_adjective else _PLACE_NOUN
            classes |= _GENITIVE if spot.cases & 2 else frozenset()
        else:
            classes = text.words[at].classes if at in inside else text.words[at].classes | _BREAK
        tokens.append(classes | _CAPITAL if text.has_telling_capital(at) else classes)
        at = spot.right if spot else at + 1
    return [*tokens, _END], [*positions, at, at]
