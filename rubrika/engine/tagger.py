"""natasha's neural taggers, as evidence on what the rules cannot decide."""

import re
from functools import cached_property
from typing import Any

_KINDS = {"LOC": "tagged-place", "PER": "tagged-person"}


class Tagger:
    """Loads its models on first use: most runs never meet a doubtful title."""

    @cached_property
    def _embedding(self) -> Any:
        from natasha import NewsEmbedding

        return NewsEmbedding()

    @cached_property
    def _names(self) -> Any:
        from natasha import NewsNERTagger

        return NewsNERTagger(self._embedding)

    @cached_property
    def _syntax(self) -> Any:
        from natasha import NewsSyntaxParser

        return NewsSyntaxParser(self._embedding)

    def names(self, texts: list[str]) -> list[list[tuple[int, int, str]]]:
        """For each text, the spans that are places or persons, with that as a fact."""
        readable = [re.sub("[\ud800-\udfff]", "?", text) for text in texts]
        return [
            [
                (span.start, span.stop, _KINDS[span.type])
                for span in markup.spans
                if span.type in _KINDS
            ]
            for markup in self._names.map(readable)
        ]

    def head(self, words: list[str]) -> int | None:
        """The number of the word that the others depend on."""
        tokens = self._syntax(words).tokens
        return next((number for number, token in enumerate(tokens) if token.head_id == "0"), None)
