"""What a title says about a place: the aspect, topic, organ or event."""

from dataclasses import dataclass, field
from itertools import dropwhile, takewhile
from typing import NamedTuple

from rubrika.engine.chunks import Chunk, noun_phrase
from rubrika.engine.grammar import grammar_of
from rubrika.engine.scene import Clause
from rubrika.engine.spots import Spot
from rubrika.engine.tagger import Tagger
from rubrika.models import Evidence, Kind, Source
from rubrika.rules.schema import Event

_JURISDICTIONS = (Kind.COUNTRY, Kind.REGION, Kind.DISTRICT, Kind.TOWN)
_LONGEST_OWN_PHRASE = 3
_MANY_ASPECTS = 3
_BELONGING = ("of", "в", "во", "на", "dated")  # how a place is linked to its own topic
_FIGURATIVE = ("от", "у", "над", "за", "под")
_SETTING = ("для", "с", "со", "на")
_TIMING = ("в", "во", "после", "накануне", "до")

Chain = list[Chunk]  # a noun with its genitives: «проблемы развития малого бизнеса»


class Subject(NamedTuple):
    category: str  # aspect, topic, class, organ, relation or event
    text: str
    evidence: Evidence
    chunks: tuple[Chunk, ...] = ()
    own: bool = False  # in the title's words, not the vocabulary's
    broader: str = ""  # the vocabulary's nearest topic to those words
    detail: str = ""  # what is said of an organ
    event: Event | None = None


@dataclass(slots=True)
class Gist:
    subjects: list[Subject] = field(default_factory=list)
    history: Evidence | None = None
    old: tuple[Chunk, Evidence] | None = None  # «старая Москва»: history, if nothing else is said
    is_example: bool = False  # «на примере Татарстана»
    history_apart: bool = False  # «история и культура» are two subjects, «история культуры» is one
    rules: list[str] = field(default_factory=list)
    used: set[Chunk] = field(default_factory=set)


class SubjectFinder:
    def __init__(self, history: str, tagger: Tagger) -> None:
        self._history = history
        self._tagger = tagger

    def gist(self, spot: Spot, home: Clause, spare: list[Clause]) -> Gist:
        """`home` is the clause that names the place; `spare` ones name none."""
        gist = Gist()
        before, own, after = _around(spot, home.chunks)
        if home.text.source is Source.SUMMARY:  # in a sentence, only the nearest phrase counts
            before = [chunk for group in _groups(before)[-1:] for chain in group for chunk in chain]
        self._add_organ(gist, spot, home, before)
        for clause in spare if home.text.source is Source.SET else ():
            if not gist.subjects and clause.text is not home.text:  # a volume narrows its set
                self._read(gist, clause, clause.chunks, own_words=False)
        if not gist.subjects:
            belongs = spot.is_adjective or own.link in _BELONGING
            self._read(gist, home, before, own_words=home.in_title and belongs)
        self._note_history(gist, home, [own])
        if not (gist.subjects or gist.history or gist.old or spot.is_adjective):
            # A genitive only colours the place: «Харбин моего детства».
            self._read(
                gist, home, list(dropwhile(lambda c: c.link == "of", after)), own_words=False
            )
            gist.rules += ["borrowed-subject"] * any(s.category != "aspect" for s in gist.subjects)
        if home.text.source not in (Source.KEYWORDS, Source.NOTE):
            own_subjects = len(gist.subjects)
            self._borrow(gist, home, before, [clause for clause in spare if not clause.is_aside])
            if spot.place.kind in (Kind.TOWN, Kind.VILLAGE) and not own_subjects:
                gist.subjects = [s for s in gist.subjects if not _is_own_kind(s, spot)]
        if gist.old and not (gist.subjects or gist.history):
            gist.history = gist.old[1]
            gist.used.add(gist.old[0])
        general = gist.history or any(subject.category == "aspect" for subject in gist.subjects)
        if general and len(gist.subjects) + bool(gist.history) >= _MANY_ASPECTS:
            return Gist(rules=["many-aspects"], used=gist.used)
        return gist

    def _borrow(self, gist: Gist, home: Clause, before: list[Chunk], spare: list[Clause]) -> None:
        """«Магадан: история города», «Рынок труда (на примере Татарстана)»."""
        text = home.text
        is_example = any(text.has(chunk.head, "<example>") for chunk in before)
        is_example |= text.key(home.words.start - 1) == "(" and not gist.history
        gist.is_example = is_example
        for clause in spare:
            # What else such a clause says is said of a locator, or is an image: «От крепости до …».
            if any(chunk.role == "place" or chunk.link in _FIGURATIVE for chunk in clause.chunks):
                self._note_history(gist, clause, clause.chunks)
            elif _is_medley(clause) and not (gist.subjects or gist.history or is_example):
                gist.rules.append("many-aspects")
                gist.used.update(clause.chunks)
                return
            elif not gist.subjects and (is_example or not gist.history):
                chunks = clause.chunks if is_example else _before_setting(clause)
                self._read(gist, clause, chunks, own_words=is_example and home.in_title)
                earlier = (clause.text.number, clause.words.start) < (text.number, home.words.start)
                narrow = any(earlier or subject.category != "aspect" for subject in gist.subjects)
                gist.rules += ["borrowed-subject"] * (narrow and not is_example)
            elif not any(chunk.role == "own" for chunk in clause.chunks):
                self._note_history(gist, clause, clause.chunks)

    def is_history(self, chunk: Chunk) -> bool:
        concept = chunk.concept("aspect")
        return bool(concept and concept.heading == self._history)

    def _note_history(self, gist: Gist, clause: Clause, chunks: list[Chunk]) -> None:
        for chunk in chunks:
            if chunk.historical and not chunk.concept() and not _is_locator(chunk):
                gist.old = gist.old or (chunk, clause.evidence(chunk))
            elif self.is_history(chunk):
                gist.history = gist.history or clause.evidence(chunk)
                if not chunk.modifiers:
                    gist.used.add(chunk)

    def _read(self, gist: Gist, clause: Clause, chunks: list[Chunk], *, own_words: bool) -> None:
        """Take the first group of phrases that the vocabulary knows, or else the first of all."""
        chosen: list[Subject] = []
        for group in _groups(chunks):
            for chain in group:
                self._note_history(gist, clause, chain)
            found = [s for chain in group if (s := self._subject_of(clause, chain, own_words))]
            if known := [subject for subject in found if not subject.own or subject.broader]:
                chosen = known
                lone = [chain[-1] for chain in group if self.is_history(chain[-1])]
                listed = all(s.chunks and s.chunks[0].link in ("", "and") for s in known)
                gist.history_apart = bool(lone) and listed
                break
            if own_words and not chosen and found and self._is_head(clause, found[-1].chunks[0]):
                chosen = found[-1:]
            # Behind a figure of speech or a name, a noun is hardly the subject.
            own_words &= not any(
                c.role in ("figurative", "other") for chain in group for c in chain
            )
        gist.subjects += chosen
        gist.used.update(chunk for subject in chosen for chunk in subject.chunks)

    def _is_head(self, clause: Clause, chunk: Chunk) -> bool:
        """Whether the title is about this phrase. In a sentence with a verb that takes a parser."""
        words = clause.text.words[clause.words.start : clause.words.stop]
        if not any(
            word.grammar.pos in ("VERB", "INFN") and not word.grammar.noun for word in words
        ):
            return True
        head = self._tagger.head([word.text for word in words])
        return head is not None and chunk.start <= clause.words.start + head < chunk.stop

    def _subject_of(self, clause: Clause, chain: Chain, own_words: bool) -> Subject | None:
        content: list[Chunk] = []
        for chunk in chain:
            event = chunk.concept("event")
            if event and not content and not _gives_period(clause, chain, chunk):
                evidence = clause.evidence(chunk)
                return Subject("event", event.heading, evidence, (chunk,), event=event.event)
            nameable = chunk.concept("aspect", "topic", "class", "relation", "organ")
            if chunk.role == "own" or (
                chunk.role == "known" and nameable and not self.is_history(chunk)
            ):
                content.append(chunk)
            elif content or chunk.role in ("figurative", "other") or _opens_epithet(clause, chunk):
                break
        first = next((n for n, chunk in enumerate(content) if chunk.concept()), 0)
        content = content[first : first + _LONGEST_OWN_PHRASE]
        if not content:
            return None
        concept = content[0].concept()
        exact = len(content) == 1 and not content[0].modifiers
        if concept and (exact or not own_words):
            used = (content[0],) if exact else ()
            return Subject(concept.category, concept.heading, clause.evidence(content[0]), used)
        evidence = clause.evidence(content[0], content[-1])
        broader = concept.heading if concept and concept.category != "aspect" else ""
        words = noun_phrase(clause.text, content)
        return Subject("topic", words, evidence, tuple(content), own=True, broader=broader)

    def _add_organ(self, gist: Gist, spot: Spot, clause: Clause, before: list[Chunk]) -> None:
        chunk = before[-1] if before else None
        organ = chunk.concept("organ") if chunk else None
        governs = spot.is_adjective or "after-preposition" not in spot.facts
        if not (chunk and organ and governs and spot.place.kind in _JURISDICTIONS):
            return
        self._read(gist, clause, before[:-1], own_words=False)
        detail = gist.subjects[0].text if gist.subjects else ""
        gist.subjects = [Subject("organ", organ.heading, clause.evidence(chunk), detail=detail)]
        if not chunk.modifiers:
            gist.used.add(chunk)


def _opens_epithet(clause: Clause, chunk: Chunk) -> bool:
    """«город горняков», «край озер», «Ветлуга - река моего детства»."""
    classes = clause.text.words[chunk.head].classes
    is_land = "<land>" in classes and "<territory>" not in classes
    return is_land or (chunk.role == "whereabouts" and chunk.link == "dash")


def _is_medley(clause: Clause) -> bool:
    """«Бразилия: кофе, футбол, карнавал» is about the whole country."""
    items = 1 + sum(chunk.link == "and" for chunk in clause.chunks)
    if items < _MANY_ASPECTS or "," not in clause.text.keys[clause.words.start : clause.words.stop]:
        return False
    named = [bool(chunk.concept()) for chunk in clause.chunks]
    return any(named) and (items > _MANY_ASPECTS or not all(named))


def _before_setting(clause: Clause) -> list[Chunk]:
    """Without an epithet, «край лесов и болот», or the topics behind «для», «с» or «на»."""
    chunks = clause.chunks
    epithet = chunks and _opens_epithet(clause, chunks[0]) and not chunks[0].concepts
    kept = [] if epithet else list(takewhile(lambda chunk: chunk.link not in _SETTING, chunks))
    return kept + [chunk for chunk in chunks[len(kept) :] if chunk.concept("aspect")]


def _is_own_kind(subject: Subject, spot: Spot) -> bool:
    """«Мекка и Медина : священные города» are towns, and have none."""
    last = subject.text.lower().rpartition(" ")[2]
    return spot.place.term in grammar_of(last).lemmas


def _is_locator(chunk: Chunk) -> bool:
    return any(spot.set_aside == "locator" for spot in chunk.spots)


def _around(spot: Spot, chunks: list[Chunk]) -> tuple[list[Chunk], Chunk, list[Chunk]]:
    """The phrases that lead up to a place, its own, and those after. Listed places share them."""
    at = next((n for n, chunk in enumerate(chunks) if spot in chunk.spots), None)
    if at is None:
        return chunks, Chunk(spot.left, spot.left, spot.right, "", "place"), []
    if spot.is_adjective:
        stop = at + 1
        while stop < len(chunks) and chunks[stop].link == "of":
            stop += 1
        return chunks[:stop], chunks[at], chunks[stop:]
    places = [n for n in range(at + 1) if chunks[n].role == "place"]
    # A new subject starts where «и» follows a place and leads to something else.
    fresh = [n + 1 for n in places[:-1] if chunks[n + 1].link == "and" and chunks[n + 1].concept()]
    start = max(fresh, default=0)
    first = next(n for n in places if n >= start)
    before = chunks[start:first] or [chunk for chunk in chunks[start:at] if chunk.role == "known"]
    return before, chunks[first] if chunks[at].link == "and" else chunks[at], chunks[at + 1 :]


def _groups(chunks: list[Chunk]) -> list[list[Chain]]:
    """Genitives form a chain, «и» lists chains into a group, and anything else starts a new one."""
    groups: list[list[Chain]] = []
    for chunk in chunks:
        if groups and chunk.link == "of":
            groups[-1][-1].append(chunk)
        elif groups and chunk.link == "and":
            groups[-1].append([chunk])
        else:
            groups.append([[chunk]])
    return groups


def _gives_period(clause: Clause, chain: Chain, event: Chunk) -> bool:
    """«В годы войны» and «в войне» say when, not what."""
    leading = chain[: chain.index(event)]
    return chain[0].link in _TIMING or any(clause.text.has(c.head, "<time>") for c in leading)
