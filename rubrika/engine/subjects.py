"""What a title says about its places: the aspect, topic, organ or event, and the period."""

from dataclasses import dataclass, field
from typing import NamedTuple

from rubrika.engine.chunks import Chunk, noun_phrase
from rubrika.engine.dates import Period
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.tagger import Tagger
from rubrika.models import Evidence, Kind
from rubrika.rules.schema import Event

_JURISDICTIONS = (Kind.COUNTRY, Kind.REGION, Kind.DISTRICT, Kind.TOWN)
_LONGEST_OWN_PHRASE = 3
_MANY_ASPECTS = 3


class Subject(NamedTuple):
    category: str  # aspect, topic, class, organ, relation or event
    text: str
    evidence: Evidence
    rules: tuple[str, ...] = ()
    detail: str = ""  # what is said of an organ
    event: Event | None = None
    broader: str = ""  # the vocabulary's nearest topic to the title's own words


@dataclass(slots=True, eq=False)
class Clause:
    sheet: Sheet
    words: range
    chunks: list[Chunk]
    periods: list[Period]
    spots: list[Spot]


@dataclass(slots=True)
class Gist:
    subjects: list[Subject] = field(default_factory=list)
    history: Evidence | None = None
    rules: list[str] = field(default_factory=list)
    used: set[Chunk] = field(default_factory=set)


class SubjectFinder:
    def __init__(self, history: str, tagger: Tagger) -> None:
        self._history = history
        self._tagger = tagger

    def gist(self, spot: Spot, home: Clause, spare: list[Clause], *, own_words: bool) -> Gist:
        """`home` is the clause that names the place; `spare` ones name none."""
        gist = Gist()
        before, after = _around(spot, home.chunks)
        self._add_organ(gist, spot, home, before)
        if not gist.subjects:
            self._read(gist, home, before, own_words=own_words)
        if not gist.subjects and not gist.history:
            self._read(gist, home, after, own_words=False)
        is_example = any(home.sheet.text.has(chunk.head, "<example>") for chunk in before)
        is_example |= home.sheet.text.key(home.words.start - 1) == "(" and not gist.history
        for clause in spare:
            if not gist.subjects and (is_example or not gist.history):
                self._read(gist, clause, clause.chunks, own_words=own_words and is_example)
                if (
                    gist.subjects
                    and clause.sheet.text.number < home.sheet.text.number
                    and not is_example
                ):
                    gist.rules.append("borrowed-subject")
            elif clause.chunks and not any(chunk.role == "own" for chunk in clause.chunks):
                self._note_history(gist, clause, clause.chunks)
        if len(gist.subjects) + bool(gist.history) >= _MANY_ASPECTS and len(gist.subjects) > 1:
            if any(subject.category == "aspect" for subject in gist.subjects) or gist.history:
                return Gist(rules=["many-aspects"], used=gist.used)
        return gist

    def _is_history(self, chunk: Chunk) -> bool:
        concept = chunk.concept("aspect")
        return bool(concept and concept.heading == self._history)

    def _note_history(self, gist: Gist, clause: Clause, chunks: list[Chunk]) -> None:
        for chunk in chunks:
            if self._is_history(chunk) or (chunk.historical and chunk.role != "known"):
                gist.history = gist.history or clause.sheet.text.evidence(chunk.start, chunk.stop)
                if not chunk.modifiers:
                    gist.used.add(chunk)

    def _read(self, gist: Gist, clause: Clause, chunks: list[Chunk], *, own_words: bool) -> None:
        """Take the subjects of the first group of phrases that has any."""
        own: list[tuple[Subject, list[Chunk]]] = []
        for group in _groups(chunks):
            found = []
            for chain in group:
                self._note_history(gist, clause, chain)
                if reading := self._chain(clause, chain):
                    found.append(reading)
                elif any(map(self._is_history, chain)) and len(group) > 1 and chain is group[0]:
                    gist.rules.append("history-and")
            known = [item for item in found if item[0].broader or not item[0].rules]
            if known or (own_words and not own and not gist.rules.count("figurative")):
                own = known or found[-1:]
            if any(chunk.role in ("figurative", "other") for chain in group for chunk in chain):
                gist.rules.append("figurative")
            if known:
                break
        if (
            own
            and not own[0][0].broader
            and own[0][0].rules
            and not self._is_head(clause, own[0][1][0])
        ):
            own = []
        gist.subjects += [subject for subject, _ in own]
        gist.used.update(chunk for _, used in own for chunk in used)
        gist.rules = [rule for rule in gist.rules if rule != "figurative"]

    def _is_head(self, clause: Clause, chunk: Chunk) -> bool:
        """Whether the title is about this phrase. In a sentence with a verb that takes a parser."""
        text = clause.sheet.text
        if not any(
            text.words[n].grammar.pos in ("VERB", "INFN") and not text.words[n].grammar.noun
            for n in clause.words
        ):
            return True
        head = self._tagger.head([text.words[n].text for n in clause.words])
        return head is not None and chunk.start <= clause.words.start + head < chunk.stop

    def _chain(self, clause: Clause, chain: list[Chunk]) -> tuple[Subject, list[Chunk]] | None:
        """The subject of a noun with its genitives: «проблемы развития малого бизнеса»."""
        text = clause.sheet.text
        content: list[Chunk] = []
        for chunk in chain:
            event = chunk.concept("event")
            if event and not content and _is_subject_event(clause, chain, chunk):
                return Subject(
                    "event", event.heading, text.evidence(chunk.head, chunk.stop), event=event.event
                ), [chunk]
            if chunk.role == "own" or (
                chunk.role == "known" and chunk.concept() and not self._is_history(chunk)
            ):
                content.append(chunk)
            elif chunk.concept("relation", "organ") and chunk.role == "known":
                content.append(chunk)
            elif chunk.role in ("figurative", "other") and not content:
                return None
            elif content:
                break
        first = next((chunk for chunk in content if chunk.concept()), None)
        content = content[content.index(first) if first else 0 :][:_LONGEST_OWN_PHRASE]
        if not content:
            return None
        concept = content[0].concept()
        evidence = text.evidence(content[0].start, content[-1].stop)
        if concept and len(content) == 1 and not content[0].modifiers:
            return Subject(concept.category, concept.heading, evidence), content
        broader = concept.heading if concept else ""
        return Subject(
            "topic", noun_phrase(text, content), evidence, ("own-topic",), broader=broader
        ), content

    def _add_organ(self, gist: Gist, spot: Spot, clause: Clause, before: list[Chunk]) -> None:
        chunk = before[-1] if before else None
        organ = chunk.concept("organ") if chunk else None
        governs = spot.is_adjective or "after-preposition" not in spot.facts
        if not (chunk and organ and governs and spot.place.kind in _JURISDICTIONS):
            return
        self._read(gist, clause, before[:-1], own_words=False)
        details = [subject.broader or subject.text for subject in gist.subjects]
        evidence = clause.sheet.text.evidence(chunk.head, chunk.stop)
        gist.subjects = [Subject("organ", organ.heading, evidence, detail="".join(details[:1]))]
        if not chunk.modifiers:
            gist.used.add(chunk)


def _around(spot: Spot, chunks: list[Chunk]) -> tuple[list[Chunk], list[Chunk]]:
    """The phrases that lead up to a place, and those that follow it. Listed places share them."""
    at = next((n for n, chunk in enumerate(chunks) if spot in chunk.spots), len(chunks) - 1)
    if spot.is_adjective:
        stop = at + 1
        while stop < len(chunks) and chunks[stop].link == "of":
            stop += 1
        return chunks[:stop], chunks[stop:]
    places = [n for n, chunk in enumerate(chunks) if chunk.role == "place"]
    # A new subject starts where «и» follows a place and leads to something else.
    starts = [
        n + 1
        for n in places
        if n + 1 < at and chunks[n + 1].link == "and" and chunks[n + 1].role in ("known", "own")
    ]
    start = max(starts, default=0)
    first = next((n for n in places if n >= start), at)
    before = chunks[start:first] or [chunk for chunk in chunks[start:at] if chunk.role == "known"]
    historical = [chunks[at]] if chunks and chunks[at].historical else []
    return before + historical, chunks[at + 1 :]


def _groups(chunks: list[Chunk]) -> list[list[list[Chunk]]]:
    """Genitives form a chain, «и» lists chains into a group, and anything else starts a new one."""
    groups: list[list[list[Chunk]]] = []
    for chunk in chunks:
        if groups and chunk.link == "of":
            groups[-1][-1].append(chunk)
        elif groups and chunk.link == "and":
            groups[-1].append([chunk])
        else:
            groups.append([[chunk]])
    return groups


def _is_subject_event(clause: Clause, chain: list[Chunk], event: Chunk) -> bool:
    """«В годы войны» and «в войне» give a period rather than a subject."""
    timed = any(
        clause.sheet.text.has(chunk.head, "<time>") for chunk in chain[: chain.index(event)]
    )
    return not timed and chain[0].link not in ("в", "во", "после", "накануне", "до")
