"""A passage with all that has been found in it."""

from dataclasses import dataclass, field

from rubrika.engine.dates import Period
from rubrika.engine.grammar import PLURAL_FORMS, cases_of
from rubrika.engine.phrases import Found, PhraseBook
from rubrika.engine.spots import Spot
from rubrika.engine.text import Text
from rubrika.engine.vocabulary import Concept
from rubrika.gazetteer.declension import DIRECT, GENITIVE, NOMINATIVE

Phrase = list[Found[Concept]]  # some words, with each thing that they can stand for


@dataclass(slots=True, eq=False)
class Sheet:
    text: Text
    spots: list[Spot]
    events: list[Phrase]
    phrases: dict[int, Phrase] = field(default_factory=dict)  # by their first word
    periods: list[Period] = field(default_factory=list)
    muted_from: int | None = None  # the word from which the passage is not about the subject
    studied: bool = False

    @property
    def subjects(self) -> list[Spot]:
        return [spot for spot in self.spots if not spot.set_aside]

    def is_muted(self, at: int) -> bool:
        return self.muted_from is not None and at >= self.muted_from


def scan(book: PhraseBook[Concept], text: Text) -> list[Phrase]:
    """The longest phrases of a book, from left to right."""
    found, free = [], 0
    for at, word in enumerate(text.words):
        if at >= free and word.alpha and (phrase := book.at(text, at, len(text.words))):
            found.append(phrase)
            free = phrase[0].stop
    return found


def scan_subjects(book: PhraseBook[Concept], sheet: Sheet) -> dict[int, Phrase]:
    """Like `scan`, but around the names that are surely names, and minding the grammar."""
    text = sheet.text
    names = {
        spot.left: spot.right for spot in sheet.spots if spot.term or spot.right - spot.left > 1
    }
    names |= {event[0].start: event[0].stop for event in sheet.events}
    phrases = {}
    for clause in text.clauses:
        at = clause.start
        while at < clause.stop:
            if at in names:
                at = names[at]
                continue
            stop = min((left for left in names if at < left < clause.stop), default=clause.stop)
            phrase = book.at(text, at, stop) if text.words[at].alpha else None
            if phrase and (phrase := _grammatical(text, phrase, clause)):
                phrases[at] = phrase
                at = phrase[0].stop
            else:
                at += 1
    return phrases


def _grammatical(text: Text, phrase: Phrase, clause: range) -> Phrase:
    start, stop = phrase[0].start, phrase[0].stop
    if stop < clause.stop:
        last, following = text.words[stop - 1].grammar, text.words[stop].grammar
        if last.adjective & (following.noun | following.adjective) and not text.words[stop].capital:
            return []  # «русские сказки» are not «Русские»
    before = text.words[start - 1].grammar if start > clause.start else None
    if before is None:
        return [found for found in phrase if found.cases & NOMINATIVE] or phrase * (start > 0)
    if before.adjective and not before.noun and not before.adjective & PLURAL_FORMS:
        if stop == start + 1 and text.words[start].grammar.noun & before.adjective:
            return [found for found in phrase if found.cases & cases_of(before.adjective)]
    if before.pos == "NOUN" and not before.adjective and not text.words[start - 1].capital:
        return [found for found in phrase if found.cases & ~DIRECT]  # «история города»
    if before.pos == "NOUN":
        return sorted(phrase, key=lambda found: not found.cases & GENITIVE)
    return phrase
