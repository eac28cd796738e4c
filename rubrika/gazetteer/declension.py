"""The case forms of Russian place names.

A dictionary's first parse of a name is often wrong, so these paradigms trace a word back
to every nominative that could have produced it, and the gazetteer says which of them exist.
"""

import re
from collections import defaultdict
from functools import lru_cache

NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, INSTRUMENTAL, LOCATIVE = (1 << n for n in range(6))
ANY_CASE = (1 << 6) - 1
DIRECT = NOMINATIVE | ACCUSATIVE

_CONSONANT = "[бвгджзклмнпрстфхцчшщ]"
_POSSESSIVE = "(ов|ев|ин|ын)"
_HUSHING = "[жчшщц]"
_VELAR_OR_HUSHING = "[гкхжчшщ]"

# What the stem ends in, the nominative ending, then the genitive, dative, accusative, instrumental
# and locative endings. "-" is no ending; "=" is the nominative again.
_PARADIGMS = [
    (_CONSONANT, "", "а у = ом е|у"),
    (_HUSHING, "", "а у = ем е"),
    (_POSSESSIVE, "", "а у = ым ом"),
    (".", "ь", "я ю = ем е"),
    (".", "ь", "и и = ью и"),
    (".", "й", "я ю = ем е|ю"),
    ("и", "й", "я ю = ем и"),
    ("[^гкхжчшщ]", "а", "ы е у ой|ою е"),
    (_VELAR_OR_HUSHING, "а", "и е у ой|ою е"),
    (_HUSHING, "а", "= = у ей ="),
    ("[аеиоуыэюя]", "а", "и е у ей е"),
    (_POSSESSIVE, "а", "ой ой у ой ой"),
    ("[^и]", "я", "и е ю ей е"),
    ("и", "я", "и и ю ей и"),
    (_CONSONANT, "о", "а у = ом е"),
    (_POSSESSIVE, "о", "а у = ым ом"),
    ("[ьирл]", "е", "я ю = ем е|и"),
    (_HUSHING, "е", "а у = ем е"),
    # Plurals.
    (".", "ы", "-|ов|ев ам = ами ах"),
    (_POSSESSIVE, "ы", "ых ым = ыми ых"),
    (_VELAR_OR_HUSHING, "и", "-|ов|ей ам = ами ах"),
    ("[^гкхжчшщ]", "и", "ей|ь|ев ям = ями ях"),
    (".", "ки", "ок|ек кам = ками ках"),
    (".", "ьки", "ек ькам = ьками ьках"),
    (".", "йки", "ек йкам = йками йках"),
    (".", "цы", "ец цам = цами цах"),
    (".", "ны", "ен нам = нами нах"),
    ("ем", "ли", "ель лям = лями лях"),
    ("(ств|рот|зер|лот)", "а", "- ам = ами ах"),
    ("(остров|город|лес|луг)", "а", "ов ам = ами ах"),
    # Adjectives.
    (".", "ый", "ого ому = ым ом"),
    (".", "ой", "ого ому = ым|им ом"),
    ("[гкх]", "ий", "ого ому = им ом"),
    ("[^гкх]", "ий", "его|ьего ему|ьему = им|ьим ем|ьем"),
    (".", "ая", "ой|ей ой|ей ую ой|ей ой|ей"),
    (".", "яя", "ей ей юю ей ей"),
    ("ь", "я", "ей ей ю ей ей"),
    (".", "ое", "ого ому = ым|им ом"),
    (".", "ее", "его ему = им ем"),
    ("ь", "е", "его ему = им ем"),
    (".", "ые", "ых ым = ыми ых"),
    (".", "ие", "их им = ими их"),
    ("ь", "и", "их им = ими их"),
    # A fleeting vowel: Торжок, Торжка.
    (".", "ок", "ка ку = ком ке"),
    (".", "ек", "ка|ька|йка ку|ьку|йку = ком|ьком|йком ке|ьке|йке"),
    (".", "ец", "ца|ьца|йца цу|ьцу|йцу = цом|цем|ьцом|ьцем|йцем це|ьце|йце"),
    ("р", "ел", "ла лу = лом ле"),
    ("г", "ол", "ла лу = лом ле|лу"),
    ("п", "ет", "та ту = том те"),
    ("[мрш]", "ень", "ня ню = нем не"),
    ("ч", "ей", "ья ью = ьем ье"),
]
_LONGEST_ENDING = 4


def _reverse_paradigms() -> dict[str, list[tuple[re.Pattern[str], str, int]]]:
    by_ending = defaultdict(list)
    for stem, nominative, forms in _PARADIGMS:
        stem_pattern = re.compile(f"{stem}$")
        cases: dict[str, int] = defaultdict(int)
        for number, endings in enumerate(forms.split(), 1):
            for ending in endings.split("|"):
                if ending != "=":
                    cases[ending.strip("-")] |= 1 << number
        for ending, mask in cases.items():
            by_ending[ending].append((stem_pattern, nominative, mask))
    return dict(by_ending)


_BY_ENDING = _reverse_paradigms()


@lru_cache(256)  # a new word is asked about several times in a row
def nominatives(word: str) -> dict[str, int]:
    """Each nominative that the folded word can be a form of, with the cases that it would be in."""
    # Names in a vowel other than -а, -я often do not decline: в Сочи, из Осло, у села Бородино.
    found = {word: ANY_CASE if word[-1:] in "еиоуэю" and word[-2:] not in ("ое", "ие") else DIRECT}
    for cut in range(min(_LONGEST_ENDING, len(word) - 2) + 1):
        stem = word[: len(word) - cut]
        for stem_pattern, ending, cases in _BY_ENDING.get(word[len(stem) :], ()):
            if stem_pattern.search(stem):
                found[stem + ending] = found.get(stem + ending, 0) | cases
    return found
