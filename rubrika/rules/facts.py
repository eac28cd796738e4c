"""The facts that rules may test and the slots that they may fill. docs/rules.md explains each."""

from rubrika.models import Kind, Source, Style

KINDS = frozenset(kind.value for kind in Kind)
SOURCES = frozenset(f"in-{source.value}" for source in Source)

NAME_IN_TEXT = (
    KINDS
    | SOURCES
    | frozenset(
        """
    noun adjective compound unknown misspelt marked described famous prominent known local
    common-word personal-name first-name place-word record-person capital lower-case
    wrong-case quoted alone after-preposition after-place-word after-topic after-person-word listed
    related guide national ethnic topic-head public-head cultural-head history-head relation-head
    land-head craft-head urban-head form-head common-phrase before-place-word beside-place story asked tagged-place tagged-person
    """.split()
    )
)
SUBJECT = KINDS | frozenset(
    "aspect topic class relation organ event history past map map-type joined no-place".split()
)
PLACE_NAME = (
    KINDS
    | frozenset(style.value for style in Style)
    | frozenset(
        """
    joined has-term part-of-whole size-adjective centre domestic own-relator no-relator undecided
    district-needed in-town located-by-text
    """.split()
    )
)
MAP_PLACE = KINDS | frozenset(
    "interfluve route-map stretch town-part country-part genitive-name event operation".split()
)

MAP_SLOTS = frozenset(
    """
    name term other_name other_term unit part side location from to route dates war war_dates
    """.split()
)
HEADING_SLOTS = frozenset(
    "place name term other_place region subject detail history period form".split()
)
NAME_SLOTS = frozenset("name term whole modifier".split())
RELATOR_SLOTS = frozenset("own town district region country".split())

# The classes of tokens that the engine itself knows; the lists under `words` add the rest.
TOKEN_CLASSES = frozenset(
    """
    any start end break word number roman adj noun genitive singular animate capital initial first-name
    maybe-first-name patronymic surname place place-noun place-adjective
    """.split()
)
