"""The facts about a name in the text that the reading rules decide by."""

from rubrika.engine.chunks import SUBJECT_CATEGORIES
from rubrika.engine.grammar import PLURAL_FORMS, cases_of, forms_in
from rubrika.engine.parts import noun_before
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES, LIST_MARKS
from rubrika.gazetteer.declension import ANY_CASE, DATIVE, DIRECT, GENITIVE, NOMINATIVE
from rubrika.models import Kind

_RANKS = ("local", "known", "prominent", "famous")  # from rank 2 up
_SURNAME_ENDINGS = ("ов", "ев", "ин", "ын", "ский", "цкий", "ская", "ова", "ева", "ина")
_LAND_ENDINGS = ("щина", "чина")  # Смоленщина, Рязанщина
_PLAIN = ("<historical>", "<empty-adjective>")
_PERSONAL = frozenset({"Name", "Surn", "Patr"})
_NATIONAL = (Kind.COUNTRY, Kind.CONTINENT, Kind.GROUP)
_STORY = frozenset({"<story>", "<verb>"})
_HEAD_LISTS = {
    f"<{name}>": f"{name}-head" for name in ("public", "cultural", "land", "urban", "craft")
}
_HEAD_FACTS = {"relation": "relation-head", "organ": "public-head", "form": "form-head"}


def add_word_facts(spot: Spot) -> None:
    """What the name's own words say."""
    text, facts, place = spot.text, spot.facts, spot.place
    words = text.words[spot.start : spot.stop]
    facts.update(_RANKS[: place.rank - 1], (place.kind, "in-" + text.source))
    if spot.is_adjective:
        facts.update(["national"] * (place.kind in _NATIONAL))
        facts.update(["ethnic"] * ("<ethnic>" in words[0].classes))
    elif len(words) > 1:
        facts.update(["common-phrase"] * all("" in w.grammar.marks and not w.named for w in words))
    elif facts.isdisjoint(("unknown", "elliptic")):
        _add_dictionary_facts(spot)
    if text.has_telling_capital(spot.start) or text.has_telling_capital(spot.stop - 1):
        facts.add("capital")
    elif text.cased and not words[0].capital:
        facts.add("lower-case")
    if text.is_quoted(spot.left):
        facts.add("quoted")


def _add_dictionary_facts(spot: Spot) -> None:
    word, facts = spot.text.words[spot.start], spot.facts
    grammar = word.grammar
    marks = grammar.marks
    if spot.place.rank >= 4 and spot.name.text.endswith(_LAND_ENDINGS) and word.capital:
        return  # whatever the dictionary takes it for
    if "Geox" in marks and (grammar.place_share >= 0.5 or marks == {"Geox"}):
        facts.add("place-word")
    # «Ковров» at the head of a title cannot be the genitive of «ковры».
    misfit = spot.left == 0 and word.capital and not grammar.common_cases & DIRECT
    if "" in marks and not misfit and not (word.upper and spot.name.text.isupper()):
        facts.add("common-word")
    if "Name" in marks or "<given-name>" in word.classes:
        facts.add("first-name")
    name = spot.name.text.lower()
    like_surname = "Geox" not in marks and name.isalpha() and name.endswith(_SURNAME_ENDINGS)
    if like_surname or not _PERSONAL.isdisjoint(marks):
        facts.add("personal-name")
    if "<eponym>" in word.classes and spot.cases & NOMINATIVE:
        facts.add("eponym")
    if "<region-too>" in word.classes:
        facts.add("region-too")
    if "<byword>" in word.classes and _is_borrowed(spot):
        facts.add("byword")


def _is_borrowed(spot: Spot) -> bool:
    """«Шахматный Олимп» and «Мекка горнолыжников», but not «древний Вавилон»."""
    text, before = spot.text, spot.left - 1
    if before >= 0 and _qualifies(spot, before):
        return text.has(before, "<borrowing>") or text.words[before].classes.isdisjoint(_PLAIN)
    owned = text.has(spot.right, "<genitive>") and text.has(spot.right, "<noun>")
    return owned and not text.may_be_name(spot.right) and not text.has(spot.right, "<time>")


def add_context_facts(spot: Spot, sheet: Sheet) -> None:
    """What the words around the name say."""
    text, facts = spot.text, spot.facts
    clause = text.clause_of(spot.left)
    if spot.is_adjective:
        _add_head_facts(spot, sheet, clause)
        return
    before = spot.left - 1
    while before >= clause.start and _qualifies(spot, before):
        before -= 1
    if before >= clause.start:
        _add_government_facts(spot, sheet, before)
    elif spot.left == 0 and not spot.cases & DIRECT and not _opens_with_plural(spot):
        # «Ялуторовску — 350 лет» is the one way to open in the dative.
        jubilee = spot.cases & DATIVE and "<number>" in text.classes
        facts.add("before-place-word" if jubilee else "wrong-case")
    elif spot.right >= clause.stop or text.key(spot.right) in DASHES or _heads_list(spot):
        facts.add("alone")
    if spot.left == clause.start and any(0 <= p.start - spot.right <= 1 for p in sheet.periods):
        facts.add("dated")
    words = text.words[clause.start : clause.stop]
    if "<place-sequel>" in text.classes:
        if any(text.has(n, "<place-sequel>") for n in range(spot.right, clause.stop)):
            facts.add("before-place-word")
    if not _STORY.isdisjoint(text.classes) and any(w.classes & _STORY for w in words):
        if text.has(clause.start, "<question>") and spot.cases & NOMINATIVE:
            return  # «Как строился Братск» promises an account
        if not any(
            p[0].value.category in (*SUBJECT_CATEGORIES, "relation") for p in sheet.phrases.values()
        ):
            facts.add("story")


def _opens_with_plural(spot: Spot) -> bool:
    """«Республики Коми и Карелия»: the term only looks like a genitive."""
    nominative = spot.text.words[0].grammar.noun & PLURAL_FORMS & forms_in(NOMINATIVE)
    return bool(nominative) and spot.stop > 1 and spot.text.key(spot.right) in LIST_MARKS


def _heads_list(spot: Spot) -> bool:
    return spot.text.key(spot.right) == "," and not spot.text.has(spot.right + 1, "<animate>")


def _qualifies(spot: Spot, at: int) -> bool:
    grammar = spot.text.words[at].grammar
    return grammar.pos in ("ADJF", "PRTF") and bool(cases_of(grammar.adjective) & spot.cases)


def _may_not_decline(spot: Spot) -> bool:
    """США, Никарагуа, Марий Эл."""
    word = spot.text.words[spot.stop - 1]
    fixed = cases_of(word.grammar.noun) == ANY_CASE or (
        spot.place.kind is not Kind.TOWN and not word.grammar.known
    )
    return word.upper or fixed or (spot.place.rank == 5 and spot.place.kind is Kind.REGION)


def _add_government_facts(spot: Spot, sheet: Sheet, before: int) -> None:
    """What the noun or preposition before the name makes of it."""
    text, facts = spot.text, spot.facts
    classes = text.words[before].classes
    if "<place-preposition>" in classes:
        takes_accusative = text.key(before) in ("в", "во", "на", "через")
        if spot.cases & ~(NOMINATIVE if takes_accusative else DIRECT):
            facts.add("after-preposition")
            topics = (p[0] for p in sheet.phrases.values() if p[0].stop == before)
            governing = SUBJECT_CATEGORIES if takes_accusative else ("aspect",)
            if any(found.value.category in governing for found in topics):
                facts.add("after-topic")
    elif spot.cases & GENITIVE or _may_not_decline(spot) or "<place-word>" in classes:
        phrases = (p[0] for p in sheet.phrases.values() if p[0].stop == before + 1)
        category = next((found.value.category for found in phrases), "")
        personal = "<person-word>" in classes
        facts.update(["after-person-word"] * personal, ["after-noun"] * ("<noun>" in classes))
        if "<place-word>" in classes or (category in ("aspect", "class") and not personal):
            facts.add("after-place-word")
        elif category in ("topic", "organ", "form", "aspect"):
            facts.add("after-topic")
    elif not spot.cases & ~DIRECT and text.words[before].grammar.pos == "NOUN":
        if not spot.cases & NOMINATIVE:
            facts.add("wrong-case")
        elif (
            classes.isdisjoint(("<land>", "<figurative>", "<epithet>")) and before == spot.left - 1
        ):
            facts.add("apposed")


def _add_head_facts(spot: Spot, sheet: Sheet, clause: range) -> None:
    """The noun that an adjective belongs to."""
    text = spot.text
    forms = text.words[spot.start].attributive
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
        spot.facts.difference_update(["urban-head"] * ("<regional>" in classes))
        spot.facts.update(["history-head"] * ("история" in classes))
        return
    head = noun_before(text, spot.start)
    if head is not None and text.has(head, "<land>") and text.may_be_name(spot.start):
        spot.facts.add("land-head")


def add_echo_facts(spot: Spot, sheets: list[Sheet]) -> None:
    """What the title's other clauses say of a name that stands alone: «Шахты : история города»."""
    terms = {place.term.rpartition(" ")[2] for place, _ in spot.readings}
    for sheet in sheets:
        for clause in sheet.text.clauses:
            if sheet.text is spot.text and spot.start in clause:
                continue
            named = {n for other in sheet.spots for n in range(other.left, other.right)}
            classes = {
                name for n in clause if n not in named for name in sheet.text.words[n].classes
            }
            spot.facts.update(["described"] * (not terms.isdisjoint(classes)))
            is_machine = {"<machine>", "<singular>"} <= sheet.text.words[clause.start].classes
            spot.facts.update(["handled"] * ("<handling>" in classes or is_machine))
            phrases = (sheet.phrases[n][0].value for n in clause if n in sheet.phrases)
            if any(concept.category == "aspect" for concept in phrases):
                spot.facts.add("before-place-word")
