"""The facts about a name in the text that the reading rules decide by."""

from rubrika.engine.grammar import cases_of
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES
from rubrika.gazetteer.declension import ACCUSATIVE, DIRECT, GENITIVE, NOMINATIVE
from rubrika.models import Kind

_RANKS = {1: (), 2: ("local",), 3: ("local", "known"), 4: ("local", "known", "prominent")}
_RANKS[5] = (*_RANKS[4], "famous")
_SURNAME_ENDINGS = ("ов", "ев", "ин", "ын", "ский", "цкий", "ская", "ова", "ева", "ина")
_HEAD_LISTS = {
    "<public>": "public-head",
    "<cultural>": "cultural-head",
    "<land>": "land-head",
    "<urban>": "urban-head",
}
_HEAD_FACTS = {"relation": "relation-head", "organ": "public-head", "form": "form-head"}


def add_word_facts(spot: Spot) -> None:
    """What the name's own words say."""
    text, facts, place = spot.text, spot.facts, spot.place
    word = text.words[spot.start]
    facts.update(_RANKS[place.rank], (place.kind.value, f"in-{text.source.value}"))
    if spot.is_adjective:
        if place.kind in (Kind.COUNTRY, Kind.CONTINENT, Kind.GROUP):
            facts.add("national")
        if "<ethnic>" in word.classes:
            facts.add("ethnic")
    elif spot.stop - spot.start == 1 and "unknown" not in facts:
        _add_dictionary_facts(spot)
    elif all("" in text.words[n].grammar.marks for n in range(spot.start, spot.stop)):
        facts.add("common-phrase")
    if text.has_telling_capital(spot.start) or text.has_telling_capital(spot.stop - 1):
        facts.add("capital")
    elif text.cased and not word.capital:
        facts.add("lower-case")
    if text.is_quoted(spot.left):
        facts.add("quoted")


def _add_dictionary_facts(spot: Spot) -> None:
    word, facts = spot.text.words[spot.start], spot.facts
    grammar = word.grammar
    marks = grammar.marks
    if grammar.known:
        facts.add("dictionary-word")
    if "Geox" in marks and (grammar.place_share >= 0.5 or marks == {"Geox"}):
        facts.add("place-word")
    if "" in marks and not (word.upper and spot.name.text.isupper()):
        facts.add("common-word")
    if "Name" in marks:
        facts.add("first-name")
    name = spot.name.text.lower()
    like_surname = name.endswith(_SURNAME_ENDINGS) and "Geox" not in marks
    if not marks.isdisjoint(("Name", "Surn", "Patr")) or like_surname:
        facts.add("personal-name")


def add_context_facts(spot: Spot, sheet: Sheet) -> None:
    """What the words around the name say."""
    text, facts = spot.text, spot.facts
    clause = text.clause_of(spot.left)
    if spot.is_adjective:
        _add_head_facts(spot, sheet, clause)
        return
    before = spot.left - 1
    while before >= clause.start and cases_of(text.words[before].grammar.adjective) & spot.cases:
        if text.words[before].grammar.pos not in ("ADJF", "PRTF"):
            break
        before -= 1
    if before < clause.start:
        if not spot.cases & DIRECT and spot.left == 0:
            facts.add("wrong-case")
        after = text.key(spot.right)
        if spot.right >= clause.stop or after in DASHES or after == ",":
            facts.add("alone")
        return
    classes = text.words[before].classes
    if "<place-preposition>" in classes:
        if spot.cases & ~NOMINATIVE and (
            spot.cases != DIRECT or text.key(before) in ("в", "на", "во")
        ):
            facts.add("after-preposition")
    elif spot.cases & GENITIVE or (spot.cases == DIRECT and text.words[spot.start].upper):
        governing = next((p for p in sheet.phrases.values() if p[0].stop == before + 1), None)
        category = governing[0].value.category if governing else ""
        if "<person-word>" in classes:
            facts.add("after-person-word")
        elif "<place-word>" in classes or category in ("aspect", "class"):
            facts.add("after-place-word")
        elif category in ("topic", "organ", "form"):
            facts.add("after-topic")
    if any("<story>" in text.words[n].classes for n in range(clause.start, spot.left)):
        if not any(p[0].stop - p[0].start > 1 for p in sheet.phrases.values()):
            facts.add("story")
    if spot.cases == ACCUSATIVE and "after-preposition" not in facts and "<noun>" in classes:
        facts.add("wrong-case")


def _add_head_facts(spot: Spot, sheet: Sheet, clause: range) -> None:
    """The noun that an adjective belongs to."""
    text = spot.text
    forms = text.words[spot.start].grammar.adjective
    for at in range(spot.stop, min(clause.stop, spot.stop + 5)):
        word = text.words[at]
        phrase = sheet.phrases.get(at)
        if phrase is None and not (word.grammar.noun & forms and not word.grammar.adjective):
            continue
        classes = set(word.classes)
        for found in phrase or ():
            classes.update(*(text.words[n].classes for n in range(at, found.stop)))
            spot.facts.add(_HEAD_FACTS.get(found.value.category, "topic-head"))
        spot.facts.update(fact for name, fact in _HEAD_LISTS.items() if name in classes)
        if "история" in classes:
            spot.facts.add("history-head")
        return
