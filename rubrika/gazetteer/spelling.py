"""Folding: every spelling of a word becomes one key."""

import re
import unicodedata

_CYRILLIC = re.compile("[а-яёѣіѳѵ]", re.IGNORECASE)
# Before lowering, since «B», «H», «M» and «T» look Cyrillic only as capitals.
_LOOK_ALIKES = str.maketrans("AaBCcEeHKkMOoPpTXxYyëIi", "АаВСсЕеНКкМОоРрТХхУуеИи")
_LETTERS = str.maketrans("ёѣіѳѵ", "ееифи", "\u0300\u0301\u00ad\u200b")
_OLD_ENDINGS = re.compile(r"(?<=...)(аго|яго|ыя|(?<=ск|цк)ия|ъ)(?=-|$)|ъ(?=-|$)")
_NEW_ENDINGS = {"аго": "ого", "яго": "его", "ыя": "ые", "ия": "ие", "ъ": ""}
_WORDS = re.compile(r"[^\W_]+(?:[\u0300-\u0308\u00ad][^\W_]*)*")
_OLD = ("аго", "яго", "ыя", "кия")
_PLAIN_WORD = re.compile("[а-щы-я]+")
_PLAIN_NAME = re.compile(r"(?!.*(?:[ая]го|ыя|кия)\b)[а-щы-я]+(?:[ -][а-щы-я]+)*")


def fold_word(word: str) -> str:
    """Lower case in today's spelling, with е for ё and no Latin look-alikes."""
    lowered = word.lower()
    if word.isascii() or (_PLAIN_WORD.fullmatch(lowered) and not lowered.endswith(_OLD)):
        return lowered
    word = unicodedata.normalize("NFC", word)
    if _CYRILLIC.search(word):
        word = word.translate(_LOOK_ALIKES)
    word = word.lower().translate(_LETTERS)
    return _OLD_ENDINGS.sub(lambda found: _NEW_ENDINGS[found[0]], word)


def name_key(name: str) -> str:
    """The folded words of a name, divided by single spaces."""
    lowered = name.lower()
    if _PLAIN_NAME.fullmatch(lowered):  # nearly all are, and start-up folds tens of thousands
        return lowered.replace("-", " ")
    return " ".join(map(fold_word, _WORDS.findall(name)))
